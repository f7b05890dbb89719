Status and commit at every kind of stop.

  $ git init -q repo && cd repo
  $ for n in 1 2 3 4 5 6; do echo $n > f; echo $n > g$n; git add .; git commit -qm "step $n"; done
  $ GIT_SEQUENCE_EDITOR="sed -i -e '3s/pick/edit/' -e '4aexec true'" git rebase -qi HEAD~5
  Stopped at d486b25...  step 4
  You can amend the commit now, with
  
    git commit --amend 
  
  Once you are satisfied with your changes, run
  
    git rebase --continue
  $ git status
  interactive rebase in progress; onto 34c1ff0
  Last commands done (3 commands done):
     pick ab72d89 step 3
     edit d486b25 step 4
    (see more in file .git/rebase-merge/done)
  Next commands to do (3 remaining commands):
     pick c17d23d step 5
     exec true
    (use "git rebase --edit-todo" to view and edit)
  You are currently editing a commit while rebasing branch 'main' on '34c1ff0'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  nothing to commit, working tree clean
  $ git switch main
  fatal: cannot switch branch while rebasing
  Consider "git rebase --quit" or "git worktree add".
  [128]
  $ GIT_EDITOR=cat git commit --amend
  step 4
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:14:20 2023 +0000
  #
  # interactive rebase in progress; onto 34c1ff0
  # Last commands done (3 commands done):
  #    pick ab72d89 step 3
  #    edit d486b25 step 4
  # Next commands to do (3 remaining commands):
  #    pick c17d23d step 5
  #    exec true
  # You are currently editing a commit while rebasing branch 'main' on '34c1ff0'.
  #
  # Changes to be committed:
  #	modified:   f
  #	new file:   g4
  #
  [detached HEAD ee4cea7] step 4
   Date: Tue Nov 14 22:14:20 2023 +0000
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 g4
  $ git reset HEAD^ && git status
  Unstaged changes after reset:
  M	f
  interactive rebase in progress; onto 34c1ff0
  Last commands done (3 commands done):
     pick ab72d89 step 3
     edit d486b25 step 4
    (see more in file .git/rebase-merge/done)
  Next commands to do (3 remaining commands):
     pick c17d23d step 5
     exec true
    (use "git rebase --edit-todo" to view and edit)
  You are currently splitting a commit while rebasing branch 'main' on '34c1ff0'.
    (Once your working directory is clean, run "git rebase --continue")
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   f
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	g4
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git add f && GIT_EDITOR=cat git commit -em "Part one"
  Part one
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # interactive rebase in progress; onto 34c1ff0
  # Last commands done (3 commands done):
  #    pick ab72d89 step 3
  #    edit d486b25 step 4
  # Next commands to do (3 remaining commands):
  #    pick c17d23d step 5
  #    exec true
  # You are currently splitting a commit while rebasing branch 'main' on '34c1ff0'.
  #
  # Changes to be committed:
  #	modified:   f
  #
  # Untracked files:
  #	g4
  #
  [detached HEAD e162126] Part one
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git add . && git commit -qm "Part two" && git status
  interactive rebase in progress; onto 34c1ff0
  Last commands done (3 commands done):
     pick ab72d89 step 3
     edit d486b25 step 4
    (see more in file .git/rebase-merge/done)
  Next commands to do (3 remaining commands):
     pick c17d23d step 5
     exec true
    (use "git rebase --edit-todo" to view and edit)
  You are currently editing a commit while rebasing branch 'main' on '34c1ff0'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  nothing to commit, working tree clean
  $ git rebase --continue
  Executing: true
  $ GIT_SEQUENCE_EDITOR="sed -i 1ibreak" git rebase -qi HEAD~1 && git status
  Stopped at f49194e (step 5)
  interactive rebase in progress; onto f49194e
  Last command done (1 command done):
     break
  Next command to do (1 remaining command):
     pick c9b995d step 6
    (use "git rebase --edit-todo" to view and edit)
  You are currently editing a commit while rebasing branch 'main' on 'f49194e'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  nothing to commit, working tree clean
  $ git rebase --abort
  $ git checkout -qb side HEAD~5 && git cherry-pick main~2 main~1 main > /dev/null 2>&1; git status
  On branch side
  Cherry-pick currently in progress.
    (fix conflicts and run "git cherry-pick --continue")
    (use "git cherry-pick --skip" to skip this patch)
    (use "git cherry-pick --abort" to cancel the cherry-pick operation)
  
  Changes to be committed:
  	new file:   g5
  
  Unmerged paths:
    (use "git add <file>..." to mark resolution)
  	both modified:   f
  
  $ git commit -m partial g4
  fatal: cannot do a partial commit during a cherry-pick.
  [128]
  $ git checkout HEAD -- f && git rm -qf g4; git commit -m empty
  [side ec75d8e] empty
   Date: Tue Nov 14 22:14:20 2023 +0000
   2 files changed, 1 insertion(+), 1 deletion(-)
   delete mode 100644 g4
   create mode 100644 g5
  $ git reset -q --hard && git status
  On branch side
  Cherry-pick currently in progress.
    (run "git cherry-pick --continue" to continue)
    (use "git cherry-pick --skip" to skip this patch)
    (use "git cherry-pick --abort" to cancel the cherry-pick operation)
  
  nothing to commit, working tree clean
  $ git switch main
  fatal: cannot switch branch while cherry-picking
  Consider "git cherry-pick --quit" or "git worktree add".
  [128]
  $ git cherry-pick --abort
  warning: You seem to have moved HEAD. Not rewinding, check your HEAD!
  $ git cherry-pick main~1 > /dev/null 2>&1; git checkout --theirs f && git add f && GIT_EDITOR=cat git commit
  Updated 1 path from the index
  step 5
  
  # Conflicts:
  #	f
  #
  # It looks like you may be committing a cherry-pick.
  # If this is not correct, please run
  #	git update-ref -d CHERRY_PICK_HEAD
  # and try again.
  
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:14:20 2023 +0000
  #
  # On branch side
  # You are currently cherry-picking commit f49194e.
  #
  # Changes to be committed:
  #	modified:   f
  #
  [side 5988057] step 5
   Date: Tue Nov 14 22:14:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git reflog -1
  5988057 HEAD@{0}: commit (cherry-pick): step 5
  $ git cherry-pick main~4 > /dev/null 2>&1; git checkout -f main
  Switched to branch 'main'
  warning: cancelling a cherry picking in progress
  $ git revert --no-edit HEAD~1 HEAD~4 > /dev/null 2>&1; git status
  On branch main
  Revert currently in progress.
    (fix conflicts and run "git revert --continue")
    (use "git revert --skip" to skip this patch)
    (use "git revert --abort" to cancel the revert operation)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	deleted:    g5
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both modified:   f
  
  $ git add f && git status
  On branch main
  Revert currently in progress.
    (run "git revert --continue" to continue)
    (use "git revert --skip" to skip this patch)
    (use "git revert --abort" to cancel the revert operation)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   f
  	deleted:    g5
  
  $ git commit --no-edit && git status
  [main 83e5ada] Revert "step 5"
   2 files changed, 4 insertions(+), 1 deletion(-)
   delete mode 100644 g5
  On branch main
  Revert currently in progress.
    (run "git revert --continue" to continue)
    (use "git revert --skip" to skip this patch)
    (use "git revert --abort" to cancel the revert operation)
  
  nothing to commit, working tree clean
  $ git revert --abort; git reset -q --hard main
  warning: You seem to have moved HEAD. Not rewinding, check your HEAD!
  $ git revert -n HEAD && git status
  On branch main
  You are currently reverting commit 83e5ada.
    (all conflicts fixed: run "git revert --continue")
    (use "git revert --skip" to skip this patch)
    (use "git revert --abort" to cancel the revert operation)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   f
  	new file:   g5
  
  $ git checkout -b elsewhere
  Switched to a new branch 'elsewhere'
  warning: cancelling a revert in progress
  $ git reset -q --hard && git bisect start HEAD HEAD~4 > /dev/null && git status
  HEAD detached at f49194e
  You are currently bisecting, started from branch 'elsewhere'.
    (use "git bisect reset" to get back to the original branch)
  
  nothing to commit, working tree clean
  $ git switch main
  warning: you are switching branch while bisecting
  Previous HEAD position was f49194e step 5
  Switched to branch 'main'
  $ git bisect reset
  Switched to branch 'elsewhere'
  $ echo x >> f && git stash -q && git status --show-stash
  On branch elsewhere
  nothing to commit, working tree clean
  Your stash currently has 1 entry
  $ git status --porcelain=v2 -b --show-stash
  # branch.oid 83e5ada6d1cf67d41e76197541edacf7e1660ced
  # branch.head elsewhere
  # stash 1
  $ git merge -q --squash side > /dev/null; git checkout -q --ours f; git add . && GIT_EDITOR=cat git commit --allow-empty
  Squashed commit of the following:
  
  commit 59880576014d73c4285206c57408bbfb53fd7177
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      step 5
  
  commit ec75d8ed4555e6b9275656dd6a60fbd47acd0832
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      empty
  
  commit 921e92bb320e9bd35d3b229a681e4c9738d50ade
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:21:20 2023 +0000
  
      Part two
  
  # Conflicts:
  #	f
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch elsewhere
  # Changes to be committed:
  #	new file:   g5
  #
  [elsewhere feb924d] Squashed commit of the following:
   1 file changed, 1 insertion(+)
   create mode 100644 g5
  $ echo local >> g1 && git merge --autostash --no-commit -s ours side && git status && git commit -m merged
  Created autostash: 3944315
  Automatic merge went well; stopped before committing as requested
  When finished, apply stashed changes with `git stash pop`
  On branch elsewhere
  All conflicts fixed but you are still merging.
    (use "git commit" to conclude merge)
  
  [elsewhere 09d8786] merged
  Applied autostash.
  $ git checkout -q --detach && git reset -q --hard && git branch -f side HEAD~3 && git checkout side && echo mine > f && echo mine >> g1 && git checkout --conflict=diff3 main && cat f && git status -s
  Previous HEAD position was 09d8786 merged
  Switched to branch 'side'
  M	f
  M	g1
  Switched to branch 'main'
  <<<<<<< main
  <<<<<<< HEAD
  6
  =======
  4
  >>>>>>> parent of f49194e (step 5)
  ||||||| side
  6
  =======
  mine
  >>>>>>> local
  UU f
   M g1
