Branch and tag exercises as a beginner types them.

  $ mkdir site && cd site && git init && git config --list --local && git branch && git branch -a && git checkout -b develop
  Initialized empty Git repository in /tmp/case/site/.git/
  core.repositoryformatversion=0
  core.filemode=true
  core.bare=false
  core.logallrefupdates=true
  Switched to a new branch 'develop'
  $ echo hi > index.html && git add . && git commit -m "Initial commit" && git branch && git branch main && git branch -v
  [develop (root-commit) 9c52faf] Initial commit
   1 file changed, 1 insertion(+)
   create mode 100644 index.html
  * develop
  * develop 9c52faf Initial commit
    main    9c52faf Initial commit
  $ git branch feature login
  fatal: not a valid object name: 'login'
  [128]
  $ git branch "feature login"; git branch feature/login; git branch feature; git branch -m feature/login login; git branch --move login Login; git branch --list
  fatal: 'feature login' is not a valid branch name
  fatal: cannot lock ref 'refs/heads/feature': 'refs/heads/feature/login' exists; cannot create 'refs/heads/feature'
    Login
  * develop
    main
  $ git checkout Login && echo x > login.html && git add . && git commit -m login && git branch -d Login; git checkout - && git branch --delete Login
  Switched to branch 'Login'
  [Login 75e3994] login
   1 file changed, 1 insertion(+)
   create mode 100644 login.html
  error: Cannot delete branch 'Login' checked out at '/tmp/case/site'
  Switched to branch 'develop'
  error: The branch 'Login' is not fully merged.
  If you are sure you want to delete it, run 'git branch -D Login'.
  [1]
  $ git branch --delete --force Login && git branch rescued HEAD@{1} && git branch -vv --no-merged && git branch -f main rescued && git reflog show main
  Deleted branch Login (was 75e3994).
    rescued 75e3994 login
  75e3994 main@{0}: branch: Reset to rescued
  9c52faf main@{1}: branch: Created from develop
  $ git tag 1.0 -m "first" && git tag -a 1.1 main -m "second" && git tag -l "1.*" -n && git show 1.0 -s && git tag -d 1.0 1.0
  1.0             first
  1.1             second
  tag 1.0
  Tagger: Learner <learner@example.com>
  Date:   Tue Nov 14 22:19:20 2023 +0000
  
  first
  
  commit 9c52fafd553d4993fb903c1797674534918fab6b
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Initial commit
  error: could not delete references: multiple updates for ref 'refs/tags/1.0' not allowed
  error: could not delete references: 
  [1]
  $ git tag main; git checkout main; git branch --contains main; git tag --delete main; git branch -c main; git branch --copy backup; git branch --sort=-refname
  warning: refname 'main' is ambiguous.
  Switched to branch 'main'
  warning: refname 'main' is ambiguous.
    develop
  * main
    rescued
  Deleted tag 'main' (was 9c52faf)
    rescued
  * main
    develop
    backup
  $ git branch -D $(git branch --merged | grep -v '\*'); git branch; git branch -d; git branch -D main
  Deleted branch backup (was 75e3994).
  Deleted branch develop (was 9c52faf).
  Deleted branch rescued (was 75e3994).
  * main
  fatal: branch name required
  error: Cannot delete branch 'main' checked out at '/tmp/case/site'
  [1]
  $ git tag new 1.1^{} && git tag -d 1.1 && git tag --list && git describe --tags
  Deleted tag '1.1' (was b73799a)
  1.0
  new
  new
  $ git config --global alias.co checkout && git config --global alias.br 'branch -v' && git co -b x && git br && git config --global -l | grep alias
  Switched to a new branch 'x'
    main 75e3994 login
  * x    75e3994 login
  alias.co=checkout
  alias.br=branch -v
  $ git config --global user.name "A B" && git config --global --get user.name && git config --global --unset-all alias.co && git co main
  A B
  git: 'co' is not a git command. See 'git --help'.
  
  The most similar commands are
  	commit
  	clone
  	log
  [1]
  $ git config --global core.autocrlf input; git config --global color.ui true; git config --global pull.rebase false; git config --show-scope --list; git config --get-regexp alias
  global	user.name=A B
  global	user.email=learner@example.com
  global	init.defaultbranch=main
  global	alias.br=branch -v
  global	core.autocrlf=input
  global	color.ui=true
  global	pull.rebase=false
  local	core.repositoryformatversion=0
  local	core.filemode=true
  local	core.bare=false
  local	core.logallrefupdates=true
  alias.br branch -v
  $ git config --global user.email; git config user.email ""; git config user.email; git config --global --add safe.directory '*'; git config --global --rename-section safe s; tail -2 ~/.gitconfig
  learner@example.com
  
  [s]
  	directory = *
  $ git config --global "user.name=Bob"; git config --global user.name"Bob"; git config --globl user.name 2>&1 | head -1; git config -global user.name; git -version 2>&1 | head -1; git version; git config --glo user.name
  error: invalid key: user.name=Bob
  error: unknown option `globl'
  error: did you mean `--global` (with two dashes)?
  unknown option: -version
  git version 2.39.5
  A B
  $ git branch twice; git branch -d twice twice; git branch --list twice
  error: could not delete references: multiple updates for ref 'refs/heads/twice' not allowed
  error: could not delete references: 
    twice
