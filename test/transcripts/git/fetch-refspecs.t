Refspecs on the command line.

  $ c() { git commit -q --allow-empty -m "$1"; }; git init -q o; cd o; c a; git branch dev; git tag v1; c b; git tag -a v2 -m two; git switch -qc side; c s; git tag vs; git switch -q main; cd ..; git clone -q o c; cd c
  $ git fetch -v; cat .git/FETCH_HEAD; git fetch origin v2; cat .git/FETCH_HEAD; git fetch ../o; cat .git/FETCH_HEAD
  From /tmp/case/o
   = [up to date]      main       -> origin/main
   = [up to date]      dev        -> origin/dev
   = [up to date]      side       -> origin/side
  c9253e5e352e90b7e8e6b43af884bbba6c9c4edb		branch 'main' of /tmp/case/o
  62c6c55b3d234637df3d8b3c2d7caa32ccdcd52a	not-for-merge	branch 'dev' of /tmp/case/o
  a41a8405b0785d58b8ae058cf1751c1be1e1c427	not-for-merge	branch 'side' of /tmp/case/o
  From /tmp/case/o
   * tag               v2         -> FETCH_HEAD
  3a55a29df044a2d63f4ac80c929e650d84c58a85		tag 'v2' of /tmp/case/o
  From ../o
   * branch            HEAD       -> FETCH_HEAD
  c9253e5e352e90b7e8e6b43af884bbba6c9c4edb		../o
  $ git fetch origin dev:dev side:refs/foo/x v1:t1 main:refs/tags/mm; cat .git/FETCH_HEAD; git reflog dev
  From /tmp/case/o
   * [new branch]      dev        -> dev
   * [new branch]      side       -> refs/foo/x
   * [new tag]         v1         -> t1
   * [new branch]      main       -> mm
  62c6c55b3d234637df3d8b3c2d7caa32ccdcd52a		branch 'dev' of /tmp/case/o
  a41a8405b0785d58b8ae058cf1751c1be1e1c427		branch 'side' of /tmp/case/o
  62c6c55b3d234637df3d8b3c2d7caa32ccdcd52a		tag 'v1' of /tmp/case/o
  c9253e5e352e90b7e8e6b43af884bbba6c9c4edb		branch 'main' of /tmp/case/o
  62c6c55 dev@{0}: fetch origin dev:dev side:refs/foo/x v1:t1 main:refs/tags/mm: storing head
  $ git fetch origin main:main
  fatal: refusing to fetch into branch 'refs/heads/main' checked out at '/tmp/case/c'
  [128]
  $ git fetch origin side:dev; git fetch origin dev:dev
  From /tmp/case/o
     62c6c55..a41a840  side       -> dev
  From /tmp/case/o
   ! [rejected]        dev        -> dev  (non-fast-forward)
  [1]
  $ git fetch origin +dev:dev; git fetch . origin/side:dev; git reflog dev
  From /tmp/case/o
   + a41a840...62c6c55 dev        -> dev  (forced update)
  From .
     62c6c55..a41a840  origin/side -> dev
  a41a840 dev@{0}: fetch . origin/side:dev: fast-forward
  62c6c55 dev@{1}: fetch origin +dev:dev: forced-update
  a41a840 dev@{2}: fetch origin side:dev: fast-forward
  62c6c55 dev@{3}: fetch origin dev:dev side:refs/foo/x v1:t1 main:refs/tags/mm: storing head
  $ git fetch origin tag v1; git fetch origin tag; git fetch --all origin; git fetch origin origin/main; git fetch origin/main
  fatal: you need to specify a tag name
  fatal: fetch --all does not take a repository argument
  fatal: couldn't find remote ref origin/main
  fatal: 'origin/main' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  [128]
  $ git fetch origin dev:a main:a; git fetch origin 'a b'; git fetch origin dev:dev/x
  fatal: Cannot fetch both refs/heads/dev and refs/heads/main to refs/heads/a
  fatal: invalid refspec 'a b'
  error: cannot lock ref 'refs/heads/dev/x': 'refs/heads/dev' exists; cannot create 'refs/heads/dev/x'
  From /tmp/case/o
   ! [new branch]      dev        -> dev/x  (unable to update local ref)
  error: some local refs could not be updated; try running
   'git remote prune origin' to remove any old, conflicting branches
  [1]
  $ git fetch origin $(git rev-parse main); git fetch origin v2:refs/heads/tagged
  From /tmp/case/o
   * branch            c9253e5e352e90b7e8e6b43af884bbba6c9c4edb -> FETCH_HEAD
  error: cannot update ref 'refs/heads/tagged': trying to write non-commit object 3a55a29df044a2d63f4ac80c929e650d84c58a85 to branch 'refs/heads/tagged'
  From /tmp/case/o
   ! [new tag]         v2         -> tagged  (unable to update local ref)
  [1]

