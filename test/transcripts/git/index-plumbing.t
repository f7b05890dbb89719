Building a commit by hand.

  $ git init -q repo && cd repo
  $ echo one > a && git update-index a
  error: a: cannot add to the index - missing --add option?
  fatal: Unable to process path a
  [128]
  $ git update-index --add a && git write-tree
  b1ea253509c6004817f83cd7659ab4e6c38b2981
  $ git update-index --add --cacheinfo 100644 $(echo two | git hash-object -w --stdin) dir/b
  $ git update-index --add --cacheinfo 100755,$(git hash-object a),c && git ls-files -s
  100644 5626abf0f72e58d7a153368ba57db4c673c0e171 0	a
  100755 5626abf0f72e58d7a153368ba57db4c673c0e171 0	c
  100644 f719efd430d52bcfc8566a43b2eb655688d38871 0	dir/b
  $ git update-index --add --cacheinfo 100644,$(git hash-object a),dir
  error: 'dir' appears as both a file and as a directory
  error: dir: cannot add to the index - missing --add option?
  fatal: git update-index: --cacheinfo cannot add dir
  [128]
  $ git update-index c
  error: c: does not exist and --remove not passed
  fatal: Unable to process path c
  [128]
  $ git update-index --refresh
  c: needs update
  dir/b: needs update
  [1]
  $ git write-tree --prefix=dir/
  7f69515298cbc4e3602e4628aa09916e537cbb2d
  $ git write-tree --prefix=nope/
  fatal: git-write-tree: prefix nope/ not found
  [128]
  $ git read-tree --prefix=copy/ $(git write-tree) && git ls-files -d
  c
  copy/a
  copy/c
  copy/dir/b
  dir/b
  $ git read-tree --prefix=copy $(git write-tree)
  error: Entry 'copy/a' overlaps with 'copy/a'.  Cannot bind.
  [128]
  $ git update-index --verbose --remove c --chmod=+x a --force-remove copy/c
  add 'c'
  add 'a'
  chmod +x 'a'
  remove 'copy/c'
  fatal: git update-index: cannot chmod +x 'copy/c'
  [128]
  $ mkdir e && git update-index --add e
  error: e: is a directory - add files inside instead
  fatal: Unable to process path e
  [128]
  $ git update-index --add --cacheinfo 100644,1111111111111111111111111111111111111111,ghost && git write-tree
  error: invalid object 100644 1111111111111111111111111111111111111111 for 'ghost'
  fatal: git-write-tree: error building trees
  [128]
  $ git rm -q --cached ghost && git commit -qm base && git checkout -q . && git branch side
  $ echo ours > a && echo new > n && git add . && git commit -qm ours
  $ git switch -q side && echo theirs > a && echo theirs > dir/b && git rm -q copy/a && git commit -qam theirs && git switch -q main
  $ git read-tree -m -u main~1 main side && git ls-files -s --abbrev && cat dir/b
  100644 5626abf 1	a
  100644 b19a1e9 2	a
  100644 950b81b 3	a
  100755 5626abf 0	c
  100644 5626abf 1	copy/a
  100644 5626abf 2	copy/a
  100755 5626abf 0	copy/c
  100644 f719efd 0	copy/dir/b
  100644 950b81b 0	dir/b
  100644 3e75765 0	n
  theirs
  $ git read-tree -m HEAD
  fatal: You need to resolve your current index first
  [128]
  $ git read-tree --reset -u HEAD && git status -s
  $ git read-tree side && git status -s
  MM a
  D  copy/a
  MM dir/b
  D  n
  ?? copy/a
  ?? n
  $ git read-tree --empty && git status -s
  D  a
  D  c
  D  copy/a
  D  copy/c
  D  copy/dir/b
  D  dir/b
  D  n
  ?? a
  ?? c
  ?? copy/
  ?? dir/
  ?? n
  $ git read-tree -u HEAD
  fatal: -u is meaningless without -m, --reset, or --prefix
  [128]
  $ git read-tree nope
  fatal: Not a valid object name nope
  [128]
  $ git reset && git read-tree -m -u HEAD side && git status -s
  M  a
  D  copy/a
  M  dir/b
  D  n
