Watching HEAD, the index and the files while undoing.

  $ mkdir demo; cd demo/; git init .; touch lifecycle; git add lifecycle; git commit -m"initial commit"
  Initialized empty Git repository in /tmp/case/demo/.git/
  [main (root-commit) f8915c2] initial commit
   1 file changed, 0 insertions(+), 0 deletions(-)
   create mode 100644 lifecycle
  $ echo 'hello' > lifecycle; git ls-files -s; git add lifecycle; git ls-files -s
  100644 e69de29bb2d1d6434b8b29ae775ad8c2e48c5391 0	lifecycle
  100644 ce013625030ba8dba906f756967f9e9ca394464a 0	lifecycle
  $ git commit -am"update content"; echo new > new_file; git add new_file; echo changed >> lifecycle; git status
  [main 576e260] update content
   1 file changed, 1 insertion(+)
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   new_file
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   lifecycle
  
  $ git reset --hard; ls
  HEAD is now at 576e260 update content
  lifecycle
  $ echo new > new_file; echo append >> lifecycle; git add .; git reset --mixed; git ls-files -s
  Unstaged changes after reset:
  M	lifecycle
  100644 ce013625030ba8dba906f756967f9e9ca394464a 0	lifecycle
  $ git add .; git commit -m "add both"; git reset --soft HEAD^; git status -s
  [main bc85c25] add both
   2 files changed, 2 insertions(+)
   create mode 100644 new_file
  M  lifecycle
  A  new_file
  $ git commit -C ORIG_HEAD
  [main e9e7cfd] add both
   Date: Tue Nov 14 22:18:20 2023 +0000
   2 files changed, 2 insertions(+)
   create mode 100644 new_file
  $ git reset HEAD~2 lifecycle; git status -s; git diff --cached
  Unstaged changes after reset:
  M	lifecycle
  MM lifecycle
  diff --git a/lifecycle b/lifecycle
  index 4ecae7c..e69de29 100644
  --- a/lifecycle
  +++ b/lifecycle
  @@ -1,2 +0,0 @@
  -hello
  -append
  $ git restore --staged --worktree .
  $ git revert --no-commit HEAD~2..HEAD; git status
  On branch main
  You are currently reverting commit 576e260.
    (all conflicts fixed: run "git revert --continue")
    (use "git revert --skip" to skip this patch)
    (use "git revert --abort" to cancel the revert operation)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   lifecycle
  	deleted:    new_file
  
  $ git revert --abort; git revert HEAD~1
  Auto-merging lifecycle
  CONFLICT (content): Merge conflict in lifecycle
  error: could not revert 576e260... update content
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git revert --continue".
  hint: You can instead skip this commit with "git revert --skip".
  hint: To abort and get back to the state before "git revert",
  hint: run "git revert --abort".
  [1]
  $ git revert --quit; git reset --merge; git status -s
  $ git checkout HEAD~1; echo x > x; git add x; git commit -m "detached work"; git branch
  Note: switching to 'HEAD~1'.
  
  You are in 'detached HEAD' state. You can look around, make experimental
  changes and commit them, and you can discard any commits you make in this
  state without impacting any branches by switching back to a branch.
  
  If you want to create a new branch to retain commits you create, you may
  do so (now or later) by using -c with the switch command. Example:
  
    git switch -c <new-branch-name>
  
  Or undo this operation with:
  
    git switch -
  
  Turn off this advice by setting config variable advice.detachedHead to false
  
  HEAD is now at 576e260 update content
  [detached HEAD f1910d0] detached work
   1 file changed, 1 insertion(+)
   create mode 100644 x
  * (HEAD detached from 576e260)
    main
  $ git checkout main
  Warning: you are leaving 1 commit behind, not connected to
  any of your branches:
  
    f1910d0 detached work
  
  If you want to keep it by creating a new branch, this may be a good time
  to do so with:
  
   git branch <new-branch-name> f1910d0
  
  Switched to branch 'main'
  $ git branch rescued HEAD@{1}; git log --oneline --all --graph
  * f1910d0 detached work
  | * e9e7cfd add both
  |/  
  * 576e260 update content
  * f8915c2 initial commit
  $ mkdir -p junk/deep; touch junk/deep/f u.log; git clean; git clean -f; git clean -dn; printf 'c\n' | git clean -di
  fatal: clean.requireForce defaults to true and neither -i, -n, nor -f given; refusing to clean
  Removing u.log
  Would remove junk/
  Would remove the following item:
    junk/
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Removing junk/
  $ rm new_file; git status -s; git ls-files -d | xargs git checkout --
   D new_file
  $ git rm -n '*file'; git rm new_file; git reset HEAD; git checkout .
  rm 'new_file'
  rm 'new_file'
  Unstaged changes after reset:
  D	new_file
  Updated 1 path from the index
  $ git show :/update:lifecycle; git show HEAD~1:./lifecycle
  fatal: ambiguous argument ':/update:lifecycle': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  hello
