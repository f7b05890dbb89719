Submodules: updating, syncing, removing, and the mistakes on the way.

  $ git init -q lib; cd lib; echo 1 > a; git add a; git commit -qm one; cd ..; git init -q app; cd app; git commit -q --allow-empty -m start
  $ git submodule add ../lib
  Cloning into '/tmp/case/app/lib'...
  fatal: transport 'file' not allowed
  fatal: clone of '/tmp/case/lib' into submodule path '/tmp/case/app/lib' failed
  [128]
  $ git config --global protocol.file.allow always; git submodule add ../nope
  fatal: repository '/tmp/case/nope' does not exist
  fatal: clone of '/tmp/case/nope' into submodule path '/tmp/case/app/nope' failed
  [128]
  $ git submodule add -b main ../lib vendor/lib; cat .gitmodules .git/config .git/modules/vendor/lib/config vendor/lib/.git
  Cloning into '/tmp/case/app/vendor/lib'...
  done.
  [submodule "vendor/lib"]
  	path = vendor/lib
  	url = ../lib
  	branch = main
  [core]
  	repositoryformatversion = 0
  	filemode = true
  	bare = false
  	logallrefupdates = true
  [submodule "vendor/lib"]
  	url = /tmp/case/lib
  	active = true
  [core]
  	repositoryformatversion = 0
  	filemode = true
  	bare = false
  	logallrefupdates = true
  	worktree = ../../../../vendor/lib
  [remote "origin"]
  	url = /tmp/case/lib
  	fetch = +refs/heads/*:refs/remotes/origin/*
  [branch "main"]
  	remote = origin
  	merge = refs/heads/main
  gitdir: ../../.git/modules/vendor/lib
  $ git submodule add ../lib vendor/lib
  fatal: 'vendor/lib' already exists in the index
  [128]
  $ git submodule summary; git commit -qm lib; git submodule status nope
  * vendor/lib 0000000...3711854 (1):
    > one
  
  error: pathspec 'nope' did not match any file(s) known to git
  [1]
  $ (cd ../lib; echo 2 >> a; git commit -qam two; echo 3 >> a; git commit -qam three); git submodule update --remote
  From /tmp/case/lib
     3711854..c1ed117  main       -> origin/main
  Submodule path 'vendor/lib': checked out 'c1ed117202a048019171b56de9ed1bede375a78f'
  $ git submodule; git submodule status --cached; git diff --submodule; git submodule summary; git diff --submodule=diff
  +c1ed117202a048019171b56de9ed1bede375a78f vendor/lib (remotes/origin/HEAD)
  +3711854322de273cbbad0117d261805537ea40a2 vendor/lib (heads/main)
  Submodule vendor/lib 3711854..c1ed117:
    > three
    > two
  * vendor/lib 3711854...c1ed117 (2):
    > three
    > two
  
  Submodule vendor/lib 3711854..c1ed117:
  diff --git a/vendor/lib/a b/vendor/lib/a
  index d00491f..01e79c3 100644
  --- a/vendor/lib/a
  +++ b/vendor/lib/a
  @@ -1 +1,3 @@
   1
  +2
  +3
  $ echo x >> vendor/lib/a; git diff; git status -s; git diff --submodule=log; git status --ignore-submodules; git submodule update
  diff --git a/vendor/lib b/vendor/lib
  index 3711854..c1ed117 160000
  --- a/vendor/lib
  +++ b/vendor/lib
  @@ -1 +1 @@
  -Subproject commit 3711854322de273cbbad0117d261805537ea40a2
  +Subproject commit c1ed117202a048019171b56de9ed1bede375a78f-dirty
   M vendor/lib
  Submodule vendor/lib contains modified content
  Submodule vendor/lib 3711854..c1ed117:
    > three
    > two
  On branch main
  nothing to commit, working tree clean
  error: Your local changes to the following files would be overwritten by checkout:
  	a
  Please commit your changes or stash them before you switch branches.
  Aborting
  fatal: Unable to checkout '3711854322de273cbbad0117d261805537ea40a2' in submodule path 'vendor/lib'
  [1]
  $ git submodule foreach git checkout -q .; touch vendor/lib/new; git diff; git diff --submodule; git submodule foreach 'echo $name $sm_path $displaypath $sha1 $toplevel; rm new'
  Entering 'vendor/lib'
  diff --git a/vendor/lib b/vendor/lib
  index 3711854..c1ed117 160000
  --- a/vendor/lib
  +++ b/vendor/lib
  @@ -1 +1 @@
  -Subproject commit 3711854322de273cbbad0117d261805537ea40a2
  +Subproject commit c1ed117202a048019171b56de9ed1bede375a78f
  Submodule vendor/lib 3711854..c1ed117:
    > three
    > two
  Entering 'vendor/lib'
  vendor/lib vendor/lib vendor/lib 3711854322de273cbbad0117d261805537ea40a2 /tmp/case/app
  $ git commit -qam newer; git log -p -1 --submodule; git checkout HEAD~; git diff --submodule; git submodule update; git switch main
  commit d4a801fdfe89097bc77a5ba907f124ef686702e0
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:23:20 2023 +0000
  
      newer
  
  Submodule vendor/lib 3711854..c1ed117:
    > three
    > two
  M	vendor/lib
  Note: switching to 'HEAD~'.
  
  You are in 'detached HEAD' state. You can look around, make experimental
  changes and commit them, and you can discard any commits you make in this
  state without impacting any branches by switching back to a branch.
  
  If you want to create a new branch to retain commits you create, you may
  do so (now or later) by using -c with the switch command. Example:
  
    git switch -c <new-branch-name>
  
  Or undo this operation with:
  
    git switch -
  
  Turn off this advice by setting config variable advice.detachedHead to false
  
  HEAD is now at 6d1d296 lib
  Submodule vendor/lib 3711854..c1ed117:
    > three
    > two
  Submodule path 'vendor/lib': checked out '3711854322de273cbbad0117d261805537ea40a2'
  M	vendor/lib
  Previous HEAD position was 6d1d296 lib
  Switched to branch 'main'
  $ git submodule update --merge; git submodule foreach false
  Updating 3711854..c1ed117
  Fast-forward
   a | 2 ++
   1 file changed, 2 insertions(+)
  Submodule path 'vendor/lib': merged in 'c1ed117202a048019171b56de9ed1bede375a78f'
  Entering 'vendor/lib'
  fatal: run_command returned non-zero status for vendor/lib
  .
  [128]
  $ git submodule set-url vendor/lib /tmp/case/lib; git submodule sync; git submodule set-branch -d vendor/lib; git submodule set-branch -b dev vendor/lib; cat .gitmodules; git checkout .gitmodules
  Synchronizing submodule url for 'vendor/lib'
  Synchronizing submodule url for 'vendor/lib'
  [submodule "vendor/lib"]
  	path = vendor/lib
  	url = /tmp/case/lib
  	branch = dev
  Updated 1 path from the index
  $ git submodule deinit; git submodule deinit vendor/lib; git submodule status; ls -A vendor/lib
  fatal: Use '--all' if you really want to deinitialize all submodules
  Cleared directory 'vendor/lib'
  Submodule 'vendor/lib' (../lib) unregistered for path 'vendor/lib'
  -c1ed117202a048019171b56de9ed1bede375a78f vendor/lib
  $ git submodule update vendor/lib; git submodule update --init --recursive
  Submodule path 'vendor/lib' not initialized
  Maybe you want to use 'update --init'?
  warning: could not look up configuration 'remote.origin.url'. Assuming this repository is its own authoritative upstream.
  Submodule 'vendor/lib' (/tmp/case/lib) registered for path 'vendor/lib'
  Submodule path 'vendor/lib': checked out 'c1ed117202a048019171b56de9ed1bede375a78f'
  $ echo x >> vendor/lib/a; git submodule deinit vendor/lib; git submodule update -f
  error: the following file has local modifications:
      vendor/lib
  (use --cached to keep the file, or -f to force removal)
  fatal: Submodule work tree 'vendor/lib' contains local modifications; use '-f' to discard them
  Submodule path 'vendor/lib': checked out 'c1ed117202a048019171b56de9ed1bede375a78f'
  $ git mv vendor/lib lib; git status -s; cat .gitmodules lib/.git; git -C lib status -sb; git commit -qm move
  M  .gitmodules
  R  vendor/lib -> lib
  [submodule "vendor/lib"]
  	path = lib
  	url = ../lib
  	branch = main
  gitdir: ../.git/modules/vendor/lib
  ## HEAD (no branch)
  $ git rm lib; git status -s; ls; cat .gitmodules
  rm 'lib'
  M  .gitmodules
  D  lib
  vendor
  $ git commit -qm gone; git submodule add --name vendor/lib ../lib again
  fatal: A git directory for 'vendor/lib' is found locally with remote(s):
    origin	/tmp/case/lib
  If you want to reuse this local git directory instead of cloning again from
    /tmp/case/lib
  use the '--force' option. If the local git directory is not the correct repo
  or you are unsure what this means choose another name with the '--name' option.
  [128]
