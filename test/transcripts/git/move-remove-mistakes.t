Moves and removals that git refuses.

  $ git init -q repo && cd repo
  $ mkdir d e u && for f in a b d/x d/y e/x u/z; do echo $f > $f; done; git add a b d e
  $ git rm a b
  error: the following files have changes staged in the index:
      a
      b
  (use --cached to keep the file, or -f to force removal)
  [1]
  $ git rm
  fatal: No pathspec was given. Which files should I remove?
  [128]
  $ git rm --ignore-unmatch nope
  $ git commit -qm start
  $ git rm a nope
  fatal: pathspec 'nope' did not match any files
  [128]
  $ git rm 'd/*' -n
  rm 'd/x'
  rm 'd/y'
  $ git rm d/
  fatal: not removing 'd/' recursively without -r
  [128]
  $ git rm .
  fatal: not removing '.' recursively without -r
  [128]
  $ git rm u/z
  fatal: pathspec 'u/z' did not match any files
  [128]
  $ git mv a b c
  fatal: destination 'c' is not a directory
  [128]
  $ git mv a a
  fatal: can not move directory into itself, source=a, destination=a
  [128]
  $ git mv d d/in
  fatal: can not move directory into itself, source=d, destination=d/in
  [128]
  $ git mv d a
  fatal: cannot move directory over file, source=d, destination=a
  [128]
  $ git mv u v
  fatal: source directory is empty, source=u, destination=v
  [128]
  $ git mv d/x e/x .
  fatal: multiple sources for the same target, source=e/x, destination=x
  [128]
  $ git mv a nope/
  fatal: destination directory does not exist, source=a, destination=nope/
  [128]
  $ git mv -n d new
  Checking rename of 'd' to 'new'
  Checking rename of 'd/x' to 'new/x'
  Checking rename of 'd/y' to 'new/y'
  Renaming d to new
  Renaming d/x to new/x
  Renaming d/y to new/y
  $ git mv -k nope a e
  $ git mv -fv b e/x
  warning: overwriting 'e/x'
  Renaming b to e/x
  $ git mv d/ e/ && git status -s
  D  b
  R  a -> e/a
  R  d/x -> e/d/x
  R  d/y -> e/d/y
  M  e/x
  ?? u/
  $ git mv e/ f/ && git status -s
  D  e/x
  R  a -> f/a
  R  d/x -> f/d/x
  R  d/y -> f/d/y
  R  b -> f/x
  ?? u/
  $ rm f/d/x && git mv f g
  fatal: bad source, source=f/d/x, destination=g/d/x
  [128]
  $ git rm f/d/x
  rm 'f/d/x'
  $ git mv f/a ../out
  fatal: '../out' is outside repository at '/tmp/case/repo'
  [128]
  $ git mv . up
  fatal: bad source, source=, destination=up
  [128]
  $ git reset --hard && ls -R
  HEAD is now at 77cf877 start
  .:
  a
  b
  d
  e
  u
  
  ./d:
  x
  y
  
  ./e:
  x
  
  ./u:
  z
  $ git reset --soft --hard nope --
  fatal: Failed to resolve 'nope' as a valid revision.
  [128]
  $ git reset 'HEAD^{tree}'
  error: object 681dbda3ac7bf99d64f7a6d8e8a56c4fee45af7b is a tree, not a commit
  fatal: Could not parse object 'HEAD^{tree}'.
  [128]
  $ git reset HEAD nope
  $ git reset -- nope
  $ git reset --mixed a
  warning: --mixed with paths is deprecated; use 'git reset -- <paths>' instead.
  $ rm a && git reset a
  fatal: ambiguous argument 'a': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git reset -N HEAD~0 && git reset --keep && git reset -q --hard a
  Unstaged changes after reset:
  D	a
  fatal: ambiguous argument 'a': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
