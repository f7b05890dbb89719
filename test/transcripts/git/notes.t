Notes on commits.

  $ git init -q; for i in 1 2; do echo $i > f; git add f; git commit -qm "c$i"; done
  $ git notes; git notes show; git notes list HEAD; git notes remove; git notes add -m x nope
  error: no note found for object afdde2a9372238dfb86783f61bdb1b180a4b4a81.
  error: no note found for object afdde2a9372238dfb86783f61bdb1b180a4b4a81.
  Object HEAD has no note
  fatal: failed to resolve 'nope' as a valid ref.
  [128]
  $ git notes add -m one -m two; git notes add -m again; git notes add -f -m again; git notes append -m more
  error: Cannot add notes. Found existing notes for object afdde2a9372238dfb86783f61bdb1b180a4b4a81. Use '-f' to overwrite existing notes
  Overwriting existing notes for object afdde2a9372238dfb86783f61bdb1b180a4b4a81
  $ git log --stat -1; git log --oneline; git log --oneline --notes; git log -1 --pretty=short; git log -1 --no-notes; git log --format='%h [%N]'; git log -1 --graph -p
  commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      c2
  
  Notes:
      again
      
      more
  
   f | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  afdde2a c2
  f7c9307 c1
  afdde2a c2
  Notes:
      again
      
      more
  
  f7c9307 c1
  commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Author: Learner <learner@example.com>
  
      c2
  commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      c2
  afdde2a [again
  
  more
  ]
  f7c9307 []
  * commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  | Author: Learner <learner@example.com>
  | Date:   Tue Nov 14 22:13:20 2023 +0000
  | 
  |     c2
  | 
  | Notes:
  |     again
  |     
  |     more
  | 
  | diff --git a/f b/f
  | index d00491f..0cfbf08 100644
  | --- a/f
  | +++ b/f
  | @@ -1 +1 @@
  | -1
  | +2
  $ git notes copy HEAD HEAD~; git notes copy HEAD HEAD~; git notes; git log --format='%h %s' notes/commits
  error: Cannot copy notes. Found existing notes for object f7c93072e1c7354aca4062514261e4e1fa016c6c. Use '-f' to overwrite existing notes
  c1f935ca1bad648efa6a6436041ed0437f4e8961 afdde2a9372238dfb86783f61bdb1b180a4b4a81
  c1f935ca1bad648efa6a6436041ed0437f4e8961 f7c93072e1c7354aca4062514261e4e1fa016c6c
  539ed5b Notes added by 'git notes copy'
  b293af1 Notes added by 'git notes append'
  ee341af Notes added by 'git notes add'
  324150f Notes added by 'git notes add'
  $ git notes --ref=review add -m fine; git log -1 --notes=review; git log -1 --show-notes='*'; git notes --ref review get-ref
  commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      c2
  
  Notes (review):
      fine
  commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      c2
  
  Notes:
      again
      
      more
  
  Notes (review):
      fine
  refs/notes/review
  $ GIT_EDITOR=cat git notes edit; git reflog notes/commits
  again
  
  more
  
  #
  # Write/edit the notes for the following object:
  #
  # commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  # Author: Learner <learner@example.com>
  # Date:   Tue Nov 14 22:13:20 2023 +0000
  #
  #     c2
  #
  #  f | 2 +-
  #  1 file changed, 1 insertion(+), 1 deletion(-)
  be534a1 notes/commits@{0}: notes: Notes added by 'git notes edit'
  539ed5b notes/commits@{1}: notes: Notes added by 'git notes copy'
  b293af1 notes/commits@{2}: notes: Notes added by 'git notes append'
  ee341af notes/commits@{3}: notes: Notes added by 'git notes add'
  324150f notes/commits@{4}: notes: Notes added by 'git notes add'
  $ git notes add -f -m ''; git notes add; git notes add -C HEAD:f; git notes show; git notes prune; git log --oneline --all --decorate
  Overwriting existing notes for object afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Removing note for object afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Removing note for object afdde2a9372238dfb86783f61bdb1b180a4b4a81
  2
  ae29271 Notes added by 'git notes add'
  33057e0 Notes removed by 'git notes add'
  be534a1 Notes added by 'git notes edit'
  34ae65a Notes added by 'git notes add'
  539ed5b Notes added by 'git notes copy'
  b293af1 Notes added by 'git notes append'
  ee341af Notes added by 'git notes add'
  324150f Notes added by 'git notes add'
  afdde2a (HEAD -> main) c2
  f7c9307 c1
  $ git show --stat -p
  commit afdde2a9372238dfb86783f61bdb1b180a4b4a81
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      c2
  
  Notes:
      2
  ---
   f | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  
  diff --git a/f b/f
  index d00491f..0cfbf08 100644
  --- a/f
  +++ b/f
  @@ -1 +1 @@
  -1
  +2
