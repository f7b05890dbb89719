Where it looks.

  $ git init -q repo && cd repo && mkdir -p src/deep
  $ printf '# adds\ndef add(a, b):\n    total = a + b\n\n    return total\n\n\ndef show(a):\n    print(a)\n    print(total)\n' > src/calc.py; echo 'Total: TODO' > README; echo total > src/deep/x; printf 'total\0' > bin; git add . && git commit -qm First
  $ echo 'total again' >> README; echo total > new
  $ git grep total; git grep --cached -il total; git grep --untracked -l total; git grep -I -c total HEAD; git grep -L total
  README:total again
  Binary file bin matches
  src/calc.py:    total = a + b
  src/calc.py:    return total
  src/calc.py:    print(total)
  src/deep/x:total
  README
  bin
  src/calc.py
  src/deep/x
  README
  bin
  new
  src/calc.py
  src/deep/x
  HEAD:src/calc.py:3
  HEAD:src/deep/x:1
  [1]
  $ (cd src; git grep -l total; git grep --full-name -l total; git grep -l total ..; git grep -l total HEAD -- deep; git grep -l --max-depth 0 total)
  calc.py
  deep/x
  src/calc.py
  src/deep/x
  ../README
  ../bin
  calc.py
  deep/x
  HEAD:deep/x
  calc.py
  $ git grep -l total -- ':!src'; git grep -l --max-depth 0 total; git grep -l --max-depth=0 total src; git grep total HEAD:src/deep; git grep total HEAD:src/deep/x; git grep -l total $(git rev-list --all) src
  README
  bin
  README
  bin
  src/calc.py
  HEAD:src/deep:x:total
  HEAD:src/deep/x:total
  ebd68b6c04b1289a4d7e2630e4913f17a8a08b30:src/calc.py
  ebd68b6c04b1289a4d7e2630e4913f17a8a08b30:src/deep/x

What it shows.

  $ git grep -n -W return; git grep -np 'print(t'; git grep -p -B1 -A1 'print(a'; git grep -h -A1 -e TODO -e def; git grep --heading --break -n -i total -- README src
  src/calc.py-1-# adds
  src/calc.py=2=def add(a, b):
  src/calc.py-3-    total = a + b
  src/calc.py-4-
  src/calc.py:5:    return total
  src/calc.py=8=def show(a):
  src/calc.py:10:    print(total)
  src/calc.py=def show(a):
  src/calc.py:    print(a)
  src/calc.py-    print(total)
  Total: TODO
  total again
  --
  def add(a, b):
      total = a + b
  --
  def show(a):
      print(a)
  README
  1:Total: TODO
  2:total again
  
  src/calc.py
  3:    total = a + b
  5:    return total
  10:    print(total)
  
  src/deep/x
  1:total
  $ git grep -on --column 'a[d,]'; git grep -m1 total src; git grep -vc total src; git grep -q total; git grep -z -n TODO | cat -v; git -c grep.lineNumber=true grep TODO
  src/calc.py:1:3:ad
  src/calc.py:2:5:ad
  src/calc.py:2:11:a,
  src/calc.py:    total = a + b
  src/deep/x:total
  src/calc.py:7
  README^@1^@Total: TODO
  README:1:Total: TODO
  $ git grep --color -n -A1 TODO | cat -v
  ^[[35mREADME^[[m^[[36m:^[[m^[[32m1^[[m^[[36m:^[[mTotal: ^[[1;31mTODO^[[m
  ^[[35mREADME^[[m^[[36m-^[[m^[[32m2^[[m^[[36m-^[[mtotal again
  $ git grep -e total --and --not -e print src; git grep -e a --and \( -e def -e print \); git grep --all-match -l -e total -e def; git grep -F 'a + b'; git grep -P '\w+\(t'
  src/calc.py:    total = a + b
  src/calc.py:    return total
  src/deep/x:total
  src/calc.py:def add(a, b):
  src/calc.py:def show(a):
  src/calc.py:    print(a)
  src/calc.py:    print(total)
  src/calc.py
  src/calc.py:    total = a + b
  src/calc.py:    print(total)

Mistakes.

  $ git grep; git grep '['; git grep total nope; git grep total nope --; git grep total -n; git grep -e a --and; git grep --cached a HEAD; git grep -A x a
  fatal: no pattern given
  fatal: command line, '[': Invalid regular expression
  fatal: ambiguous argument 'nope': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  fatal: unable to resolve revision: nope
  fatal: option '-n' must come before non-option arguments
  fatal: --and not followed by pattern expression
  fatal: both --cached and trees are given
  error: switch `A' expects a numerical value
  [129]
