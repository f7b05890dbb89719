A file that has taken the place of a tracked folder.

  $ git init -q; mkdir dir; echo a > dir/a; git add .; git commit -qm base
  $ rm -r dir; echo a > dir; git reset
  Unstaged changes after reset:
  M	dir/a
  $ git grep a; git grep -a a
  error: failed to stat 'dir/a': Not a directory
  error: failed to stat 'dir/a': Not a directory
  error: failed to stat 'dir/a': Not a directory
  [1]
  $ git update-index --refresh
  dir/a: needs update
  [1]
  $ git blame dir/a
  fatal: Cannot lstat 'dir/a': Not a directory
  [128]
  $ printf 'y\n' | git checkout -p
  diff --git a/dir/a b/dir/a
  deleted file mode 100644
  index 7898192..0000000
  --- a/dir/a
  +++ /dev/null
  @@ -1 +0,0 @@
  -a
  (1/1) Discard deletion from worktree [y,n,q,a,d,?]? error: unable to write file 'dir/a' mode 100644: Not a directory
  error: 'git apply' failed
  

A merge that is refused deletes the missing files anew.

  $ git reset -q --hard; git switch -qc topic; echo t > t; git add t; git commit -qm t; git switch -q main; git commit -q --allow-empty -m m
  $ echo mine > t; rm dir/a; git merge topic; ls
  error: The following untracked working tree files would be overwritten by merge:
  	t
  Please move or remove them before you merge.
  Aborting
  Merge with strategy ort failed.
  t
  $ echo a > dir; git merge topic; ls
  error: The following untracked working tree files would be overwritten by merge:
  	t
  Please move or remove them before you merge.
  Aborting
  Merge with strategy ort failed.
  t
