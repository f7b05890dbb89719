Everyday team exercises that mix merge, revert, stash and rebase.

  $ git init -q --bare origin.git; git clone -q origin.git ann 2>/dev/null; cd ann
  $ c() { echo "$2" >> $1; git add $1; git commit -qm "$3"; }
  $ c app 1 'Start'; git push -q; git clone -q ../origin.git ../bob; c app ann 'Ann edits'; git push -q; cd ../bob; c app bob 'Bob edits'; c doc 1 'Bob documents'
  $ git fetch -q; git merge; cat app; git merge --abort
  Auto-merging app
  CONFLICT (content): Merge conflict in app
  Automatic merge failed; fix conflicts and then commit the result.
  1
  <<<<<<< HEAD
  bob
  =======
  ann
  >>>>>>> refs/remotes/origin/main
  $ git pull --no-rebase; cat app .git/MERGE_MSG; git merge --abort
  Auto-merging app
  CONFLICT (content): Merge conflict in app
  Automatic merge failed; fix conflicts and then commit the result.
  1
  <<<<<<< HEAD
  bob
  =======
  ann
  >>>>>>> 52f1158913fd3d7b87ee858e7cf5215f5da59c61
  Merge branch 'main' of /tmp/case/ann/../origin
  
  # Conflicts:
  #	app
  $ git pull --rebase; printf '1\nann\nbob\n' > app; git add app; git rebase --continue; git reflog -5; git push -q
  Auto-merging app
  CONFLICT (content): Merge conflict in app
  error: could not apply 0299688... Bob edits
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 0299688... Bob edits
  [detached HEAD bd34b1c] Bob edits
   1 file changed, 1 insertion(+)
  Successfully rebased and updated refs/heads/main.
  63af9e5 HEAD@{0}: rebase (finish): returning to refs/heads/main
  63af9e5 HEAD@{1}: rebase (pick): Bob documents
  bd34b1c HEAD@{2}: rebase (continue): Bob edits
  52f1158 HEAD@{3}: pull --rebase (start): checkout 52f1158913fd3d7b87ee858e7cf5215f5da59c61
  ea61705 HEAD@{4}: reset: moving to HEAD
  $ cd ../ann; echo wip >> app; git pull --rebase --autostash; git checkout -- .; git reset -q --hard; git stash drop
  From /tmp/case/origin
     52f1158..63af9e5  main       -> origin/main
  Updating 52f1158..63af9e5
  Created autostash: 2817dbe
  Fast-forward
   app | 1 +
   doc | 1 +
   2 files changed, 2 insertions(+)
   create mode 100644 doc
  Applying autostash resulted in conflicts.
  Your changes are safe in the stash.
  You can run "git stash pop" or "git stash drop" at any time.
  error: path 'app' is unmerged
  Dropped refs/stash@{0} (2817dbedb6408b1ca0c12f97826142064e259f1c)
  $ git switch -qc feature; c feat 1 'Feature one'; c feat 2 'Feature two'; git tag -a v1 -m 'Release one'; git switch -q main; c doc 2 'More docs'; git merge --log v1; git log -1
  Merge made by the 'ort' strategy.
   feat | 2 ++
   1 file changed, 2 insertions(+)
   create mode 100644 feat
  commit 6cd89290eec488e555b4c9ade2cf399f5bc39aba
  Merge: ed10613 d8d3d6e
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:20:20 2023 +0000
  
      Merge tag 'v1'
      
      Release one
      
      * tag 'v1':
        Feature two
        Feature one
  $ git revert -m 1 HEAD --no-edit; git merge feature; git revert HEAD --no-edit; git log --oneline -3
  [main 9e4d5c3] Revert "Merge tag 'v1'"
   Date: Tue Nov 14 22:21:20 2023 +0000
   1 file changed, 2 deletions(-)
   delete mode 100644 feat
  Already up to date.
  [main 6774809] Revert "Revert "Merge tag 'v1'""
   Date: Tue Nov 14 22:21:20 2023 +0000
   1 file changed, 2 insertions(+)
   create mode 100644 feat
  6774809 Revert "Revert "Merge tag 'v1'""
  9e4d5c3 Revert "Merge tag 'v1'"
  6cd8929 Merge tag 'v1'
  $ git push -q; git switch -qc late --track origin/main; c late 1 Late; cd ../bob; git pull -q; git reset -q --hard HEAD~; c other 1 Other; git push -qf; cd ../ann; git fetch -q; git rebase; git log --oneline -3; git cherry -v
  Successfully rebased and updated refs/heads/late.
  187a332 Late
  33259f8 Other
  9e4d5c3 Revert "Merge tag 'v1'"
  + 187a332defdc22f3870c75efd4ecf3a772b72b32 Late
  $ git switch -q main; git merge origin/main -m 'Sync' -m 'With a body'; git cherry-pick late -x --signoff; git log -2 --format=%B
  Merge made by the 'ort' strategy.
   other | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 other
  [main d151a24] Late
   Date: Tue Nov 14 22:22:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 late
  Late
  
  (cherry picked from commit 187a332defdc22f3870c75efd4ecf3a772b72b32)
  Signed-off-by: Learner <learner@example.com>
  
  Sync
  
  With a body
  
  $ seq 20 > n; git add n; git commit -qm n; sed -i '1s/$/a/;20s/$/b/' n; printf 'y\nn\n' | git stash -p; git diff --stat; git stash show -p; printf 'n\n' | git stash push -p n
  diff --git a/n b/n
  index 0ff3bbb..5a7ee27 100644
  --- a/n
  +++ b/n
  @@ -1,4 +1,4 @@
  -1
  +1a
   2
   3
   4
  (1/2) Stash this hunk [y,n,q,a,d,j,J,g,/,e,?]? @@ -17,4 +17,4 @@
   17
   18
   19
  -20
  +20b
  (2/2) Stash this hunk [y,n,q,a,d,K,g,/,e,?]? 
  Saved working directory and index state WIP on main: edf53d5 n
   n | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  diff --git a/n b/n
  index 0ff3bbb..317d72b 100644
  --- a/n
  +++ b/n
  @@ -1,4 +1,4 @@
  -1
  +1a
   2
   3
   4
  diff --git a/n b/n
  index 0ff3bbb..2787ede 100644
  --- a/n
  +++ b/n
  @@ -17,4 +17,4 @@
   17
   18
   19
  -20
  +20b
  (1/1) Stash this hunk [y,n,q,a,d,e,?]? 
  No changes selected
  [1]
