A first session, with the usual slips.

  $ mkdir site && cd site && git status
  fatal: not a git repository (or any of the parent directories): .git
  [128]
  $ git init -q && git add index.html
  fatal: pathspec 'index.html' did not match any files
  [128]
  $ echo '<h1>Hi</h1>' > index.html && git commit index.html -m "First"
  error: pathspec 'index.html' did not match any file(s) known to git
  [1]
  $ git add. 2>&1 | head -1
  git: 'add.' is not a git command. See 'git --help'.
  $ git add -all
  error: did you mean `--all` (with two dashes)?
  [129]
  $ git add --all && git commit -m"First page"
  [main (root-commit) d588cae] First page
   1 file changed, 1 insertion(+)
   create mode 100644 index.html
  $ git commit -m
  error: switch `m' requires a value
  [129]
  $ git commit "Second"
  error: pathspec 'Second' did not match any file(s) known to git
  [1]
  $ mkdir css && echo 'h1 {}' > css/main.css && cd css && git add css/main.css
  warning: could not open directory 'css/css/': No such file or directory
  fatal: pathspec 'css/main.css' did not match any files
  [128]
  $ git add main.css && git status
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   main.css
  
  $ git reset HEAD main.css && git status
  On branch main
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	./
  
  nothing added to commit but untracked files present (use "git add" to track)
  $ git add * && git rm --cached main.css && git add -f . && cd ..
  rm 'css/main.css'
  $ git commit -a "Styles"
  fatal: paths 'Styles ...' with -a does not make sense
  [128]
  $ git commit -m "Styles" --amend
  [main 85686c1] Styles
   Date: Tue Nov 14 22:18:20 2023 +0000
   2 files changed, 2 insertions(+)
   create mode 100644 css/main.css
   create mode 100644 index.html
  $ git commit --amend --author="Ann <ann@example.com>" --no-edit
  [main 0e8dc03] Styles
   Author: Ann <ann@example.com>
   Date: Tue Nov 14 22:18:20 2023 +0000
   2 files changed, 2 insertions(+)
   create mode 100644 css/main.css
   create mode 100644 index.html
  $ git reset HEAD~
  fatal: ambiguous argument 'HEAD~': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git reset --soft HEAD^
  fatal: ambiguous argument 'HEAD^': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git checkout master
  error: pathspec 'master' did not match any file(s) known to git
  [1]
  $ git checkout -b feature/login main
  Switched to a new branch 'feature/login'
  $ git checkout -- index.htm
  error: pathspec 'index.htm' did not match any file(s) known to git
  [1]
  $ git checkout HEAD^ index.html
  error: pathspec 'HEAD^' did not match any file(s) known to git
  [1]
  $ git restore --stage index.html
  $ git restore --cached index.html 2>&1 | head -1
  error: unknown option `cached'
  $ git rm --cache index.html
  rm 'index.html'
  $ git checkout main
  D	index.html
  Switched to branch 'main'
  $ git restore --staged . && git rm -r --cached . && git add . && git status -s
  rm 'css/main.css'
  rm 'index.html'
  $ git mv index.html Index.html && git status
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	renamed:    index.html -> Index.html
  
  $ git checkout .
  Updated 0 paths from the index
  $ git checkout HEAD index.html && git status -s
  Updated 1 path from 44ea928
  A  Index.html
  $ git reset --hard origin/main
  fatal: ambiguous argument 'origin/main': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git reset -- hard
  $ git reset hard
  fatal: ambiguous argument 'hard': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git reset --hard HEAD@{1}
  HEAD is now at 0e8dc03 Styles
  $ git switch -b other 2>&1 | head -1
  error: unknown switch `b'
  $ git switch -c other && git switch -c other
  Switched to a new branch 'other'
  fatal: a branch named 'other' already exists
  [128]
  $ git checkout -b other/sub
  fatal: cannot lock ref 'refs/heads/other/sub': 'refs/heads/other' exists; cannot create 'refs/heads/other/sub'
  [128]
  $ git checkout --orphan pages && git rm -rf . && git status
  Switched to a new branch 'pages'
  rm 'css/main.css'
  rm 'index.html'
  On branch pages
  
  No commits yet
  
  nothing to commit (create/copy files and use "git add" to track)
  $ git checkout -
  Switched to branch 'main'
  $ git checkout main
  Already on 'main'
  $ git status -u nope
  On branch main
  nothing to commit, working tree clean
  $ git status -unope
  fatal: Invalid untracked files mode 'nope'
  [128]
  $ git status --porcelain=3
  fatal: unsupported porcelain version '3'
  [128]
  $ git init -q inner && echo x > inner/x && git -C inner add x && git -C inner commit -qm x && git add inner 2>/dev/null && git commit -qm inner
  $ git rm inner
  fatal: could not lookup name for submodule 'inner'
  [128]
  $ git rm -rf inner
  fatal: could not lookup name for submodule 'inner'
  [128]
  $ git checkout HEAD~1 2>&1 | grep -i warn
  warning: unable to rmdir 'inner': Directory not empty
  $ git checkout -q main && git mv inner moved && git status -s
  R  inner -> moved
  $ cd .git && git status
  fatal: this operation must be run in a work tree
  [128]
  $ git reset --hard
  fatal: this operation must be run in a work tree
  [128]
  $ git ls-files
  css/main.css
  index.html
  moved
