A first afternoon with git.

  $ git config --global user.name "Alfredo Linguini"; git config --global user.email "a@example.com"; git config --global core.editor "true"; git config --global --edit; git config --list
  user.name=Alfredo Linguini
  user.email=a@example.com
  init.defaultbranch=main
  core.editor=true
  $ git --version
  git version 2.39.5
  $ mkdir recipes; cd recipes; git status
  fatal: not a git repository (or any of the parent directories): .git
  [128]
  $ git init; ls -a; git checkout -b main; git status
  Initialized empty Git repository in /tmp/case/recipes/.git/
  .
  ..
  .git
  Switched to a new branch 'main'
  On branch main
  
  No commits yet
  
  nothing to commit (create/copy files and use "git add" to track)
  $ mkdir desserts; cd desserts; git init; cd ..; git add .; rm -rf desserts/.git
  Initialized empty Git repository in /tmp/case/recipes/desserts/.git/
  error: 'desserts/' does not have a commit checked out
  fatal: adding files failed
  $ printf '# Guacamole\n## Ingredients\n' > guacamole.md; git commit -m "Template"; git log
  On branch main
  
  Initial commit
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	guacamole.md
  
  nothing added to commit but untracked files present (use "git add" to track)
  fatal: your current branch 'main' does not have any commits yet
  [128]
  $ git add guacamole.md; git commit -m "Create a template"
  [main (root-commit) 01865e4] Create a template
   1 file changed, 2 insertions(+)
   create mode 100644 guacamole.md
  $ printf '* avocado\n* lemon\n' >> guacamole.md; git diff; git commit -m "Ingredients"
  diff --git a/guacamole.md b/guacamole.md
  index bcca766..ee62b47 100644
  --- a/guacamole.md
  +++ b/guacamole.md
  @@ -1,2 +1,4 @@
   # Guacamole
   ## Ingredients
  +* avocado
  +* lemon
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   guacamole.md
  
  no changes added to commit (use "git add" and/or "git commit -a")
  [1]
  $ git commit -am "Ingredients"; sed -i s/lemon/lime/ guacamole.md; git diff --color-words; git diff --word-diff
  [main 7b0b418] Ingredients
   1 file changed, 2 insertions(+)
  \x1b[1mdiff --git a/guacamole.md b/guacamole.md\x1b[m (esc)
  \x1b[1mindex ee62b47..d7e8468 100644\x1b[m (esc)
  \x1b[1m--- a/guacamole.md\x1b[m (esc)
  \x1b[1m+++ b/guacamole.md\x1b[m (esc)
  \x1b[36m@@ -1,4 +1,4 @@\x1b[m (esc)
  # Guacamole\x1b[m (esc)
  ## Ingredients\x1b[m (esc)
  * avocado\x1b[m (esc)
  * \x1b[31mlemon\x1b[m\x1b[32mlime\x1b[m (esc)
  diff --git a/guacamole.md b/guacamole.md
  index ee62b47..d7e8468 100644
  --- a/guacamole.md
  +++ b/guacamole.md
  @@ -1,4 +1,4 @@
  # Guacamole
  ## Ingredients
  * avocado
  * [-lemon-]{+lime+}
  $ git diff HEAD~1 guacamole.md; git show HEAD~1 guacamole.md; git diff HEAD~3 guacamole.md
  diff --git a/guacamole.md b/guacamole.md
  index bcca766..d7e8468 100644
  --- a/guacamole.md
  +++ b/guacamole.md
  @@ -1,2 +1,4 @@
   # Guacamole
   ## Ingredients
  +* avocado
  +* lime
  commit 01865e490a289bc5d85e63a32e0850d5d896e04a
  Author: Alfredo Linguini <a@example.com>
  Date:   Tue Nov 14 22:19:20 2023 +0000
  
      Create a template
  
  diff --git a/guacamole.md b/guacamole.md
  new file mode 100644
  index 0000000..bcca766
  --- /dev/null
  +++ b/guacamole.md
  @@ -0,0 +1,2 @@
  +# Guacamole
  +## Ingredients
  fatal: ambiguous argument 'HEAD~3': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git restore -s HEAD~1 guacamole.md; git status; git restore guacamole.md
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   guacamole.md
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git checkout HEAD~1; git status; git checkout main
  Note: switching to 'HEAD~1'.
  
  You are in 'detached HEAD' state. You can look around, make experimental
  changes and commit them, and you can discard any commits you make in this
  state without impacting any branches by switching back to a branch.
  
  If you want to create a new branch to retain commits you create, you may
  do so (now or later) by using -c with the switch command. Example:
  
    git switch -c <new-branch-name>
  
  Or undo this operation with:
  
    git switch -
  
  Turn off this advice by setting config variable advice.detachedHead to false
  
  HEAD is now at 01865e4 Create a template
  HEAD detached at 01865e4
  nothing to commit, working tree clean
  Previous HEAD position was 01865e4 Create a template
  Switched to branch 'main'
  $ mkdir pictures; touch a.png b.png pictures/cake.jpg; printf '*.png\npictures/\n' > .gitignore; git add a.png
  The following paths are ignored by one of your .gitignore files:
  a.png
  hint: Use -f if you really want to add them.
  hint: Turn this message off by running
  hint: "git config advice.addIgnoredFile false"
  [1]
  $ git status --ignored; git add -f a.png; git status -s
  On branch main
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	.gitignore
  
  Ignored files:
    (use "git add -f <file>..." to include in what will be committed)
  	a.png
  	b.png
  	pictures/
  
  nothing added to commit but untracked files present (use "git add" to track)
  A  a.png
  ?? .gitignore
  $ git remote add origin ../recipes.git; git remote -v; git push origin main
  origin	../recipes.git (fetch)
  origin	../recipes.git (push)
  fatal: '../recipes.git' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  [128]
  $ git init --bare ../recipes.git; git push origin master; git push origin main
  Initialized empty Git repository in /tmp/case/recipes.git/
  error: src refspec master does not match any
  error: failed to push some refs to '../recipes.git'
  To ../recipes.git
   * [new branch]      main -> main
  $ git log --patch guacamole.md; git log --patch HEAD~1 *.md
  commit 7b0b418e7aaeca5d85b5377246a1055c72762909
  Author: Alfredo Linguini <a@example.com>
  Date:   Tue Nov 14 22:21:20 2023 +0000
  
      Ingredients
  
  diff --git a/guacamole.md b/guacamole.md
  index bcca766..ee62b47 100644
  --- a/guacamole.md
  +++ b/guacamole.md
  @@ -1,2 +1,4 @@
   # Guacamole
   ## Ingredients
  +* avocado
  +* lemon
  
  commit 01865e490a289bc5d85e63a32e0850d5d896e04a
  Author: Alfredo Linguini <a@example.com>
  Date:   Tue Nov 14 22:19:20 2023 +0000
  
      Create a template
  
  diff --git a/guacamole.md b/guacamole.md
  new file mode 100644
  index 0000000..bcca766
  --- /dev/null
  +++ b/guacamole.md
  @@ -0,0 +1,2 @@
  +# Guacamole
  +## Ingredients
  commit 01865e490a289bc5d85e63a32e0850d5d896e04a
  Author: Alfredo Linguini <a@example.com>
  Date:   Tue Nov 14 22:19:20 2023 +0000
  
      Create a template
  
  diff --git a/guacamole.md b/guacamole.md
  new file mode 100644
  index 0000000..bcca766
  --- /dev/null
  +++ b/guacamole.md
  @@ -0,0 +1,2 @@
  +# Guacamole
  +## Ingredients
  $ git commit -m Fix a typo
  error: pathspec 'a' did not match any file(s) known to git
  error: pathspec 'typo' did not match any file(s) known to git
  [1]
  $ git status -v
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   a.png
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	.gitignore
  
  diff --git a/a.png b/a.png
  new file mode 100644
  index 0000000..e69de29
  $ git show | git patch-id
  dc0f5dc35d91ee9bab80e91d42d61d9442612ed8 7b0b418e7aaeca5d85b5377246a1055c72762909
