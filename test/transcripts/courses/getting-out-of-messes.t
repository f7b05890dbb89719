The usual accidents and the usual ways out.

  $ git init -q --bare origin.git; git clone origin.git work; cd work
  Cloning into 'work'...
  warning: You appear to have cloned an empty repository.
  done.
  $ for i in a b c; do echo $i > $i.txt; git add .; git commit -qm "add $i"; done; git push -u origin HEAD
  To /tmp/case/origin.git
   * [new branch]      HEAD -> main
  branch 'main' set up to track 'origin/main'.
  $ echo d > d.txt; git add .; git commit -m "add d"
  [main a31e25c] add d
   1 file changed, 1 insertion(+)
   create mode 100644 d.txt
  $ git branch feature; git reset HEAD~ --hard; git checkout feature
  HEAD is now at 3605909 add c
  Switched to branch 'feature'
  $ git reset HEAD~ --soft; git stash; git checkout main; git stash pop
  Saved working directory and index state WIP on feature: 3605909 add c
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  On branch main
  Your branch is up to date with 'origin/main'.
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   d.txt
  
  Dropped refs/stash@{0} (ff647f99ade71be702c0c5130b37a6cf02e18610)
  $ git commit -c ORIG_HEAD
  [main f3f5ccd] add c
   Date: Tue Nov 14 22:14:20 2023 +0000
   1 file changed, 1 insertion(+)
   create mode 100644 d.txt
  $ git reflog; git reset HEAD@{2}
  f3f5ccd HEAD@{0}: commit: add c
  3605909 HEAD@{1}: checkout: moving from feature to main
  3605909 HEAD@{2}: reset: moving to HEAD
  3605909 HEAD@{3}: reset: moving to HEAD~
  a31e25c HEAD@{4}: checkout: moving from main to feature
  3605909 HEAD@{5}: reset: moving to HEAD~
  a31e25c HEAD@{6}: commit: add d
  3605909 HEAD@{7}: commit: add c
  797dd62 HEAD@{8}: commit: add b
  149640e HEAD@{9}: commit (initial): add a
  $ git fetch origin; git checkout main; git reset --hard origin/main; git clean -d --force
  Already on 'main'
  Your branch is up to date with 'origin/main'.
  HEAD is now at 3605909 add c
  Removing d.txt
  $ git checkout HEAD~2 -- b.txt
  error: pathspec 'b.txt' did not match any file(s) known to git
  [1]
  $ git push origin feature:renamed; git push origin :renamed
  To /tmp/case/origin.git
   * [new branch]      feature -> renamed
  To /tmp/case/origin.git
   - [deleted]         renamed
  $ git branch -m feature better; git push origin -u better
  To /tmp/case/origin.git
   * [new branch]      better -> better
  branch 'better' set up to track 'origin/better'.
  $ git push -d origin better; git fetch --all --prune; git branch -vv
  To /tmp/case/origin.git
   - [deleted]         better
    better 3605909 [origin/better: gone] add c
  * main   3605909 [origin/main] add c
  $ git branch --unset-upstream better
  $ git update-index --assume-unchanged a.txt; echo z >> a.txt; git status -s; git ls-files -v
  h a.txt
  H b.txt
  H c.txt
  $ git update-index --no-assume-unchanged a.txt; git rm -r --cached .; git add .; git status
  rm 'a.txt'
  rm 'b.txt'
  rm 'c.txt'
  On branch main
  Your branch is up to date with 'origin/main'.
  
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   a.txt
  
  $ git commit --amend --author="Ann <ann@example.com>" --date="2020-01-01 12:00" -m "new words"
  [main 15b9bca] new words
   Author: Ann <ann@example.com>
   Date: Wed Jan 1 12:00:00 2020 +0000
   2 files changed, 2 insertions(+)
   create mode 100644 c.txt
  $ git push; git push --force-with-lease
  To /tmp/case/origin.git
   ! [rejected]        main -> main (non-fast-forward)
  error: failed to push some refs to '/tmp/case/origin.git'
  hint: Updates were rejected because the tip of your current branch is behind
  hint: its remote counterpart. Integrate the remote changes (e.g.
  hint: 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  To /tmp/case/origin.git
   + 3605909...15b9bca main -> main (forced update)
  $ git diff-tree --no-commit-id --name-only -r HEAD; git show --pretty="" --name-only HEAD
  a.txt
  c.txt
  a.txt
  c.txt
  $ git rev-parse --abbrev-ref HEAD; git branch --show-current; git config --get remote.origin.url
  main
  main
  /tmp/case/origin.git
  $ git for-each-ref --sort=-committerdate refs/heads/ --format='%(HEAD) %(refname:short) - %(contents:subject) - %(authorname)'
  * main - new words - Ann
    better - add c - Learner
  $ git branch --merged | grep -v '\*' | xargs -n 1 git branch -d
  fatal: branch name required
  [123]
  $ git rm b.txt; git commit -m "drop b"; git checkout $(git rev-list -n 1 HEAD -- b.txt)^ -- b.txt
  rm 'b.txt'
  [main 0c1c725] drop b
   1 file changed, 1 deletion(-)
   delete mode 100644 b.txt
  $ git log --diff-filter=D --summary
  commit 0c1c725c17964849fb57a6b4eddd9820601864d0
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:34:20 2023 +0000
  
      drop b
  
   delete mode 100644 b.txt
  $ git checkout --orphan pages; git rm -rf .; git status
  A	b.txt
  Switched to a new branch 'pages'
  rm 'a.txt'
  rm 'b.txt'
  rm 'c.txt'
  On branch pages
  
  No commits yet
  
  nothing to commit (create/copy files and use "git add" to track)
  $ git checkout main; git update-ref -d HEAD; git status -s
  Switched to branch 'main'
  Your branch is ahead of 'origin/main' by 1 commit.
    (use "git push" to publish your local commits)
  A  a.txt
  A  c.txt
  $ cd ..; git clone --depth 1 file:///tmp/case/origin.git shallow; cd shallow; git log --oneline
  Cloning into 'shallow'...
  15b9bca new words
  $ git fetch --unshallow; git log --oneline
  15b9bca new words
  797dd62 add b
  149640e add a
