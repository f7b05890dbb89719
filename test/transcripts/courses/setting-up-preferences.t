The settings that people copy from guides.

  $ git config --global color.ui auto; git config --global pull.rebase true; git config --global fetch.prune true; git config --global diff.colorMoved zebra
  $ git config --global alias.last 'log -1 HEAD'; git config --global alias.unstage 'reset HEAD --'; git config --global alias.st 'status -sb'
  $ git config --global alias.lg "log --color --graph --pretty=format:'%Cred%h%Creset -%C(yellow)%d%Creset %s %Cgreen(%cs) %C(bold blue)<%an>%Creset' --abbrev-commit"
  $ git config --global alias.acm '!f() { git add -A && git commit -m "$1"; }; f'; git config --global alias.aliases "!git config --get-regexp '^alias\.' | cut -d. -f2-"
  $ git config --global credential.helper 'cache --timeout=3600'; git config --global core.pager ''; git config --global commit.verbose true; git config --global branch.sort -committerdate; git config --global tag.sort version:refname
  $ cat ~/.gitconfig
  [user]
  	name = Learner
  	email = learner@example.com
  [init]
  	defaultBranch = main
  [color]
  	ui = auto
  [pull]
  	rebase = true
  [fetch]
  	prune = true
  [diff]
  	colorMoved = zebra
  [alias]
  	last = log -1 HEAD
  	unstage = reset HEAD --
  	st = status -sb
  	lg = log --color --graph --pretty=format:'%Cred%h%Creset -%C(yellow)%d%Creset %s %Cgreen(%cs) %C(bold blue)<%an>%Creset' --abbrev-commit
  	acm = "!f() { git add -A && git commit -m \"$1\"; }; f"
  	aliases = !git config --get-regexp '^alias\\.' | cut -d. -f2-
  [credential]
  	helper = cache --timeout=3600
  [core]
  	pager = 
  [commit]
  	verbose = true
  [branch]
  	sort = -committerdate
  [tag]
  	sort = version:refname
  $ git aliases
  last log -1 HEAD
  unstage reset HEAD --
  st status -sb
  lg log --color --graph --pretty=format:'%Cred%h%Creset -%C(yellow)%d%Creset %s %Cgreen(%cs) %C(bold blue)<%an>%Creset' --abbrev-commit
  acm !f() { git add -A && git commit -m "$1"; }; f
  aliases !git config --get-regexp '^alias\.' | cut -d. -f2-
  $ mkdir -p ~/work; printf '[user]\n  email = me@work.example\n' > ~/.gitconfig-work; git config --global includeIf."gitdir:/tmp/case/job/".path ~/.gitconfig-work
  $ git init job; cd job; git config user.email; git config --show-origin --get-all user.email
  Initialized empty Git repository in /tmp/case/job/.git/
  me@work.example
  file:/tmp/case-home/.gitconfig	learner@example.com
  file:/tmp/case-home/.gitconfig-work	me@work.example
  $ echo a > a; git acm "first one"
  [main (root-commit) b7c88dd] first one
   1 file changed, 1 insertion(+)
   create mode 100644 a
  $ git last
  commit b7c88ddf58480b76e181eb03dd24a666d9917d2b
  Author: Learner <me@work.example>
  Date:   Tue Nov 14 22:22:20 2023 +0000
  
      first one
  $ git lg
  * \x1b[31mb7c88dd\x1b[m -\x1b[33m (HEAD -> main)\x1b[m first one \x1b[32m(2023-11-14) \x1b[1;34m<Learner>\x1b[m (esc) (no-eol)
  $ echo b >> a; git add a; git unstage a; git st
  Unstaged changes after reset:
  M	a
  ## main
   M a
  $ GIT_EDITOR=cat git commit -a
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch main
  # Changes to be committed:
  #	modified:   a
  #
  # ------------------------ >8 ------------------------
  # Do not modify or remove the line above.
  # Everything below it will be ignored.
  diff --git a/a b/a
  index 7898192..422c2b7 100644
  --- a/a
  +++ b/a
  @@ -1 +1,2 @@
   a
  +b
  Aborting commit due to empty commit message.
  [1]
  $ git tag v1.10; git tag v1.9; git tag v1.2; git tag
  v1.2
  v1.9
  v1.10
  $ git config --global core.autocrlf true; echo w > w.txt; git add w.txt
  warning: in the working copy of 'w.txt', LF will be replaced by CRLF the next time Git touches it
  $ git config --global --replace-all core.autocrlf false; git config --global --remove-section alias; git st
  git: 'st' is not a git command. See 'git --help'.
  
  The most similar commands are
  	status
  	reset
  	stage
  	stash
  [1]
  $ git -c color.ui=always status -s; git --no-pager diff --cached --color
   \x1b[31mM\x1b[m a (esc)
  \x1b[32mA\x1b[m  w.txt (esc)
  \x1b[1mdiff --git a/w.txt b/w.txt\x1b[m (esc)
  \x1b[1mnew file mode 100644\x1b[m (esc)
  \x1b[1mindex 0000000..e556b83\x1b[m (esc)
  \x1b[1m--- /dev/null\x1b[m (esc)
  \x1b[1m+++ b/w.txt\x1b[m (esc)
  \x1b[36m@@ -0,0 +1 @@\x1b[m (esc)
  \x1b[32m+\x1b[m\x1b[32mw\x1b[m (esc)
  $ git config user.name Two Words; git config user.name; git config --unset-all user.name; git config --bool core.bare
  Two
  false
  $ git config --global --unset user.name; git config --global --unset user.email; git config --global user.useConfigOnly true; git commit -m w
  Author identity unknown
  
  *** Please tell me who you are.
  
  Run
  
    git config --global user.email "you@example.com"
    git config --global user.name "Your Name"
  
  to set your account's default identity.
  Omit --global to set the identity only in this repository.
  
  fatal: no name was given and auto-detection is disabled
  [128]
