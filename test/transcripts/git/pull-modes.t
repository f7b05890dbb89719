What pull does, by flag and by setting.

  $ c() { git commit -q --allow-empty -m "$1"; }; git init -q --bare k.git; git clone -q k.git q; cd q; c a; git push -q origin main main:n; cd ..; git clone -q k.git p; cd q; echo 1 > f; git add f; c q1; git push -q; cd ../p
  warning: You appear to have cloned an empty repository.
  $ git pull -v; git reflog -1; git pull --rebase; c p1; git pull --rebase
  From /tmp/case/k
     62c6c55..9ef94cd  main       -> origin/main
   = [up to date]      n          -> origin/n
  Updating 62c6c55..9ef94cd
  Fast-forward
   f | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 f
  9ef94cd HEAD@{0}: pull -v: Fast-forward
  Already up to date.
  Current branch main is up to date.
  $ git pull origin main n; git pull --rebase origin main n; git pull ../k.git
  From /tmp/case/k
   * branch            main       -> FETCH_HEAD
   * branch            n          -> FETCH_HEAD
  Already up to date.
  From /tmp/case/k
   * branch            main       -> FETCH_HEAD
   * branch            n          -> FETCH_HEAD
  fatal: Cannot rebase onto multiple branches.
  From ../k
   * branch            HEAD       -> FETCH_HEAD
  Already up to date.
  $ git remote add o2 ../k.git; git pull o2
  From ../k
   * [new branch]      main       -> o2/main
   * [new branch]      n          -> o2/n
  You asked to pull from the remote 'o2', but did not specify
  a branch. Because this is not the default configured remote
  for your current branch, you must specify a branch on the command line.
  [1]
  $ git config branch.main.merge refs/heads/gone; git pull; git config branch.main.merge refs/heads/main; git pull --rebase=foo; git pull nope
  Your configuration specifies to merge with the ref 'refs/heads/gone'
  from the remote, but no such ref was fetched.
  error: invalid value for '--rebase': 'foo'
  fatal: 'nope' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  [1]
  $ echo 2 > g; git add g; git pull -r; echo 3 >> f; git pull -r; git reset -q --hard
  error: cannot pull with rebase: Your index contains uncommitted changes.
  error: please commit or stash them.
  error: cannot pull with rebase: You have unstaged changes.
  error: additionally, your index contains uncommitted changes.
  error: please commit or stash them.
  $ cd ../q; c q2; git push -q; cd ../p; git pull -r origin main; git reflog -3
  From /tmp/case/k
   * branch            main       -> FETCH_HEAD
     9ef94cd..a8a7d02  main       -> origin/main
  Successfully rebased and updated refs/heads/main.
  ee0af67 HEAD@{0}: pull -r origin main (finish): returning to refs/heads/main
  ee0af67 HEAD@{1}: pull -r origin main (pick): p1
  a8a7d02 HEAD@{2}: pull -r origin main (start): checkout a8a7d022aaf17f9e641ee1895f6b4b8be6132624
  $ git reset -q --hard HEAD~2; git pull -r; git reflog -1
  Updating 9ef94cd..a8a7d02
  Fast-forward
  a8a7d02 HEAD@{0}: pull -r: Fast-forward
  $ git reset -q --hard HEAD~; c p2; git pull --no-ff --no-commit; git pull; git merge --abort
  Automatic merge went well; stopped before committing as requested
  error: You have not concluded your merge (MERGE_HEAD exists).
  hint: Please, commit your changes before merging.
  fatal: Exiting because of unfinished merge.
  $ git pull --ff; git reflog -1; git log -1 --format=%s
  Merge made by the 'ort' strategy.
  de71e68 HEAD@{0}: pull --ff: Merge made by the 'ort' strategy.
  Merge branch 'main' of /tmp/case/k
  $ git reset -q --hard HEAD~2; git pull origin main:main; git reflog -1
  From /tmp/case/k
     9ef94cd..a8a7d02  main       -> main
  warning: fetch updated the current branch head.
  fast-forwarding your working tree from
  commit 9ef94cd1a493a233a1c8f1b06ff5a2e8c475ba4b.
  Already up to date.
  a8a7d02 HEAD@{0}: pull origin main:main: fast-forward
  $ git reset -q --hard HEAD~; c p3; git -c pull.ff=only pull -r
  Successfully rebased and updated refs/heads/main.
  $ git reset -q --hard ORIG_HEAD; git -c pull.rebase=true pull --ff-only; git -c pull.ff=only -c pull.rebase=true pull; git pull --no-rebase --squash; git reset -q --hard
  fatal: Not possible to fast-forward, aborting.
  fatal: Not possible to fast-forward, aborting.
  Squash commit -- not updating HEAD
  Automatic merge went well; stopped before committing as requested
  $ git switch -qc nb; git pull origin; git pull . main; git pull --no-rebase --no-edit origin main; git log -1 --format=%s
  You asked to pull from the remote 'origin', but did not specify
  a branch. Because this is not the default configured remote
  for your current branch, you must specify a branch on the command line.
  From .
   * branch            main       -> FETCH_HEAD
  Already up to date.
  From /tmp/case/k
   * branch            main       -> FETCH_HEAD
  Merge made by the 'ort' strategy.
  Merge branch 'main' of /tmp/case/k into nb

A rewritten upstream: only your own commits are replayed.

  $ git switch -q main; git reset -q --hard origin/main; echo mine > m; git add m; c mine; cd ../q; echo x > x; git add x; git commit -q --amend -m q2b; git push -qf; cd ../p
  $ git pull --rebase; git log --oneline
  From /tmp/case/k
   + a8a7d02...1d84cda main       -> origin/main  (forced update)
  Successfully rebased and updated refs/heads/main.
  10bcb49 mine
  1d84cda q2b
  9ef94cd q1
  62c6c55 a

Into an empty or an unrelated repository.

  $ cd ..; git init -q u; cd u; echo 5 > f; git pull ../k.git main; git add f; git pull -r ../k.git main
  From ../k
   * branch            main       -> FETCH_HEAD
  error: The following untracked working tree files would be overwritten by merge:
  	f
  Please move or remove them before you merge.
  Aborting
  fatal: Updating an unborn branch with changes added to the index.
  [128]
  $ c u; git pull --no-rebase ../k.git main; git pull --no-rebase --allow-unrelated-histories -X theirs ../k.git main; cat f
  From ../k
   * branch            main       -> FETCH_HEAD
  fatal: refusing to merge unrelated histories
  From ../k
   * branch            main       -> FETCH_HEAD
  Auto-merging f
  Merge made by the 'ort' strategy.
   f | 2 +-
   x | 1 +
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 x
  1
  $ cd ..; git init -q v; cd v; git remote add origin ../k.git; git pull --set-upstream origin main; git reflog; git status -sb; ls
  From ../k
   * branch            main       -> FETCH_HEAD
   * [new branch]      main       -> origin/main
  1d84cda HEAD@{0}: initial pull
  ## main...origin/main
  f
  x