Forced updates, tags and pruning.

  $ cd ../o; c n1; git tag -f v1; git tag -a v3 -m 3; git branch -f dev main; git branch -f side main~2; git branch a-very-long-branch-name-that-goes-on-and-on-and-on-and-on; git branch medium-long-name; cd ../c
  Updated tag 'v1' (was 62c6c55)
  $ git fetch --dry-run
  From /tmp/case/o
     c9253e5..b7dcd7e  main             -> origin/main
   * [new branch]      a-very-long-branch-name-that-goes-on-and-on-and-on-and-on -> origin/a-very-long-branch-name-that-goes-on-and-on-and-on-and-on
     62c6c55..b7dcd7e  dev              -> origin/dev
   * [new branch]      medium-long-name -> origin/medium-long-name
   + a41a840...62c6c55 side             -> origin/side  (forced update)
   * [new tag]         v3               -> v3
   * [new tag]         v3               -> v3
  $ git fetch; cat .git/FETCH_HEAD; git reflog origin/side
  From /tmp/case/o
     c9253e5..b7dcd7e  main             -> origin/main
   * [new branch]      a-very-long-branch-name-that-goes-on-and-on-and-on-and-on -> origin/a-very-long-branch-name-that-goes-on-and-on-and-on-and-on
     62c6c55..b7dcd7e  dev              -> origin/dev
   * [new branch]      medium-long-name -> origin/medium-long-name
   + a41a840...62c6c55 side             -> origin/side  (forced update)
   * [new tag]         v3               -> v3
  b7dcd7ec2acbf10e7e3bbe3a04588ae65bce66b1		branch 'main' of /tmp/case/o
  b7dcd7ec2acbf10e7e3bbe3a04588ae65bce66b1	not-for-merge	branch 'a-very-long-branch-name-that-goes-on-and-on-and-on-and-on' of /tmp/case/o
  b7dcd7ec2acbf10e7e3bbe3a04588ae65bce66b1	not-for-merge	branch 'dev' of /tmp/case/o
  b7dcd7ec2acbf10e7e3bbe3a04588ae65bce66b1	not-for-merge	branch 'medium-long-name' of /tmp/case/o
  62c6c55b3d234637df3d8b3c2d7caa32ccdcd52a	not-for-merge	branch 'side' of /tmp/case/o
  e64f67354ef2046beaab24b5f76be29d920b853b	not-for-merge	tag 'v3' of /tmp/case/o
  62c6c55 refs/remotes/origin/side@{0}: fetch: forced-update
  $ git fetch --tags
  From /tmp/case/o
   ! [rejected]        v1         -> v1  (would clobber existing tag)
  [1]
  $ git fetch -tf; git -C ../o branch -D dev medium-long-name; git -C ../o tag -d vs; git fetch -pP
  From /tmp/case/o
   t [tag update]      v1         -> v1
  Deleted branch dev (was b7dcd7e).
  Deleted branch medium-long-name (was b7dcd7e).
  Deleted tag 'vs' (was a41a840)
  From /tmp/case/o
   - [deleted]         (none)     -> origin/dev
   - [deleted]         (none)     -> origin/medium-long-name
   - [deleted]         (none)     -> mm
   - [deleted]         (none)     -> vs
  $ git -C ../o commit --allow-empty -qm z; git fetch origin main; git fetch --all; git fetch --multiple origin nope
  From /tmp/case/o
   * branch            main       -> FETCH_HEAD
     b7dcd7e..268c570  main       -> origin/main
  fatal: no such remote or remote group: nope
  [128]
  $ git fetch --set-upstream origin side; git status -sb; git remote add bad ../nope; git remote update -p; git remote rm bad
  From /tmp/case/o
   * branch            side       -> FETCH_HEAD
  ## main...origin/side [ahead 1]
  Fetching origin
  Fetching bad
  fatal: '../nope' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  error: could not fetch bad
  $ git -C ../o branch -m side side/one; git fetch; git fetch -p
  error: cannot lock ref 'refs/remotes/origin/side/one': 'refs/remotes/origin/side' exists; cannot create 'refs/remotes/origin/side/one'
  From /tmp/case/o
   ! [new branch]      side/one   -> origin/side/one  (unable to update local ref)
  error: some local refs could not be updated; try running
   'git remote prune origin' to remove any old, conflicting branches
  From /tmp/case/o
   - [deleted]         (none)     -> origin/side
   * [new branch]      side/one   -> origin/side/one
  $ git remote add two ../o; git fetch --all -q; git reflog two/main
  268c570 refs/remotes/two/main@{0}: fetch --append --no-auto-gc --no-write-commit-graph -q two: storing head

