Two people on one branch.

  $ git init -q --bare hub.git && git clone -q hub.git ann 2>/dev/null; git clone -q hub.git bob 2>/dev/null
  $ cd ann && git status && echo a > f && git add f && git commit -qm ann && git push -u origin main
  On branch main
  
  No commits yet
  
  nothing to commit (create/copy files and use "git add" to track)
  To /tmp/case/hub.git
   * [new branch]      main -> main
  branch 'main' set up to track 'origin/main'.
  $ cd ../bob && git status -sb && git fetch && git status && git branch -a && git pull && git log --oneline
  ## No commits yet on main...origin/main [gone]
  From /tmp/case/hub
   * [new branch]      main       -> origin/main
  On branch main
  
  No commits yet
  
  nothing to commit (create/copy files and use "git add" to track)
    remotes/origin/main
  f55be5a ann
  $ echo b >> f && git commit -qam bob && git push; cd ../ann; echo c >> f; git commit -qam "ann again"; git push origin main
  To /tmp/case/hub.git
     f55be5a..51bda1e  main -> main
  To /tmp/case/hub.git
   ! [rejected]        main -> main (fetch first)
  error: failed to push some refs to '/tmp/case/hub.git'
  hint: Updates were rejected because the remote contains work that you do
  hint: not have locally. This is usually caused by another repository pushing
  hint: to the same ref. You may want to first integrate the remote changes
  hint: (e.g., 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  [1]
  $ git pull origin main --rebase
  From /tmp/case/hub
   * branch            main       -> FETCH_HEAD
     f55be5a..51bda1e  main       -> origin/main
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 192a74d... ann again
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 192a74d... ann again
  [1]
  $ git status; git branch -a; git pull; git push; git rebase --abort
  interactive rebase in progress; onto 51bda1e
  Last command done (1 command done):
     pick 192a74d ann again
  No commands remaining.
  You are currently rebasing branch 'main' on '51bda1e'.
    (fix conflicts and then run "git rebase --continue")
    (use "git rebase --skip" to skip this patch)
    (use "git rebase --abort" to check out the original branch)
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both modified:   f
  
  no changes added to commit (use "git add" and/or "git commit -a")
  * (no branch, rebasing main)
    main
    remotes/origin/main
  error: Pulling is not possible because you have unmerged files.
  hint: Fix them up in the work tree, and then use 'git add/rm <file>'
  hint: as appropriate to mark resolution and make a commit.
  fatal: Exiting because of an unresolved conflict.
  fatal: You are not currently on a branch.
  To push the history leading to the current (detached HEAD)
  state now, use
  
      git push origin HEAD:<name-of-remote-branch>
  
  $ git pull --no-rebase; git push; git checkout --theirs f; git commit -am merged; git push
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Automatic merge failed; fix conflicts and then commit the result.
  To /tmp/case/hub.git
   ! [rejected]        main -> main (non-fast-forward)
  error: failed to push some refs to '/tmp/case/hub.git'
  hint: Updates were rejected because the tip of your current branch is behind
  hint: its remote counterpart. Integrate the remote changes (e.g.
  hint: 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  Updated 1 path from the index
  [main 74e75bc] merged
  To /tmp/case/hub.git
     51bda1e..74e75bc  main -> main
  $ cd ../bob; echo new > g; git add g; echo dirty >> f; git pull --rebase --autostash; git status -s
  From /tmp/case/hub
     51bda1e..74e75bc  main       -> origin/main
  Updating 51bda1e..74e75bc
  Created autostash: a804def
  Fast-forward
  Applied autostash.
   M f
  A  g
  $ git stash -q; cd ../ann; echo z > z; git add z; git commit -qm z; git push -q; cd ../bob; echo mine > z; git pull
  From /tmp/case/hub
     74e75bc..87f1173  main       -> origin/main
  Updating 74e75bc..87f1173
  error: The following untracked working tree files would be overwritten by merge:
  	z
  Please move or remove them before you merge.
  Aborting
  [1]
  $ rm z; git pull --ff-only; git stash pop; git commit -qam wip; git reset --hard @{u}; git reflog -4
  Updating 74e75bc..87f1173
  Fast-forward
   z | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 z
  On branch main
  Your branch is up to date with 'origin/main'.
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   g
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   f
  
  Dropped refs/stash@{0} (acd5e3d95e457ebf68f96f49a6b2346c102207da)
  HEAD is now at 87f1173 z
  87f1173 HEAD@{0}: reset: moving to @{u}
  cdf82ae HEAD@{1}: commit: wip
  87f1173 HEAD@{2}: pull --ff-only: Fast-forward
  74e75bc HEAD@{3}: reset: moving to HEAD
  $ git config pull.rebase merges; git switch -qc t; echo t > t; git add t; git commit -qm t; git switch -q main; git merge -q --no-ff t; git -C ../ann commit -q --allow-empty -m e; git -C ../ann push -q; git pull; git log --oneline --graph -5
  From /tmp/case/hub
     87f1173..2dd3b14  main       -> origin/main
  Successfully rebased and updated refs/heads/main.
  *   94b7430 Merge branch 't'
  |\  
  | * 2447d91 t
  |/  
  * 2dd3b14 e
  * 87f1173 z
  *   74e75bc merged
  |\  
  $ git push --all origin; git -C ../ann pull --all; git -C ../ann switch t; git push origin :t; git -C ../ann pull; git -C ../ann pull -p
  To /tmp/case/hub.git
     2dd3b14..94b7430  main -> main
   * [new branch]      t -> t
  From /tmp/case/hub
     2dd3b14..94b7430  main       -> origin/main
   * [new branch]      t          -> origin/t
  Updating 2dd3b14..94b7430
  Fast-forward
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  branch 't' set up to track 'origin/t'.
  Switched to a new branch 't'
  To /tmp/case/hub.git
   - [deleted]         t
  Your configuration specifies to merge with the ref 'refs/heads/t'
  from the remote, but no such ref was fetched.
  From /tmp/case/hub
   - [deleted]         (none)     -> origin/t
  Your configuration specifies to merge with the ref 'refs/heads/t'
  from the remote, but no such ref was fetched.
  [1]
  $ git config fetch.prune true; git push -q origin main:old; git -C ../hub.git branch -d old; git fetch; git -C ../hub.git log --oneline -2; git -C ../hub.git branch -v; git -C ../hub.git pull
  Deleted branch old (was 94b7430).
  From /tmp/case/hub
   - [deleted]         (none)     -> origin/old
  94b7430 Merge branch 't'
  2dd3b14 e
  * main 94b7430 Merge branch 't'
  fatal: this operation must be run in a work tree
  [128]
  $ git tag v1; git push --follow-tags; git tag -am two v2; git push --follow-tags; git -C ../ann fetch --no-tags; git -C ../ann fetch; git -C ../ann tag
  Everything up-to-date
  To /tmp/case/hub.git
   * [new tag]         v2 -> v2
  From /tmp/case/hub
   * [new tag]         v2         -> v2
  v2
  $ mkdir sub; cd sub; git remote add rel ../ann; git fetch rel; git push rel main:from-bob; git -C ../../ann branch
  From ../ann
   * [new branch]      main       -> rel/main
   * [new branch]      t          -> rel/t
  To ../ann
   * [new branch]      main -> from-bob
    from-bob
    main
  * t
