Choosing and showing lines.

  $ printf 'one fish\ntwo fish\nred\nblue\nold\nnew\nFish dish\nend' > poem; mkdir -p src/deep; echo 'fish()' > src/a.c; echo '# fish' > src/deep/b.py; printf 'fish\0\n' > bin
  $ grep -C1 -n -e two -e dish poem; grep -A0 -e one -e red poem; grep -1 end poem; grep -m1 -A1 fish poem
  1-one fish
  2:two fish
  3-red
  --
  6-new
  7:Fish dish
  8-end
  one fish
  --
  red
  Fish dish
  end
  one fish
  two fish
  $ grep -c fish poem src/a.c src; grep -vc fish poem; grep -x red poem; grep -ob fish poem; grep -iow 'f[a-z]*' poem
  poem:2
  src/a.c:1
  grep: src: Is a directory
  src:0
  6
  red
  4:fish
  13:fish
  fish
  fish
  Fish
  $ grep -r fish src | sort; grep -rh --include='*.py' fish .; grep -rl --exclude-dir=deep --exclude=bin fish | sort; grep -r fish src/a.c
  src/a.c:fish()
  src/deep/b.py:# fish
  # fish
  poem
  src/a.c
  fish()
  $ grep fish bin; grep -c fish bin; grep -I fish bin; grep -a fish bin | cat -v
  grep: bin: binary file matches
  1
  fish^@
  $ echo fish | grep -H fish; echo fish | grep --label=in fish - src/a.c; grep -lZ fish poem | cat -v; echo; grep -s fish absent
  (standard input):fish
  in:fish
  src/a.c:fish()
  poem^@
  [2]
  $ printf 'red\nold\n' > wanted; grep -f wanted poem; grep -Fxvf wanted poem; grep -f absent poem
  red
  old
  one fish
  two fish
  blue
  new
  Fish dish
  end
  grep: absent: No such file or directory
  [2]
  $ grep --color=always -n -A1 'fi\|sh' poem src/a.c | cat -v
  ^[[35m^[[Kpoem^[[m^[[K^[[36m^[[K:^[[m^[[K^[[32m^[[K1^[[m^[[K^[[36m^[[K:^[[m^[[Kone ^[[01;31m^[[Kfi^[[m^[[K^[[01;31m^[[Ksh^[[m^[[K
  ^[[35m^[[Kpoem^[[m^[[K^[[36m^[[K:^[[m^[[K^[[32m^[[K2^[[m^[[K^[[36m^[[K:^[[m^[[Ktwo ^[[01;31m^[[Kfi^[[m^[[K^[[01;31m^[[Ksh^[[m^[[K
  ^[[35m^[[Kpoem^[[m^[[K^[[36m^[[K-^[[m^[[K^[[32m^[[K3^[[m^[[K^[[36m^[[K-^[[m^[[Kred
  ^[[36m^[[K--^[[m^[[K
  ^[[35m^[[Kpoem^[[m^[[K^[[36m^[[K:^[[m^[[K^[[32m^[[K7^[[m^[[K^[[36m^[[K:^[[m^[[KFi^[[01;31m^[[Ksh^[[m^[[K di^[[01;31m^[[Ksh^[[m^[[K
  ^[[35m^[[Kpoem^[[m^[[K^[[36m^[[K-^[[m^[[K^[[32m^[[K8^[[m^[[K^[[36m^[[K-^[[m^[[Kend
  ^[[36m^[[K--^[[m^[[K
  ^[[35m^[[Ksrc/a.c^[[m^[[K^[[36m^[[K:^[[m^[[K^[[32m^[[K1^[[m^[[K^[[36m^[[K:^[[m^[[K^[[01;31m^[[Kfi^[[m^[[K^[[01;31m^[[Ksh^[[m^[[K()
  $ grep -L zzz poem; echo $?; grep -L fish poem; echo $?
  poem
  1
  0

Syntaxes.

  $ echo 'a+b (c) {2} a|b *x ^ $' > ops; grep -o 'a+b\|(c)\|{2}\|a|b' ops; grep -o '*x' ops; grep -Eo '\(c\)|\{2\}' ops; grep -o ' ^ \$' ops
  a+b
  (c)
  {2}
  a|b
  *x
  (c)
  {2}
   ^ $
  $ echo 'abcd aa ab-c' | grep -Eo 'a|ab|abc'; echo 'hello little' | grep -o '\(.\)\1'; echo 'cat concat' | grep -o '\<c[a-z]*\>'
  abc
  a
  a
  ab
  ll
  tt
  cat
  concat
  $ echo 'v1.22 id=77' | grep -Po 'id=\K\d+'; echo 'v1.22' | grep -Po '(?<=v)\d\.\d+?'; echo 'a]b-c' | grep -o '[]-]'; echo 'Tab	9' | grep -o '[[:upper:][:digit:]]'
  77
  1.2
  ]
  -
  T
  9
  $ grep '\(' poem; grep 'a\)' poem; grep -E '(a' poem; grep '[a' poem; grep 'a\{1' poem; grep 'a\{2,1\}' poem; grep '\1' poem; grep 'a\' poem
  grep: Unmatched ( or \(
  grep: Unmatched ) or \)
  grep: Unmatched ( or \(
  grep: Unmatched [, [^, [:, [., or [=
  grep: Unmatched \{
  grep: Invalid content of \{\}
  grep: Invalid back reference
  grep: Trailing backslash
  [2]
  $ grep '[z-a]' poem; grep '[[:word:]]' poem; grep '[:digit:]' poem; grep -E '*red' poem; grep -E 'a{' poem; grep -E 'a)' poem
  grep: Invalid range end
  grep: Invalid character class name
  grep: character class syntax is [[:space:]], not [:space:]
  grep: warning: * at start of expression
  red
  [1]
  $ grep -A x fish poem; grep -k fish poem; grep --nope; grep -e; grep -EF a poem
  grep: x: invalid context length argument
  grep: invalid option -- 'k'
  Usage: grep [OPTION]... PATTERNS [FILE]...
  Try 'grep --help' for more information.
  grep: unrecognized option '--nope'
  Usage: grep [OPTION]... PATTERNS [FILE]...
  Try 'grep --help' for more information.
  grep: option requires an argument -- 'e'
  Usage: grep [OPTION]... PATTERNS [FILE]...
  Try 'grep --help' for more information.
  grep: conflicting matchers specified
  [2]
  $ yes | grep y | head -1; yes | grep -m2 y; yes | grep -q y
  y
  y
  y
