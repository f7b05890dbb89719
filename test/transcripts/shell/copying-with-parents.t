cp --parents keeps each file in its folders.

  $ mkdir -p a/b t; touch a/b/f x; chmod 700 a/b
  $ cp -v --parents a/b/f x t
  a -> t/a
  a/b -> t/a/b
  'a/b/f' -> 't/a/b/f'
  'x' -> 't/x'
  $ stat -c %a t/a/b
  700
  $ mkdir u; echo ./a/b/f x | xargs cp --parents -t u/; find u | sort
  u
  u/a
  u/a/b
  u/a/b/f
  u/x
  $ mkdir v; cp -rv --parents a/b/ v
  a -> v/a
  'a/b/' -> 'v/a/b'
  'a/b/f' -> 'v/a/b/f'
  $ cp --parents $PWD/x v; find v/tmp
  v/tmp
  v/tmp/case
  v/tmp/case/x
  $ cp --parents x y
  cp: with --parents, the destination must be a directory
  Try 'cp --help' for more information.
  [1]
  $ cp --parents -T x t
  cp: with --parents, the destination must be a directory
  Try 'cp --help' for more information.
  [1]
  $ cp --parents a/missing missing/f t
  cp: cannot stat 'a/missing': No such file or directory
  cp: failed to get attributes of 'missing': No such file or directory
  [1]
  $ cp --parents -t nowhere x
  cp: target directory 'nowhere': No such file or directory
  [1]
