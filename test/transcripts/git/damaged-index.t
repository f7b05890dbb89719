A damaged index is named as such, and can be rebuilt from HEAD.

  $ git init -q r && cd r
  $ mkdir etc.. && echo a > etc../a && git add . && git commit -qm one
  $ cp .git/index ../good
  $ echo x > .git/index; git status -s
  fatal: .git/index: index file smaller than expected
  [128]
  $ : > .git/index; git add .
  fatal: .git/index: index file smaller than expected
  [128]
  $ seq 100 > .git/index; git diff
  error: bad signature 0x0a320a31
  fatal: index file corrupt
  [128]
  $ { printf 'DIRC\0\0\0\t'; tail -c +9 ../good; } > .git/index; git ls-files
  error: bad index version 9
  fatal: index file corrupt
  [128]
  $ { cat ../good; echo junk; } > .git/index; git ls-files
  etc../a
  $ rm .git/index; git reset -q; git status -s; git ls-files
  etc../a
