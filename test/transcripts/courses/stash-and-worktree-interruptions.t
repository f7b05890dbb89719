An urgent fix in the middle of other work.

  $ git init -q; printf '<h1>Hi</h1>\n' > index.html; echo 'body{}' > style.css; git add .; git commit -qm "our new homepage"
  $ echo x >> index.html; echo js > script.js; git stash; git status -s; git stash pop
  Saved working directory and index state WIP on main: fe9e7f7 our new homepage
  ?? script.js
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   index.html
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	script.js
  
  no changes added to commit (use "git add" and/or "git commit -a")
  Dropped refs/stash@{0} (ab30b270fa2bfdc942c5f7de7090e152aad2fd8c)
  $ git stash -u; git stash show; git stash show -p --include-untracked; git show stash^3 --stat; git log --oneline --graph stash@{0}
  Saved working directory and index state WIP on main: fe9e7f7 our new homepage
   index.html | 1 +
   1 file changed, 1 insertion(+)
  diff --git a/index.html b/index.html
  index 8a134bf..f5ec0ae 100644
  --- a/index.html
  +++ b/index.html
  @@ -1 +1,2 @@
   <h1>Hi</h1>
  +x
  diff --git a/script.js b/script.js
  new file mode 100644
  index 0000000..7b4dcb5
  --- /dev/null
  +++ b/script.js
  @@ -0,0 +1 @@
  +js
  commit 8c346a36622943ca9bf0d5b9187707e957fde371
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      untracked files on main: fe9e7f7 our new homepage
  
   script.js | 1 +
   1 file changed, 1 insertion(+)
  *-.   1afede3 WIP on main: fe9e7f7 our new homepage
  |\ \  
  | | * 8c346a3 untracked files on main: fe9e7f7 our new homepage
  | * 146ee7f index on main: fe9e7f7 our new homepage
  |/  
  * fe9e7f7 our new homepage
  $ git stash apply 0; git stash push -m "only html" index.html; git stash list --stat; git stash list --date=iso
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   index.html
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	script.js
  
  no changes added to commit (use "git add" and/or "git commit -a")
  Saved working directory and index state On main: only html
  stash@{0}: On main: only html
  
   index.html | 1 +
   1 file changed, 1 insertion(+)
  stash@{1}: WIP on main: fe9e7f7 our new homepage
  
   index.html | 1 +
   1 file changed, 1 insertion(+)
  stash@{2023-11-14 22:16:20 +0000}: On main: only html
  stash@{2023-11-14 22:15:20 +0000}: WIP on main: fe9e7f7 our new homepage
  $ git stash pop 1; git stash drop stash@{5}; git stash pop stash@{0}
  script.js already exists, no checkout
  error: could not restore untracked files from stash
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   index.html
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	script.js
  
  no changes added to commit (use "git add" and/or "git commit -a")
  The stash entry is kept in case you need it again.
  fatal: log for 'stash' only has 2 entries
  error: Your local changes to the following files would be overwritten by merge:
  	index.html
  Please commit your changes or stash them before you merge.
  Aborting
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   index.html
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	script.js
  
  no changes added to commit (use "git add" and/or "git commit -a")
  The stash entry is kept in case you need it again.
  [1]
  $ git checkout stash -- index.html; git diff stash@{0} main; git stash store -m kept $(git stash create); git stash list
  diff --git a/index.html b/index.html
  index f5ec0ae..8a134bf 100644
  --- a/index.html
  +++ b/index.html
  @@ -1,2 +1 @@
   <h1>Hi</h1>
  -x
  stash@{0}: kept
  stash@{1}: On main: only html
  stash@{2}: WIP on main: fe9e7f7 our new homepage
  $ git stash clear; git fsck --unreachable | grep commit | cut -d' ' -f3 | sort | xargs git log --merges --no-walk --oneline
  b3df88e WIP on main: fe9e7f7 our new homepage
  4466775 On main: only html
  1afede3 WIP on main: fe9e7f7 our new homepage
  ab30b27 WIP on main: fe9e7f7 our new homepage
  $ git worktree add ../case-home/hot -b hotfix; git worktree list; git checkout hotfix; git branch
  Preparing worktree (new branch 'hotfix')
  HEAD is now at fe9e7f7 our new homepage
  /tmp/case           fe9e7f7 [main]
  /tmp/case-home/hot  fe9e7f7 [hotfix]
  fatal: 'hotfix' is already checked out at '/tmp/case-home/hot'
  + hotfix
  * main
  $ (cd ~/hot; echo fix >> style.css; git commit -am fix; git status); git branch -d hotfix; git worktree remove ~/hot; git worktree prune -v
  [hotfix 9b9126b] fix
   1 file changed, 1 insertion(+)
  On branch hotfix
  nothing to commit, working tree clean
  error: Cannot delete branch 'hotfix' checked out at '/tmp/case-home/hot'
  $ git cherry-pick hotfix; git stash; git cherry-pick hotfix; git cherry-pick hotfix; git cherry-pick --skip
  error: your local changes would be overwritten by cherry-pick.
  hint: commit your changes or stash them to proceed.
  fatal: cherry-pick failed
  Saved working directory and index state WIP on main: fe9e7f7 our new homepage
  [main 0d50db9] fix
   Date: Tue Nov 14 22:21:20 2023 +0000
   1 file changed, 1 insertion(+)
  On branch main
  You are currently cherry-picking commit 9b9126b.
    (all conflicts fixed: run "git cherry-pick --continue")
    (use "git cherry-pick --skip" to skip this patch)
    (use "git cherry-pick --abort" to cancel the cherry-pick operation)
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	script.js
  
  nothing added to commit but untracked files present (use "git add" to track)
  The previous cherry-pick is now empty, possibly due to conflict resolution.
  If you wish to commit it anyway, use:
  
      git commit --allow-empty
  
  Otherwise, please use 'git cherry-pick --skip'
  $ git format-patch -1 --stdout > ~/p.patch; git reset --hard HEAD^; git apply --stat ~/p.patch; git apply --check ~/p.patch; git am -s < ~/p.patch; git am ~/p.patch
  HEAD is now at fe9e7f7 our new homepage
   style.css |    1 +
   1 file changed, 1 insertion(+)
  Applying: fix
  Applying: fix
  error: patch failed: style.css:1
  error: style.css: patch does not apply
  Patch failed at 0001 fix
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  [128]
  $ git am --show-current-patch=diff; git am --abort; git cherry -v main hotfix; git log --cherry-mark --oneline main...hotfix
  ---
   style.css | 1 +
   1 file changed, 1 insertion(+)
  
  diff --git a/style.css b/style.css
  index c0e1a88..652bde8 100644
  --- a/style.css
  +++ b/style.css
  @@ -1 +1,2 @@
   body{}
  +fix
  -- 
  2.39.5
  
  - 9b9126b64a355bb1f230b3c6e99ac5902c9c7274 fix
  = fb17ca1 fix
  = 9b9126b fix
  $ git diff HEAD^ | git apply -R; git checkout -- .; git reflog expire --expire=now --all; git gc --prune=now --aggressive; git reflog
