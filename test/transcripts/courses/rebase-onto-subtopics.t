A topic off a topic, moved with --onto.

  $ git init -q; mk() { echo "$1" >> "$2"; git add "$2"; git commit -q -m "$1"; }; mk C1 main.txt; mk C2 main.txt
  $ git checkout -b server; mk C3 server.txt
  Switched to a new branch 'server'
  $ git checkout -b client; mk C8 client.txt; mk C9 client.txt
  Switched to a new branch 'client'
  $ git checkout server; mk C4 server.txt; mk C10 server.txt
  Switched to branch 'server'
  $ git checkout main; mk C5 main.txt; mk C6 main.txt
  Switched to branch 'main'
  $ git log --oneline --graph --all
  * 89cbdd8 C6
  * 10c38d6 C5
  | * 4d271f0 C10
  | * 1797f9d C4
  | | * 3ad6db5 C9
  | | * 3102570 C8
  | |/  
  | * cc79072 C3
  |/  
  * f8c468c C2
  * ce7e399 C1
  $ git rebase --onto main server client
  Successfully rebased and updated refs/heads/client.
  $ git checkout main; git merge client
  Switched to branch 'main'
  Updating 89cbdd8..f1b6226
  Fast-forward
   client.txt | 2 ++
   1 file changed, 2 insertions(+)
   create mode 100644 client.txt
  $ git rebase main server
  Successfully rebased and updated refs/heads/server.
  $ git checkout main; git merge --no-ff --log server
  Switched to branch 'main'
  Merge made by the 'ort' strategy.
   server.txt | 3 +++
   1 file changed, 3 insertions(+)
   create mode 100644 server.txt
  $ git log -1
  commit 6652baf5228f0241c39254c53f0fc3eeb0d0948d
  Merge: f1b6226 3b0cd68
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:22:20 2023 +0000
  
      Merge branch 'server'
      
      * server:
        C10
        C4
        C3
  $ git branch -d client server
  Deleted branch client (was f1b6226).
  Deleted branch server (was 3b0cd68).
  $ git rebase --onto HEAD~3 HEAD~2
  CONFLICT (modify/delete): client.txt deleted in HEAD and modified in f1b6226 (C9).  Version f1b6226 (C9) of client.txt left in tree.
  error: could not apply f1b6226... C9
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply f1b6226... C9
  [1]
  $ git log --oneline --graph
  * 89cbdd8 C6
  * 10c38d6 C5
  * f8c468c C2
  * ce7e399 C1
  $ git reset --hard main@{1}
  HEAD is now at f1b6226 C9
  $ git rebase -r --onto HEAD~3 HEAD~2
  fatal: It seems that there is already a rebase-merge directory, and
  I wonder if you are in the middle of another rebase.  If that is the
  case, please try
  	git rebase (--continue | --abort | --skip)
  If that is not the case, please
  	rm -fr ".git/rebase-merge"
  and run me again.  I am stopping in case you still have something
  valuable there.
  
  [128]
  $ git log --graph --format='%s'
  * C9
  * C8
  * C6
  * C5
  * C2
  * C1
  $ git checkout -b stack1 HEAD~1; mk S1 s.txt; git checkout -b stack2; mk S2 s.txt
  Previous HEAD position was f1b6226 C9
  Switched to a new branch 'stack1'
  Switched to a new branch 'stack2'
  $ git rebase --update-refs main
  fatal: It seems that there is already a rebase-merge directory, and
  I wonder if you are in the middle of another rebase.  If that is the
  case, please try
  	git rebase (--continue | --abort | --skip)
  If that is not the case, please
  	rm -fr ".git/rebase-merge"
  and run me again.  I am stopping in case you still have something
  valuable there.
  
  [128]
  $ git log --oneline --decorate -4
  90e9ebd (HEAD -> stack2) S2
  ca39bd6 (stack1) S1
  b13d77f C8
  89cbdd8 C6
  $ git rebase main
  fatal: It seems that there is already a rebase-merge directory, and
  I wonder if you are in the middle of another rebase.  If that is the
  case, please try
  	git rebase (--continue | --abort | --skip)
  If that is not the case, please
  	rm -fr ".git/rebase-merge"
  and run me again.  I am stopping in case you still have something
  valuable there.
  
  [128]
