Parameters, arrays and their operators.

  $ s='hello big world'; echo "${s^} ${s^^[aeiou]} ${s/#h/H} ${s/%d/D} ${s// /_} ${s/big/[&]} ${s/big/\&} ${s//[lo]} ${s/nope}"
  Hello big world hEllO bIg wOrld Hello big world hello big worlD hello_big_world hello [big] world hello & world he big wrd hello big world
  $ echo "${s:6} ${s:6:-2} ${s:(-5):2} ${s:99} ${s::2} ${#s} ${s@Q} ${s@U}"
  big world big wor wo  he 15 'hello big world' HELLO BIG WORLD
  $ echo ${s:2:-20}
  bash: -20: substring expression < 0
  [1]
  $ u='é😀z'; echo ${#u} ${u:1:1} ${u#?} ${u%??} ${u^^}
  3 😀 😀z é É😀Z
  $ p='a*b'; echo "${p#a\*}" "${p#"a*"}" "${p%'*'b}" ${p//\*/x} "${p/$p/y}"
  b b a axb y
  $ echo "${no:-"a  b"}" ${no:-"a  b"} ${no:-a  b} "${no:-'q'}" ${no:-~} "${no:-\$ \} \a}" ${no:-$s}
  a  b a  b a b 'q' /tmp/case-home $ } \a hello big world
  $ set -- 'a b' '' c; printf '<%s>' "$@" $@ "$*" $* "x$@y" "${@:2}" "${@: -1}" "${@/a/A}" ${#@} "${#1}"; echo
  <a b><><c><a><b><c><a b  c><a><b><c><xa b><><cy><><c><c><A b><><c><3><3>
  $ set --; printf '<%s>' "$@" "${@}" "$*" "${@:-none}" "${1+"$@"}" ${1+"$@"} x"$@"; echo
  <><none><><x>
  $ (IFS=:; v='a::b: c:'; printf '<%s>' $v; set -- 1 2; echo "$*" $*; IFS=' :'; v=' a : b  :: c '; printf '<%s>' $v; IFS=; printf '<%s>' $v $* "$*"); echo
  <a><><b>< c>1:2 1 2
  <a><b><><c>< a : b  :: c ><1><2><12>
  $ a=(zero 'one 1' [5]=five six); echo ${!a[@]} ${#a[@]} ${#a[1]} ${a[-1]} "${a[@]:1:2}" ${a[2+3]}; declare -p a
  0 1 5 6 4 5 six one 1 five five
  declare -a a=([0]="zero" [1]="one 1" [5]="five" [6]="six")
  $ unset 'a[1]'; a[9]=nine; a[0]+=!; a+=(ten); declare -p a; echo "${a[*]/e/E}" "${a[@]^}"
  declare -a a=([0]="zero!" [5]="five" [6]="six" [9]="nine" [10]="ten")
  zEro! fivE six ninE tEn Zero! Five Six Nine Ten
  $ e=(); echo ${#e[@]} "${e[@]:-empty}"; for x in "${e[@]}"; do echo never; done; declare -p e
  0 empty
  declare -a e=()
  $ declare -A m=([apple]=red [banana]=yellow ['two words']=x [kiwi]=green); m[fig]=purple; declare -p m; echo "${!m[@]}"
  declare -A m=([kiwi]="green" ["two words"]="x" [apple]="red" [fig]="purple" [banana]="yellow" )
  kiwi two words apple fig banana
  $ k=apple; echo ${m[$k]} ${m["two words"]} ${m[none]-unset}; unset "m[$k]"; [[ -v m[kiwi] ]] && echo ${#m[@]}
  red x unset
  4
  $ declare -A count; for w in a b a; do ((count[$w]++)); done; for w in "${!count[@]}"; do echo $w ${count[$w]}; done
  b 1
  a 2
  $ declare -i n=2+3; n+=4; declare -u up=abc; declare -l low=ABC; declare -rx ro='a"$b'; declare -p n up low ro
  declare -i n="9"
  declare -u up="ABC"
  declare -l low="abc"
  declare -rx ro="a\"\$b"
  $ ro=2; echo same line
  bash: ro: readonly variable
  [1]
  $ export ro=3; declare ro=4
  bash: ro: readonly variable
  bash: declare: ro: readonly variable
  [1]
  $ f() { local -n out=$1; out=(from f); local l; l=1; local -a list=(1 2); declare -p l list; }; f result; echo ${result[1]} "[$l]"
  declare -- l="1"
  declare -a list=([0]="1" [1]="2")
  f []
  $ pre_a=1 pre_b=2; echo ${!pre_*}; r='a[5]'; echo ${!r}
  pre_a pre_b
  five
  $ echo ${a b}
  bash: ${a b}: bad substitution
  [1]
  $ echo ${!nothing}
  bash: nothing: invalid indirect expansion
  [1]
  $ v=$'a\tb\n'; declare -p v; echo "${v@Q}"; printf '%q ' "$v" 'a b' "it's" '' '~x' 'a,b=c'; echo
  declare -- v=$'a\tb\n'
  $'a\tb\n'
  $'a\tb\n' a\ b it\'s '' \~x a\,b=c 
  $ x=~/a:~/b; echo $x a=~/c --o=~/d ~/"q" ~"x" ~+ \~
  /tmp/case-home/a:/tmp/case-home/b a=/tmp/case-home/c --o=~/d /tmp/case-home/q ~x /tmp/case ~
  $ export A=1 B="$s" C=$s; env | grep '^[ABC]=' | sort; export -n A; export -p | grep ' [AB]='
  A=1
  B=hello big world
  C=hello big world
  declare -x B="hello big world"
  $ echo a{b,"c d"}e {1..3}{a,b} {a{1,2}} {-2..2} {z..t..2} "{1,2}" {a\,b,c} ${s:0:1}{1,2} {,}x {$s,y} {08..11}
  abe ac de 1a 1b 2a 2b 3a 3b {a1} {a2} -2 -1 0 1 2 z x v t {1,2} a,b c h1 h2 x x hello big world y 08 09 10 11
  $ echo "$" $ a$ "a$ b" $'\x41\u00e9\101\cA' $"hi" "\\" '\'
  \x24 $ a$ a$ b AéA\x01 hi \x5c \x5c (esc)
  $ echo one two; echo $_
  one two
  two
  $ x=1 y=$x; echo $y; x=5 eval 'echo $x'; echo $x
  1
  5
  1
  $ echo $((010 + 0x1f + 2#101)) $((-7 / 2)) $((-7 % 3)) $((1 << 62 << 1)) $((x++ + ++x)) $((!0 && 2 || 1/0)) $((~5, 2**3**2)) $((-2**2)) $((5--3)) $[1+1]
  44 -3 -1 -9223372036854775808 4 1 512 4 8 2
  $ expr='1 + 2'; echo $((expr * 2)) $(($expr * 2)) $((no + 1)) $(( )) $(("4" + 1))
  6 5 1 0 5
  $ echo $((1 +))
  bash: 1 +: syntax error: operand expected (error token is "+")
  [1]
  $ echo $((1.5 * 2))
  bash: 1.5 * 2: syntax error: invalid arithmetic operator (error token is ".5 * 2")
  [1]
  $ echo $((08))
  bash: 08: value too great for base (error token is "08")
  [1]
  $ echo $((2 3))
  bash: 2 3: syntax error in expression (error token is "3")
  [1]
  $ ((1 / 0)); echo $?; let 'z = 4' z*=2; echo $z; let 0
  bash: ((: 1 / 0: division by 0 (error token is "0")
  1
  8
  [1]
  $ echo $((3 = 4))
  bash: 3 = 4: attempted assignment to non-variable (error token is "= 4")
  [1]
  $ loop=loop; echo $((loop))
  bash: loop: expression recursion level exceeded (error token is "loop")
  [1]
