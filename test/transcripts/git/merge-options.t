Merges with hooks, settings, local changes and histories that are unusual.

  $ git init -q repo && cd repo
  $ c() { echo "$2" > $1; git add $1; git commit -qm "$3"; }
  $ c f 0 base; c g 0 g; git switch -qc topic; c t 1 'add t'; git switch -qc clash; c f 1 'f one'; git switch -q main; git tag behind
  $ git merge -m ignored topic; git reset -q --hard behind; git merge --no-commit topic; git reset -q --hard behind; git merge --no-commit --no-ff topic; git status; git commit --no-edit
  Updating 0b2022c..9da218e
  Fast-forward (no commit created; -m option ignored)
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  Updating 0b2022c..9da218e
  Fast-forward
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  Automatic merge went well; stopped before committing as requested
  On branch main
  All conflicts fixed but you are still merging.
    (use "git commit" to conclude merge)
  
  Changes to be committed:
  	new file:   t
  
  [main 8be367b] Merge branch 'topic'
  $ git reset -q --hard behind; git -c merge.ff=false merge topic -n; git reset -q --hard behind; git config branch.main.mergeOptions --no-ff; git merge topic; git config --unset branch.main.mergeOptions
  Merge made by the 'ort' strategy.
  Merge made by the 'ort' strategy.
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  $ git reset -q --hard behind; echo mine > f; git merge clash; git merge --autostash clash; git status -s; git stash list
  Updating 0b2022c..992b935
  error: Your local changes to the following files would be overwritten by merge:
  	f
  Please commit your changes or stash them before you merge.
  Aborting
  Updating 0b2022c..992b935
  Created autostash: ea9b752
  Fast-forward
   f | 2 +-
   t | 1 +
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 t
  Applying autostash resulted in conflicts.
  Your changes are safe in the stash.
  You can run "git stash pop" or "git stash drop" at any time.
  UU f
  stash@{0}: autostash
  $ git reset -q --hard behind; c f 2 'f two'; git tag start; git -c merge.ff=only merge topic; git merge --squash topic; git status -s; GIT_EDITOR=cat git commit
  fatal: Not possible to fast-forward, aborting.
  Squash commit -- not updating HEAD
  Automatic merge went well; stopped before committing as requested
  A  t
  Squashed commit of the following:
  
  commit 9da218e7829e6ecbc195b8e57f8941c953b462d2
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      add t
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch main
  # Changes to be committed:
  #	new file:   t
  #
  [main 0103acc] Squashed commit of the following:
   1 file changed, 1 insertion(+)
   create mode 100644 t
  $ git reset -q --hard start; echo x >> g; git add g; git merge topic; git status -s; git reflog -2
  error: Your local changes to the following files would be overwritten by merge:
    g
  Merge with strategy ort failed.
  M  g
  0d5e74b HEAD@{0}: merge topic: updating HEAD
  0d5e74b HEAD@{1}: reset: moving to start
  $ git reset -q; git merge --autostash clash; echo 3 > f; git add f; git merge --continue; git status -s
  Created autostash: f27c5a1
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Automatic merge failed; fix conflicts and then commit the result.
  When finished, apply stashed changes with `git stash pop`
  [main adbb5a5] Merge branch 'clash'
  Applied autostash.
   M g
  $ git reset -q --hard start; echo x >> g; git merge --autostash clash; git reset --hard; git stash list
  Created autostash: b3c5d2d
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Automatic merge failed; fix conflicts and then commit the result.
  When finished, apply stashed changes with `git stash pop`
  HEAD is now at 0d5e74b f two
  Autostash exists; creating a new stash entry.
  Your changes are safe in the stash.
  You can run "git stash pop" or "git stash drop" at any time.
  stash@{0}: autostash
  stash@{1}: autostash
  $ git merge clash; git merge --quit; git status
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Automatic merge failed; fix conflicts and then commit the result.
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   t
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both modified:   f
  
  $ git reset -q --hard; git -c merge.conflictStyle=zdiff3 merge clash; cat f; git merge --abort
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Automatic merge failed; fix conflicts and then commit the result.
  <<<<<<< HEAD
  2
  ||||||| 0b2022c
  0
  =======
  1
  >>>>>>> clash
  $ echo 'f merge=union' > .git/info/attributes; git merge clash; cat f; git reset -q --hard start
  Auto-merging f
  Merge made by the 'ort' strategy.
   f | 1 +
   t | 1 +
   2 files changed, 2 insertions(+)
   create mode 100644 t
  2
  1
  $ echo 'f merge=ours' > .git/info/attributes; git -c merge.ours.driver=true merge clash; cat f; git reset -q --hard start; rm .git/info/attributes
  Auto-merging f
  Merge made by the 'ort' strategy.
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  2
  $ git switch -q --orphan lone; c f 9 lone; git switch -q main; git merge lone; git merge lone --allow-unrelated-histories; cat f; git merge --abort
  fatal: refusing to merge unrelated histories
  Auto-merging f
  CONFLICT (add/add): Merge conflict in f
  Automatic merge failed; fix conflicts and then commit the result.
  <<<<<<< HEAD
  2
  =======
  9
  >>>>>>> lone
  $ git switch -q --orphan fresh; git merge topic; git reflog -1; git switch -q main
  9da218e HEAD@{0}: initial pull
  $ for h in pre-merge-commit prepare-commit-msg commit-msg post-merge; do printf '#!/bin/sh\necho "$0 $*"\n' > .git/hooks/$h; chmod +x .git/hooks/$h; done; git merge topic
  .git/hooks/pre-merge-commit 
  .git/hooks/prepare-commit-msg .git/MERGE_MSG merge
  .git/hooks/commit-msg .git/MERGE_MSG
  Merge made by the 'ort' strategy.
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  .git/hooks/post-merge 0
  $ git reset -q --hard start; echo 'exit 1' >> .git/hooks/pre-merge-commit; git merge topic; git status -sb; git merge --abort; git merge --no-verify topic; rm .git/hooks/p*[tge] .git/hooks/commit-msg
  .git/hooks/pre-merge-commit 
  Not committing merge; use 'git commit' to complete the merge.
  ## main
  A  t
  .git/hooks/prepare-commit-msg .git/MERGE_MSG merge
  Merge made by the 'ort' strategy.
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  .git/hooks/post-merge 0
  $ git reset -q --hard start; git update-ref refs/remotes/origin/far topic; git merge far; git merge origin/far main; git merge main topic --squash
  merge: far - not something we can merge
  
  Did you mean this?
  	origin/far
  Merge made by the 'ort' strategy.
   t | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 t
  Already up to date. (nothing to squash)
  $ git reset -q --hard start; c w 'a b' w; git switch -qc spaces; c w 'a   b' spaces; git switch -q main; c w 'a c' c; git merge -X ignore-space-change spaces; cat w
  Auto-merging w
  Merge made by the 'ort' strategy.
  a c
  $ git reset -q --hard start; git revert -n HEAD; git merge topic; git status
  error: Your local changes to the following files would be overwritten by merge:
    f
  Merge with strategy ort failed.
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   f
  
