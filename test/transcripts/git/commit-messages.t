Where a message comes from and how it is tidied.

  $ git init -q repo && cd repo
  $ echo a > a && git add a && git commit -m one -m '' -m '  two  ' -m '# three' && git log -1 --format=%B
  [main (root-commit) 7966bb7] one
   1 file changed, 1 insertion(+)
   create mode 100644 a
  one
  
    two
  
  # three
  
  $ GIT_EDITOR=cat git commit --amend -v
  one
  
    two
  
  # three
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:14:20 2023 +0000
  #
  # On branch main
  #
  # Initial commit
  #
  # Changes to be committed:
  #	new file:   a
  #
  # ------------------------ >8 ------------------------
  # Do not modify or remove the line above.
  # Everything below it will be ignored.
  diff --git a/a b/a
  new file mode 100644
  index 0000000..7898192
  --- /dev/null
  +++ b/a
  @@ -0,0 +1 @@
  +a
  [main 7671daa] one
   Date: Tue Nov 14 22:14:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 a
  $ git commit --allow-empty -m x -F nope
  fatal: options '-m' and '-F' cannot be used together
  [128]
  $ git commit --allow-empty -F nope
  fatal: could not read log file 'nope': No such file or directory
  [128]
  $ git commit --allow-empty -C nope
  fatal: could not lookup commit nope
  [128]
  $ git commit --allow-empty -m x -C HEAD
  fatal: options '-m' and '-C' cannot be used together
  [128]
  $ git commit --allow-empty --reset-author -m x
  fatal: --reset-author can be used only with -C, -c or --amend.
  [128]
  $ git commit --allow-empty --cleanup=nope -m x
  fatal: Invalid cleanup mode nope
  [128]
  $ git commit --allow-empty --date=nonsense -m x
  fatal: invalid date format: nonsense
  [128]
  $ git commit --allow-empty --author='<a@b>' -m x
  fatal: empty ident name (for <a@b>) not allowed
  [128]
  $ git commit --allow-empty -m '   '
  Aborting commit due to empty commit message.
  [1]
  $ git commit --allow-empty --allow-empty-message -m ''
  [main dd51b31] 
  $ git commit --allow-empty -s -m ''
  Aborting commit due to empty commit message.
  [1]
  $ git commit --allow-empty -m $'Two\nlines' && git reflog -1
  [main e0ef7a6] Two lines
  e0ef7a6 HEAD@{0}: commit: Two
  $ git commit --allow-empty --cleanup=verbatim -m $'\n kept  \n\n' && git cat-file commit HEAD | tail -3
  [main ff89c06]  kept
  
   kept  
  
  $ GIT_EDITOR=cat git commit --allow-empty --cleanup=scissors -em '# kept'
  # kept
  
  # ------------------------ >8 ------------------------
  # Do not modify or remove the line above.
  # Everything below it will be ignored.
  #
  # On branch main
  [main 63a7e62] # kept
  $ GIT_EDITOR=cat git commit --allow-empty --cleanup=whitespace -em x --author='Ann Other <ann@example.com>' --date='2021-01-01 10:00'
  x
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be kept; you may remove them yourself if you want to.
  # An empty message aborts the commit.
  #
  # Author:    Ann Other <ann@example.com>
  # Date:      Fri Jan 1 10:00:00 2021 +0000
  #
  # On branch main
  [main 61abaa6] x
   Author: Ann Other <ann@example.com>
   Date: Fri Jan 1 10:00:00 2021 +0000
  $ GIT_EDITOR=cat git commit --allow-empty --no-status -s
  
  
  Signed-off-by: Learner <learner@example.com>
  Aborting commit due to empty commit message.
  [1]
  $ GIT_EDITOR=cat git -c core.commentChar=';' commit --allow-empty -em '#1 fixed' --author=ann
  #1 fixed
  
  ; Please enter the commit message for your changes. Lines starting
  ; with ';' will be ignored, and an empty message aborts the commit.
  ;
  ; Author:    Ann Other <ann@example.com>
  ;
  ; On branch main
  [main 3fe4ad9] #1 fixed
   Author: Ann Other <ann@example.com>
  $ git commit --allow-empty -qm Signed -m 'Fixes: 12' -s --trailer 'Reviewed-by=Bo' && git commit -q --amend --allow-empty -s --no-edit && git log -1 --format=%B
  Signed
  
  Fixes: 12
  Signed-off-by: Learner <learner@example.com>
  Reviewed-by: Bo
  Signed-off-by: Learner <learner@example.com>
  
  $ echo b >> a && GIT_EDITOR=cat git commit -vv -uno --allow-empty
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch main
  # Changes not staged for commit:
  #	modified:   a
  #
  # ------------------------ >8 ------------------------
  # Do not modify or remove the line above.
  # Everything below it will be ignored.
  # --------------------------------------------------
  # Changes not staged for commit:
  diff --git i/a w/a
  index 7898192..422c2b7 100644
  --- i/a
  +++ w/a
  @@ -1 +1,2 @@
   a
  +b
  Aborting commit due to empty commit message.
  [1]
  $ GIT_EDITOR=cat git commit -a --squash HEAD
  squash! Signed
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch main
  # Changes to be committed:
  #	modified:   a
  #
  [main b46ba86] squash! Signed
   1 file changed, 1 insertion(+)
  $ GIT_EDITOR=cat git commit --fixup=reword:HEAD~1
  amend! Signed
  
  Signed
  
  Fixes: 12
  Signed-off-by: Learner <learner@example.com>
  Reviewed-by: Bo
  Signed-off-by: Learner <learner@example.com>
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch main
  [main 3cef902] amend! Signed
  $ git commit --fixup=amend:HEAD -m x
  fatal: options '-m' and '--fixup:amend' cannot be used together
  [128]
  $ git commit --fixup=nope:HEAD
  fatal: unknown option: --fixup=nope:HEAD
  [128]
  $ git commit --fixup HEAD -m Why --allow-empty && git log -1 --format=%B
  [main b0b9ee6] fixup! amend! Signed
  fixup! amend! Signed
  
  Why
  
  $ git commit -i -m x
  fatal: No paths with --include/--only does not make sense.
  [128]
  $ git commit -o -m x
  fatal: No paths with --include/--only does not make sense.
  [128]
  $ git commit -ai -m x
  fatal: options '-i/--include' and '-a/--all' cannot be used together
  [128]
  $ git commit -m
  error: switch `m' requires a value
  [129]
  $ git commit -amend
  error: did you mean `--amend` (with two dashes)?
  [129]
  $ git commit amend
  error: pathspec 'amend' did not match any file(s) known to git
  [1]
  $ git commit --ammend 2>&1 | head -1
  error: unknown option `ammend'

