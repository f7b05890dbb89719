Where objects are stored after repacking, cloning, fetching and pushing.

  $ stored() { git "$@" count-objects -v | grep -E '^(count|in-pack|packs|prune-packable):' | xargs; }
  $ git init -q shop; cd shop; git config gc.writeCommitGraph false
  $ for n in 1 2 3; do seq ${n}00 > list; git add list; git commit -qm "List $n"; done
  $ git repack; stored
  count: 9 in-pack: 9 packs: 1 prune-packable: 9
  $ git repack
  Nothing new to pack.
  $ git prune-packed -n | sort | head -2
  rm -f .git/objects/19/0423f88f824548a6ada3207938ec0ec11455d5
  rm -f .git/objects/24/9c2ce88206bb591e326c1ea19879fea4d8ecf7
  $ git prune-packed; stored; ls .git/objects
  count: 0 in-pack: 9 packs: 1 prune-packable: 0
  info
  pack
  $ echo 4 >> list; git commit -qam "List 4"; git repack -d; stored
  count: 0 in-pack: 12 packs: 2 prune-packable: 0
  $ git repack -ad; stored; ls -l .git/objects/pack | cut -c1-10 | tail -2
  count: 0 in-pack: 12 packs: 1 prune-packable: 0
  -r--r--r--
  -r--r--r--
  $ git repack -ad; stored; git fsck; git log --oneline --stat -2
  count: 0 in-pack: 12 packs: 1 prune-packable: 0
  f5ae6a2 List 4
   list | 1 +
   1 file changed, 1 insertion(+)
  403ea90 List 3
   list | 100 +++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++
   1 file changed, 100 insertions(+)
  $ git reset -q --hard HEAD~; git gc; stored
  count: 3 in-pack: 9 packs: 1 prune-packable: 0
  $ git reflog expire --expire=now --all; git gc; stored
  count: 3 in-pack: 9 packs: 1 prune-packable: 0
  $ git fsck --unreachable | sort
  unreachable blob d37acb732bf40a639ec8b51a69e898d8d1323e7d
  unreachable commit f5ae6a270fa3d8afb5568a4bec826bc14395ecb3
  unreachable tree a4ef2cd1b36a7c208ef4fa5d4965454576599739
  $ git gc --prune=now; stored
  count: 0 in-pack: 9 packs: 1 prune-packable: 0
  $ echo staged > new; git add new; git stash -q; echo other > new; git add new; git gc --prune=now; stored
  count: 0 in-pack: 14 packs: 1 prune-packable: 0
  $ git reset -q --hard; git stash pop -q; cat new; git commit -qm New
  staged
  $ git commit -q --allow-empty -m Gone; git repack -adq; git reset -q HEAD~; git reflog expire --expire=now --all
  $ git repack -ad; stored; git fsck
  count: 0 in-pack: 12 packs: 1 prune-packable: 0
  $ git tag -am One v1 HEAD~; git gc --auto; stored
  count: 1 in-pack: 12 packs: 1 prune-packable: 0
  $ cd ..
  $ git clone -q shop local; stored -C local
  count: 1 in-pack: 12 packs: 1 prune-packable: 0
  $ git clone -q file://$PWD/shop wired; stored -C wired; git -C wired fsck
  count: 0 in-pack: 13 packs: 1 prune-packable: 0
  $ git clone -q --depth 1 file://$PWD/shop shallow; stored -C shallow; git -C shallow gc; git -C shallow log --oneline
  count: 0 in-pack: 4 packs: 1 prune-packable: 0
  276eb9f New
  $ git -C shop bundle create ../all.bundle --all; git clone -q all.bundle bundled; stored -C bundled
  count: 0 in-pack: 13 packs: 1 prune-packable: 0
  $ git -C shallow bundle create ../part.bundle main; git clone -b main part.bundle part
  Cloning into 'part'...
  error: Could not read 403ea904765e9bc4dda3a57d77211575bbe0af24
  fatal: Failed to traverse parents of commit 276eb9ff3f8797f809d21619a30ca99f95145f13
  fatal: remote did not send all necessary objects
  [128]
  $ git init -q empty; git -C empty gc; git -C empty fetch ../part.bundle main
  Nothing new to pack.
  error: Could not read 403ea904765e9bc4dda3a57d77211575bbe0af24
  fatal: Failed to traverse parents of commit 276eb9ff3f8797f809d21619a30ca99f95145f13
  error: ../part.bundle did not send all necessary objects
  
  [1]
  $ cd shop; echo few >> list; git commit -qam Few; git -C ../wired pull -q; stored -C ../wired
  count: 3 in-pack: 13 packs: 1 prune-packable: 0
  $ git bundle create ../more.bundle HEAD~..main; git -C ../bundled pull -q ../more.bundle main; git -C ../bundled count-objects -v | grep -E '^(count|packs)'
  count: 0
  packs: 2
  $ for n in $(seq 98); do echo file $n > f$n; done; git add .; git commit -qm Many
  $ git -C ../wired pull -q; stored -C ../wired; git -C ../wired fsck
  count: 3 in-pack: 113 packs: 2 prune-packable: 0
  $ git -C ../local -c transfer.unpackLimit=500 pull -q; stored -C ../local
  count: 104 in-pack: 12 packs: 1 prune-packable: 0
  $ git init -q --bare ../hub.git; printf '#!/bin/sh\nexit 1\n' > ../hub.git/hooks/pre-receive; chmod +x ../hub.git/hooks/pre-receive
  $ git push -q ../hub.git main 2>/dev/null; stored -C ../hub.git
  count: 0 in-pack: 0 packs: 0 prune-packable: 0
  $ rm ../hub.git/hooks/pre-receive; git push -q ../hub.git main; stored -C ../hub.git; git -C ../hub.git fsck
  count: 0 in-pack: 115 packs: 1 prune-packable: 0
