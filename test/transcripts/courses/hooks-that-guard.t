Hooks that guard commits and pushes.

  $ git init -q --bare srv.git; git clone -q srv.git app 2>/dev/null; cd app; ls .git/hooks | head -3
  applypatch-msg.sample
  commit-msg.sample
  fsmonitor-watchman.sample
  $ printf '#!/bin/sh\nif git diff --cached | grep -q TODO; then echo "No TODOs"; exit 1; fi\n' > .git/hooks/pre-commit
  $ echo TODO > a; git add a; git commit -m first
  hint: The '.git/hooks/pre-commit' hook was ignored because it's not set as executable.
  hint: You can disable this warning with `git config advice.ignoredHook false`.
  [main (root-commit) 5d07803] first
   1 file changed, 1 insertion(+)
   create mode 100644 a
  $ chmod +x .git/hooks/pre-commit; echo TODO2 >> a; git commit -am second; git commit -anm second
  No TODOs
  [main 5c7aeac] second
   1 file changed, 1 insertion(+)
  $ cat > .git/hooks/prepare-commit-msg <<'EOF'
  > #!/usr/bin/env bash
  > BRANCH=$(git symbolic-ref --short HEAD)
  > if [[ $BRANCH =~ ^issue-([0-9]+) ]]; then
  >   sed -i.bak -e "1s/^/[#${BASH_REMATCH[1]}] /" "$1"
  > fi
  > EOF
  $ chmod u+x .git/hooks/*; git checkout -b issue-224; echo ok > b; git add b; git commit -m "Add b"
  Switched to a new branch 'issue-224'
  [issue-224 860ecbe] [#224] Add b
   1 file changed, 1 insertion(+)
   create mode 100644 b
  $ cat > .git/hooks/pre-push <<'EOF'
  > #!/bin/sh
  > while read local_ref local_sha remote_ref remote_sha; do
  >   case "$remote_ref" in refs/heads/main) echo >&2 "not to main"; exit 1;; esac
  > done
  > EOF
  $ chmod 755 .git/hooks/pre-push; git push origin main; git push --no-verify origin main
  not to main
  error: failed to push some refs to '/tmp/case/srv.git'
  To /tmp/case/srv.git
   * [new branch]      main -> main
  $ printf '#!/bin/sh\necho "moving $1 from $2 to $3"\n' > ../srv.git/hooks/update; chmod +x ../srv.git/hooks/update; git push origin issue-224
  remote: moving refs/heads/issue-224 from 0000000000000000000000000000000000000000 to 860ecbed84e6bc4fb29ed07c15ea5d8e1451f7d8        
  To /tmp/case/srv.git
   * [new branch]      issue-224 -> issue-224
  $ mkdir ../www; printf '#!/bin/sh\nGIT_WORK_TREE=../www git checkout -f issue-224\n' > ../srv.git/hooks/post-receive; chmod +x ../srv.git/hooks/post-receive; git commit --allow-empty -m deploy; git push origin HEAD; ls ../www
  [issue-224 fb158f6] [#224] deploy
  remote: moving refs/heads/issue-224 from 860ecbed84e6bc4fb29ed07c15ea5d8e1451f7d8 to fb158f6e6b2186e2bebed51f646b995822357940        
  remote: Switched to branch 'issue-224'        
  To /tmp/case/srv.git
     860ecbe..fb158f6  HEAD -> issue-224
  a
  b
  $ printf '#!/bin/sh\necho checked out $3\n' > .git/hooks/post-checkout; chmod +x .git/hooks/post-checkout; git checkout main
  Switched to branch 'main'
  Your branch is up to date with 'origin/main'.
  checked out 1
  $ git config core.hooksPath .githooks; git checkout -; git rev-parse --git-path hooks
  Switched to branch 'issue-224'
  .githooks
  $ printf 'Subject\n\n# why?\n' > ~/.gitmessage; git config commit.template ~/.gitmessage; echo c > c; git add c; git commit
  Aborting commit; you did not edit the message.
  [1]
  $ git -C ../srv.git config receive.denyNonFastForwards true; git reset --hard HEAD~; git push -f origin HEAD
  HEAD is now at 860ecbe [#224] Add b
  remote: error: denying non-fast-forward refs/heads/issue-224 (you should pull first)        
  To /tmp/case/srv.git
   ! [remote rejected] HEAD -> issue-224 (non-fast-forward)
  error: failed to push some refs to '/tmp/case/srv.git'
  [1]