Managing remotes.

  $ cd ..; git init -q z; cd z; git fetch; git fetch --all; git ls-remote; git remote; git remote add -f origin ../o
  fatal: No remote configured to list refs from.
  Updating origin
  From ../o
   * [new branch]      a-very-long-branch-name-that-goes-on-and-on-and-on-and-on -> origin/a-very-long-branch-name-that-goes-on-and-on-and-on-and-on
   * [new branch]      main       -> origin/main
   * [new branch]      side/one   -> origin/side/one
   * [new tag]         v1         -> v1
   * [new tag]         v3         -> v3
   * [new tag]         v2         -> v2
  $ git remote add -t main -m main --no-tags o2 ../o; git remote add --mirror=push o3 ../o; git remote add 'a b' x; git remote -v; git switch -q main
  fatal: 'a b' is not a valid remote name
  o2	../o (fetch)
  o2	../o (push)
  o3	../o (fetch)
  o3	../o (push)
  origin	../o (fetch)
  origin	../o (push)
  $ git remote show o2 o3; git remote show -n origin; git remote show nope
  * remote o2
    Fetch URL: ../o
    Push  URL: ../o
    HEAD branch: main
    Remote branch:
      main new (next fetch will store in remotes/o2)
    Local ref configured for 'git push':
      main pushes to main (up to date)
  * remote o3
    Fetch URL: ../o
    Push  URL: ../o
    HEAD branch: main
    Local refs will be mirrored by 'git push'
  * remote origin
    Fetch URL: ../o
    Push  URL: ../o
    HEAD branch: (not queried)
    Remote branches: (status not queried)
      a-very-long-branch-name-that-goes-on-and-on-and-on-and-on
      main
      side/one
    Local branch configured for 'git pull':
      main merges with remote main
    Local ref configured for 'git push' (status not queried):
      (matching) pushes to (matching)
  fatal: 'nope' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  [128]
  $ git remote rename nope x; git remote rename o2 o3; git remote rm nope; git remote set-url nope x; git remote set-head origin -a; git remote set-head origin nope
  error: No such remote: 'nope'
  error: remote o3 already exists.
  error: No such remote: 'nope'
  error: No such remote 'nope'
  origin/HEAD set to main
  error: Not a valid ref: refs/remotes/origin/nope
  [1]
  $ git remote set-branches --add o2 side; git remote set-url --add o2 u2; git remote set-url --push o2 p; git remote get-url --all o2; git remote -v show; git remote set-url --delete o2 .; git remote set-url o2 a zz
  ../o
  u2
  o2	../o (fetch)
  o2	p (push)
  o3	../o (fetch)
  o3	../o (push)
  origin	../o (fetch)
  origin	../o (push)
  fatal: Will not delete all non-push URLs
  fatal: No such URL found: zz
  [128]
  $ git remote rename origin up; git reflog up/main; git branch -r; tail -n+6 .git/config
  268c570 refs/remotes/up/main@{0}: remote: renamed refs/remotes/origin/main to refs/remotes/up/main
  268c570 refs/remotes/up/main@{1}: fetch origin: storing head
    up/HEAD -> up/main
    up/a-very-long-branch-name-that-goes-on-and-on-and-on-and-on
    up/main
    up/side/one
  [remote "up"]
  	url = ../o
  	fetch = +refs/heads/*:refs/remotes/up/*
  [remote "o2"]
  	url = ../o
  	fetch = +refs/heads/main:refs/remotes/o2/main
  	tagOpt = --no-tags
  	fetch = +refs/heads/side:refs/remotes/o2/side
  	url = u2
  	pushurl = p
  [remote "o3"]
  	url = ../o
  	mirror = true
  [branch "main"]
  	remote = up
  	merge = refs/heads/main
  $ git -C ../o branch -m side/one new; git config branch.main.rebase true; git branch -t b2 up/side/one; c more; git remote show up
  branch 'b2' set up to track 'up/side/one'.
  * remote up
    Fetch URL: ../o
    Push  URL: ../o
    HEAD branch: main
    Remote branches:
      a-very-long-branch-name-that-goes-on-and-on-and-on-and-on tracked
      main                                                      tracked
      new                                                       new (next fetch will store in remotes/up)
      refs/remotes/up/side/one                                  stale (use 'git remote prune' to remove)
    Local branches configured for 'git pull':
      b2    merges with remote side/one
      main rebases onto remote main
    Local ref configured for 'git push':
      main pushes to main (fast-forwardable)
  $ git remote set-head up side/one; git remote prune up
  Pruning up
  URL: ../o
   * [pruned] up/side/one
   refs/remotes/up/HEAD has become dangling!
  $ git ls-remote --symref up HEAD; git ls-remote -t --refs --sort=-v:refname up 'v*'; git ls-remote --heads ../o main; git ls-remote --get-url up; git ls-remote --exit-code up nope
  ref: refs/heads/main	HEAD
  268c5700a47e626941fa44d73fbc73478b004655	HEAD
  e64f67354ef2046beaab24b5f76be29d920b853b	refs/tags/v3
  3a55a29df044a2d63f4ac80c929e650d84c58a85	refs/tags/v2
  b7dcd7ec2acbf10e7e3bbe3a04588ae65bce66b1	refs/tags/v1
  268c5700a47e626941fa44d73fbc73478b004655	refs/heads/main
  ../o
  [2]
  $ git remote rm up; git branch -a; git config --get-regexp '^branch'
    b2
  * main
  branch.main.rebase true
  $ git remote add web https://example.invalid/me/app.git; git remote get-url web
  https://example.invalid/me/app.git
