Options of format-patch, and the ways in and out of git am.

  $ git init -q r && cd r && seq 9 > n && git add . && git commit -qm base && git switch -qc topic
  $ sed -i s/4/four/ n && git commit -qam 'Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier' -m 'Voilà.' --author='Zoë Müller <z@example.com>'
  $ echo x > x && git add x && git commit -qm '[ui] Add x: a subject that goes on for long enough to be folded over two lines of the header' --author='J. Doe <j@example.com>'
  $ git format-patch main --stdout
  From ad0987d0316c368f6fb00d157b614395c5cf8e44 Mon Sep 17 00:00:00 2001
  From: =?UTF-8?q?Zo=C3=AB=20M=C3=BCller?= <z@example.com>
  Date: Tue, 14 Nov 2023 22:14:20 +0000
  Subject: [PATCH 1/2] =?UTF-8?q?=C3=89crire=20quatre=20en=20toutes=20lettre?=
   =?UTF-8?q?s,=20parce=20que=20les=20chiffres=20se=20lisent=20mal=20dans=20?=
   =?UTF-8?q?ce=20fichier?=
  MIME-Version: 1.0
  Content-Type: text/plain; charset=UTF-8
  Content-Transfer-Encoding: 8bit
  
  Voilà.
  ---
   n | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  
  diff --git a/n b/n
  index 0719398..e0376f4 100644
  --- a/n
  +++ b/n
  @@ -1,7 +1,7 @@
   1
   2
   3
  -4
  +four
   5
   6
   7
  -- 
  2.39.5
  
  
  From a38e24992813dda7066e5ba2481b80a18b1b89f6 Mon Sep 17 00:00:00 2001
  From: "J. Doe" <j@example.com>
  Date: Tue, 14 Nov 2023 22:15:20 +0000
  Subject: [PATCH 2/2] [ui] Add x: a subject that goes on for long enough to be
   folded over two lines of the header
  
  ---
   x | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 x
  
  diff --git a/x b/x
  new file mode 100644
  index 0000000..587be6b
  --- /dev/null
  +++ b/x
  @@ -0,0 +1 @@
  +x
  -- 
  2.39.5
  
  $ git format-patch -v2 --cover-letter -o ../v2 --to=a@example.com --cc=b@example.com --cc=c@example.com main && cat ../v2/*0000*
  ../v2/v2-0000-cover-letter.patch
  ../v2/v2-0001-crire-quatre-en-toutes-lettres-parce-que-les-chif.patch
  ../v2/v2-0002-ui-Add-x-a-subject-that-goes-on-for-long-enough-t.patch
  From a38e24992813dda7066e5ba2481b80a18b1b89f6 Mon Sep 17 00:00:00 2001
  From: Learner <learner@example.com>
  Date: Tue, 14 Nov 2023 22:17:20 +0000
  Subject: [PATCH v2 0/2] *** SUBJECT HERE ***
  MIME-Version: 1.0
  Content-Type: text/plain; charset=UTF-8
  Content-Transfer-Encoding: 8bit
  To: a@example.com
  Cc: b@example.com,
      c@example.com
  
  *** BLURB HERE ***
  
  J. Doe (1):
    [ui] Add x: a subject that goes on for long enough to be folded over
      two lines of the header
  
  Zoë Müller (1):
    Écrire quatre en toutes lettres, parce que les chiffres se lisent mal
      dans ce fichier
  
   n | 2 +-
   x | 1 +
   2 files changed, 2 insertions(+), 1 deletion(-)
   create mode 100644 x
  
  -- 
  2.39.5
  
  $ git format-patch -1 -s -p --rfc --no-signature --zero-commit --stdout
  From 0000000000000000000000000000000000000000 Mon Sep 17 00:00:00 2001
  From: "J. Doe" <j@example.com>
  Date: Tue, 14 Nov 2023 22:15:20 +0000
  Subject: [RFC PATCH] [ui] Add x: a subject that goes on for long enough to be
   folded over two lines of the header
  
  Signed-off-by: Learner <learner@example.com>
  
  diff --git a/x b/x
  new file mode 100644
  index 0000000..587be6b
  --- /dev/null
  +++ b/x
  @@ -0,0 +1 @@
  +x
  $ git format-patch --root --numbered-files -o ../all; git format-patch -2 -N --suffix=.txt --start-number 7 -o ../t/; git format-patch; git format-patch HEAD; git format-patch main..topic -o ../x -- x
  ../all/1
  ../all/2
  ../all/3
  ../t/0007-crire-quatre-en-toutes-lettres-parce-que-les-chiffres-.txt
  ../t/0008-ui-Add-x-a-subject-that-goes-on-for-long-enough-to-be-.txt
  ../x/0001-ui-Add-x-a-subject-that-goes-on-for-long-enough-to-b.patch
  $ git format-patch nope
  fatal: ambiguous argument 'nope': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git format-patch -q main -o ../o && git diff main > ../plain.diff && git switch -q main
  $ git am --continue; git am nope; git am ../plain.diff
  fatal: Resolve operation not in progress, we are not resuming.
  fatal: could not open 'nope' for reading: No such file or directory
  Patch format detection failed.
  [128]
  $ git am -s --keep-non-patch ../o/* && git log -2 --format='%h %an <%ae> %ad%n%B' && git reflog -2 && git reset -q --hard ORIG_HEAD
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  Applying: [ui] Add x: a subject that goes on for long enough to be folded over two lines of the header
  7e6ce78 J. Doe <j@example.com> Tue Nov 14 22:15:20 2023 +0000
  [ui] Add x: a subject that goes on for long enough to be folded over two lines of the header
  
  Signed-off-by: Learner <learner@example.com>
  
  40fe008 Zoë Müller <z@example.com> Tue Nov 14 22:14:20 2023 +0000
  Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  
  Voilà.
  
  Signed-off-by: Learner <learner@example.com>
  
  7e6ce78 HEAD@{0}: am: [ui] Add x: a subject that goes on for long enough to be folded over two lines of the header
  40fe008 HEAD@{1}: am: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  $ git format-patch main..topic --stdout | git am --committer-date-is-author-date && git log --oneline && git reset -q --hard HEAD~2
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  9303242 Add x: a subject that goes on for long enough to be folded over two lines of the header
  ad0987d Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  c6b3497 base
  $ git am ../v2/*; git am --skip; git reset -q --hard HEAD~2; git am --empty=drop ../v2/*; git reset -q --hard HEAD~2
  Patch is empty.
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To record the empty patch as an empty commit, run "git am --allow-empty".
  To restore the original branch and stop patching, run "git am --abort".
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  Skipping: *** SUBJECT HERE ***
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  $ echo 1 >> n && git add n && git am ../o/0002*; git am --abort; git status -s; git reset -q --hard
  fatal: Dirty index: cannot apply patches (dirty: n)
  M  n
  $ sed -i s/4/F/ n && git commit -qam F && git am ../o/0002* ../o/0001*
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  error: patch failed: n:1
  error: n: patch does not apply
  Patch failed at 0002 Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  [128]
  $ git am ../o/0001*; git am --continue; git am --show-current-patch | head -2; git am --abort --skip
  fatal: previous rebase directory .git/rebase-apply still exists but mbox given.
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  No changes - did you forget to use 'git add'?
  If there is nothing left to stage, chances are that something else
  already introduced the same changes; you might want to skip this patch.
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  From ad0987d0316c368f6fb00d157b614395c5cf8e44 Mon Sep 17 00:00:00 2001
  From: =?UTF-8?q?Zo=C3=AB=20M=C3=BCller?= <z@example.com>
  error: option `skip' is incompatible with --abort
  [129]
  $ git am --abort; git log --oneline; ls
  f2b42b2 F
  c6b3497 base
  n
  $ git am --reject ../o/0001*; git status -s; rm n.rej; sed -i s/F/four/ n; git add n; git am --resolved; git reset -q --hard HEAD~
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  Checking patch n...
  error: while searching for:
  1
  2
  3
  4
  5
  6
  7
  
  error: patch failed: n:1
  Applying patch n with 1 reject...
  Rejected hunk #1.
  Patch failed at 0001 Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  ?? n.rej
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  $ git am -3 ../o/*; git diff; git am --continue; git am --skip; git status -s; git am -3 ../o/0002*
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  Using index info to reconstruct a base tree...
  M	n
  Falling back to patching base and 3-way merge...
  Auto-merging n
  CONFLICT (content): Merge conflict in n
  error: Failed to merge in the changes.
  Patch failed at 0001 Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  diff --cc n
  index ea385bf,e0376f4..0000000
  --- a/n
  +++ b/n
  @@@ -1,7 -1,7 +1,11 @@@
    1
    2
    3
  ++<<<<<<< HEAD
   +F
  ++=======
  + four
  ++>>>>>>> Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
    5
    6
    7
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  You still have unmerged paths in your index.
  You should 'git add' each file with resolved conflicts to mark them as such.
  You might run `git rm` on a file to accept "deleted by them" for it.
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  Using index info to reconstruct a base tree...
  Falling back to patching base and 3-way merge...
  No changes -- Patch already applied.
  $ git am ../o/0002*; git commit -q --allow-empty -m moved; git am --abort
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  error: x: already exists in index
  Patch failed at 0001 Add x: a subject that goes on for long enough to be folded over two lines of the header
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  warning: You seem to have moved HEAD since the last 'am' failure.
  Not rewinding to ORIG_HEAD
  $ git init -q ../fresh && cd ../fresh && git am ../all/* && git log --oneline
  Applying: base
  applying to an empty history
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  Applying: Add x: a subject that goes on for long enough to be folded over two lines of the header
  6a7646c Add x: a subject that goes on for long enough to be folded over two lines of the header
  d0408df Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  15e76e5 base
  $ git init -q ../other && cd ../other && echo z > n && git add n && git commit -qm z && git am -3 ../o/0001*; git am --quit; git status -s
  Applying: Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  error: sha1 information is lacking or useless (n).
  error: could not build fake ancestor
  Patch failed at 0001 Écrire quatre en toutes lettres, parce que les chiffres se lisent mal dans ce fichier
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
