A hotfix beside unfinished work.

  $ git init -q app && cd app && echo 1 > f && git add f && git commit -qm one && git tag v1 && echo wip >> f
  $ git worktree add -b hotfix ../app-hotfix v1 && cd ../app-hotfix && git status && git branch -vv && git checkout main
  Preparing worktree (new branch 'hotfix')
  HEAD is now at 3859fa0 one
  On branch hotfix
  nothing to commit, working tree clean
  * hotfix 3859fa0 one
  + main   3859fa0 (/tmp/case/app) one
  fatal: 'main' is already checked out at '/tmp/case/app'
  [128]
  $ echo fix > g && git add g && git commit -qm fix && git stash list && git log --oneline --all --decorate && git worktree list
  2eb42d5 (HEAD -> hotfix) fix
  3859fa0 (tag: v1, main) one
  /tmp/case/app         3859fa0 [main]
  /tmp/case/app-hotfix  2eb42d5 [hotfix]
  $ git worktree add ../app-old v1; git worktree add ../app-hotfix; git worktree add -q ../x; git worktree add ../y -b x; git worktree list
  Preparing worktree (detached HEAD 3859fa0)
  HEAD is now at 3859fa0 one
  Preparing worktree (new branch 'app-hotfix')
  fatal: '../app-hotfix' already exists
  Preparing worktree (new branch 'x')
  fatal: a branch named 'x' already exists
  /tmp/case/app         3859fa0 [main]
  /tmp/case/app-hotfix  2eb42d5 [hotfix]
  /tmp/case/app-old     3859fa0 (detached HEAD)
  /tmp/case/x           2eb42d5 [x]
  $ git branch -f main hotfix; git branch -m main trunk; git -C ../app status -sb; git fetch . hotfix:trunk; git push . hotfix:trunk 2>&1 | tail -3; git rebase hotfix trunk
  fatal: cannot force update the branch 'main' checked out at '/tmp/case/app'
  ## trunk
   M f
  fatal: refusing to fetch into branch 'refs/heads/trunk' checked out at '/tmp/case/app'
  To .
   ! [remote rejected] hotfix -> trunk (branch is currently checked out)
  error: failed to push some refs to '.'
  fatal: 'trunk' is already checked out at '/tmp/case/app'
  [128]
  $ cd ../app && git worktree remove app-hotfix && git worktree remove x && ls .. && git branch -d hotfix x
  app
  app-old
  error: The branch 'hotfix' is not fully merged.
  If you are sure you want to delete it, run 'git branch -D hotfix'.
  error: The branch 'x' is not fully merged.
  If you are sure you want to delete it, run 'git branch -D x'.
  [1]
  $ rm -rf ../app-old && git worktree prune && git worktree list && ls .git | grep -c worktrees
  /tmp/case/app  3859fa0 [trunk]
  0
  [1]
  $ git worktree add ../h hotfix && rm -rf ../h && git checkout hotfix; git branch -D hotfix; git worktree prune --verbose; git branch -D hotfix
  Preparing worktree (checking out 'hotfix')
  HEAD is now at 2eb42d5 fix
  fatal: 'hotfix' is already checked out at '/tmp/case/h'
  error: Cannot delete branch 'hotfix' checked out at '/tmp/case/h'
  Removing worktrees/h: gitdir file points to non-existent location
  Deleted branch hotfix (was 2eb42d5).
  $ git worktree add --detach ../d && cd .. && mv app app2 && git -C d status; cd app2 && git worktree repair && git -C ../d status -sb
  Preparing worktree (detached HEAD 3859fa0)
  HEAD is now at 3859fa0 one
  fatal: not a git repository: /tmp/case/app/.git/worktrees/d
  repair: .git file broken: /tmp/case/d
  ## HEAD (no branch)
