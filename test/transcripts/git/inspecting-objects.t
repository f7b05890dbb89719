Objects of each type.

  $ git init -q repo && cd repo && git fsck && git count-objects
  notice: HEAD points to an unborn branch (main)
  notice: No default references
  0 objects, 0 kilobytes
  $ mkdir -p src/lib && echo a > src/a.c && echo b > src/lib/b.c && echo r > 'ré me' && ln -s src link && git add . && git commit -qm First && git tag -am Release v1
  $ git cat-file -t v1; git cat-file -p v1; git cat-file commit v1; git cat-file -s 'v1^{tree}'; git cat-file -p 'main^{tree}'; git cat-file tree HEAD:src | xxd | head -2
  tag
  object f34325b2df3ba26538c3ba654edf55fa5506335a
  type commit
  tag v1
  tagger Learner <learner@example.com> 1700000060 +0000
  
  Release
  tree 87b398276c8803519e13afe87de65b2a6bb6703c
  author Learner <learner@example.com> 1700000060 +0000
  committer Learner <learner@example.com> 1700000060 +0000
  
  First
  96
  120000 blob e8310385c56dc4bbe379f43400f3181f6a59f260	link
  100644 blob 4286f428e3b19fe84de503916ce0e7dc8deefea1	"r\303\251 me"
  040000 tree c55f20cb6440b815246f382051e4eea885d2a446	src
  00000000: 3130 3036 3434 2061 2e63 0078 9819 2261  100644 a.c.x.."a
  00000010: 3b2a fb60 2504 2ff6 bd87 8ac1 994e 8534  ;*.`%./......N.4
  $ git cat-file -p HEAD:nope; git cat-file -t nope; git cat-file foo HEAD; git cat-file -t -s HEAD; git cat-file -t 1111111111111111111111111111111111111111
  fatal: path 'nope' does not exist in 'HEAD'
  fatal: Not a valid object name nope
  fatal: invalid object type "foo"
  error: switch `s' is incompatible with -t
  fatal: git cat-file: could not get object info
  [128]
  $ git cat-file -e 1111111111111111111111111111111111111111
  [1]
  $ printf 'HEAD:src/a.c\nnope\n' | git cat-file --batch; git rev-list --objects HEAD | git cat-file --batch-check='%(objecttype) %(objectsize) %(rest)'
  78981922613b2afb6025042ff6bd878ac1994e85 blob 2
  a
  
  nope missing
  commit 164 
  tree 96 
  blob 3 link
  blob 2 ré me
  tree 61 src
  blob 2 src/a.c
  tree 31 src/lib
  blob 2 src/lib/b.c
  $ git count-objects; git count-objects -vH
  9 objects, 36 kilobytes
  count: 9
  size: 36.00 KiB
  in-pack: 0
  packs: 0
  size-pack: 0 bytes
  prune-packable: 0
  garbage: 0
  size-garbage: 0 bytes

Listing trees.

  $ git ls-tree -d HEAD; git ls-tree -rd --abbrev HEAD; git ls-tree HEAD src; git ls-tree HEAD src/lib/b.c nope; git ls-tree -t --abbrev=9 HEAD src/lib/; git ls-tree -r --object-only v1 src
  040000 tree c55f20cb6440b815246f382051e4eea885d2a446	src
  040000 tree c55f20c	src
  040000 tree b133eb9	src/lib
  040000 tree c55f20cb6440b815246f382051e4eea885d2a446	src
  100644 blob 61780798228d17af2d34fce4cfbdf35556832472	src/lib/b.c
  040000 tree c55f20cb6	src
  040000 tree b133eb9df	src/lib
  100644 blob 617807982	src/lib/b.c
  78981922613b2afb6025042ff6bd878ac1994e85
  61780798228d17af2d34fce4cfbdf35556832472
  $ git ls-tree -z --name-only HEAD | tr '\0' '\n'; git ls-tree --format='%(objectsize) %(path)' HEAD; git ls-tree HEAD '*.c'
  link
  ré me
  src
  3 link
  2 "r\303\251 me"
  - src
  $ (cd src; git ls-tree HEAD; git ls-tree --full-name --name-only HEAD; git ls-tree --full-tree --name-only HEAD; git ls-tree --name-only HEAD ..; git ls-tree --name-only HEAD ../link .)
  100644 blob 78981922613b2afb6025042ff6bd878ac1994e85	a.c
  040000 tree b133eb9dfad27a7891a9e6fa903e5130ebe04863	lib
  src/a.c
  src/lib
  link
  "r\303\251 me"
  src
  ../link
  "../r\303\251 me"
  ./
  ../link
  a.c
  lib
  $ git ls-tree nope; git ls-tree HEAD:src/a.c; git ls-tree HEAD ../out
  fatal: Not a valid object name nope
  fatal: not a tree object
  fatal: ../out: '../out' is outside repository at '/tmp/case/repo'
  [128]

Making objects.

  $ git hash-object src/a.c src/lib/b.c; git hash-object -t tree /dev/null; echo src/a.c | git hash-object --stdin-paths; git hash-object nope; git hash-object src; git hash-object -t commit src/a.c
  78981922613b2afb6025042ff6bd878ac1994e85
  61780798228d17af2d34fce4cfbdf35556832472
  4b825dc642cb6eb9a060e54bf8d69288fbee4904
  78981922613b2afb6025042ff6bd878ac1994e85
  fatal: could not open 'nope' for reading: No such file or directory
  fatal: Unable to hash src
  error: bogus commit object 0000000000000000000000000000000000000000
  fatal: corrupt commit
  [128]
  $ git cat-file commit HEAD | git hash-object -t commit --stdin; printf 'x\r\n' > crlf; git -c core.autocrlf=input hash-object crlf; git hash-object crlf; rm crlf
  f34325b2df3ba26538c3ba654edf55fa5506335a
  587be6b4c3f93f93c489c0111bba5596147a26cb
  db127bf6be70c2285b1d852d39387a37b01c3032
  $ tree=$(git ls-tree HEAD | grep -v link | git mktree) && git ls-tree $tree; git mktree < /dev/null; echo junk | git mktree
  100644 blob 4286f428e3b19fe84de503916ce0e7dc8deefea1	"r\303\251 me"
  040000 tree c55f20cb6440b815246f382051e4eea885d2a446	src
  4b825dc642cb6eb9a060e54bf8d69288fbee4904
  fatal: input format error: junk
  [128]
  $ git commit-tree HEAD -m x; git commit-tree $tree -p nope; git cat-file -p $(git commit-tree $tree -p HEAD -p HEAD -m One -m 'Two  ')
  fatal: f34325b2df3ba26538c3ba654edf55fa5506335a is not a valid 'tree' object
  fatal: not a valid object name nope
  error: duplicate parent f34325b2df3ba26538c3ba654edf55fa5506335a ignored
  tree 92afccbc064425f60b7d0cc5242440b148e3ddb0
  parent f34325b2df3ba26538c3ba654edf55fa5506335a
  author Learner <learner@example.com> 1700000840 +0000
  committer Learner <learner@example.com> 1700000840 +0000
  
  One
  
  Two  
  $ printf '\n\nText  \n\n\n# note\nmore' > msg; git stripspace < msg; git stripspace -s < msg; git stripspace -c < msg
  Text
  
  # note
  more
  Text
  
  more
  #
  #
  # Text  
  #
  #
  # # note
  # more
