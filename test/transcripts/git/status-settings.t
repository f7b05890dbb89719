Settings and options that change what status shows.

  $ git init -q repo && cd repo
  $ mkdir d && seq 20 > d/long && echo s > short && git add . && git commit -qm start
  $ touch untracked-file-number-{1..9} && git status --column
  On branch main
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	untracked-file-number-1 untracked-file-number-4 untracked-file-number-7
  	untracked-file-number-2 untracked-file-number-5 untracked-file-number-8
  	untracked-file-number-3 untracked-file-number-6 untracked-file-number-9
  
  nothing added to commit but untracked files present (use "git add" to track)
  $ git -c column.ui=always -c column.status=row status
  On branch main
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	untracked-file-number-1 untracked-file-number-2 untracked-file-number-3
  	untracked-file-number-4 untracked-file-number-5 untracked-file-number-6
  	untracked-file-number-7 untracked-file-number-8 untracked-file-number-9
  
  nothing added to commit but untracked files present (use "git add" to track)
  $ git -c column.ui=always status --no-column | tail -4
  	untracked-file-number-8
  	untracked-file-number-9
  
  nothing added to commit but untracked files present (use "git add" to track)
  $ git -c status.showUntrackedFiles=no status
  On branch main
  nothing to commit (use -u to show untracked files)
  $ git clean -fq && git mv d/long d/moved && seq 14 > d/moved && git add d && git status -s
  R  d/long -> d/moved
  $ git status -s --no-renames
  D  d/long
  A  d/moved
  $ git status -s -M90%
  D  d/long
  A  d/moved
  $ git -c status.renames=false status -s
  D  d/long
  A  d/moved
  $ git status -s d/moved
  A  d/moved
  $ echo more >> d/moved && git status -z | tr '\0' '|'; echo
  RM d/moved|d/long|
  $ rm d/moved && git status
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	renamed:    d/long -> d/moved
  
  Changes not staged for commit:
    (use "git add/rm <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	deleted:    d/moved
  
  $ cd d && git -c status.relativePaths=false status -s
  RD d/long -> d/moved
  $ git status --porcelain=v2
  2 RD N... 100644 100644 000000 0ff3bbb9c8bba2291654cd64067fa417ff54c508 b83bdb1469471e08189e3040905b8dcbb99bdc53 R64 moved	long
  $ git -c commit.verbose=true -c core.editor=cat commit
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch main
  # Changes to be committed:
  #	renamed:    long -> moved
  #
  # Changes not staged for commit:
  #	deleted:    moved
  #
  # ------------------------ >8 ------------------------
  # Do not modify or remove the line above.
  # Everything below it will be ignored.
  diff --git a/d/long b/d/moved
  similarity index 64%
  rename from d/long
  rename to d/moved
  index 0ff3bbb..b83bdb1 100644
  --- a/d/long
  +++ b/d/moved
  @@ -12,9 +12,3 @@
   12
   13
   14
  -15
  -16
  -17
  -18
  -19
  -20
  Aborting commit due to empty commit message.
  [1]
  $ git status --long -z
  fatal: options '--long' and '-z' cannot be used together
  [128]
  $ git status -sv
  RD long -> moved
