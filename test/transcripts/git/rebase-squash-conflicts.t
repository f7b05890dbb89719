Squashes and fixups that stop half way, and are then resolved, skipped or left empty.

  $ git init -q repo && cd repo
  $ c() { echo "$2" > $1; git add $1; git commit -qm "$3"; }
  $ c f 0 base; c f 1 one; c f 2 two; c g 1 three; c f 3 four; git tag start
  $ todo() { printf '%s\n' "$@" > ../todo; GIT_SEQUENCE_EDITOR="cp ../todo" git rebase -i start~4; }
  $ todo 'pick start~3' 'squash start' 'fixup start~1'
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 5c11815... four
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 5c11815... 
  [1]
  $ git status
  interactive rebase in progress; onto 49aab1d
  Last commands done (2 commands done):
     pick 7073e9b 
     squash 5c11815 
  Next command to do (1 remaining command):
     fixup 86dbd0f 
    (use "git rebase --edit-todo" to view and edit)
  You are currently rebasing branch 'main' on '49aab1d'.
    (fix conflicts and then run "git rebase --continue")
    (use "git rebase --skip" to skip this patch)
    (use "git rebase --abort" to check out the original branch)
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both modified:   f
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ echo 3 > f; git add f; GIT_EDITOR=cat git rebase --continue
  # This is a combination of 2 commits.
  # This is the 1st commit message:
  
  one
  
  # This is the commit message #2:
  
  four
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:15:20 2023 +0000
  #
  # interactive rebase in progress; onto 49aab1d
  # Last commands done (2 commands done):
  #    pick 7073e9b 
  #    squash 5c11815 
  # Next command to do (1 remaining command):
  #    fixup 86dbd0f 
  # You are currently rebasing branch 'main' on '49aab1d'.
  #
  # Changes to be committed:
  #	modified:   f
  #
  [detached HEAD f616310] one
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/main.
  $ git log --format='%h %B'; git reflog -5
  73a4754 one
  
  four
  
  49aab1d base
  
  73a4754 HEAD@{0}: rebase (finish): returning to refs/heads/main
  73a4754 HEAD@{1}: rebase (fixup): one
  f616310 HEAD@{2}: rebase (continue): one
  7073e9b HEAD@{3}: rebase (start): checkout start~4
  5c11815 HEAD@{4}: commit: four
  $ git reset -q --hard start; todo 'pick start~3' 'fixup start~1' 'fixup start'
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 5c11815... four
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 5c11815... 
  [1]
  $ git rebase --skip
  Successfully rebased and updated refs/heads/main.
  $ git log --format='%h %B'
  0e4e632 one
  
  49aab1d base
  
  $ git reset -q --hard start; todo 'pick start~3' 'squash start~1' 'squash start'
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 5c11815... four
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 5c11815... 
  [1]
  $ GIT_EDITOR=cat git rebase --skip
  # This is a combination of 2 commits.
  # This is the 1st commit message:
  
  one
  
  # This is the commit message #2:
  
  three
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:15:20 2023 +0000
  #
  # interactive rebase in progress; onto 49aab1d
  # Last commands done (3 commands done):
  #    squash 86dbd0f 
  #    squash 5c11815 
  # No commands remaining.
  # You are currently editing a commit while rebasing branch 'main' on '49aab1d'.
  #
  # Changes to be committed:
  #	modified:   f
  #	new file:   g
  #
  [detached HEAD 0b3f132] one
   Date: Tue Nov 14 22:15:20 2023 +0000
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 g
  Successfully rebased and updated refs/heads/main.
  $ git log --format='%h %B'
  0b3f132 one
  
  three
  
  49aab1d base
  
  $ git reset -q --hard start; todo 'pick start~3' 'fixup start' 'squash start~1'
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 5c11815... four
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 5c11815... 
  [1]
  $ GIT_EDITOR=cat git rebase --skip
  # This is a combination of 2 commits.
  # This is the 1st commit message:
  
  one
  
  # This is the commit message #2:
  
  three
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:15:20 2023 +0000
  #
  # interactive rebase in progress; onto 49aab1d
  # Last commands done (3 commands done):
  #    fixup 5c11815 
  #    squash 86dbd0f 
  # No commands remaining.
  # You are currently rebasing branch 'main' on '49aab1d'.
  #
  # Changes to be committed:
  #	modified:   f
  #	new file:   g
  #
  [detached HEAD 4410051] one
   Date: Tue Nov 14 22:15:20 2023 +0000
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 g
  Successfully rebased and updated refs/heads/main.
  $ git reset -q --hard start; todo 'pick start~3' 'fixup start~2' 'fixup -C start~1' 'fixup start'
  Successfully rebased and updated refs/heads/main.
  $ git log --format='%h %B'
  85ec63c three
  
  49aab1d base
  
  $ git reset -q --hard start; GIT_EDITOR=cat todo 'pick start~3' 'fixup start~2' 'fixup -c start~1'
  # This is a combination of 3 commits.
  # The 1st commit message will be skipped:
  
  # one
  
  # The commit message #2 will be skipped:
  
  # two
  
  # This is the commit message #3:
  
  three
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:15:20 2023 +0000
  #
  # interactive rebase in progress; onto 49aab1d
  # Last commands done (3 commands done):
  #    fixup d78833b 
  #    fixup -c 86dbd0fad74729d167b4066e8242c9e8b006e4cb
  # No commands remaining.
  # You are currently rebasing branch 'main' on '49aab1d'.
  #
  # Changes to be committed:
  #	modified:   f
  #	new file:   g
  #
  [detached HEAD c2b7d38] three
   Date: Tue Nov 14 22:15:20 2023 +0000
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 g
  Successfully rebased and updated refs/heads/main.
  $ git reset -q --hard start; GIT_EDITOR=false todo 'pick start~3' 'squash start~2'
  error: There was a problem with the editor 'false'.
  Please supply the message using either -m or -F option.
  Could not apply d78833b... 
  [1]
  $ git status; git rebase --continue
  interactive rebase in progress; onto 49aab1d
  Last commands done (2 commands done):
     pick 7073e9b 
     squash d78833b 
  No commands remaining.
  You are currently rebasing branch 'main' on '49aab1d'.
    (all conflicts fixed: run "git rebase --continue")
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   f
  
  [detached HEAD b980fc8] one
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/main.
  $ git reset -q --hard start; git revert --no-edit HEAD; todo 'pick start~3' 'pick start~2' 'pick start' "fixup $(git rev-parse HEAD)"
  [main f7251ff] Revert "four"
   Date: Tue Nov 14 22:34:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  interactive rebase in progress; onto 49aab1d
  Last commands done (4 commands done):
     pick 5c11815 
     fixup f7251ff 
    (see more in file .git/rebase-merge/done)
  No commands remaining.
  You are currently rebasing branch 'main' on '49aab1d'.
    (all conflicts fixed: run "git rebase --continue")
  
  No changes
  You asked to amend the most recent commit, but doing so would make
  it empty. You can repeat your command with --allow-empty, or you can
  remove the commit entirely with "git reset HEAD^".
  Could not apply f7251ff... 
  [1]
  $ git status; git rebase --continue
  interactive rebase in progress; onto 49aab1d
  Last commands done (4 commands done):
     pick 5c11815 
     fixup f7251ff 
    (see more in file .git/rebase-merge/done)
  No commands remaining.
  You are currently rebasing branch 'main' on '49aab1d'.
    (all conflicts fixed: run "git rebase --continue")
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   f
  
  [detached HEAD 8e510c2] four
   Date: Tue Nov 14 22:15:20 2023 +0000
  Successfully rebased and updated refs/heads/main.
  $ git log --format='%h %B'
  8e510c2 four
  
  d78833b two
  
  7073e9b one
  
  49aab1d base
  
  $ git reset -q --hard start; todo 'pick start~3' 'pick start~3' 'reword start~1'
  interactive rebase in progress; onto 49aab1d
  Last commands done (2 commands done):
     pick 7073e9b 
     pick 7073e9b 
  Next command to do (1 remaining command):
     reword 86dbd0f 
    (use "git rebase --edit-todo" to view and edit)
  You are currently rebasing branch 'main' on '49aab1d'.
    (all conflicts fixed: run "git rebase --continue")
  
  nothing to commit, working tree clean
  The previous cherry-pick is now empty, possibly due to conflict resolution.
  If you wish to commit it anyway, use:
  
      git commit --allow-empty
  
  Otherwise, please use 'git rebase --skip'
  Could not apply 7073e9b... 
  [1]
  $ git status -s; git rebase --continue; git reflog -4
  [detached HEAD 63abc7f] three
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 g
  Successfully rebased and updated refs/heads/main.
  63abc7f HEAD@{0}: rebase (finish): returning to refs/heads/main
  63abc7f HEAD@{1}: rebase (reword): three
  7073e9b HEAD@{2}: rebase (start): checkout start~4
  5c11815 HEAD@{3}: reset: moving to start
  $ git reset -q --hard start; todo 'reword start~2' 'edit start~3'
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply d78833b... two
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply d78833b... 
  [1]
  $ echo 2 > f; git add f; git rebase --continue
  [detached HEAD 90b7d35] two
   1 file changed, 1 insertion(+), 1 deletion(-)
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 7073e9b... one
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7073e9b... 
  [1]
  $ echo 1 > f; git add f; git rebase --continue
  [detached HEAD 45ba2f6] one
   1 file changed, 1 insertion(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/main.
  $ git log --oneline
  45ba2f6 one
  90b7d35 two
  49aab1d base
  $ git reset -q --hard start; todo 'edit start~3' 'pick start~1'
  Stopped at 7073e9b...  
  You can amend the commit now, with
  
    git commit --amend 
  
  Once you are satisfied with your changes, run
  
    git rebase --continue
  $ echo more >> f; git rebase --continue
  You must edit all merge conflicts and then
  mark them as resolved using git add
  [1]
  $ git add f; git rebase --continue; git log --oneline --stat -2
  [detached HEAD ff5ee8f] one
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 2 insertions(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/main.
  9fc8ed6 three
   g | 1 +
   1 file changed, 1 insertion(+)
  ff5ee8f one
   f | 3 ++-
   1 file changed, 2 insertions(+), 1 deletion(-)
  $ git reset -q --hard start; todo 'edit start~3' 'pick start~1'
  Stopped at 7073e9b...  
  You can amend the commit now, with
  
    git commit --amend 
  
  Once you are satisfied with your changes, run
  
    git rebase --continue
  $ c h 1 extra; echo 2 >> h; git add h; git rebase --continue
  error: 
  You have uncommitted changes in your working tree. Please, commit them
  first and then run 'git rebase --continue' again.
  [1]
  $ git rebase --quit; git status
  Not currently on any branch.
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   h
  
  $ git reset -q --hard; git switch -q main; todo '# nothing'
  error: nothing to do
  [1]
  $ todo 'noop'; git log --oneline
  Successfully rebased and updated refs/heads/main.
  49aab1d base
