A missing, damaged or locked index.

  $ git init -q repo && cd repo
  $ echo a > a && echo b > b && git add . && git commit -qm start && git branch other
  $ rm .git/index && git status -s
  D  a
  D  b
  ?? a
  ?? b
  $ git reset && git status -s
  $ rm .git/index && git checkout other && git status -s
  error: The following untracked working tree files would be overwritten by checkout:
  	a
  	b
  Please move or remove them before you switch branches.
  Aborting
  [1]
  $ touch .git/index.lock && git checkout main 2>&1 | head -1
  fatal: Unable to create '/tmp/case/repo/.git/index.lock': File exists.
  $ git reset --hard 2>&1 | head -1
  fatal: Unable to create '/tmp/case/repo/.git/index.lock': File exists.
  $ git restore a 2>&1 | head -1
  fatal: Unable to create '/tmp/case/repo/.git/index.lock': File exists.
  $ git rm a 2>&1 | head -1
  fatal: Unable to create '/tmp/case/repo/.git/index.lock': File exists.
  $ git reset --soft HEAD && rm .git/index.lock
  $ git clone -q --bare . ../bare.git && cd ../bare.git && git status
  fatal: this operation must be run in a work tree
  [128]
  $ git add a
  fatal: this operation must be run in a work tree
  [128]
  $ git reset
  fatal: mixed reset is not allowed in a bare repository
  [128]
  $ git reset --soft main
  $ git checkout main
  fatal: this operation must be run in a work tree
  [128]
  $ git --work-tree=../repo checkout -f main
  Already on 'main'
  $ mkdir ../deploy && GIT_WORK_TREE=../deploy git checkout -f && ls ../deploy
  a
  b
