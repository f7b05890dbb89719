The less usual ways to stage.

  $ git init -q repo && cd repo
  $ for f in a b c; do echo $f > $f; done; git add -u; git add -A . && git commit -qm start
  $ echo more >> a; rm b; echo d > d
  $ git add -n --ignore-removal .
  add 'a'
  add 'd'
  $ git add -n --no-all .
  add 'a'
  add 'd'
  $ git add -nu d
  $ git add -u nope
  fatal: pathspec 'nope' did not match any files
  [128]
  $ git add -A -u
  fatal: options '-A' and '-u' cannot be used together
  [128]
  $ git add --chmod=x a
  fatal: --chmod param 'x' must be either -x or +x
  [128]
  $ git add -v --chmod=+x a d && git ls-files -s
  add 'a'
  add 'd'
  100755 d49c2e721b44b101b9b65c1e2847063a0f0c53b9 0	a
  100644 61780798228d17af2d34fce4cfbdf35556832472 0	b
  100644 f2ad6c76f0115a6ba5b00456a849810e7ec0af20 0	c
  100755 4bcfe98e640c8284511312660fb8709b0afa888e 0	d
  $ git reset -q && git add -N . && git status -s
   M a
  D  b
   A d
  $ git status --porcelain=v2
  1 .M N... 100644 100644 100644 78981922613b2afb6025042ff6bd878ac1994e85 78981922613b2afb6025042ff6bd878ac1994e85 a
  1 D. N... 100644 000000 000000 61780798228d17af2d34fce4cfbdf35556832472 0000000000000000000000000000000000000000 b
  1 .A N... 000000 000000 100644 0000000000000000000000000000000000000000 0000000000000000000000000000000000000000 d
  $ git rm d
  error: the following file has staged content different from both the
  file and the HEAD:
      d
  (use -f to force removal)
  [1]
  $ git rm --cached d
  rm 'd'
  $ git reset --hard && mv c e && git add -N e && git status && git status -s
  HEAD is now at 6dd5d05 start
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	renamed:    c -> e
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	d
  
  no changes added to commit (use "git add" and/or "git commit -a")
   R c -> e
  ?? d
  $ git reset
  Unstaged changes after reset:
  D	c
  $ git add -A && git commit -qm rename && rm e && mkdir e && echo in > e/in && git status -s
   D e
  $ git add -v e && git status -s
  remove 'e'
  add 'e/in'
  D  e
  A  e/in
  $ git reset --hard && ln -s . here && git add here/a
  HEAD is now at 60a4e7c rename
  fatal: pathspec 'here/a' is beyond a symbolic link
  [128]

Ignored paths.

  $ mkdir build && echo 1 > build/kept && git add build && echo build/ > .gitignore && echo '*.log' >> .gitignore
  $ echo 2 > build/kept; echo 1 > build/new; echo 1 > x.log
  $ git add build/kept
  The following paths are ignored by one of your .gitignore files:
  build
  hint: Use -f if you really want to add them.
  hint: Turn this message off by running
  hint: "git config advice.addIgnoredFile false"
  [1]
  $ git add build
  The following paths are ignored by one of your .gitignore files:
  build
  hint: Use -f if you really want to add them.
  hint: Turn this message off by running
  hint: "git config advice.addIgnoredFile false"
  [1]
  $ git add '*.log'
  fatal: pathspec '*.log' did not match any files
  [128]
  $ git add *
  The following paths are ignored by one of your .gitignore files:
  build
  x.log
  hint: Use -f if you really want to add them.
  hint: Turn this message off by running
  hint: "git config advice.addIgnoredFile false"
  [1]
  $ git add -n --ignore-missing y.log
  The following paths are ignored by one of your .gitignore files:
  y.log
  hint: Use -f if you really want to add them.
  hint: Turn this message off by running
  hint: "git config advice.addIgnoredFile false"
  [1]
  $ git add y.log
  fatal: pathspec 'y.log' did not match any files
  [128]
  $ git status -s --ignored
  A  build/kept
  A  here
  ?? .gitignore
  !! build/new
  !! x.log
  $ git status -s --ignored=matching
  A  build/kept
  A  here
  ?? .gitignore
  !! build/new
  !! x.log
  $ git check-ignore build build/ build/new build/kept
  build/new
  $ git check-ignore -v nope/x.log
  .gitignore:2:*.log	nope/x.log
  $ git check-ignore
  fatal: no path specified
  [128]
  $ echo x.log | git check-ignore --stdin -v
  .gitignore:2:*.log	x.log
  $ git commit -qm ignore

Files that git is told not to look at.

  $ git update-index --assume-unchanged a && echo hidden >> a && git status -s a && git ls-files -v
  h a
  H b
  H build/kept
  H d
  H e
  H here
  $ git update-index --no-assume-unchanged a && git status -s a
   M a
  $ git update-index --skip-worktree a && git status -s a && git ls-files -v a
  S a
  $ git add a
  The following paths and/or pathspecs matched paths that exist
  outside of your sparse-checkout definition, so will not be
  updated in the index:
  a
  hint: If you intend to update such entries, try one of the following:
  hint: * Use the --sparse option.
  hint: * Disable or modify the sparsity rules.
  hint: Disable this message with "git config advice.updateSparsePath false"
  [1]
  $ git checkout a
  error: pathspec 'a' did not match any file(s) known to git
  [1]
  $ git reset --hard && cat a
  HEAD is now at 9052916 ignore
  a
  hidden
  $ git update-index --no-skip-worktree a && git status -s a
   M a
  $ git update-index --assume-unchanged nope
  fatal: Unable to mark file nope
  [128]
