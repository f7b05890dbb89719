Comparing branches and remotes, as answers on the web do.

  $ git init -q up && cd up && mkdir -p lib/core test && seq 200 > lib/core/engine.js && seq 300 330 > test/engine.test.js && echo '{}' > package.json && git add . && git commit -qm init && git clone -q . ../me
  $ git mv lib/core lib/kernel && seq 150 > lib/kernel/engine.js && seq 1000 > a-very-long-file-name-that-goes-on-and-on-and-on-for-more-than-fifty-columns.txt && git add . && git commit -qm rework && cd ../me && git fetch -q
  $ git switch -qc feature && echo 331 >> test/engine.test.js && cp package.json package.bak && git add . && git commit -qm tests
  $ git diff main origin/main --stat; git diff --stat=200 ...origin/main; git diff origin/main... --name-status
   ...n-and-on-and-on-for-more-than-fifty-columns.txt | 1000 ++++++++++++++++++++
   lib/{core => kernel}/engine.js                     |   50 -
   2 files changed, 1000 insertions(+), 50 deletions(-)
   a-very-long-file-name-that-goes-on-and-on-and-on-for-more-than-fifty-columns.txt | 1000 ++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++
   lib/{core => kernel}/engine.js                                                   |   50 ------
   2 files changed, 1000 insertions(+), 50 deletions(-)
  A	package.bak
  M	test/engine.test.js
  $ git diff --numstat --no-renames main@{u} main; git diff -M80% --summary main origin/main; git diff --find-copies-harder --summary main
  0	1000	a-very-long-file-name-that-goes-on-and-on-and-on-for-more-than-fifty-columns.txt
  200	0	lib/core/engine.js
  0	150	lib/kernel/engine.js
   create mode 100644 a-very-long-file-name-that-goes-on-and-on-and-on-for-more-than-fifty-columns.txt
   delete mode 100644 lib/core/engine.js
   create mode 100644 lib/kernel/engine.js
   copy package.json => package.bak (100%)
  $ git diff $(git merge-base main feature) feature --shortstat; git diff --name-only --diff-filter=ACMR main origin/main -- '*.js'
   2 files changed, 2 insertions(+)
  lib/kernel/engine.js
  $ git diff main:test/engine.test.js feature:test/engine.test.js; git diff main feature -- package.bak
  diff --git a/test/engine.test.js b/test/engine.test.js
  index e7fb2c4..98fbeb2 100644
  --- a/test/engine.test.js
  +++ b/test/engine.test.js
  @@ -29,3 +29,4 @@
   328
   329
   330
  +331
  diff --git a/package.bak b/package.bak
  new file mode 100644
  index 0000000..0967ef4
  --- /dev/null
  +++ b/package.bak
  @@ -0,0 +1 @@
  +{}
  $ git diff --dirstat=files,0 main origin/main; git diff --stat-count=1 feature origin/main; git diff --raw --abbrev=10 main feature; git diff --raw --no-abbrev main feature
    50.0% lib/kernel/
   ...n-and-on-and-on-for-more-than-fifty-columns.txt | 1000 ++++++++++++++++++++
   ...
   4 files changed, 1000 insertions(+), 52 deletions(-)
  :000000 100644 0000000000 0967ef424b A	package.bak
  :100644 100644 e7fb2c4c46 98fbeb270b M	test/engine.test.js
  :000000 100644 0000000000000000000000000000000000000000 0967ef424bce6791893e9a57bb952f80fd536e93 A	package.bak
  :100644 100644 e7fb2c4c46af31cc9819de7fbd0b717d8513d003 98fbeb270b535110d9483dfba11cd482c8e171e3 M	test/engine.test.js
  $ COLUMNS=50 git diff --stat feature origin/main; git diff --stat --stat-graph-width=5 feature origin/main
   ...r-more-than-fifty-columns.txt | 1000 ++++++++
   lib/{core => kernel}/engine.js   |   50 -
   package.bak                      |    1 -
   test/engine.test.js              |    1 -
   4 files changed, 1000 insertions(+), 52 deletions(-)
   ...ame-that-goes-on-and-on-and-on-for-more-than-fifty-columns.txt | 1000 +++++
   lib/{core => kernel}/engine.js                                    |   50 -
   package.bak                                                       |    1 -
   test/engine.test.js                                               |    1 -
   4 files changed, 1000 insertions(+), 52 deletions(-)
  $ git diff --exit-code --stat main; git diff --patch-with-stat --src-prefix=old/ --dst-prefix=new/ -U1 main test
   package.bak         | 1 +
   test/engine.test.js | 1 +
   2 files changed, 2 insertions(+)
   test/engine.test.js | 1 +
   1 file changed, 1 insertion(+)
  
  diff --git old/test/engine.test.js new/test/engine.test.js
  index e7fb2c4..98fbeb2 100644
  --- old/test/engine.test.js
  +++ new/test/engine.test.js
  @@ -31 +31,2 @@
   330
  +331
  $ git diff main feature > ../f.diff && git switch -q main && git apply --3way ../f.diff && git status -s
  Falling back to direct application...
  Applied patch to 'test/engine.test.js' cleanly.
  A  package.bak
  M  test/engine.test.js
  $ git diff --cached --check; git diff --staged HEAD --name-only; git diff-index --cached --name-status HEAD; git diff-tree -r main feature
  package.bak
  test/engine.test.js
  A	package.bak
  M	test/engine.test.js
  :000000 100644 0000000000000000000000000000000000000000 0967ef424bce6791893e9a57bb952f80fd536e93 A	package.bak
  :100644 100644 e7fb2c4c46af31cc9819de7fbd0b717d8513d003 98fbeb270b535110d9483dfba11cd482c8e171e3 M	test/engine.test.js
  $ git diff @{u}..HEAD --shortstat; git diff feature@{u}
   2 files changed, 50 insertions(+), 1000 deletions(-)
  fatal: no upstream configured for branch 'feature'
  [128]
