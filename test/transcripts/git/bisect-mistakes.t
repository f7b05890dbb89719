Bisecting off the happy path.

  $ git init -q r && cd r && for i in 1 2 3 4 5 6 7 8; do echo $i > f; git add f; git commit -qm "c$i"; done
  $ git bisect
  usage: git bisect [help|start|bad|good|new|old|terms|skip|next|reset|visualize|view|replay|log|run]
  [1]
  $ git bisect good
  You need to start by "git bisect start"
  
  [1]
  $ git bisect bad HEAD
  You need to start by "git bisect start"
  
  [1]
  $ git bisect skip
  You need to start by "git bisect start"
  
  [1]
  $ git bisect log
  error: We are not bisecting.
  [1]
  $ git bisect reset
  We are not bisecting.
  $ git bisect terms
  error: no terms defined
  [1]
  $ git bisect next
  You need to start by "git bisect start"
  
  [1]
  $ git bisect run true
  [1]
  $ git bisect view
  [1]
  $ git bisect replay
  error: no logfile given
  [1]
  $ git bisect replay nope
  error: cannot read file 'nope' for replaying
  [1]
  $ git bisect start --foo
  error: unrecognized option: '--foo'
  [1]
  $ git bisect start nope --
  fatal: 'nope' does not appear to be a valid revision
  [128]
  $ git bisect start nope
  status: waiting for both good and bad commits
  $ git bisect log; cat .git/BISECT_NAMES
  git bisect start 'nope'
  # status: waiting for both good and bad commits
  
  $ git bisect start
  Already on 'main'
  status: waiting for both good and bad commits
  $ git bisect run true
  [1]
  $ git bisect good nope
  error: Bad rev input: nope
  [1]
  $ git bisect bad HEAD HEAD~1
  error: 'git bisect bad' can take only one argument.
  [1]
  $ git bisect good HEAD~7 HEAD~6
  status: waiting for bad commit, 2 good commits known
  $ git bisect next
  error: You need to give me at least one bad|new and good|old revision.
  You can use "git bisect bad|new" and "git bisect good|old" for that.
  [1]
  $ git bisect new
  error: Invalid command: you're currently in a bad/good bisect
  [1]
  $ git bisect terms --term-good
  good
  $ git bisect terms --x
  error: invalid argument --x for 'git bisect terms'.
  Supported options are: --term-good|--term-old and --term-bad|--term-new.
  [1]
  $ git bisect bad
  Bisecting: 2 revisions left to test after this (roughly 2 steps)
  [0aa91d44589e2ff51405394183e86ec52206a888] c5
  $ git bisect run
  error: bisect run failed: no command provided.
  [1]
  $ git bisect run sh -c 'exit 200'
  running  'sh' '-c' 'exit 200'
  error: bisect run failed: exit code 200 from ' 'sh' '-c' 'exit 200'' is < 0 or >= 128
  [56]
  $ git bisect run sh -c 'exit 125'
  running  'sh' '-c' 'exit 125'
  Bisecting: 2 revisions left to test after this (roughly 2 steps)
  [926c8dad425d4feb3b9c5cd82009b3ff06e6c738] c6
  running  'sh' '-c' 'exit 125'
  Bisecting: 2 revisions left to test after this (roughly 2 steps)
  [27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5] c4
  running  'sh' '-c' 'exit 125'
  Bisecting: 2 revisions left to test after this (roughly 2 steps)
  [50ea76d574e7c9e49968d340061ad29d4c4c8334] c7
  running  'sh' '-c' 'exit 125'
  Bisecting: 2 revisions left to test after this (roughly 2 steps)
  [53d6e8a4f640047c6c5b5e255f07281d2d2bf954] c3
  running  'sh' '-c' 'exit 125'
  There are only 'skip'ped commits left to test.
  The first bad commit could be any of:
  0aa91d44589e2ff51405394183e86ec52206a888
  27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5
  926c8dad425d4feb3b9c5cd82009b3ff06e6c738
  50ea76d574e7c9e49968d340061ad29d4c4c8334
  53d6e8a4f640047c6c5b5e255f07281d2d2bf954
  cd62b76c5ec89362349e13abef52d83ac04b200a
  We cannot bisect more!
  error: bisect run cannot continue any more
  [2]
  $ git bisect log
  git bisect start
  # status: waiting for both good and bad commits
  # good: [f7c93072e1c7354aca4062514261e4e1fa016c6c] c1
  git bisect good f7c93072e1c7354aca4062514261e4e1fa016c6c
  # good: [afdde2a9372238dfb86783f61bdb1b180a4b4a81] c2
  git bisect good afdde2a9372238dfb86783f61bdb1b180a4b4a81
  # status: waiting for bad commit, 2 good commits known
  # bad: [cd62b76c5ec89362349e13abef52d83ac04b200a] c8
  git bisect bad cd62b76c5ec89362349e13abef52d83ac04b200a
  # skip: [0aa91d44589e2ff51405394183e86ec52206a888] c5
  git bisect skip 0aa91d44589e2ff51405394183e86ec52206a888
  # skip: [926c8dad425d4feb3b9c5cd82009b3ff06e6c738] c6
  git bisect skip 926c8dad425d4feb3b9c5cd82009b3ff06e6c738
  # skip: [27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5] c4
  git bisect skip 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5
  # skip: [50ea76d574e7c9e49968d340061ad29d4c4c8334] c7
  git bisect skip 50ea76d574e7c9e49968d340061ad29d4c4c8334
  # skip: [53d6e8a4f640047c6c5b5e255f07281d2d2bf954] c3
  git bisect skip 53d6e8a4f640047c6c5b5e255f07281d2d2bf954
  # only skipped commits left to test
  # possible first bad commit: [cd62b76c5ec89362349e13abef52d83ac04b200a] c8
  # possible first bad commit: [50ea76d574e7c9e49968d340061ad29d4c4c8334] c7
  # possible first bad commit: [926c8dad425d4feb3b9c5cd82009b3ff06e6c738] c6
  # possible first bad commit: [0aa91d44589e2ff51405394183e86ec52206a888] c5
  # possible first bad commit: [27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5] c4
  # possible first bad commit: [53d6e8a4f640047c6c5b5e255f07281d2d2bf954] c3
  $ git bisect visualize --oneline
  cd62b76 c8
  50ea76d c7
  926c8da c6
  0aa91d4 c5
  27e71a7 c4
  53d6e8a c3
  $ git bisect reset nope
  error: 'nope' is not a valid commit
  [1]
  $ git bisect reset HEAD
  $ git checkout -q main; git bisect start HEAD HEAD
  cd62b76c5ec89362349e13abef52d83ac04b200a was both good and bad
  [1]
  $ git bisect log
  error: We are not bisecting.
  [1]
  $ git bisect start HEAD~3 HEAD
  Some good revs are not ancestors of the bad rev.
  git bisect cannot work properly in this case.
  Maybe you mistook good and bad revs?
  [1]
  $ git bisect log
  error: We are not bisecting.
  [1]
  $ git bisect start; git bisect bad; git bisect next
  status: waiting for both good and bad commits
  status: waiting for good commit(s), bad commit known
  warning: bisecting only with a bad commit
  Bisecting: 3 revisions left to test after this (roughly 2 steps)
  [27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5] c4
  $ git bisect reset
  Previous HEAD position was 27e71a7 c4
  Switched to branch 'main'
  $ git checkout -qb side HEAD~4; echo x > g; git add g; git commit -qm side; git checkout -q main
  $ git bisect start main side
  Bisecting: a merge base must be tested
  [27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5] c4
  $ git bisect bad
  The merge base 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5 is bad.
  This means the bug has been fixed between 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5 and [910f577b97b92edc346cdcbf783b15d31627cd26].
  [3]
  $ git bisect start main side
  Previous HEAD position was 27e71a7 c4
  Switched to branch 'main'
  Bisecting: a merge base must be tested
  [27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5] c4
  $ git bisect skip
  warning: the merge base between cd62b76c5ec89362349e13abef52d83ac04b200a and [910f577b97b92edc346cdcbf783b15d31627cd26] must be skipped.
  So we cannot be sure the first bad commit is between 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5 and cd62b76c5ec89362349e13abef52d83ac04b200a.
  We continue anyway.
  Bisecting: 1 revision left to test after this (roughly 1 step)
  [926c8dad425d4feb3b9c5cd82009b3ff06e6c738] c6
  $ git bisect log > ../log; git bisect replay ../log
  Previous HEAD position was 926c8da c6
  Switched to branch 'main'
  Bisecting: a merge base must be tested
  [27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5] c4
  [1]
  $ git bisect start --no-checkout main main~4; git bisect bad; git bisect reset
  Bisecting: 1 revision left to test after this (roughly 1 step)
  [926c8dad425d4feb3b9c5cd82009b3ff06e6c738] c6
  Bisecting: 0 revisions left to test after this (roughly 0 steps)
  [0aa91d44589e2ff51405394183e86ec52206a888] c5
  $ echo dirty > f; git bisect start main main~4
  Bisecting: 1 revision left to test after this (roughly 1 step)
  error: Your local changes to the following files would be overwritten by checkout:
  	f
  Please commit your changes or stash them before you switch branches.
  Aborting
  [1]
  $ git bisect log;  git reflog -5
  error: We are not bisecting.
  27e71a7 HEAD@{0}: checkout: moving from main to 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5
  cd62b76 HEAD@{1}: checkout: moving from 926c8dad425d4feb3b9c5cd82009b3ff06e6c738 to main
  926c8da HEAD@{2}: checkout: moving from 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5 to 926c8dad425d4feb3b9c5cd82009b3ff06e6c738
  27e71a7 HEAD@{3}: checkout: moving from main to 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5
  cd62b76 HEAD@{4}: checkout: moving from 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5 to main
  $ git bisect start --term-old=reset
  error: can't use the builtin command 'reset' as a term
  [1]
  $ git bisect start --term-old=bad --term-new=x
  M	f
  HEAD is now at 27e71a7 c4
  error: can't change the meaning of the term 'bad'
  [1]
  $ git bisect start --term-old=x --term-new=x
  M	f
  HEAD is now at 27e71a7 c4
  error: please use two different terms
  [1]
  $ git bisect start --term-old='a b'
  M	f
  HEAD is now at 27e71a7 c4
  error: 'a b' is not a valid term
  [1]
  $ git checkout -q f; git bisect start main main~4 -- g
  HEAD is now at 27e71a7 c4
  No testable commit found.
  Maybe you started with bad path arguments?
  [4]
