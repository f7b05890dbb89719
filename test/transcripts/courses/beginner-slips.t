Commands typed slightly wrong.

  $ git config user.name "Me"; git config --global user.name; git config -l --global; git add .
  fatal: not in a git directory
  Learner
  user.name=Learner
  user.email=learner@example.com
  init.defaultbranch=main
  fatal: not a git repository (or any of the parent directories): .git
  [128]
  $ git init; git commit -m "x"; git push; git pull; git checkout main; git branch dev; git log; git show; git stash; git reset --hard; git merge dev; git tag v1
  Initialized empty Git repository in /tmp/case/.git/
  On branch main
  
  Initial commit
  
  nothing to commit (create/copy files and use "git add" to track)
  fatal: No configured push destination.
  Either specify the URL from the command-line or configure a remote repository using
  
      git remote add <name> <url>
  
  and then push using the remote name
  
      git push <name>
  
  There is no tracking information for the current branch.
  Please specify which branch you want to merge with.
  See git-pull(1) for details.
  
      git pull <remote> <branch>
  
  If you wish to set tracking information for this branch you can do so with:
  
      git branch --set-upstream-to=<remote>/<branch> main
  
  error: pathspec 'main' did not match any file(s) known to git
  fatal: not a valid object name: 'main'
  fatal: your current branch 'main' does not have any commits yet
  fatal: your current branch 'main' does not have any commits yet
  You do not have the initial commit yet
  merge: dev - not something we can merge
  fatal: Failed to resolve 'HEAD' as a valid ref.
  [128]
  $ touch README.md; git add readme.md; git add; git add.; git Add .; git commit-m "x"; git comit
  fatal: pathspec 'readme.md' did not match any files
  Nothing specified, nothing added.
  hint: Maybe you wanted to say 'git add .'?
  hint: Turn this message off by running
  hint: "git config advice.addEmptyPathspec false"
  git: 'add.' is not a git command. See 'git --help'.
  
  The most similar command is
  	add
  git: 'Add' is not a git command. See 'git --help'.
  
  The most similar command is
  	add
  git: 'commit-m' is not a git command. See 'git --help'.
  
  The most similar command is
  	commit-tree
  git: 'comit' is not a git command. See 'git --help'.
  
  The most similar command is
  	commit
  [1]
  $ git add *; git commit -m"first" ; git commit -am; git commit -amend; git status -z | cat -v
  [main (root-commit) 7e57c59] first
   1 file changed, 0 insertions(+), 0 deletions(-)
   create mode 100644 README.md
  error: switch `m' requires a value
  error: did you mean `--amend` (with two dashes)?
  $ git branch -M main; git remote add origin ../none.git 2>&1; git remote add origin x; git push -u origin main
  error: remote origin already exists.
  fatal: '../none.git' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  [128]
  $ git checkout -b "my branch"; git checkout dev; git switch dev; git branch -d main; git switch HEAD~0; git checkout -b main
  fatal: 'my branch' is not a valid branch name
  error: pathspec 'dev' did not match any file(s) known to git
  fatal: invalid reference: dev
  error: Cannot delete branch 'main' checked out at '/tmp/case'
  fatal: a branch is expected, got commit 'HEAD~0'
  hint: If you want to detach HEAD at the commit, try again with the --detach option.
  fatal: a branch named 'main' already exists
  [128]
  $ git merge; git rebase; git merge origin/main; git merge origin main; git rebase origin/main; git cherry-pick abc123; git revert 1234567
  fatal: No remote for the current branch.
  There is no tracking information for the current branch.
  Please specify which branch you want to rebase against.
  See git-rebase(1) for details.
  
      git rebase '<branch>'
  
  If you wish to set tracking information for this branch you can do so with:
  
      git branch --set-upstream-to=<remote>/<branch> main
  
  merge: origin/main - not something we can merge
  merge: origin - not something we can merge
  fatal: invalid upstream 'origin/main'
  fatal: bad revision 'abc123'
  fatal: bad revision '1234567'
  [128]
  $ git log -oneline; git log --online; git log --graph --pretty=oneline --abbrev-commit; git log README; git log -- README; git diff HEAD^
  fatal: unrecognized argument: -oneline
  fatal: unrecognized argument: --online
  * 7e57c59 first
  fatal: ambiguous argument 'README': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  fatal: ambiguous argument 'HEAD^': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git reset --hard HEAD~1; git reset --hard README.md; git restore; git restore nope; git rm nope; git mv README.md docs/; git show HEAD:nope
  fatal: ambiguous argument 'HEAD~1': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  fatal: Cannot do hard reset with paths.
  fatal: you must specify path(s) to restore
  error: pathspec 'nope' did not match any file(s) known to git
  fatal: pathspec 'nope' did not match any files
  fatal: destination directory does not exist, source=README.md, destination=docs/
  fatal: path 'nope' does not exist in 'HEAD'
  [128]
  $ git tag -a v1; git tag v1.0 -m; git tag -d v9; git describe; git stash pop; git stash apply stash@{0}; git clean; git blame nope
  fatal: no tag message?
  error: switch `m' requires a value
  error: tag 'v9' not found.
  fatal: No names found, cannot describe anything.
  No stash entries found.
  error: stash@{0} is not a valid reference
  fatal: clean.requireForce defaults to true and neither -i, -n, nor -f given; refusing to clean
  fatal: no such path 'nope' in HEAD
  [128]
  $ git undo; git unstage README.md; git uncommit; git delete x; git create branch x; git rename a b; git ignore x; git -v; git -version 2>&1 | head -1
  git: 'undo' is not a git command. See 'git --help'.
  
  The most similar command is
  	bundle
  git: 'unstage' is not a git command. See 'git --help'.
  
  The most similar command is
  	instaweb
  git: 'uncommit' is not a git command. See 'git --help'.
  git: 'delete' is not a git command. See 'git --help'.
  git: 'create' is not a git command. See 'git --help'.
  
  The most similar command is
  	reset
  git: 'rename' is not a git command. See 'git --help'.
  
  The most similar command is
  	rebase
  git: 'ignore' is not a git command. See 'git --help'.
  
  The most similar command is
  	diagnose
  git version 2.39.5
  unknown option: -version
  $ git branch -D nope; git branch -m nope x; git branch -u origin/main; git branch --set-upstream origin/main; git fetch nope; git remote remove nope
  error: branch 'nope' not found.
  fatal: No branch named 'nope'.
  fatal: the requested upstream branch 'origin/main' does not exist
  hint: 
  hint: If you are planning on basing your work on an upstream
  hint: branch that already exists at the remote, you may need to
  hint: run "git fetch" to retrieve it.
  hint: 
  hint: If you are planning to push out a new local branch that
  hint: will track its remote counterpart, you may want to use
  hint: "git push -u" to set the upstream config as you push.
  hint: Disable this message with "git config advice.setUpstreamFailure false"
  fatal: the '--set-upstream' option is no longer supported. Please use '--track' or '--set-upstream-to' instead.
  fatal: 'nope' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  error: No such remote: 'nope'
  [2]
  $ git commit --amend -m "better" --no-edit --author=me; git checkout -- ; git checkout HEAD; git switch -c; git rebase --continue; git merge --abort
  fatal: --author 'me' is not 'Name <email>' and matches no existing author
  error: switch `c' requires a value
  fatal: No rebase in progress?
  fatal: There is no merge to abort (MERGE_HEAD missing).
  [128]
  $ cd .git; git status; git log --oneline; cd ..; rm -rf .git; git status
  fatal: this operation must be run in a work tree
  7e57c59 first
  fatal: not a git repository (or any of the parent directories): .git
  [128]
