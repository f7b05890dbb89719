Mistaken and unusual ways to switch.

  $ git init -q repo && cd repo
  $ git checkout main
  error: pathspec 'main' did not match any file(s) known to git
  [1]
  $ git checkout
  fatal: You are on a branch yet to be born
  [128]
  $ git switch main
  fatal: invalid reference: main
  [128]
  $ git checkout -b first
  Switched to a new branch 'first'
  $ git switch -c main
  Switched to a new branch 'main'
  $ git restore --staged a
  fatal: could not resolve HEAD
  [128]
  $ echo a > a && git add a && git restore --staged a
  fatal: could not resolve HEAD
  [128]
  $ git reset --hard && ls
  $ echo a > a && mkdir d && echo f > d/f && git add . && git commit -qm one && git tag v1
  $ git checkout
  $ git checkout HEAD
  $ git checkout -
  error: pathspec '-' did not match any file(s) known to git
  [1]
  $ git switch -
  fatal: invalid reference: @{-1}
  [128]
  $ git switch
  fatal: missing branch or commit argument
  [128]
  $ git switch a b
  fatal: only one reference expected
  [128]
  $ git checkout nope
  error: pathspec 'nope' did not match any file(s) known to git
  [1]
  $ git checkout nope --
  fatal: invalid reference: nope
  [128]
  $ git checkout nope a
  error: pathspec 'nope' did not match any file(s) known to git
  [1]
  $ git checkout main a b -- c
  fatal: only one reference expected, 3 given.
  [128]
  $ git checkout -b
  error: switch `b' requires a value
  [129]
  $ git checkout -b x nope
  fatal: 'nope' is not a commit and a branch 'x' cannot be created from it
  [128]
  $ git checkout -b x y z
  fatal: Cannot update paths and switch to branch 'x' at the same time.
  [128]
  $ git checkout -b x main a
  fatal: Cannot update paths and switch to branch 'x' at the same time.
  [128]
  $ git checkout -b 'a b'
  fatal: 'a b' is not a valid branch name
  [128]
  $ git checkout -b x -B y
  fatal: options '-b', '-B', and '--orphan' cannot be used together
  [128]
  $ git switch -c x nope
  fatal: invalid reference: nope
  [128]
  $ git switch a
  fatal: invalid reference: a
  [128]
  $ git switch HEAD
  fatal: a branch is expected, got 'refs/heads/main'
  hint: If you want to detach HEAD at the commit, try again with the --detach option.
  [128]
  $ git switch refs/heads/main
  fatal: a branch is expected, got 'refs/heads/main'
  hint: If you want to detach HEAD at the commit, try again with the --detach option.
  [128]
  $ git checkout refs/heads/main 2>&1 | tail -1
  HEAD is now at f619dd8 one
  $ git status
  HEAD detached at refs/heads/main
  nothing to commit, working tree clean
  $ git checkout main
  Switched to branch 'main'
  $ git checkout --detach a
  fatal: git checkout: --detach does not take a path argument 'a'
  [128]
  $ git checkout --detach
  HEAD is now at f619dd8 one
  $ git status
  HEAD detached at f619dd8
  nothing to commit, working tree clean
  $ git checkout HEAD
  $ git checkout main
  Switched to branch 'main'
  $ git checkout 'HEAD^{tree}'
  fatal: Cannot switch branch to a non-commit 'HEAD^{tree}'
  [128]
  $ git checkout HEAD:a
  fatal: reference is not a tree: HEAD:a
  [128]
  $ git checkout --ours
  fatal: '--ours/--theirs' cannot be used with switching branches
  [128]
  $ git checkout -t main
  fatal: missing branch name; try -b
  [128]
  $ git checkout -t
  fatal: --track needs a branch name
  [128]
  $ git checkout -fm main
  fatal: '-f' cannot be used with '-m'
  [128]
  $ git checkout -b topic v1
  Switched to a new branch 'topic'
  $ echo b > a && git rm -rq d && echo file > d && git add . && git commit -qm two
  $ git checkout -q main && echo u > d/u && git checkout topic
  error: Updating the following directories would lose untracked files in them:
  	d
  
  Aborting
  [1]
  $ rm d/u && echo x >> d/f && echo y >> a && git add a && git checkout topic
  error: Your local changes to the following files would be overwritten by checkout:
  	a
  Please commit your changes or stash them before you switch branches.
  error: Your local changes to the following files would be overwritten by checkout:
  	d/f
  Please commit your changes or stash them before you switch branches.
  Aborting
  [1]
  $ git checkout -q -f && cd d && git checkout topic; cd ..
  error: Refusing to remove the current working directory:
  	d
  
  Aborting
  $ git checkout topic && git branch -q v1 main && git checkout v1
  Switched to branch 'topic'
  warning: refname 'v1' is ambiguous.
  Switched to branch 'v1'
  $ git checkout -q topic && git rm -q --cached d && git checkout main
  error: The following untracked working tree files would be removed by checkout:
  	d
  Please move or remove them before you switch branches.
  Aborting
  [1]
  $ git checkout -f main && git checkout --orphan fresh && git status -s
  Switched to branch 'main'
  Switched to a new branch 'fresh'
  A  a
  A  d/f
  $ git checkout main
  Switched to branch 'main'
  $ git checkout -q --detach && for n in 1 2 3 4 5 6; do git commit -q --allow-empty -m $n; done; git switch -
  Warning: you are leaving 6 commits behind, not connected to
  any of your branches:
  
    4956849 6
    1fe73dd 5
    48cfd87 4
    d22f9c8 3
   ... and 2 more.
  
  If you want to keep them by creating a new branch, this may be a good time
  to do so with:
  
   git branch <new-branch-name> 4956849
  
  Switched to branch 'main'
  $ git checkout -q 'HEAD@{1}' && git checkout -b saved
  Switched to a new branch 'saved'
  $ git checkout main...topic 2>&1 | tail -1
  HEAD is now at f619dd8 one
  $ git checkout @{-1}
  Previous HEAD position was f619dd8 one
  Switched to branch 'saved'
  $ git reflog
  4956849 HEAD@{0}: checkout: moving from f619dd81be3920ad619c50199951513d0b4d3693 to saved
  f619dd8 HEAD@{1}: checkout: moving from saved to main...topic
  4956849 HEAD@{2}: checkout: moving from 4956849caf0568222aa41ffa7da420b3e38d134e to saved
  4956849 HEAD@{3}: checkout: moving from main to HEAD@{1}
  f619dd8 HEAD@{4}: checkout: moving from 4956849caf0568222aa41ffa7da420b3e38d134e to main
  4956849 HEAD@{5}: commit: 6
  1fe73dd HEAD@{6}: commit: 5
  48cfd87 HEAD@{7}: commit: 4
  d22f9c8 HEAD@{8}: commit: 3
  9b2ca3f HEAD@{9}: commit: 2
  fc2bf64 HEAD@{10}: commit: 1
  f619dd8 HEAD@{11}: checkout: moving from main to HEAD
  f619dd8 HEAD@{12}: checkout: moving from fresh to main
  f619dd8 HEAD@{13}: checkout: moving from topic to main
  257de11 HEAD@{14}: checkout: moving from v1 to topic
  f619dd8 HEAD@{15}: checkout: moving from topic to v1
  257de11 HEAD@{16}: checkout: moving from main to topic
  f619dd8 HEAD@{17}: checkout: moving from topic to main
  257de11 HEAD@{18}: commit: two
  f619dd8 HEAD@{19}: checkout: moving from main to topic
  f619dd8 HEAD@{20}: checkout: moving from f619dd81be3920ad619c50199951513d0b4d3693 to main
  f619dd8 HEAD@{21}: checkout: moving from main to HEAD
  f619dd8 HEAD@{22}: checkout: moving from f619dd81be3920ad619c50199951513d0b4d3693 to main
  f619dd8 HEAD@{23}: checkout: moving from main to refs/heads/main
  f619dd8 HEAD@{24}: commit (initial): one
