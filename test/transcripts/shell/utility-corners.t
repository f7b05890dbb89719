Less usual spellings and inputs.

  $ mkdir -p d/s e; echo a > d/f; printf 'x\ny' > f; : > empty; ln -s d l; ln -s loop loop
  $ ls -1a d/ e; ls -R; ls -d */; ls l/; cat loop; ls -L loop
  d/:
  .
  ..
  f
  s
  
  e:
  .
  ..
  .:
  d
  e
  empty
  f
  l
  loop
  
  ./d:
  f
  s
  
  ./d/s:
  
  ./e:
  d/
  e/
  l/
  f
  s
  cat: loop: Too many levels of symbolic links
  ls: cannot access 'loop': Too many levels of symbolic links
  [2]
  $ cp -r l m; ls -F m; cp -r l/ n; ls n; cp -rv d/s e/; cp -u f g; cp f d/f/x; cp -r d/. .; ls
  m@
  f
  s
  'd/s' -> 'e/s'
  cp: cannot stat 'd/f/x': Not a directory
  d
  e
  empty
  f
  g
  l
  loop
  m
  n
  s
  $ mv d/f .; mv -f f f.bak; mv e d/; mv g g/; mv empty d/e/; mv l/ k; mv -v n/* d 2>&1 | sort; mv f.bak ''
  mv: cannot stat 'g/': Not a directory
  mv: cannot move 'l/' to 'k': Not a directory
  renamed 'n/f' -> 'd/f'
  renamed 'n/s' -> 'd/s'
  mv: cannot move 'f.bak' to '': No such file or directory
  [1]
  $ rm -r l/ 2> /dev/null; ls; rm -rf . ..; mkdir -p z/y; rm -rv z/; rm -i < /dev/null g; echo; rm -f d; mkdir ''; mkdir -p x/../w; touch w/; ls -d w x
  d
  f.bak
  g
  l
  loop
  m
  n
  s
  rm: refusing to remove '.' or '..' directory: skipping '.'
  rm: refusing to remove '.' or '..' directory: skipping '..'
  removed directory 'z/y'
  removed directory 'z/'
  rm: remove regular file 'g'? 
  rm: cannot remove 'd': Is a directory
  mkdir: cannot create directory ‘’: No such file or directory
  w
  x
  $ printf 'b 2\na 10\nB 1\n' > t; sort -k2n t; sort -k2 -n -r t; sort -fk1,1 -k2n t; sort -t' ' -k2,2 -u t; sort --reverse --unique t t; cut -d' ' -f2,1 t; tr -d '\n' < t; echo; tr ' ' '\t' < t | cut -f2
  B 1
  b 2
  a 10
  a 10
  b 2
  B 1
  a 10
  B 1
  b 2
  B 1
  a 10
  b 2
  b 2
  a 10
  B 1
  b 2
  a 10
  B 1
  b 2a 10B 1
  2
  10
  1
  $ grep -e a -e b -c t t; grep -A1 a t t; grep -w -v a t; grep '' t; grep -o '' t; grep -n '^' t; grep -- -x t; grep -il b t; grep -E '^(a|b) [0-9]{2}$' t; grep -x 'b.*' t; grep 'a
  > B' t
  t:2
  t:2
  t:a 10
  t-B 1
  --
  t:a 10
  t-B 1
  b 2
  B 1
  b 2
  a 10
  B 1
  1:b 2
  2:a 10
  3:B 1
  t
  a 10
  b 2
  a 10
  B 1
  $ sed -n '$!{h;d};H;x;s/\n/,/p' t; sed '2i\\tx' t; sed 's/\(.\) \(.*\)/\2\n\1/' t; sed 's/a/\\/;s/ /\//' t; sed --expression=1d --quiet -e p t; sed '2,3c gone' t; sed '$!d' t t; sed -n '/a/,+0p' t; sed 's/x*/-/g' t; sed '1a' t
  a 10,B 1
  b 2
  	x
  a 10
  B 1
  2
  b
  10
  a
  1
  B
  b/2
  \/10
  B/1
  a 10
  B 1
  b 2
  gone
  B 1
  a 10
  -b- -2-
  -a- -1-0-
  -B- -1-
  sed: -e expression #1, char 2: expected \ after `a', `c' or `i'
  [1]
  $ awk '{print NR % 2 ? $1 : -$2}' t; awk -F '' '{print $2 "|"}' t; awk 'BEGIN{OFS="\t"} {print $2,$1}' t; awk '$1=="a"{print;exit}' t; awk '{printf("%s%s", $1, NR<3?",":"\n")}' t; awk '$2>m{m=$2}END{print m}' t; awk '/a/,0' t; awk '{gsub(/\./,"x"); gsub("[ab]","\\\\"); print > "/dev/stderr"}' t; awk -v n=2 'NR==n' t
  b
  -10
  B
   |
   |
   |
  2	b
  10	a
  1	B
  a 10
  b,a,B
  10
  a 10
  B 1
  \ 2
  \ 10
  B 1
  a 10
  $ head -n2 t | tail -n1; head -c0 t; tail -n 100 t; tail -n -1 t; head --lines=1 t; head -v -n1 t; wc -w t t; wc -m t; seq -s '' 3; seq 3 1; seq -5 -3; seq -w 01 03; seq 1e2 1e2
  a 10
  b 2
  a 10
  B 1
  B 1
  b 2
  ==> t <==
  b 2
   6 t
   6 t
  12 total
  13 t
  123
  -5
  -4
  -3
  01
  02
  03
  100
  $ find . -maxdepth 1 -name t -o -name 'w' | sort; find t; find ./w/ ; find w -type d -exec echo {} {} \; ; find -maxdepth 1 -iname T -print0 | xargs -0 -I {} cp {} {}.bak; ls t*; echo a b | xargs -n1 sh -c 'echo [$0]'
  ./t
  ./w
  t
  ./w/
  w w
  t
  t.bak
  [a]
  [b]
  $ chmod 0755 t; chmod a-x,o= t; chmod -- -r t; chmod ug+rw t; chmod =r t; stat -c %a t; (umask 077; touch p; mkdir q; cp t r; stat -c %a p q r)
  444
  600
  700
  400
  $ mkdir real; touch real/x; ln -s real way; rm -r way/; rm -rf way/; rmdir way/; ls -F real way
  rm: cannot remove 'way/': Not a directory
  rmdir: failed to remove 'way/': Symbolic link not followed
  way@
  
  real:
