A repository made by mistake inside another.

  $ git init -q repo && cd repo
  $ echo a > a && git init -q inner && echo i > inner/i
  $ git status -s -uall
  ?? a
  ?? inner/
  $ git add .
  error: 'inner/' does not have a commit checked out
  fatal: adding files failed
  [128]
  $ git -C inner add i && git -C inner commit -qm inner
  $ git add inner/i
  $ git add -v .
  add 'a'
  add 'inner/'
  warning: adding embedded git repository: inner
  hint: You've added another git repository inside your current repository.
  hint: Clones of the outer repository will not contain the contents of
  hint: the embedded repository and will not know how to obtain it.
  hint: If you meant to add a submodule, use:
  hint: 
  hint: 	git submodule add <url> inner
  hint: 
  hint: If you added this path by mistake, you can remove it from the
  hint: index with:
  hint: 
  hint: 	git rm --cached inner
  hint: 
  hint: See "git help submodule" for more information.
  $ git commit -m "Add inner"
  [main (root-commit) 980bd54] Add inner
   2 files changed, 2 insertions(+)
   create mode 100644 a
   create mode 160000 inner
  $ echo more >> inner/i && git status
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
    (commit or discard the untracked or modified content in submodules)
  	modified:   inner (modified content)
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git status -s
   m inner
  $ git add inner/i
  fatal: Pathspec 'inner/i' is in submodule 'inner'
  [128]
  $ git add . && git commit -am "Nothing changes"
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
    (commit or discard the untracked or modified content in submodules)
  	modified:   inner (modified content)
  
  no changes added to commit (use "git add" and/or "git commit -a")
  [1]
  $ echo u > inner/u && git -C inner commit -qam more && git status
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
    (commit or discard the untracked or modified content in submodules)
  	modified:   inner (new commits, untracked content)
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git status --porcelain=v2
  1 .M SC.U 160000 160000 160000 f96b036e861d542ad54c15ace7c06aa4a5b8ebe1 f96b036e861d542ad54c15ace7c06aa4a5b8ebe1 inner
  $ git commit -am "Move inner on"
  [main 1f94c8f] Move inner on
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git status -s
   ? inner
  $ git status --porcelain
   M inner
  $ git rm --cached inner
  rm 'inner'
  $ git clean -fd
  $ git clean -nffd
  Would remove inner/
  $ mkdir outer && mv inner outer && echo x > outer/x && git clean -nd
  Would skip repository outer/inner
  Would remove outer/x
  $ git clean -fd && ls outer
  Skipping repository outer/inner
  Removing outer/x
  inner
  $ rm -rf outer/inner/.git && git add . && git status -s
  D  inner
  A  outer/inner/i
  A  outer/inner/u
