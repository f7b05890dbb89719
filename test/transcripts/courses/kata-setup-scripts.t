Exercises that start from a setup script.

  $ mkdir utils kata; cat > utils/utils.sh <<'EOF'
  > #!/bin/bash
  > config-local-username() {
  >     git config --local user.name "trainer bot"
  >     git config --local user.email "bot@example.com"
  > }
  > clear-local-user () { git config --local --unset user.name; git config --local --unset user.email; }
  > pre-setup () {
  >     kata="$(basename $(pwd))"
  >     echo "[KATA] Executing pre-setup for $kata"
  >     rm -rf exercise/
  >     git init -b master exercise
  >     cd exercise || exit
  >     git config --local commit.gpgsign false
  >     git config core.autocrlf false
  >     config-local-username
  > }
  > EOF
  $ cd kata; cat > setup.sh <<'EOF'
  > source "$(dirname "${BASH_SOURCE[0]}")/../utils/utils.sh"
  > pre-setup
  > for i in {1..6}; do echo $i > $i.txt; git add $i.txt; git commit -m $i > /dev/null; done
  > clear-local-user
  > EOF
  $ source setup.sh
  [KATA] Executing pre-setup for kata
  Initialized empty Git repository in /tmp/case/kata/exercise/.git/
  $ git log --oneline --decorate --graph --all
  * a061939 (HEAD -> master) 6
  * 9be873a 5
  * ac28379 4
  * b3e8e24 3
  * cb0d7ab 2
  * 67d7a3c 1
  $ git reset --soft HEAD~1; git status
  On branch master
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   6.txt
  
  $ git reset --mixed HEAD~1; git status
  On branch master
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	5.txt
  	6.txt
  
  nothing added to commit but untracked files present (use "git add" to track)
  $ git reset --hard HEAD~1; ls
  HEAD is now at b3e8e24 3
  1.txt
  2.txt
  3.txt
  5.txt
  6.txt
  $ git revert HEAD~1
  [master a30c706] Revert "2"
   Date: Tue Nov 14 22:20:20 2023 +0000
   1 file changed, 1 deletion(-)
   delete mode 100644 2.txt
  $ git show
  commit a30c706117af4b4106dc2a0300d4dece0c628abd
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:20:20 2023 +0000
  
      Revert "2"
      
      This reverts commit cb0d7ab30897fcb4d0e2e1fdf959131ad9d72f2f.
  
  diff --git a/2.txt b/2.txt
  deleted file mode 100644
  index 0cfbf08..0000000
  --- a/2.txt
  +++ /dev/null
  @@ -1 +0,0 @@
  -2
  $ git config --list --show-origin
  file:/tmp/case-home/.gitconfig	user.name=Learner
  file:/tmp/case-home/.gitconfig	user.email=learner@example.com
  file:/tmp/case-home/.gitconfig	init.defaultbranch=main
  file:.git/config	core.repositoryformatversion=0
  file:.git/config	core.filemode=true
  file:.git/config	core.bare=false
  file:.git/config	core.logallrefupdates=true
  file:.git/config	core.autocrlf=false
  file:.git/config	commit.gpgsign=false
  $ git config --list --show-scope --local
  local	core.repositoryformatversion=0
  local	core.filemode=true
  local	core.bare=false
  local	core.logallrefupdates=true
  local	core.autocrlf=false
  local	commit.gpgsign=false
  $ git stash
  No local changes to save
  $ echo x >> 1.txt; git add 1.txt; echo y >> 1.txt; git stash save "my work"; git stash list
  Saved working directory and index state On master: my work
  stash@{0}: On master: my work
  $ git stash apply --index; git diff; git diff --staged
  On branch master
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   1.txt
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   1.txt
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	5.txt
  	6.txt
  
  diff --git a/1.txt b/1.txt
  index a460078..6fec414 100644
  --- a/1.txt
  +++ b/1.txt
  @@ -1,2 +1,3 @@
   1
   x
  +y
  diff --git a/1.txt b/1.txt
  index d00491f..a460078 100644
  --- a/1.txt
  +++ b/1.txt
  @@ -1 +1,2 @@
   1
  +x
  $ git reset --hard HEAD; git stash branch fixup
  HEAD is now at a30c706 Revert "2"
  Switched to a new branch 'fixup'
  On branch fixup
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   1.txt
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   1.txt
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	5.txt
  	6.txt
  
  Dropped refs/stash@{0} (c4e54a975a64d794ffaa1c380b0190dfa7195f02)
  $ git clean -n; git clean -n -d; git clean -f -d
  Would remove 5.txt
  Would remove 6.txt
  Would remove 5.txt
  Would remove 6.txt
  Removing 5.txt
  Removing 6.txt
  $ git commit --amend --reset-author --no-edit
  [fixup fd907d3] Revert "2"
   2 files changed, 1 insertion(+), 1 deletion(-)
   delete mode 100644 2.txt
  $ git log --format=fuller -1
  commit fd907d3e67d6047d9f0569d045b680d908d6cdec
  Author:     Learner <learner@example.com>
  AuthorDate: Tue Nov 14 22:29:20 2023 +0000
  Commit:     Learner <learner@example.com>
  CommitDate: Tue Nov 14 22:29:20 2023 +0000
  
      Revert "2"
      
      This reverts commit cb0d7ab30897fcb4d0e2e1fdf959131ad9d72f2f.
  $ git config --global alias.lol 'log --oneline --decorate --graph --all'; git lol
  * fd907d3 (HEAD -> fixup) Revert "2"
  | * a30c706 (master) Revert "2"
  |/  
  * b3e8e24 3
  * cb0d7ab 2
  * 67d7a3c 1
  $ git config --global --get-regexp alias
  alias.lol log --oneline --decorate --graph --all
  $ git config --global --unset alias.lol; git lol
  git: 'lol' is not a git command. See 'git --help'.
  
  The most similar command is
  	log
  [1]
  $ git rebase -i --root --exec 'test -f 1.txt'
  error: cannot rebase: You have unstaged changes.
  error: Please commit or stash them.
  [1]
