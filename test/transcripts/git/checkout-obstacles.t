Folders and files in each other's way.

  $ git init -q repo && cd repo
  $ echo a > a && git add a && git commit -qm a && echo e > e && git add e && git commit -qm e
  $ rm e && mkdir e && echo in > e/in && git checkout HEAD~1
  error: Updating the following directories would lose untracked files in them:
  	e
  
  Aborting
  [1]
  $ git reset --hard HEAD~1 && ls e
  warning: unable to unlink 'e': Is a directory
  HEAD is now at 7127c7d a
  in
  $ git reset --hard ORIG_HEAD && cat e
  HEAD is now at f6ce397 e
  e
  $ git checkout -q -b plain HEAD~1 && echo e > .gitignore && echo mine > e && git checkout --no-overwrite-ignore main
  error: The following untracked working tree files would be overwritten by checkout:
  	e
  Please move or remove them before you switch branches.
  Aborting
  [1]
  $ git -c advice.commitBeforeMerge=false switch --no-overwrite-ignore main
  error: The following untracked working tree files would be overwritten by checkout:
  	e
  
  Aborting
  [1]
  $ git checkout main && cat e
  Switched to branch 'main'
  e
  $ git checkout -q plain && rm .gitignore && echo mine > e && git switch --discard-changes main
  error: Untracked working tree file 'e' would be overwritten by merge.
  [128]
  $ git reset --keep main
  error: Untracked working tree file 'e' would be overwritten by merge.
  fatal: Could not reset index file to revision 'main'.
  [128]
  $ git reset --merge main
  error: Untracked working tree file 'e' would be overwritten by merge.
  fatal: Could not reset index file to revision 'main'.
  [128]

A tree that names a path outside the work tree.

  $ rm e && tree=$(printf '040000 tree %s\t..\n' $(git rev-parse main^{tree}) | git mktree)
  $ git checkout -q $(git commit-tree -m escape $tree)
  error: invalid path '../a'
  error: invalid path '../e'
  [1]
  $ ls ..
  repo
