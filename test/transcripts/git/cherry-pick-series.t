A series of picks or reverts that stops, and what can be typed meanwhile.

  $ git init -q repo && cd repo
  $ c() { echo "$2" > $1; git add $1; git commit -qm "$3"; }
  $ c f 0 base; git switch -qc topic; c a 1 'add a'; c f 1 'f one'; c b 1 'add b'; git commit -q --allow-empty -m note; git switch -q main; c f 2 'f two'; git tag start
  $ git cherry-pick ..topic
  [main 7c7e1a9] add a
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 a
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply dc347e9... f one
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git cherry-pick --continue".
  hint: You can instead skip this commit with "git cherry-pick --skip".
  hint: To abort and get back to the state before "git cherry-pick",
  hint: run "git cherry-pick --abort".
  [1]
  $ git cherry-pick topic~2..topic; git revert --continue; git revert --skip
  error: cherry-pick is already in progress
  hint: try "git cherry-pick (--continue | --skip | --abort | --quit)"
  fatal: cherry-pick failed
  error: cannot revert during a cherry-pick.
  fatal: revert failed
  error: no revert in progress
  fatal: revert failed
  [128]
  $ echo 3 > f; git commit -am resolved; git status; git cherry-pick --skip
  [main 7b56e1a] resolved
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  On branch main
  Cherry-pick currently in progress.
    (run "git cherry-pick --continue" to continue)
    (use "git cherry-pick --skip" to skip this patch)
    (use "git cherry-pick --abort" to cancel the cherry-pick operation)
  
  nothing to commit, working tree clean
  error: there is nothing to skip
  hint: have you committed already?
  hint: try "git cherry-pick --continue"
  fatal: cherry-pick failed
  [128]
  $ git cherry-pick --continue
  [main 0713695] add b
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 b
  On branch main
  Cherry-pick currently in progress.
    (run "git cherry-pick --continue" to continue)
    (use "git cherry-pick --skip" to skip this patch)
    (use "git cherry-pick --abort" to cancel the cherry-pick operation)
  
  nothing to commit, working tree clean
  The previous cherry-pick is now empty, possibly due to conflict resolution.
  If you wish to commit it anyway, use:
  
      git commit --allow-empty
  
  Otherwise, please use 'git cherry-pick --skip'
  [1]
  $ git commit --allow-empty --no-edit; git status; git reflog -5
  [main 74079f6] note
   Date: Tue Nov 14 22:15:20 2023 +0000
  On branch main
  nothing to commit, working tree clean
  74079f6 HEAD@{0}: commit (cherry-pick): note
  0713695 HEAD@{1}: cherry-pick: add b
  7b56e1a HEAD@{2}: commit (cherry-pick): resolved
  7c7e1a9 HEAD@{3}: cherry-pick: add a
  a2065c9 HEAD@{4}: commit: f two
  $ git reset -q --hard start; git cherry-pick ..topic~; git commit -qam markers; git cherry-pick --abort; git log --oneline -1
  [main 4310849] add a
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 a
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply dc347e9... f one
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git cherry-pick --continue".
  hint: You can instead skip this commit with "git cherry-pick --skip".
  hint: To abort and get back to the state before "git cherry-pick",
  hint: run "git cherry-pick --abort".
  warning: You seem to have moved HEAD. Not rewinding, check your HEAD!
  f319f7b markers
  $ git reset -q --hard start; git cherry-pick -x --allow-empty ..topic; git checkout --ours f; git add f; git cherry-pick --continue; git cherry-pick --skip; git log -3 --format=%B
  [main 856a414] add a
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 a
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply dc347e9... f one
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git cherry-pick --continue".
  hint: You can instead skip this commit with "git cherry-pick --skip".
  hint: To abort and get back to the state before "git cherry-pick",
  hint: run "git cherry-pick --abort".
  Updated 1 path from the index
  On branch main
  Cherry-pick currently in progress.
    (run "git cherry-pick --continue" to continue)
    (use "git cherry-pick --skip" to skip this patch)
    (use "git cherry-pick --abort" to cancel the cherry-pick operation)
  
  nothing to commit, working tree clean
  The previous cherry-pick is now empty, possibly due to conflict resolution.
  If you wish to commit it anyway, use:
  
      git commit --allow-empty
  
  Otherwise, please use 'git cherry-pick --skip'
  [main dbb98b7] add b
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 b
  [main 9b74abf] note
   Date: Tue Nov 14 22:15:20 2023 +0000
  note
  
  (cherry picked from commit 3455fbd322f9e182f8827eb9d15fe335ce534559)
  
  add b
  
  (cherry picked from commit 89deb751057480845ec48f5e0d6fc478ccd04a8d)
  
  add a
  
  (cherry picked from commit 1e37066f2ca3e66cd40ffdc7a9e38ebc56da668f)
  
  $ git reset -q --hard start; git cherry-pick -n ..topic; git status; git cherry-pick --quit; git reset -q --hard
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply dc347e9... f one
  hint: after resolving the conflicts, mark the corrected paths
  hint: with 'git add <paths>' or 'git rm <paths>'
  On branch main
  Cherry-pick currently in progress.
    (fix conflicts and run "git cherry-pick --continue")
    (use "git cherry-pick --skip" to skip this patch)
    (use "git cherry-pick --abort" to cancel the cherry-pick operation)
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   a
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both modified:   f
  
  $ echo mine > b; git cherry-pick topic~3 topic~; git status -s; git cherry-pick --continue; rm b; git log --oneline -2
  [main 66557c1] add a
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 a
  error: The following untracked working tree files would be overwritten by merge:
  	b
  Please move or remove them before you merge.
  Aborting
  fatal: cherry-pick failed
  ?? b
  66557c1 add a
  a2065c9 f two
  $ git reset -q --hard start~; git cherry-pick --ff ..topic~2; git reflog -2; git cherry-pick --keep-redundant-commits topic~3
  dc347e9 HEAD@{0}: cherry-pick: fast-forward
  1e37066 HEAD@{1}: cherry-pick: fast-forward
  [main 6295c74] add a
   Date: Tue Nov 14 22:15:20 2023 +0000
  $ GIT_EDITOR=cat git cherry-pick -e -s topic~; git reflog -1
  add b
  
  Signed-off-by: Learner <learner@example.com>
  #
  # It looks like you may be committing a cherry-pick.
  # If this is not correct, please run
  #	git update-ref -d CHERRY_PICK_HEAD
  # and try again.
  
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:15:20 2023 +0000
  #
  # On branch main
  # You are currently cherry-picking commit 89deb75.
  #
  # Changes to be committed:
  #	new file:   b
  #
  [main 18e11c6] add b
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 b
  18e11c6 HEAD@{0}: cherry-pick: add b
  $ git switch -q topic; git revert --no-edit HEAD~3..HEAD~; git reflog -2; git revert HEAD; git revert HEAD~4
  [topic a537a69] Revert "add b"
   Date: Tue Nov 14 22:27:20 2023 +0000
   1 file changed, 1 deletion(-)
   delete mode 100644 b
  [topic fed46e1] Revert "f one"
   Date: Tue Nov 14 22:27:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  fed46e1 HEAD@{0}: revert: Revert "f one"
  a537a69 HEAD@{1}: revert: Revert "add b"
  [topic af334c5] Revert "Revert "f one""
   Date: Tue Nov 14 22:27:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  On branch topic
  nothing to commit, working tree clean
  [1]
  $ git status; git revert --abort; git revert -n HEAD HEAD~; git status; git revert --continue
  On branch topic
  nothing to commit, working tree clean
  error: no cherry-pick or revert in progress
  fatal: revert failed
  On branch topic
  You are currently reverting commit fed46e1.
    (all conflicts fixed: run "git revert --continue")
    (use "git revert --skip" to skip this patch)
    (use "git revert --abort" to cancel the revert operation)
  
  nothing to commit, working tree clean
  On branch topic
  You are currently reverting commit fed46e1.
    (all conflicts fixed: run "git revert --continue")
    (use "git revert --skip" to skip this patch)
    (use "git revert --abort" to cancel the revert operation)
  
  nothing to commit, working tree clean
  [1]
  $ git revert --no-edit start; git status -s; git revert --skip; git revert start~ --no-edit; git revert --abort
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not revert a2065c9... f two
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git revert --continue".
  hint: You can instead skip this commit with "git revert --skip".
  hint: To abort and get back to the state before "git revert",
  hint: run "git revert --abort".
  UU f
  CONFLICT (modify/delete): f deleted in (empty tree) and modified in HEAD.  Version HEAD of f left in tree.
  error: could not revert 49aab1d... base
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git revert --continue".
  hint: You can instead skip this commit with "git revert --skip".
  hint: To abort and get back to the state before "git revert",
  hint: run "git revert --abort".
  $ git switch -qc joined start~; git merge -q --no-ff topic; git revert HEAD; GIT_EDITOR=cat git revert -e -m 1 HEAD; git cherry-pick -m 1 HEAD~; git cherry -v topic
  error: commit 07e287398ac18ab2c7fad3b112eab9025dad8d92 is a merge but no -m option was given.
  fatal: revert failed
  Revert "Merge branch 'topic' into joined"
  
  This reverts commit 07e287398ac18ab2c7fad3b112eab9025dad8d92, reversing
  changes made to 49aab1d6178c1929b20c3ce753a398a208ef30aa.
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch joined
  # Changes to be committed:
  #	deleted:    a
  #	modified:   f
  #
  [joined 5184d8b] Revert "Merge branch 'topic' into joined"
   2 files changed, 1 insertion(+), 2 deletions(-)
   delete mode 100644 a
  [joined eee0361] Merge branch 'topic' into joined
   Date: Tue Nov 14 22:30:20 2023 +0000
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 a
  + 5184d8b7bbfb3513eda9bc27f4f715f48a148097 Revert "Merge branch 'topic' into joined"
  + eee03610482da56372430e7a017ea29ec2e40c94 Merge branch 'topic' into joined
  $ git switch -q --orphan fresh; git cherry-pick start~; git cherry-pick -; git cherry-pick --abort
  [fresh 87f52fb] base
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 f
  [fresh 0965b88] Revert "Revert "f one""
   Date: Tue Nov 14 22:27:20 2023 +0000
   1 file changed, 1 insertion(+), 1 deletion(-)
  error: no cherry-pick or revert in progress
  fatal: cherry-pick failed
  [128]
