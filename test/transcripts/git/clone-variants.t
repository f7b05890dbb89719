What each kind of clone holds.

  $ c() { git commit -q --allow-empty -m "$1"; }; git init -q o; cd o; echo a > a; git add a; c a; git branch dev; git tag v1; c b; git tag -a v2 -m two; git switch -qc side; c s; git tag vs; git switch -q main; cd ..
  $ show() { (cd $1; ls; git for-each-ref --format='%(refname) %(symref)' | xargs; git config --local -l | tail -n+3 | xargs; git reflog --all; cd $(git rev-parse --git-dir); cat HEAD); }
  $ git clone o c; show c; cat c/.git/packed-refs
  Cloning into 'c'...
  done.
  a
  refs/heads/main refs/remotes/origin/HEAD refs/remotes/origin/main refs/remotes/origin/dev refs/remotes/origin/main refs/remotes/origin/side refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=false core.logallrefupdates=true remote.origin.url=/tmp/case/o remote.origin.fetch=+refs/heads/*:refs/remotes/origin/* branch.main.remote=origin branch.main.merge=refs/heads/main
  b1c2778 refs/heads/main@{0}: clone: from /tmp/case/o
  b1c2778 refs/remotes/origin/HEAD@{0}: clone: from /tmp/case/o
  b1c2778 HEAD@{0}: clone: from /tmp/case/o
  ref: refs/heads/main
  # pack-refs with: peeled fully-peeled sorted 
  a52a3a7e06d453f4df3de8d9cb98fcca9325077d refs/remotes/origin/dev
  b1c2778635818cf862dfa6a907e6bae892a3c814 refs/remotes/origin/main
  335264de30dba3dafada7e22418c796ad578150f refs/remotes/origin/side
  a52a3a7e06d453f4df3de8d9cb98fcca9325077d refs/tags/v1
  f85eb13f786dfe906e06952d336a82f085a8eec2 refs/tags/v2
  ^b1c2778635818cf862dfa6a907e6bae892a3c814
  335264de30dba3dafada7e22418c796ad578150f refs/tags/vs
  $ git clone --bare o; show o.git; git clone --mirror o m; show m
  Cloning into bare repository 'o.git'...
  done.
  HEAD
  branches
  config
  description
  hooks
  info
  objects
  packed-refs
  refs
  refs/heads/dev refs/heads/main refs/heads/side refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=true remote.origin.url=/tmp/case/o
  ref: refs/heads/main
  Cloning into bare repository 'm'...
  done.
  HEAD
  branches
  config
  description
  hooks
  info
  objects
  packed-refs
  refs
  refs/heads/dev refs/heads/main refs/heads/side refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=true remote.origin.url=/tmp/case/o remote.origin.fetch=+refs/*:refs/* remote.origin.mirror=true
  ref: refs/heads/main
  $ git clone -b dev -o up o/ d; show d
  Cloning into 'd'...
  done.
  a
  refs/heads/dev refs/remotes/up/HEAD refs/remotes/up/main refs/remotes/up/dev refs/remotes/up/main refs/remotes/up/side refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=false core.logallrefupdates=true remote.up.url=/tmp/case/o/ remote.up.fetch=+refs/heads/*:refs/remotes/up/* branch.dev.remote=up branch.dev.merge=refs/heads/dev
  a52a3a7 refs/heads/dev@{0}: clone: from /tmp/case/o/
  b1c2778 refs/remotes/up/HEAD@{0}: clone: from /tmp/case/o/
  a52a3a7 HEAD@{0}: clone: from /tmp/case/o/
  ref: refs/heads/dev
  $ git clone -b v2 o/.git e; show e; git -C e status; git -C e branch
  Cloning into 'e'...
  done.
  Note: switching to 'b1c2778635818cf862dfa6a907e6bae892a3c814'.
  
  You are in 'detached HEAD' state. You can look around, make experimental
  changes and commit them, and you can discard any commits you make in this
  state without impacting any branches by switching back to a branch.
  
  If you want to create a new branch to retain commits you create, you may
  do so (now or later) by using -c with the switch command. Example:
  
    git switch -c <new-branch-name>
  
  Or undo this operation with:
  
    git switch -
  
  Turn off this advice by setting config variable advice.detachedHead to false
  
  a
  refs/remotes/origin/HEAD refs/remotes/origin/main refs/remotes/origin/dev refs/remotes/origin/main refs/remotes/origin/side refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=false core.logallrefupdates=true remote.origin.url=/tmp/case/o/.git remote.origin.fetch=+refs/heads/*:refs/remotes/origin/*
  b1c2778 refs/remotes/origin/HEAD@{0}: clone: from /tmp/case/o/.git
  b1c2778 HEAD@{0}: clone: from /tmp/case/o/.git
  b1c2778635818cf862dfa6a907e6bae892a3c814
  Not currently on any branch.
  nothing to commit, working tree clean
  * (no branch)
  $ git clone -b nope o f; ls -d f
  Cloning into 'f'...
  fatal: Remote branch nope not found in upstream origin
  ls: cannot access 'f': No such file or directory
  [2]
  $ git clone --single-branch o g; show g
  Cloning into 'g'...
  done.
  a
  refs/heads/main refs/remotes/origin/HEAD refs/remotes/origin/main refs/remotes/origin/main refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=false core.logallrefupdates=true remote.origin.url=/tmp/case/o remote.origin.fetch=+refs/heads/main:refs/remotes/origin/main branch.main.remote=origin branch.main.merge=refs/heads/main
  b1c2778 refs/heads/main@{0}: clone: from /tmp/case/o
  b1c2778 refs/remotes/origin/HEAD@{0}: clone: from /tmp/case/o
  b1c2778 HEAD@{0}: clone: from /tmp/case/o
  ref: refs/heads/main
  $ git clone --single-branch -b side file://$PWD/o g2; show g2
  Cloning into 'g2'...
  a
  refs/heads/side refs/remotes/origin/side refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=false core.logallrefupdates=true remote.origin.url=file:///tmp/case/o remote.origin.fetch=+refs/heads/side:refs/remotes/origin/side branch.side.remote=origin branch.side.merge=refs/heads/side
  335264d refs/heads/side@{0}: clone: from file:///tmp/case/o
  335264d HEAD@{0}: clone: from file:///tmp/case/o
  ref: refs/heads/side
  $ git clone --depth 1 o h; git -C h branch -a; git clone -n --no-tags -c a.b=c ./o k; show k; git -C k status -s
  Cloning into 'h'...
  warning: --depth is ignored in local clones; use file:// instead.
  done.
  * main
    remotes/origin/HEAD -> origin/main
    remotes/origin/main
  Cloning into 'k'...
  done.
  refs/heads/main refs/remotes/origin/HEAD refs/remotes/origin/main refs/remotes/origin/dev refs/remotes/origin/main refs/remotes/origin/side
  core.bare=false core.logallrefupdates=true a.b=c remote.origin.url=/tmp/case/./o remote.origin.tagopt=--no-tags remote.origin.fetch=+refs/heads/*:refs/remotes/origin/* branch.main.remote=origin branch.main.merge=refs/heads/main
  b1c2778 refs/heads/main@{0}: clone: from /tmp/case/./o
  b1c2778 refs/remotes/origin/HEAD@{0}: clone: from /tmp/case/./o
  b1c2778 HEAD@{0}: clone: from /tmp/case/./o
  ref: refs/heads/main
  D  a
  $ mkdir n; git clone n q; git clone file:///nope; git clone o; git clone o n; git clone o x/y/z/
  fatal: repository 'n' does not exist
  Cloning into 'nope'...
  fatal: '/nope' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  fatal: destination path 'o' already exists and is not an empty directory.
  Cloning into 'n'...
  done.
  Cloning into 'x/y/z'...
  done.
  $ mkdir dot; cd dot; git clone ../o .; git remote -v; cd ..
  Cloning into '.'...
  done.
  origin	/tmp/case/dot/../o (fetch)
  origin	/tmp/case/dot/../o (push)
  $ git init -q --bare -b trunk em.git; git clone em.git; show em; git clone -b x em.git em2
  Cloning into 'em'...
  warning: You appear to have cloned an empty repository.
  done.
  
  core.bare=false core.logallrefupdates=true remote.origin.url=/tmp/case/em.git remote.origin.fetch=+refs/heads/*:refs/remotes/origin/* branch.trunk.remote=origin branch.trunk.merge=refs/heads/trunk
  ref: refs/heads/trunk
  Cloning into 'em2'...
  fatal: Remote branch x not found in upstream origin
  [128]
  $ git -C o push -q ../em.git main; git clone em.git em3; show em3; git -C em3 switch main
  Cloning into 'em3'...
  done.
  warning: remote HEAD refers to nonexistent ref, unable to checkout
  refs/remotes/origin/main
  core.bare=false core.logallrefupdates=true remote.origin.url=/tmp/case/em.git remote.origin.fetch=+refs/heads/*:refs/remotes/origin/* branch.trunk.remote=origin branch.trunk.merge=refs/heads/trunk
  ref: refs/heads/trunk
  branch 'main' set up to track 'origin/main'.
  Switched to a new branch 'main'
  $ git -C o checkout -q --detach main~; git clone o det; show det
  Cloning into 'det'...
  done.
  a
  refs/heads/dev refs/remotes/origin/HEAD refs/remotes/origin/dev refs/remotes/origin/dev refs/remotes/origin/main refs/remotes/origin/side refs/tags/v1 refs/tags/v2 refs/tags/vs
  core.bare=false core.logallrefupdates=true remote.origin.url=/tmp/case/o remote.origin.fetch=+refs/heads/*:refs/remotes/origin/* branch.dev.remote=origin branch.dev.merge=refs/heads/dev
  a52a3a7 refs/heads/dev@{0}: clone: from /tmp/case/o
  a52a3a7 refs/remotes/origin/HEAD@{0}: clone: from /tmp/case/o
  a52a3a7 HEAD@{0}: clone: from /tmp/case/o
  ref: refs/heads/dev
