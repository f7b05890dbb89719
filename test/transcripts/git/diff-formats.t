Every output format of git diff, with renames, copies, odd names and mistakes.

  $ git init -q r && cd r && mkdir -p src/app docs && seq 1 40 > src/app/long-name-of-a-module.py && seq 50 70 > docs/guide.md && echo hi > 'my file' && echo é > é.txt && printf 'a\0b' > pic && ln -s docs link && : > empty
  $ git diff --cached && git add . && git diff --cached --stat --summary && git commit -qm one
   docs/guide.md                    |  21 ++++++++++++++++++++
   empty                            |   0
   link                             |   1 +
   my file                          |   1 +
   pic                              | Bin 0 -> 3 bytes
   src/app/long-name-of-a-module.py |  40 +++++++++++++++++++++++++++++++++++++++
   "\303\251.txt"                   |   1 +
   7 files changed, 64 insertions(+)
   create mode 100644 docs/guide.md
   create mode 100644 empty
   create mode 120000 link
   create mode 100644 my file
   create mode 100644 pic
   create mode 100644 src/app/long-name-of-a-module.py
   create mode 100644 "\303\251.txt"
  $ mkdir lib && git mv src/app/long-name-of-a-module.py lib/ && echo 41 >> lib/long-name-of-a-module.py && cp docs/guide.md docs/copy.md && echo more >> docs/guide.md && printf 'bye' > 'my file' && rm link empty && echo x > link && chmod +x é.txt && printf 'a\0bc' > pic && git add -A
  $ git diff --staged
  diff --git a/docs/copy.md b/docs/copy.md
  new file mode 100644
  index 0000000..e75cfc3
  --- /dev/null
  +++ b/docs/copy.md
  @@ -0,0 +1,21 @@
  +50
  +51
  +52
  +53
  +54
  +55
  +56
  +57
  +58
  +59
  +60
  +61
  +62
  +63
  +64
  +65
  +66
  +67
  +68
  +69
  +70
  diff --git a/docs/guide.md b/docs/guide.md
  index e75cfc3..b8dcfa9 100644
  --- a/docs/guide.md
  +++ b/docs/guide.md
  @@ -19,3 +19,4 @@
   68
   69
   70
  +more
  diff --git a/empty b/empty
  deleted file mode 100644
  index e69de29..0000000
  diff --git a/src/app/long-name-of-a-module.py b/lib/long-name-of-a-module.py
  similarity index 97%
  rename from src/app/long-name-of-a-module.py
  rename to lib/long-name-of-a-module.py
  index 1c99002..6006ca4 100644
  --- a/src/app/long-name-of-a-module.py
  +++ b/lib/long-name-of-a-module.py
  @@ -38,3 +38,4 @@
   38
   39
   40
  +41
  diff --git a/link b/link
  deleted file mode 120000
  index 5c457d7..0000000
  --- a/link
  +++ /dev/null
  @@ -1 +0,0 @@
  -docs
  \ No newline at end of file
  diff --git a/link b/link
  new file mode 100644
  index 0000000..587be6b
  --- /dev/null
  +++ b/link
  @@ -0,0 +1 @@
  +x
  diff --git a/my file b/my file
  index 45b983b..0abaeaa 100644
  --- a/my file	
  +++ b/my file	
  @@ -1 +1 @@
  -hi
  +bye
  \ No newline at end of file
  diff --git a/pic b/pic
  index 20b5be9..39c99e8 100644
  Binary files a/pic and b/pic differ
  diff --git "a/\303\251.txt" "b/\303\251.txt"
  old mode 100644
  new mode 100755
  $ git diff --staged -C --stat --summary --raw --numstat
  :100644 100644 e75cfc3 e75cfc3 C100	docs/guide.md	docs/copy.md
  :100644 100644 e75cfc3 b8dcfa9 M	docs/guide.md
  :100644 000000 e69de29 0000000 D	empty
  :100644 100644 1c99002 6006ca4 R097	src/app/long-name-of-a-module.py	lib/long-name-of-a-module.py
  :120000 100644 5c457d7 587be6b T	link
  :100644 100644 45b983b 0abaeaa M	my file
  :100644 100644 20b5be9 39c99e8 M	pic
  :100644 100755 c600332 c600332 M	"\303\251.txt"
  0	0	docs/{guide.md => copy.md}
  1	0	docs/guide.md
  0	0	empty
  1	0	{src/app => lib}/long-name-of-a-module.py
  1	1	link
  1	1	my file
  -	-	pic
  0	0	"\303\251.txt"
   docs/{guide.md => copy.md}                |   0
   docs/guide.md                             |   1 +
   empty                                     |   0
   {src/app => lib}/long-name-of-a-module.py |   1 +
   link                                      |   2 +-
   my file                                   |   2 +-
   pic                                       | Bin 3 -> 4 bytes
   "\303\251.txt"                            |   0
   8 files changed, 4 insertions(+), 2 deletions(-)
   copy docs/{guide.md => copy.md} (100%)
   delete mode 100644 empty
   rename {src/app => lib}/long-name-of-a-module.py (97%)
   mode change 120000 => 100644 link
   mode change 100644 => 100755 "\303\251.txt"
  $ git diff --staged --compact-summary
   docs/copy.md (new)                        |  21 +++++++++++++++++++++
   docs/guide.md                             |   1 +
   empty (gone)                              |   0
   {src/app => lib}/long-name-of-a-module.py |   1 +
   link (mode -l)                            |   2 +-
   my file                                   |   2 +-
   pic                                       | Bin 3 -> 4 bytes
   "\303\251.txt" (mode +x)                  |   0
   8 files changed, 25 insertions(+), 2 deletions(-)
  $ git diff --staged --stat=40
   docs/copy.md              |  21 ++++++
   docs/guide.md             |   1 +
   empty                     |   0
   ...ng-name-of-a-module.py |   1 +
   link                      |   2 +-
   my file                   |   2 +-
   pic                       | Bin 3 -> 4 bytes
   "\303\251.txt"            |   0
   8 files changed, 25 insertions(+), 2 deletions(-)
  $ git diff --staged --stat=60,15,3
   docs/copy.md  | 21 +++++++++++++++++++++
   docs/guide.md |  1 +
   empty         |  0
   ...
   8 files changed, 25 insertions(+), 2 deletions(-)
  $ git diff --staged -R --name-status
  D	docs/copy.md
  M	docs/guide.md
  A	empty
  T	link
  M	my file
  M	pic
  R097	lib/long-name-of-a-module.py	src/app/long-name-of-a-module.py
  M	"\303\251.txt"
  $ git diff --staged -z --name-status | tr '\0' '|'
  A|docs/copy.md|M|docs/guide.md|D|empty|R097|src/app/long-name-of-a-module.py|lib/long-name-of-a-module.py|T|link|M|my file|M|pic|M|é.txt| (no-eol)
  $ git diff --staged -z --numstat | tr '\0' '|'
  21	0	docs/copy.md|1	0	docs/guide.md|0	0	empty|1	0	|src/app/long-name-of-a-module.py|lib/long-name-of-a-module.py|1	1	link|1	1	my file|-	-	pic|0	0	é.txt| (no-eol)
  $ git diff --staged --diff-filter=dr --name-only
  docs/copy.md
  docs/guide.md
  link
  my file
  pic
  "\303\251.txt"
  $ git diff --staged --diff-filter=Q
  error: unknown change class 'Q' in --diff-filter=Q
  [129]
  $ git diff --staged -S41 --name-status; git diff --staged -G'^mo' --name-only; git diff --staged -S'm.re' --pickaxe-regex --name-only
  R097	src/app/long-name-of-a-module.py	lib/long-name-of-a-module.py
  docs/guide.md
  docs/guide.md
  $ git diff --staged --color --stat -p -- 'my file' pic docs/guide.md | cat -v
   docs/guide.md |   1 ^[[32m+^[[m
   my file       |   2 ^[[32m+^[[m^[[31m-^[[m
   pic           | Bin ^[[31m3^[[m -> ^[[32m4^[[m bytes
   3 files changed, 2 insertions(+), 1 deletion(-)
  
  ^[[1mdiff --git a/docs/guide.md b/docs/guide.md^[[m
  ^[[1mindex e75cfc3..b8dcfa9 100644^[[m
  ^[[1m--- a/docs/guide.md^[[m
  ^[[1m+++ b/docs/guide.md^[[m
  ^[[36m@@ -19,3 +19,4 @@^[[m
   68^[[m
   69^[[m
   70^[[m
  ^[[32m+^[[m^[[32mmore^[[m
  ^[[1mdiff --git a/my file b/my file^[[m
  ^[[1mindex 45b983b..0abaeaa 100644^[[m
  ^[[1m--- a/my file^[[m	
  ^[[1m+++ b/my file^[[m	
  ^[[36m@@ -1 +1 @@^[[m
  ^[[31m-hi^[[m
  ^[[32m+^[[m^[[32mbye^[[m
  \ No newline at end of file^[[m
  ^[[1mdiff --git a/pic b/pic^[[m
  ^[[1mindex 20b5be9..39c99e8 100644^[[m
  Binary files a/pic and b/pic differ
  $ git diff --staged --no-prefix --full-index docs/guide.md
  diff --git docs/guide.md docs/guide.md
  index e75cfc3f044eec537d03c8d07582655b683da84f..b8dcfa92f36bd83fb61361c5990021252d21c6ef 100644
  --- docs/guide.md
  +++ docs/guide.md
  @@ -19,3 +19,4 @@
   68
   69
   70
  +more
  $ git diff --staged --name-only --name-status
  fatal: options '--name-only', '--name-status', '--check', and '-s' cannot be used together
  [128]
  $ git diff --staged -s --stat; git diff --staged -s -p pic
  diff --git a/pic b/pic
  index 20b5be9..39c99e8 100644
  Binary files a/pic and b/pic differ
  $ git diff --staged -Ux
  error: --unified expects a numerical value
  [129]
  $ git commit -qm two && git diff HEAD~ --shortstat && git diff HEAD^! --shortstat && git diff @~..@ --numstat docs
   8 files changed, 25 insertions(+), 2 deletions(-)
   8 files changed, 25 insertions(+), 2 deletions(-)
  21	0	docs/copy.md
  1	0	docs/guide.md
  $ git diff HEAD~ docs/guide.md --stat
  fatal: option '--stat' must come before non-option arguments
  [128]
  $ git diff HEAD~1:docs/guide.md docs/guide.md
  diff --git a/docs/guide.md b/docs/guide.md
  index e75cfc3..b8dcfa9 100644
  --- a/docs/guide.md
  +++ b/docs/guide.md
  @@ -19,3 +19,4 @@
   68
   69
   70
  +more
  $ git diff HEAD~1:docs/guide.md HEAD:docs/copy.md; git diff HEAD:docs/guide.md HEAD:docs/copy.md --stat
   docs/{guide.md => copy.md} | 1 -
   1 file changed, 1 deletion(-)
  $ git diff HEAD~:docs HEAD:docs --stat
   copy.md  | 21 +++++++++++++++++++++
   guide.md |  1 +
   2 files changed, 22 insertions(+)
  $ git diff nope
  fatal: ambiguous argument 'nope': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git diff HEAD nope
  fatal: ambiguous argument 'nope': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git diff HEAD~5
  fatal: ambiguous argument 'HEAD~5': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git diff --stats
  error: invalid option: --stats
  [255]
  $ git diff --quiet HEAD~ || echo differs
  differs
  $ cd docs && git diff HEAD~ --relative --stat && git diff HEAD~ --name-only . && cd ..
   copy.md  | 21 +++++++++++++++++++++
   guide.md |  1 +
   2 files changed, 22 insertions(+)
  docs/copy.md
  docs/guide.md
  $ git diff-tree HEAD; git diff-tree -r --no-commit-id --name-status -M HEAD; git diff-tree --root -t --abbrev HEAD~ src
  145dd681f687bb2308efb70264a63e34a24292f8
  :040000 040000 68f562415439fefc4136496b3328f35ce6ca222a 26972998074b23e8102dedbef187c7cce33d405c M	docs
  :100644 000000 e69de29bb2d1d6434b8b29ae775ad8c2e48c5391 0000000000000000000000000000000000000000 D	empty
  :000000 040000 0000000000000000000000000000000000000000 49b8a7c8a98d77fe91b6e8afc8d6ca7b10a5ac1a A	lib
  :120000 100644 5c457d797a6a785ec72a96e9551d4ca5f0b50ed0 587be6b4c3f93f93c489c0111bba5596147a26cb T	link
  :100644 100644 45b983be36b73c0788dc9cbcb76cbb80fc7bb057 0abaeaa9932cc3322604c196b22c4db5c33aa548 M	my file
  :100644 100644 20b5be91886d0b6f26dc98a225c0dac05fe2c86e 39c99e870faefd5e253799f4536a8ef5ff81f090 M	pic
  :040000 000000 ca1bb07b7f661805d256b311d1c479c34edef350 0000000000000000000000000000000000000000 D	src
  :100644 100755 c6003325155f475bd7c87731607525dce73be9cf c6003325155f475bd7c87731607525dce73be9cf M	"\303\251.txt"
  A	docs/copy.md
  M	docs/guide.md
  D	empty
  R097	src/app/long-name-of-a-module.py	lib/long-name-of-a-module.py
  T	link
  M	my file
  M	pic
  M	"\303\251.txt"
  448cbb0eb207662f09412e8ab9ec0cbd23c06905
  :000000 040000 0000000 ca1bb07 A	src
  :000000 040000 0000000 efccb7b A	src/app
  :000000 100644 0000000 1c99002 A	src/app/long-name-of-a-module.py
  $ git diff-tree -p HEAD -- docs/guide.md; git diff-tree --pretty --stat HEAD docs; git diff-tree --name-only HEAD~ HEAD
  145dd681f687bb2308efb70264a63e34a24292f8
  diff --git a/docs/guide.md b/docs/guide.md
  index e75cfc3..b8dcfa9 100644
  --- a/docs/guide.md
  +++ b/docs/guide.md
  @@ -19,3 +19,4 @@
   68
   69
   70
  +more
  commit 145dd681f687bb2308efb70264a63e34a24292f8
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:32:20 2023 +0000
  
      two
  
   docs/copy.md  | 21 +++++++++++++++++++++
   docs/guide.md |  1 +
   2 files changed, 22 insertions(+)
  docs
  empty
  lib
  link
  my file
  pic
  src
  "\303\251.txt"
  $ echo 1 >> link; echo n > new; git add -N new; git diff --raw; git diff-files; git diff-index HEAD; git diff --cached; git diff HEAD --stat
  :100644 100644 587be6b 0000000 M	link
  :000000 100644 0000000 0000000 A	new
  :100644 100644 587be6b4c3f93f93c489c0111bba5596147a26cb 0000000000000000000000000000000000000000 M	link
  :000000 100644 0000000000000000000000000000000000000000 0000000000000000000000000000000000000000 A	new
  :100644 100644 587be6b4c3f93f93c489c0111bba5596147a26cb 0000000000000000000000000000000000000000 M	link
  :000000 100644 0000000000000000000000000000000000000000 0000000000000000000000000000000000000000 A	new
   link | 1 +
   new  | 1 +
   2 files changed, 2 insertions(+)
  $ git diff-index --quiet HEAD -- || echo dirty
  dirty
  $ git diff --no-index docs/guide.md docs/copy.md
  diff --git a/docs/guide.md b/docs/copy.md
  index b8dcfa9..e75cfc3 100644
  --- a/docs/guide.md
  +++ b/docs/copy.md
  @@ -19,4 +19,3 @@
   68
   69
   70
  -more
  [1]
  $ git diff --no-index --stat docs lib; git diff --no-index --name-status docs lib; git diff --no-index /dev/null new
   docs/copy.md => /dev/null                 | 21 ----------------
   docs/guide.md => /dev/null                | 22 -----------------
   /dev/null => lib/long-name-of-a-module.py | 41 +++++++++++++++++++++++++++++++
   3 files changed, 41 insertions(+), 43 deletions(-)
  D	docs/copy.md
  D	docs/guide.md
  A	lib/long-name-of-a-module.py
  diff --git a/new b/new
  new file mode 100644
  index 0000000..8ba3a16
  --- /dev/null
  +++ b/new
  @@ -0,0 +1 @@
  +n
  [1]
  $ cp link ../outside && echo 2 >> link && git diff link ../outside
  diff --git a/link b/../outside
  index 7772697..5cb1a1e 100644
  --- a/link
  +++ b/../outside
  @@ -1,3 +1,2 @@
   x
   1
  -2
  [1]
  $ git diff HEAD~ HEAD --find-copies-harder -M90% --summary --output=../out; cat ../out
   copy docs/{guide.md => copy.md} (100%)
   delete mode 100644 empty
   rename {src/app => lib}/long-name-of-a-module.py (97%)
   mode change 120000 => 100644 link
   mode change 100644 => 100755 "\303\251.txt"
  $ git diff HEAD~ HEAD -D -- src empty
  diff --git a/empty b/empty
  deleted file mode 100644
  index e69de29..0000000
  diff --git a/src/app/long-name-of-a-module.py b/src/app/long-name-of-a-module.py
  deleted file mode 100644
  index 1c99002..0000000
