Splitting, reordering and folding commits.

  $ git init -q; for n in 1 2 3 4 5; do echo $n > file$n; git add .; git commit -qm "file$n"; done; git tag START HEAD~4
  $ echo a > a; echo b > b; git add .; git commit -m "a and b"; echo c > c; git add c; git commit -m c
  [main ca6f696] a and b
   2 files changed, 2 insertions(+)
   create mode 100644 a
   create mode 100644 b
  [main b05c4da] c
   1 file changed, 1 insertion(+)
   create mode 100644 c
  $ GIT_SEQUENCE_EDITOR=cat git rebase -i START
  pick c20b113 file2
  pick 3bd17e9 file3
  pick 1a2e14b file4
  pick ff2b911 file5
  pick ca6f696 a and b
  pick b05c4da c
  
  # Rebase d947ad7..b05c4da onto d947ad7 (6 commands)
  #
  # Commands:
  # p, pick <commit> = use commit
  # r, reword <commit> = use commit, but edit the commit message
  # e, edit <commit> = use commit, but stop for amending
  # s, squash <commit> = use commit, but meld into previous commit
  # f, fixup [-C | -c] <commit> = like "squash" but keep only the previous
  #                    commit's log message, unless -C is used, in which case
  #                    keep only this commit's message; -c is same as -C but
  #                    opens the editor
  # x, exec <command> = run command (the rest of the line) using shell
  # b, break = stop here (continue rebase later with 'git rebase --continue')
  # d, drop <commit> = remove commit
  # l, label <label> = label current HEAD with a name
  # t, reset <label> = reset HEAD to a label
  # m, merge [-C <commit> | -c <commit>] <label> [# <oneline>]
  #         create a merge commit using the original merge commit's
  #         message (or the oneline, if no original merge commit was
  #         specified); use -c <commit> to reword the commit message
  # u, update-ref <ref> = track a placeholder for the <ref> to be updated
  #                       to this position in the new commits. The <ref> is
  #                       updated at the end of the rebase
  #
  # These lines can be re-ordered; they are executed from top to bottom.
  #
  # If you remove a line here THAT COMMIT WILL BE LOST.
  #
  # However, if you remove everything, the rebase will be aborted.
  #
  Successfully rebased and updated refs/heads/main.
  $ GIT_SEQUENCE_EDITOR="sed -i '1s/pick/e/'" git rebase -i HEAD~2
  Stopped at ca6f696...  a and b
  You can amend the commit now, with
  
    git commit --amend 
  
  Once you are satisfied with your changes, run
  
    git rebase --continue
  $ git reset HEAD^; git status; git add a; git commit -m a; git add b; git commit -m b; git rebase --continue
  interactive rebase in progress; onto ff2b911
  Last command done (1 command done):
     edit ca6f696 a and b
  Next command to do (1 remaining command):
     pick b05c4da c
    (use "git rebase --edit-todo" to view and edit)
  You are currently editing a commit while rebasing branch 'main' on 'ff2b911'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	a
  	b
  
  nothing added to commit but untracked files present (use "git add" to track)
  [detached HEAD 921c0eb] a
   1 file changed, 1 insertion(+)
   create mode 100644 a
  [detached HEAD d018138] b
   1 file changed, 1 insertion(+)
   create mode 100644 b
  Successfully rebased and updated refs/heads/main.
  $ GIT_SEQUENCE_EDITOR="sed -i '1{h;d};2G'" git rebase -i @~3; git log --oneline
  Successfully rebased and updated refs/heads/main.
  2ea2931 c
  c669289 a
  fafc4eb b
  ff2b911 file5
  1a2e14b file4
  3bd17e9 file3
  c20b113 file2
  d947ad7 file1
  $ GIT_SEQUENCE_EDITOR="sed -i '2,4s/^pick/s/'" GIT_EDITOR=cat git rebase -i START
  # This is a combination of 4 commits.
  # This is the 1st commit message:
  
  file2
  
  # This is the commit message #2:
  
  file3
  
  # This is the commit message #3:
  
  file4
  
  # This is the commit message #4:
  
  file5
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # Date:      Tue Nov 14 22:13:20 2023 +0000
  #
  # interactive rebase in progress; onto d947ad7
  # Last commands done (4 commands done):
  #    squash 1a2e14b file4
  #    squash ff2b911 file5
  # Next commands to do (3 remaining commands):
  #    pick fafc4eb b
  #    pick c669289 a
  # You are currently rebasing branch 'main' on 'd947ad7'.
  #
  # Changes to be committed:
  #	new file:   file2
  #	new file:   file3
  #	new file:   file4
  #	new file:   file5
  #
  [detached HEAD d34c19e] file2
   Date: Tue Nov 14 22:13:20 2023 +0000
   4 files changed, 4 insertions(+)
   create mode 100644 file2
   create mode 100644 file3
   create mode 100644 file4
   create mode 100644 file5
  Successfully rebased and updated refs/heads/main.
  $ echo fix >> file2; git commit -a --fixup=':/file2'; echo more >> a; git commit -a --squash HEAD~2 -m extra; git log --oneline
  [main 5502b99] fixup! file2
   1 file changed, 1 insertion(+)
  [main ccff8e4] squash! a
   1 file changed, 1 insertion(+)
  ccff8e4 squash! a
  5502b99 fixup! file2
  001e977 c
  1f52ac8 a
  cf59a74 b
  d34c19e file2
  d947ad7 file1
  $ git rebase --autosquash START; git rebase -i --autosquash START
  Successfully rebased and updated refs/heads/main.
  [detached HEAD 19cf2e5] a
   Date: Tue Nov 14 22:17:20 2023 +0000
   1 file changed, 2 insertions(+)
   create mode 100644 a
  Successfully rebased and updated refs/heads/main.
  $ git commit --fixup=reword:HEAD~1; git log -1
  [main d26c978] amend! a
  commit d26c9780a4a872fbea59e9571f2c41e661c12fe9
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:22:20 2023 +0000
  
      amend! a
      
      a
      
      extra
  $ git rebase -x 'git log --oneline -1' HEAD~2
  Executing: git log --oneline -1
  fd33c8b c
  Executing: git log --oneline -1
  d26c978 amend! a
  Successfully rebased and updated refs/heads/main.
  $ git rebase --exec 'false' HEAD~2; git status
  Executing: false
  warning: execution failed: false
  You can fix the problem, and then run
  
    git rebase --continue
  
  
  interactive rebase in progress; onto 19cf2e5
  Last commands done (2 commands done):
     pick fd33c8b c
     exec false
  Next commands to do (2 remaining commands):
     pick d26c978 amend! a # empty
     exec false
    (use "git rebase --edit-todo" to view and edit)
  You are currently editing a commit while rebasing branch 'main' on '19cf2e5'.
    (use "git commit --amend" to amend the current commit)
    (use "git rebase --continue" once you are satisfied with your changes)
  
  nothing to commit, working tree clean
  $ git rebase --edit-todo; git rebase --show-current-patch; git rebase --abort
  fatal: bad revision 'REBASE_HEAD'
  $ git rebase --committer-date-is-author-date HEAD~2; git rebase --signoff HEAD~1; git log -1 --pretty=fuller
  Current branch main is up to date, rebase forced.
  Successfully rebased and updated refs/heads/main.
  Current branch main is up to date, rebase forced.
  Successfully rebased and updated refs/heads/main.
  commit 920ffd4a3b9dca20e1996ebd23150517e96ce1da
  Author:     Learner <learner@example.com>
  AuthorDate: Tue Nov 14 22:22:20 2023 +0000
  Commit:     Learner <learner@example.com>
  CommitDate: Tue Nov 14 22:26:20 2023 +0000
  
      amend! a
      
      a
      
      extra
      
      Signed-off-by: Learner <learner@example.com>
  $ git reflog -12; git reset --hard ORIG_HEAD
  920ffd4 HEAD@{0}: rebase (finish): returning to refs/heads/main
  920ffd4 HEAD@{1}: rebase (pick): amend! a
  73abe0a HEAD@{2}: rebase (start): checkout HEAD~1
  4dd9456 HEAD@{3}: rebase (finish): returning to refs/heads/main
  4dd9456 HEAD@{4}: rebase (pick): amend! a
  73abe0a HEAD@{5}: rebase (pick): c
  19cf2e5 HEAD@{6}: rebase (start): checkout HEAD~2
  d26c978 HEAD@{7}: rebase (abort): returning to refs/heads/main
  fd33c8b HEAD@{8}: rebase (start): checkout HEAD~2
  d26c978 HEAD@{9}: rebase (finish): returning to refs/heads/main
  d26c978 HEAD@{10}: rebase: fast-forward
  fd33c8b HEAD@{11}: rebase (start): checkout HEAD~2
  HEAD is now at 4dd9456 amend! a
  $ git reset --soft $(git rev-list --max-parents=0 HEAD); git commit --amend -m "Everything"; git log --stat
  [main 6878f7c] Everything
   Date: Tue Nov 14 22:13:20 2023 +0000
   8 files changed, 10 insertions(+)
   create mode 100644 a
   create mode 100644 b
   create mode 100644 c
   create mode 100644 file1
   create mode 100644 file2
   create mode 100644 file3
   create mode 100644 file4
   create mode 100644 file5
  commit 6878f7cafb1169e8105d6b6b2167fd4d6065e99e
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      Everything
  
   a     | 2 ++
   b     | 1 +
   c     | 1 +
   file1 | 1 +
   file2 | 2 ++
   file3 | 1 +
   file4 | 1 +
   file5 | 1 +
   8 files changed, 10 insertions(+)
  $ git fsck --lost-found | sort | head -3; git fsck --no-reflogs --unreachable | wc -l
  dangling commit 2ea29315772d4fe74096b8e1cb13bb6eec2320d3
  dangling commit 32176cd578b7212bbc46ef22ae51b57e40c9ec25
  dangling commit 4dd9456f24c1094a04969c61071a0e3144dad0e4
  44
