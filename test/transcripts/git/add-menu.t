Staging from the menu of git add -i, and by editing the diff.

  $ git init -q repo && cd repo
  $ mkdir d && for f in alpha beta bin d/x; do echo 1 > $f; done; git add . && git commit -qm start
  $ printf 'u\nr\np\nd\n' | git add -i
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> 
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> 
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> No changes.
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> 
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> 
  Bye.
  $ git add -e
  fatal: Empty patch. Aborted.
  [128]
  $ echo 2 >> alpha && git add alpha && echo 3 >> alpha && echo 2 > beta && printf '\0' > bin && rm d/x && touch new other d/z
  $ printf 'h\n?\nzz\n\n9\n' | git add -i
             staged     unstaged path
    1:        +1/-0        +1/-0 alpha
    2:    unchanged        +1/-1 beta
    3:    unchanged       binary bin
    4:    unchanged        +0/-1 d/x
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> status        - show paths with changes
  update        - add working tree state to the staged set of changes
  revert        - revert staged set of changes back to the HEAD version
  patch         - pick hunks and update selectively
  diff          - view diff between HEAD and index
  add untracked - add contents of untracked files to the staged set of changes
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> Prompt help:
  1          - select a numbered item
  foo        - select item based on unique prefix
             - (empty) select nothing
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> Huh (zz)?
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> Huh (9)?
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> 
  Bye.
  $ printf 'u\n?\n1-2\n-1\nzz\nbi\n\nr\n1\n\n' | git add -i
             staged     unstaged path
    1:        +1/-0        +1/-0 alpha
    2:    unchanged        +1/-1 beta
    3:    unchanged       binary bin
    4:    unchanged        +0/-1 d/x
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
    2:    unchanged        +1/-1 [be]ta
    3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>> Prompt help:
  1          - select a single item
  3-5        - select a range of items
  2-3,6-9    - select multiple ranges
  foo        - select item based on unique prefix
  -...       - unselect specified items
  *          - choose all items
             - (empty) finish selecting
             staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
    2:    unchanged        +1/-1 [be]ta
    3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>>            staged     unstaged path
  * 1:        +1/-0        +1/-0 [a]lpha
  * 2:    unchanged        +1/-1 [be]ta
    3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>>            staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
  * 2:    unchanged        +1/-1 [be]ta
    3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>> Huh (zz)?
             staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
  * 2:    unchanged        +1/-1 [be]ta
    3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>>            staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
  * 2:    unchanged        +1/-1 [be]ta
  * 3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>> updated 2 paths
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
    2:        +1/-1      nothing [be]ta
    3:       binary      nothing [bi]n
  Revert>>            staged     unstaged path
  * 1:        +1/-0        +1/-0 [a]lpha
    2:        +1/-1      nothing [be]ta
    3:       binary      nothing [bi]n
  Revert>> reverted 1 path
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> 
  Bye.
  $ printf '4\n*\nd\n1\nq\n' | git add -i
             staged     unstaged path
    1:    unchanged        +2/-0 alpha
    2:        +1/-1      nothing beta
    3:       binary      nothing bin
    4:    unchanged        +0/-1 d/x
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1: [d]/z
    2: [n]ew
    3: [o]ther
  Add untracked>> added 3 paths
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:        +1/-1      nothing [be]ta
    2:       binary      nothing [bi]n
    3:        +0/-0      nothing [d]/z
    4:        +0/-0      nothing [n]ew
    5:        +0/-0      nothing [o]ther
  Review diff>> diff --git a/beta b/beta
  index d00491f..0cfbf08 100644
  --- a/beta
  +++ b/beta
  @@ -1 +1 @@
  -1
  +2
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> Bye.
  $ printf 'a\nr\n2-\n\np\n1\n\ny\ns\nu\n1\n' | git add -i
             staged     unstaged path
    1:    unchanged        +2/-0 alpha
    2:        +1/-1      nothing beta
    3:       binary      nothing bin
    4:    unchanged        +0/-1 d/x
    5:        +0/-0      nothing d/z
    6:        +0/-0      nothing new
    7:        +0/-0      nothing other
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> No untracked files.
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:        +1/-1      nothing [be]ta
    2:       binary      nothing [bi]n
    3:        +0/-0      nothing [d]/z
    4:        +0/-0      nothing [n]ew
    5:        +0/-0      nothing [o]ther
  Revert>>            staged     unstaged path
    1:        +1/-1      nothing [be]ta
  * 2:       binary      nothing [bi]n
  * 3:        +0/-0      nothing [d]/z
  * 4:        +0/-0      nothing [n]ew
  * 5:        +0/-0      nothing [o]ther
  Revert>> note: d/z is untracked now.
  note: new is untracked now.
  note: other is untracked now.
  reverted 4 paths
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:    unchanged        +2/-0 [a]lpha
    2:    unchanged        +0/-1 [d]/x
  Patch update>>            staged     unstaged path
  * 1:    unchanged        +2/-0 [a]lpha
    2:    unchanged        +0/-1 [d]/x
  Patch update>> diff --git a/alpha b/alpha
  index d00491f..01e79c3 100644
  --- a/alpha
  +++ b/alpha
  @@ -1 +1,3 @@
   1
  +2
  +3
  (1/1) Stage this hunk [y,n,q,a,d,e,?]? 
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:        +2/-0      nothing alpha
    2:        +1/-1      nothing beta
    3:    unchanged       binary bin
    4:    unchanged        +0/-1 d/x
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:    unchanged       binary [b]in
    2:    unchanged        +0/-1 [d]/x
  Update>>            staged     unstaged path
  * 1:    unchanged       binary [b]in
    2:    unchanged        +0/-1 [d]/x
  Update>> 
  updated 1 path
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> 
  Bye.
  $ git status -s
  M  alpha
  M  beta
  M  bin
   D d/x
  ?? d/z
  ?? new
  ?? other
  $ git reset -q && GIT_EDITOR="sed -i /^+3/d" git add -e alpha && git diff --cached
  diff --git a/alpha b/alpha
  index d00491f..1191247 100644
  --- a/alpha
  +++ b/alpha
  @@ -1 +1,2 @@
   1
  +2
  $ GIT_EDITOR="sed -i 's/^ 1/ wrong/'" git add -e alpha
  error: patch failed: alpha:1
  error: alpha: patch does not apply
  fatal: Could not apply '.git/ADD_EDIT.patch'
  [128]
  $ printf 'u\nbe\n\nq\n' | git commit --interactive -m "From the menu"
             staged     unstaged path
    1:        +1/-0        +1/-0 alpha
    2:    unchanged        +1/-1 beta
    3:    unchanged       binary bin
    4:    unchanged        +0/-1 d/x
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now>            staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
    2:    unchanged        +1/-1 [be]ta
    3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>>            staged     unstaged path
    1:        +1/-0        +1/-0 [a]lpha
  * 2:    unchanged        +1/-1 [be]ta
    3:    unchanged       binary [bi]n
    4:    unchanged        +0/-1 [d]/x
  Update>> updated 1 path
  
  *** Commands ***
    1: [s]tatus	  2: [u]pdate	  3: [r]evert	  4: [a]dd untracked
    5: [p]atch	  6: [d]iff	  7: [q]uit	  8: [h]elp
  What now> Bye.
  [main 2c4666d] From the menu
   2 files changed, 2 insertions(+), 1 deletion(-)
