Scripts as tutorials and hooks write them.

  $ cat > deploy.sh <<'END'
  > #!/bin/bash
  > # Deploys things \
  > set -euo pipefail
  > IFS=$'\n\t'
  > readonly DIR="$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)"
  > usage() {
  >   cat <<-USAGE >&2
  > 	usage: ${0##*/} [--dry-run] NAME...
  > 	USAGE
  >   exit 64
  > }
  > names=()
  > while [[ $# -gt 0 ]]; do
  >   case "$1" in
  >     --dry-run|-n) dry=1; shift ;;
  >     --level=*) level="${1#*=}"; shift ;;
  >     -*) usage ;;
  >     *)
  >       names+=("$1") # keep it
  >       shift
  >       ;;
  >   esac
  > done
  > (( ${#names[@]} )) || usage
  > for i in "${!names[@]}"
  > do
  >   printf '%2d. %-8s %s\n' $((i+1)) "${names[i]}" "${dry:+(dry) }${level:-0}" |
  >     tr a-z A-Z
  > done
  > [ -d "$DIR" ] &&
  >   # a comment between
  >   echo "in $DIR"
  > END
  $ chmod +x deploy.sh; ./deploy.sh -n web 'd b' --level=3; ./deploy.sh; ./deploy.sh -x
   1. WEB      (DRY) 3
   2. D B      (DRY) 3
  in /tmp/case
  usage: deploy.sh [--dry-run] NAME...
  usage: deploy.sh [--dry-run] NAME...
  [64]
  $ files=(
  >   one   # first
  >   "two too"
  > ); echo "${files[@]}" ${#files[@]}
  one two too 2
  $ function greet() { echo "Hello, ${1:-world}!"; }; greet; greet "$(echo "a  b")"; my-func() { echo dash; }; my-func
  Hello, world!
  Hello, a  b!
  dash
  $ f() ( cd /; pwd ); f; g() { echo to file; } > out; g; cat out; h() { return; }; false; h; echo $?
  /
  to file
  1
  $ n=0; while read -r line || [ -n "$line" ]; do n=$((n+1)); done < <(printf 'a\nb'); echo $n
  2
  $ for f in *.nothing; do [ -e "$f" ] || continue; echo $f; done; for x; do echo $x; done; for ((;;)); do break; done; for i in; do :; done
  $ echo "a $(echo "b $(echo 'c )')")" "`echo \"q\"`" $(echo '#' # c
  > )
  a b c ) q #
  $ echo {} {a} a{ }b HEAD@{1} stash@{0} HEAD^{tree} @{u}..HEAD HEAD~2..HEAD^ main@{1.day.ago} HEAD@{2}..HEAD@{1} ':!x' %h\ %s [x] '{1..2}'{1..2}
  {} {a} a{ }b HEAD@{1} stash@{0} HEAD^{tree} @{u}..HEAD HEAD~2..HEAD^ main@{1.day.ago} HEAD@{2}..HEAD@{1} :!x %h %s [x] {1..2}1 {1..2}2
  $ echo --format=%h%x09%s --pretty=format:"%h %s" a#b \#c 2>&1 2 > /dev/null; echo 1 2>&1; echo a>f; echo 3>>f; cat f
  1
  
  a
  $ echo hi >f there; cat f; >f echo first; cat f; <f cat; x=1 >f; echo $x
  hi there
  first
  first
  1
  $ v='a  b'; cat <<< $v; cat <<< "$v"$'\n'; cat << "E F"
  > $v
  > E F
  a  b
  a  b
  
  $v
  $ cat <<E
  > ${v:-"x"} ${no:-"x"} ${no:-'y'} $'a' "$v" \a {a,b} * ~ ${v/a/"c"}
  > E
  a  b x 'y' $'a' "a  b" \a {a,b} * ~ c  b
  $ echo $((RANDOM >= 0 && RANDOM < 32768)) ${#$} > /dev/null; echo $BASH_SUBSHELL $(echo $BASH_SUBSHELL) ${BASH_VERSINFO[0]}
  0 1 5
  $ ! false | false; echo $?; ! { true; }; echo $?; true; echo $(false) $?; x=$(false) y=1; echo $?; local_test() { local r=$(false); echo $?; }; local_test
  0
  1
  1
  1
  0
  $ cmd='echo a;b "c d"'; $cmd; eval "set -- $(printf '%q ' 'x y' z)"; echo $#; e=; $e; $e echo shifted; "$e"
  a;b "c d"
  2
  shifted
  bash: : command not found
  [127]
  $ s=abc; for ((i=0; i<${#s}; i++)); do echo -n "${s:i:1}-${s:$i:1} "; done; echo; (( i > 2 )) && echo big; ((i=0)); echo $?
  a-a b-b c-c 
  big
  1
  $ [[ -z "$no" && $s != *x* ]] && [[ $s ]] && [[ ! $no ]] && [[ $s == @(abc|d) ]] && [[ 'a b' =~ ^a\ [[:alpha:]]$ ]] && [[ 1+1 -eq 2 ]] && echo yes
  yes
  $ [[ feat/x =~ ^(feat|fix)(\(.+\))?/ ]] && echo ${BASH_REMATCH[1]}; [[ x =~ [0-9]{2,} ]] || echo no; [[ a < b ]] && [ a \< b ] && echo less
  feat
  no
  less
  $ path=/a/b.tar.gz; echo ${path//\//:} "${path//\//\\}" ${path##*.} "${path%/*}" ${path/#\/a/~} "${path//[^a-z]/ }" ${path:$((1+1)):1}
  :a:b.tar.gz \a\b.tar.gz gz /a /tmp/case-home/b.tar.gz  a b tar gz /
  $ t='  pad  '; t="${t#"${t%%[![:space:]]*}"}"; echo "[${t%"${t##*[![:space:]]}"}]"; q="it's"; echo "${q//\'/\"}" "${q//"'"}"
  [pad]
  it"s its
  $ a=(3 1 2); IFS=$'\n' sorted=($(sort <<<"${a[*]}")); unset IFS; echo "${sorted[@]}" ${a[@]: -2} $((a[0] + a[1])) ${a[@]/#/-}; b=("${a[@]}" 4); echo ${#b[*]}
  1 2 3 1 2 4 -3 -1 -2
  4
  $ : ${d:=5} "${e:=6}"; echo $d $e; x+=1; echo $x; declare -a z='(1 2)'; echo ${z[1]}; declare -A h=([a]=1); h+=([b]=2); echo ${h[a]}${h[b]}
  5 6
  1
  2
  12
  $ outer() { local v=1; inner; echo $v; }; inner() { v=2; declare -g made=3; }; outer; echo "$v $made"; V=1 outer; echo "[$V]"
  2
  a  b 3
  2
  []
  $ cleanup() { trap 'echo left' RETURN; echo work; }; (cleanup); (trap 'echo "line failed: $BASH_COMMAND"' ERR; false x)
  work
  left
  line failed: false x
  [1]
  $ (set -e; f() { return 1; }; f; echo no); (set -e; (false); echo no); (set -e; ((0)); echo no); (set -e; while false; do :; done; [ 1 = 2 ] && :; echo yes)
  yes
  $ set -a; AUTO=1; set +a; printenv AUTO; env -i /bin/bash -c 'echo "[$HOME]"'; PATH=/nowhere ls; (unset PATH; cd /tmp/case; echo ok)
  1
  []
  bash: ls: command not found
  ok
  $ echo 'echo "in $0 ${BASH_SOURCE[0]} $#"; nope; return 3; echo no' > lib.sh; bash -c '. ./lib.sh a; echo $?' main 2>&1 | cat -A
  in main ./lib.sh 1$
  bash: nope: command not found$
  3$
  $ echo a b | xargs -n1 sh -c 'echo "<$0>"'; echo x | { cat; echo y; } | while read l; do echo $l$l; done; echo "$(exit 2)"; echo $?
  <a>
  <b>
  xx
  yy
  
  0
  $ if
  > true
  > then echo multi; fi; { echo a
  > }; (echo b
  > )
  multi
  a
  b
  $ echo "a\
  > b" 'c\
  > d' e\
  > f
  ab c\
  d ef
  $ $ git status
  bash: $: command not found
  [127]
  $ ls -l > nodir/x 2>&1; cd..; cd /tmp/case/; ./nothing; /tmp; . ; export a b=1 'c d'; unset 1x; export x = 1
  bash: nodir/x: No such file or directory
  bash: cd..: command not found
  bash: ./nothing: No such file or directory
  bash: /tmp: Is a directory
  bash: .: filename argument required
  .: usage: . filename [arguments]
  bash: export: `c d': not a valid identifier
  bash: export: `=': not a valid identifier
  bash: export: `1': not a valid identifier
  [1]
  $ echo “curly” ‘quotes’ – dash; echo a b
  “curly” ‘quotes’ – dash
  a b
