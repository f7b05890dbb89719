Refspecs, right and wrong.

  $ c() { git commit -q --allow-empty -m "$1"; }; git init -q --bare h.git; git clone -q h.git a; cd a; git push; git pull; git push origin HEAD
  warning: You appear to have cloned an empty repository.
  error: src refspec refs/heads/main does not match any
  error: failed to push some refs to '/tmp/case/h.git'
  Your configuration specifies to merge with the ref 'refs/heads/main'
  from the remote, but no such ref was fetched.
  error: src refspec HEAD does not match any
  error: failed to push some refs to '/tmp/case/h.git'
  [1]
  $ c a; git push -v; git push -v; git push -u; git reflog origin/main
  Pushing to /tmp/case/h.git
  To /tmp/case/h.git
   * [new branch]      main -> main
  updating local tracking ref 'refs/remotes/origin/main'
  Pushing to /tmp/case/h.git
  To /tmp/case/h.git
   = [up to date]      main -> main
  updating local tracking ref 'refs/remotes/origin/main'
  Everything up-to-date
  branch 'main' set up to track 'origin/main'.
  Everything up-to-date
  7ddb830 refs/remotes/origin/main@{0}: update by push
  $ git branch x; git branch y; git tag t; git push --porcelain -u origin x main y t
  To /tmp/case/h.git
  =	refs/heads/main:refs/heads/main	[up to date]
  *	refs/heads/x:refs/heads/x	[new branch]
  *	refs/heads/y:refs/heads/y	[new branch]
  *	refs/tags/t:refs/tags/t	[new tag]
  branch 'main' set up to track 'origin/main'.
  branch 'x' set up to track 'origin/x'.
  branch 'y' set up to track 'origin/y'.
  Done
  $ git push origin HEAD~0:new; git push origin HEAD~0; git push origin origin/main
  error: The destination you provided is not a full refname (i.e.,
  starting with "refs/"). We tried to guess what you meant by:
  
  - Looking for a ref that matches 'new' on the remote side.
  - Checking if the <src> being pushed ('HEAD~0')
    is a ref in "refs/{heads,tags}/". If so we add a corresponding
    refs/{heads,tags}/ prefix on the remote side.
  
  Neither worked, so we gave up. You must fully qualify the ref.
  hint: The <src> part of the refspec is a commit object.
  hint: Did you mean to create a new branch by pushing to
  hint: 'HEAD~0:refs/heads/new'?
  error: failed to push some refs to '/tmp/case/h.git'
  fatal: invalid refspec 'HEAD~0'
  To /tmp/case/h.git
   * [new reference]   origin/main -> origin/main
  $ git push origin nope:x nope2; git push origin x:x y:x; git push origin :refs/heads/nope; git push --delete origin; git push -d origin a:b; git push --all --tags; git push --all origin x
  error: src refspec nope does not match any
  error: src refspec nope2 does not match any
  error: failed to push some refs to '/tmp/case/h.git'
  error: dst ref refs/heads/x receives from more than one src
  error: failed to push some refs to '/tmp/case/h.git'
  remote: warning: deleting a non-existent ref        
  To /tmp/case/h.git
   - [deleted]         nope
  fatal: --delete doesn't make sense without any refs
  fatal: --delete only accepts plain target ref names
  fatal: options '--all' and '--tags' cannot be used together
  fatal: --all can't be combined with refspecs
  [128]
  $ git push origin --delete main
  remote: error: By default, deleting the current branch is denied, because the next        
  remote: 'git clone' won't result in any file checked out, causing confusion.        
  remote: 
  remote: You can set 'receive.denyDeleteCurrent' configuration variable to        
  remote: 'warn' or 'ignore' in the remote repository to allow deleting the        
  remote: current branch, with or without a warning message.        
  remote: 
  remote: To squelch this message, you can set it to 'refuse'.        
  remote: error: refusing to delete the current branch: refs/heads/main        
  To /tmp/case/h.git
   ! [remote rejected] main (deletion of the current branch prohibited)
  error: failed to push some refs to '/tmp/case/h.git'
  [1]
  $ git push main; git push origin main origin; git push -n -u origin x:z; git push origin x:refs/foo; git push origin tag t
  fatal: 'main' does not appear to be a git repository
  fatal: Could not read from remote repository.
  
  Please make sure you have the correct access rights
  and the repository exists.
  error: src refspec origin does not match any
  error: failed to push some refs to '/tmp/case/h.git'
  To /tmp/case/h.git
   * [new branch]      x -> z
  Would set upstream of 'x' to 'z' of 'origin'
  remote: error: refusing to create funny ref 'refs/foo' remotely        
  To /tmp/case/h.git
   ! [remote rejected] x -> refs/foo (funny refname)
  error: failed to push some refs to '/tmp/case/h.git'
  Everything up-to-date
  $ git tag x; git push origin x; git push origin refs/tags/x; git push origin main:x; git tag -d x; git push origin :refs/tags/x; git push origin HEAD^{tree}:refs/heads/x
  error: src refspec x matches more than one
  error: failed to push some refs to '/tmp/case/h.git'
  To /tmp/case/h.git
   * [new tag]         x -> x
  error: dst refspec x matches more than one
  error: failed to push some refs to '/tmp/case/h.git'
  Deleted tag 'x' (was 7ddb830)
  To /tmp/case/h.git
   - [deleted]         x
  To /tmp/case/h.git
   ! [rejected]        HEAD^{tree} -> x (needs force)
  error: failed to push some refs to '/tmp/case/h.git'
  hint: You cannot update a remote ref that points at a non-commit object,
  hint: or update a remote ref to make it point at a non-commit object,
  hint: without using the '--force' option.
  [1]
  $ c b; git push -q origin main:x main:y; git push origin x y main
  To /tmp/case/h.git
     7ddb830..40d73fa  main -> main
   ! [rejected]        x -> x (non-fast-forward)
   ! [rejected]        y -> y (non-fast-forward)
  error: failed to push some refs to '/tmp/case/h.git'
  hint: Updates were rejected because a pushed branch tip is behind its remote
  hint: counterpart. Check out this branch and integrate the remote changes
  hint: (e.g. 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  [1]
  $ git -c push.default=matching push; git -c push.default=nothing push; git push --force-with-lease=x:main origin x; git push origin +y
  To /tmp/case/h.git
   ! [rejected]        x -> x (non-fast-forward)
   ! [rejected]        y -> y (non-fast-forward)
  error: failed to push some refs to '/tmp/case/h.git'
  hint: Updates were rejected because a pushed branch tip is behind its remote
  hint: counterpart. Check out this branch and integrate the remote changes
  hint: (e.g. 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  fatal: You didn't specify any refspecs to push, and push.default is "nothing".
  To /tmp/case/h.git
   + 40d73fa...7ddb830 x -> x (forced update)
  To /tmp/case/h.git
   + 40d73fa...7ddb830 y -> y (forced update)
  $ git remote add o2 ../h.git; c c; git push o2; git -c push.default=upstream push o2; git push --mirror o2
  To ../h.git
     40d73fa..a09443d  main -> main
  fatal: You are pushing to remote 'o2', which is not the upstream of
  your current branch 'main', without telling me what to push
  to update which remote branch.
  To ../h.git
     7ddb830..40d73fa  origin/main -> origin/main
   * [new reference]   o2/main -> o2/main
   * [new reference]   origin/x -> origin/x
   * [new reference]   origin/y -> origin/y
  $ git checkout -q --detach; git push origin HEAD; git push origin HEAD:x; git switch -q main
  error: The destination you provided is not a full refname (i.e.,
  starting with "refs/"). We tried to guess what you meant by:
  
  - Looking for a ref that matches 'HEAD' on the remote side.
  - Checking if the <src> being pushed ('HEAD')
    is a ref in "refs/{heads,tags}/". If so we add a corresponding
    refs/{heads,tags}/ prefix on the remote side.
  
  Neither worked, so we gave up. You must fully qualify the ref.
  hint: The <src> part of the refspec is a commit object.
  hint: Did you mean to create a new branch by pushing to
  hint: 'HEAD:refs/heads/HEAD'?
  error: failed to push some refs to '/tmp/case/h.git'
  To /tmp/case/h.git
     7ddb830..a09443d  HEAD -> x

Hooks on both sides.

  $ cd ..; git init -q --bare k.git; git -C a push -q ../k.git main x; git clone -q k.git b; cd b
  $ for h in pre-receive update post-receive post-update; do printf '#!/bin/sh\necho %s "$@" $GIT_DIR $PWD; cat; test ! -e no-%s\n' $h $h > ../k.git/hooks/$h; chmod +x ../k.git/hooks/$h; done
  $ printf '#!/bin/sh\necho pre-push "$@"; cat; test ! -e no\n' > .git/hooks/pre-push; chmod +x .git/hooks/pre-push
  $ c d; git push origin main main:n :x; git push
  pre-push origin /tmp/case/k.git
  refs/heads/main 3fbc8f1709d0430049c7d3e054eafafed228c69d refs/heads/main a09443d89a4983b9f86fc8e37ccf85c4629ae88a
  (delete) 0000000000000000000000000000000000000000 refs/heads/x 7ddb8303f88e3a2b7d0867f5d82a92728466cfeb
  refs/heads/main 3fbc8f1709d0430049c7d3e054eafafed228c69d refs/heads/n 0000000000000000000000000000000000000000
  remote: pre-receive . /tmp/case/k.git        
  remote: a09443d89a4983b9f86fc8e37ccf85c4629ae88a 3fbc8f1709d0430049c7d3e054eafafed228c69d refs/heads/main        
  remote: 7ddb8303f88e3a2b7d0867f5d82a92728466cfeb 0000000000000000000000000000000000000000 refs/heads/x        
  remote: 0000000000000000000000000000000000000000 3fbc8f1709d0430049c7d3e054eafafed228c69d refs/heads/n        
  remote: update refs/heads/main a09443d89a4983b9f86fc8e37ccf85c4629ae88a 3fbc8f1709d0430049c7d3e054eafafed228c69d . /tmp/case/k.git        
  remote: update refs/heads/x 7ddb8303f88e3a2b7d0867f5d82a92728466cfeb 0000000000000000000000000000000000000000 . /tmp/case/k.git        
  remote: update refs/heads/n 0000000000000000000000000000000000000000 3fbc8f1709d0430049c7d3e054eafafed228c69d . /tmp/case/k.git        
  remote: post-receive . /tmp/case/k.git        
  remote: a09443d89a4983b9f86fc8e37ccf85c4629ae88a 3fbc8f1709d0430049c7d3e054eafafed228c69d refs/heads/main        
  remote: 7ddb8303f88e3a2b7d0867f5d82a92728466cfeb 0000000000000000000000000000000000000000 refs/heads/x        
  remote: 0000000000000000000000000000000000000000 3fbc8f1709d0430049c7d3e054eafafed228c69d refs/heads/n        
  remote: post-update refs/heads/main refs/heads/x refs/heads/n . /tmp/case/k.git        
  To /tmp/case/k.git
     a09443d..3fbc8f1  main -> main
   - [deleted]         x
   * [new branch]      main -> n
  pre-push origin /tmp/case/k.git
  Everything up-to-date
  $ c e; touch no; git push
  pre-push origin /tmp/case/k.git
  refs/heads/main 087c5bfc4176ecf087927ddffcd4e761f0879d52 refs/heads/main 3fbc8f1709d0430049c7d3e054eafafed228c69d
  error: failed to push some refs to '/tmp/case/k.git'
  [1]
  $ rm no; touch ../k.git/no-update; git push
  pre-push origin /tmp/case/k.git
  refs/heads/main 087c5bfc4176ecf087927ddffcd4e761f0879d52 refs/heads/main 3fbc8f1709d0430049c7d3e054eafafed228c69d
  remote: pre-receive . /tmp/case/k.git        
  remote: 3fbc8f1709d0430049c7d3e054eafafed228c69d 087c5bfc4176ecf087927ddffcd4e761f0879d52 refs/heads/main        
  remote: update refs/heads/main 3fbc8f1709d0430049c7d3e054eafafed228c69d 087c5bfc4176ecf087927ddffcd4e761f0879d52 . /tmp/case/k.git        
  remote: error: hook declined to update refs/heads/main        
  To /tmp/case/k.git
   ! [remote rejected] main -> main (hook declined)
  error: failed to push some refs to '/tmp/case/k.git'
  [1]
  $ touch ../k.git/no-pre-receive; git push --no-verify; rm ../k.git/hooks/* .git/hooks/*
  remote: pre-receive . /tmp/case/k.git        
  remote: 3fbc8f1709d0430049c7d3e054eafafed228c69d 087c5bfc4176ecf087927ddffcd4e761f0879d52 refs/heads/main        
  To /tmp/case/k.git
   ! [remote rejected] main -> main (pre-receive hook declined)
  error: failed to push some refs to '/tmp/case/k.git'
  $ mkdir ../site; printf '#!/bin/sh\ngit --work-tree=/tmp/case/site checkout -f main\n' > ../k.git/hooks/post-receive; chmod +x ../k.git/hooks/post-receive; echo hi > index.html; git add .; c site; git push; cat ../site/index.html; rm ../k.git/hooks/*
  remote: Already on 'main'        
  To /tmp/case/k.git
     3fbc8f1..f0ad5f2  main -> main
  hi

The remote's own rules.

  $ git -C ../k.git config receive.denyNonFastForwards true; git -C ../k.git config receive.denyDeletes true; git push -f origin main~2:main :n
  remote: error: denying non-fast-forward refs/heads/main (you should pull first)        
  remote: error: denying ref deletion for refs/heads/n        
  To /tmp/case/k.git
   ! [remote rejected] main~2 -> main (non-fast-forward)
   ! [remote rejected] n (deletion prohibited)
  error: failed to push some refs to '/tmp/case/k.git'
  [1]
  $ git -c color.transport=always -c color.push=always push origin main~2:main
  To /tmp/case/k.git
   \x1b[31m! [rejected]       \x1b[m main~2 -> main (non-fast-forward) (esc)
  \x1b[31merror: failed to push some refs to '/tmp/case/k.git' (esc)
  \x1b[mhint: Updates were rejected because the tip of your current branch is behind (esc)
  hint: its remote counterpart. Integrate the remote changes (e.g.
  hint: 'git pull ...') before pushing again.
  hint: See the 'Note about fast-forwards' in 'git push --help' for details.
  [1]
  $ git -C ../a config receive.denyCurrentBranch updateInstead; echo 1 > ../a/f; git -C ../a add f; git push ../a main; git -C ../a reset -q --hard; git push ../a main; git -C ../a reflog -1; ls ../a
  To ../a
   ! [remote rejected] main -> main (Working directory has staged changes)
  error: failed to push some refs to '../a'
  To ../a
     a09443d..f0ad5f2  main -> main
  f0ad5f2 HEAD@{0}: push
  index.html
  $ git -C ../a config receive.denyCurrentBranch warn; c g; git push ../a main; git push . main:loc
  remote: warning: updating the current branch        
  To ../a
     f0ad5f2..2f05e19  main -> main
  To .
   * [new branch]      main -> loc

A lease does not protect work that was fetched but never seen, unless asked to.

  $ cd ..; git init -q --bare l.git; git -C b push -q ../l.git main; git clone -q l.git p; git clone -q l.git q; cd q; c q1; git push -q; cd ../p; c p1; git fetch -q
  $ git push --force-with-lease --force-if-includes
  To /tmp/case/l.git
   ! [rejected]        main -> main (remote ref updated since checkout)
  error: failed to push some refs to '/tmp/case/l.git'
  hint: Updates were rejected because the tip of the remote-tracking
  hint: branch has been updated since the last checkout. You may want
  hint: to integrate those changes locally (e.g., 'git pull ...')
  hint: before forcing an update.
  [1]
  $ git push --force-with-lease; git -C ../q fetch; git -C ../q status -sb
  To /tmp/case/l.git
   + 0848f3e...6388cfc main -> main (forced update)
  From /tmp/case/l
   + 0848f3e...6388cfc main       -> origin/main  (forced update)
  ## main...origin/main [ahead 1, behind 1]
