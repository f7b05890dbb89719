Before the first commit.

  $ c() { git commit -q --allow-empty -m "$1"; }; git init -q o && cd o
  $ git branch -m x; git branch -c y; git branch -u a; git branch --unset-upstream; git branch -d x
  fatal: No commit on branch 'x' yet.
  fatal: No commit on branch 'x' yet.
  fatal: Branch 'x' has no upstream information
  error: Cannot delete branch 'x' checked out at '/tmp/case/o'
  [1]
  $ git branch -M main; git branch --edit-description; git branch -m nope a; git branch --merged; git branch --contains
  error: No commit on branch 'main' yet.
  fatal: No branch named 'nope'.
  fatal: malformed object name HEAD
  error: malformed object name HEAD
  [129]
  $ c a; git branch dev; git tag v1; cd .. && git clone -q o c && cd c

Mistakes.

  $ git branch -a x; git branch -m; git branch -m a b c; git branch -c a b c; git branch -u a b c
  fatal: The -a, and -r, options to 'git branch' do not take a branch name.
  Did you mean to use: -a|-r --list <pattern>?
  fatal: branch name required
  fatal: too many arguments for a rename operation
  fatal: too many branches for a copy operation
  fatal: too many arguments to set new upstream
  [128]
  $ git branch --unset-upstream nope; git branch --set-upstream a; git branch -m 'a b'; git branch -m 'a b' c
  fatal: Branch 'nope' has no upstream information
  fatal: the '--set-upstream' option is no longer supported. Please use '--track' or '--set-upstream-to' instead.
  fatal: 'a b' is not a valid branch name
  fatal: Invalid branch name: 'a b'
  [128]
  $ git branch -da x; git branch -d origin/dev; git branch -dr origin/nope; git branch -d HEAD
  fatal: cannot use -a with -d
  error: branch 'origin/dev' not found.
  error: remote-tracking branch 'origin/nope' not found.
  error: branch 'HEAD' not found.
  [1]
  $ git branch --contains nope; git branch --merged nope; git branch --points-at nope; git branch --sort=foo
  error: malformed object name nope
  fatal: malformed object name nope
  error: malformed object name 'nope'
  fatal: unknown field name: foo
  [128]
  $ git branch --contains HEAD^{tree}; git branch t HEAD^{tree}; git branch HEAD; git branch --format='%(refname'
  error: object 4b825dc642cb6eb9a060e54bf8d69288fbee4904 is a tree, not a commit
  error: no such commit HEAD^{tree}
  error: object 4b825dc642cb6eb9a060e54bf8d69288fbee4904 is a tree, not a commit
  fatal: not a valid branch point: 'HEAD^{tree}'
  fatal: 'HEAD' is not a valid branch name
  error: malformed format string %(refname
  fatal: unable to parse format string
  [128]
  $ git branch -u origin/nope
  fatal: the requested upstream branch 'origin/nope' does not exist
  hint: 
  hint: If you are planning on basing your work on an upstream
  hint: branch that already exists at the remote, you may need to
  hint: run "git fetch" to retrieve it.
  hint: 
  hint: If you are planning to push out a new local branch that
  hint: will track its remote counterpart, you may want to use
  hint: "git push -u" to set the upstream config as you push.
  hint: Disable this message with "git config advice.setUpstreamFailure false"
  [128]
  $ git branch -u main; git branch -u v1; git branch -u origin/dev nope; git branch --track=foo a
  warning: not setting branch 'main' as its own upstream
  fatal: cannot set up tracking information; starting point 'v1' is not a branch
  fatal: branch 'nope' does not exist
  error: option `--track' expects "direct" or "inherit"
  [129]

Tracking.

  $ git branch x origin/dev; git branch --track y main; git branch --track z v1; git branch --track=inherit i x
  branch 'x' set up to track 'origin/dev'.
  branch 'y' set up to track 'main'.
  fatal: cannot set up tracking information; starting point 'v1' is not a branch
  branch 'i' set up to track 'origin/dev'.
  $ git -c branch.autosetuprebase=always branch r origin/dev; git branch q origin; git branch --no-track n origin/dev
  branch 'r' set up to track 'origin/dev' by rebasing.
  branch 'q' set up to track 'origin/main'.
  $ git branch -vv; git branch -D x y i r q n; cat .git/config
    i    748f3cb [origin/dev] a
  * main 748f3cb [origin/main] a
    n    748f3cb a
    q    748f3cb [origin/main] a
    r    748f3cb [origin/dev] a
    x    748f3cb [origin/dev] a
    y    748f3cb [main] a
  Deleted branch x (was 748f3cb).
  Deleted branch y (was 748f3cb).
  Deleted branch i (was 748f3cb).
  Deleted branch r (was 748f3cb).
  Deleted branch q (was 748f3cb).
  Deleted branch n (was 748f3cb).
  [core]
  	repositoryformatversion = 0
  	filemode = true
  	bare = false
  	logallrefupdates = true
  [remote "origin"]
  	url = /tmp/case/o
  	fetch = +refs/heads/*:refs/remotes/origin/*
  [branch "main"]
  	remote = origin
  	merge = refs/heads/main

The log and the settings go with a renamed or copied branch.

  $ git branch -m main new; git reflog; git reflog new
  748f3cb HEAD@{0}: Branch: renamed refs/heads/main to refs/heads/new
  748f3cb HEAD@{2}: clone: from /tmp/case/o
  748f3cb new@{0}: Branch: renamed refs/heads/main to refs/heads/new
  748f3cb new@{1}: clone: from /tmp/case/o
  $ git branch -c cp; git reflog cp; git branch -M cp new; git branch -M new x; git branch -m x; git reflog x
  748f3cb cp@{0}: Branch: copied refs/heads/new to refs/heads/cp
  748f3cb cp@{1}: Branch: renamed refs/heads/main to refs/heads/new
  748f3cb cp@{2}: clone: from /tmp/case/o
  fatal: cannot force update the branch 'new' checked out at '/tmp/case/c'
  748f3cb x@{0}: Branch: renamed refs/heads/x to refs/heads/x
  748f3cb x@{1}: Branch: renamed refs/heads/new to refs/heads/x
  748f3cb x@{2}: Branch: renamed refs/heads/main to refs/heads/new
  748f3cb x@{3}: clone: from /tmp/case/o
  $ git branch -m cp cp/a; git branch -m x cp; git reflog; tail -n+9 .git/config
  error: 'refs/heads/cp/a' exists; cannot create 'refs/heads/cp'
  fatal: Branch rename failed
  748f3cb HEAD@{0}: Branch: renamed refs/heads/x to refs/heads/x
  748f3cb HEAD@{2}: Branch: renamed refs/heads/new to refs/heads/x
  748f3cb HEAD@{4}: Branch: renamed refs/heads/main to refs/heads/new
  748f3cb HEAD@{6}: clone: from /tmp/case/o
  [branch "x"]
  	remote = origin
  	merge = refs/heads/main
  [branch "cp/a"]
  	remote = origin
  	merge = refs/heads/main

Deleting is judged against the upstream.

  $ c b; git branch -t a origin/dev; git branch -f a x; git branch -d a; git branch -D a
  branch 'a' set up to track 'origin/dev'.
  warning: not deleting branch 'a' that is not yet merged to
           'refs/remotes/origin/dev', even though it is merged to HEAD.
  error: The branch 'a' is not fully merged.
  If you are sure you want to delete it, run 'git branch -D a'.
  Deleted branch a (was 0bf3bf8).
  $ git switch -qc t; c c; git branch -t u t; git switch -q x; git branch -d u; git branch -dr origin/dev
  branch 'u' set up to track 't'.
  warning: deleting branch 'u' that has been merged to
           'refs/heads/t', but not yet merged to HEAD.
  Deleted branch u (was 4e0a37d).
  Deleted remote-tracking branch origin/dev (was 748f3cb).
  $ git switch -q t; git switch -q x; git branch old @{-1}; git switch -q old; git switch -q x; git branch -D @{-1}
  Deleted branch old (was 4e0a37d).

Listings.

  $ git branch --color -avv; git branch --color -r
    cp/a               \x1b[m 748f3cb [\x1b[34morigin/main\x1b[m] a (esc)
    t                  \x1b[m 4e0a37d c (esc)
  * \x1b[32mx                  \x1b[m 0bf3bf8 [\x1b[34morigin/main\x1b[m: ahead 1] b (esc)
    \x1b[31mremotes/origin/HEAD\x1b[m -> origin/main (esc)
    \x1b[31mremotes/origin/main\x1b[m 748f3cb a (esc)
    \x1b[31morigin/HEAD\x1b[m -> origin/main (esc)
    \x1b[31morigin/main\x1b[m (esc)
  $ git branch -rv; git branch -v --no-abbrev; git branch -v --abbrev=4
    origin/HEAD -> origin/main
    origin/main 748f3cb a
    cp/a 748f3cb15a544c7770f28bf7355cf478a46190c6 a
    t    4e0a37da22c1d054055bb8a858cbd29508f5a5e6 c
  * x    0bf3bf89363d8a7bc5b44f1996b5c5ccd162afc6 [ahead 1] b
    cp/a 748f a
    t    4e0a c
  * x    0bf3 [ahead 1] b
  $ git branch -a --list 'origin/*'; git branch -i --list X; git branch --column; git branch -a --merged main; git branch -r --contains x~
    remotes/origin/HEAD -> origin/main
    remotes/origin/main
  * x
    cp/a   t    * x
  fatal: malformed object name main
    origin/HEAD -> origin/main
    origin/main
  $ git branch --no-contains t; git branch --points-at HEAD; git branch --sort=-committerdate -v; git branch -a --no-merged origin/main
    cp/a
  * x
  * x
    t    4e0a37d c
  * x    0bf3bf8 [ahead 1] b
    cp/a 748f3cb a
    t
  * x
  $ git checkout -q --detach; git branch -v; git branch -m a; git branch -u x; git branch --show-current
  * (HEAD detached at 0bf3bf8) 0bf3bf8 b
    cp/a                       748f3cb a
    t                          4e0a37d c
    x                          0bf3bf8 [ahead 1] b
  fatal: cannot rename the current branch while not on any.
  fatal: could not set upstream of HEAD to x when it does not point to any branch.
  $ c d; git branch --format='%(refname:short) %(HEAD)' --sort=-refname; git branch --list 'x*'
  (HEAD detached from 0bf3bf8) *
  x  
  t  
  cp/a  
    x
  $ git checkout -q v1; git branch; git switch -q t; git bisect start HEAD HEAD~2; git branch; git branch -m t q; git branch -D t; git bisect reset
  * (HEAD detached at v1)
    cp/a
    t
    x
  Bisecting: 0 revisions left to test after this (roughly 0 steps)
  [0bf3bf89363d8a7bc5b44f1996b5c5ccd162afc6] b
  * (no branch, bisect started on t)
    cp/a
    t
    x
  fatal: Branch refs/heads/t is being bisected at /tmp/case/c
  error: Cannot delete branch 't' checked out at '/tmp/case/c'
  Previous HEAD position was 0bf3bf8 b
  Switched to branch 't'
  $ git worktree add -q ../w x; git branch -vv --color
    cp/a\x1b[m 748f3cb [\x1b[34morigin/main\x1b[m] a (esc)
  * \x1b[32mt   \x1b[m 4e0a37d c (esc)
  + \x1b[36mx   \x1b[m 0bf3bf8 (\x1b[36m/tmp/case/w\x1b[m) [\x1b[34morigin/main\x1b[m: ahead 1] b (esc)
  $ GIT_EDITOR='echo Topic work >>' git branch --edit-description; git config branch.t.description; git branch -dr origin/HEAD
  Topic work
  
  Deleted remote-tracking branch origin/HEAD (was refs/remotes/origin/main).
