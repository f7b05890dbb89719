Two histories joined, and a folder moved on one side.

  $ git init -q a; git init -q b; (cd a; echo A > README; mkdir lib; seq 20 > lib/util.py; git add .; git commit -qm A); (cd b; echo B > README; echo b > b.py; git add .; git commit -qm B)
  $ cd a; git remote add -f b ../b
  Updating b
  From ../b
   * [new branch]      main       -> b/main
  $ git merge b/main
  fatal: refusing to merge unrelated histories
  [128]
  $ git merge --allow-unrelated-histories b/main
  Auto-merging README
  CONFLICT (add/add): Merge conflict in README
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git checkout --ours README; git commit -a --no-edit
  Updated 1 path from the index
  [main 9bd8f6f] Merge remote-tracking branch 'b/main'
  $ git reset --hard HEAD~; git merge -s ours --no-commit --allow-unrelated-histories b/main
  HEAD is now at 049aad9 A
  Automatic merge went well; stopped before committing as requested
  $ git read-tree --prefix=vendor/b/ -u b/main; git commit -m "Bring in b"; git ls-files
  [main 59622d0] Bring in b
  README
  lib/util.py
  vendor/b/README
  vendor/b/b.py
  $ git switch -c move; git mv lib src; git commit -m "Move lib"
  Switched to a new branch 'move'
  [move 4183a09] Move lib
   1 file changed, 0 insertions(+), 0 deletions(-)
   rename {lib => src}/util.py (100%)
  $ git switch main; sed -i 1s/.*/one/ lib/util.py; echo n > lib/new.py; git add .; git commit -m "Work in lib"
  Switched to branch 'main'
  [main 6309c3b] Work in lib
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 lib/new.py
  $ git merge move
  CONFLICT (file location): lib/new.py added in HEAD inside a directory that was renamed in move, suggesting it should perhaps be moved to src/new.py.
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git status
  On branch main
  You have unmerged paths.
    (fix conflicts and run "git commit")
    (use "git merge --abort" to abort the merge)
  
  Changes to be committed:
  	deleted:    lib/new.py
  	renamed:    lib/util.py -> src/util.py
  
  Unmerged paths:
    (use "git add <file>..." to mark resolution)
  	added by us:     src/new.py
  
  $ git add -A; git commit --no-edit; git log --follow --stat --oneline src/util.py
  [main 3a8a321] Merge branch 'move'
  4183a09 Move lib
   {lib => src}/util.py | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
  049aad9 A
   lib/util.py | 20 ++++++++++++++++++++
   1 file changed, 20 insertions(+)
  $ git switch -c del; git rm README; git commit -qm "No readme"; git switch main; echo more >> README; git commit -qam "More"
  Switched to a new branch 'del'
  rm 'README'
  Switched to branch 'main'
  $ git merge del
  CONFLICT (modify/delete): README deleted in del and modified in HEAD.  Version HEAD of README left in tree.
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git rm README; git commit -qm "Agree"
  rm 'README'
  $ git log --oneline -- README; git log --full-history --oneline -- README
  214e09b No readme
  049aad9 A
  19451db Agree
  c484345 More
  214e09b No readme
  59622d0 Bring in b
  049aad9 A
  779e23f B
  $ git checkout b/main -- b.py; git status -s; git diff b/main:b.py vendor/b/b.py
  A  b.py
  $ git branch x HEAD~1; git stash -q; for n in p q; do git switch -qc $n main; touch $n; git add $n; git commit -qm $n; done; git switch main; git merge p q --no-ff
  Switched to branch 'main'
  Fast-forwarding to: p
  Trying simple merge with q
  Merge made by the 'octopus' strategy.
   p | 0
   q | 0
   2 files changed, 0 insertions(+), 0 deletions(-)
   create mode 100644 p
   create mode 100644 q
