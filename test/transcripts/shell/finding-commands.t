How commands are found, and what tutorials do with the shell around git.

  $ hash -r; type cat; cat /dev/null; cat /dev/null; ls; sort /dev/null; hash; type cat; type -p cat; command -v cat; PATH=$PATH; hash; hash nope
  cat is /usr/bin/cat
  hits	command
     1	/usr/bin/ls
     2	/usr/bin/cat
     1	/usr/bin/sort
  cat is hashed (/usr/bin/cat)
  /usr/bin/cat
  /usr/bin/cat
  hash: hash table empty
  bash: hash: nope: not found
  [1]
  $ echo x > locked
  $ mkdir -p ~/bin; printf '#!/usr/bin/env sh\necho mine "$@"\n' > ~/bin/ls; chmod +x ~/bin/ls; (export PATH="$HOME/bin:$PATH"; ls -l; which ls; \ls; env ls; command -p ls)
  mine -l
  /tmp/case-home/bin/ls
  mine
  mine
  locked
  $ printf '#!/bin/sh -e\nfalse\necho no\n' > e; chmod +x e; ./e; printf '#!/bin/cat\nself\n' > c; chmod +x c; ./c; printf '#!/bin/bash\r\necho\r\n' > w; chmod +x w; ./w
  #!/bin/cat
  self
  bash: ./w: cannot execute: required file not found
  [127]
  $ touch ~/bin/plain; (PATH=~/bin:$PATH; plain; echo $?); ./locked/x; bash .; source .; source
  bash: /tmp/case-home/bin/plain: Permission denied
  126
  bash: ./locked/x: Not a directory
  .: .: Is a directory
  bash: source: .: is a directory
  bash: source: filename argument required
  source: usage: source filename [arguments]
  [2]
  $ echo 'export GREETING="hi there"' >> ~/.bashrc; echo "alias gs='git status -s'" >> ~/.bashrc; source ~/.bashrc; echo $GREETING; alias gs
  hi there
  alias gs='git status -s'
  $ git init -q r && cd r && for i in $(seq 1 3); do echo "line $i" >> f.txt; git add .; git commit -qm "Commit $i"; done; git log --format=%s | while read -r s; do echo "* $s"; done
  * Commit 3
  * Commit 2
  * Commit 1
  $ if git diff --quiet && [ -z "$(git status --porcelain)" ]; then echo clean; fi; b=$(git rev-parse --abbrev-ref HEAD); echo "${b^^}"
  clean
  MAIN
  $ git commit -q --allow-empty -F - <<END
  > Subject $b
  > 
  > Body
  > END
  $ git log -1 --format=%B; git commit -q --allow-empty -F <(echo from fd); git log -1 --format=%s; echo piped | git commit -q --allow-empty -F /dev/stdin; git log -1 --format=%s
  Subject main
  
  Body
  
  from fd
  piped
  $ git commit -q --allow-empty -m "$(printf 'a\n\nb')" -m $'c\nd'; git cat-file -p HEAD | tail -n +5; GIT_AUTHOR_NAME='A B' git commit -q --allow-empty -m x; git log -1 --format=%an
  
  a
  
  b
  
  c
  d
  A B
  $ git config alias.hi '!f() { echo "hi $1"; nope; }; f'; git hi there
  hi there
  f() { echo "hi $1"; nope; }; f: 1: nope: not found
  [127]
  $ printf '#!/bin/sh\nif ! grep -qE "^[A-Z]" "$1"; then\n  echo "Capital, please" >&2\n  exit 1\nfi\n' > .git/hooks/commit-msg; chmod +x .git/hooks/commit-msg; git commit --allow-empty -m lower
  Capital, please
  [1]
  $ diff <(git show HEAD~6:f.txt) <(git show HEAD:f.txt); cd ..
  2a3
  \x3e line 3 (esc)
  $ echo "a b" | tee >(tr a-z A-Z > up) > /dev/null; sleep 0.1; cat up; wc -l < up; paste <(seq 2) <(seq 3 4)
  A B
  1
  1	3
  2	4
  $ printf '%s\n' {a..c}{1..2} | tr '\n' ' '; printf '=%.0s' {1..10}; echo; printf '%-6s%6s\n' é ü; printf '\e[1m%s\033[0m\n' b; printf '%05.1f|%5s|%-5d|% d\n' 2.55 ab -3 4
  a1 a2 b1 b2 c1 c2 ==========
  é        ü
  \x1b[1mb\x1b[0m (esc)
  002.5|   ab|-3   | 4
  $ echo -e "a\nb" "\u2713" '\x' '\q'; echo 'a\nb'; echo "a	b" | cat -A; echo -en; echo -nx
  a
  b ✓ \x \q
  a\nb
  a^Ib$
  -nx
  $ i=5; echo $((i--)) $((--i)) $((i<<=2)) $((i%=5)) $((i>1?i:0)) $((16#ff)) $((9223372036854775807+1)) $((i==2&&i!=3)); a=(1 2); ((a[1]*=5, b=a[1])); echo $b
  5 3 12 2 2 255 -9223372036854775808 1
  10
  $ declare -p nope; declare -f nope; declare -z; local; readonly R=1; R=2 true; echo $?; unset R; declare -a A=1; declare -A A
  bash: declare: nope: not found
  bash: declare: -z: invalid option
  declare: usage: declare [-aAfFgiIlnrtux] [name[=value] ...] or declare -p [-aAfFilnrtux] [name ...]
  bash: local: can only be used in a function
  bash: R: readonly variable
  0
  bash: unset: R: cannot unset: readonly variable
  bash: declare: A: cannot convert indexed to associative array
  [1]
  $ x=1; x[2]=3; declare -p x; unset x[0]; echo "${x-unset}" "${x[@]}"; y=(a b); y=c; echo ${y[@]}; echo ${y[-5]}
  declare -a x=([0]="1" [2]="3")
  unset 3
  c b
  bash: y: bad array subscript
  
  $ read -r a b < /dev/null; echo $? "[$a]"; read 1x <<< a; read -z; printf 'ab' | { read -n1 c; read -N5 d; echo $? $c $d; }; read -t 1 t <<< in; echo $t
  1 []
  bash: read: `1x': not a valid identifier
  bash: read: -z: invalid option
  read: usage: read [-ers] [-a array] [-d delim] [-i text] [-n nchars] [-N nchars] [-p prompt] [-t timeout] [-u fd] [name ...]
  1 a b
  in
  $ sh -c 'echo $0 $#; echo -e a; echo -n b; type cd; x=$((1+1)); [ $x = 2 ] && echo two'; sh -xc 'a="1 2"; echo $a'; sh -ec 'false; echo no'
  sh 0
  -e a
  bcd is a shell builtin
  two
  + a=1 2
  + echo 1 2
  1 2
  [1]
  $ bash -c 'f() { echo $((1/0)); echo no; }; f; echo same
  > echo next'; bash -c 'readonly a=1; a=2
  > echo next'; bash -uc 'echo $1'; bash -o pipefail -c 'false | true'; env -i bash -v -c 'echo v'
  bash: 1/0: division by 0 (error token is "0")
  next
  bash: a: readonly variable
  next
  bash: $1: unbound variable
  echo v
  v
  $ for f in a.txt 'b c.txt'; do touch "$f"; done; for f in *.txt; do mv -- "$f" "${f%.txt}.md"; done; ls *.md; echo x > *.md; cat < *.no; ls -d .[!.]* */ 2>&1
  a.md
  b c.md
  bash: *.md: ambiguous redirect
  bash: *.no: No such file or directory
  ls: cannot access '.[!.]*': No such file or directory
  r/
  [2]
  $ until [ "$n" = xxx ]; do n+=x; done; echo $n; while read a; do while read b; do echo $a$b; done <<< z; done <<< $'1\n2'; for i in 1 2; do (break); echo $i; done 2>/dev/null
  xxx
  1z
  2z
  1
  2
  $ case "" in "") echo empty;; esac; p='a*'; case abc in "$p") echo no;; $p) echo yes;; esac; case x in (x|y) echo paren; esac; case '*' in \*) echo star;; esac; case a in [[]) ;; esac
  empty
  yes
  paren
  star
