Patterns, magic and paths typed in a subfolder.

  $ git init -q repo && cd repo
  $ mkdir -p src/lib docs && for f in a.txt B.TXT src/m.js src/n.txt src/lib/u.js docs/g.md 'x[1].txt'; do echo $f > "$f"; done
  $ git status -s '*.js'
  ?? src/lib/u.js
  ?? src/m.js
  $ git status -s src/lib
  ?? src/lib/
  $ git status -s 'src/*'
  ?? src/
  $ git status -s ':!src'
  ?? B.TXT
  ?? a.txt
  ?? docs/
  ?? x[1].txt
  $ git add -n '*.txt'
  add 'a.txt'
  add 'src/n.txt'
  add 'x[1].txt'
  $ git add -n ':(icase)*.txt' ':(exclude)src'
  add 'B.TXT'
  add 'a.txt'
  add 'x[1].txt'
  $ git add -n ':(glob)*.js' 
  fatal: pathspec ':(glob)*.js' did not match any files
  [128]
  $ git add -n ':(glob)**/*.js'
  add 'src/lib/u.js'
  add 'src/m.js'
  $ git add -n 'x[1].txt'
  add 'x[1].txt'
  $ git add -n . ':!*.js' ':^docs'
  add 'B.TXT'
  add 'a.txt'
  add 'src/n.txt'
  add 'x[1].txt'
  $ git add -n ':(nope)a'
  fatal: Invalid pathspec magic 'nope' in ':(nope)a'
  [128]
  $ git add -n ':(top'
  fatal: Missing ')' at the end of pathspec magic in ':(top'
  [128]
  $ git add -n ''
  fatal: empty string is not a valid pathspec. please use . instead if you meant to match all paths
  [128]
  $ git add -n ../outside
  fatal: ../outside: '../outside' is outside repository at '/tmp/case/repo'
  [128]
  $ git add -n /etc
  fatal: /etc: '/etc' is outside repository at '/tmp/case/repo'
  [128]
  $ git add -n "$PWD/a.txt" ./src/../docs/
  add 'a.txt'
  add 'docs/g.md'
  $ git add -n a.txt/
  fatal: pathspec 'a.txt/' did not match any files
  [128]
  $ git add nope a.txt
  fatal: pathspec 'nope' did not match any files
  [128]
  $ git add .git
  $ git add .git/config
  $ cd src
  $ git status -s
  ?? ../B.TXT
  ?? ../a.txt
  ?? ../docs/
  ?? ./
  ?? ../x[1].txt
  $ git status
  On branch main
  
  No commits yet
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	../B.TXT
  	../a.txt
  	../docs/
  	./
  	../x[1].txt
  
  nothing added to commit but untracked files present (use "git add" to track)
  $ git add -n .
  add 'src/lib/u.js'
  add 'src/m.js'
  add 'src/n.txt'
  $ git add -n ..
  add 'B.TXT'
  add 'a.txt'
  add 'docs/g.md'
  add 'src/lib/u.js'
  add 'src/m.js'
  add 'src/n.txt'
  add 'x[1].txt'
  $ git add -n :/docs
  add 'docs/g.md'
  $ git add -n -A
  add 'B.TXT'
  add 'a.txt'
  add 'docs/g.md'
  add 'src/lib/u.js'
  add 'src/m.js'
  add 'src/n.txt'
  add 'x[1].txt'
  $ git add -n ':!lib'
  add 'B.TXT'
  add 'a.txt'
  add 'docs/g.md'
  add 'src/m.js'
  add 'src/n.txt'
  add 'x[1].txt'
  $ git add -A && git commit -qm start
  $ git ls-files
  lib/u.js
  m.js
  n.txt
  $ git ls-files ..
  ../B.TXT
  ../a.txt
  ../docs/g.md
  lib/u.js
  m.js
  n.txt
  ../x[1].txt
  $ git ls-files --full-name
  src/lib/u.js
  src/m.js
  src/n.txt
  $ git ls-files ':!lib'
  m.js
  n.txt
  $ git ls-files --error-unmatch m.js nope
  m.js
  error: pathspec 'nope' did not match any file(s) known to git
  Did you forget to 'git add'?
  [1]
  $ echo more >> m.js && echo more >> ../a.txt
  $ git commit -m "Only here" .
  [main 951640a] Only here
   1 file changed, 1 insertion(+)
  $ git reset HEAD~1 -- m.js
  Unstaged changes after reset:
  M	a.txt
  M	src/m.js
  $ git checkout HEAD ../a.txt m.js
  Updated 2 paths from ce06a7a
  $ git mv m.js ..
  $ git mv ../a.txt .
  $ git rm -r lib
  rm 'src/lib/u.js'
  $ git status -s
  R  m.js -> ../m.js
  R  ../a.txt -> a.txt
  D  lib/u.js
  $ git rm -rf .
  rm 'src/a.txt'
  rm 'src/n.txt'
  $ pwd && ls
  /tmp/case/repo/src
  $ cd .. && printf 'docs\nB.TXT\n' | git rm -r --pathspec-from-file=-
  rm 'B.TXT'
  rm 'docs/g.md'
  $ git add --pathspec-from-file=nope
  fatal: could not open 'nope' for reading: No such file or directory
  [128]
