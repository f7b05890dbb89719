Fields and patterns.

  $ printf 'ann 30 4.5\nbob 4 10\ncy  100 0.25\n' > t
  $ awk '{print $2, $1}' t; awk '$2 > 10' t; awk 'NR==2,NR==3 {print NR": "$NF}' t; awk '/^b/ || $1 ~ "y$" {n++} END {print n, NR, $0}' t; awk '!/a/{print $(NF-1)}' t
  30 ann
  4 bob
  100 cy
  ann 30 4.5
  cy  100 0.25
  2: 10
  3: 0.25
  2 3 cy  100 0.25
  4
  100
  $ awk '{s += $2 * $3} END {print s, s/NR, int(s/7); printf "%-5s|%5.2f|%03d|%c%c|%x|%e|%%\n", "ab", s, 7.9, 65, "hi", 255, s}' t
  200 66.6667 28
  ab   |200.00|007|Ah|ff|2.000000e+02|%
  $ awk -v OFS=- '{$1=$1; print} END {$5="e"; print; NF=2; print}' t; echo 'a:b::d' | awk -F: '{print NF, $4}'; printf 'a\tb c\n' | awk -F'\t' '{print $2}'; echo 'a1b22c' | awk -F'[0-9]+' '{print $3}'; echo 'a|b' | awk -F'|' '{print $2}'
  ann-30-4.5
  bob-4-10
  cy-100-0.25
  cy-100-0.25--e
  cy-100
  4 d
  b c
  c
  b
  $ printf 'a\nb\na\n' | awk '!seen[$0]++'; awk 'NR==FNR {k[$1]; next} $1 in k {print FILENAME, FNR, x}' t x=5 t; awk 'length > 10' t; awk 1 t | wc -l
  a
  b
  t 1 5
  t 2 5
  t 3 5
  cy  100 0.25
  3
  $ printf 'a b\nc\n\n\nd\n' | awk 'BEGIN {RS=""} {print NR, NF}'; printf 'a;b;' | awk -v RS=';' -v ORS=, 1; echo
  1 3
  2 1
  a,b,

The language.

  $ awk 'function fact(n) { return n < 2 ? 1 : n * fact(n-1) } function fill(a, i) { for (i = 1; i <= 3; i++) a[i] = i^2 } BEGIN { print fact(10), 2^31, 1e6, 0.1+0.2, 1/3, -7%3, 2^-1; fill(q); print length(q), q[3] }'
  3628800 2.14748e+09 1000000 0.3 0.333333 -1 0.5
  3 9
  $ awk 'BEGIN { while (1) { if (++i == 2) continue; else if (i > 3) break; print i }; do print j++; while (j < 2); a[1,2]; print ((1,2) in a); delete a[1,2]; for (k in a) print "left" }'
  1
  3
  0
  1
  1
  $ awk 'BEGIN { print 1 " " 2+3, 1 -1, "10" < "9", 10 < 9, x+0, x "", !x, "3x"+1; print(1,2); print (1)(2); print 1==1 ? "y" : "n" }'
  1 5 0 1 0 0  1 4
  1 2
  12
  y
  $ awk 'BEGIN { s = "hello world"; print substr(s, 7), substr(s, 0, 3), substr(s, 2, 3), index(s, "o"), toupper(s), length(s); n = gsub(/o/, "[&]", s); print n, s; sub("l+", "\\&", s); print s; print match(s, /w.*r/), RSTART, RLENGTH; print split("a,b", p, ","), p[2], sprintf("%5s", "x") }'
  world hel ell 5 HELLO WORLD 11
  2 hell[o] w[o]rld
  he&[o] w[o]rld
  8 8 5
  2 b     x
  $ awk '{c[$2 > 10]++} END {for (k in c) print k, c[k] | "sort"}' t; awk '{print $1 > $1 ".txt"}' t; cat bob.txt; awk 'BEGIN { while ((getline line < "t") > 0) n++; "echo hi" | getline v; print n, v, (getline < "absent"); print system("exit 3") }'
  0 1
  1 2
  bob
  3 hi -1
  3
  $ awk 'NR==1 {getline; print; exit 3} END {print "end"}' t
  bob 4 10
  end
  [3]
  $ printf '# sum\n{ s += $2 }\nEND {\n  if (s > 1)\n    print s\n  else\n    print "none"\n}\n' > p.awk; awk -f p.awk t; V=1 awk 'BEGIN {print ENVIRON["V"], ARGC, ARGV[1]}' z
  134
  1 2 z

Mistakes.

  $ awk '{print $1' t; awk '{print $1 +}' t; awk '{print "a}' t; awk 1 absent; awk '{nosuch(1)}' t; awk '{print (1}' t
  bash: missing } near end of file
  bash: syntax error at or near }
  bash: runaway string constant "a} ...
  awk: cannot open absent (No such file or directory)
  bash: function nosuch never defined
  bash: missing ) near }
  [2]
  $ yes | awk '{print NR}' | head -1
  1
