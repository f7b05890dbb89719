Builtins, with their mistakes.

  $ echo -n a; echo -e 'b\tc\0101\x42\c' d; echo -E 'e\n' -n; echo -- -x; echo -ne 'f\n'; echo -
  ab	cABe\n -n
  -- -x
  f
  -
  $ printf '%5s|%-5s|%.2s|%05d|%+d|%x|%#o|%5.2f|%e|%g|%c|%%|%*d|%b\n' a b cde 42 7 255 8 3.14159 1234.5 0.00001 xyz 4 2 'a\tb'
      a|b    |cd|00042|+7|ff|010| 3.14|1.234500e+03|1e-05|x|%|   2|a	b
  $ printf '%s-%s\n' 1 2 3; printf '%d\n' 0x10 010 "'A" abc 1.5 ''; printf '%.0f %.0f %.1f\n' 0.5 1.5 0.25
  1-2
  3-
  16
  8
  65
  bash: printf: abc: invalid number
  0
  bash: printf: 1.5: invalid number
  1
  0
  0 2 0.2
  $ printf
  printf: usage: printf [-v var] format [arguments]
  [2]
  $ printf '%z\n'
  bash: printf: `\': invalid format character
  [1]
  $ printf '-x\n'; printf -- '-x\n'; printf -v v '%03d' 7; echo $v; printf '%(%F %T)T\n' 86400; printf '100%'
  bash: printf: -x: invalid option
  printf: usage: printf [-v var] format [arguments]
  -x
  007
  1970-01-02 00:00:00
  bash: printf: `%': missing format character
  100 (no-eol)
  [1]
  $ read a b <<< '  one  two   three  '; echo "[$a][$b]"; IFS=, read a b c <<< '1,,3,'; echo "[$a][$b][$c]"; read <<< '  x\ y '; echo "[$REPLY]"
  [one][two   three]
  [1][][3]
  [  x y ]
  $ IFS=: read -ra parts <<< 'a:b::c'; declare -p parts; read -n 2 x <<< abcd; read -d , y <<< 'p q,r'; echo $x $y; read -p 'ask: ' z < /dev/null
  declare -a parts=([0]="a" [1]="b" [2]="" [3]="c")
  ab p q
  [1]
  $ printf 'a\\\nb\nc\n' | { read x; read y; echo $x $y; }; printf 'x\0y z\0' | while IFS= read -r -d '' f; do echo "[$f]"; done
  ab c
  [x]
  [y z]
  $ mapfile -t lines < <(seq 3); declare -p lines; readarray -s 1 -n 1 l <<< $'a\nb\nc'; declare -p l
  declare -a lines=([0]="1" [1]="2" [2]="3")
  declare -a l=([0]=$'b\n')
  $ mkdir -p a/b; ln -s a/b link; touch file; cd link; pwd; pwd -P; cd ..; pwd; cd -; cd -P .; echo $PWD $OLDPWD; cd /tmp/case
  /tmp/case/link
  /tmp/case/a/b
  /tmp/case
  /tmp/case/link
  /tmp/case/a/b /tmp/case/link
  $ cd nowhere; cd file; cd a b; cd -z; cd ''; cd; pwd; cd /tmp/case
  bash: cd: nowhere: No such file or directory
  bash: cd: file: Not a directory
  bash: cd: too many arguments
  bash: cd: -z: invalid option
  cd: usage: cd [-L|[-P [-e]] [-@]] [dir]
  /tmp/case-home
  $ pushd a; pushd b; dirs -v; pushd; popd; popd; popd
  /tmp/case/a /tmp/case
  /tmp/case/a/b /tmp/case/a /tmp/case
   0  /tmp/case/a/b
   1  /tmp/case/a
   2  /tmp/case
  /tmp/case/a /tmp/case/a/b /tmp/case
  /tmp/case/a/b /tmp/case
  /tmp/case
  bash: popd: directory stack empty
  [1]
  $ mkdir gone; cd gone; rmdir ../gone; pwd; cd ..; pwd
  /tmp/case/gone
  /tmp/case
  $ type echo ls; type -t ls if cd; type -a pwd; command -v cd cat nope; command -V true; command nope
  echo is a shell builtin
  ls is /usr/bin/ls
  file
  keyword
  builtin
  pwd is a shell builtin
  pwd is /usr/bin/pwd
  pwd is /bin/pwd
  cd
  /usr/bin/cat
  true is a shell builtin
  bash: nope: command not found
  [127]
  $ f() { local x=1; if [ -n "$1" ]; then echo a >&2; elif true; then :; else echo b | cat > /dev/null; fi; for i in 1 2; do echo $i && continue; done; while false; do :; done; case $1 in a|b) echo x;; *) ;; esac; ( cd /; ls ); }; type f
  f is a function
  f () 
  { 
      local x=1;
      if [ -n "$1" ]; then
          echo a 1>&2;
      else
          if true; then
              :;
          else
              echo b | cat > /dev/null;
          fi;
      fi;
      for i in 1 2;
      do
          echo $i && continue;
      done;
      while false; do
          :;
      done;
      case $1 in 
          a | b)
              echo x
          ;;
          *)
  
          ;;
      esac;
      ( cd /;
      ls )
  }
  $ g() { cat <<END
  > body $1
  > END
  > echo after; }; declare -f g; declare -F g; export -f g; bash -c 'g exported'
  g () 
  { 
      cat <<END
  body $1
  END
  
      echo after
  }
  g
  body exported
  after
  $ shopt -s expand_aliases; alias ll='echo long' e='echo ' w=word echo='echo said'
  said  (no-eol)
  $ ll x; e w; alias; type ll; unalias echo; unalias nope; alias nope
  said long x
  said word
  alias e='echo '
  alias echo='echo said'
  alias ll='echo long'
  alias w='word'
  ll is aliased to `echo long'
  bash: unalias: nope: not found
  bash: alias: nope: not found
  [1]
  $ set -- a b; shift 3; echo $?; shift x; set -q; set -o nonesuch; shopt -s nonesuch; shopt nullglob
  1
  bash: shift: x: numeric argument required
  bash: set: -q: invalid option
  set: usage: set [-abefhkmnptuvxBCEHPT] [-o option-name] [--] [-] [arg ...]
  bash: set: nonesuch: invalid option name
  bash: shopt: nonesuch: invalid shell option name
  nullglob       	off
  [1]
  $ break; return; continue
  bash: break: only meaningful in a `for', `while', or `until' loop
  bash: return: can only `return' from a function or sourced script
  bash: continue: only meaningful in a `for', `while', or `until' loop
  $ for i in 1 2; do for j in a b; do [ $j = b ] && continue 2; [ $i = 2 ] && break 2; echo $i$j; done; done
  1a
  $ umask; umask 077; touch private; echo > too; stat -c %a private too; umask -S; umask u=rwx,go=rx; umask
  0022
  600
  600
  u=rwx,g=,o=
  0022
  $ (trap 'echo bye $?' EXIT; trap 'echo err' ERR; trap : INT; trap; false; exit 3)
  trap -- 'echo bye $?' EXIT
  trap -- ':' SIGINT
  trap -- 'echo err' ERR
  err
  bye 3
  [3]
  $ trap x NOPE; (exit abc); echo $?; (exit 300); echo $?
  bash: trap: NOPE: invalid signal specification
  bash: exit: abc: numeric argument required
  2
  44
  $ opts() { local OPTIND o; while getopts ab:c o; do echo "$o ${OPTARG-} $OPTIND"; done; }; opts -ac -bx -b y -- z; bash -c 'getopts a o -z; getopts a: o -a; OPTIND=1; getopts a: o -a' tool
  a  1
  c  2
  b x 3
  b y 5
  tool: illegal option -- z
  tool: option requires an argument -- a
  $ [ a = a -a \( b != c -o 1 -gt 2 \) ]; echo $?; [ -z ]; echo $?; [ ! ]; echo $?; [ a b ]; [ a b c ]; [ 1 -lt '' ]; test
  0
  0
  0
  bash: [: a: unary operator expected
  bash: [: b: binary operator expected
  bash: [: : integer expression expected
  [1]
  $ [[ abc == a?c && ! abc == "a?c" && b > a && 10 -gt 9 && (-d a || -f a) ]]; echo $?; re='^a(b*)(x)?'; [[ abb =~ $re ]]; declare -p BASH_REMATCH; [[ a.c =~ "." ]]; echo $?
  0
  declare -a BASH_REMATCH=([0]="abb" [1]="bb" [2]="")
  0
  $ case b in a) echo a;; b) echo b;& c) echo c;;& *) echo any;; esac
  b
  c
  any
  $ select x in one two; do echo "$x $REPLY"; done <<< 2
  1) one
  2) two
  #? two 2
  #? 
  [1]
  $ bash -c "eval 'echo )'; echo \$?"
  bash: eval: line 1: syntax error near unexpected token `)'
  bash: eval: line 1: `echo )'
  2
  $ h() { echo ${FUNCNAME[@]:0:1} $#; }; h 1; unset h; h
  h 1
  bash: h: command not found
  [127]
  $ (exec echo replaced; echo never); (exec nope); /bin/echo direct; env printf '%s\n' ok
  replaced
  bash: exec: nope: not found
  direct
  ok
  $ (TIMEFORMAT='took'; time true)
  took
