Remote exercises as a beginner types them.

  $ mkdir remote work && cd remote && git init --bare && cd ../work && git init && echo a > a && git add a && git commit -m a
  Initialized empty Git repository in /tmp/case/remote/
  Initialized empty Git repository in /tmp/case/work/.git/
  [main (root-commit) a52a3a7] a
   1 file changed, 1 insertion(+)
   create mode 100644 a
  $ git remote add origin ../remote/ && git remote --verbose && git push origin && git push --set-upstream origin master
  origin	../remote/ (fetch)
  origin	../remote/ (push)
  fatal: The current branch main has no upstream branch.
  To push the current branch and set the remote as upstream, use
  
      git push --set-upstream origin main
  
  To have this happen automatically for branches without a tracking
  upstream, see 'push.autoSetupRemote' in 'git help config'.
  
  [128]
  $ git push --set-upstream origin main:main; git fetch origin main; git log --oneline FETCH_HEAD; git pull origin; git pull origin main --ff-only; git remote show
  To ../remote/
   * [new branch]      main -> main
  branch 'main' set up to track 'origin/main'.
  From ../remote
   * branch            main       -> FETCH_HEAD
  a52a3a7 a
  Already up to date.
  From ../remote
   * branch            main       -> FETCH_HEAD
  Already up to date.
  origin
  $ git remote add orgin ../remote; git remote remove orgin; git push orgin main; git remote set-url origin /tmp/case/remote; git remote get-url origin
  fatal: 'orgin' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  /tmp/case/remote
  $ cd .. && git clone remote && git clone remote/ copy; git clone ./remote ~/other && git -C ~/other remote -v
  fatal: destination path 'remote' already exists and is not an empty directory.
  Cloning into '/tmp/case-home/other'...
  done.
  origin	/tmp/case/./remote (fetch)
  origin	/tmp/case/./remote (push)
  $ git clone work/.git w2 && cd w2 && git switch -c topic && echo b > b && git add b && git commit -qm b && git push origin topic && git -C ../work branch -v
  Cloning into 'w2'...
  done.
  Switched to a new branch 'topic'
  To /tmp/case/work/.git
   * [new branch]      topic -> topic
  * main  a52a3a7 a
    topic e9e980f b
  $ git push origin topic:main 2>&1 | tail -3; git remote set-url --add --push origin ../remote; git remote set-url --add --push origin ../work; git remote -v; git push origin topic; git branch -r
  To /tmp/case/work/.git
   ! [remote rejected] topic -> main (branch is currently checked out)
  error: failed to push some refs to '/tmp/case/work/.git'
  origin	/tmp/case/work/.git (fetch)
  origin	../remote (push)
  origin	../work (push)
  To ../remote
   * [new branch]      topic -> topic
  Everything up-to-date
    origin/HEAD -> origin/main
    origin/main
    origin/topic
  $ cd ../work && git pull; git checkout -b local origin/topic; git fetch; git checkout -b local origin/topic; git push; git push origin HEAD; git branch -vv
  From /tmp/case/remote
   * [new branch]      topic      -> origin/topic
  Already up to date.
  branch 'local' set up to track 'origin/topic'.
  Switched to a new branch 'local'
  fatal: a branch named 'local' already exists
  fatal: The upstream branch of your current branch does not match
  the name of your current branch.  To push to the upstream branch
  on the remote, use
  
      git push origin HEAD:topic
  
  To push to the branch of the same name on the remote, use
  
      git push origin HEAD
  
  To choose either option permanently, see push.default in 'git help config'.
  
  To avoid automatically configuring an upstream branch when its name
  won't match the local branch, see option 'simple' of branch.autoSetupMerge
  in 'git help config'.
  
  To /tmp/case/remote
   * [new branch]      HEAD -> local
  * local e9e980f [origin/topic] b
    main  a52a3a7 [origin/main] a
    topic e9e980f b
  $ git checkout --track origin/topic; git checkout origin/topic -b t2; git switch --no-track -c t3 origin/topic; git pull; git branch --set-upstream-to origin/topic; git pull
  fatal: a branch named 'topic' already exists
  branch 't2' set up to track 'origin/topic'.
  Switched to a new branch 't2'
  Switched to a new branch 't3'
  There is no tracking information for the current branch.
  Please specify which branch you want to merge with.
  See git-pull(1) for details.
  
      git pull <remote> <branch>
  
  If you wish to set tracking information for this branch you can do so with:
  
      git branch --set-upstream-to=origin/<branch> t3
  
  branch 't3' set up to track 'origin/topic'.
  Already up to date.
  $ git push origin --delete topic local; git branch -vv | grep gone; git status; git pull; git remote prune origin; git branch --unset-upstream
  To /tmp/case/remote
   - [deleted]         local
   - [deleted]         topic
    local e9e980f [origin/topic: gone] b
    t2    e9e980f [origin/topic: gone] b
  * t3    e9e980f [origin/topic: gone] b
  On branch t3
  Your branch is based on 'origin/topic', but the upstream is gone.
    (use "git branch --unset-upstream" to fixup)
  
  nothing to commit, working tree clean
  Your configuration specifies to merge with the ref 'refs/heads/topic'
  from the remote, but no such ref was fetched.
  $ git checkout main; git tag v1; git push origin --tags; git push --tags; git push origin v1 --force; git push --delete origin v1; git push origin tag v1; git fetch --tags --force -v
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  To /tmp/case/remote
   * [new tag]         v1 -> v1
  Everything up-to-date
  Everything up-to-date
  To /tmp/case/remote
   - [deleted]         v1
  To /tmp/case/remote
   * [new tag]         v1 -> v1
  From /tmp/case/remote
   = [up to date]      main       -> origin/main
   = [up to date]      v1         -> v1
  $ git reset --hard t2; git push; git reset --hard HEAD~; git push origin +main; git reflog origin/main; git -C ../copy pull; git -C ../copy reflog
  HEAD is now at e9e980f b
  To /tmp/case/remote
     a52a3a7..e9e980f  main -> main
  HEAD is now at a52a3a7 a
  To /tmp/case/remote
   + e9e980f...a52a3a7 main -> main (forced update)
  a52a3a7 refs/remotes/origin/main@{0}: update by push
  e9e980f refs/remotes/origin/main@{1}: update by push
  a52a3a7 refs/remotes/origin/main@{2}: update by push
  fatal: cannot change to '../copy': No such file or directory
  fatal: cannot change to '../copy': No such file or directory
  [128]
  $ git push -u origin --all; git config --get-regexp 'branch.*merge'; git push origin t2 t3 --delete; git ls-remote --heads origin; git fetch --dry-run -v
  To /tmp/case/remote
   * [new branch]      local -> local
   * [new branch]      t2 -> t2
   * [new branch]      t3 -> t3
   * [new branch]      topic -> topic
  branch 'main' set up to track 'origin/main'.
  branch 'local' set up to track 'origin/local'.
  branch 't2' set up to track 'origin/t2'.
  branch 't3' set up to track 'origin/t3'.
  branch 'topic' set up to track 'origin/topic'.
  branch.main.merge refs/heads/main
  branch.local.merge refs/heads/local
  branch.t2.merge refs/heads/t2
  branch.t3.merge refs/heads/t3
  branch.topic.merge refs/heads/topic
  To /tmp/case/remote
   - [deleted]         t2
   - [deleted]         t3
  e9e980f02a55fe7223a312373ad47d90d75664be	refs/heads/local
  a52a3a7e06d453f4df3de8d9cb98fcca9325077d	refs/heads/main
  e9e980f02a55fe7223a312373ad47d90d75664be	refs/heads/topic
  From /tmp/case/remote
   = [up to date]      main       -> origin/main
   = [up to date]      local      -> origin/local
   = [up to date]      topic      -> origin/topic
  $ git clone -q --mirror ../remote ../backup.git; git commit -q --allow-empty -m n; git push -q; git -C ../backup.git remote update; git -C ../backup.git fetch -p; git init -q --bare ../new.git; git -C ../backup.git push --mirror ../new.git
  From /tmp/case/work/../remote
     a52a3a7..bdf2b5b  main       -> main
  To ../new.git
   * [new branch]      local -> local
   * [new branch]      main -> main
   * [new branch]      topic -> topic
   * [new tag]         v1 -> v1
