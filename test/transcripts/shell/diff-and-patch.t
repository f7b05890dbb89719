GNU diff and patch.

  $ seq 20 > a; sed 's/^3$/three/; /^10$/d; s/^18$/18\nnew/' a > b; touch -d '2020-01-02 03:04:05' a b
  $ diff a b
  3c3
  < 3
  ---
  \x3e three (esc)
  10d9
  < 10
  18a18
  \x3e new (esc)
  [1]
  $ diff -u a b; diff -c a b; diff -U0 a b; diff a a; diff -s a a; diff -q a b
  --- a	2020-01-02 03:04:05.000000000 +0000
  +++ b	2020-01-02 03:04:05.000000000 +0000
  @@ -1,13 +1,12 @@
   1
   2
  -3
  +three
   4
   5
   6
   7
   8
   9
  -10
   11
   12
   13
  @@ -16,5 +15,6 @@
   16
   17
   18
  +new
   19
   20
  *** a	2020-01-02 03:04:05.000000000 +0000
  --- b	2020-01-02 03:04:05.000000000 +0000
  ***************
  *** 1,13 ****
    1
    2
  ! 3
    4
    5
    6
    7
    8
    9
  - 10
    11
    12
    13
  --- 1,12 ----
    1
    2
  ! three
    4
    5
    6
    7
    8
    9
    11
    12
    13
  ***************
  *** 16,20 ****
  --- 15,20 ----
    16
    17
    18
  + new
    19
    20
  --- a	2020-01-02 03:04:05.000000000 +0000
  +++ b	2020-01-02 03:04:05.000000000 +0000
  @@ -3 +3 @@
  -3
  +three
  @@ -10 +9,0 @@
  -10
  @@ -18,0 +18 @@
  +new
  Files a and a are identical
  Files a and b differ
  [1]
  $ diff -y -W 30 a b; diff -y --suppress-common-lines a b
  1		1
  2		2
  3	      |	three
  4		4
  5		5
  6		6
  7		7
  8		8
  9		9
  10	      <
  11		11
  12		12
  13		13
  14		14
  15		15
  16		16
  17		17
  18		18
  	      >	new
  19		19
  20		20
  3							      |	three
  10							      <
  							      >	new
  [1]
  $ diff --color=always -u a b | cat -v | head -8; diff --color=always a b | cat -v | head -4
  ^[[1m--- a	2020-01-02 03:04:05.000000000 +0000^[[0m
  ^[[1m+++ b	2020-01-02 03:04:05.000000000 +0000^[[0m
  ^[[36m@@ -1,13 +1,12 @@^[[0m
   1
   2
  ^[[31m-3^[[0m
  ^[[32m+three^[[0m
   4
  ^[[36m3c3^[[0m
  ^[[31m< 3^[[0m
  ---
  ^[[32m> three^[[0m
  $ diff a; diff a nope; diff a b c; diff --nope a b; diff -U x a b
  diff: missing operand after 'a'
  diff: Try 'diff --help' for more information.
  diff: nope: No such file or directory
  diff: extra operand 'c'
  diff: Try 'diff --help' for more information.
  diff: unrecognized option '--nope'
  diff: Try 'diff --help' for more information.
  diff: invalid context length 'x'
  diff: Try 'diff --help' for more information.
  [2]
  $ printf 'A  b\n\nc' > p; printf 'a b\nc\n' > q; diff p q; diff -ibB p q; echo c | diff - q; printf 'a\0' > z; diff z q
  1,3c1,2
  < A  b
  < 
  < c
  \ No newline at end of file
  ---
  \x3e a b (esc)
  \x3e c (esc)
  0a1
  \x3e a b (esc)
  Binary files z and q differ
  [1]
  $ mkdir -p x/s y/s y/t; cp a x/f; cp b y/f; echo 1 > x/only; echo 2 > y/s/deep; echo 3 > y/t/u; touch -d 2021-01-01 x/f y/f x/only y/s/deep y/t/u; diff -q x y; diff -r x y; diff -rq -x f x y
  Files x/f and y/f differ
  Only in x: only
  Common subdirectories: x/s and y/s
  Only in y: t
  diff -r x/f y/f
  3c3
  < 3
  ---
  \x3e three (esc)
  10d9
  < 10
  18a18
  \x3e new (esc)
  Only in x: only
  Only in y/s: deep
  Only in y: t
  Only in x: only
  Only in y/s: deep
  Only in y: t
  [1]
  $ diff -ruN x y > tree.patch; cat tree.patch; cp -r x w; patch -d w -p1 < tree.patch; diff -r w y
  diff -ruN x/f y/f
  --- x/f	2021-01-01 00:00:00.000000000 +0000
  +++ y/f	2021-01-01 00:00:00.000000000 +0000
  @@ -1,13 +1,12 @@
   1
   2
  -3
  +three
   4
   5
   6
   7
   8
   9
  -10
   11
   12
   13
  @@ -16,5 +15,6 @@
   16
   17
   18
  +new
   19
   20
  diff -ruN x/only y/only
  --- x/only	2021-01-01 00:00:00.000000000 +0000
  +++ y/only	1970-01-01 00:00:00.000000000 +0000
  @@ -1 +0,0 @@
  -1
  diff -ruN x/s/deep y/s/deep
  --- x/s/deep	1970-01-01 00:00:00.000000000 +0000
  +++ y/s/deep	2021-01-01 00:00:00.000000000 +0000
  @@ -0,0 +1 @@
  +2
  diff -ruN x/t/u y/t/u
  --- x/t/u	1970-01-01 00:00:00.000000000 +0000
  +++ y/t/u	2021-01-01 00:00:00.000000000 +0000
  @@ -0,0 +1 @@
  +3
  patching file f
  patching file only
  patching file s/deep
  patching file t/u
  $ diff -u a b > u.patch; cp a c; patch c u.patch; diff b c; patch c u.patch; cat c.rej; patch -N c u.patch; patch -R c < u.patch; diff a c
  patching file c
  patching file c
  Reversed (or previously applied) patch detected!  Assume -R? [n] 
  Apply anyway? [n] 
  Skipping patch.
  2 out of 2 hunks ignored -- saving rejects to file c.rej
  --- a	2020-01-02 03:04:05.000000000 +0000
  +++ b	2020-01-02 03:04:05.000000000 +0000
  @@ -1,13 +1,12 @@
   1
   2
  -3
  +three
   4
   5
   6
   7
   8
   9
  -10
   11
   12
   13
  @@ -16,5 +15,6 @@
   16
   17
   18
  +new
   19
   20
  patching file c
  Reversed (or previously applied) patch detected!  Skipping patch.
  2 out of 2 hunks ignored -- saving rejects to file c.rej
  patching file c
  $ diff a b > n.patch; cp a d; patch -b d n.patch; diff b d; ls d*
  patching file d
  d
  d.orig
  $ (echo 0; sed 's/^1$/one/' a) > e; patch e u.patch; ls e*
  patching file e
  Hunk #1 succeeded at 2 with fuzz 2 (offset 1 line).
  Hunk #2 succeeded at 16 (offset 1 line).
  e
  e.orig
  $ sed 's/^10$/ten/' a > f; patch --dry-run f u.patch; patch f u.patch; cat f.rej; ls f*
  checking file f
  Hunk #1 FAILED at 1.
  1 out of 2 hunks FAILED
  patching file f
  Hunk #1 FAILED at 1.
  1 out of 2 hunks FAILED -- saving rejects to file f.rej
  --- a	2020-01-02 03:04:05.000000000 +0000
  +++ b	2020-01-02 03:04:05.000000000 +0000
  @@ -1,13 +1,12 @@
   1
   2
  -3
  +three
   4
   5
   6
   7
   8
   9
  -10
   11
   12
   13
  f
  f.orig
  f.rej
  $ patch < tree.patch
  patching file f
  Hunk #1 FAILED at 1.
  Hunk #2 FAILED at 16.
  2 out of 2 hunks FAILED -- saving rejects to file f.rej
  The next patch would delete the file only,
  which does not exist!  Assume -R? [n] 
  Apply anyway? [n] 
  Skipping patch.
  1 out of 1 hunk ignored
  patching file deep
  patching file u
  [1]
  $ echo junk | patch; patch -i nope; patch -o out a u.patch; diff out b
  patch: **** Only garbage was found in the patch input.
  patch: **** Can't open patch file nope : No such file or directory
  patching file out (read from a)
  $ patch < u.patch; diff a b
  patching file a
