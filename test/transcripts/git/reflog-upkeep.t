Reading and pruning reflogs.

  $ git init -q r && cd r
  $ for n in 1 2 3 4; do echo $n > f; git add f; git commit -qm "c$n"; done
  $ git checkout -qb side HEAD~2 && echo s > g && git add g && git commit -qm side
  $ git reset -q --hard HEAD~ && git checkout -q main
  $ git reflog --all
  04a6e88 refs/heads/side@{0}: reset: moving to HEAD~
  be345f8 HEAD@{0}: checkout: moving from side to main
  04a6e88 HEAD@{1}: reset: moving to HEAD~
  592bc7f refs/heads/side@{1}: commit: side
  04a6e88 refs/heads/side@{2}: branch: Created from HEAD~2
  592bc7f HEAD@{2}: commit: side
  04a6e88 HEAD@{3}: checkout: moving from main to side
  be345f8 refs/heads/main@{0}: commit: c4
  584765f refs/heads/main@{1}: commit: c3
  04a6e88 refs/heads/main@{2}: commit: c2
  41e48b9 refs/heads/main@{3}: commit (initial): c1
  be345f8 HEAD@{4}: commit: c4
  584765f HEAD@{5}: commit: c3
  04a6e88 HEAD@{6}: commit: c2
  41e48b9 HEAD@{7}: commit (initial): c1
  $ git reflog 'HEAD@{3}'; git reflog show refs/heads/side; git reflog '@{1}'; git reflog '@{-1}'
  04a6e88 HEAD@{3}: checkout: moving from main to side
  be345f8 HEAD@{4}: commit: c4
  584765f HEAD@{5}: commit: c3
  04a6e88 HEAD@{6}: commit: c2
  41e48b9 HEAD@{7}: commit (initial): c1
  04a6e88 refs/heads/side@{0}: reset: moving to HEAD~
  592bc7f refs/heads/side@{1}: commit: side
  04a6e88 refs/heads/side@{2}: branch: Created from HEAD~2
  584765f refs/heads/main@{1}: commit: c3
  04a6e88 refs/heads/main@{2}: commit: c2
  41e48b9 refs/heads/main@{3}: commit (initial): c1
  04a6e88 side@{0}: reset: moving to HEAD~
  592bc7f side@{1}: commit: side
  04a6e88 side@{2}: branch: Created from HEAD~2
  $ git reflog --stat -3 side; git reflog --decorate --color -2; git reflog -- g
  04a6e88 side@{0}: reset: moving to HEAD~
   f | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  592bc7f side@{1}: commit: side
   g | 1 +
   1 file changed, 1 insertion(+)
  04a6e88 side@{2}: branch: Created from HEAD~2
   f | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  \x1b[33mbe345f8\x1b[m\x1b[33m (\x1b[m\x1b[1;36mHEAD -> \x1b[m\x1b[1;32mmain\x1b[m\x1b[33m)\x1b[m HEAD@{0}: checkout: moving from side to main (esc)
  \x1b[33m04a6e88\x1b[m\x1b[33m (\x1b[m\x1b[1;32mside\x1b[m\x1b[33m)\x1b[m HEAD@{1}: reset: moving to HEAD~ (esc)
  592bc7f HEAD@{2}: commit: side
  $ git log -g --grep=side; git log --reflog --oneline --graph
  commit 592bc7f503e50ac5ab687f72fe3331bd2937befe
  Reflog: HEAD@{2} (Learner <learner@example.com>)
  Reflog message: commit: side
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      side
  * 592bc7f side
  | * be345f8 c4
  | * 584765f c3
  |/  
  * 04a6e88 c2
  * 41e48b9 c1
  $ git log -g --graph; git log -g main..side
  fatal: cannot combine --walk-reflogs with history-limiting options
  fatal: cannot walk reflogs for main
  [128]
  $ git rev-parse 'side@{9}'; git rev-parse '@{9}'
  fatal: log for 'side' only has 3 entries
  fatal: log for 'main' only has 4 entries
  [128]
  $ git reflog expire --dry-run --verbose --expire=now side
  prune branch: Created from HEAD~2
  prune commit: side
  prune reset: moving to HEAD~
  $ git reflog expire nope; git reflog expire --expire=zzz --all
  error: nope points nowhere!
  fatal: invalid timestamp 'zzz' given to '--expire'
  [128]
  $ git reflog delete; git reflog delete main; git reflog delete 'nope@{1}'
  error: no reflog specified to delete
  error: not a reflog: main
  error: no reflog for 'nope@{1}'
  [255]
  $ git reflog delete --verbose 'main@{1}' && git reflog main
  keep commit (initial): c1
  keep commit: c2
  prune commit: c3
  keep commit: c4
  be345f8 main@{0}: commit: c4
  04a6e88 main@{1}: commit: c2
  41e48b9 main@{2}: commit (initial): c1
  $ git reflog delete --updateref --rewrite 'side@{0}' && git log --oneline -1 side
  592bc7f side
  $ git reflog exists main || git reflog exists refs/heads/main
  $ git reflog expire --expire=never --expire-unreachable=now --all && git reflog --all
  be345f8 HEAD@{0}: checkout: moving from side to main
  04a6e88 HEAD@{1}: reset: moving to HEAD~
  592bc7f refs/heads/side@{0}: commit: side
  04a6e88 refs/heads/side@{1}: branch: Created from HEAD~2
  592bc7f HEAD@{2}: commit: side
  04a6e88 HEAD@{3}: checkout: moving from main to side
  be345f8 refs/heads/main@{0}: commit: c4
  04a6e88 refs/heads/main@{1}: commit: c2
  41e48b9 refs/heads/main@{2}: commit (initial): c1
  be345f8 HEAD@{4}: commit: c4
  584765f HEAD@{5}: commit: c3
  04a6e88 HEAD@{6}: commit: c2
  41e48b9 HEAD@{7}: commit (initial): c1
  $ git reflog expire --expire=now --all && git reflog && git rev-parse 'HEAD@{0}' && git rev-parse 'HEAD@{1}'
  be345f87e70b030c14d394e27a3f60edaec9f714
  fatal: log for HEAD is empty
  [128]
