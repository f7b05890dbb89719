Choosing sides and bringing a conflict back.

  $ git init -q repo && cd repo
  $ for f in both gone kept; do printf '1\n2\n3\n' > $f; done; git add . && git commit -qm base
  $ git switch -qc topic && sed -i s/2/topic/ both kept && git rm -q gone && echo t > new && git add . && git commit -qm topic
  $ git switch -q main && sed -i s/2/main/ both gone && git rm -q kept && echo m > new && git add . && git commit -qm main
  $ git merge topic
  Auto-merging both
  CONFLICT (content): Merge conflict in both
  CONFLICT (modify/delete): gone deleted in topic and modified in HEAD.  Version HEAD of gone left in tree.
  CONFLICT (modify/delete): kept deleted in HEAD and modified in topic.  Version topic of kept left in tree.
  Auto-merging new
  CONFLICT (add/add): Merge conflict in new
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git status
  On branch main
  You have unmerged paths.
    (fix conflicts and run "git commit")
    (use "git merge --abort" to abort the merge)
  
  Unmerged paths:
    (use "git add/rm <file>..." as appropriate to mark resolution)
  	both modified:   both
  	deleted by them: gone
  	deleted by us:   kept
  	both added:      new
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git status -s
  UU both
  UD gone
  DU kept
  AA new
  $ git commit -m early
  U	both
  U	gone
  U	kept
  U	new
  error: Committing is not possible because you have unmerged files.
  hint: Fix them up in the work tree, and then use 'git add/rm <file>'
  hint: as appropriate to mark resolution and make a commit.
  fatal: Exiting because of an unresolved conflict.
  [128]
  $ git commit --amend
  fatal: You are in the middle of a merge -- cannot amend.
  [128]
  $ git commit -m early both
  fatal: cannot do a partial commit during a merge.
  [128]
  $ git commit --dry-run --short
  UU both
  UD gone
  DU kept
  AA new
  [1]
  $ git write-tree
  both: unmerged (01e79c32a8c99c557f0757da7cb6d65b3414466d)
  both: unmerged (3e99f1cd4053a970965394ec868f74d9dc0ab6e8)
  both: unmerged (6700d64c6c8d5a539dbde9dab37def121453f9fc)
  gone: unmerged (01e79c32a8c99c557f0757da7cb6d65b3414466d)
  gone: unmerged (3e99f1cd4053a970965394ec868f74d9dc0ab6e8)
  kept: unmerged (01e79c32a8c99c557f0757da7cb6d65b3414466d)
  kept: unmerged (6700d64c6c8d5a539dbde9dab37def121453f9fc)
  new: unmerged (28ce6a8b26aa170e1de65536fe8abe1832bd3242)
  new: unmerged (718f4d2ff533cf8ead8d3556cf43912bd245fbc4)
  fatal: git-write-tree: error building trees
  [128]
  $ git ls-files -u --abbrev
  100644 01e79c3 1	both
  100644 3e99f1c 2	both
  100644 6700d64 3	both
  100644 01e79c3 1	gone
  100644 3e99f1c 2	gone
  100644 01e79c3 1	kept
  100644 6700d64 3	kept
  100644 28ce6a8 2	new
  100644 718f4d2 3	new
  $ git ls-files -t
  M both
  M both
  M both
  M gone
  M gone
  M kept
  M kept
  M new
  M new
  $ git ls-files -m
  both
  both
  both
  gone
  kept
  new
  new
  $ git update-index --refresh
  both: needs merge
  gone: needs merge
  kept: needs merge
  new: needs merge
  [1]
  $ git switch topic
  fatal: cannot switch branch while merging
  Consider "git merge --quit" or "git worktree add".
  [128]
  $ git checkout topic
  both: needs merge
  gone: needs merge
  kept: needs merge
  new: needs merge
  error: you need to resolve your current index first
  [1]
  $ git checkout -b other
  Switched to a new branch 'other'
  $ git reset --soft
  fatal: Cannot do a soft reset in the middle of a merge.
  [128]
  $ git mv both moved
  fatal: conflicted, source=both, destination=moved
  [128]
  $ git checkout .
  error: path 'both' is unmerged
  error: path 'gone' is unmerged
  error: path 'kept' is unmerged
  error: path 'new' is unmerged
  [1]
  $ git restore both
  error: path 'both' is unmerged
  [1]
  $ git checkout -f both
  warning: path 'both' is unmerged
  Updated 0 paths from the index
  $ git restore --ignore-unmerged .
  warning: path 'both' is unmerged
  warning: path 'gone' is unmerged
  warning: path 'kept' is unmerged
  warning: path 'new' is unmerged
  $ git checkout --ours both && cat both
  Updated 1 path from the index
  1
  main
  3
  $ git checkout --theirs both gone
  error: path 'gone' does not have their version
  [1]
  $ git restore --theirs gone && ls
  both
  kept
  new
  $ git checkout --ours -- gone
  $ git checkout -m .
  error: path 'gone' does not have all necessary versions
  error: path 'kept' does not have all necessary versions
  [1]
  $ git checkout --conflict=diff3 both && cat both
  Recreated 1 merge conflict
  1
  <<<<<<< ours
  main
  ||||||| base
  2
  =======
  topic
  >>>>>>> theirs
  3
  $ git checkout --conflict=nope both
  fatal: unknown style 'nope' given for 'merge.conflictstyle'
  [128]
  $ git add both && git checkout -m both && git status -s && cat both
  Recreated 1 merge conflict
  UU both
  UD gone
  DU kept
  AA new
  1
  <<<<<<< ours
  main
  =======
  topic
  >>>>>>> theirs
  3
  $ git restore --staged --ours both
  fatal: '--ours' or '--theirs' cannot be used with --staged
  [128]
  $ git restore --staged kept
  error: path 'kept' is unmerged
  [1]
  $ git restore --staged both && git status -s
   M both
  UD gone
  DU kept
  AA new
  $ git restore --merge both && git status -s
  UU both
  UD gone
  DU kept
  AA new
  $ git restore -s topic both && git status -s
  UU both
  UD gone
  DU kept
  AA new
  $ git checkout topic both
  Updated 1 path from 9a6a30a
  $ git rm gone
  rm 'gone'
  $ git reset kept
  Unstaged changes after reset:
  U	new
  $ git status
  On branch other
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	modified:   both
  	deleted:    gone
  
  Unmerged paths:
    (use "git restore --staged <file>..." to unstage)
    (use "git add <file>..." to mark resolution)
  	both added:      new
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	kept
  
  $ git add -A && GIT_EDITOR=cat git commit
  
  # Please enter the commit message for your changes. Lines starting
  # with '#' will be ignored, and an empty message aborts the commit.
  #
  # On branch other
  # Changes to be committed:
  #	modified:   both
  #	deleted:    gone
  #	new file:   kept
  #	modified:   new
  #
  Aborting commit due to empty commit message.
  [1]
  $ git reflog -1
  39ffb31 HEAD@{0}: checkout: moving from main to other
  $ git reset -q --hard HEAD^ && git merge -q topic > /dev/null; git commit -a --no-edit && git log -1 --format=%B
  On branch other
  nothing to commit, working tree clean
  [1]
  $ git reset -q --hard HEAD^ && git merge -q topic > /dev/null; git reset && git status -s
