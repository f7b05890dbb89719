A blob that was only staged, a dropped stash and a commit that only the reflog knows.

  $ git init -q repo && cd repo && echo 1 > f && git add f && git commit -qm One
  $ echo draft > f && git add f && git reset -q --hard && git fsck
  dangling blob f3d43775e65ac68c0589a8961c9e665ee8436944
  $ echo idea > f && git stash -q && git stash drop -q && git fsck
  dangling commit 28d1f0798b415c47da94a148e00935e47641a810
  dangling blob f3d43775e65ac68c0589a8961c9e665ee8436944
  $ echo 2 > f && git commit -qam Two && echo 3 > f && git commit -qam Three && git reset -q --hard HEAD~2
  $ git fsck --full; git fsck --no-dangling
  dangling commit 28d1f0798b415c47da94a148e00935e47641a810
  dangling blob f3d43775e65ac68c0589a8961c9e665ee8436944
  $ git fsck --no-reflogs
  dangling commit 28d1f0798b415c47da94a148e00935e47641a810
  dangling commit f2f81df9c1c1e8a6d6c5e2bc5a18e637121fe4a3
  dangling blob f3d43775e65ac68c0589a8961c9e665ee8436944
  $ git fsck --unreachable | sort
  unreachable blob 4f2f43fc0afbd9bbc7f5cbe22b857d938afef7d6
  unreachable blob f3d43775e65ac68c0589a8961c9e665ee8436944
  unreachable commit 28d1f0798b415c47da94a148e00935e47641a810
  unreachable commit 963c4228bacb3112602757746a42c43579d0ea9b
  unreachable tree dc331b5df576faf3a0a5b2c5d325c3802dc0704a
  $ git fsck --unreachable --no-reflogs | grep commit | cut -d' ' -f3 | xargs git log --no-walk --format=%s | sort
  Three
  Two
  WIP on main: 322693e One
  index on main: 322693e One
  $ git fsck --no-reflogs | awk '/dangling commit/ {print $3}'
  28d1f0798b415c47da94a148e00935e47641a810
  f2f81df9c1c1e8a6d6c5e2bc5a18e637121fe4a3
  $ git fsck --lost-found && ls .git/lost-found/* && cat .git/lost-found/other/*
  dangling commit 28d1f0798b415c47da94a148e00935e47641a810
  dangling commit f2f81df9c1c1e8a6d6c5e2bc5a18e637121fe4a3
  dangling blob f3d43775e65ac68c0589a8961c9e665ee8436944
  .git/lost-found/commit:
  28d1f0798b415c47da94a148e00935e47641a810
  f2f81df9c1c1e8a6d6c5e2bc5a18e637121fe4a3
  
  .git/lost-found/other:
  f3d43775e65ac68c0589a8961c9e665ee8436944
  draft
  $ git tag -am Note v1 && git fsck --root --tags --no-dangling
  root 322693ed5718183478b47ff04096d8706eaa576c
  tagged commit 322693ed5718183478b47ff04096d8706eaa576c (v1) in 62e8182bf032a8c2c0e23b27f10b11be9ac50417

Damage.

  $ rm -f .git/objects/d0/0491fd7e5bb6fa28c517a0bb32b8b506539d4d && git fsck --no-dangling
  missing blob d00491fd7e5bb6fa28c517a0bb32b8b506539d4d
  [2]
