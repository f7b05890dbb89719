What hooks are told, and what they may change.

  $ git init -q repo && cd repo
  $ for h in pre-commit prepare-commit-msg commit-msg post-commit post-checkout; do printf '#!/bin/sh\necho "%s: $* [$GIT_INDEX_FILE] $GIT_EDITOR $GIT_AUTHOR_DATE"\n' $h > .git/hooks/$h; done
  $ printf '#!/bin/sh\necho "post-rewrite $1 $(cat)"\n' > .git/hooks/post-rewrite && chmod +x .git/hooks/*
  $ echo a > a && git add a && git commit -m one
  pre-commit:  [.git/index] : @1700000180 +0000
  prepare-commit-msg: .git/COMMIT_EDITMSG message [.git/index] : @1700000180 +0000
  commit-msg: .git/COMMIT_EDITMSG [.git/index] : @1700000180 +0000
  post-commit:  [.git/index] : @1700000180 +0000
  [main (root-commit) df435bc] one
   1 file changed, 1 insertion(+)
   create mode 100644 a
  $ echo b >> a && git commit -am two
  pre-commit:  [/tmp/case/repo/.git/index.lock] : @1700000240 +0000
  prepare-commit-msg: .git/COMMIT_EDITMSG message [/tmp/case/repo/.git/index.lock] : @1700000240 +0000
  commit-msg: .git/COMMIT_EDITMSG [/tmp/case/repo/.git/index.lock] : @1700000240 +0000
  post-commit:  [.git/index] : @1700000240 +0000
  [main f9e2750] two
   1 file changed, 1 insertion(+)
  $ git commit --amend
  pre-commit:  [.git/index]  @1700000240 +0000
  prepare-commit-msg: .git/COMMIT_EDITMSG commit HEAD [.git/index]  @1700000240 +0000
  commit-msg: .git/COMMIT_EDITMSG [.git/index]  @1700000240 +0000
  post-commit:  [.git/index]  @1700000240 +0000
  post-rewrite amend f9e2750142f86b616335f424e09fb46e5f02a2f2 2d3dd12a106539979e966338a0708d57cdff8c46
  [main 2d3dd12] two
   Date: Tue Nov 14 22:17:20 2023 +0000
   1 file changed, 1 insertion(+)
  $ git commit --amend -n --no-edit --no-post-rewrite
  prepare-commit-msg: .git/COMMIT_EDITMSG commit HEAD [.git/index] : @1700000240 +0000
  post-commit:  [.git/index] : @1700000240 +0000
  [main 1e40c09] two
   Date: Tue Nov 14 22:17:20 2023 +0000
   1 file changed, 1 insertion(+)
  $ git commit -m nothing
  pre-commit:  [.git/index] : @1700000420 +0000
  On branch main
  nothing to commit, working tree clean
  [1]
  $ git checkout -b topic HEAD~1
  Switched to a new branch 'topic'
  post-checkout: 1e40c096741a4eeff8e0ecfcd14d0d7669f72b97 df435bc211aa57c825d598611f44bff06f3e9e37 1 []  1700000480 +0000
  $ git restore a
  post-checkout: df435bc211aa57c825d598611f44bff06f3e9e37 df435bc211aa57c825d598611f44bff06f3e9e37 0 []  1700000540 +0000
  $ git checkout -q main
  post-checkout: df435bc211aa57c825d598611f44bff06f3e9e37 1e40c096741a4eeff8e0ecfcd14d0d7669f72b97 1 []  1700000600 +0000
  $ rm .git/hooks/* && printf '#!/bin/sh\ngit diff --cached --name-only\necho made > made\ngit add made\n' > .git/hooks/pre-commit && chmod +x .git/hooks/pre-commit
  $ mkdir sub && cd sub && echo c >> ../a && git commit -am three && git status -s
  a
  [main 54a699d] three
   2 files changed, 2 insertions(+)
   create mode 100644 made
  $ printf '#!/bin/sh\nexit 3\n' > ../.git/hooks/post-checkout && chmod +x ../.git/hooks/post-checkout && git switch topic
  Switched to branch 'topic'
  [1]
