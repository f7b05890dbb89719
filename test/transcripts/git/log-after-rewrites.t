Finding work again after amending, rebasing and resetting.

  $ git init -q r && cd r
  $ mkdir lib && echo 'a = 1' > lib/a.py && echo hi > README && git add . && git commit -qm 'Initial commit'
  $ git switch -qc feature && echo 'b = 2' > lib/b.py && git add . && git commit -qm 'Add b' && git commit -q --amend -m 'Add module b'
  $ echo 'c = 3' >> lib/b.py && git commit -qam 'Add c'
  $ git switch -q main && echo there >> README && git commit -qam 'Greet' && git cherry-pick feature~ > /dev/null
  $ git log --oneline --cherry-mark main...feature; git log --oneline --right-only --cherry-pick --no-merges main...feature
  = 310c300 Add module b
  + 89d86f6 Greet
  + 2d485fe Add c
  = 7ff0dce Add module b
  2d485fe Add c
  $ git switch -q feature && git rebase -q main 2> /dev/null
  $ git reflog; git reflog feature
  f02e7e4 HEAD@{0}: rebase (finish): returning to refs/heads/feature
  f02e7e4 HEAD@{1}: rebase (pick): Add c
  310c300 HEAD@{2}: rebase (start): checkout main
  2d485fe HEAD@{3}: checkout: moving from main to feature
  310c300 HEAD@{4}: cherry-pick: Add module b
  89d86f6 HEAD@{5}: commit: Greet
  cc3ece0 HEAD@{6}: checkout: moving from feature to main
  2d485fe HEAD@{7}: commit: Add c
  7ff0dce HEAD@{8}: commit (amend): Add module b
  135d15c HEAD@{9}: commit: Add b
  cc3ece0 HEAD@{10}: checkout: moving from main to feature
  cc3ece0 HEAD@{11}: commit (initial): Initial commit
  f02e7e4 feature@{0}: rebase (finish): refs/heads/feature onto 310c300c0497912dbc876bd65c2ef7ece5347ef4
  2d485fe feature@{1}: commit: Add c
  7ff0dce feature@{2}: commit (amend): Add module b
  135d15c feature@{3}: commit: Add b
  cc3ece0 feature@{4}: branch: Created from HEAD
  $ git log --oneline --graph ORIG_HEAD HEAD; git log --oneline 'feature@{1}..feature'; git show 'HEAD@{3}' -s --oneline
  * f02e7e4 Add c
  * 310c300 Add module b
  * 89d86f6 Greet
  | * 2d485fe Add c
  | * 7ff0dce Add module b
  |/  
  * cc3ece0 Initial commit
  f02e7e4 Add c
  310c300 Add module b
  89d86f6 Greet
  2d485fe Add c
  $ git log -g --abbrev-commit --pretty=oneline -3; git log --walk-reflogs -1 feature --stat
  f02e7e4 HEAD@{0}: rebase (finish): returning to refs/heads/feature
  f02e7e4 HEAD@{1}: rebase (pick): Add c
  310c300 HEAD@{2}: rebase (start): checkout main
  commit f02e7e44a10c3317b2f8c926a715c0cb8308ef05
  Reflog: feature@{0} (Learner <learner@example.com>)
  Reflog message: rebase (finish): refs/heads/feature onto 310c300c0497912dbc876bd65c2ef7ece5347ef4
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
      Add c
  
   lib/b.py | 1 +
   1 file changed, 1 insertion(+)
  $ git log --oneline --all --graph --decorate $(git reflog | awk '{print $1}')
  * f02e7e4 (HEAD -> feature) Add c
  * 310c300 (main) Add module b
  * 89d86f6 Greet
  | * 2d485fe Add c
  | * 7ff0dce Add module b
  |/  
  | * 135d15c Add b
  |/  
  * cc3ece0 Initial commit
  $ git merge-base --fork-point main; git merge-base main ORIG_HEAD; git merge-base --is-ancestor main feature && echo yes
  310c300c0497912dbc876bd65c2ef7ece5347ef4
  cc3ece075d3c322735dfd2d3325b945e5a94fe0f
  yes
  $ git rm -q lib/a.py && git commit -qm 'Drop a' && chmod +x lib/b.py && git commit -qam 'Make b runnable'
  $ git log --oneline lib/a.py
  fatal: ambiguous argument 'lib/a.py': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --all --full-history --oneline -- '**/a.py'; git rev-list -n 1 HEAD -- lib/a.py; git show "$(git rev-list -n 1 HEAD -- lib/a.py)^:lib/a.py"
  34d2b33 Drop a
  cc3ece0 Initial commit
  34d2b332d3fda30c88d2717d3560c20f29877512
  a = 1
  $ git log --summary -2; git log --compact-summary --oneline -2; git log --raw -1; git log --shortstat --reverse --oneline
  commit 6ea420169c9f739d7c7c1102d400a81086bb8683
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Make b runnable
  
   mode change 100644 => 100755 lib/b.py
  
  commit 34d2b332d3fda30c88d2717d3560c20f29877512
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Drop a
  
   delete mode 100644 lib/a.py
  6ea4201 Make b runnable
   lib/b.py (mode +x) | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
  34d2b33 Drop a
   lib/a.py (gone) | 1 -
   1 file changed, 1 deletion(-)
  commit 6ea420169c9f739d7c7c1102d400a81086bb8683
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Make b runnable
  
  :100644 100755 c70b217 c70b217 M	lib/b.py
  cc3ece0 Initial commit
   2 files changed, 2 insertions(+)
  89d86f6 Greet
   1 file changed, 1 insertion(+)
  310c300 Add module b
   1 file changed, 1 insertion(+)
  f02e7e4 Add c
   1 file changed, 1 insertion(+)
  34d2b33 Drop a
   1 file changed, 1 deletion(-)
  6ea4201 Make b runnable
   1 file changed, 0 insertions(+), 0 deletions(-)
  $ git mv lib src && git commit -qm 'Rename lib' && cp src/b.py src/d.py && git add . && git commit -qm 'Copy b'
  $ git log --follow -p -- src/b.py; git log --follow --oneline --name-status src/d.py; git log --follow --reverse --oneline src/b.py
  commit c6260d8c48b805c8fb2dd820dc69ad63d24c523b
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:29:20 2023 +0000
  
      Rename lib
  
  diff --git a/lib/b.py b/src/b.py
  similarity index 100%
  rename from lib/b.py
  rename to src/b.py
  
  commit 6ea420169c9f739d7c7c1102d400a81086bb8683
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Make b runnable
  
  diff --git a/lib/b.py b/lib/b.py
  old mode 100644
  new mode 100755
  
  commit f02e7e44a10c3317b2f8c926a715c0cb8308ef05
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
      Add c
  
  diff --git a/lib/b.py b/lib/b.py
  index a678603..c70b217 100644
  --- a/lib/b.py
  +++ b/lib/b.py
  @@ -1 +1,2 @@
   b = 2
  +c = 3
  
  commit 310c300c0497912dbc876bd65c2ef7ece5347ef4
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      Add module b
  
  diff --git a/lib/b.py b/lib/b.py
  new file mode 100644
  index 0000000..a678603
  --- /dev/null
  +++ b/lib/b.py
  @@ -0,0 +1 @@
  +b = 2
  43ec807 Copy b
  C100	src/b.py	src/d.py
  c6260d8 Rename lib
  R100	lib/b.py	src/b.py
  6ea4201 Make b runnable
  M	lib/b.py
  f02e7e4 Add c
  M	lib/b.py
  310c300 Add module b
  A	lib/b.py
  c6260d8 Rename lib
  $ git log --stat -M -2 --oneline -- src; git show --no-renames --name-status HEAD~; git log -1 -C -C --summary --oneline
  43ec807 Copy b
   src/d.py | 2 ++
   1 file changed, 2 insertions(+)
  c6260d8 Rename lib
   src/b.py | 2 ++
   1 file changed, 2 insertions(+)
  commit c6260d8c48b805c8fb2dd820dc69ad63d24c523b
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:29:20 2023 +0000
  
      Rename lib
  
  D	lib/b.py
  A	src/b.py
  43ec807 Copy b
   copy src/{b.py => d.py} (100%)
  $ cd src && git log --oneline --name-only -2 && git blame b.py && git show HEAD:./b.py HEAD:../README && git log --oneline -L1,1:b.py && git show HEAD:./ && cd ..
  43ec807 Copy b
  src/d.py
  c6260d8 Rename lib
  src/b.py
  310c300c lib/b.py (Learner 2023-11-14 22:15:20 +0000 1) b = 2
  f02e7e44 lib/b.py (Learner 2023-11-14 22:16:20 +0000 2) c = 3
  b = 2
  c = 3
  hi
  there
  310c300 Add module b
  
  diff --git a/lib/b.py b/lib/b.py
  --- /dev/null
  +++ b/lib/b.py
  @@ -0,0 +1,1 @@
  +b = 2
  tree HEAD:./
  
  b.py
  d.py
  $ git revert --no-edit HEAD > /dev/null && git log -1 && git log --oneline --grep='^Revert' && git log --oneline -i --grep=GREET --patch
  commit fc6c68d2d1cfae7885ab73027ff7fb38060b36da
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:33:20 2023 +0000
  
      Revert "Copy b"
      
      This reverts commit 43ec807471991867c4a3e7dd5b9c90a90dbd07d6.
  fc6c68d Revert "Copy b"
  89d86f6 Greet
  diff --git a/README b/README
  index 45b983b..0e2f46c 100644
  --- a/README
  +++ b/README
  @@ -1 +1,2 @@
   hi
  +there
  $ git reset -q --hard HEAD~3 && git log --oneline -1 'HEAD@{1}' && git log --oneline HEAD..ORIG_HEAD
  fc6c68d Revert "Copy b"
  fc6c68d Revert "Copy b"
  43ec807 Copy b
  c6260d8 Rename lib
  $ git log --reverse --format=%s | head -1; git log --skip 1 -1 --format=%s; git log --no-walk --oneline main HEAD~4 feature
  Initial commit
  Drop a
  6ea4201 Make b runnable
  310c300 Add module b
  89d86f6 Greet
  $ git log --oneline --boundary --graph -2; git log --topo-order --format='%h %p'; git log --all --source --oneline -S 'c = 3'
  * 6ea4201 Make b runnable
  * 34d2b33 Drop a
  o f02e7e4 Add c
  6ea4201 34d2b33
  34d2b33 f02e7e4
  f02e7e4 310c300
  310c300 89d86f6
  89d86f6 cc3ece0
  cc3ece0 
  f02e7e4	refs/heads/feature Add c
