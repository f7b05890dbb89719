Sorting.

  $ printf 'v1.10 2K  b\nv1.9 1G a\nv1.9.1 300 C\nv1.2-rc 2K a\n' > t
  $ sort -V t; sort -k2,2h t; sort -k3 t; sort -k3b t; sort -f -b -k3,3 -s t; sort -u -k2,2 t; sort -k1.4n -r t
  v1.2-rc 2K a
  v1.9 1G a
  v1.9.1 300 C
  v1.10 2K  b
  v1.9.1 300 C
  v1.10 2K  b
  v1.2-rc 2K a
  v1.9 1G a
  v1.10 2K  b
  v1.9.1 300 C
  v1.2-rc 2K a
  v1.9 1G a
  v1.9.1 300 C
  v1.2-rc 2K a
  v1.9 1G a
  v1.10 2K  b
  v1.9 1G a
  v1.2-rc 2K a
  v1.10 2K  b
  v1.9.1 300 C
  v1.9 1G a
  v1.10 2K  b
  v1.9.1 300 C
  v1.2-rc 2K a
  v1.9 1G a
  v1.9.1 300 C
  v1.10 2K  b
  $ printf '10\n-2\nx\n1.5\n 3\n\n' | sort -n; printf 'Mar\njan\nx\n' | sort -M; printf 'b\na' | sort; sort -o t t; head -1 t; sort -c t; sort -rc t
  -2
  
  x
  1.5
   3
  10
  x
  jan
  Mar
  a
  b
  v1.10 2K  b
  sort: t:2: disorder: v1.2-rc 2K a
  [1]
  $ sort absent; sort -k0 t; sort -kx t; sort -t ab t; sort -nh t; sort .
  sort: cannot read: absent: No such file or directory
  sort: field number is zero: invalid field specification ‘0’
  sort: invalid number at field start: invalid count at start of ‘x’
  sort: multi-character tab ‘ab’
  sort: options '-hn' are incompatible
  sort: read failed: .: Is a directory
  [2]
  $ printf 'a\nA\nb\nb\nc 1\nd 1\n' > u; uniq -i u; uniq -u u; uniq -D u; uniq -c -f1 u; uniq -dc u; uniq u out; cat out; uniq absent; uniq a b c
  a
  b
  c 1
  d 1
  a
  A
  c 1
  d 1
  b
  b
        4 a
        2 c 1
        2 b
  a
  A
  b
  c 1
  d 1
  uniq: absent: No such file or directory
  uniq: extra operand ‘c’
  Try 'uniq --help' for more information.
  [1]

Columns.

  $ printf 'a:b:c\nplain\n' > c; cut -d: -f2 c; cut -sd: -f-2 --output-delimiter=' ' c; cut -d: --complement -f2 c; cut -c2,4- c
  b
  plain
  a b
  a:c
  plain
  ::c
  lin
  $ cut -f0 c; cut -c3-1 c; cut -fx c; cut -d:: -f1 c; cut -c1 -d: c; cut -f1 absent; cut -c1 -f1 c
  cut: fields are numbered from 1
  Try 'cut --help' for more information.
  cut: invalid decreasing range
  Try 'cut --help' for more information.
  cut: invalid field value ‘x’
  Try 'cut --help' for more information.
  cut: the delimiter must be a single character
  Try 'cut --help' for more information.
  cut: an input delimiter may be specified only when operating on fields
  Try 'cut --help' for more information.
  cut: absent: No such file or directory
  cut: only one list may be specified
  Try 'cut --help' for more information.
  [1]
  $ seq 3 > s; paste s c; paste -sd+ s; paste -d ',;' s s s; seq 5 | paste - -; paste absent
  1	a:b:c
  2	plain
  3	
  1+2+3
  1,1;1
  2,2;2
  3,3;3
  1	2
  3	4
  5	
  paste: absent: No such file or directory
  [1]
  $ printf 'a\nb\nd\n' > x; printf 'b\nc\nd\n' > y; comm x y; comm -12 x y; comm -3 x y; comm x; tac x | comm - y
  a
  		b
  	c
  		d
  b
  d
  a
  	c
  comm: missing operand after ‘x’
  Try 'comm --help' for more information.
  	b
  	c
  		d
  comm: file 1 is not in sorted order
  b
  a
  comm: input is not in sorted order
  [1]
  $ tac s c; printf 'a\nb' | tac; rev c; tac absent; rev absent; printf 'a\n\nb\n' | nl; printf 'a\n\nb\n' | nl -ba -w2 -s': ' -nrz -v5
  3
  2
  1
  plain
  a:b:c
  ba
  c:b:a
  nialp
  tac: failed to open 'absent' for reading: No such file or directory
  rev: cannot open absent: No such file or directory
       1	a
         
       2	b
  05: a
  06: 
  07: b
  $ printf 'a\n\n\n\nb' > g; cat -n g g; echo; cat -sb g; echo; cat -E g; echo; printf '\t\001\177\377\n' | cat -vT
       1	a
       2	
       3	
       4	
       5	ba
       6	
       7	
       8	
       9	b
       1	a
  
       2	b
  a$
  \x24 (esc)
  \x24 (esc)
  \x24 (esc)
  b
  ^I^A^?M-^?

