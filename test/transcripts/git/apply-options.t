git apply with moved, renamed, binary and broken patches.

  $ git init -q r && cd r && mkdir d && seq 30 > n && seq 40 60 > d/old && echo x > gone && printf 'a\0b' > pic && git add . && git commit -qm one
  $ sed -i 's/^5$/five/; s/^20$/twenty/' n && git diff > ../n.patch && git mv d/old d/new && echo 61 >> d/new && chmod +x d/new && rm gone && printf 'a\0c' > pic && echo new > 'a b' && git add -A && git diff --cached --binary > ../all.patch && git diff --cached > ../nobin.patch && git reset -q --hard
  $ git apply --stat --summary --numstat ../all.patch
   a b   |    1 +
   d/new |    1 +
   gone  |    1 -
   n     |    4 ++--
   pic   |  Bin
   5 files changed, 4 insertions(+), 3 deletions(-)
  1	0	a b
  1	0	d/new
  0	1	gone
  2	2	n
  -	-	pic
   create mode 100644 a b
   rename d/{old => new} (95%)
   mode change 100644 => 100755
   delete mode 100644 gone
  $ git apply ../nobin.patch
  error: cannot apply binary patch to 'pic' without full index line
  error: pic: patch does not apply
  [1]
  $ git apply -v ../all.patch && git status -s
  Checking patch a b...
  Checking patch d/old => d/new...
  Checking patch gone...
  Checking patch n...
  Checking patch pic...
  Applied patch a b cleanly.
  Applied patch d/old => d/new cleanly.
  Applied patch gone cleanly.
  Applied patch n cleanly.
  Applied patch pic cleanly.
   D d/old
   D gone
   M n
   M pic
  ?? "a b"
  ?? d/new
  $ git apply --check ../all.patch
  error: a b: already exists in working directory
  error: d/old: No such file or directory
  error: gone: No such file or directory
  error: patch failed: n:2
  error: n: patch does not apply
  error: the patch applies to 'pic' (88f37001cec36655decf891d4244853aaa51a00a), which does not match the current contents.
  error: pic: patch does not apply
  [1]
  $ git apply -R ../all.patch && git status -s
  $ git apply --index --exclude=pic --exclude='d/*' ../all.patch && git status -s && git reset -q --hard
  A  "a b"
  D  gone
  M  n
  $ cd d && git apply -v ../../all.patch; git status -s; cd .. && git reset -q --hard && git clean -fdq
  Skipped patch 'a b'.
  Skipped patch 'gone'.
  Skipped patch 'n'.
  Skipped patch 'pic'.
  Checking patch d/old => d/new...
  Applied patch d/old => d/new cleanly.
   D old
  ?? new
  $ sed -i '1i 0' n && git apply -v ../n.patch && git checkout -q n
  Checking patch n...
  Hunk #1 succeeded at 3 (offset 1 line).
  Hunk #2 succeeded at 18 (offset 1 line).
  Applied patch n cleanly.
  $ sed -i 's/^20$/XX/' n && git apply --index ../n.patch
  error: n: does not match index
  [1]
  $ git apply --reject ../n.patch; cat n.rej; rm n.rej; git diff --stat; git checkout -q n
  Checking patch n...
  error: while searching for:
  17
  18
  19
  20
  21
  22
  23
  
  error: patch failed: n:17
  Applying patch n with 1 reject...
  Hunk #1 applied cleanly.
  Rejected hunk #2.
  diff a/n b/n	(rejected hunks)
  @@ -17,7 +17,7 @@
   17
   18
   19
  -20
  +twenty
   21
   22
   23
   n | 4 ++--
   1 file changed, 2 insertions(+), 2 deletions(-)
  $ sed -i 's/^20$/XX/; s/^2$/two/' n && git commit -qam two && git apply --3way ../n.patch; git status -s; git diff; git reset -q --hard HEAD~
  Applied patch to 'n' with conflicts.
  U n
  UU n
  diff --cc n
  index 45753b9,a946584..0000000
  --- a/n
  +++ b/n
  @@@ -1,8 -1,8 +1,8 @@@
    1
   -2
   +two
    3
    4
  - 5
  + five
    6
    7
    8
  @@@ -17,7 -17,7 +17,11 @@@
    17
    18
    19
  ++<<<<<<< ours
   +XX
  ++=======
  + twenty
  ++>>>>>>> theirs
    21
    22
    23
  $ sed -i 's/^2$/two/' n && git commit -qam two && git apply -C1 ../n.patch; git checkout -q n; git apply -3 ../n.patch; git reset -q --hard HEAD~
  Context reduced to (2/2) to apply fragment at 3
  Applied patch to 'n' cleanly.
  $ head -9 ../n.patch | git apply
  error: corrupt patch at line 10
  [128]
  $ tail -n +5 ../n.patch | git apply
  error: patch fragment without header at line 1: @@ -2,7 +2,7 @@
  [128]
  $ sed 's/^+five/&\n+more/' ../n.patch | git apply; sed 's/^+five/&\n+more/' ../n.patch | git apply --recount --numstat
  error: corrupt patch at line 15
  3	2	n
  $ sed 's/^+five/+five  /' ../n.patch > ../ws.patch; git apply --whitespace=error ../ws.patch; git apply --whitespace=fix ../ws.patch; git diff --check; git checkout -q n
  ../ws.patch:10: trailing whitespace.
  five  
  error: 1 line adds whitespace errors.
  ../ws.patch:10: trailing whitespace.
  five  
  warning: 1 line applied after fixing whitespace errors.
  $ printf '31\n\n' >> n; git diff > ../eof.patch; git checkout -q n; git apply ../eof.patch; git checkout -q n; git apply --whitespace=fix ../eof.patch; tail -2 n; git checkout -q n
  ../eof.patch:10: new blank line at EOF.
  +
  warning: 1 line adds whitespace errors.
  ../eof.patch:10: new blank line at EOF.
  +
  warning: 1 line adds whitespace errors.
  30
  31
  $ sed 's,/n$,/../n,' ../n.patch | git apply
  error: ../n: No such file or directory
  [1]
  $ git apply -p2 ../n.patch; git apply -p0 ../n.patch; git apply --directory=d ../n.patch
  error: git diff header lacks filename information when removing 2 leading pathname components (line 5)
  error: a/n: No such file or directory
  error: d/n: No such file or directory
  [1]
  $ sed -i 's/^9$/nine/' n; git diff -U0 > ../u0.patch; git checkout -q n; git apply ../u0.patch; git apply --unidiff-zero ../u0.patch; git status -s
  error: patch failed: n:9
  error: n: patch does not apply
   M n
  $ mkdir ../plain && cd ../plain && seq 30 > n && git apply ../n.patch && sed -n 5p n && git apply --index ../n.patch
  five
  error: '--index' outside a repository
  [128]
