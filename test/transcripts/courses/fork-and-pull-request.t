Keeping a fork in step, and a pull request by hand.

  $ git init -q seed; cd seed; echo hi > README.md; git add .; git commit -qm "Readme"; cd ..; git clone -q --bare seed upstream.git; git clone -q --bare upstream.git fork.git
  $ git clone fork.git mine; cd mine
  Cloning into 'mine'...
  done.
  $ git remote add upstream ../upstream.git; git remote -v
  origin	/tmp/case/fork.git (fetch)
  origin	/tmp/case/fork.git (push)
  upstream	../upstream.git (fetch)
  upstream	../upstream.git (push)
  $ git checkout -b fix-typo; echo hello > README.md; git commit -asm "Fix greeting"
  Switched to a new branch 'fix-typo'
  [fix-typo 9ad0f9c] Fix greeting
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git push -u origin fix-typo
  To /tmp/case/fork.git
   * [new branch]      fix-typo -> fix-typo
  branch 'fix-typo' set up to track 'origin/fix-typo'.
  $ git push upstream HEAD:refs/pull/1/head
  To ../upstream.git
   * [new reference]   HEAD -> refs/pull/1/head
  $ (cd ../seed; echo MIT > LICENSE; git add .; git commit -qm License; git push ../upstream.git main)
  To ../upstream.git
     0d1b7a3..3574378  main -> main
  $ git fetch upstream
  From ../upstream
   * [new branch]      main       -> upstream/main
  $ git log --oneline HEAD..upstream/main; git diff --stat HEAD...upstream/main
  3574378 License
   LICENSE | 1 +
   1 file changed, 1 insertion(+)
  $ git rebase upstream/main
  Successfully rebased and updated refs/heads/fix-typo.
  $ git status
  On branch fix-typo
  Your branch and 'origin/fix-typo' have diverged,
  and have 2 and 1 different commits each, respectively.
    (use "git pull" to merge the remote branch into yours)
  
  nothing to commit, working tree clean
  $ git push
  To /tmp/case/fork.git
   ! [rejected]        fix-typo -> fix-typo (non-fast-forward)
  error: failed to push some refs to '/tmp/case/fork.git'
  hint: Updates were rejected because the tip of your current branch is behind
  hint: its remote counterpart. Integrate the remote changes (e.g.
  hint: 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  [1]
  $ git push --force-with-lease origin fix-typo
  To /tmp/case/fork.git
   + 9ad0f9c...ce13370 fix-typo -> fix-typo (forced update)
  $ git checkout main; git merge --ff-only upstream/main; git push origin main
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  Updating 0d1b7a3..3574378
  Fast-forward
   LICENSE | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 LICENSE
  To /tmp/case/fork.git
     0d1b7a3..3574378  main -> main
  $ cd ../seed; git remote add origin ../upstream.git; git fetch origin pull/1/head:pr-1
  From ../upstream
   * [new ref]         refs/pull/1/head -> pr-1
  $ git config --add remote.origin.fetch '+refs/pull/*/head:refs/remotes/origin/pr/*'; git fetch
  From ../upstream
   * [new branch]      main             -> origin/main
   * [new ref]         refs/pull/1/head -> origin/pr/1
  $ git checkout pr/1
  branch 'pr/1' set up to track 'origin/pr/1'.
  Switched to a new branch 'pr/1'
  $ git checkout main; git merge --no-ff pr-1 -m "Merge pull request #1"; git push -u origin main
  Switched to branch 'main'
  Merge made by the 'ort' strategy.
   README.md | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  To ../upstream.git
     3574378..35b3e61  main -> main
  branch 'main' set up to track 'origin/main'.
  $ cd ../mine; git pull upstream main
  From ../upstream
   * branch            main       -> FETCH_HEAD
     3574378..35b3e61  main       -> upstream/main
  Updating 3574378..35b3e61
  Fast-forward
   README.md | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git branch -d fix-typo; git push origin --delete fix-typo
  warning: deleting branch 'fix-typo' that has been merged to
           'refs/remotes/origin/fix-typo', but not yet merged to HEAD.
  Deleted branch fix-typo (was ce13370).
  To /tmp/case/fork.git
   - [deleted]         fix-typo
  $ git remote show upstream
  * remote upstream
    Fetch URL: ../upstream.git
    Push  URL: ../upstream.git
    HEAD branch: main
    Remote branch:
      main tracked
    Local ref configured for 'git push':
      main pushes to main (up to date)
  $ git branch -r --contains HEAD~1
    origin/HEAD -> origin/main
    origin/main
    upstream/main
