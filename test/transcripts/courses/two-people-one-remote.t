Two people, a rejected push and tags.

  $ git init --bare central.git; git clone central.git john; git clone central.git mary
  Initialized empty Git repository in /tmp/case/central.git/
  Cloning into 'john'...
  warning: You appear to have cloned an empty repository.
  done.
  Cloning into 'mary'...
  warning: You appear to have cloned an empty repository.
  done.
  $ cd john; git config user.name John; echo j > a; git add a; git commit -m "John's work"; git push origin main
  [main (root-commit) ac6a39b] John's work
   1 file changed, 1 insertion(+)
   create mode 100644 a
  To /tmp/case/central.git
   * [new branch]      main -> main
  $ cd ../mary; git config user.name Mary; echo m > a; git add a; git commit -m "Mary's work"; git push origin main
  [main (root-commit) a4e6bf4] Mary's work
   1 file changed, 1 insertion(+)
   create mode 100644 a
  To /tmp/case/central.git
   ! [rejected]        main -> main (fetch first)
  error: failed to push some refs to '/tmp/case/central.git'
  hint: Updates were rejected because the remote contains work that you do
  hint: not have locally. This is usually caused by another repository pushing
  hint: to the same ref. You may want to first integrate the remote changes
  hint: (e.g., 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  [1]
  $ git pull; git pull origin main --no-rebase; git pull --rebase origin main
  From /tmp/case/central
   * [new branch]      main       -> origin/main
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
  From /tmp/case/central
   * branch            main       -> FETCH_HEAD
  fatal: refusing to merge unrelated histories
  From /tmp/case/central
   * branch            main       -> FETCH_HEAD
  Auto-merging a
  CONFLICT (add/add): Merge conflict in a
  error: could not apply a4e6bf4... Mary's work
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply a4e6bf4... Mary's work
  [1]
  $ git status; echo jm > a; git add a; git rebase --continue; git push
  interactive rebase in progress; onto ac6a39b
  Last command done (1 command done):
     pick a4e6bf4 Mary's work
  No commands remaining.
  You are currently rebasing branch 'main' on 'ac6a39b'.
    (fix conflicts and then run "git rebase --continue")
    (use "git rebase --skip" to skip this patch)
    (use "git rebase --abort" to check out the original branch)
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both added:      a
  
  no changes added to commit (use "git add" and/or "git commit -a")
  [detached HEAD 2cd83fb] Mary's work
   1 file changed, 1 insertion(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/main.
  To /tmp/case/central.git
     ac6a39b..2cd83fb  main -> main
  $ git checkout -b marys-feature main; echo f > f; git add f; git commit -m f; git push
  Switched to a new branch 'marys-feature'
  [marys-feature 53249d9] f
   1 file changed, 1 insertion(+)
   create mode 100644 f
  fatal: The current branch marys-feature has no upstream branch.
  To push the current branch and set the remote as upstream, use
  
      git push --set-upstream origin marys-feature
  
  To have this happen automatically for branches without a tracking
  upstream, see 'push.autoSetupRemote' in 'git help config'.
  
  [128]
  $ git push --set-upstream origin marys-feature; git tag -a v1.4 -m "my version"; git tag v1.4-lw; git push origin v1.4; git push --tags
  To /tmp/case/central.git
   * [new branch]      marys-feature -> marys-feature
  branch 'marys-feature' set up to track 'origin/marys-feature'.
  To /tmp/case/central.git
   * [new tag]         v1.4 -> v1.4
  To /tmp/case/central.git
   * [new tag]         v1.4-lw -> v1.4-lw
  $ cd ../john; git fetch --dry-run; git fetch -v; git status; git log --oneline main..origin/main; git merge origin/main
  From /tmp/case/central
     ac6a39b..2cd83fb  main          -> origin/main
   * [new branch]      marys-feature -> origin/marys-feature
   * [new tag]         v1.4          -> v1.4
   * [new tag]         v1.4-lw       -> v1.4-lw
   * [new tag]         v1.4          -> v1.4
   * [new tag]         v1.4-lw       -> v1.4-lw
  From /tmp/case/central
     ac6a39b..2cd83fb  main          -> origin/main
   * [new branch]      marys-feature -> origin/marys-feature
   * [new tag]         v1.4          -> v1.4
   * [new tag]         v1.4-lw       -> v1.4-lw
  On branch main
  Your branch is behind 'origin/main' by 1 commit, and can be fast-forwarded.
    (use "git pull" to update your local branch)
  
  nothing to commit, working tree clean
  2cd83fb Mary's work
  Updating ac6a39b..2cd83fb
  Fast-forward
   a | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git checkout marys-feature; git branch -avv; git ls-remote; git show v1.4; git tag -l "v1.*" -n
  branch 'marys-feature' set up to track 'origin/marys-feature'.
  Switched to a new branch 'marys-feature'
    main                         2cd83fb [origin/main] Mary's work
  * marys-feature                53249d9 [origin/marys-feature] f
    remotes/origin/main          2cd83fb Mary's work
    remotes/origin/marys-feature 53249d9 f
  From /tmp/case/central.git
  2cd83fb7e55d4e35f7ba34b1c391bb596b23a330	HEAD
  2cd83fb7e55d4e35f7ba34b1c391bb596b23a330	refs/heads/main
  53249d9652752b4285e2188f2f1e85a9e6b17296	refs/heads/marys-feature
  749864015a88c45d57b9b0738def371f0ed08184	refs/tags/v1.4
  53249d9652752b4285e2188f2f1e85a9e6b17296	refs/tags/v1.4^{}
  53249d9652752b4285e2188f2f1e85a9e6b17296	refs/tags/v1.4-lw
  tag v1.4
  Tagger: Mary <learner@example.com>
  Date:   Tue Nov 14 22:19:20 2023 +0000
  
  my version
  
  commit 53249d9652752b4285e2188f2f1e85a9e6b17296
  Author: Mary <learner@example.com>
  Date:   Tue Nov 14 22:18:20 2023 +0000
  
      f
  
  diff --git a/f b/f
  new file mode 100644
  index 0000000..6a69f92
  --- /dev/null
  +++ b/f
  @@ -0,0 +1 @@
  +f
  v1.4            my version
  v1.4-lw         f
  $ git checkout main; git pull origin marys-feature; git push; git push origin --delete marys-feature v1.4-lw
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  From /tmp/case/central
   * branch            marys-feature -> FETCH_HEAD
  Updating 2cd83fb..53249d9
  Fast-forward
   f | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 f
  To /tmp/case/central.git
     2cd83fb..53249d9  main -> main
  To /tmp/case/central.git
   - [deleted]         marys-feature
   - [deleted]         v1.4-lw
  $ cd ../mary; git remote show origin; git remote prune origin --dry-run; git fetch -p; git status; git pull
  * remote origin
    Fetch URL: /tmp/case/central.git
    Push  URL: /tmp/case/central.git
    HEAD branch: main
    Remote branches:
      main                              tracked
      refs/remotes/origin/marys-feature stale (use 'git remote prune' to remove)
    Local branches configured for 'git pull':
      main          merges with remote main
      marys-feature merges with remote marys-feature
    Local ref configured for 'git push':
      main pushes to main (local out of date)
  Pruning origin
  URL: /tmp/case/central.git
   * [would prune] origin/marys-feature
  From /tmp/case/central
   - [deleted]         (none)     -> origin/marys-feature
     2cd83fb..53249d9  main       -> origin/main
  On branch marys-feature
  Your branch is based on 'origin/marys-feature', but the upstream is gone.
    (use "git branch --unset-upstream" to fixup)
  
  nothing to commit, working tree clean
  Your configuration specifies to merge with the ref 'refs/heads/marys-feature'
  from the remote, but no such ref was fetched.
  [1]
  $ git remote rename origin upstream; git remote set-url upstream ../central.git; git remote -v; git remote set-head upstream -a
  upstream	../central.git (fetch)
  upstream	../central.git (push)
  upstream/HEAD set to main
  $ git remote add john ../john; git remote update; git branch -r; cat .git/FETCH_HEAD; git remote rm john
  Fetching upstream
  Fetching john
  From ../john
   * [new branch]      main          -> john/main
   * [new branch]      marys-feature -> john/marys-feature
    john/main
    john/marys-feature
    upstream/HEAD -> upstream/main
    upstream/main
  53249d9652752b4285e2188f2f1e85a9e6b17296	not-for-merge	branch 'main' of ../central
  53249d9652752b4285e2188f2f1e85a9e6b17296	not-for-merge	branch 'main' of ../john
  53249d9652752b4285e2188f2f1e85a9e6b17296	not-for-merge	branch 'marys-feature' of ../john
  $ git push --progress -q upstream HEAD:refs/for/main 2>/dev/null; git push --all upstream; git push --follow-tags
  To ../central.git
   * [new branch]      marys-feature -> marys-feature
   ! [rejected]        main -> main (non-fast-forward)
  error: failed to push some refs to '../central.git'
  hint: Updates were rejected because a pushed branch tip is behind its remote
  hint: counterpart. Check out this branch and integrate the remote changes
  hint: (e.g. 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  Everything up-to-date
  $ git config --global push.autoSetupRemote true; git switch -c x; git push; git rev-parse --abbrev-ref @{u}
  Switched to a new branch 'x'
  To ../central.git
   * [new branch]      x -> x
  branch 'x' set up to track 'upstream/x'.
  upstream/x
  $ git pull --ff-only upstream main; git fetch upstream main:main; git log @{u}.. --oneline; git rev-list --left-right --count main...x
  From ../central
   * branch            main       -> FETCH_HEAD
  Already up to date.
  From ../central
     2cd83fb..53249d9  main       -> main
  0	0
  $ cd ..; git clone -b x --single-branch central.git one; git clone --mirror central.git m.git; git clone --depth=1 central.git two; git clone --recursive central.git three; git clone central.git john
  Cloning into 'one'...
  done.
  Cloning into bare repository 'm.git'...
  done.
  Cloning into 'two'...
  warning: --depth is ignored in local clones; use file:// instead.
  done.
  Cloning into 'three'...
  done.
  fatal: destination path 'john' already exists and is not an empty directory.
  [128]
