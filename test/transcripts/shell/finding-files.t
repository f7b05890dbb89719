Find.

  $ mkdir -p src/lib .git/objects empty; echo a > src/a.c; touch src/lib/B.C notes.md .git/config; seq 1000 > big; ln -s src link; chmod +x big
  $ find | sort; find src/ -mindepth 1 | sort
  .
  ./.git
  ./.git/config
  ./.git/objects
  ./big
  ./empty
  ./link
  ./notes.md
  ./src
  ./src/a.c
  ./src/lib
  ./src/lib/B.C
  src/a.c
  src/lib
  src/lib/B.C
  $ find . -path ./.git -prune -o -type f -print | sort
  ./big
  ./notes.md
  ./src/a.c
  ./src/lib/B.C
  $ find . -type f -not -path './.git/*' \( -iname '*.c' -or -name '*.md' \) | sort
  ./notes.md
  ./src/a.c
  ./src/lib/B.C
  $ find . -empty | sort; find . -type f -size +2; find . -size -2c -type f | sort; find . -type l; find . -type f -perm -u+x
  ./.git/config
  ./.git/objects
  ./empty
  ./notes.md
  ./src/lib/B.C
  ./big
  ./.git/config
  ./notes.md
  ./src/lib/B.C
  ./link
  ./big
  $ find -L link -name '*.c'; find link; find . -regex '.*/[a-z]+\.\(c\|md\)' | sort
  link/a.c
  link
  ./notes.md
  ./src/a.c
  $ find src/lib -depth; find src -name a.c -printf '%f %h %s %y %P %d\n'; find . -name big -print -quit
  src/lib/B.C
  src/lib
  a.c src 2 f a.c 1
  ./big
  $ find src -name '*.c' -exec wc -l {} +; find src -name '*.c' -exec echo '<{}>' \; ; find src -name a.c -exec nosuch {} \;
  1 src/a.c
  <src/a.c>
  find: ‘nosuch’: No such file or directory
  $ touch -d '2001-01-01' notes.md; find . -mtime +30; find . -type f ! -newer notes.md; find . -name big -mmin -60
  ./notes.md
  ./notes.md
  ./big
  $ find src -name '*.C' -delete; find src -type d -empty -delete; find src | sort; find src -maxdepth 0 -delete
  src
  src/a.c
  find: cannot delete ‘src’: Directory not empty
  [1]
  $ touch x.md; find . -name *.md
  find: paths must precede expression: `x.md'
  find: possible unquoted pattern after predicate `-name'?
  [1]
  $ find . -name; find . -nmae x; find . -type x; find . -exec ls; find . -maxdepth x; find . \( -name a; find . -o -name a; find . -name a -o; find . ! 
  find: missing argument to `-name'
  find: unknown predicate `-nmae'
  find: Unknown argument to -type: x
  find: missing argument to `-exec'
  find: Expected a positive decimal integer argument to -maxdepth, but got ‘x’
  find: invalid expression; I was expecting to find a ')' somewhere but did not see one.
  find: invalid expression; you have used a binary operator '-o' with nothing before it.
  find: expected an expression after '-o'
  find: expected an expression after '!'
  [1]
  $ find absent src/a.c
  find: ‘absent’: No such file or directory
  src/a.c
  [1]

Xargs.

  $ printf '"a b" c\\ d\n e\n' | xargs -n1; printf 'a b\0c\0' | xargs -0 -n1 echo got; printf 'a,b' | xargs -d, echo
  a b
  c d
  e
  got a b
  got c
  a b
  $ : | xargs echo empty; : | xargs -r echo never; printf '1 2\n\n3\n' | xargs -L1 -t echo
  empty
  echo 1 2
  1 2
  echo 3
  3
  $ printf '  a b\nc\n' | xargs -I% echo '[%]' %.bak
  [a b] a b.bak
  [c] c.bak
  $ echo "it's" | xargs
  xargs: unmatched single quote; by default quotes are special to xargs unless you use the -0 option
  [1]
  $ echo a | xargs false
  [123]
  $ echo a | xargs nosuch
  xargs: nosuch: No such file or directory
  [127]
  $ echo a | xargs -n0
  xargs: value 0 for -n option should be >= 1
  Try 'xargs --help' for more information.
  [1]
