Questions read standard input, and leave the rest of it alone.

  $ hg init r; cd r; seq 12 > a; echo b > b; hg commit -qAm one
  $ sed -i '1s/.*/first/;12s/.*/last/' a; echo more >> b
  $ printf 'y\ny\nn\nn\n' | hg commit -i -m part --config ui.interactive=yes
  diff --git a/a b/a
  2 hunks, 2 lines changed
  examine changes to 'a'?
  (enter ? for help) [Ynesfdaq?] 
  @@ -1,4 +1,4 @@
  -1
  +first
   2
   3
   4
  record change 1/3 to 'a'?
  (enter ? for help) [Ynesfdaq?] 
  @@ -9,4 +9,4 @@ 8
   9
   10
   11
  -12
  +last
  record change 2/3 to 'a'?
  (enter ? for help) [Ynesfdaq?] 
  diff --git a/b b/b
  1 hunks, 1 lines changed
  examine changes to 'b'?
  (enter ? for help) [Ynesfdaq?] 
  $ hg diff --nodates
  diff -r 691edd3758e8 a
  --- a/a
  +++ b/a
  @@ -9,4 +9,4 @@
   9
   10
   11
  -12
  +last
  diff -r 691edd3758e8 b
  --- a/b
  +++ b/b
  @@ -1,1 +1,2 @@
   b
  +more
  $ printf 'y\n' | hg revert -i b --config ui.interactive=yes
  diff --git a/b b/b
  1 hunks, 1 lines changed
  @@ -1,1 +1,2 @@
   b
  +more
  discard this change to 'b'?
  (enter ? for help) [Ynesfdaq?] 
  $ hg commit -qm rest; hg update -q 0; hg rm b; hg commit -qm gone
  $ echo c | hg merge --config ui.interactive=yes; hg status
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  M a
  ? b.orig
  $ hg update -qC .; echo 'from a pipe' | hg tag -l x; echo z > z; echo 'from a pipe' | hg commit -Al -; hg tip -T '{desc}\n'
  adding b.orig
  adding z
  from a pipe
