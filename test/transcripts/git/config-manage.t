Keys, types and value patterns.

  $ git init -q r && cd r
  $ git config --unset a.b; git config --get ab; git config a.1b c; git config a. c; git config set a.b c; git config list
  error: key does not contain a section: ab
  error: invalid key: a.1b
  error: key does not contain variable name: a.
  error: key does not contain a section: set
  error: key does not contain a section: list
  [1]
  $ git config --remove-section nope; git config --rename-section core 'a b'; git config --type=foo a.b; git config --type=bool user.name; git config --int user.name
  fatal: no such section: nope
  error: invalid section name: a b
  fatal: unrecognized --type argument, foo
  fatal: bad boolean config value 'Learner' for 'user.name'
  fatal: bad numeric config value 'Learner' for 'user.name' in file /tmp/case-home/.gitconfig: invalid unit
  [128]
  $ git config --bool a.b foo; git config --int a.b foo; git config --bool a.b yes; git config --int a.c 1k; git config --path a.d '~/x'; git config --path a.d; git config --default q a.z
  fatal: bad boolean config value 'foo' for 'a.b'
  fatal: bad numeric config value 'foo' for 'a.b': invalid unit
  /tmp/case-home/x
  q
  $ git config --get-regexp '('; git config --get a.b '('
  error: invalid key pattern: (
  error: invalid pattern: (
  [6]
  $ git config user.name = Bob; git config user.name=Bob; git config user.name Bob Smith; git config user.name; git config user.name --global
  error: invalid key: user.name=Bob
  Bob
  warning: user.name has multiple values
  error: cannot overwrite multiple values with a single value
         Use a regexp, --add or --replace-all to change user.name.
  [5]
  $ git config --replace-all user.name 'Bob Smith'; git config --list --show-origin; git config -f nope --list; git config -f nope a.b c; git config -f nope --show-origin --show-scope -l
  file:/tmp/case-home/.gitconfig	user.name=Learner
  file:/tmp/case-home/.gitconfig	user.email=learner@example.com
  file:/tmp/case-home/.gitconfig	init.defaultbranch=main
  file:.git/config	core.repositoryformatversion=0
  file:.git/config	core.filemode=true
  file:.git/config	core.bare=false
  file:.git/config	core.logallrefupdates=true
  file:.git/config	a.b=true
  file:.git/config	a.c=1024
  file:.git/config	a.d=~/x
  file:.git/config	user.name=Bob Smith
  fatal: unable to read config file 'nope': No such file or directory
  command	file:nope	a.b=c
  $ git config --add m.v 1; git config --add m.v 2; git config m.v 3 1; git config --replace-all m.v 4 '!3'; git config --get-all m.v; git config --fixed-value --unset m.v 4; git config --unset-all m.v 9
  3
  4
  [5]
  $ git -c q.w -c Q.E=1 config --show-origin --show-scope --get-regexp '^Q'; git config --name-only --get-regexp '^a'; git config --rename-section m n.sub; cat .git/config
  command	command line:	q.w
  command	command line:	q.e 1
  a.b
  a.c
  a.d
  [core]
  	repositoryformatversion = 0
  	filemode = true
  	bare = false
  	logallrefupdates = true
  [a]
  	b = true
  	c = 1024
  	d = ~/x
  [user]
  	name = Bob Smith
  [n "sub"]
  	v = 3
  $ git config alias.lg "log --graph --pretty=format:'%C(red)%h%Creset # \"%s\"'"; tail -1 .git/config; git config alias.lg
  	lg = "log --graph --pretty=format:'%C(red)%h%Creset # \"%s\"'"
  log --graph --pretty=format:'%C(red)%h%Creset # "%s"'
  $ GIT_EDITOR=echo git config -e; GIT_EDITOR=echo git config --global --edit; git var GIT_AUTHOR_IDENT; git var GIT_DEFAULT_BRANCH
  /tmp/case/r/.git/config
  /tmp/case-home/.gitconfig
  Bob Smith <learner@example.com> 1700000600 +0000
  main

Includes.

  $ printf '[i]\nx=1\n' > .git/inc; git config include.path inc; git config --show-origin --show-scope i.x; git config --local i.x; git config --local --includes i.x
  local	file:.git/inc	1
  1
  $ printf '[user]\nemail = me@work.example\n' > ~/.work; git config --global includeIf.gitdir:/tmp/case/work/.path '~/.work'; git init -q ../work/app; git -C ../work/app config --show-origin user.email; git config user.email
  file:/tmp/case-home/.work	me@work.example
  learner@example.com
  $ git config 'includeIf.onbranch:ma*.path' ~/.work; git config user.email
  me@work.example
  $ git config include.path config; git config i.x
  fatal: exceeded maximum include depth (10) while including
  	.git/config
  from
  	.git/config
  This might be due to circular includes.
  [128]
  $ cd .. && git config --local -l; git config --unset a.b; echo '[oops' >> work/app/.git/config; git -C work/app status
  fatal: --local can only be used inside a git repository
  fatal: not in a git directory
  fatal: bad config line 6 in file .git/config
  [128]

Global options and aliases.

  $ git -C nope status; git -c foo=1 config -l; git --foo
  fatal: cannot change to 'nope': No such file or directory
  error: key does not contain a section: foo
  fatal: unable to parse command-line config
  unknown option: --foo
  usage: git [-v | --version] [-h | --help] [-C <path>] [-c <name>=<value>]
             [--exec-path[=<path>]] [--html-path] [--man-path] [--info-path]
             [-p | --paginate | -P | --no-pager] [--no-replace-objects] [--bare]
             [--git-dir=<path>] [--work-tree=<path>] [--namespace=<name>]
             [--super-prefix=<path>] [--config-env=<name>=<envvar>]
             <command> [<args>]
  [129]
  $ git init -q s; git -c alias.a=b -c alias.b=a a; git -c alias.x='"a' x; git -c alias.x='-C s status' x; git -c alias.x=status help x; git -c alias.x='!nope' x
  fatal: alias loop detected: expansion of 'a' does not terminate:
    a <==
    b ==>
  fatal: bad alias.x string: unclosed quote
  fatal: alias 'x' changes environment variables.
  You can use '!git' in the alias to do this
  'x' is aliased to 'status'
  error: cannot run nope: No such file or directory
  fatal: while expanding alias 'x': 'nope': No such file or directory
  [128]
  $ mkdir s/d; cd s/d; git -c alias.x='!f() { echo "$GIT_PREFIX" $PWD "$2" "$1"; exit 3; }; f' x 'a b' c
  d/ /tmp/case/s c a b
  [3]
  $ cd ../..; git --git-dir=s/.git --work-tree=s --no-pager status -sb; git -c help.autocorrect=immediate -C s stauts -sb; git -c help.autocorrect=never stauts
  ## No commits yet on main
  WARNING: You called a Git command named 'stauts', which does not exist.
  Continuing under the assumption that you meant 'status'.
  ## No commits yet on main
  git: 'stauts' is not a git command. See 'git --help'.
  [1]
  $ for w in a st co ci br sta che re rem lo git pu int unstage undo save checkin update delete ls list remove new create; do echo $w: $(git $w 2>&1 | tail -n+4); done
  a: add am
  st: status reset stage stash
  co: commit clone log
  ci: am commit config diff fsck gc init mv rm
  br: branch var
  sta: status stage stash
  che: cherry
  re: rebase reset restore grep rm
  rem: grep remote rm
  lo: log clone
  git: init
  pu: pull push prune
  int: init
  unstage: instaweb
  undo: bundle
  save: stage
  checkin: check-ignore checkout
  update: update-ref
  delete:
  ls: log
  list: bisect rev-list
  remove: remote
  new: notes
  create: reset
  $ git init -b x s; git init -b 'a b' c; touch f; git init f; git init --bare --shared h; cat h/config; git init --separate-git-dir=sg t; cat t/.git; ls s/.git
  warning: re-init: ignored --initial-branch=x
  Reinitialized existing Git repository in /tmp/case/s/.git/
  fatal: invalid initial branch name: 'a b'
  fatal: cannot mkdir f: File exists
  Initialized empty shared Git repository in /tmp/case/h/
  [core]
  	repositoryformatversion = 0
  	filemode = true
  	bare = true
  	sharedrepository = 1
  [receive]
  	denyNonFastforwards = true
  Initialized empty Git repository in /tmp/case/sg/
  gitdir: /tmp/case/sg
  HEAD
  branches
  config
  description
  hooks
  info
  objects
  refs
