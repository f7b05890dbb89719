The usual answers to "how do I undo this?".

  $ git init -q repo && cd repo
  $ echo one > notes.txt && mkdir src && echo code > src/app.py && echo secret > .env && git add . && git commit -m "Initial commit"
  [main (root-commit) c4d0ac6] Initial commit
   3 files changed, 3 insertions(+)
   create mode 100644 .env
   create mode 100644 notes.txt
   create mode 100644 src/app.py
  $ echo .env >> .gitignore && git status --short
  ?? .gitignore
  $ git rm --cached .env && git add .gitignore && git commit --amend -C HEAD
  rm '.env'
  [main c329d31] Initial commit
   Date: Tue Nov 14 22:14:20 2023 +0000
   3 files changed, 3 insertions(+)
   create mode 100644 .gitignore
   create mode 100644 notes.txt
   create mode 100644 src/app.py
  $ echo two >> notes.txt && git commit -am "Second" && echo forgot > extra && git add extra && git commit --amend --no-edit
  [main dc9b732] Second
   1 file changed, 1 insertion(+)
  [main fadaf2e] Second
   Date: Tue Nov 14 22:17:20 2023 +0000
   2 files changed, 2 insertions(+)
   create mode 100644 extra
  $ git reset --soft HEAD~1 && git status
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   extra
  	modified:   notes.txt
  
  $ git restore --staged extra && git commit -c ORIG_HEAD
  [main 768a73e] Second
   Date: Tue Nov 14 22:17:20 2023 +0000
   1 file changed, 1 insertion(+)
  $ git rm -r src && git commit -m "Remove src"
  rm 'src/app.py'
  [main 1952785] Remove src
   1 file changed, 1 deletion(-)
   delete mode 100644 src/app.py
  $ git checkout HEAD src
  error: pathspec 'src' did not match any file(s) known to git
  [1]
  $ git checkout $(git rev-list -n 1 HEAD -- src/app.py)^ -- src/app.py && git status -s
  A  src/app.py
  ?? extra
  $ git commit -qm "Restore src" && rm -r src notes.txt && git ls-files -d
  notes.txt
  src/app.py
  $ git ls-files -d | xargs git checkout --
  $ git restore --source=HEAD~3 --staged --worktree -- notes.txt && git status -s
  M  notes.txt
  ?? extra
  $ git reset --hard && git clean -fdn && git clean -fdx
  HEAD is now at 4724b79 Restore src
  Would remove extra
  Removing .env
  Removing extra
  $ git branch keep && git reset --keep HEAD~2 && git switch keep
  Switched to branch 'keep'
  $ git update-ref -d HEAD && git status
  On branch keep
  
  No commits yet
  
  Changes to be committed:
    (use "git rm --cached <file>..." to unstage)
  	new file:   .gitignore
  	new file:   notes.txt
  	new file:   src/app.py
  
  $ git commit -m "Start again"
  [keep (root-commit) 470aa73] Start again
   3 files changed, 4 insertions(+)
   create mode 100644 .gitignore
   create mode 100644 notes.txt
   create mode 100644 src/app.py
  $ git checkout main -- . && git status -sb
  ## keep
  $ git checkout main~1 -- '*.txt' && git reset -- '*.txt'
  Unstaged changes after reset:
  M	notes.txt
  $ git restore :/ && git stash -q; git status
  On branch keep
  nothing to commit, working tree clean
  $ git checkout -f && git checkout -q HEAD~0 && git reset --hard main~1 && git status
  HEAD is now at c329d31 Initial commit
  HEAD detached from 470aa73
  nothing to commit, working tree clean
  $ git switch -c rescued && git log --oneline --all
  Switched to a new branch 'rescued'
  470aa73 Start again
  768a73e Second
  c329d31 Initial commit
