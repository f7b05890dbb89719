One-liners from the web that pipe git through the Unix tools.

  $ git init -q repo && cd repo && mkdir src docs && seq 30 > src/a.js && seq 5 > src/b.js && echo '# Title' > 'docs/read me.md' && git add . && git commit -qm 'feat: start'
  $ sed -i '3,5d;$a tail' src/a.js && git commit -qam 'fix: trim (#12)' --author='Ann Lee <ann@example.com>' && git branch old HEAD~1 && git branch done && git tag v1.9 HEAD~1 && git tag v1.10
  $ git log --format='%an' | sort | uniq -c | sort -nr | head -n 5
        1 Learner
        1 Ann Lee
  $ git log --pretty=tformat: --numstat | awk '{ add += $1; subs += $2; loc += $1 - $2 } END { printf "added lines: %s, removed lines: %s, total lines: %s\n", add, subs, loc }'
  added lines: 37, removed lines: 3, total lines: 34
  $ git log --shortstat | grep -E "fil(e|es) changed" | awk '{files+=$1; inserted+=$4; deleted+=$6} END {print "files changed:", files, "lines inserted:", inserted, "lines deleted:", deleted}'
  files changed: 4 lines inserted: 37 lines deleted: 3
  $ git ls-files -z | xargs -0 wc -l; git ls-files | xargs wc -l
   1 docs/read me.md
  28 src/a.js
   5 src/b.js
  34 total
  wc: docs/read: No such file or directory
  wc: me.md: No such file or directory
  28 src/a.js
   5 src/b.js
  33 total
  [123]
  $ git ls-files | sed 's/.*\.//' | sort | uniq -c; git ls-files | xargs -n1 -d'\n' dirname | uniq
        2 js
        1 md
  docs
  src
  $ git branch | grep \* | cut -d ' ' -f2; git branch | sed -n -e 's/^\* \(.*\)/\1/p'; git branch 2> /dev/null | sed -e '/^[^*]/d' -e 's/* \(.*\)/ (\1)/'
  main
  main
   (main)
  $ git branch --merged | egrep -v "(^\*|master|main|dev)" | xargs git branch -d
  Deleted branch done (was 4134791).
  Deleted branch old (was db6e013).
  $ git tag | sort -V | tail -1; git describe --tags | awk -F. -v OFS=. '{$NF += 1; print}'; git rev-parse HEAD | cut -c1-7; git rev-parse HEAD | head -c 8; echo
  v1.10
  v1.11
  4134791
  41347914
  $ git log --format=%s | grep -oE '^(feat|fix)|#[0-9]+'; git log --oneline | tac | nl; git log --format=%H | tail -n 1 | awk '{print substr($0,0,7)}'
  fix
  #12
  feat
       1	db6e013 feat: start
       2	4134791 fix: trim (#12)
  db6e013
  $ git rev-list --objects --all | git cat-file --batch-check='%(objecttype) %(objectname) %(objectsize) %(rest)' | sed -n 's/^blob //p' | sort --numeric-sort --key=2 | cut -c 1-12,41-
  a9738745554a 8 docs/read me.md
  8a1218a1024a 10 src/b.js
  aa41c63cc296 80 src/a.js
  e8823e176663 81 src/a.js
  $ git ls-tree -r -l HEAD | sort -k 4 -n -r | head -2; comm -12 <(git ls-tree -r --name-only HEAD) <(git diff --name-only HEAD~1)
  100644 blob aa41c63cc296f0b2bff206d8827c9994d2aebef9      80	src/a.js
  100644 blob 8a1218a1024a212bb3db30becd860315f9f3ac52      10	src/b.js
  src/a.js
  $ git grep -l 1 | xargs sed -i 's/^1$/one/g'; git status --porcelain | awk '$1 == "M" {print $2}' | paste -sd' '; git diff | grep '^[+-]' | grep -Ev '^(--- a/|\+\+\+ b/)'
  src/a.js src/b.js
  -1
  +one
  -1
  +one
  $ git blame --line-porcelain HEAD -- src/a.js | sed -n 's/^author //p' | sort | uniq -c | sort -rn
       27 Learner
        1 Ann Lee
  $ find . -type d -empty -not -path "./.git/*" -exec touch {}/.gitkeep \; ; find .git/objects -type f | wc -l; find .git/refs -type f | sort; ls -F1 .git/refs
  11
  .git/refs/heads/main
  .git/refs/tags/v1.10
  .git/refs/tags/v1.9
  heads/
  tags/
  $ head -c 12 .git/index | xxd; (printf 'commit %s\0' $(git cat-file commit HEAD | wc -c); git cat-file commit HEAD) | sha1sum; basename "$(git rev-parse --show-toplevel)"
  00000000: 4449 5243 0000 0002 0000 0003            DIRC........
  41347914aa9ac2c0513c3e6ca0e8ef5d71b41ece  -
  repo
  $ head -c 100 /dev/zero > blank.bin; head -c 1K /dev/urandom | wc -c; git hash-object blank.bin; od -c blank.bin
  1024
  eeb576070df6ab6d3f9dfdf278414e6c3f3ca6b7
  0000000  \0  \0  \0  \0  \0  \0  \0  \0  \0  \0  \0  \0  \0  \0  \0  \0
  *
  0000140  \0  \0  \0  \0
  0000144
