Relative refs, forced branches and refspecs.

  $ git init -q --bare o.git; git clone -q o.git me 2>/dev/null; cd me; c() { echo $1 > $1; git add $1; git commit -qm $1; }; c C0; c C1; git push -q
  $ git checkout -b bugFix; c C2; git checkout main; c C3; git merge bugFix
  Switched to a new branch 'bugFix'
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  Merge made by the 'ort' strategy.
   C2 | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 C2
  $ git branch bugWork main^^2^; git branch bugWork HEAD~^2~; git branch bugWork HEAD^2~
  fatal: not a valid object name: 'main^^2^'
  fatal: not a valid object name: 'HEAD~^2~'
  $ git checkout bugFix^; git branch -f main bugFix; git branch -f bugFix HEAD~1
  Note: switching to 'bugFix^'.
  
  You are in 'detached HEAD' state. You can look around, make experimental
  changes and commit them, and you can discard any commits you make in this
  state without impacting any branches by switching back to a branch.
  
  If you want to create a new branch to retain commits you create, you may
  do so (now or later) by using -c with the switch command. Example:
  
    git switch -c <new-branch-name>
  
  Or undo this operation with:
  
    git switch -
  
  Turn off this advice by setting config variable advice.detachedHead to false
  
  HEAD is now at 9757bb4 C1
  $ git checkout main; c C4; c C5; git rebase main bugFix; git rebase bugFix main
  Previous HEAD position was 9757bb4 C1
  Switched to branch 'main'
  Your branch is ahead of 'origin/main' by 1 commit.
    (use "git push" to publish your local commits)
  Successfully rebased and updated refs/heads/bugFix.
  Current branch main is up to date.
  $ git describe main; git tag v0 main~3; git describe main; git describe --tags main
  fatal: No names found, cannot describe anything.
  fatal: No annotated tags can describe 'a33c31ab712479e1925621def6c7913996691082'.
  However, there were unannotated tags: try --tags.
  v0-3-ga33c31a
  $ git checkout -b side origin/main; c C6; git cherry-pick main~2 main main~1
  branch 'side' set up to track 'origin/main'.
  Switched to a new branch 'side'
  [side f0fc035] C2
   Date: Tue Nov 14 22:14:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 C2
  [side a9916bf] C5
   Date: Tue Nov 14 22:17:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 C5
  [side 4b8ccb5] C4
   Date: Tue Nov 14 22:17:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 C4
  $ git push
  fatal: The upstream branch of your current branch does not match
  the name of your current branch.  To push to the upstream branch
  on the remote, use
  
      git push origin HEAD:main
  
  To push to the branch of the same name on the remote, use
  
      git push origin HEAD
  
  To choose either option permanently, see push.default in 'git help config'.
  
  To avoid automatically configuring an upstream branch when its name
  won't match the local branch, see option 'simple' of branch.autoSetupMerge
  in 'git help config'.
  
  [128]
  $ git push origin side:main
  To /tmp/case/o.git
     9757bb4..4b8ccb5  side -> main
  $ git push origin main^:foo; git push origin main^:refs/heads/foo
  error: The destination you provided is not a full refname (i.e.,
  starting with "refs/"). We tried to guess what you meant by:
  
  - Looking for a ref that matches 'foo' on the remote side.
  - Checking if the <src> being pushed ('main^')
    is a ref in "refs/{heads,tags}/". If so we add a corresponding
    refs/{heads,tags}/ prefix on the remote side.
  
  Neither worked, so we gave up. You must fully qualify the ref.
  hint: The <src> part of the refspec is a commit object.
  hint: Did you mean to create a new branch by pushing to
  hint: 'main^:refs/heads/foo'?
  error: failed to push some refs to '/tmp/case/o.git'
  To /tmp/case/o.git
   * [new branch]      main^ -> foo
  $ git fetch origin foo~1:bar; git fetch origin foo:bar; git fetch origin :buzz
  fatal: invalid refspec 'foo~1:bar'
  From /tmp/case/o
   * [new branch]      foo        -> bar
  From /tmp/case/o
   * [new ref]                    -> buzz
  $ git checkout main; git pull
  Switched to branch 'main'
  Your branch and 'origin/main' have diverged,
  and have 3 and 4 different commits each, respectively.
    (use "git pull" to merge the remote branch into yours)
  hint: You have divergent branches and need to specify how to reconcile them.
  hint: You can do so by running one of the following commands sometime before
  hint: your next pull:
  hint: 
  hint:   git config pull.rebase false  # merge
  hint:   git config pull.rebase true   # rebase
  hint:   git config pull.ff only       # fast-forward only
  hint: 
  hint: You can replace "git config" with "git config --global" to set a default
  hint: preference for all repositories. You can also pass --rebase, --no-rebase,
  hint: or --ff-only on the command line to override the configured default per
  hint: invocation.
  fatal: Need to specify how to reconcile divergent branches.
  [128]
  $ git pull --rebase
  warning: skipped previously applied commit 3dce6b4
  warning: skipped previously applied commit cff3ee5
  warning: skipped previously applied commit a33c31a
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Successfully rebased and updated refs/heads/main.
  $ git pull origin foo:baz --no-rebase
  From /tmp/case/o
   * [new branch]      foo        -> baz
  Merge made by the 'ort' strategy.
  $ git branch -u origin/main bar; git checkout origin/main; c C7; git checkout main
  branch 'bar' set up to track 'origin/main'.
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
  
  HEAD is now at 4b8ccb5 C4
  Warning: you are leaving 1 commit behind, not connected to
  any of your branches:
  
    270e14a C7
  
  If you want to keep it by creating a new branch, this may be a good time
  to do so with:
  
   git branch <new-branch-name> 270e14a
  
  Switched to branch 'main'
  Your branch is ahead of 'origin/main' by 3 commits.
    (use "git push" to publish your local commits)
  $ git log --graph --oneline --all --decorate
  *   bc892ee (HEAD -> main) Merge branch 'foo' of /tmp/case/o
  |\  
  * | 4b8ccb5 (origin/main, side, buzz) C4
  * | a9916bf C5
  * | f0fc035 C2
  * | 2195a0f C6
  | | * a33c31a (bugFix) C5
  | |/  
  | * cff3ee5 (origin/foo, baz, bar) C4
  | * 3dce6b4 C2
  |/  
  * 9757bb4 (tag: v0, bugWork) C1
  * 6603491 C0
  $ git log --graph --abbrev-commit --decorate --format=format:'%C(bold blue)%h%C(reset) - %C(white)%s%C(reset) %C(dim white)- %an%C(reset)%C(auto)%d%C(reset)' --all
  *   bc892ee - Merge branch 'foo' of /tmp/case/o - Learner (HEAD -> main)
  |\  
  * | 4b8ccb5 - C4 - Learner (origin/main, side, buzz)
  * | a9916bf - C5 - Learner
  * | f0fc035 - C2 - Learner
  * | 2195a0f - C6 - Learner
  | | * a33c31a - C5 - Learner (bugFix)
  | |/  
  | * cff3ee5 - C4 - Learner (origin/foo, baz, bar)
  | * 3dce6b4 - C2 - Learner
  |/  
  * 9757bb4 - C1 - Learner (tag: v0, bugWork)
  * 6603491 - C0 - Learner (no-eol)
  $ git show-branch
  ! [bar] C4
   ! [baz] C4
    ! [bugFix] C5
     ! [bugWork] C1
      ! [buzz] C4
       * [main] Merge branch 'foo' of /tmp/case/o
        ! [side] C4
  -------
       -  [main] Merge branch 'foo' of /tmp/case/o
      +*+ [buzz] C4
      +*+ [buzz^] C5
      +*+ [buzz~2] C2
      +*+ [buzz~3] C6
    +     [bugFix] C5
  +++  *  [bar] C4
  +++  *  [bar^] C2
  +++++*+ [bugWork] C1
