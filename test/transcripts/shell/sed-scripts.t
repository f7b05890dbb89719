Addresses.

  $ seq 10 > n; show() { sed "$@" n | xargs; }
  $ show -n '2~3p'; show -n '4,+2p'; show -n '5,~4p'; show '3,$d'; show -n '/4/,/6/p'; show -n '5,3p'; show '0,/1/d'; show '1,/1/d'; show -n '\%1%p'; show '2,9!d'
  2 5 8
  4 5 6
  5 6 7 8
  1 2
  4 5 6
  5
  2 3 4 5 6 7 8 9 10
  
  1 10
  2 3 4 5 6 7 8 9
  $ show -n '2{p;p}'; show -n '/[27]/{n;p;}'; show '$!N;s/\n/-/'; show ':a;N;$!ba;s/\n/,/g'; show -n '$='; show 3Q; show 'N;P;D'; show -n 'x;$!d;p'
  2 2
  3 8
  1-2 3-4 5-6 7-8 9-10
  1,2,3,4,5,6,7,8,9,10
  10
  1 2
  1 2 3 4 5 6 7 8 9 10
  9
  $ sed 2q5 n
  1
  2
  [5]

Text commands.

  $ printf 'a\nb' > ab; sed p ab; echo; sed '$a end' ab; sed 'a\' ab; sed '1i\  indented' ab; sed -e '1a\' -e 'two' ab; echo; sed '1c x\ny' ab; echo; sed 2q ab
  a
  a
  b
  b
  a
  b
  end
  a
  b
    indented
  a
  ba
  two
  b
  x
  y
  b
  a
  b
  $ sed '1a\
  > first\
  >   second' ab; echo
  a
  first
    second
  b
  $ seq 2 > two; sed '1r two' two; sed 'R two' two; sed -n '2w out' two; cat out; sed -s -n '$p;F' two n | head -5; printf 'a\tb\\é\n' | sed -n l
  1
  1
  2
  2
  1
  1
  2
  2
  2
  two
  2
  two
  n
  n
  a\tb\\\303\251$
  $ printf '# comment\ns/1/one/\n/2/ {\n  s/$/!/\n}\n' > script; sed -f script two
  one
  2!

Substitutions.

  $ echo 'hello big world' | sed -E 's/(\w+) (\w+)/\U\1\E \u\2/; s/o/0/2g; s/\bw/\&/'; echo baaac | sed 's/a*/x/g'; echo abc | sed 's/b*/-/2'; echo a.b | sed 's.\..-.'
  HELLO Big &orld
  xbxcx
  a-c
  -.b
  $ echo 'a/b c' | sed 's/[/]/\//; s/ /\t/; s/\t/\x41/'; echo 'aXb' | sed -n '/x/Is//[&]/p'; printf 'a\r\n' | sed 's/\r$//' | od -c; echo '  x  ' | sed 's/^[[:space:]]*//;s/ *$/|/'
  a/bAc
  a[X]b
  0000000   a  \n
  0000002
  x|
  $ printf 'a\nb\n' | sed 'N;s/^/>/Mg'; printf 'a\nb\n' | sed -z 's/\n/,/g'; echo; echo 1234567 | sed -E ':a;s/([0-9])([0-9]{3})\b/\1,\2/;ta'
  >a
  >b
  a,b,
  1,234,567

In place.

  $ chmod +x two; sed -i 's/1/x/;1i top' two ab; cat two ab; echo; stat -c %a two; sed -ie 1d two; ls two*; sed -i 1d absent; sed -i 1d .; sed -i 1d
  top
  x
  2
  top
  a
  b
  755
  two
  twoe
  sed: can't read absent: No such file or directory
  sed: couldn't edit .: not a regular file
  sed: no input files
  [4]
  $ sed -i '' 's/a/b/' ab
  sed: can't read s/a/b/: No such file or directory
  [2]

Mistakes.

  $ sed 1 n; sed '1,p' n; sed '{p' n; sed 'p}' n; sed pp n; sed '/a' n; sed 's/a/b/gg' n; sed 'y/ab/c/' n; sed 'b nowhere' n; sed a n; sed 0p n; sed -e p -e 's/\(/x/' n; sed s n; sed 's/a/b/w' n; sed -n //p n
  sed: -e expression #1, char 1: missing command
  sed: -e expression #1, char 3: unexpected `,'
  sed: -e expression #1, char 0: unmatched `{'
  sed: -e expression #1, char 2: unexpected `}'
  sed: -e expression #1, char 2: extra characters after command
  sed: -e expression #1, char 2: unterminated address regex
  sed: -e expression #1, char 8: multiple `g' options to `s' command
  sed: -e expression #1, char 7: strings for `y' command are different lengths
  sed: can't find label for jump to `nowhere'
  sed: -e expression #1, char 1: expected \ after `a', `c' or `i'
  sed: -e expression #1, char 2: invalid usage of line address 0
  sed: -e expression #2, char 7: Unmatched ( or \(
  sed: -e expression #1, char 1: unterminated `s' command
  sed: -e expression #1, char 7: missing filename in r/R/w/W commands
  sed: -e expression #1, char 0: no previous regular expression
  [1]
  $ sed -E 's/*/x/' n; sed 's/[a/b/' n; sed '1!!p' n; sed 's/a/b/0' n; sed 1,2q n; sed : n; sed 's/x/y/;s/(a)/\1/;p' n; sed p .; sed -f absent n
  sed: -e expression #1, char 6: Invalid preceding regular expression
  sed: -e expression #1, char 7: unterminated `s' command
  sed: -e expression #1, char 3: multiple `!'s
  sed: -e expression #1, char 7: number option to `s' command may not be zero
  sed: -e expression #1, char 4: command only uses one address
  sed: -e expression #1, char 1: ":" lacks a label
  sed: -e expression #1, char 17: invalid reference \1 on `s' command's RHS
  sed: read error on .: Is a directory
  sed: couldn't open file absent: No such file or directory
  [4]
  $ yes | sed 's/y/n/' | head -1; yes | sed 2q
  n
  y
  y