Characters.

  $ echo 'a-b  c\d' | tr -cs '[:alnum:]' '\n'; echo hello | tr a-y b-z; echo hello | tr el x; echo hello | tr -t el x; echo 'a1b22' | tr -cd '0-9\n'; echo abc | tr abc '[x*]'; echo 'a b' | tr '\040' '\\'; echo '[a]' | tr -d '[]'
  a
  b
  c
  d
  ifmmp
  hxxxo
  hxllo
  122
  xxx
  a\b
  a
  $ tr; tr -d a b; tr a b c; tr z-a x; tr a ''; tr '[:foo:]' x
  tr: missing operand
  Try 'tr --help' for more information.
  tr: extra operand ‘b’
  Only one string may be given when deleting without squeezing repeats.
  Try 'tr --help' for more information.
  tr: extra operand ‘c’
  Try 'tr --help' for more information.
  tr: range-endpoints of 'z-a' are in reverse collating sequence order
  tr: when not truncating set1, string2 must be non-empty
  tr: invalid character class ‘foo’
  [1]

Ends and counts.

  $ seq 20 > n; head -n -18 n; tail -n 2 n s; tail -c 3 n; tail -c +49 n; head -qn1 n s; head -c -48 n; tail +20 n; head -0 n; tail -n0 n; printf 'a\nb' | tail -1; echo
  1
  2
  ==> n <==
  19
  20
  
  ==> s <==
  2
  3
  20
  20
  1
  1
  1
  220
  b
  $ head .; tail -n x n; tail -2 n s; head -c 1x n; (head -1; cat) < s
  head: error reading '.': Is a directory
  tail: invalid number of lines: ‘x’
  tail: option used in invalid context -- 2
  head: invalid number of bytes: ‘1x’
  1
  2
  3
  $ wc n s; wc -lw n; wc -L n c; wc < n; wc -l n absent; wc .; echo 'a b' | wc -w; wc -c n - < s
  20 20 51 n
   3  3  6 s
  23 23 57 total
  20 20 n
   2 n
   5 c
   5 total
  20 20 51
  20 n
  wc: absent: No such file or directory
  20 total
  wc: .: Is a directory
        0       0       0 .
  2
  51 n
   6 -
  57 total
  $ echo hi | tee a b > /dev/null; echo more | tee -a a no/such; cat a b; yes ab cd | head -2
  tee: no/such: No such file or directory
  more
  hi
  more
  hi
  ab cd
  ab cd

Bytes.

  $ printf 'Hello, world\n\0\377 and more' > h; od h; od -c h; od -An -tx1 h; od -Ax -tx1z -N5 h; od -tx1 -c -j2 -w8 h; od -td1 -N2 -j13 h; yes | head -50 | od -x
  0000000 062510 066154 026157 073440 071157 062154 000012 020377
  0000020 067141 020144 067555 062562
  0000030
  0000000   H   e   l   l   o   ,       w   o   r   l   d  \n  \0 377    
  0000020   a   n   d       m   o   r   e
  0000030
   48 65 6c 6c 6f 2c 20 77 6f 72 6c 64 0a 00 ff 20
   61 6e 64 20 6d 6f 72 65
  000000 48 65 6c 6c 6f                                   >Hello<
  000005
  0000002  6c  6c  6f  2c  20  77  6f  72
            l   l   o   ,       w   o   r
  0000012  6c  64  0a  00  ff  20  61  6e
            l   d  \n  \0 377       a   n
  0000022  64  20  6d  6f  72  65
            d       m   o   r   e
  0000030
  0000015    0   -1
  0000017
  0000000 0a79 0a79 0a79 0a79 0a79 0a79 0a79 0a79
  *
  0000140 0a79 0a79
  0000144
  $ xxd h; xxd -p h; xxd -c8 -g1 -l9 -u h; xxd -s 4 -b -l3 h; xxd h | xxd -r | cmp - h; echo 6869 0a | xxd -r -p; xxd absent
  00000000: 4865 6c6c 6f2c 2077 6f72 6c64 0a00 ff20  Hello, world... 
  00000010: 616e 6420 6d6f 7265                      and more
  48656c6c6f2c20776f726c640a00ff20616e64206d6f7265
  00000000: 48 65 6C 6C 6F 2C 20 77  Hello, w
  00000008: 6F                       o
  00000004: 01101111 00101100 00100000                             o, 
  hi
  xxd: absent: No such file or directory
  [2]
  $ base64 h; seq 40 | base64; base64 -w0 h | base64 -d | cmp - h; echo 'aGk=!' | base64 -d
  SGVsbG8sIHdvcmxkCgD/IGFuZCBtb3Jl
  MQoyCjMKNAo1CjYKNwo4CjkKMTAKMTEKMTIKMTMKMTQKMTUKMTYKMTcKMTgKMTkKMjAKMjEKMjIK
  MjMKMjQKMjUKMjYKMjcKMjgKMjkKMzAKMzEKMzIKMzMKMzQKMzUKMzYKMzcKMzgKMzkKNDAK
  hibase64: invalid input
  [1]
  $ printf 'blob 6\0hello\n' | sha1sum; md5sum h s; sha256sum s absent; sha1sum h s > sums; sha1sum -c sums; echo >> s; sha1sum -c sums; md5sum -c h
  ce013625030ba8dba906f756967f9e9ca394464a  -
  285cb68fd5a1935c91804173e24980bb  h
  c0710d6b4f15dfa88f600b0e6b624077  s
  14c5e74c4b96ccef41cd94db73a9ec3348038ac094feca4fd897cecffa07cdae  s
  sha256sum: absent: No such file or directory
  h: OK
  s: OK
  h: OK
  s: FAILED
  sha1sum: WARNING: 1 computed checksum did NOT match
  md5sum: h: no properly formatted checksum lines found
  [1]
  $ cmp x y; cmp -l x y; : > e; cmp e x; head -c3 x | cmp x; cmp x absent; cmp
  x y differ: byte 1, line 1
  1 141 142
  3 142 143
  cmp: EOF on e which is empty
  cmp: EOF on - after byte 3, in line 2
  cmp: absent: No such file or directory
  cmp: missing operand after 'cmp'
  cmp: Try 'cmp --help' for more information.
  [2]
