Bisecting by hand and by script.

  $ git init -q; printf '#!/bin/bash\n! grep -q bug app.txt\n' > test.sh; chmod +x test.sh; touch app.txt; git add .; git commit -qm init; git tag initial
  $ for i in $(seq 1 30); do if [ $i -eq 17 ]; then echo bug >> app.txt; else echo "line $i" >> app.txt; fi; git commit -qam "Commit $i"; done
  $ ./test.sh; echo $?
  1
  $ git bisect start; git bisect bad; git bisect good initial
  status: waiting for both good and bad commits
  status: waiting for good commit(s), bad commit known
  Bisecting: 14 revisions left to test after this (roughly 4 steps)
  [ebc895afa5c8974e5ec612c82e9248379570f4f8] Commit 15
  $ git status; git branch; ./test.sh && git bisect good || git bisect bad
  HEAD detached at ebc895a
  You are currently bisecting, started from branch 'main'.
    (use "git bisect reset" to get back to the original branch)
  
  nothing to commit, working tree clean
  * (no branch, bisect started on main)
    main
  Bisecting: 7 revisions left to test after this (roughly 3 steps)
  [b56588b4f7e3cfc5d1e70aaedb367a514d76e412] Commit 22
  $ git bisect skip; git bisect log; git bisect visualize --oneline
  Bisecting: 6 revisions left to test after this (roughly 3 steps)
  [97cd6ea6bc2ab36aac6bfd686119e53f4359d07f] Commit 23
  git bisect start
  # status: waiting for both good and bad commits
  # bad: [e07500f9b435a559df776cf1b5578b0ad2dc85a6] Commit 30
  git bisect bad e07500f9b435a559df776cf1b5578b0ad2dc85a6
  # status: waiting for good commit(s), bad commit known
  # good: [383a089476e7b921da94896f9eedf30309d711e3] init
  git bisect good 383a089476e7b921da94896f9eedf30309d711e3
  # good: [ebc895afa5c8974e5ec612c82e9248379570f4f8] Commit 15
  git bisect good ebc895afa5c8974e5ec612c82e9248379570f4f8
  # skip: [b56588b4f7e3cfc5d1e70aaedb367a514d76e412] Commit 22
  git bisect skip b56588b4f7e3cfc5d1e70aaedb367a514d76e412
  e07500f Commit 30
  e7b46b6 Commit 29
  1095be6 Commit 28
  bad8f66 Commit 27
  9c104f6 Commit 26
  2217f08 Commit 25
  2c4997f Commit 24
  97cd6ea Commit 23
  b56588b Commit 22
  138178b Commit 21
  97c57b1 Commit 20
  6babe25 Commit 19
  0121bdf Commit 18
  1bc4ba6 Commit 17
  b885d46 Commit 16
  $ git bisect run ./test.sh
  running  './test.sh'
  Bisecting: 3 revisions left to test after this (roughly 2 steps)
  [6babe25e766bc590ca10f7c480cbc52983fe53b7] Commit 19
  running  './test.sh'
  Bisecting: 1 revision left to test after this (roughly 1 step)
  [1bc4ba6b0726257f037adb57c50b166c60488cfb] Commit 17
  running  './test.sh'
  Bisecting: 0 revisions left to test after this (roughly 0 steps)
  [b885d460036e4d8e55fc8cfeeb6e4551f77a9352] Commit 16
  running  './test.sh'
  1bc4ba6b0726257f037adb57c50b166c60488cfb is the first bad commit
  commit 1bc4ba6b0726257f037adb57c50b166c60488cfb
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Commit 17
  
   app.txt | 1 +
   1 file changed, 1 insertion(+)
  bisect found first bad commit (no-eol)
  $ git show --stat refs/bisect/bad; git bisect reset
  commit 1bc4ba6b0726257f037adb57c50b166c60488cfb
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Commit 17
  
   app.txt | 1 +
   1 file changed, 1 insertion(+)
  Previous HEAD position was b885d46 Commit 16
  Switched to branch 'main'
  $ git bisect start HEAD HEAD~20 --; git bisect run sh -c '! grep bug app.txt'; git bisect reset HEAD
  Bisecting: 9 revisions left to test after this (roughly 3 steps)
  [97c57b1e151a6f03920093dbe3306901d30ec850] Commit 20
  running  'sh' '-c' ''\!' grep bug app.txt'
  bug
  Bisecting: 4 revisions left to test after this (roughly 2 steps)
  [ebc895afa5c8974e5ec612c82e9248379570f4f8] Commit 15
  running  'sh' '-c' ''\!' grep bug app.txt'
  Bisecting: 2 revisions left to test after this (roughly 1 step)
  [1bc4ba6b0726257f037adb57c50b166c60488cfb] Commit 17
  running  'sh' '-c' ''\!' grep bug app.txt'
  bug
  Bisecting: 0 revisions left to test after this (roughly 0 steps)
  [b885d460036e4d8e55fc8cfeeb6e4551f77a9352] Commit 16
  running  'sh' '-c' ''\!' grep bug app.txt'
  1bc4ba6b0726257f037adb57c50b166c60488cfb is the first bad commit
  commit 1bc4ba6b0726257f037adb57c50b166c60488cfb
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Commit 17
  
   app.txt | 1 +
   1 file changed, 1 insertion(+)
  bisect found first bad commit (no-eol)
  $ git switch main; git log -S bug --oneline; git log -G'^bug' -p --oneline; git log --grep='commit 1[0-2]' -i --oneline
  Previous HEAD position was b885d46 Commit 16
  Switched to branch 'main'
  1bc4ba6 Commit 17
  383a089 init
  1bc4ba6 Commit 17
  diff --git a/app.txt b/app.txt
  index 47ea9c3..cd069fd 100644
  --- a/app.txt
  +++ b/app.txt
  @@ -14,3 +14,4 @@ line 13
   line 14
   line 15
   line 16
  +bug
  a899282 Commit 12
  c35668d Commit 11
  afc5df1 Commit 10
  $ git blame app.txt | grep bug; git grep -c line; git grep --break --heading -n -e bug --or -e 'line 2$' HEAD
  1bc4ba6b (Learner 2023-11-14 22:14:20 +0000 17) bug
  app.txt:29
  HEAD:app.txt
  2:line 2
  17:bug
  
  HEAD:test.sh
  2:! grep -q bug app.txt
  $ git log --author=Learner --after=2023-01-01 --before="2024-01-01" --no-merges --pretty="%h - %an, %ad : %s" --date=iso -3
  e07500f - Learner, 2023-11-14 22:14:20 +0000 : Commit 30
  e7b46b6 - Learner, 2023-11-14 22:14:20 +0000 : Commit 29
  1095be6 - Learner, 2023-11-14 22:14:20 +0000 : Commit 28
  $ git shortlog -sne HEAD; git rev-list --count HEAD; git describe --tags; git name-rev HEAD~3; git tag --contains HEAD~30
      31	Learner <learner@example.com>
  31
  initial-30-ge07500f
  HEAD~3 main~3
  initial
  $ git log --oneline --skip=3 -n2; git log -1 --format=%B; git whatchanged -1; git log -1 --shortstat; git log -1 --show-signature --notes
  bad8f66 Commit 27
  9c104f6 Commit 26
  Commit 30
  
  commit e07500f9b435a559df776cf1b5578b0ad2dc85a6
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Commit 30
  
  :100644 100644 534fe09 b9d6e81 M	app.txt
  commit e07500f9b435a559df776cf1b5578b0ad2dc85a6
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Commit 30
  
   1 file changed, 1 insertion(+)
  commit e07500f9b435a559df776cf1b5578b0ad2dc85a6
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Commit 30
  $ git diff @~2 @ --stat --patch -U1; git diff 'main@{2}' --shortstat; git diff HEAD~1:app.txt HEAD:app.txt; git diff --no-ext-diff --compact-summary initial
   app.txt | 2 ++
   1 file changed, 2 insertions(+)
  
  diff --git a/app.txt b/app.txt
  index 012494b..b9d6e81 100644
  --- a/app.txt
  +++ b/app.txt
  @@ -28 +28,3 @@ line 27
   line 28
  +line 29
  +line 30
   1 file changed, 2 insertions(+)
  diff --git a/app.txt b/app.txt
  index 534fe09..b9d6e81 100644
  --- a/app.txt
  +++ b/app.txt
  @@ -27,3 +27,4 @@ line 26
   line 27
   line 28
   line 29
  +line 30
   app.txt | 30 ++++++++++++++++++++++++++++++
   1 file changed, 30 insertions(+)
