Mistakes in scripts, options and descriptors.

  $ t() { printf '%s\n' "$@" > s; bash s; }
  $ t 'echo a' 'fi' 'echo b'
  a
  bash: syntax error near unexpected token `fi'
  bash: `fi'
  [2]
  $ t 'echo a; print("hi")'
  bash: syntax error near unexpected token `"hi"'
  bash: `echo a; print("hi")'
  [2]
  $ t 'git commit -m fix(parser)'
  bash: syntax error near unexpected token `('
  bash: `git commit -m fix(parser)'
  [2]
  $ t 'echo (a)'
  bash: syntax error near unexpected token `a'
  bash: `echo (a)'
  [2]
  $ t 'git add <file>'
  bash: syntax error near unexpected token `newline'
  bash: `git add <file>'
  [2]
  $ t 'echo "a' b
  bash: unexpected EOF while looking for matching `"'
  [2]
  $ t "echo it's"
  bash: unexpected EOF while looking for matching `''
  [2]
  $ t 'if [ 1 ] then' 'echo a' 'fi'
  bash: syntax error near unexpected token `fi'
  bash: `fi'
  [2]
  $ t 'if true; then' 'fi'
  bash: syntax error near unexpected token `fi'
  bash: `fi'
  [2]
  $ t 'while true' 'echo' 'done'
  bash: syntax error near unexpected token `done'
  bash: `done'
  [2]
  $ t 'echo a | | cat'
  bash: syntax error near unexpected token `|'
  bash: `echo a | | cat'
  [2]
  $ t 'echo a &&'
  bash: syntax error: unexpected end of file
  [2]
  $ t 'echo a;;'
  bash: syntax error near unexpected token `;;'
  bash: `echo a;;'
  [2]
  $ t 'f() { echo a }'
  bash: syntax error: unexpected end of file
  [2]
  $ t 'f() { }'
  bash: syntax error near unexpected token `}'
  bash: `f() { }'
  [2]
  $ t '<<<<<<< HEAD' a '=======' b '>>>>>>> topic'
  bash: syntax error near unexpected token `<<<'
  bash: `<<<<<<< HEAD'
  [2]
  $ t 'echo $(echo a'
  bash: unexpected EOF while looking for matching `)'
  [2]
  $ t 'cat <<END' a
  bash: warning: here-document at line 1 delimited by end-of-file (wanted `END')
  a
  $ t 'for i in 1 2 do' 'echo $i' done
  bash: syntax error near unexpected token `echo'
  bash: `echo $i'
  [2]
  $ t 'case a in' 'a) echo a' 'b) echo b' esac
  bash: syntax error near unexpected token `)'
  bash: `b) echo b'
  [2]
  $ t 'echo a > > b'
  bash: syntax error near unexpected token `>'
  bash: `echo a > > b'
  [2]
  $ t 'x = (1 2)'
  bash: syntax error near unexpected token `('
  bash: `x = (1 2)'
  [2]
  $ t 'echo a \' 'b # c \' 'echo d'
  a b
  d
  $ t 'def f(x):' '  return x'
  bash: syntax error near unexpected token `('
  bash: `def f(x):'
  [2]
  $ t 'echo $LINENO' 'f() {' ' echo $LINENO $0 ${BASH_SOURCE[0]}' '}' f 'echo $-'
  1
  3 s s
  hB
  $ t 'set -e' 'f() { false; echo in; }' 'f && echo ok' 'if f; then :; fi' '! true' 'false && true' 'x=$(false; echo sub)' 'echo $x' '{ false; }' 'echo never'
  in
  ok
  in
  sub
  [1]
  $ t 'set -euo pipefail' 'false | true' 'echo never'
  [1]
  $ t 'set -e' 'x=$(exit 3)' 'echo never'
  [3]
  $ t 'set -u' 'echo "$@" ${a[@]} ${n:-d}' 'echo ${#n}' 'echo never'
  d
  bash: n: unbound variable
  [1]
  $ t 'set -x' 'a=1 b="x y"' 'echo $(echo in) "$b" > /dev/null' 'for i in 1; do [[ $i == 1 ]]; done' '((a++))' 'c=2 true' 'export d="1 2"' 'l=(1 "2 3")' 'set +x'
  + a=1
  + b='x y'
  ++ echo in
  + echo in 'x y'
  + for i in 1
  + [[ 1 == 1 ]]
  + (( a++ ))
  + c=2
  + true
  + export 'd=1 2'
  + d='1 2'
  + l=(1 "2 3")
  + set +x
  $ bash -c 'echo ${x?}'; echo $?; bash -c; bash nope; bash -ec 'false; echo no'; bash -n s; echo 'echo $1' | bash -s arg
  bash: x: parameter not set
  127
  bash: -c: option requires an argument
  bash: nope: No such file or directory
  arg
  $ printf 'read x\nline\necho $x\nexit 4\necho no\n' | bash -
  line
  [4]
  $ sh -c nope; sh -c 'echo "a\tb"; cd nope'; sh nope; sh -c 'set -u; echo $x'; sh -c 'cat < nope; echo > a/b'; sh -c 'if'; sh -c 'fi'; sh -c 'echo "a'; sh -c ': ${x:?gone}'
  sh: 1: nope: not found
  a	b
  sh: 1: cd: can't cd to nope
  sh: 0: cannot open nope: No such file
  sh: 1: x: parameter not set
  sh: 1: cannot open nope: No such file
  sh: 1: cannot create a/b: Directory nonexistent
  sh: 1: Syntax error: end of file unexpected (expecting "then")
  sh: 1: Syntax error: "fi" unexpected
  sh: 1: Syntax error: Unterminated quoted string
  sh: 1: x: gone
  [2]
  $ yes | head -1; echo ${PIPESTATUS[@]}; while :; do echo y; done | head -2; seq 100000 | tail -1
  y
  141 0
  y
  y
  100000
  $ { echo a > /dev/stderr; echo b | env cat /dev/stdin; echo c | tee /dev/stderr > /dev/null; } 2>&1 | cat; echo d >&5; echo e >&-; { nope; } 2>/dev/null; nope 2>&1 | wc -l
  a
  b
  c
  bash: 5: Bad file descriptor
  bash: echo: write error: Bad file descriptor
  1
  $ seq 3 > n; exec 4< n; read -u 4 a; read b <&4; exec 4<&-; echo $a $b $(< n); exec {fd}> o; echo $fd >&$fd; exec {fd}>&-; cat o
  1 2 1 2 3
  10
  $ (set -C; echo a > n; echo b >| n); cat n; { echo out; echo err >&2; } 3>&1 1>&2 2>&3 | tr a-z A-Z; ls nope |& wc -l
  bash: n: cannot overwrite existing file
  b
  out
  ERR
  1
  $ cat <(echo a) <(echo b); echo <(true); source <(echo 'v=sourced'); echo $v; cat <<A; cat <<B
  > 1
  > A
  > 2
  > B
  a
  b
  /dev/fd/63
  sourced
  1
  2
  $ x=$(cat <<END
  > it's (here)
  > END
  > ); echo "$x"; echo $(case a in a) echo b;; esac) # done
  it's (here)
  b
  $ shopt -s extglob; touch a.c b.h .d 'x[1]'; mkdir -p p/q
  $ echo !(*.?|[nos]) @(a|b).* [[:alpha:]].[!c] .* x\[*  p/*/ [ ] [a []x]* ./*.c /tmp/cas?/p; v=aab; echo ${v##+(a)}
  p x[1] a.c b.h b.h .d x[1] p/q/ [ ] [a x[1] ./a.c /tmp/case/p
  b
  $ (shopt -s failglob; echo *.no); (shopt -s dotglob globstar; echo *d p/** **/); (set -f; echo *)
  bash: no match: *.no
  .d p/ p/q p/ p/q/
  *
  $ printf 'echo a\r\nls\r\n' > crlf; bash crlf; ''
  a\x0d (esc)
  bash: $'ls\r': command not found
  bash: : command not found
  [127]
  $ t 'print(hello' 'echo never'
  bash: syntax error near unexpected token `hello'
  bash: `print(hello'
  [2]
  $ t 'echo a; ; echo b'
  bash: syntax error near unexpected token `;'
  bash: `echo a; ; echo b'
  [2]
  $ t 'x=1 echo (a)'
  bash: syntax error near unexpected token `('
  bash: `x=1 echo (a)'
  [2]
  $ t 'if true; then' '  console.log("a")' 'fi'
  bash: syntax error near unexpected token `"a"'
  bash: `  console.log("a")'
  [2]