Partial commits.

  $ echo b > b && echo c > c && git commit -m x b
  error: pathspec 'b' did not match any file(s) known to git
  [1]
  $ git add b && echo more >> a && git commit -im "With staged" a
  [main 7d5c1b4] With staged
   2 files changed, 2 insertions(+)
   create mode 100644 b
  $ git add c && git commit --amend --only -m "Reworded" && git status -s
  [main 218b0a7] Reworded
   Date: Tue Nov 14 22:48:20 2023 +0000
   2 files changed, 2 insertions(+)
   create mode 100644 b
  A  c
  $ git rm -q b && git commit -m "Only b" b && git status -s
  [main f078ea3] Only b
   1 file changed, 1 deletion(-)
   delete mode 100644 b
  A  c
  $ git commit -m "Nothing here" a
  On branch main
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	c
  
  nothing added to commit but untracked files present (use "git add" to track)
  [1]
  $ echo more >> a && git commit --dry-run -a
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   a
  	new file:   c
  
  $ git commit --amend --dry-run
  On branch main
  Changes to be committed:
    (use "git restore --source=HEAD^1 --staged <file>..." to unstage)
  	deleted:    b
  	new file:   c
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   a
  
  $ git commit --porcelain --branch
  ## main
   M a
  A  c
  $ git commit -a -m '' ; git status -s; ls .git | grep lock
  Aborting commit due to empty commit message.
   M a
  A  c
  [1]
  $ touch .git/index.lock && git commit -m locked; git add a; git status -s; rm .git/index.lock
  fatal: Unable to create '/tmp/case/repo/.git/index.lock': File exists.
  
  Another git process seems to be running in this repository, e.g.
  an editor opened by 'git commit'. Please make sure all processes
  are terminated then try again. If it still fails, a git process
  may have crashed in this repository earlier:
  remove the file manually to continue.
  fatal: Unable to create '/tmp/case/repo/.git/index.lock': File exists.
  
  Another git process seems to be running in this repository, e.g.
  an editor opened by 'git commit'. Please make sure all processes
  are terminated then try again. If it still fails, a git process
  may have crashed in this repository earlier:
  remove the file manually to continue.
   M a
  A  c
