Staging twice, ignoring, and untracking.

  $ git init exercise; cd exercise; git log; git status; git diff; git branch
  Initialized empty Git repository in /tmp/case/exercise/.git/
  fatal: your current branch 'main' does not have any commits yet
  On branch main
  
  No commits yet
  
  nothing to commit (create/copy files and use "git add" to track)
  $ echo 1 > file.txt; git add file.txt; git diff --staged; git restore --staged file.txt
  diff --git a/file.txt b/file.txt
  new file mode 100644
  index 0000000..d00491f
  --- /dev/null
  +++ b/file.txt
  @@ -0,0 +1 @@
  +1
  fatal: could not resolve HEAD
  [128]
  $ git rm --cached file.txt; git add .; git commit -m 1
  rm 'file.txt'
  [main (root-commit) 9a07132] 1
   1 file changed, 1 insertion(+)
   create mode 100644 file.txt
  $ echo 2 > file.txt; git diff; git diff --staged; git add file.txt; echo 3 > file.txt; git status
  diff --git a/file.txt b/file.txt
  index d00491f..0cfbf08 100644
  --- a/file.txt
  +++ b/file.txt
  @@ -1 +1 @@
  -1
  +2
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   file.txt
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   file.txt
  
  $ git restore --staged file.txt; git add file.txt; git commit -m 3; git log -n 1 --stat
  [main a4d9431] 3
   1 file changed, 1 insertion(+), 1 deletion(-)
  commit a4d94318dff9f1fb31be6874eb64f6cbb8eedee6
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:17:20 2023 +0000
  
      3
  
   file.txt | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ echo 4 > file.txt; git restore file.txt; cat file.txt
  3
  $ touch foo.s; echo '*.s' > .gitignore; git status; git add .gitignore; git commit -m ignore
  On branch main
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	.gitignore
  
  nothing added to commit but untracked files present (use "git add" to track)
  [main 2b7682b] ignore
   1 file changed, 1 insertion(+)
   create mode 100644 .gitignore
  $ echo '*.txt' >> .gitignore; touch file2.txt file3.txt; echo x >> file.txt; git status
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   .gitignore
  	modified:   file.txt
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git rm --cached file.txt; git status; echo '!file3.txt' >> .gitignore; git status -s --ignored
  rm 'file.txt'
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	deleted:    file.txt
  
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   .gitignore
  
   M .gitignore
  D  file.txt
  ?? file3.txt
  !! file.txt
  !! file2.txt
  !! foo.s
  $ git check-ignore -v file2.txt file3.txt foo.s
  .gitignore:2:*.txt	file2.txt
  .gitignore:3:!file3.txt	file3.txt
  .gitignore:1:*.s	foo.s
  $ git ls-files -i -c --exclude-standard; git ls-files --others --ignored --exclude-standard
  file.txt
  file2.txt
  foo.s
  $ git config --global core.excludesfile ~/.gitignore_global; echo .DS_Store > ~/.gitignore_global; touch .DS_Store; git status -s
   M .gitignore
  D  file.txt
  ?? file3.txt
  $ git add --all --dry-run; git add -v .; git commit -v -m "stop tracking"
  add '.gitignore'
  add 'file3.txt'
  add '.gitignore'
  add 'file3.txt'
  [main db7cbbd] stop tracking
   3 files changed, 2 insertions(+), 1 deletion(-)
   delete mode 100644 file.txt
   create mode 100644 file3.txt
  $ git clean -ndX; git clean -xdf
  Would remove .DS_Store
  Would remove file.txt
  Would remove file2.txt
  Would remove foo.s
  Removing .DS_Store
  Removing file.txt
  Removing file2.txt
  Removing foo.s
  $ git update-index --chmod=+x file3.txt; git diff --cached; git commit -m exec; git ls-tree HEAD
  diff --git a/file3.txt b/file3.txt
  old mode 100644
  new mode 100755
  [main 68b52e0] exec
   1 file changed, 0 insertions(+), 0 deletions(-)
   mode change 100644 => 100755 file3.txt
  100644 blob 6cccbac4a7921044c1ad069e6a96e0aa714d0142	.gitignore
  100755 blob e69de29bb2d1d6434b8b29ae775ad8c2e48c5391	file3.txt
  $ git mv file3.txt File3.txt; git commit -m case; git log --follow --oneline --name-status File3.txt
  [main 6a125cd] case
   1 file changed, 0 insertions(+), 0 deletions(-)
   rename file3.txt => File3.txt (100%)
  6a125cd case
  R100	file3.txt	File3.txt
  68b52e0 exec
  M	file3.txt
  db7cbbd stop tracking
  A	file3.txt
  $ git add --refresh .; git status --ignore-submodules -s
   M File3.txt
  $ git commit --allow-empty-message --allow-empty -m ''; git log --oneline -2
  [main a45caca] 
  a45caca 
  6a125cd case
