A first course on comparing versions, with the usual slips.

  $ git init -q planets && cd planets && git diff && git diff HEAD
  fatal: ambiguous argument 'HEAD': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ echo 'Cold and dry, but everything is my favorite color' > mars.txt && git diff mars.txt && git add mars.txt && git diff --staged && git commit -qm 'Start notes'
  diff --git a/mars.txt b/mars.txt
  new file mode 100644
  index 0000000..df0654a
  --- /dev/null
  +++ b/mars.txt
  @@ -0,0 +1 @@
  +Cold and dry, but everything is my favorite color
  $ echo 'The two moons may be a problem for Wolfman' >> mars.txt && git diff && git commit -qam Moons
  diff --git a/mars.txt b/mars.txt
  index df0654a..315bf3a 100644
  --- a/mars.txt
  +++ b/mars.txt
  @@ -1 +1,2 @@
   Cold and dry, but everything is my favorite color
  +The two moons may be a problem for Wolfman
  $ echo 'But the Mummy will appreciate the lack of humidity' >> mars.txt && git add . && git diff && git diff --cached mars.txt && git commit -qm Mummy && git tag -a v1 -m v1
  diff --git a/mars.txt b/mars.txt
  index 315bf3a..b36abfd 100644
  --- a/mars.txt
  +++ b/mars.txt
  @@ -1,2 +1,3 @@
   Cold and dry, but everything is my favorite color
   The two moons may be a problem for Wolfman
  +But the Mummy will appreciate the lack of humidity
  $ echo 'An ill-considered change' >> mars.txt; git diff HEAD~2 mars.txt; git diff v1 --stat; git diff v1~1 v1 --word-diff
  diff --git a/mars.txt b/mars.txt
  index df0654a..93a3e13 100644
  --- a/mars.txt
  +++ b/mars.txt
  @@ -1 +1,4 @@
   Cold and dry, but everything is my favorite color
  +The two moons may be a problem for Wolfman
  +But the Mummy will appreciate the lack of humidity
  +An ill-considered change
   mars.txt | 1 +
   1 file changed, 1 insertion(+)
  diff --git a/mars.txt b/mars.txt
  index 315bf3a..b36abfd 100644
  --- a/mars.txt
  +++ b/mars.txt
  @@ -1,2 +1,3 @@
  Cold and dry, but everything is my favorite color
  The two moons may be a problem for Wolfman
  {+But the Mummy will appreciate the lack of humidity+}
  $ git diff venus.txt
  fatal: ambiguous argument 'venus.txt': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git diff -- venus.txt; git diff HEAD~1 HEAD -- mars.txt --stat
  diff --git a/mars.txt b/mars.txt
  index 315bf3a..b36abfd 100644
  --- a/mars.txt
  +++ b/mars.txt
  @@ -1,2 +1,3 @@
   Cold and dry, but everything is my favorite color
   The two moons may be a problem for Wolfman
  +But the Mummy will appreciate the lack of humidity
  $ git diff main..; git diff ..main; git diff main...; git diff @{1} --shortstat; git diff origin/main
   1 file changed, 2 insertions(+)
  fatal: ambiguous argument 'origin/main': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git diff -stat
  error: did you mean `--stat` (with two dashes)?
  [129]
  $ git diff --name
  error: invalid option: --name
  [255]
  $ git diff --cached HEAD~ --numstat; git diff HEAD^{tree} --name-only; git diff 4b825dc642cb6eb9a060e54bf8d69288fbee4904 HEAD --stat
  1	0	mars.txt
  mars.txt
   mars.txt | 3 +++
   1 file changed, 3 insertions(+)
  $ git stash -q && git diff stash@{0} --stat && git diff HEAD stash -- mars.txt && git stash pop -q
   mars.txt | 1 -
   1 file changed, 1 deletion(-)
  diff --git a/mars.txt b/mars.txt
  index b36abfd..93a3e13 100644
  --- a/mars.txt
  +++ b/mars.txt
  @@ -1,3 +1,4 @@
   Cold and dry, but everything is my favorite color
   The two moons may be a problem for Wolfman
   But the Mummy will appreciate the lack of humidity
  +An ill-considered change
  $ git diff > change.patch && git checkout -q . && patch -p1 < change.patch && git diff --stat && patch -R -p1 < change.patch && git apply change.patch && rm change.patch
  patching file mars.txt
   mars.txt | 1 +
   1 file changed, 1 insertion(+)
  patching file mars.txt
  $ touch main && git diff main
  fatal: ambiguous argument 'main': both revision and filename
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ rm main mars.txt && git diff --summary && git diff mars.txt
   delete mode 100644 mars.txt
  fatal: ambiguous argument 'mars.txt': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git checkout -q . && printf 'a\nb\nc\n' > base && printf 'A\nb\nc\n' > mine && printf 'x\nb\nC\n' > yours && git merge-file -p -L me -L old -L you --diff3 mine base yours
  <<<<<<< me
  A
  ||||||| old
  a
  =======
  x
  >>>>>>> you
  b
  C
  [1]
  $ git merge-file --union mine base yours; cat mine; git merge-file mine nope yours
  A
  x
  b
  C
  error: Could not stat nope: No such file or directory
  [255]
  $ git format-patch HEAD~2 && git reset -q --hard HEAD~2 && git apply --check 0002*; git am 000*; git log --oneline
  0001-Moons.patch
  0002-Mummy.patch
  error: patch failed: mars.txt:1
  error: mars.txt: patch does not apply
  Applying: Moons
  Applying: Mummy
  03351b0 Mummy
  ce5e865 Moons
  e5ed830 Start notes
  $ git reset -q --hard HEAD~2 && patch -p1 < 0001* && git diff --stat
  patching file mars.txt
   mars.txt | 1 +
   1 file changed, 1 insertion(+)
