Choosing commits: ranges, sets of refs, filters and paths.

  $ git init -q empty && cd empty && git log; git log --all; git show; git reflog; git log HEAD; git rev-parse HEAD; git shortlog; cd ..
  fatal: your current branch 'main' does not have any commits yet
  fatal: your current branch 'main' does not have any commits yet
  fatal: your current branch 'main' does not have any commits yet
  fatal: ambiguous argument 'HEAD': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  HEAD
  fatal: ambiguous argument 'HEAD': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  $ git init -q shop && cd shop
  $ c() { echo "$2" >> "$1"; git add "$1"; git commit -qm "$2"; }
  $ c README "Start the shop"
  $ mkdir src && c src/cart "Add a cart"
  $ git tag -a v1.0 -m "First release"
  $ git checkout -qb login && c src/login "Add login"
  $ GIT_AUTHOR_NAME="Zoë Adams" GIT_AUTHOR_EMAIL=zoe@example.org c src/login "Fix login typo"
  $ git checkout -q main && c src/cart "Fix cart total"
  $ git checkout -qb search main~1 && c src/search "Add search"
  $ git cherry-pick main
  [search 3bffa31] Fix cart total
   Date: Tue Nov 14 22:21:20 2023 +0000
   1 file changed, 1 insertion(+)
  $ git checkout -q main && git merge -q --no-edit login
  $ git tag light && c README "Describe the shop"
  $ git log --oneline --branches --not main
  3bffa31 Fix cart total
  d08f062 Add search
  $ git log --oneline --tags --no-walk
  9c9c5df Merge branch 'login'
  34a3df9 Add a cart
  $ git log --oneline --exclude='refs/heads/s*' --all
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  181edf5 Fix cart total
  af7219f Fix login typo
  e8ab7ff Add login
  34a3df9 Add a cart
  024b7d3 Start the shop
  $ git log --oneline --branches='l*' ^v1.0
  af7219f Fix login typo
  e8ab7ff Add login
  $ git log --oneline --left-right --cherry-pick main...search
  < 5974794 Describe the shop
  < 9c9c5df Merge branch 'login'
  \x3e d08f062 Add search (esc)
  < af7219f Fix login typo
  < e8ab7ff Add login
  $ git log --oneline --cherry main...search
  = 3bffa31 Fix cart total
  + d08f062 Add search
  $ git log --oneline --left-only --no-merges main...search
  5974794 Describe the shop
  181edf5 Fix cart total
  af7219f Fix login typo
  e8ab7ff Add login
  $ git log --oneline --graph --left-right --boundary main...search
  < 5974794 Describe the shop
  <   9c9c5df Merge branch 'login'
  |\  
  | < af7219f Fix login typo
  | < e8ab7ff Add login
  < | 181edf5 Fix cart total
  |/  
  | > 3bffa31 Fix cart total
  | > d08f062 Add search
  |/  
  o 34a3df9 Add a cart
  $ git log --boundary login..main --pretty=short
  commit 5974794edc41f4e94772e9d0a9995b8a5a514771
  Author: Learner <learner@example.com>
  
      Describe the shop
  
  commit 9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  Merge: 181edf5 af7219f
  Author: Learner <learner@example.com>
  
      Merge branch 'login'
  
  commit 181edf5b96dcf354a5dd35901921c8866e374ef9
  Author: Learner <learner@example.com>
  
      Fix cart total
  
  commit - 34a3df919a33384b842b24cbc67e76e84cf8d6fb
  Author: Learner <learner@example.com>
  
      Add a cart
  
  commit - af7219f63b9791494360bc08e076f18a95ef40df
  Author: Zoë Adams <zoe@example.org>
  
      Fix login typo
  $ git log --oneline --ancestry-path login..main
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  $ git log --oneline --graph --first-parent
  * 5974794 Describe the shop
  * 9c9c5df Merge branch 'login'
  * 181edf5 Fix cart total
  * 34a3df9 Add a cart
  * 024b7d3 Start the shop
  $ git log --oneline --date-order --all; git log --oneline --reverse -3
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  3bffa31 Fix cart total
  d08f062 Add search
  181edf5 Fix cart total
  af7219f Fix login typo
  e8ab7ff Add login
  34a3df9 Add a cart
  024b7d3 Start the shop
  181edf5 Fix cart total
  9c9c5df Merge branch 'login'
  5974794 Describe the shop
  $ git log --oneline --max-parents=0; git log --oneline --min-parents=2
  024b7d3 Start the shop
  9c9c5df Merge branch 'login'
  $ git log --oneline --author=zoe -i --grep=FIX
  af7219f Fix login typo
  $ git log --oneline --grep=Fix --grep=cart --all-match; git log --oneline --grep=Fix --invert-grep
  181edf5 Fix cart total
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  e8ab7ff Add login
  34a3df9 Add a cart
  024b7d3 Start the shop
  $ git log --oneline -E --grep='^(Start|Describe)'; git log --oneline --author='Zo\|nobody'
  5974794 Describe the shop
  024b7d3 Start the shop
  af7219f Fix login typo
  $ git log --grep='['
  fatal: command line, '[': Invalid regular expression
  [128]
  $ git log --oneline --full-history -- src/login; git log --oneline --graph --full-history --simplify-merges -- src
  9c9c5df Merge branch 'login'
  af7219f Fix login typo
  e8ab7ff Add login
  *   9c9c5df Merge branch 'login'
  |\  
  | * af7219f Fix login typo
  | * e8ab7ff Add login
  * | 181edf5 Fix cart total
  |/  
  * 34a3df9 Add a cart
  $ git log --oneline --full-diff --stat -- src/cart
  181edf5 Fix cart total
   src/cart | 1 +
   1 file changed, 1 insertion(+)
  34a3df9 Add a cart
   src/cart | 1 +
   1 file changed, 1 insertion(+)
  $ git log --oneline -- '*login' ':!src/cart'
  af7219f Fix login typo
  e8ab7ff Add login
  $ cd src && git log --oneline . && git log --oneline --stat --relative -1 cart && git log --oneline ..; cd ..
  9c9c5df Merge branch 'login'
  181edf5 Fix cart total
  af7219f Fix login typo
  e8ab7ff Add login
  34a3df9 Add a cart
  181edf5 Fix cart total
   cart | 1 +
   1 file changed, 1 insertion(+)
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  181edf5 Fix cart total
  af7219f Fix login typo
  e8ab7ff Add login
  34a3df9 Add a cart
  024b7d3 Start the shop
  $ git log README --oneline
  fatal: option '--oneline' must come before non-option arguments
  [128]
  $ git log README -1
  fatal: option '-1' must come before non-option arguments
  [128]
  $ git log README nope
  fatal: nope: no such path in the working tree.
  Use 'git <command> -- <path>...' to specify paths that do not exist locally.
  [128]
  $ git log nope --
  fatal: bad revision 'nope'
  [128]
  $ git log ^nope
  fatal: bad revision '^nope'
  [128]
  $ git log -- nope
  $ git log --author
  fatal: Option '--author' requires a value
  [128]
  $ git log -n x; git log --oneline -n1; git log --oneline --max-count 1
  5974794 Describe the shop
  5974794 Describe the shop
  $ git log --follow
  fatal: --follow requires exactly one pathspec
  [128]
  $ git log --graph --reverse
  fatal: options '--reverse' and '--graph' cannot be used together
  [128]
  $ git log --merge
  fatal: --merge without MERGE_HEAD?
  [128]
  $ touch login && git log --oneline -1 login; rm login
  fatal: ambiguous argument 'login': both revision and filename
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  $ git log --oneline -m --stat -1 light; git log -1 -m -p light --first-parent
  9c9c5df (from 181edf5) Merge branch 'login'
   src/login | 2 ++
   1 file changed, 2 insertions(+)
  9c9c5df (from af7219f) Merge branch 'login'
   src/cart | 1 +
   1 file changed, 1 insertion(+)
  commit 9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  Merge: 181edf5 af7219f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Merge branch 'login'
  
  diff --git a/src/login b/src/login
  new file mode 100644
  index 0000000..db0a85e
  --- /dev/null
  +++ b/src/login
  @@ -0,0 +1,2 @@
  +Add login
  +Fix login typo
  $ git log --oneline --cc -1 light; git log -1 -c --stat light; git log --oneline --diff-merges=first-parent -2
  9c9c5df Merge branch 'login'
  
  commit 9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  Merge: 181edf5 af7219f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Merge branch 'login'
  
   src/login | 2 ++
   1 file changed, 2 insertions(+)
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  diff --git a/src/login b/src/login
  new file mode 100644
  index 0000000..db0a85e
  --- /dev/null
  +++ b/src/login
  @@ -0,0 +1,2 @@
  +Add login
  +Fix login typo
  $ git show light; git show --oneline light; git show --stat light; git show -s light; git show --name-only light
  commit 9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  Merge: 181edf5 af7219f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Merge branch 'login'
  
  9c9c5df Merge branch 'login'
  
  commit 9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  Merge: 181edf5 af7219f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Merge branch 'login'
  
   src/login | 2 ++
   1 file changed, 2 insertions(+)
  commit 9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  Merge: 181edf5 af7219f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Merge branch 'login'
  commit 9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  Merge: 181edf5 af7219f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Merge branch 'login'
  
  $ git show v1.0 --stat; git show v1.0 --oneline -s; git show v1.0 --format=%s -s
  tag v1.0
  Tagger: Learner <learner@example.com>
  Date:   Tue Nov 14 22:18:20 2023 +0000
  
  First release
  
  commit 34a3df919a33384b842b24cbc67e76e84cf8d6fb
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:17:20 2023 +0000
  
      Add a cart
  
   src/cart | 1 +
   1 file changed, 1 insertion(+)
  tag v1.0
  
  First release
  34a3df9 Add a cart
  tag v1.0
  Tagger: Learner <learner@example.com>
  
  First release
  Add a cart
  $ git show HEAD^{tree} HEAD:src HEAD:README HEAD HEAD -s
  tree HEAD^{tree}
  
  README
  src/
  
  tree HEAD:src
  
  cart
  login
  Start the shop
  Describe the shop
  
  commit 5974794edc41f4e94772e9d0a9995b8a5a514771
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Describe the shop
  $ git show -2 --oneline -s; git show login..main -s --oneline; git show --quiet
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  5974794 Describe the shop
  9c9c5df Merge branch 'login'
  181edf5 Fix cart total
  commit 5974794edc41f4e94772e9d0a9995b8a5a514771
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Describe the shop
  $ git show HEAD -- nope; git show HEAD~2 README
  $ git show README:HEAD
  fatal: invalid object name 'README'.
  [128]
  $ git show HEAD^{blob}
  error: HEAD^{blob}: expected blob type, but the object dereferences to tree type
  error: HEAD^{blob}: expected blob type, but the object dereferences to tree type
  fatal: ambiguous argument 'HEAD^{blob}': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git show HEAD:README~1
  fatal: path 'README~1' does not exist in 'HEAD'
  [128]
  $ git show :nope; git show :2:README; cd src; git show HEAD:cart; git show :cart; cd ..
  fatal: path 'nope' does not exist (neither on disk nor in the index)
  fatal: path 'README' is in the index, but not at stage 2
  hint: Did you mean ':0:README'?
  fatal: path 'src/cart' exists, but not 'cart'
  hint: Did you mean 'HEAD:src/cart' aka 'HEAD:./cart'?
  fatal: path 'src/cart' is in the index, but not 'cart'
  hint: Did you mean ':0:src/cart' aka ':0:./cart'?
  $ git log --oneline -S login -1; git log --graph --oneline -S Add
  af7219f Fix login typo
  ... 
  | * e8ab7ff Add login
  ...
  * 34a3df9 Add a cart
  $ git whatchanged -2
  commit 5974794edc41f4e94772e9d0a9995b8a5a514771
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Describe the shop
  
  :100644 100644 b61737a bcc1e42 M	README
  
  commit 181edf5b96dcf354a5dd35901921c8866e374ef9
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:21:20 2023 +0000
  
      Fix cart total
  
  :100644 100644 ee423c5 3acbf64 M	src/cart
  $ git mv src/cart src/basket && git commit -qm 'Rename cart' && c src/basket 'Empty the basket'
  $ git log --follow --stat --oneline src/basket; git log --oneline src/basket
  aa37002 Empty the basket
   src/basket | 1 +
   1 file changed, 1 insertion(+)
  ecca6ca Rename cart
   src/{cart => basket} | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
  181edf5 Fix cart total
   src/cart | 1 +
   1 file changed, 1 insertion(+)
  34a3df9 Add a cart
   src/cart | 1 +
   1 file changed, 1 insertion(+)
  aa37002 Empty the basket
  ecca6ca Rename cart
  $ git rev-list --count HEAD; git rev-list --all --count; git rev-list -2 --oneline HEAD; git rev-list -1 --pretty HEAD
  9
  11
  aa37002 Empty the basket
  ecca6ca Rename cart
  commit aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 23:12:20 2023 +0000
  
      Empty the basket
  
  $ git rev-list -2 --format=%s HEAD; git rev-list -2 --format=%s --no-commit-header HEAD; git rev-list --left-right --boundary login...search
  commit aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  Empty the basket
  commit ecca6ca2be2112aa3e21b5b430d2ce2171a906f4
  Rename cart
  Empty the basket
  Rename cart
  >3bffa317b829a03e43ed077a5ee7c57147686d8a
  >d08f0626983c347c999d65b8dd30f35a3aecd675
  <af7219f63b9791494360bc08e076f18a95ef40df
  <e8ab7ff65e8fa8fe163c6459fe5389f938ef6539
  -34a3df919a33384b842b24cbc67e76e84cf8d6fb
  $ git rev-list --objects --all; git rev-list --objects main..search
  aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  ecca6ca2be2112aa3e21b5b430d2ce2171a906f4
  5974794edc41f4e94772e9d0a9995b8a5a514771
  9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  3bffa317b829a03e43ed077a5ee7c57147686d8a
  d08f0626983c347c999d65b8dd30f35a3aecd675
  181edf5b96dcf354a5dd35901921c8866e374ef9
  af7219f63b9791494360bc08e076f18a95ef40df
  e8ab7ff65e8fa8fe163c6459fe5389f938ef6539
  34a3df919a33384b842b24cbc67e76e84cf8d6fb
  024b7d3d09fa1eced152a9b7ee1939a2ba77580d
  db89452d8a6588ac8525b9bc47b96f2f91d7bef3 v1.0
  68d6d83d649c66a2997ca30866057238a749cbb0 
  bcc1e424b5a90f904feabf4d5ff2ade4d5d94fbb README
  5e9d865b5483bc444b4e8a58a5be8655a54b9a8a src
  6df021bb523144b81a592f5c6ad40018e492d4a5 src/basket
  db0a85eba3515face0e108bcc7cbb3f2845bcf30 src/login
  2ce91e1c29bf1df2f7e756b7268fd988641eee2f 
  9852d724f3b3a384c6ba07a60286b70687744d48 src
  3acbf6416938e2f837a2c74bc2ffa10785cd503d src/basket
  d00aa2b32e7e47a7475085aca79d789e5b96a0f2 
  17ed87d1c1cd93df5e450a7d722d52fad67907d5 src
  d283470716427e4a5a0e46515dff21551adbbf94 
  b61737a8b986268377d0dbd117551073eb90acfa README
  ad9f3b2580542a9625ca7ce18368aba29582835a 
  b5fc4b7216ec976cd1b51444b19f15d22cb6d2fa src
  7bac49c98821b3facfb8a7e8b28bcc411be094ce src/search
  38113bd8662a391ab1df7028652b780790293e03 
  19104587ce5fb123c36df402392e8eb326cda702 src
  ee423c505d5b7fe9821f43aa8f8b307b22841894 src/cart
  cfcfce84ec13c91fdf009a9e22fd910dda825251 
  7af9d259217b8249814927b750c6160db64ce220 src
  80ccb5539b2097172bc5e6a4ef59e42805a34d1a 
  17604998f1411e8909494aa8632c7d462b301681 src
  1f558c1d3721c6e21b91f61c1a51358b3fe96d7e 
  cde7173cf553e6afea2e702ae03658bbcdf061a1 src
  597eddff092a937fe4c50425eeaf723f8a927e8f src/login
  a0822b4c13fa3e1812b3454b60325d6d14efc814 
  3350d3f8743b032de2767eac97c17df8edfd16b4 src
  27c725863e90a89be465bf3f2e06351e59d470f0 
  3bffa317b829a03e43ed077a5ee7c57147686d8a
  d08f0626983c347c999d65b8dd30f35a3aecd675
  ad9f3b2580542a9625ca7ce18368aba29582835a 
  b5fc4b7216ec976cd1b51444b19f15d22cb6d2fa src
  3acbf6416938e2f837a2c74bc2ffa10785cd503d src/cart
  7bac49c98821b3facfb8a7e8b28bcc411be094ce src/search
  38113bd8662a391ab1df7028652b780790293e03 
  19104587ce5fb123c36df402392e8eb326cda702 src
  $ git rev-list --graph --abbrev-commit light; git rev-list --count --left-right --cherry-mark main...search
  *   9c9c5df
  |\  
  | * af7219f
  | * e8ab7ff
  * | 181edf5
  |/  
  * 34a3df9
  * 024b7d3
  6	1	2
  $ git rev-list -n 1 v1.0; git rev-list --max-parents=0 HEAD; git rev-list --timestamp --reverse login
  34a3df919a33384b842b24cbc67e76e84cf8d6fb
  024b7d3d09fa1eced152a9b7ee1939a2ba77580d
  1700000180 024b7d3d09fa1eced152a9b7ee1939a2ba77580d
  1700000240 34a3df919a33384b842b24cbc67e76e84cf8d6fb
  1700000360 e8ab7ff65e8fa8fe163c6459fe5389f938ef6539
  1700000420 af7219f63b9791494360bc08e076f18a95ef40df
  $ git rev-parse --short HEAD --verify; git rev-parse -q --verify nope; git rev-parse --abbrev-ref HEAD; git rev-parse nope
  aa37002
  main
  nope
  fatal: ambiguous argument 'nope': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git rev-parse --all; git rev-parse --symbolic --branches; git rev-parse --not main login..search 'light^!' 'light^-'
  af7219f63b9791494360bc08e076f18a95ef40df
  aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  3bffa317b829a03e43ed077a5ee7c57147686d8a
  9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  db89452d8a6588ac8525b9bc47b96f2f91d7bef3
  login
  main
  search
  ^aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  ^3bffa317b829a03e43ed077a5ee7c57147686d8a
  af7219f63b9791494360bc08e076f18a95ef40df
  ^9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  181edf5b96dcf354a5dd35901921c8866e374ef9
  af7219f63b9791494360bc08e076f18a95ef40df
  ^9c9c5df393b5ebac2ed06016c450e1aa02b48fce
  181edf5b96dcf354a5dd35901921c8866e374ef9
  $ git rev-parse --foo HEAD -- file; git rev-parse HEAD README nope; git rev-parse --short HEAD HEAD~
  --foo
  aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  --
  file
  aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  README
  nope
  fatal: nope: no such path in the working tree.
  Use 'git <command> -- <path>...' to specify paths that do not exist locally.
  fatal: Needed a single revision
  [128]
  $ cd src; git rev-parse --show-cdup --git-common-dir --git-path hooks --absolute-git-dir --is-bare-repository; cd ../.git; git rev-parse --git-dir --is-inside-git-dir --is-inside-work-tree --show-toplevel; cd ..
  ../
  ../.git
  ../.git/hooks
  /tmp/case/shop/.git
  false
  .
  true
  false
  fatal: this operation must be run in a work tree
  $ git rev-parse HEAD^{tree}^ ; git rev-parse '@{-9}'; git rev-parse 'main@{u}'; git rev-parse 'v1.0^{tag}' 'HEAD^{/cart}~' ':/!-Empty'
  error: object 68d6d83d649c66a2997ca30866057238a749cbb0 is a tree, not a commit
  HEAD^{tree}^
  error: object 68d6d83d649c66a2997ca30866057238a749cbb0 is a tree, not a commit
  fatal: ambiguous argument 'HEAD^{tree}^': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  @{-9}
  fatal: ambiguous argument '@{-9}': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  fatal: no upstream configured for branch 'main'
  db89452d8a6588ac8525b9bc47b96f2f91d7bef3
  5974794edc41f4e94772e9d0a9995b8a5a514771
  ecca6ca2be2112aa3e21b5b430d2ce2171a906f4
  $ git describe; git describe --tags; git describe --all login; git describe --abbrev=4 search; git describe v1.0~
  v1.0-7-gaa37002
  light-3-gaa37002
  heads/login
  v1.0-2-g3bff
  fatal: No tags can describe '024b7d3d09fa1eced152a9b7ee1939a2ba77580d'.
  Try --always, or create some tags.
  [128]
  $ git rev-parse $(git describe); git describe --contains login; git name-rev login~ search~ v1.0; git name-rev --name-only --tags login~
  aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  light^2
  login~ tags/light^2~1
  search~ search~1
  v1.0 tags/v1.0
  light^2~1
  $ git merge-base --all main search; git merge-base --octopus main search login; git merge-base --independent main login search
  34a3df919a33384b842b24cbc67e76e84cf8d6fb
  34a3df919a33384b842b24cbc67e76e84cf8d6fb
  aa37002f0d6efd3c27cc56d58a2e2b30a80dfb8b
  3bffa317b829a03e43ed077a5ee7c57147686d8a
  $ git merge-base --fork-point main search; git merge-base main nope
  34a3df919a33384b842b24cbc67e76e84cf8d6fb
  fatal: Not a valid object name nope
  [128]
