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
