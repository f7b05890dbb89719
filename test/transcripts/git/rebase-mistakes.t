What learners type while a rebase is stopped.

  $ git init -q repo && cd repo
  $ c() { echo "$2" > $1; git add $1; git commit -qm "$3"; }
  $ c f 0 base; mkdir sub; c sub/s 0 sub; git switch -qc topic; c f 1 'f one'; c g 1 'add g'; git tag start; git switch -q main; c f 2 'f two'; git switch -q topic
  $ git rebase main; git commit --amend -m oops
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  U	f
  error: Committing is not possible because you have unmerged files.
  hint: Fix them up in the work tree, and then use 'git add/rm <file>'
  hint: as appropriate to mark resolution and make a commit.
  fatal: Exiting because of an unresolved conflict.
  [128]
  $ git add f; git commit --amend -m oops; git rebase --continue; git log --oneline
  [detached HEAD 44591c2] oops
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 5 insertions(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/topic.
  dcf9d92 add g
  44591c2 oops
  464d5df sub
  49aab1d base
  $ git reset -q --hard start; git rebase main; git checkout main; git checkout -f main; git status; git rebase --continue
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  f: needs merge
  error: you need to resolve your current index first
  Switched to branch 'main'
  On branch main
  Last command done (1 command done):
     pick 7704db1 f one
  Next command to do (1 remaining command):
     pick be72bf6 add g
    (use "git rebase --edit-todo" to view and edit)
  You are currently editing a commit while rebasing branch 'topic' on '62d51c5'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  nothing to commit, working tree clean
  Successfully rebased and updated refs/heads/topic.
  $ git log --oneline --graph --all --decorate; git switch -q topic; git reset -q --hard start
  * ea99123 (HEAD -> topic, main) add g
  * 62d51c5 f two
  | * be72bf6 (tag: start) add g
  | * 7704db1 f one
  |/  
  * 464d5df sub
  * 49aab1d base
  $ git rebase main; git reset --hard; git status; git rebase --continue
  warning: skipped previously applied commit be72bf6
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  HEAD is now at ea99123 add g
  interactive rebase in progress; onto ea99123
  Last command done (1 command done):
     pick 7704db1 f one
  No commands remaining.
  You are currently editing a commit while rebasing branch 'topic' on 'ea99123'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  nothing to commit, working tree clean
  Successfully rebased and updated refs/heads/topic.
  $ git reset -q --hard start; git rebase main; git add f; git stash; git rebase --continue; git stash pop
  warning: skipped previously applied commit be72bf6
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  Saved working directory and index state WIP on (no branch): ea99123 add g
  Successfully rebased and updated refs/heads/topic.
  On branch topic
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   f
  
  no changes added to commit (use "git add" and/or "git commit -a")
  Dropped refs/stash@{0} (17167ad28ae5cf1dbf1f456e826763472d6e0741)
  $ git reset -q --hard start; git rebase main; git add f; GIT_EDITOR="sed -i d" git rebase --continue; git rebase --abort
  warning: skipped previously applied commit be72bf6
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  Aborting commit due to empty commit message.
  error: could not commit staged changes.
  $ git rebase main; git branch -D topic; git branch -f topic main; git rebase --skip --continue; git rebase --edit-todo; git cherry-pick --abort; git merge --abort
  warning: skipped previously applied commit be72bf6
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  error: Cannot delete branch 'topic' checked out at '/tmp/case/repo'
  fatal: cannot force update the branch 'topic' checked out at '/tmp/case/repo'
  error: option `continue' is incompatible with --skip
  error: no cherry-pick or revert in progress
  fatal: cherry-pick failed
  fatal: There is no merge to abort (MERGE_HEAD missing).
  [128]
  $ GIT_SEQUENCE_EDITOR='sed -i s/pick/pik/' git rebase --edit-todo; git rebase --skip; GIT_SEQUENCE_EDITOR='sed -i s/pik/drop/' git rebase --edit-todo; git rebase --continue
  Successfully rebased and updated refs/heads/topic.
  fatal: No rebase in progress?
  fatal: No rebase in progress?
  [128]
  $ git reset -q --hard start; cd sub; git rebase main; git checkout --theirs ../f; git add ..; git rebase --continue; cd ..
  warning: skipped previously applied commit be72bf6
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  Updated 1 path from the index
  [detached HEAD 649e190] f one
   1 file changed, 1 insertion(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/topic.
  $ git rebase -i HEAD~9; git rebase -i HEAD; git rebase -i; GIT_SEQUENCE_EDITOR=false git rebase -i main; git status -sb
  fatal: invalid upstream 'HEAD~9'
  Successfully rebased and updated refs/heads/topic.
  There is no tracking information for the current branch.
  Please specify which branch you want to rebase against.
  See git-rebase(1) for details.
  
      git rebase '<branch>'
  
  If you wish to set tracking information for this branch you can do so with:
  
      git branch --set-upstream-to=<remote>/<branch> topic
  
  error: There was a problem with the editor 'false'.
  ## topic
  $ GIT_SEQUENCE_EDITOR='sed -i 1d' git -c rebase.missingCommitsCheck=warn rebase -i main
  error: nothing to do
  [1]
  $ git reset -q --hard start; git switch -q --detach; git rebase main; git status; git rebase --abort; git reflog -2
  warning: skipped previously applied commit be72bf6
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  interactive rebase in progress; onto ea99123
  Last command done (1 command done):
     pick 7704db1 f one
  No commands remaining.
  You are currently rebasing.
    (fix conflicts and then run "git rebase --continue")
    (use "git rebase --skip" to skip this patch)
    (use "git rebase --abort" to check out the original branch)
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both modified:   f
  
  no changes added to commit (use "git add" and/or "git commit -a")
  be72bf6 HEAD@{0}: rebase (abort): returning to be72bf61f8e6f2691276fa31dacf33e82b52bf48
  ea99123 HEAD@{1}: rebase (start): checkout main
  $ git switch -q topic; git rm -q --cached g; git rebase --autostash main; git status; git rebase --abort; rm -r .git/rebase-merge
  Created autostash: bb1601a
  error: The following untracked working tree files would be overwritten by reset:
  	g
  Please move or remove them before you reset.
  Aborting
  fatal: could not reset --hard
  On branch topic
  You are currently rebasing.
    (all conflicts fixed: run "git rebase --continue")
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	deleted:    g
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	g
  
  warning: could not read '.git/rebase-merge/head-name': No such file or directory
  $ git reset -q --hard start; echo x >> g; git rebase --autostash main; git rebase --quit; git stash list
  Created autostash: b451424
  warning: skipped previously applied commit be72bf6
  hint: use --reapply-cherry-picks to include skipped commits
  hint: Disable this message with "git config advice.skippedCherryPicks false"
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  Autostash exists; creating a new stash entry.
  Your changes are safe in the stash.
  You can run "git stash pop" or "git stash drop" at any time.
  stash@{0}: autostash
  $ git reset -q --hard; git switch -q topic; git mv g h; git stash push -u g; git reset -q --hard; git rebase main~ topic; git reflog -2
  Saved working directory and index state WIP on topic: be72bf6 add g
  fatal: pathspec ':(,prefix:0)g' did not match any files
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7704db1... f one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7704db1... f one
  62d51c5 HEAD@{0}: rebase (start): checkout main~
  be72bf6 HEAD@{1}: reset: moving to HEAD
