Two people share a repository, and tidy their history before pushing.

  $ printf 'rebase =\nhistedit =\nabsorb =\nuncommit =\ntransplant =\n' >> $HGRCPATH
  $ hg init hub; hg clone -q hub ann; cd ann; seq 10 > list; hg commit -qAm start; hg push -q; cd ..; hg clone -q hub bob
  $ cd bob; sed -i 2s/.*/two/ list; hg commit -m two; hg push -q; cd ../ann
  $ sed -i 2s/.*/deux/ list; hg commit -m deux; sed -i 9s/.*/neuf/ list; hg commit -m neuf; hg push
  pushing to /tmp/case/hub
  searching for changes
  remote has heads on branch 'default' that are not known locally: 1cfeba5bca20
  abort: push creates new remote head 3f20694d58a1
  (pull and merge or see 'hg help push' for details about pushing new heads)
  [255]
  $ hg pull --rebase --tool :merge3; cat list; hg status -v
  pulling from /tmp/case/hub
  searching for changes
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 1 changes to 1 files (+1 heads)
  new changesets 1cfeba5bca20
  rebasing 1:bfc51b3b0f30 "deux"
  merging list
  warning: conflicts while merging list! (edit, then use 'hg resolve --mark')
  unresolved conflicts (see 'hg resolve', then 'hg rebase --continue')
  1
  <<<<<<< dest
  two
  ||||||| parent of source
  2
  =======
  deux
  >>>>>>> source
  3
  4
  5
  6
  7
  8
  9
  10
  M list
  ? list.orig
  # The repository is in an unfinished *rebase* state.
  
  # Unresolved merge conflicts:
  # 
  #     list
  # 
  # To mark files as resolved:  hg resolve --mark FILE
  
  # To continue:    hg rebase --continue
  # To abort:       hg rebase --abort
  # To stop:        hg rebase --stop
  
  $ hg resolve --tool :other list; hg rebase --continue
  (no more unresolved files)
  continue: hg rebase --continue
  rebasing 1:bfc51b3b0f30 "deux"
  rebasing 2:3f20694d58a1 "neuf"
  merging list
  saved backup bundle to /tmp/case/ann/.hg/strip-backup/bfc51b3b0f30-35a23b8d-rebase.hg
  $ sed -i s/neuf/NEUF/ list; hg absorb -a; hg log -Gp -r 'draft()' -T '{desc}\n'
  saved backup bundle to /tmp/case/ann/.hg/strip-backup/5939e7fef00e-b6991748-absorb.hg
  1 of 1 chunk(s) applied
  @  neuf
  |  diff -r 463567599e11 -r 33e308fc44ce list
  |  --- a/list	Thu Jan 01 00:00:00 1970 +0000
  |  +++ b/list	Thu Jan 01 00:00:00 1970 +0000
  |  @@ -6,5 +6,5 @@
  |   6
  |   7
  |   8
  |  -9
  |  +NEUF
  |   10
  |
  o  deux
  |  diff -r 1cfeba5bca20 -r 463567599e11 list
  ~  --- a/list	Thu Jan 01 00:00:00 1970 +0000
     +++ b/list	Thu Jan 01 00:00:00 1970 +0000
     @@ -1,5 +1,5 @@
      1
     -two
     +deux
      3
      4
      5
  
  $ HGEDITOR='sed -i 2s/pick/fold/' hg histedit; hg outgoing -q
  saved backup bundle to /tmp/case/ann/.hg/strip-backup/463567599e11-ec2bfe56-histedit.hg
  2:cbb6e559ac2c
  $ hg uncommit; hg status; hg shelve; hg unshelve; hg commit -qm again
  saved backup bundle to /tmp/case/ann/.hg/strip-backup/cbb6e559ac2c-338a6107-uncommit.hg
  M list
  shelved as default
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  unshelving change 'default'
  $ hg -R ../bob transplant -qs . -a; hg -R ../bob log -T '{rev} {desc}\n'
  abort: --all requires a branch revision
  1 two
  0 start
  $ hg comit; hg qnew; hg log -r 'nosuch('; hg update --nosuch 2>&1 | head -3
  hg: unknown command 'comit'
  (did you mean one of commit, incoming, uncommit?)
  hg: unknown command 'qnew'
  'qnew' is provided by the following extension:
  
      mq            manage a stack of patches
  
  (use 'hg help extensions' for information on enabling extensions)
  hg: parse error at 7: not a prefix: end
  (nosuch(
          ^ here)
  hg update: option --nosuch not recognized
  hg update [-C|-c|-m] [-d DATE] [[-r] REV]
  
