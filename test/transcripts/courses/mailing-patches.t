Patches by mail, from contributor to maintainer.

  $ git init -q proj; cd proj; printf 'int main()\n{\n\treturn 0;\n}\n' > main.c; git add .; git commit -qm "Start"; cd ..; git clone -q proj dev; cd dev
  $ git checkout -b topic; sed -i 's/return 0/return 1/' main.c; git commit -am "Return one"; echo '/* end */ ' >> main.c; git commit -am "Mark the end"
  Switched to a new branch 'topic'
  [topic 4f86e82] Return one
   1 file changed, 1 insertion(+), 1 deletion(-)
  [topic ad6b923] Mark the end
   1 file changed, 1 insertion(+)
  $ git diff --check origin/main
  main.c:5: trailing whitespace.
  +/* end */ 
  [2]
  $ git format-patch -M origin/main
  0001-Return-one.patch
  0002-Mark-the-end.patch
  $ cat 0001-*.patch
  From 4f86e82fe65f0aa59ea337b769c12b9b52e39e98 Mon Sep 17 00:00:00 2001
  From: Learner <learner@example.com>
  Date: Tue, 14 Nov 2023 22:14:20 +0000
  Subject: [PATCH 1/2] Return one
  
  ---
   main.c | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  
  diff --git a/main.c b/main.c
  index a46866d..f37cfc4 100644
  --- a/main.c
  +++ b/main.c
  @@ -1,4 +1,4 @@
   int main()
   {
  -	return 0;
  +	return 1;
   }
  -- 
  2.39.5
  
  $ git format-patch --cover-letter -v2 -o out origin/main
  out/v2-0000-cover-letter.patch
  out/v2-0001-Return-one.patch
  out/v2-0002-Mark-the-end.patch
  $ git diff origin/main > ../all.diff; cd ../proj
  $ git apply --check ../all.diff; git apply ../all.diff; git status -s; git checkout .
  ../all.diff:11: trailing whitespace.
  /* end */ 
  warning: 1 line adds whitespace errors.
   M main.c
  Updated 1 path from the index
  $ patch -p1 < ../all.diff; git diff --stat; git restore .
  patching file main.c
   main.c | 3 ++-
   1 file changed, 2 insertions(+), 1 deletion(-)
  $ git apply --whitespace=fix --index ../all.diff; git reset --hard
  ../all.diff:11: trailing whitespace.
  /* end */ 
  warning: 1 line applied after fixing whitespace errors.
  HEAD is now at d4ddaa9 Start
  $ git am ../dev/000*.patch
  Applying: Return one
  Applying: Mark the end
  .git/rebase-apply/patch:13: trailing whitespace.
  /* end */ 
  warning: 1 line adds whitespace errors.
  $ git log --pretty=fuller -1
  commit 2693ad808994c4908bb760207c1070378b75d381
  Author:     Learner <learner@example.com>
  AuthorDate: Tue Nov 14 22:14:20 2023 +0000
  Commit:     Learner <learner@example.com>
  CommitDate: Tue Nov 14 22:23:20 2023 +0000
  
      Mark the end
  $ git reset --hard HEAD~2; sed -i 's/return 0/return 2/' main.c; git commit -am "Return two"
  HEAD is now at d4ddaa9 Start
  [main f6fe755] Return two
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git am ../dev/0001*.patch
  Applying: Return one
  error: patch failed: main.c:1
  error: main.c: patch does not apply
  Patch failed at 0001 Return one
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  [128]
  $ git status; git am --abort
  On branch main
  You are in the middle of an am session.
    (fix conflicts and then run "git am --continue")
    (use "git am --skip" to skip this patch)
    (use "git am --abort" to restore the original branch)
  
  nothing to commit, working tree clean
  $ git am -3 ../dev/0001*.patch
  Applying: Return one
  Using index info to reconstruct a base tree...
  M	main.c
  Falling back to patching base and 3-way merge...
  Auto-merging main.c
  CONFLICT (content): Merge conflict in main.c
  error: Failed to merge in the changes.
  Patch failed at 0001 Return one
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  [128]
  $ git checkout --theirs main.c; git add main.c; git am --resolved
  Updated 1 path from the index
  Applying: Return one
  $ git apply --reject ../all.diff; cat main.c.rej
  ../all.diff:11: trailing whitespace.
  /* end */ 
  Checking patch main.c...
  error: while searching for:
  int main()
  {
  	return 0;
  }
  
  error: patch failed: main.c:1
  Applying patch main.c with 1 reject...
  Rejected hunk #1.
  diff a/main.c b/main.c	(rejected hunks)
  @@ -1,4 +1,5 @@
   int main()
   {
  -	return 0;
  +	return 1;
   }
  +/* end */ 
  $ git pull ../dev topic --no-rebase --no-edit
  From ../dev
   * branch            topic      -> FETCH_HEAD
  Auto-merging main.c
  Merge made by the 'ort' strategy.
   main.c | 1 +
   1 file changed, 1 insertion(+)
