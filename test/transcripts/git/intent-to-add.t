A file added with -N counts as a staged change for merges and picks.

  $ git init -q repo && cd repo
  $ mkdir d && echo a > d/a && git add d && git commit -qm base && git switch -qc topic && echo t > t && git add t && git commit -qm topic
  $ git switch -q main && echo m > m && git add m && git commit -qm main
  $ echo mine > new && git add -N new
  $ git commit -m nothing
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	new file:   new
  
  no changes added to commit (use "git add" and/or "git commit -a")
  [1]
  $ git cherry-pick topic
  error: your local changes would be overwritten by cherry-pick.
  hint: commit your changes or stash them to proceed.
  fatal: cherry-pick failed
  [128]
  $ git revert HEAD
  error: your local changes would be overwritten by revert.
  hint: commit your changes or stash them to proceed.
  fatal: revert failed
  [128]
  $ git merge topic
  error: Entry 'new' not uptodate. Cannot merge.
  Cannot save the current worktree state
  fatal: stash failed
  [128]
  $ git status -s
   A new
  $ git switch topic
  A	new
  Switched to branch 'topic'
  $ git format-patch -q -1 main -o .. && git am ../*.patch
  fatal: Dirty index: cannot apply patches (dirty: new)
  [128]
  $ git status
  On branch topic
  You are in the middle of an am session.
    (fix conflicts and then run "git am --continue")
    (use "git am --skip" to skip this patch)
    (use "git am --abort" to restore the original branch)
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	new file:   new
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git switch main
  fatal: cannot switch branch in the middle of an am session
  Consider "git am --quit" or "git worktree add".
  [128]
  $ git am --abort
  $ echo mine > new && git add -N new && git restore new && wc -c new
  0 new
  $ git restore --staged new && git status -s
  ?? new
  $ cd d && git mv . ..
  fatal: source directory is empty, source=d/, destination=
  [128]
