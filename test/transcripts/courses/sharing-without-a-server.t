Bundles, archives, notes and a request to pull.

  $ git init -q app; cd app; for i in 1 2 3; do echo $i > f$i; git add .; git commit -qm "Add $i"; done
  $ git tag -a v1.0 -m "Release" HEAD~1; git describe main
  v1.0-1-g8b221bd
  $ git archive main --prefix='app/' -o ../app.tar
  $ git archive --format=zip HEAD > ../app.zip
  $ git shortlog --no-merges main --not v1.0
  Learner (1):
        Add 3
  
  $ git notes add -m "Reviewed"
  $ git log -2
  commit 8b221bdb4772c9d1ef2fb06c6b6050459ac1c157
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      Add 3
  
  Notes:
      Reviewed
  
  commit a8630e196e0e58a01749f37cf8ac64b676f7aa92
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      Add 2
  $ git notes show; git notes list
  Reviewed
  ffc04706232a8ea3410e840cfdd2d0fe090e4a8a 8b221bdb4772c9d1ef2fb06c6b6050459ac1c157
  $ git notes append -m "Tested"; git show -s
  commit 8b221bdb4772c9d1ef2fb06c6b6050459ac1c157
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      Add 3
  
  Notes:
      Reviewed
      
      Tested
  $ git notes remove
  Removing note for object HEAD
  $ git bundle create ../app.bundle HEAD main
  $ git bundle verify ../app.bundle
  The bundle contains these 2 refs:
  8b221bdb4772c9d1ef2fb06c6b6050459ac1c157 HEAD
  8b221bdb4772c9d1ef2fb06c6b6050459ac1c157 refs/heads/main
  The bundle records a complete history.
  The bundle uses this hash algorithm: sha1
  ../app.bundle is okay
  $ git bundle list-heads ../app.bundle
  8b221bdb4772c9d1ef2fb06c6b6050459ac1c157 HEAD
  8b221bdb4772c9d1ef2fb06c6b6050459ac1c157 refs/heads/main
  $ cd ..; git clone app.bundle copy; cd copy; git log --oneline
  Cloning into 'copy'...
  8b221bd Add 3
  a8630e1 Add 2
  7baa988 Add 1
