Small puzzles: a typo in an old commit, a lost amend, a wrong date.

  $ git init -q; echo "Hello wordl" > file.txt; git add file.txt; git commit -m "Add Hello wordl"; git tag base
  [main (root-commit) 47484cb] Add Hello wordl
   1 file changed, 1 insertion(+)
   create mode 100644 file.txt
  $ echo "Hello world is a program" >> file.txt; git commit -am "Further work"
  [main 7a21e5a] Further work
   1 file changed, 1 insertion(+)
  $ GIT_SEQUENCE_EDITOR="sed -i -e '1s/^pick/edit/'" git rebase -i --root
  Stopped at 47484cb...  Add Hello wordl
  You can amend the commit now, with
  
    git commit --amend 
  
  Once you are satisfied with your changes, run
  
    git rebase --continue
  $ sed -i 's/wordl/world/' file.txt; git commit -a --amend -m "Add Hello world"
  [detached HEAD 7a1545c] Add Hello world
   Date: Tue Nov 14 22:13:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 file.txt
  $ git rebase --continue
  Auto-merging file.txt
  CONFLICT (content): Merge conflict in file.txt
  error: could not apply 7a21e5a... Further work
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 7a21e5a... Further work
  [1]
  $ printf 'Hello world\nHello world is a program\n' > file.txt; git rebase --continue
  file.txt: needs merge
  You must edit all merge conflicts and then
  mark them as resolved using git add
  [1]
  $ git add file.txt; git rebase --continue
  [detached HEAD f5ff3a7] Further work
   1 file changed, 1 insertion(+)
  Successfully rebased and updated refs/heads/main.
  $ echo good > good.txt; git add .; git commit -m "Very important"; echo bad > good.txt; git commit -a --amend -m "Accident"
  [main 9f59784] Very important
   1 file changed, 1 insertion(+)
   create mode 100644 good.txt
  [main 68fecdc] Accident
   Date: Tue Nov 14 22:20:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 good.txt
  $ git reflog show --all
  68fecdc refs/heads/main@{0}: commit (amend): Accident
  9f59784 refs/heads/main@{1}: commit: Very important
  68fecdc HEAD@{0}: commit (amend): Accident
  9f59784 HEAD@{1}: commit: Very important
  f5ff3a7 refs/heads/main@{2}: rebase (finish): refs/heads/main onto d5254d9e6ad9150dff9a17c4e31a834e06fff4a8
  f5ff3a7 HEAD@{2}: rebase (finish): returning to refs/heads/main
  f5ff3a7 HEAD@{3}: rebase (continue): Further work
  7a1545c HEAD@{4}: commit (amend): Add Hello world
  47484cb HEAD@{5}: rebase: fast-forward
  d5254d9 HEAD@{6}: rebase (start): checkout d5254d9e6ad9150dff9a17c4e31a834e06fff4a8
  7a21e5a refs/heads/main@{3}: commit: Further work
  7a21e5a HEAD@{7}: commit: Further work
  47484cb refs/heads/main@{4}: commit (initial): Add Hello wordl
  47484cb HEAD@{8}: commit (initial): Add Hello wordl
  $ git reset --hard HEAD@{1}; cat good.txt
  HEAD is now at 9f59784 Very important
  good
  $ git commit --amend --no-edit --date="1987-08-03"  > /dev/null; git log -1 --format=%as; git reset -q --hard HEAD@{1}
  1987-08-03
  $ printf 'a\nb\nc\nd\ne\nf\ng\n' > t.txt; git add t.txt; git commit -qm t; sed -i '1s/$/ task 1/;4s/$/ task 2/;7s/$/ task 1/' t.txt
  $ printf 's\ny\nn\ny\n' | git add -p t.txt
  diff --git a/t.txt b/t.txt
  index f9d9a01..9a3a8c4 100644
  --- a/t.txt
  +++ b/t.txt
  @@ -1,7 +1,7 @@
  -a
  +a task 1
   b
   c
  -d
  +d task 2
   e
   f
  -g
  +g task 1
  (1/1) Stage this hunk [y,n,q,a,d,s,e,?]? Split into 3 hunks.
  @@ -1,3 +1,3 @@
  -a
  +a task 1
   b
   c
  (1/3) Stage this hunk [y,n,q,a,d,j,J,g,/,e,?]? @@ -2,5 +2,5 @@
   b
   c
  -d
  +d task 2
   e
   f
  (2/3) Stage this hunk [y,n,q,a,d,K,j,J,g,/,e,?]? @@ -5,3 +5,3 @@
   e
   f
  -g
  +g task 1
  (3/3) Stage this hunk [y,n,q,a,d,K,g,/,e,?]? 
  $ git commit -m "Task 1"; git commit -am "Task 2"
  [main 943ea46] Task 1
   1 file changed, 2 insertions(+), 2 deletions(-)
  [main 8860959] Task 2
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git checkout -b feature-c base; echo c > c; git add c; git commit -qm c1; echo c >> c; git commit -qam c2; git checkout main
  Switched to a new branch 'feature-c'
  Switched to branch 'main'
  $ git merge --squash feature-c
  fatal: refusing to merge unrelated histories
  [128]
  $ git commit -m "Complete feature C"
  On branch main
  nothing to commit, working tree clean
  [1]
  $ printf '*.exe\n*.o\nlibraries/\n' > .gitignore; mkdir libraries; touch libraries/x.jar a.o libraries.txt; git add -A; git status --short
  A  .gitignore
  A  libraries.txt
  $ git cherry-pick feature-c
  error: your local changes would be overwritten by cherry-pick.
  hint: commit your changes or stash them to proceed.
  fatal: cherry-pick failed
  [128]
