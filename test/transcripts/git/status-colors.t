The colours that a terminal gets.

  $ git init -q repo && cd repo && git config color.ui always
  $ echo a > a && git status
  On branch main
  
  No commits yet
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  \x09\x1b[31ma\x1b[m (esc)
  
  nothing added to commit but untracked files present (use "git add" to track)
  $ git status -sb
  ## No commits yet on \x1b[32mmain\x1b[m (esc)
  \x1b[31m??\x1b[m a (esc)
  $ git add a && echo b > b && echo c > c && git add b c && git commit -m start
  [main (root-commit) 339881c] start
   3 files changed, 3 insertions(+)
   create mode 100644 a
   create mode 100644 b
   create mode 100644 c
  $ git branch up && git branch -qu up && git commit -q --allow-empty -m ahead
  $ git mv a moved && echo more >> b && rm c && touch new x.o && echo '*.o' > .git/info/exclude
  $ git status --ignored
  On branch main
  Your branch is ahead of 'up' by 1 commit.
    (use "git push" to publish your local commits)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  \x09\x1b[32mrenamed:    a -> moved\x1b[m (esc)
  
  Changes not staged for commit:
    (use "git add/rm <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  \x09\x1b[31mmodified:   b\x1b[m (esc)
  \x09\x1b[31mdeleted:    c\x1b[m (esc)
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  \x09\x1b[31mnew\x1b[m (esc)
  
  Ignored files:
    (use "git add -f <file>..." to include in what will be committed)
  \x09\x1b[31mx.o\x1b[m (esc)
  
  $ git status -sb --ignored
  ## \x1b[32mmain\x1b[m...\x1b[31mup\x1b[m [ahead \x1b[32m1\x1b[m] (esc)
   \x1b[31mM\x1b[m b (esc)
   \x1b[31mD\x1b[m c (esc)
  \x1b[32mR\x1b[m  a -> moved (esc)
  \x1b[31m??\x1b[m new (esc)
  \x1b[31m!!\x1b[m x.o (esc)
  $ git status --porcelain -b
  ## main...up [ahead 1]
   M b
   D c
  R  a -> moved
  ?? new
  $ git status -vv
  On branch main
  Your branch is ahead of 'up' by 1 commit.
    (use "git push" to publish your local commits)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  \x09\x1b[32mrenamed:    a -> moved\x1b[m (esc)
  
  Changes not staged for commit:
    (use "git add/rm <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  \x09\x1b[31mmodified:   b\x1b[m (esc)
  \x09\x1b[31mdeleted:    c\x1b[m (esc)
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  \x09\x1b[31mnew\x1b[m (esc)
  
  Changes to be committed:
  \x1b[1mdiff --git c/a i/moved\x1b[m (esc)
  \x1b[1msimilarity index 100%\x1b[m (esc)
  \x1b[1mrename from a\x1b[m (esc)
  \x1b[1mrename to moved\x1b[m (esc)
  --------------------------------------------------
  Changes not staged for commit:
  \x1b[1mdiff --git i/b w/b\x1b[m (esc)
  \x1b[1mindex 6178079..71838d1 100644\x1b[m (esc)
  \x1b[1m--- i/b\x1b[m (esc)
  \x1b[1m+++ w/b\x1b[m (esc)
  \x1b[36m@@ -1 +1,2 @@\x1b[m (esc)
   b\x1b[m (esc)
  \x1b[32m+\x1b[m\x1b[32mmore\x1b[m (esc)
  \x1b[1mdiff --git i/c w/c\x1b[m (esc)
  \x1b[1mdeleted file mode 100644\x1b[m (esc)
  \x1b[1mindex f2ad6c7..0000000\x1b[m (esc)
  \x1b[1m--- i/c\x1b[m (esc)
  \x1b[1m+++ /dev/null\x1b[m (esc)
  \x1b[36m@@ -1 +0,0 @@\x1b[m (esc)
  \x1b[31m-c\x1b[m (esc)
  $ git -c color.status.added=blue -c color.status.branch=bold -c color.status.untracked='ul cyan' status
  On branch \x1b[1mmain\x1b[m (esc)
  Your branch is ahead of 'up' by 1 commit.
    (use "git push" to publish your local commits)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  \x09\x1b[34mrenamed:    a -> moved\x1b[m (esc)
  
  Changes not staged for commit:
    (use "git add/rm <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  \x09\x1b[31mmodified:   b\x1b[m (esc)
  \x09\x1b[31mdeleted:    c\x1b[m (esc)
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  \x09\x1b[4;36mnew\x1b[m (esc)
  
  $ git status --no-ahead-behind -sb
  ## \x1b[32mmain\x1b[m...\x1b[31mup\x1b[m [different] (esc)
   \x1b[31mM\x1b[m b (esc)
   \x1b[31mD\x1b[m c (esc)
  \x1b[32mR\x1b[m  a -> moved (esc)
  \x1b[31m??\x1b[m new (esc)
  $ git checkout -q --detach && git status -uno
  \x1b[31mHEAD detached at \x1b[mc304cb1 (esc)
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  \x09\x1b[32mrenamed:    a -> moved\x1b[m (esc)
  
  Changes not staged for commit:
    (use "git add/rm <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  \x09\x1b[31mmodified:   b\x1b[m (esc)
  \x09\x1b[31mdeleted:    c\x1b[m (esc)
  
  Untracked files not listed (use -u option to show untracked files)
  $ git status -sb -uno
  ## \x1b[31mHEAD (no branch)\x1b[m (esc)
   \x1b[31mM\x1b[m b (esc)
   \x1b[31mD\x1b[m c (esc)
  \x1b[32mR\x1b[m  a -> moved (esc)
  $ git commit -am all
  [detached HEAD 40e628d] all
   3 files changed, 1 insertion(+), 1 deletion(-)
   delete mode 100644 c
   rename a => moved (100%)
  $ git status -z | tr '\0' '\n'
  ?? new
  $ git -c status.short=true -c status.branch=true status
  ## \x1b[31mHEAD (no branch)\x1b[m (esc)
  \x1b[31m??\x1b[m new (esc)
  $ git -c status.displayCommentPrefix=true -c color.ui=never status
  # HEAD detached from c304cb1
  # Untracked files:
  #   (use "git add <file>..." to include in what will be committed)
  #	new
  #
  nothing added to commit but untracked files present (use "git add" to track)
