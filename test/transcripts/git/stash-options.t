Stashing part of the changes, and bringing stashes back where they do not fit.

  $ git init -q repo && cd repo
  $ mkdir src; seq 9 > a; seq 9 > src/b; echo '*.log' > .gitignore; git add .; git commit -qm base
  $ edit() { sed -i 1s/1/one/ a; git add a; sed -i 9s/9/nine/ a; echo more >> src/b; echo n > new; git add new; echo u > src/u; echo l > x.log; }
  $ clear() { git reset -q --hard; git clean -qfdx; }
  $ edit; git stash -k; git status -s; git stash show; git stash pop
  Saved working directory and index state WIP on main: 6526128 base
  M  a
  A  new
  ?? src/u
   a     | 4 ++--
   new   | 1 +
   src/b | 1 +
   3 files changed, 4 insertions(+), 2 deletions(-)
  Auto-merging a
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   a
  	new file:   new
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   a
  	modified:   src/b
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	src/u
  
  Dropped refs/stash@{0} (c65b170a8b7cc9b9fca0a6472414478b6b998440)
  $ clear; edit; git stash --staged; git status -s; git stash show -p
  Saved working directory and index state WIP on main: 6526128 base
   M a
   M src/b
  ?? src/u
  diff --git a/a b/a
  index 0719398..2963b58 100644
  --- a/a
  +++ b/a
  @@ -1,4 +1,4 @@
  -1
  +one
   2
   3
   4
  diff --git a/new b/new
  new file mode 100644
  index 0000000..8ba3a16
  --- /dev/null
  +++ b/new
  @@ -0,0 +1 @@
  +n
  $ clear; edit; git stash -a -m all; ls . src; git stash show -u; git stash show --only-untracked --name-status; git stash pop --index
  Saved working directory and index state On main: all
  .:
  a
  src
  
  src:
  b
   a     | 4 ++--
   new   | 1 +
   src/b | 1 +
   src/u | 1 +
   x.log | 1 +
   5 files changed, 6 insertions(+), 2 deletions(-)
  A	src/u
  A	x.log
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   a
  	new file:   new
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   a
  	modified:   src/b
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	src/u
  
  Dropped refs/stash@{0} (25f1fdbb722688d3856c2befd8476e0fd5533e72)
  $ git stash push -m 'just a' a; git status -s; git stash show --stat 0
  Saved working directory and index state On main: just a
  A  new
   M src/b
  ?? src/u
   a   | 4 ++--
   new | 1 +
   2 files changed, 3 insertions(+), 2 deletions(-)
  $ git stash push -u src; git status -s; git stash pop -q; git status -s
  Saved working directory and index state WIP on main: 6526128 base
  A  new
  A  new
   M src/b
  ?? src/u
  $ git stash push src/u
  error: pathspec ':(,prefix:0)src/u' did not match any file(s) known to git
  Did you forget to 'git add'?
  [1]
  $ git stash push -k -- new; git status -s
  Saved working directory and index state WIP on main: 6526128 base
  A  new
   M src/b
  ?? src/u
  $ cd src; git stash -u -- .; git stash pop; cd ..
  Saved working directory and index state WIP on main: 6526128 base
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   ../new
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   b
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	u
  
  Dropped refs/stash@{0} (2b7bb57843bc6fa6fd6684e66cf74ae1316e90a0)
  $ git stash list --oneline; git stash list --date=iso -2; git stash list --stat -1
  3c11f16 refs/stash@{0}: WIP on main: 6526128 base
  3dd806e refs/stash@{1}: On main: just a
  d728069 refs/stash@{2}: WIP on main: 6526128 base
  stash@{2023-11-14 22:23:20 +0000}: WIP on main: 6526128 base
  stash@{2023-11-14 22:20:20 +0000}: On main: just a
  stash@{0}: WIP on main: 6526128 base
  
   new | 1 +
   1 file changed, 1 insertion(+)
  $ git stash save two words; git stash drop 1; git stash list; git log -g --format='%gd %h' stash
  Saved working directory and index state On main: two words
  Dropped refs/stash@{1} (3c11f169b357416254e698d3d9611186fabe061a)
  stash@{0}: On main: two words
  stash@{1}: On main: just a
  stash@{2}: WIP on main: 6526128 base
  stash@{0} 51c58af
  stash@{1} 3dd806e
  stash@{2} d728069
  $ git stash branch rescue stash@{1}; git stash branch rescue
  Switched to a new branch 'rescue'
  On branch rescue
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   a
  	new file:   new
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   a
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	src/u
  
  Dropped stash@{1} (3dd806e5e0d30c842efe7130ec0c1d8a89212af7)
  fatal: a branch named 'rescue' already exists
  [1]
  $ clear; git rm -q --cached a; git stash; git status -s; git stash show
  Saved working directory and index state WIP on rescue: 6526128 base
  $ clear; git mv a c; rm src/b; git stash; git stash pop
  Saved working directory and index state WIP on rescue: 6526128 base
  On branch rescue
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   c
  
  Changes not staged for commit:
    (use "git add/rm <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	deleted:    a
  	deleted:    src/b
  
  Dropped refs/stash@{0} (335209c285b2be23c852866b698bdfc6e87ddd10)
  $ clear; echo u > u; git stash -u; echo other > u; git stash pop
  Saved working directory and index state WIP on rescue: 6526128 base
  Already up to date.
  u already exists, no checkout
  error: could not restore untracked files from stash
  On branch rescue
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	u
  
  nothing added to commit but untracked files present (use "git add" to track)
  The stash entry is kept in case you need it again.
  [1]
  $ clear; echo x > a; git stash -q; git rm -q a; git commit -qm 'remove a'; git stash apply
  CONFLICT (modify/delete): a deleted in Updated upstream and modified in Stashed changes.  Version Stashed changes of a left in tree.
  On branch rescue
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add/rm <file>..." as appropriate to mark resolution)
  	deleted by us:   a
  
  no changes added to commit (use "git add" and/or "git commit -a")
  [1]
  $ git reset -q --hard HEAD~; echo y > a; git commit -qam y; git -c merge.conflictStyle=diff3 stash pop -q; cat a
  Auto-merging a
  CONFLICT (content): Merge conflict in a
  The stash entry is kept in case you need it again.
  <<<<<<< Updated upstream
  y
  ||||||| Stash base
  1
  2
  3
  4
  5
  6
  7
  8
  9
  =======
  x
  >>>>>>> Stashed changes
  $ git stash; git checkout --theirs a; git reset -q; git stash drop
  a: needs merge
  Updated 1 path from the index
  Dropped refs/stash@{0} (f3c212347cd4c508e3e416c362edfd5c92829e8e)
  $ id=$(git stash create saved); git stash store -m kept $id; git stash list -1; clear; git stash apply -q $id; git status -s
  stash@{0}: kept
   M a
  $ git stash -m; git stash drop stash; git stash show nope; git checkout stash@{0} -- a; git diff stash --stat
  error: switch `m' requires a value
  error: not a reflog: stash
  error: stash: Could not drop stash entry
  error: nope is not a valid reference
  $ clear; sed -i 1s/1/one/ src/b; git add -A; git stash -q; sed -i 1s/1/uno/ src/b; git commit -qam uno; git stash pop --index
  error: patch failed: src/b:1
  error: src/b: patch does not apply
  error: conflicts in index. Try without --index.
  The stash entry is kept in case you need it again.
  [1]
  $ git stash clear; git stash list; git stash apply
  No stash entries found.
  [1]
