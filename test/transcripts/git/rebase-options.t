The options of rebase that courses and answers use.

  $ git init -q repo && cd repo
  $ c() { echo "$2" > $1; git add $1; git commit -qm "$3"; }
  $ c f 0 base; git switch -qc topic; c a 1 'add a'; git branch part; c b 1 'add b'; git commit -q --allow-empty -m note; git tag start; git switch -q main; c m 1 'add m'; git switch -q topic
  $ git rebase --keep-base main
  Current branch topic is up to date.
  $ git rebase --update-refs main; git log --oneline --graph --all --decorate; git reflog part
  Successfully rebased and updated refs/heads/topic.
  Updated the following refs with --update-refs:
  	refs/heads/part
  * ccfe6e6 (HEAD -> topic) note
  * ae834c8 add b
  * d2c0670 (part) add a
  * 0ac16b1 (main) add m
  | * 00815e7 (tag: start) note
  | * 8f86df4 add b
  | * 1e37066 add a
  |/  
  * 49aab1d base
  d2c0670 part@{0}: rewritten during rebase
  1e37066 part@{1}: branch: Created from topic
  $ git reset -q --hard start; git rebase --no-keep-empty --signoff main; git log -2
  Successfully rebased and updated refs/heads/topic.
  commit f22818bb31e0f7672b43e2e9d453f05b6960dbfe
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      add b
      
      Signed-off-by: Learner <learner@example.com>
  
  commit 440562062067bf2749e160149c52cc1c05a7216c
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      add a
      
      Signed-off-by: Learner <learner@example.com>
  $ git reset -q --hard start; git rebase --committer-date-is-author-date main; git log -1 --format=fuller
  Successfully rebased and updated refs/heads/topic.
  commit 32491c25e05ebcb6e989af0cbdc46b9f4e3f1f16
  Author:     Learner <learner@example.com>
  AuthorDate: Tue Nov 14 22:15:20 2023 +0000
  Commit:     Learner <learner@example.com>
  CommitDate: Tue Nov 14 22:15:20 2023 +0000
  
      note
  $ git reset -q --hard start; git rebase --reset-author-date -q main; git log -1 --format=%cd
  Tue Nov 14 22:20:20 2023 +0000
  $ git reset -q --hard start; git rebase -; git rebase main topic; git rebase main HEAD; git rebase main main
  Successfully rebased and updated refs/heads/topic.
  Current branch topic is up to date.
  HEAD is up to date.
  Current branch main is up to date.
  $ git switch -q topic; git reset -q --hard start; git rebase main start; git status; git reflog -3
  Successfully rebased and updated detached HEAD.
  HEAD detached from 97a1a00
  nothing to commit, working tree clean
  d944347 HEAD@{0}: rebase (pick): note
  a353664 HEAD@{1}: rebase (pick): add b
  319cba8 HEAD@{2}: rebase (pick): add a
  $ git switch -q topic; git rebase --root; git rebase --root --onto main; git log --oneline
  Successfully rebased and updated refs/heads/topic.
  Successfully rebased and updated refs/heads/topic.
  afe50d2 note
  ac3a3e1 add b
  730e099 add a
  0ac16b1 add m
  49aab1d base
  $ git reset -q --hard start; GIT_SEQUENCE_EDITOR="sed -i 1s/pick/reword/" GIT_EDITOR="sed -i 1s/base/first/" git rebase -i --root; git log --oneline; git reflog -7
  [detached HEAD 9b28b50] first
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 f
  Successfully rebased and updated refs/heads/topic.
  ad1890d note
  a54a3d9 add b
  8b4affa add a
  9b28b50 first
  ad1890d HEAD@{0}: rebase (finish): returning to refs/heads/topic
  ad1890d HEAD@{1}: rebase (pick): note
  a54a3d9 HEAD@{2}: rebase (pick): add b
  8b4affa HEAD@{3}: rebase (pick): add a
  9b28b50 HEAD@{4}: rebase (reword): first
  49aab1d HEAD@{5}: rebase: fast-forward
  f9beb85 HEAD@{6}: rebase (start): checkout f9beb85b107dbff55874e4ef2ffd5aa1255ac4a6
  $ git reset -q --hard start; GIT_SEQUENCE_EDITOR="sed -i '1{h;d};2G'" git rebase -i --root; git log --oneline
  Successfully rebased and updated refs/heads/topic.
  fd18056 note
  3ebb245 add b
  2533292 base
  1926a82 add a
  $ git reset -q --hard start; GIT_SEQUENCE_EDITOR="sed -i '2,3s/pick/s/'" git rebase -i --root; git log --oneline
  [detached HEAD 7b1e45e] base
   Date: Tue Nov 14 22:15:20 2023 +0000
   3 files changed, 3 insertions(+)
   create mode 100644 a
   create mode 100644 b
   create mode 100644 f
  Successfully rebased and updated refs/heads/topic.
  d0536bc note
  7b1e45e base
  $ git reset -q --hard start; git rebase -x 'git commit --amend --allow-empty --no-edit --author="A <a@b>"' main
  Executing: git commit --amend --allow-empty --no-edit --author="A <a@b>"
  [detached HEAD c9ac1ad] add a
   Author: A <a@b>
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 a
  Executing: git commit --amend --allow-empty --no-edit --author="A <a@b>"
  [detached HEAD c04ab9f] add b
   Author: A <a@b>
   Date: Tue Nov 14 22:15:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 b
  Executing: git commit --amend --allow-empty --no-edit --author="A <a@b>"
  [detached HEAD 9dd02e4] note
   Author: A <a@b>
   Date: Tue Nov 14 22:15:20 2023 +0000
  Successfully rebased and updated refs/heads/topic.
  $ git reset -q --hard start; git rebase --reschedule-failed-exec -x 'test -f ok' main; touch ok; git rebase --continue; rm ok
  Executing: test -f ok
  warning: execution failed: test -f ok
  You can fix the problem, and then run
  
    git rebase --continue
  
  
  hint: Could not execute the todo command
  hint: 
  hint:     exec test -f ok
  hint: 
  hint: It has been rescheduled; To edit the command before continuing, please
  hint: edit the todo list first:
  hint: 
  hint:     git rebase --edit-todo
  hint:     git rebase --continue
  Executing: test -f ok
  Executing: test -f ok
  Executing: test -f ok
  Successfully rebased and updated refs/heads/topic.
  $ git reset -q --hard start; git commit -q --allow-empty --fixup=reword:HEAD~2; GIT_SEQUENCE_EDITOR='head -4' git -c rebase.abbreviateCommands -c rebase.instructionFormat='%s [%an]' rebase -i --autosquash main; git log --oneline
  p 1e37066 add a [Learner]
  f -C 78386ce amend! add a [Learner] # empty
  p 8f86df4 add b [Learner]
  p 00815e7 note [Learner] # empty
  Successfully rebased and updated refs/heads/topic.
  e0c0fd3 note
  274c033 add b
  8c60aa9 add a
  0ac16b1 add m
  49aab1d base
  $ git switch -q main; echo 1 > a; c z 1 z; git add a; git commit -q --amend -m 'a and z'; git switch -q topic; git reset -q --hard start
  $ git rebase main
  dropping 1e37066f2ca3e66cd40ffdc7a9e38ebc56da668f add a -- patch contents already upstream
  Successfully rebased and updated refs/heads/topic.
  $ git reset -q --hard start; git rebase -i main
  interactive rebase in progress; onto b43c290
  Last command done (1 command done):
     pick 1e37066 add a
  Next commands to do (2 remaining commands):
     pick 8f86df4 add b
     pick 00815e7 note # empty
    (use "git rebase --edit-todo" to view and edit)
  You are currently rebasing branch 'topic' on 'b43c290'.
    (all conflicts fixed: run "git rebase --continue")
  
  nothing to commit, working tree clean
  The previous cherry-pick is now empty, possibly due to conflict resolution.
  If you wish to commit it anyway, use:
  
      git commit --allow-empty
  
  Otherwise, please use 'git rebase --skip'
  Could not apply 1e37066... add a
  [1]
  $ git commit --allow-empty --no-edit; git rebase --continue; git log --oneline
  [detached HEAD 57e8752] add a
   Date: Tue Nov 14 22:15:20 2023 +0000
  Successfully rebased and updated refs/heads/topic.
  afdb721 note
  e780a17 add b
  57e8752 add a
  b43c290 a and z
  0ac16b1 add m
  49aab1d base
  $ git reset -q --hard start; git rebase --empty=keep main; git log --oneline
  Successfully rebased and updated refs/heads/topic.
  66684c0 note
  cead25a add b
  2f237f5 add a
  b43c290 a and z
  0ac16b1 add m
  49aab1d base
  $ git reset -q --hard start; echo mine > f; git switch -q main; git stash -q; c f theirs 'edit f'; git switch -q topic; git stash pop -q; git rebase --autostash main; git status -s; git stash list
  Created autostash: 3fd7101
  dropping 1e37066f2ca3e66cd40ffdc7a9e38ebc56da668f add a -- patch contents already upstream
  Applying autostash resulted in conflicts.
  Your changes are safe in the stash.
  You can run "git stash pop" or "git stash drop" at any time.
  Successfully rebased and updated refs/heads/topic.
  UU f
  stash@{0}: autostash
  $ git reset -q --hard start; printf '#!/bin/sh\necho "$0 $*"; cat\n' > .git/hooks/post-rewrite; chmod +x .git/hooks/post-rewrite; for h in pre-rebase post-checkout post-commit prepare-commit-msg; do cp .git/hooks/post-rewrite .git/hooks/$h; done; git rebase main~2
  .git/hooks/pre-rebase main~2
  .git/hooks/post-checkout 00815e74c6284cb6533ded08ab90a6672fbe6f39 0ac16b1a3cb2a8635e89f7b1a451e436b17fb0ce 1
  .git/hooks/prepare-commit-msg .git/COMMIT_EDITMSG message
  .git/hooks/post-commit 
  .git/hooks/prepare-commit-msg .git/COMMIT_EDITMSG message
  .git/hooks/post-commit 
  .git/hooks/prepare-commit-msg .git/COMMIT_EDITMSG message
  .git/hooks/post-commit 
  .git/hooks/post-rewrite rebase
  1e37066f2ca3e66cd40ffdc7a9e38ebc56da668f 2e0f78c4c3da929058008dc7354cd6165bd76d77
  8f86df4c4a4bbed1dedf7c7727d42ceac0728522 bd16d68edc5105e9cc2b0c4aa6ca2bf4f01611b8
  00815e74c6284cb6533ded08ab90a6672fbe6f39 82f1ad1688793509d7a3e7de74ccf4b037d5ad40
  Successfully rebased and updated refs/heads/topic.
  $ echo 'exit 1' >> .git/hooks/pre-rebase; git rebase main topic
  .git/hooks/pre-rebase main topic
  fatal: The pre-rebase hook refused to rebase.
  [128]
  $ rm .git/hooks/p*[a-z][eitg]; git branch -u main; git rebase; git reflog -5
  branch 'topic' set up to track 'main'.
  dropping 2e0f78c4c3da929058008dc7354cd6165bd76d77 add a -- patch contents already upstream
  Successfully rebased and updated refs/heads/topic.
  c2f7e86 HEAD@{0}: rebase (finish): returning to refs/heads/topic
  c2f7e86 HEAD@{1}: rebase (pick): note
  daa8a36 HEAD@{2}: rebase (pick): add b
  5804801 HEAD@{3}: rebase (start): checkout refs/heads/main
  82f1ad1 HEAD@{4}: rebase (finish): returning to refs/heads/topic
