Develop, release and hotfix branches with tags.

  $ git init -q; echo 0.1 > VERSION; echo app > app; git add .; git commit -qm "Initial"; git tag -a 0.1 -m 0.1
  $ git branch develop; git checkout -b feature/login develop
  Switched to a new branch 'feature/login'
  $ mkdir -p src/auth; echo login > src/auth/login.js; git add src; git commit -m "feat: login" -m "Closes #12"
  [feature/login df42ba1] feat: login
   1 file changed, 1 insertion(+)
   create mode 100644 src/auth/login.js
  $ git checkout develop; git merge --no-ff feature/login; git branch -d feature/login
  Switched to branch 'develop'
  Merge made by the 'ort' strategy.
   src/auth/login.js | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 src/auth/login.js
  Deleted branch feature/login (was df42ba1).
  $ git checkout -b release/1.0; echo 1.0 > VERSION; git commit -am "chore: bump"
  Switched to a new branch 'release/1.0'
  [release/1.0 473f1b2] chore: bump
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git branch release
  fatal: cannot lock ref 'refs/heads/release': 'refs/heads/release/1.0' exists; cannot create 'refs/heads/release'
  [128]
  $ git checkout main; git merge --no-ff release/1.0; git tag -a 1.0 -m "Release 1.0"
  Switched to branch 'main'
  Merge made by the 'ort' strategy.
   VERSION           | 2 +-
   src/auth/login.js | 1 +
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 src/auth/login.js
  $ git checkout develop; git merge release/1.0
  Switched to branch 'develop'
  Updating 826198d..473f1b2
  Fast-forward
   VERSION | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git checkout -b hotfix/1.0.1 1.0; echo fixed >> app; git commit -am "fix: crash"
  Switched to a new branch 'hotfix/1.0.1'
  [hotfix/1.0.1 b43800a] fix: crash
   1 file changed, 1 insertion(+)
  $ git describe; git describe --abbrev=0; git describe --long --dirty 1.0
  1.0-1-gb43800a
  1.0
  fatal: option '--dirty' and commit-ishes cannot be used together
  [128]
  $ git switch develop; git cherry-pick -x hotfix/1.0.1; git log -1
  Switched to branch 'develop'
  [develop 9df3377] fix: crash
   Date: Tue Nov 14 22:21:20 2023 +0000
   1 file changed, 1 insertion(+)
  commit 9df3377740f7cbde968ba2908774e7244b6d4df4
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:21:20 2023 +0000
  
      fix: crash
      
      (cherry picked from commit b43800a348a2a82a6959d42bbbc2fb56166768b6)
  $ git switch main; git merge hotfix/1.0.1; git tag 1.0.1
  Switched to branch 'main'
  Updating 4f7d0d1..b43800a
  Fast-forward
   app | 1 +
   1 file changed, 1 insertion(+)
  $ git log 0.1..1.0.1 --no-merges --pretty='* %s (%h)' --reverse
  * feat: login (df42ba1)
  * chore: bump (473f1b2)
  * fix: crash (b43800a)
  $ git log --all --graph --oneline --decorate --simplify-by-decoration
  * 9df3377 (develop) fix: crash
  | * b43800a (HEAD -> main, tag: 1.0.1, hotfix/1.0.1) fix: crash
  | * 4f7d0d1 (tag: 1.0) Merge branch 'release/1.0'
  |/  
  * 473f1b2 (release/1.0) chore: bump
  * b8a92b3 (tag: 0.1) Initial
  $ git tag -a 1.0 -m again; git tag -af 1.0 -m again HEAD~1
  fatal: tag '1.0' already exists
  Updated tag '1.0' (was 6282c55)
  $ git show-ref --tags -d
  c0193b6a6f39ddd54a2d8adfed9ada982a073ca8 refs/tags/0.1
  b8a92b3a7b8efd5e280c5ea8e33e20fb5afce210 refs/tags/0.1^{}
  6d4dadf2f9ef88a50f41a4c289a7992411362161 refs/tags/1.0
  4f7d0d17a7b5e99b9a70cbe44efec9813f865ba1 refs/tags/1.0^{}
  b43800a348a2a82a6959d42bbbc2fb56166768b6 refs/tags/1.0.1
  $ git diff 0.1 1.0.1 --dirstat --name-status
  M	VERSION
  M	app
  A	src/auth/login.js
  $ git branch --list 'release/*' | xargs git branch -D
  Deleted branch release/1.0 (was 473f1b2).
  $ git log --first-parent --oneline; git shortlog 0.1..HEAD
  b43800a fix: crash
  4f7d0d1 Merge branch 'release/1.0'
  b8a92b3 Initial
  Learner (5):
        feat: login
        Merge branch 'feature/login' into develop
        chore: bump
        Merge branch 'release/1.0'
        fix: crash
  
  $ git archive -o ../case-home/app-1.0.tar.gz 1.0; git checkout tags/1.0 -b maint
  Switched to a new branch 'maint'
