Colours in -p, and choosing hunks before the first commit, in a folder and during a conflict.

  $ git init -q r && cd r && mkdir d && seq 12 > d/n && echo a > f && git add . && printf 'y\nn\n' | git reset -p; git status -s
  diff --git a/d/n b/d/n
  new file mode 100644
  index 0000000..08fe19c
  --- /dev/null
  +++ b/d/n
  @@ -0,0 +1,12 @@
  +1
  +2
  +3
  +4
  +5
  +6
  +7
  +8
  +9
  +10
  +11
  +12
  (1/1) Unstage addition [y,n,q,a,d,e,?]? 
  diff --git a/f b/f
  new file mode 100644
  index 0000000..7898192
  --- /dev/null
  +++ b/f
  @@ -0,0 +1 @@
  +a
  (1/1) Unstage addition [y,n,q,a,d,e,?]? 
  A  f
  ?? d/
  $ git add . && git commit -qm one && sed -i 's/^2$/two /; s/^6$/six/' d/n && echo b >> f
  $ printf 's\n?\nk\nq\n' | git -c color.interactive=always add -p 2>&1 | cat -v
  diff --git a/d/n b/d/n
  index 08fe19c..d80ecac 100644
  --- a/d/n
  +++ b/d/n
  @@ -1,9 +1,9 @@
   1
  -2
  +two 
   3
   4
   5
  -6
  +six
   7
   8
   9
  ^[[1;34m(1/1) Stage this hunk [y,n,q,a,d,s,e,?]? ^[[m^[[1mSplit into 2 hunks.^[[m
  @@ -1,5 +1,5 @@
   1
  -2
  +two 
   3
   4
   5
  ^[[1;34m(1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,e,?]? ^[[m^[[1;31my - stage this hunk
  n - do not stage this hunk
  q - quit; do not stage this hunk or any of the remaining ones
  a - stage this hunk and all later hunks in the file
  d - do not stage this hunk or any of the later hunks in the file
  ^[[m^[[1;31mj - leave this hunk undecided, see next undecided hunk^[[m
  ^[[1;31mJ - leave this hunk undecided, see next hunk^[[m
  ^[[1;31mg - select a hunk to go to^[[m
  ^[[1;31m/ - search for a hunk matching the given regex^[[m
  ^[[1;31me - manually edit the current hunk^[[m
  ^[[1;31m? - print help^[[m
  @@ -1,5 +1,5 @@
   1
  -2
  +two 
   3
   4
   5
  ^[[1;34m(1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,e,?]? ^[[m^[[1;31mNo previous hunk^[[m
  @@ -1,5 +1,5 @@
   1
  -2
  +two 
   3
   4
   5
  ^[[1;34m(1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,e,?]? ^[[m
  $ cd d && printf 'a\n' | git add -p . && git status -s && cd ..
  diff --git a/d/n b/d/n
  index 08fe19c..d80ecac 100644
  --- a/d/n
  +++ b/d/n
  @@ -1,9 +1,9 @@
   1
  -2
  +two 
   3
   4
   5
  -6
  +six
   7
   8
   9
  (1/1) Stage this hunk [y,n,q,a,d,s,e,?]? <stdin>:8: trailing whitespace.
  two 
  warning: 1 line adds whitespace errors.
  
  M  n
   M ../f
  $ printf 'y\ny\n' | git restore -p -SW; git status -s
  diff --git a/d/n b/d/n
  index 08fe19c..d80ecac 100644
  --- a/d/n
  +++ b/d/n
  @@ -1,9 +1,9 @@
   1
  -2
  +two 
   3
   4
   5
  -6
  +six
   7
   8
   9
  (1/1) Discard this hunk from index and worktree [y,n,q,a,d,s,e,?]? 
  diff --git a/f b/f
  index 7898192..422c2b7 100644
  --- a/f
  +++ b/f
  @@ -1 +1,2 @@
   a
  +b
  (1/1) Discard this hunk from index and worktree [y,n,q,a,d,e,?]? error: patch failed: f:1
  error: f: patch does not apply
  The selected hunks do not apply to the index!
  Apply them to the worktree anyway? Nothing was applied.
  
  
   M f
  $ git switch -qc side && echo s > f && git commit -qam s && git switch -q main && echo m > f && git commit -qam m && git merge side
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git add -p
  f: needs merge
  $ printf 'q\n' | git checkout -p
  f: needs merge
  $ git merge --abort && yes | git checkout -p side && git status -s
  diff --git b/f a/f
  index 28ce6a8..b478595 100644
  --- b/f
  +++ a/f
  @@ -1 +1 @@
  -m
  +s
  (1/1) Apply this hunk to index and worktree [y,n,q,a,d,e,?]? 
  M  f
  $ git add -p nope; git checkout -p nope; git stash -p < /dev/null
  No changes.
  No changes.
  diff --git a/f b/f
  index 28ce6a8..b478595 100644
  --- a/f
  +++ b/f
  @@ -1 +1 @@
  -m
  +s
  (1/1) Stash this hunk [y,n,q,a,d,e,?]? 
  No changes selected
  [1]
  $ git reset -q --hard && rm f && ln -s d f && printf 'n\nn\n' | git add -p
  diff --git a/f b/f
  deleted file mode 100644
  index 28ce6a8..0000000
  --- a/f
  +++ /dev/null
  @@ -1 +0,0 @@
  -m
  (1/1) Stage deletion [y,n,q,a,d,?]? 
  diff --git a/f b/f
  new file mode 120000
  index 0000000..c59d9b6
  --- /dev/null
  +++ b/f
  @@ -0,0 +1 @@
  +d
  \ No newline at end of file
  (1/1) Stage addition [y,n,q,a,d,e,?]? 
