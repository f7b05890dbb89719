What beginners type while looking at history.

  $ git init -q r && cd r
  $ for n in 1 2 3; do echo $n >> notes.txt; git add .; git commit -qm "note $n"; done
  $ git log -oneline
  fatal: unrecognized argument: -oneline
  [128]
  $ git log -graph
  fatal: unrecognized argument: -graph
  [128]
  $ git log -all
  error: switch `l' expects a numerical value
  [129]
  $ git log -stat
  error: did you mean `--stat` (with two dashes)?
  [129]
  $ git log --one-line
  fatal: unrecognized argument: --one-line
  [128]
  $ git log --oneline --graph --all -decorate
  error: did you mean `--decorate` (with two dashes)?
  [129]
  $ git log oneline
  fatal: ambiguous argument 'oneline': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --pretty oneline
  fatal: ambiguous argument 'oneline': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --pretty=format:%h %s
  fatal: ambiguous argument '%s': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --pretty="format:%h %s" -n 2; echo
  b9a8335 note 3
  d62b0d4 note 2
  $ git log --format=oneline -1
  b9a8335b3fe62a115ce1b5957776af53e72a3a9a note 3
  $ git log --oneline=2
  fatal: unrecognized argument: --oneline=2
  [128]
  $ git log --no-oneline -1
  fatal: unrecognized argument: --no-oneline
  [128]
  $ git log -1p --oneline
  fatal: '1p': not a non-negative integer
  [128]
  $ git log -p1
  fatal: unrecognized argument: -p1
  [128]
  $ git log -p -1 --oneline -U0 --word-diff
  b9a8335 note 3
  diff --git a/notes.txt b/notes.txt
  index 1191247..01e79c3 100644
  --- a/notes.txt
  +++ b/notes.txt
  @@ -2,0 +3 @@
  {+3+}
  $ git log -0
  $ git log --oneline -n -1
  b9a8335 note 3
  d62b0d4 note 2
  baf3ee2 note 1
  $ git log --since
  fatal: Option '--since' requires a value
  [128]
  $ git log --grep
  fatal: Option '--grep' requires a value
  [128]
  $ git log -S
  error: switch `S' requires a value
  [129]
  $ git log --author=nobody
  $ git log --oneline HEAD~5
  fatal: ambiguous argument 'HEAD~5': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --oneline HEAD~5..HEAD
  fatal: ambiguous argument 'HEAD~5..HEAD': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --oneline HEAD...HEAD~
  b9a8335 note 3
  $ git log --oneline HEAD~2.. notes.txt
  b9a8335 note 3
  d62b0d4 note 2
  $ git log --oneline ...
  $ git log --oneline origin/main..HEAD
  fatal: ambiguous argument 'origin/main..HEAD': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --oneline @{u}..
  fatal: no upstream configured for branch 'main'
  [128]
  $ git log --oneline ../elsewhere
  fatal: ambiguous argument '../elsewhere': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --oneline ''
  fatal: ambiguous argument '': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --oneline Notes.txt
  fatal: ambiguous argument 'Notes.txt': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git log --oneline --follow -- notes.txt other
  fatal: --follow requires exactly one pathspec
  [128]
  $ git log --oneline -r -1
  b9a8335 note 3
  $ git log --oneline HEAD:notes.txt
  $ git show head
  fatal: ambiguous argument 'head': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git show HEAD~1..
  commit b9a8335b3fe62a115ce1b5957776af53e72a3a9a
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      note 3
  
  diff --git a/notes.txt b/notes.txt
  index 1191247..01e79c3 100644
  --- a/notes.txt
  +++ b/notes.txt
  @@ -1,2 +1,3 @@
   1
   2
  +3
  $ git show HEAD^^^
  fatal: ambiguous argument 'HEAD^^^': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git show HEAD^2
  fatal: ambiguous argument 'HEAD^2': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git show 'HEAD@{-1}'
  fatal: ambiguous argument 'HEAD@{-1}': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git show HEAD@{1} --stat --oneline
  d62b0d4 note 2
   notes.txt | 1 +
   1 file changed, 1 insertion(+)
  $ git show notes.txt --oneline
  fatal: option '--oneline' must come before non-option arguments
  [128]
  $ git show --pretty='' --name-only
  notes.txt
  $ git show --format=%B -s HEAD~
  note 2
  
  $ git show HEAD~2:./notes.txt HEAD:/notes.txt
  fatal: path '/notes.txt' does not exist in 'HEAD'
  [128]
  $ git show HEAD: notes.txt
  tree HEAD:
  
  notes.txt
  $ git show HEAD :notes.txt -s
  commit b9a8335b3fe62a115ce1b5957776af53e72a3a9a
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      note 3
  1
  2
  3
  $ git show 123
  fatal: ambiguous argument '123': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git show 0123456789012345678901234567890123456789
  fatal: bad object 0123456789012345678901234567890123456789
  [128]
  $ git show --color-words --format=%s
  note 3
  
  \x1b[1mdiff --git a/notes.txt b/notes.txt\x1b[m (esc)
  \x1b[1mindex 1191247..01e79c3 100644\x1b[m (esc)
  \x1b[1m--- a/notes.txt\x1b[m (esc)
  \x1b[1m+++ b/notes.txt\x1b[m (esc)
  \x1b[36m@@ -1,2 +1,3 @@\x1b[m (esc)
  1\x1b[m (esc)
  2\x1b[m (esc)
  \x1b[32m3\x1b[m (esc)
  $ git show --shortstat --numstat --oneline
  b9a8335 note 3
  1	0	notes.txt
   1 file changed, 1 insertion(+)
  $ git show --raw --abbrev-commit
  commit b9a8335
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      note 3
  
  :100644 100644 1191247 01e79c3 M	notes.txt
  $ git show -s --format=%ci --no-patch
  2023-11-14 22:14:20 +0000
  $ git reflog -n 1 HEAD
  b9a8335 HEAD@{0}: commit: note 3
  $ git reflog list
  fatal: ambiguous argument 'list': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git reflog show --all --date=short -2
  b9a8335 refs/heads/main@{2023-11-14}: commit: note 3
  d62b0d4 refs/heads/main@{2023-11-14}: commit: note 2
  $ git reflog --format='%h %gd %gs %s' -1
  b9a8335 HEAD@{0} commit: note 3 note 3
  $ git reflog --pretty=short -1
  commit b9a8335
  Reflog: HEAD@{0} (Learner <learner@example.com>)
  Reflog message: commit: note 3
  Author: Learner <learner@example.com>
  
      note 3
  $ git rev-parse
  $ git rev-parse --short
  fatal: Needed a single revision
  [128]
  $ git rev-parse --abbrev-ref
  $ git rev-parse --abbrev-ref HEAD~
  $ git rev-parse --verify HEAD~9
  fatal: Needed a single revision
  [128]
  $ git rev-parse HEAD~9
  HEAD~9
  fatal: ambiguous argument 'HEAD~9': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git rev-parse --short=2 HEAD
  b9a8
  $ git rev-parse HEAD:nope
  HEAD:nope
  fatal: path 'nope' does not exist in 'HEAD'
  [128]
  $ git rev-parse --verify -q 'HEAD^{commit}' && git rev-parse --git-dir --show-prefix
  b9a8335b3fe62a115ce1b5957776af53e72a3a9a
  .git
  
  $ git rev-list --count nope
  fatal: ambiguous argument 'nope': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git rev-list --count HEAD --since=2000-01-01 -- notes.txt
  3
  $ git describe
  fatal: No names found, cannot describe anything.
  [128]
  $ git describe --tags --always --dirty
  b9a8335
  $ git tag v1 HEAD~ && git describe; git describe --tags; git describe --tags --abbrev=0; git describe --tags nope
  fatal: No annotated tags can describe 'b9a8335b3fe62a115ce1b5957776af53e72a3a9a'.
  However, there were unannotated tags: try --tags.
  v1-1-gb9a8335
  v1
  fatal: Not a valid object name nope
  [128]
  $ git log --format=%H | git name-rev --stdin
  warning: --stdin is deprecated. Please use --annotate-stdin instead, which is functionally equivalent.
  This option will be removed in a future release.
  b9a8335b3fe62a115ce1b5957776af53e72a3a9a (main)
  d62b0d42cf120d6165f7996a8fd970aceb9dba16 (tags/v1)
  baf3ee20a7a69f9da19d62fde9a48c9189b47655 (tags/v1~1)
  $ git shortlog -s -n --all --no-merges
       3	Learner
  $ git shortlog -sn --since=2001-01-01 HEAD -- notes.txt
       3	Learner
  $ git blame Notes.txt
  fatal: no such path 'Notes.txt' in HEAD
  [128]
  $ git blame notes.txt -L 2
  d62b0d42 (Learner 2023-11-14 22:14:20 +0000 2) 2
  b9a8335b (Learner 2023-11-14 22:14:20 +0000 3) 3
  $ git blame -L2,+1 --date=format:%Y -- notes.txt
  d62b0d42 (Learner       2023 2) 2
  $ git blame HEAD
  fatal: no such path 'HEAD' in HEAD
  [128]
  $ git checkout -q --detach && git rev-parse --abbrev-ref HEAD && git log -1 --decorate --oneline && git rev-parse @{u}
  HEAD
  b9a8335 (HEAD, main) note 3
  fatal: HEAD does not point to a branch
  [128]
  $ cd .. && git log; git rev-parse --is-inside-work-tree; git show; git blame x
  fatal: not a git repository (or any of the parent directories): .git
  fatal: not a git repository (or any of the parent directories): .git
  fatal: not a git repository (or any of the parent directories): .git
  fatal: not a git repository (or any of the parent directories): .git
  [128]
