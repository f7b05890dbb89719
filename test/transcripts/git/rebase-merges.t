Rebuilding merges instead of flattening them.

  $ git init -q repo && cd repo
  $ c() { echo "$2" > $1; git add $1; git commit -qm "$3"; }
  $ c f 0 base; git switch -qc topic; c a 1 'add a'; git switch -qc side/one; c s 1 'add s'; git switch -q topic; c b 1 'add b'; git merge -q side/one; git switch -qc other main; c o 1 'add o'; git switch -q topic; git merge -q other; git tag start
  $ git switch -q main; c m 1 'add m'; git switch -q topic
  $ GIT_SEQUENCE_EDITOR='head -22' git rebase -i -r main
  label onto
  
  # Branch side-one
  reset onto
  pick 1e37066 add a
  label branch-point
  pick 4af5c23 add s
  label side-one
  
  # Branch other
  reset onto
  pick 06f3368 add o
  label other
  
  reset branch-point # add a
  pick 8f86df4 add b
  merge -C f0506aa side-one # Merge branch 'side/one' into topic
  merge -C 5afbd54 other # Merge branch 'other' into topic
  
  # Rebase 8ddc97e..5afbd54 onto 8ddc97e (13 commands)
  #
  # Commands:
  Successfully rebased and updated refs/heads/topic.
  $ git log --oneline --graph; git reflog -12; git for-each-ref
  *   11f48c7 Merge branch 'other' into topic
  |\  
  | * 5a8ffe5 add o
  * |   f148909 Merge branch 'side/one' into topic
  |\ \  
  | * | cd46981 add s
  * | | 5b3233c add b
  |/ /  
  * / f09e2d3 add a
  |/  
  * 8ddc97e add m
  * 49aab1d base
  11f48c7 HEAD@{0}: rebase (finish): returning to refs/heads/topic
  11f48c7 HEAD@{1}: rebase (pick): Merge branch 'other' into topic
  f148909 HEAD@{2}: rebase (pick): Merge branch 'side/one' into topic
  5b3233c HEAD@{3}: rebase (pick): add b
  f09e2d3 HEAD@{4}: rebase (reset): 'branch-point'
  5a8ffe5 HEAD@{5}: rebase (pick): add o
  8ddc97e HEAD@{6}: rebase (reset): 'onto'
  cd46981 HEAD@{7}: rebase (pick): add s
  f09e2d3 HEAD@{8}: rebase (pick): add a
  8ddc97e HEAD@{9}: rebase (start): checkout main
  5afbd54 HEAD@{10}: checkout: moving from main to topic
  8ddc97e HEAD@{11}: commit: add m
  8ddc97e36251e1fb8447b551a70bea3e68561718 commit	refs/heads/main
  06f3368a5b6cb9d20f4fc71b332f1dd7e17f5908 commit	refs/heads/other
  4af5c23efc2990c26b12adbebff68bcf67544c16 commit	refs/heads/side/one
  11f48c7e9b94e9fcf1ce0f171e43fc1beabbfbf9 commit	refs/heads/topic
  5afbd5462e80e37a3216fc8a7e2fea82ea877329 commit	refs/tags/start
  $ git rebase -r main
  Successfully rebased and updated refs/heads/topic.
  $ git reset -q --hard start; git switch -q other; c b 2 'other b'; git switch -q topic; git merge other; echo 3 > b; git commit -qam 'Join'; git rebase -r main
  Auto-merging b
  CONFLICT (add/add): Merge conflict in b
  Automatic merge failed; fix conflicts and then commit the result.
  Auto-merging b
  CONFLICT (add/add): Merge conflict in b
  Could not apply 3d69633... Join # Join
  [1]
  $ git status; cat b
  interactive rebase in progress; onto 8ddc97e
  Last commands done (17 commands done):
     merge -C 5afbd5462e80e37a3216fc8a7e2fea82ea877329 other # Merge branch 'other' into topic
     merge -C 3d69633f04877ca08e6c14b2d601997669f1cc8a Join # Join
    (see more in file .git/rebase-merge/done)
  No commands remaining.
  
  You have unmerged paths.
    (fix conflicts and run "git commit")
    (use "git merge --abort" to abort the merge)
  
  Unmerged paths:
    (use "git add <file>..." to mark resolution)
  	both added:      b
  
  no changes added to commit (use "git add" and/or "git commit -a")
  <<<<<<< HEAD
  1
  =======
  2
  >>>>>>> refs/rewritten/Join
  $ echo 3 > b; git add b; git rebase --continue; git log --oneline --graph
  [detached HEAD e434ab9] Join
  Successfully rebased and updated refs/heads/topic.
  *   e434ab9 Join
  |\  
  | * e613952 other b
  * | fd3855f Merge branch 'other' into topic
  |\| 
  | * be24b38 add o
  * |   eeee6d7 Merge branch 'side/one' into topic
  |\ \  
  | * | 78b08d7 add s
  * | | de60e77 add b
  |/ /  
  * / 23a219a add a
  |/  
  * 8ddc97e add m
  * 49aab1d base
  $ printf 'label here\nreset main\nmerge here\nmerge nowhere\n' > ../todo; GIT_SEQUENCE_EDITOR='cp ../todo' git rebase -i HEAD
  [detached HEAD dfa197f] Merge branch 'here'
   Date: Tue Nov 14 22:23:20 2023 +0000
  error: could not resolve 'nowhere'
  error: unable to parse 'nowhere'
  hint: Could not execute the todo command
  hint: 
  hint:     merge nowhere
  hint: 
  hint: It has been rescheduled; To edit the command before continuing, please
  hint: edit the todo list first:
  hint: 
  hint:     git rebase --edit-todo
  hint:     git rebase --continue
  [1]
  $ git rebase --abort; git status -sb
  ## topic
