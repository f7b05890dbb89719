Hunting a bug that came in through a merged branch.

  $ git init -q r && cd r
  $ c() { echo "$2" >> $1; git add $1; git commit -qm "$2"; }
  $ for n in 1 2 3; do c base "base $n"; done; git tag good
  $ git checkout -qb topic && c topic 'topic 1'; c topic 'topic BUG'; c topic 'topic 3'
  $ git checkout -q main && for n in 4 5 6 7; do c base "base $n"; done
  $ git merge -q --no-edit topic && c base 'base 8' && c base 'base 9'
  $ git bisect start && git bisect bad HEAD && git bisect good good
  status: waiting for both good and bad commits
  status: waiting for good commit(s), bad commit known
  Bisecting: 5 revisions left to test after this (roughly 2 steps)
  [3e2734ff52f54cdadbd619566d8c37eac64e95d4] base 7
  $ git bisect view --oneline; git log --oneline --bisect -2; git for-each-ref refs/bisect
  f3bf84f base 9
  e2cfdc9 base 8
  bd6fa88 Merge branch 'topic'
  3e2734f base 7
  2defe11 base 6
  a7ed8bb base 5
  746fdbf base 4
  0d5ee9e topic 3
  1672413 topic BUG
  6417e4a topic 1
  f3bf84f base 9
  e2cfdc9 base 8
  f3bf84fab3b07f9e5c709f3ed42839822b1a8300 commit	refs/bisect/bad
  de5ad64c16c645fcd8028e7c2db44e3a1f2a54fa commit	refs/bisect/good-de5ad64c16c645fcd8028e7c2db44e3a1f2a54fa
  $ git bisect run sh -c '! grep -qs BUG topic'
  running  'sh' '-c' ''\!' grep -qs BUG topic'
  Bisecting: 2 revisions left to test after this (roughly 2 steps)
  [0d5ee9e1eafd14e4dc09b7271b43be3e5ae09374] topic 3
  running  'sh' '-c' ''\!' grep -qs BUG topic'
  Bisecting: 0 revisions left to test after this (roughly 1 step)
  [16724139f93958c4f48464053b24351449163666] topic BUG
  running  'sh' '-c' ''\!' grep -qs BUG topic'
  Bisecting: 0 revisions left to test after this (roughly 0 steps)
  [6417e4a72f317989589b81e63c3d2f51969ac79f] topic 1
  running  'sh' '-c' ''\!' grep -qs BUG topic'
  16724139f93958c4f48464053b24351449163666 is the first bad commit
  commit 16724139f93958c4f48464053b24351449163666
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
      topic BUG
  
   topic | 1 +
   1 file changed, 1 insertion(+)
  bisect found first bad commit (no-eol)
  $ git bisect log; git status -sb
  git bisect start
  # status: waiting for both good and bad commits
  # bad: [f3bf84fab3b07f9e5c709f3ed42839822b1a8300] base 9
  git bisect bad f3bf84fab3b07f9e5c709f3ed42839822b1a8300
  # status: waiting for good commit(s), bad commit known
  # good: [de5ad64c16c645fcd8028e7c2db44e3a1f2a54fa] base 3
  git bisect good de5ad64c16c645fcd8028e7c2db44e3a1f2a54fa
  # good: [3e2734ff52f54cdadbd619566d8c37eac64e95d4] base 7
  git bisect good 3e2734ff52f54cdadbd619566d8c37eac64e95d4
  # bad: [0d5ee9e1eafd14e4dc09b7271b43be3e5ae09374] topic 3
  git bisect bad 0d5ee9e1eafd14e4dc09b7271b43be3e5ae09374
  # bad: [16724139f93958c4f48464053b24351449163666] topic BUG
  git bisect bad 16724139f93958c4f48464053b24351449163666
  # good: [6417e4a72f317989589b81e63c3d2f51969ac79f] topic 1
  git bisect good 6417e4a72f317989589b81e63c3d2f51969ac79f
  # first bad commit: [16724139f93958c4f48464053b24351449163666] topic BUG
  ## HEAD (no branch)
  $ git bisect reset
  Previous HEAD position was 6417e4a topic 1
  Switched to branch 'main'
  $ git bisect start --first-parent main good && git bisect run test ! -f topic
  Bisecting: 3 revisions left to test after this (roughly 2 steps)
  [2defe11e2ec3285c4f7a0678d95130406c55ff39] base 6
  running  'test' ''\!'' '-f' 'topic'
  Bisecting: 1 revision left to test after this (roughly 1 step)
  [bd6fa88511614e5a80099feb7555298595e4d890] Merge branch 'topic'
  running  'test' ''\!'' '-f' 'topic'
  Bisecting: 0 revisions left to test after this (roughly 0 steps)
  [3e2734ff52f54cdadbd619566d8c37eac64e95d4] base 7
  running  'test' ''\!'' '-f' 'topic'
  bd6fa88511614e5a80099feb7555298595e4d890 is the first bad commit
  commit bd6fa88511614e5a80099feb7555298595e4d890
  Merge: 3e2734f 0d5ee9e
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:18:20 2023 +0000
  
      Merge branch 'topic'
  
   topic | 3 +++
   1 file changed, 3 insertions(+)
   create mode 100644 topic
  bisect found first bad commit (no-eol)
  $ git bisect reset refs/bisect/bad
  Previous HEAD position was 3e2734f base 7
  HEAD is now at bd6fa88 Merge branch 'topic'
  $ git checkout -q main && git bisect start main good -- topic
  Bisecting: 0 revisions left to test after this (roughly 1 step)
  [16724139f93958c4f48464053b24351449163666] topic BUG
  $ git bisect skip good..topic~2
  Bisecting: 0 revisions left to test after this (roughly 1 step)
  [16724139f93958c4f48464053b24351449163666] topic BUG
  $ git bisect bad; git bisect log > ../log; git bisect reset
  There are only 'skip'ped commits left to test.
  The first bad commit could be any of:
  6417e4a72f317989589b81e63c3d2f51969ac79f
  16724139f93958c4f48464053b24351449163666
  We cannot bisect more!
  Previous HEAD position was 1672413 topic BUG
  Switched to branch 'main'
  $ git bisect replay ../log
  We are not bisecting.
  Bisecting: 0 revisions left to test after this (roughly 1 step)
  [16724139f93958c4f48464053b24351449163666] topic BUG
  There are only 'skip'ped commits left to test.
  The first bad commit could be any of:
  6417e4a72f317989589b81e63c3d2f51969ac79f
  16724139f93958c4f48464053b24351449163666
  We cannot bisect more!
  [2]
  $ git bisect reset && git bisect start && git bisect old good && git bisect new
  Previous HEAD position was 1672413 topic BUG
  Switched to branch 'main'
  status: waiting for both good and bad commits
  status: waiting for bad commit, 1 good commit known
  Bisecting: 5 revisions left to test after this (roughly 2 steps)
  [3e2734ff52f54cdadbd619566d8c37eac64e95d4] base 7
  $ git bisect good
  error: Invalid command: you're currently in a new/old bisect
  [1]
  $ git bisect new && git bisect terms && git bisect old && git bisect old
  Bisecting: 1 revision left to test after this (roughly 1 step)
  [a7ed8bbfcac34500e625947814988e39caa8cfea] base 5
  Your current terms are old for the old state
  and new for the new state.
  Bisecting: 0 revisions left to test after this (roughly 0 steps)
  [2defe11e2ec3285c4f7a0678d95130406c55ff39] base 6
  3e2734ff52f54cdadbd619566d8c37eac64e95d4 is the first new commit
  commit 3e2734ff52f54cdadbd619566d8c37eac64e95d4
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:17:20 2023 +0000
  
      base 7
  
   base | 1 +
   1 file changed, 1 insertion(+)
  $ git bisect reset && git bisect start --term-new fixed --term-old broken && git bisect fixed && git bisect broken good
  Previous HEAD position was 2defe11 base 6
  Switched to branch 'main'
  status: waiting for both good and bad commits
  status: waiting for good commit(s), bad commit known
  Bisecting: 5 revisions left to test after this (roughly 2 steps)
  [3e2734ff52f54cdadbd619566d8c37eac64e95d4] base 7
  $ git bisect reset; git reflog -3
  Previous HEAD position was 3e2734f base 7
  Switched to branch 'main'
  f3bf84f HEAD@{0}: checkout: moving from 3e2734ff52f54cdadbd619566d8c37eac64e95d4 to main
  3e2734f HEAD@{1}: checkout: moving from main to 3e2734ff52f54cdadbd619566d8c37eac64e95d4
  f3bf84f HEAD@{2}: checkout: moving from 2defe11e2ec3285c4f7a0678d95130406c55ff39 to main
