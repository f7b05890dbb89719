Adding.

  $ c() { git commit -q --allow-empty -m "$1"; }; git init -q o; cd o; git worktree list; git worktree add ../e2
  /tmp/case/o  0000000 [main]
  Preparing worktree (new branch 'e2')
  fatal: not a valid object name: 'HEAD'
  [255]
  $ echo f > f; git add f; c a; git branch n; git branch g; cd ..; git clone -q o u; cd u
  $ git worktree add ../w1 nope; git worktree add -b main ../w1; git worktree add -B main ../w1
  fatal: invalid reference: nope
  Preparing worktree (new branch 'main')
  fatal: a branch named 'main' already exists
  fatal: 'main' is already checked out at '/tmp/case/u'
  [128]
  $ git branch bb; git worktree add -B bb ../w1; git worktree add ../bb; git worktree add ../w2 HEAD; git worktree add -d -b x ../w3
  Preparing worktree (resetting branch 'bb'; was at 263e02c)
  HEAD is now at 263e02c a
  Preparing worktree (checking out 'bb')
  fatal: 'bb' is already checked out at '/tmp/case/w1'
  Preparing worktree (detached HEAD 263e02c)
  HEAD is now at 263e02c a
  fatal: options '-b', '-B', and '--detach' cannot be used together
  [128]
  $ git worktree add ../n n; git worktree add ../n2 origin/n; git worktree add --guess-remote ../g; git worktree add -f ../again main
  Preparing worktree (new branch 'n')
  branch 'n' set up to track 'origin/n'.
  HEAD is now at 263e02c a
  Preparing worktree (detached HEAD 263e02c)
  HEAD is now at 263e02c a
  Preparing worktree (new branch 'g')
  branch 'g' set up to track 'origin/g'.
  HEAD is now at 263e02c a
  Preparing worktree (checking out 'main')
  HEAD is now at 263e02c a
  $ git worktree add --no-checkout --lock ../sub/w2; ls .git/worktrees .git/worktrees/w1; git -C ../w1 reflog; git -C ../w2 reflog; git -C ../w2 status
  Preparing worktree (new branch 'w2')
  .git/worktrees:
  again
  g
  n
  n2
  w1
  w2
  w21
  
  .git/worktrees/w1:
  HEAD
  ORIG_HEAD
  commondir
  gitdir
  index
  logs
  263e02c HEAD@{0}: reset: moving to HEAD
  263e02c HEAD@{1}: 
  263e02c HEAD@{0}: 
  Not currently on any branch.
  nothing to commit, working tree clean

Locking, moving and removing.

  $ git worktree lock ../sub/w2; git worktree unlock w1; git worktree lock .; git worktree remove nope; git worktree move ../sub/w2 ../zz
  fatal: '../sub/w2' is already locked, reason: added with --lock
  fatal: 'w1' is not locked
  fatal: The main working tree cannot be locked or unlocked
  fatal: 'nope' is not a working tree
  fatal: cannot move a locked working tree, lock reason: added with --lock
  use 'move -f -f' to override or unlock first
  [128]
  $ git worktree move w1 ../w2; git worktree move ../w2/w1 f; rm -r ../w2; git worktree list -v
  fatal: 'f' already exists
  /tmp/case/u       263e02c [main]
  /tmp/case/again   263e02c [main]
  /tmp/case/g       263e02c [g]
  /tmp/case/n       263e02c [n]
  /tmp/case/n2      263e02c (detached HEAD)
  /tmp/case/sub/w2  263e02c [w2]
  	locked: added with --lock
  /tmp/case/w2      263e02c (detached HEAD)
  	prunable: gitdir file points to non-existent location
  /tmp/case/w2/w1   263e02c [bb]
  	prunable: gitdir file points to non-existent location
  $ git worktree list --porcelain | tail -12; git worktree add -d ../w2; git worktree prune -n; git worktree remove ../w2
  locked added with --lock
  
  worktree /tmp/case/w2
  HEAD 263e02c5a3ba99a40a6a97a2ad5b14329fd3a107
  detached
  prunable gitdir file points to non-existent location
  
  worktree /tmp/case/w2/w1
  HEAD 263e02c5a3ba99a40a6a97a2ad5b14329fd3a107
  branch refs/heads/bb
  prunable gitdir file points to non-existent location
  
  Preparing worktree (detached HEAD 263e02c)
  fatal: '../w2' is a missing but already registered worktree;
  use 'add -f' to override, or 'prune' or 'remove' to clear
  Removing worktrees/w1: gitdir file points to non-existent location
  Removing worktrees/w2: gitdir file points to non-existent location
  $ mv ../n2 ../n3; git worktree repair ../n3; git -C ../n branch -m renamed; git branch -vv; git worktree remove -ff sub/w2
  repair: gitdir incorrect: /tmp/case/u/.git/worktrees/n2/gitdir
  + bb      263e02c (/tmp/case/w2/w1) a
  + g       263e02c (/tmp/case/g) [origin/g] a
  * main    263e02c [origin/main] a
  + renamed 263e02c (/tmp/case/n) [origin/n] a
  + w2      263e02c (/tmp/case/sub/w2) a
  $ git fetch origin g:g; git worktree add inner -b topic; git status -s; git -C inner rev-parse --git-dir
  fatal: refusing to fetch into branch 'refs/heads/g' checked out at '/tmp/case/g'
  Preparing worktree (new branch 'topic')
  HEAD is now at 263e02c a
  ?? inner/
  /tmp/case/u/.git/worktrees/inner

A bare repository with work trees.

  $ cd ..; git clone -q --bare o b.git; cd b.git; git worktree add main; git worktree list; git branch; cd main; git status; git branch
  Preparing worktree (checking out 'main')
  HEAD is now at 263e02c a
  /tmp/case/b.git       (bare)
  /tmp/case/b.git/main  263e02c [main]
    g
  * main
    n
  On branch main
  nothing to commit, working tree clean
    g
  * main
    n
