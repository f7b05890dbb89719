Exercises in the style of introductory shell courses.

  $ mkdir -p data/{2023,2024}-{01..02}; for d in data/*/; do echo "${d%/}" > "$d/name.txt"; done; cat data/*/name.txt | wc -l; echo data/202[34]-0?/*.txt
  4
  data/2023-01/name.txt data/2023-02/name.txt data/2024-01/name.txt data/2024-02/name.txt
  $ for filename in data/2023*/name.txt
  > do
  >     echo "$(basename "$(dirname $filename)")": $(head -n 2 $filename | tail -n 1)
  > done
  2023-01: data/2023-01
  2023-02: data/2023-02
  $ cat > middle.sh << 'EOF2'
  > # Select lines from the middle of a file.
  > if [ "$#" -ne 3 ]; then echo "Usage: $0 file end count" 1>&2; exit 1; fi
  > head -n "$2" "$1" | tail -n "$3"
  > EOF2
  $ seq 20 > n; bash middle.sh n 15 2; bash middle.sh; echo "status $?"
  14
  15
  Usage: middle.sh file end count
  status 1
  $ foo=bar; echo "$foo" '$foo' ${foo}bar $foobar "${#foo}"; foo =bar; $foo=baz
  bar $foo barbar 3
  bash: foo: command not found
  bash: bar=baz: command not found
  [127]
  $ mcd () {
  >     mkdir -p "$1"
  >     cd "$1"
  > }
  $ mcd deep/er; pwd; cd ../..; marco() { export MARCO=$(pwd); }; polo() { cd "$MARCO" || return; }; marco; cd /; polo; pwd
  /tmp/case/deep/er
  /tmp/case
  $ false || echo "Oops, fail"; true || echo no; true && echo "Things went well"; false ; echo "always"
  Oops, fail
  Things went well
  always
  $ for file in n middle.sh; do grep foobar "$file" > /dev/null 2> /dev/null; if [[ $? -ne 0 ]]; then echo "# foobar" >> "$file"; fi; done; tail -qn1 n middle.sh
  # foobar
  # foobar
  $ count=0; until [[ "$?" -ne 0 ]]; do count=$((count+1)); [ $count -lt 3 ]; done; echo "after $count"
  after 3
  $ for i in $(seq 15); do if ((i % 15 == 0)); then echo -n FizzBuzz; elif (( i % 5 == 0 )); then echo -n Buzz; elif [ $((i % 3)) -eq 0 ]; then echo -n Fizz; else echo -n $i; fi; done; echo
  12Fizz4BuzzFizz78FizzBuzz11Fizz1314FizzBuzz
  $ sum=0; while IFS=, read -r name score; do ((sum += score)); printf '%-10s %3d\n' "$name" "$score"; done <<END
  > Ann,12
  > Bo Li,7
  > END
  Ann         12
  Bo Li        7
  $ echo "avg $(expr $sum / 2)"; let avg=sum/2; echo $avg; echo $sum/2; echo $(avg)
  avg 9
  9
  19/2
  bash: avg: command not found
  
  $ if [ $sum > 100 ]; then echo "redirected, not compared"; fi; ls 100; if [$sum -gt 1]; then :; fi; if [ "$sum"=3 ]; then echo always; fi
  redirected, not compared
  100
  bash: [19: command not found
  always
  $ declare -A ages; ages[Ann]=30; ages["Bo Li"]=25; for k in "${!ages[@]}"; do echo "$k is ${ages[$k]}"; done | sort
  Ann is 30
  Bo Li is 25
  $ str="one,two,three"; IFS=',' read -ra arr <<< "$str"; echo "${arr[-1]} ${arr[@]:1} ${#arr[@]} ${str//,/ }"; (IFS=-; echo "${arr[*]}")
  three two three 3 one two three
  one-two-three
  $ tmp=$(mktemp -d); (trap 'rm -rf "$tmp"' EXIT; touch "$tmp/x"); [ -d "$tmp" ] || echo cleaned
  cleaned
  $ echo "y" | { read -p "Continue? " -n 1 -r; [[ $REPLY =~ ^[Yy]$ ]] && echo confirmed; }
  confirmed
  $ die() { echo "$*" >&2; exit 1; }; (command -v nonesuch >/dev/null 2>&1 || die "need nonesuch"); (cd nowhere 2>/dev/null || { echo failed; exit 2; })
  need nonesuch
  failed
  [2]
  $ cp n{,.bak} && mv n.{bak,old} && ls n*; echo `expr 1 + 2`; echo \"quoted\" \* 'a'"b"c
  n
  n.old
  3
  "quoted" * abc
