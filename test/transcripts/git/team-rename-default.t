Renaming master to main on a shared repository.

  $ git init -q --bare -b master hub.git && git init -q -b master a && cd a && echo 1 > f && git add f && git commit -qm one
  $ git remote add origin ../hub.git && git push -u origin main
  error: src refspec main does not match any
  error: failed to push some refs to '../hub.git'
  [1]
  $ git push -u origin master && git clone -q ../hub.git ../b
  To ../hub.git
   * [new branch]      master -> master
  branch 'master' set up to track 'origin/master'.
  $ git branch -m master main && git status && git push -u origin main
  On branch main
  Your branch is up to date with 'origin/master'.
  
  nothing to commit, working tree clean
  To ../hub.git
   * [new branch]      main -> main
  branch 'main' set up to track 'origin/main'.
  $ git push origin --delete master 2>&1 | tail -3
  To ../hub.git
   ! [remote rejected] master (deletion of the current branch prohibited)
  error: failed to push some refs to '../hub.git'
  $ git -C ../hub.git symbolic-ref HEAD refs/heads/main && git push origin --delete master
  To ../hub.git
   - [deleted]         master
  $ cd ../b && git pull
  From /tmp/case/a/../hub
   * [new branch]      main       -> origin/main
  Your configuration specifies to merge with the ref 'refs/heads/master'
  from the remote, but no such ref was fetched.
  [1]
  $ git fetch -p
  From /tmp/case/a/../hub
   - [deleted]         (none)     -> origin/master
     (refs/remotes/origin/HEAD has become dangling)
  $ git branch -a; git status; git branch -vv
  * master
    remotes/origin/main
  On branch master
  Your branch is based on 'origin/master', but the upstream is gone.
    (use "git branch --unset-upstream" to fixup)
  
  nothing to commit, working tree clean
  * master 3859fa0 [origin/master: gone] one
  $ git branch -m master main && git branch -u origin/main main && git remote set-head origin -a && git branch -a
  branch 'main' set up to track 'origin/main'.
  origin/HEAD set to main
  * main
    remotes/origin/HEAD -> origin/main
    remotes/origin/main
  $ git log origin --oneline; git checkout origin/main; git commit --allow-empty -m detached; git push; git checkout main
  3859fa0 one
  Note: switching to 'origin/main'.
  
  You are in 'detached HEAD' state. You can look around, make experimental
  changes and commit them, and you can discard any commits you make in this
  state without impacting any branches by switching back to a branch.
  
  If you want to create a new branch to retain commits you create, you may
  do so (now or later) by using -c with the switch command. Example:
  
    git switch -c <new-branch-name>
  
  Or undo this operation with:
  
    git switch -
  
  Turn off this advice by setting config variable advice.detachedHead to false
  
  HEAD is now at 3859fa0 one
  [detached HEAD 627ed2d] detached
  fatal: You are not currently on a branch.
  To push the history leading to the current (detached HEAD)
  state now, use
  
      git push origin HEAD:<name-of-remote-branch>
  
  Warning: you are leaving 1 commit behind, not connected to
  any of your branches:
  
    627ed2d detached
  
  If you want to keep it by creating a new branch, this may be a good time
  to do so with:
  
   git branch <new-branch-name> 627ed2d
  
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  $ git branch origin/main; git log -1 --oneline origin/main; git status; git branch -vv; git branch -d origin/main
  warning: refname 'origin/main' is ambiguous.
  3859fa0 one
  On branch main
  Your branch is up to date with 'remotes/origin/main'.
  
  nothing to commit, working tree clean
  * main        3859fa0 [remotes/origin/main] one
    origin/main 3859fa0 one
  Deleted branch origin/main (was 3859fa0).
  $ git checkout -b feature; git push origin; git push --set-upstream origin; git push -u feature; git push -u origin feature:main
  Switched to a new branch 'feature'
  fatal: The current branch feature has no upstream branch.
  To push the current branch and set the remote as upstream, use
  
      git push --set-upstream origin feature
  
  To have this happen automatically for branches without a tracking
  upstream, see 'push.autoSetupRemote' in 'git help config'.
  
  fatal: The current branch feature has no upstream branch.
  To push the current branch and set the remote as upstream, use
  
      git push --set-upstream origin feature
  
  To have this happen automatically for branches without a tracking
  upstream, see 'push.autoSetupRemote' in 'git help config'.
  
  fatal: 'feature' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  branch 'feature' set up to track 'origin/main'.
  Everything up-to-date
  $ git pull origin/main; git pull origin feature; git fetch origin main:main; git push origin HEAD:HEAD
  fatal: 'origin/main' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  fatal: couldn't find remote ref feature
  To /tmp/case/a/../hub.git
   * [new branch]      HEAD -> HEAD
  $ git stash; git remote rename origin hub; git remote; git status -sb; git remote rm hub; git status -sb; git pull; git push
  No local changes to save
  hub
  ## feature...hub/main
  ## feature
  There is no tracking information for the current branch.
  Please specify which branch you want to merge with.
  See git-pull(1) for details.
  
      git pull <remote> <branch>
  
  If you wish to set tracking information for this branch you can do so with:
  
      git branch --set-upstream-to=<remote>/<branch> feature
  
  fatal: No configured push destination.
  Either specify the URL from the command-line or configure a remote repository using
  
      git remote add <name> <url>
  
  and then push using the remote name
  
      git push <name>
  
  [128]
