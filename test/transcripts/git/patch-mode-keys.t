Moving about, searching and editing in the -p modes.

  $ git init -q r && cd r && seq 30 > n && : > empty && printf 'a\nb' > tail && echo x > gone && git add . && git commit -qm one && sed -i 's/^2$/two/; s/^5$/five/; s/^20$/x/' n
  $ printf '?\nk\nj\nJ\ng\n9\ngx\ng1\n/zzz\n/\nx\n/(\ny\ns\nj\nn\nY\n' | git add -p
  diff --git a/n b/n
  index e8823e1..c0e5416 100644
  --- a/n
  +++ b/n
  @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? y - stage this hunk
  n - do not stage this hunk
  q - quit; do not stage this hunk or any of the remaining ones
  a - stage this hunk and all later hunks in the file
  d - do not stage this hunk or any of the later hunks in the file
  j - leave this hunk undecided, see next undecided hunk
  J - leave this hunk undecided, see next hunk
  g - select a hunk to go to
  / - search for a hunk matching the given regex
  s - split the current hunk into smaller hunks
  e - manually edit the current hunk
  ? - print help
  @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? No previous hunk
  @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? @@ -17,7 +17,7 @@
   17
   18
   19
  -20
  +x
   21
   22
   23
  (2/2) Stage this hunk [y,n,q,a,d,k,K,g,/,e,?]? @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]?   1:  -1,8 +1,8          -2
    2:  -17,7 +17,7        -20
  go to which hunk? Sorry, only 2 hunks available.
  @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? Invalid number: 'x'
  @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? No hunk matches the given pattern
  @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? search for regex? @@ -17,7 +17,7 @@
   17
   18
   19
  -20
  +x
   21
   22
   23
  (2/2) Stage this hunk [y,n,q,a,d,k,K,g,/,e,?]? Malformed search regexp (: Unmatched ( or \(
  @@ -17,7 +17,7 @@
   17
   18
   19
  -20
  +x
   21
   22
   23
  (2/2) Stage this hunk [y,n,q,a,d,k,K,g,/,e,?]? @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,J,g,/,s,e,?]? Split into 2 hunks.
  @@ -1,4 +1,4 @@
   1
  -2
  +two
   3
   4
  (1/3) Stage this hunk [y,n,q,a,d,j,J,g,/,e,?]? @@ -3,6 +3,6 @@
   3
   4
  -5
  +five
   6
   7
   8
  (2/3) Stage this hunk [y,n,q,a,d,k,K,J,g,/,e,?]? @@ -1,4 +1,4 @@
   1
  -2
  +two
   3
   4
  (1/3) Stage this hunk [y,n,q,a,d,J,g,/,e,?]? 
  $ git diff --cached -U0; git reset -q
  diff --git a/n b/n
  index e8823e1..40102ed 100644
  --- a/n
  +++ b/n
  @@ -2 +2 @@
  -2
  +two
  @@ -20 +20 @@
  -20
  +x
  $ printf 'e\nq\n' | GIT_EDITOR='sed -i -e s/two/zwei/ -e /^+five/d -e "s/^-5/ 5/" -e "/^#/w /dev/stdout"' git add -p | grep -v '^[-+ ]'
  diff --git a/n b/n
  index e8823e1..c0e5416 100644
  @@ -1,8 +1,8 @@
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? # Manual hunk edit mode -- see bottom for a quick guide.
  # ---
  # To remove '-' lines, make them ' ' lines (context).
  # To remove '+' lines, delete them.
  # Lines starting with # will be removed.
  # If the patch applies cleanly, the edited hunk will immediately be marked for staging.
  # If it does not apply cleanly, you will be given an opportunity to
  # edit again.  If all lines of the hunk are removed, then the edit is
  # aborted and the hunk is left unchanged.
  @@ -17,7 +17,7 @@
  (2/2) Stage this hunk [y,n,q,a,d,K,g,/,e,?]? 
  $ git diff --cached -U0; git reset -q
  diff --git a/n b/n
  index e8823e1..6ad7a30 100644
  --- a/n
  +++ b/n
  @@ -2 +2 @@
  -2
  +zwei
  $ printf 'e\ny\nn\nq\n' | GIT_EDITOR='sed -i s/^.3/\ z/' git add -p
  diff --git a/n b/n
  index e8823e1..c0e5416 100644
  --- a/n
  +++ b/n
  @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? error: patch failed: n:1
  error: n: patch does not apply
  error: 'git apply --cached' failed
  Your edited hunk does not apply. Edit again (saying "no" discards!) [y/n]? error: patch failed: n:1
  error: n: patch does not apply
  error: 'git apply --cached' failed
  Your edited hunk does not apply. Edit again (saying "no" discards!) [y/n]? @@ -1,8 +1,8 @@
   1
  -2
  +two
   3
   4
  -5
  +five
   6
   7
   8
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? 
  $ printf 'e\nq\n' | GIT_EDITOR='sed -i d' git add -p | tail -1; git status -s
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,s,e,?]? 
   M n
  $ printf 's\ne\ny\nn\n' | GIT_EDITOR='sed -i "s/^+two/+a\n+b/"' git add -p > /dev/null; git diff --cached -U0
  diff --git a/n b/n
  index e8823e1..ff721f4 100644
  --- a/n
  +++ b/n
  @@ -2 +2,2 @@
  -2
  +a
  +b
  @@ -5 +6 @@
  -5
  +five
  $ printf 's\nn\ny\n' | git reset -p; git diff --cached -U0
  diff --git a/n b/n
  index e8823e1..ff721f4 100644
  --- a/n
  +++ b/n
  @@ -1,8 +1,9 @@
   1
  -2
  +a
  +b
   3
   4
  -5
  +five
   6
   7
   8
  (1/1) Unstage this hunk [y,n,q,a,d,s,e,?]? Split into 2 hunks.
  @@ -1,4 +1,5 @@
   1
  -2
  +a
  +b
   3
   4
  (1/2) Unstage this hunk [y,n,q,a,d,j,J,g,/,e,?]? @@ -3,6 +4,6 @@
   3
   4
  -5
  +five
   6
   7
   8
  (2/2) Unstage this hunk [y,n,q,a,d,K,g,/,e,?]? 
  diff --git a/n b/n
  index e8823e1..a167cb5 100644
  --- a/n
  +++ b/n
  @@ -2 +2,2 @@
  -2
  +a
  +b
  $ git reset -q; printf 'y\ny\n' | git add -p > /dev/null; git reset -q; sed -i 's/^1$/one/' n; git add n; echo 31 >> n; printf 'n\nn\ny\ny\n' | git checkout -p HEAD n | tail -3; git status -s; tail -1 n
  error: patch failed: n:28
  error: n: patch does not apply
  The selected hunks do not apply to the index!
   30
  +31
  (3/3) Discard this hunk from index and worktree [y,n,q,a,d,K,g,/,e,?]? Apply them to the worktree anyway? 
  M  n
  30
  $ git reset -q --hard; rm empty gone; printf 'a\nc' > tail; : > new; git add -N new; yes | git add -p; git status -s
  diff --git a/empty b/empty
  deleted file mode 100644
  index e69de29..0000000
  (1/1) Stage deletion [y,n,q,a,d,?]? 
  diff --git a/gone b/gone
  deleted file mode 100644
  index 587be6b..0000000
  --- a/gone
  +++ /dev/null
  @@ -1 +0,0 @@
  -x
  (1/1) Stage deletion [y,n,q,a,d,?]? 
  diff --git a/new b/new
  new file mode 100644
  index 0000000..e69de29
  (1/1) Stage addition [y,n,q,a,d,?]? 
  diff --git a/tail b/tail
  index 0a207c0..817f660 100644
  --- a/tail
  +++ b/tail
  @@ -1,2 +1,2 @@
   a
  -b
  \ No newline at end of file
  +c
  \ No newline at end of file
  (1/1) Stage this hunk [y,n,q,a,d,e,?]? 
  D  gone
  R  empty -> new
  M  tail
  $ yes | git reset -p; git status -s
  diff --git a/empty b/empty
  deleted file mode 100644
  index e69de29..0000000
  (1/1) Unstage deletion [y,n,q,a,d,?]? 
  diff --git a/gone b/gone
  deleted file mode 100644
  index 587be6b..0000000
  --- a/gone
  +++ /dev/null
  @@ -1 +0,0 @@
  -x
  (1/1) Unstage deletion [y,n,q,a,d,?]? 
  diff --git a/new b/new
  new file mode 100644
  index 0000000..e69de29
  (1/1) Unstage addition [y,n,q,a,d,?]? 
  diff --git a/tail b/tail
  index 0a207c0..817f660 100644
  --- a/tail
  +++ b/tail
  @@ -1,2 +1,2 @@
   a
  -b
  \ No newline at end of file
  +c
  \ No newline at end of file
  (1/1) Unstage this hunk [y,n,q,a,d,e,?]? 
   D empty
   D gone
   M tail
  ?? new
  $ yes | git restore -p; git status -s
  diff --git a/empty b/empty
  deleted file mode 100644
  index e69de29..0000000
  (1/1) Discard deletion from worktree [y,n,q,a,d,?]? 
  diff --git a/gone b/gone
  deleted file mode 100644
  index 587be6b..0000000
  --- a/gone
  +++ /dev/null
  @@ -1 +0,0 @@
  -x
  (1/1) Discard deletion from worktree [y,n,q,a,d,?]? 
  diff --git a/tail b/tail
  index 0a207c0..817f660 100644
  --- a/tail
  +++ b/tail
  @@ -1,2 +1,2 @@
   a
  -b
  \ No newline at end of file
  +c
  \ No newline at end of file
  (1/1) Discard this hunk from worktree [y,n,q,a,d,e,?]? 
  ?? new
  $ git add -p < /dev/null; printf 'a\0' > bin; git add bin; printf 'b\0' > bin; git add -p bin
  No changes.
  Only binary files changed.
  $ git reset -q --hard; echo 31 >> n; git commit -qam two; yes | git restore -p --source=HEAD~ n; yes | git reset -p HEAD~; git status -s
  diff --git b/n a/n
  index 10adcaf..e8823e1 100644
  --- b/n
  +++ a/n
  @@ -28,4 +28,3 @@
   28
   29
   30
  -31
  (1/1) Apply this hunk to worktree [y,n,q,a,d,e,?]? 
  diff --git b/n a/n
  index 10adcaf..e8823e1 100644
  --- b/n
  +++ a/n
  @@ -28,4 +28,3 @@
   28
   29
   30
  -31
  (1/1) Apply this hunk to index [y,n,q,a,d,e,?]? 
  M  n
  ?? new
  $ git reset -q --hard; mkdir d; cd d; echo 32 >> ../n; chmod +x ../n; printf 'g\n2\ny\nn\n' | git add -p; git status -s
  diff --git a/n b/n
  index 10adcaf..0916b74
  --- a/n
  +++ b/n
  old mode 100644
  new mode 100755
  (1/2) Stage mode change [y,n,q,a,d,j,J,g,/,?]?   2:  -29,3 +29,4        +32
  go to which hunk? @@ -29,3 +29,4 @@
   29
   30
   31
  +32
  (2/2) Stage this hunk [y,n,q,a,d,k,K,g,/,e,?]? old mode 100644
  new mode 100755
  (1/2) Stage mode change [y,n,q,a,d,J,g,/,?]? 
  MM ../n
  ?? ../new
