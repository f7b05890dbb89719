Switching to branches that exist only on a remote.

  $ git init -q origin && cd origin && echo a > a && git add a && git commit -qm a && for b in one two three docs feature/x; do git branch $b; done && cd ..
  $ git clone -q origin repo && cd repo
  $ git checkout one
  branch 'one' set up to track 'origin/one'.
  Switched to a new branch 'one'
  $ git checkout main
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  $ git switch two
  branch 'two' set up to track 'origin/two'.
  Switched to a new branch 'two'
  $ git switch --no-guess three
  fatal: invalid reference: three
  [128]
  $ git switch origin/three
  fatal: a branch is expected, got remote branch 'origin/three'
  hint: If you want to detach HEAD at the commit, try again with the --detach option.
  [128]
  $ git checkout origin/three 2>&1 | tail -1
  HEAD is now at a52a3a7 a
  $ git status
  HEAD detached at origin/three
  nothing to commit, working tree clean
  $ git checkout --track origin/three
  branch 'three' set up to track 'origin/three'.
  Switched to a new branch 'three'
  $ git checkout -t origin/three
  fatal: a branch named 'three' already exists
  [128]
  $ git checkout -t remotes/origin/feature/x
  branch 'feature/x' set up to track 'origin/feature/x'.
  Switched to a new branch 'feature/x'
  $ git checkout -b mine origin/one
  branch 'mine' set up to track 'origin/one'.
  Switched to a new branch 'mine'
  $ git checkout -B mine origin/two
  branch 'mine' set up to track 'origin/two'.
  Reset branch 'mine'
  Your branch is up to date with 'origin/one'.
  $ git switch -c plain --no-track origin/one
  Switched to a new branch 'plain'
  $ git switch -c heir --track=inherit mine
  branch 'heir' set up to track 'origin/two'.
  Switched to a new branch 'heir'
  $ git commit -q --allow-empty -m ahead && git checkout
  Your branch is ahead of 'origin/two' by 1 commit.
    (use "git push" to publish your local commits)
  $ git checkout @{u} 2>&1 | tail -1
  HEAD is now at a52a3a7 a
  $ git checkout -
  Previous HEAD position was a52a3a7 a
  Switched to branch 'heir'
  Your branch is ahead of 'origin/two' by 1 commit.
    (use "git push" to publish your local commits)
  $ mkdir docs && git checkout docs
  fatal: 'docs' could be both a local file and a tracking branch.
  Please use -- (and optionally --no-guess) to disambiguate
  [128]
  $ git remote add fork ../origin && git fetch -q fork && rmdir docs && git checkout docs
  hint: If you meant to check out a remote tracking branch on, e.g. 'origin',
  hint: you can do so by fully qualifying the name with the --track option:
  hint: 
  hint:     git checkout --track origin/<name>
  hint: 
  hint: If you'd like to always have checkouts of an ambiguous <name> prefer
  hint: one remote, e.g. the 'origin' remote, consider setting
  hint: checkout.defaultRemote=origin in your config.
  fatal: 'docs' matched multiple (2) remote tracking branches
  [128]
  $ git -c checkout.defaultRemote=fork switch docs
  branch 'docs' set up to track 'fork/docs'.
  Switched to a new branch 'docs'
  $ git checkout origin 2>&1 | tail -1
  HEAD is now at a52a3a7 a
  $ git status
  HEAD detached at origin/main
  nothing to commit, working tree clean
  $ git checkout origin main
  error: pathspec 'main' did not match any file(s) known to git
  [1]
  $ git worktree add -q ../other one && git checkout one
  fatal: 'one' is already checked out at '/tmp/case/other'
  [128]
  $ git checkout -q --ignore-other-worktrees one && git status -sb
  ## one...origin/one
  $ git reset --hard @{u}
  HEAD is now at a52a3a7 a
  $ git checkout origin/main -- a
  $ git reflog -6
  a52a3a7 HEAD@{0}: reset: moving to @{u}
  a52a3a7 HEAD@{1}: checkout: moving from a52a3a7e06d453f4df3de8d9cb98fcca9325077d to one
  a52a3a7 HEAD@{2}: checkout: moving from docs to origin
  a52a3a7 HEAD@{3}: checkout: moving from heir to docs
  c0dec85 HEAD@{4}: checkout: moving from a52a3a7e06d453f4df3de8d9cb98fcca9325077d to heir
  a52a3a7 HEAD@{5}: checkout: moving from heir to @{u}
