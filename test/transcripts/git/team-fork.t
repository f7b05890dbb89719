A fork with an upstream, as in a first contribution to a project.

  $ git init -q project && cd project && echo '# Project' > README.md && git add . && git commit -qm "first commit" && cd ..
  $ git clone --bare project upstream.git && git clone --bare upstream.git fork.git && git clone fork.git mine && cd mine
  Cloning into bare repository 'upstream.git'...
  done.
  Cloning into bare repository 'fork.git'...
  done.
  Cloning into 'mine'...
  done.
  $ git remote add upstream ../upstream.git && git remote -v && git fetch upstream && git branch -a
  origin	/tmp/case/fork.git (fetch)
  origin	/tmp/case/fork.git (push)
  upstream	../upstream.git (fetch)
  upstream	../upstream.git (push)
  From ../upstream
   * [new branch]      main       -> upstream/main
  * main
    remotes/origin/HEAD -> origin/main
    remotes/origin/main
    remotes/upstream/main
  $ git checkout -b fix-typo upstream/main && echo fix >> README.md && git commit -am "Fix typo"
  branch 'fix-typo' set up to track 'upstream/main'.
  Switched to a new branch 'fix-typo'
  [fix-typo a51a3d7] Fix typo
   1 file changed, 1 insertion(+)
  $ git push
  fatal: The upstream branch of your current branch does not match
  the name of your current branch.  To push to the upstream branch
  on the remote, use
  
      git push upstream HEAD:main
  
  To push to the branch of the same name on the remote, use
  
      git push upstream HEAD
  
  To choose either option permanently, see push.default in 'git help config'.
  
  To avoid automatically configuring an upstream branch when its name
  won't match the local branch, see option 'simple' of branch.autoSetupMerge
  in 'git help config'.
  
  [128]
  $ git push origin fix-typo && git status && git push -u origin fix-typo && git status -sb
  To /tmp/case/fork.git
   * [new branch]      fix-typo -> fix-typo
  On branch fix-typo
  Your branch is ahead of 'upstream/main' by 1 commit.
    (use "git push" to publish your local commits)
  
  nothing to commit, working tree clean
  branch 'fix-typo' set up to track 'origin/fix-typo'.
  Everything up-to-date
  ## fix-typo...origin/fix-typo
  $ cd ../project && git remote add origin ../upstream.git && echo MIT > LICENSE && git add . && git commit -qm "Add licence" && git tag -a v1.0 -m "1.0" && git push -u origin main --tags
  To ../upstream.git
     e13c5bb..e043de2  main -> main
   * [new tag]         v1.0 -> v1.0
  branch 'main' set up to track 'origin/main'.
  $ cd ../mine && git checkout main && git fetch upstream && git merge upstream/main && git status && git push
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  From ../upstream
     e13c5bb..e043de2  main       -> upstream/main
   * [new tag]         v1.0       -> v1.0
  Updating e13c5bb..e043de2
  Fast-forward
   LICENSE | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 LICENSE
  On branch main
  Your branch is ahead of 'origin/main' by 1 commit.
    (use "git push" to publish your local commits)
  
  nothing to commit, working tree clean
  To /tmp/case/fork.git
     e13c5bb..e043de2  main -> main
  $ git checkout - && git rebase main && git status && git push
  Switched to branch 'fix-typo'
  Your branch is up to date with 'origin/fix-typo'.
  Successfully rebased and updated refs/heads/fix-typo.
  On branch fix-typo
  Your branch and 'origin/fix-typo' have diverged,
  and have 2 and 1 different commits each, respectively.
    (use "git pull" to merge the remote branch into yours)
  
  nothing to commit, working tree clean
  To /tmp/case/fork.git
   ! [rejected]        fix-typo -> fix-typo (non-fast-forward)
  error: failed to push some refs to '/tmp/case/fork.git'
  hint: Updates were rejected because the tip of your current branch is behind
  hint: its remote counterpart. Integrate the remote changes (e.g.
  hint: 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  [1]
  $ git pull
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
  $ git push -f && git log --oneline --decorate --all --graph
  To /tmp/case/fork.git
   + a51a3d7...50b3211 fix-typo -> fix-typo (forced update)
  * 50b3211 (HEAD -> fix-typo, origin/fix-typo) Fix typo
  * e043de2 (tag: v1.0, upstream/main, origin/main, origin/HEAD, main) Add licence
  * e13c5bb first commit
  $ git push upstream HEAD:refs/pull/1/head && git -C ../project fetch origin pull/1/head:pr-1 && git -C ../project merge --no-ff pr-1
  To ../upstream.git
   * [new reference]   HEAD -> refs/pull/1/head
  From ../upstream
   * [new ref]         refs/pull/1/head -> pr-1
  Merge made by the 'ort' strategy.
   README.md | 1 +
   1 file changed, 1 insertion(+)
  $ git -C ../project push && git switch main && git pull upstream main && git branch --merged && git branch -d fix-typo
  To ../upstream.git
     e043de2..6c6e0e0  main -> main
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  From ../upstream
   * branch            main       -> FETCH_HEAD
     e043de2..6c6e0e0  main       -> upstream/main
  Updating e043de2..6c6e0e0
  Fast-forward
   README.md | 1 +
   1 file changed, 1 insertion(+)
    fix-typo
  * main
  Deleted branch fix-typo (was 50b3211).
  $ git push origin --delete fix-typo && git remote show origin && git remote show upstream
  To /tmp/case/fork.git
   - [deleted]         fix-typo
  * remote origin
    Fetch URL: /tmp/case/fork.git
    Push  URL: /tmp/case/fork.git
    HEAD branch: main
    Remote branch:
      main tracked
    Local branch configured for 'git pull':
      main merges with remote main
    Local ref configured for 'git push':
      main pushes to main (fast-forwardable)
  * remote upstream
    Fetch URL: ../upstream.git
    Push  URL: ../upstream.git
    HEAD branch: main
    Remote branch:
      main tracked
    Local ref configured for 'git push':
      main pushes to main (up to date)
  $ git log @{u}.. --oneline && git rev-parse --abbrev-ref @{push} && git diff origin/main --stat
  6c6e0e0 Merge branch 'pr-1'
  50b3211 Fix typo
  origin/main
   README.md | 1 +
   1 file changed, 1 insertion(+)
  $ git config remote.pushDefault origin && git config push.default current && git branch -u upstream/main && git push && git status
  branch 'main' set up to track 'upstream/main'.
  To /tmp/case/fork.git
     e043de2..6c6e0e0  main -> main
  On branch main
  Your branch is up to date with 'upstream/main'.
  
  nothing to commit, working tree clean
  $ git config --add remote.upstream.fetch '+refs/pull/*/head:refs/remotes/upstream/pr/*' && git fetch upstream && git checkout pr/1
  From ../upstream
   * [new ref]         refs/pull/1/head -> upstream/pr/1
  branch 'pr/1' set up to track 'upstream/pr/1'.
  Switched to a new branch 'pr/1'
  $ git switch main; git fetch --all --prune --tags; git branch -r --merged; git ls-remote --tags origin; git push origin v1.0; git push origin :refs/tags/v1.0
  Switched to branch 'main'
  Your branch is up to date with 'upstream/main'.
  Fetching origin
  Fetching upstream
    origin/HEAD -> origin/main
    origin/main
    upstream/main
    upstream/pr/1
  To /tmp/case/fork.git
   * [new tag]         v1.0 -> v1.0
  To /tmp/case/fork.git
   - [deleted]         v1.0
