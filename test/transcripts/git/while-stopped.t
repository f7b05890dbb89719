A partial commit names the other paths that are still in conflict.

  $ git init -q; echo 1 > a; echo 1 > b; git add .; git commit -qm one
  $ echo 2 > a; git stash -q; echo 3 > a; git commit -qam two; git stash apply -q
  Auto-merging a
  CONFLICT (content): Merge conflict in a
  [1]
  $ echo 2 > b; git commit -m three b
  a: needs merge
  [main d965f80] three
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git commit --dry-run --short a
  M  a
  $ git reset -q --hard

The status that a stash prints names the rebase's files by their full path.

  $ for n in 4 5 6; do echo $n > b; git commit -qam $n; done
  $ GIT_SEQUENCE_EDITOR="sed -i '3s/^pick/edit/'" git rebase -i HEAD~3 2>/dev/null
  $ echo 7 > b; git stash -q; git stash pop
  interactive rebase in progress; onto d965f80
  Last commands done (3 commands done):
     pick de2afbd 5
     edit dc1afcd 6
    (see more in file /tmp/case/.git/rebase-merge/done)
  No commands remaining.
  You are currently editing a commit while rebasing branch 'main' on 'd965f80'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   b
  
  no changes added to commit (use "git add" and/or "git commit -a")
  Dropped refs/stash@{0} (9d618ddb5b715aa09a8c26d663efb349c9bfb56c)
  $ git status | grep 'see more'
    (see more in file .git/rebase-merge/done)
  $ git checkout -q .; git rebase --abort

A rebase that conflicts ends a cherry-pick that was left open.

  $ git switch -qc side HEAD~2; echo 8 > b; git commit -qam side; git cherry-pick HEAD >/dev/null 2>&1
  [1]
  $ git rebase main >/dev/null 2>&1; echo 9 > b; git commit -am resolved
  [detached HEAD fd85580] resolved
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git rebase --abort

A refused merge brings back a file that was staged and then deleted.

  $ echo new > c; git add c; rm c; git merge main
  error: Your local changes to the following files would be overwritten by merge:
    c
  Merge with strategy ort failed.
  [2]
  $ git status --short
  A  c
  $ git reset -q --hard; git reset -q HEAD~ -- b; git merge main
  error: Your local changes to the following files would be overwritten by merge:
    b
  Already up to date.
  Merge with strategy ort failed.
  [2]

A rebase's folder may not name its base yet.

  $ git reset -q --hard; git switch -q --detach; mkdir .git/rebase-merge; git status | head -1
  rebase in progress; onto (null)
