Reading a team's history.

  $ git init -q; as() { git -c user.name="$1" -c user.email="$2@example.com" commit -q --date="$3" -am "$4"; }; mkdir docs; seq 5 > app.rb; echo d > docs/guide.md; git add .; as "Ann Lee" ann 2021-01-05T10:00:00 "Start the app"
  $ sed -i 2s/.*/two/ app.rb; as Bob bob 2021-02-10T11:00:00 "JRA-224: spell two"; echo e >> docs/guide.md; as ann ann 2021-03-01T09:30:00+0100 "Document it"
  $ echo 'Ann Lee <ann@example.com>' > .mailmap; git add .; sed -i 4d app.rb; as Bob bob 2022-01-01T00:00:00 "Drop four"
  $ git shortlog -sn --all
       2	Ann Lee
       2	Bob
  $ git log --author="Ann\|Bob" --format='%aN %ad %s' --date=format:'%Y/%m/%d'
  Bob 2022/01/01 Drop four
  Ann Lee 2021/03/01 Document it
  Bob 2021/02/10 JRA-224: spell two
  Ann Lee 2021/01/05 Start the app
  $ git log --grep="JRA-224:" -p
  commit b6dab42346c73294e00e7bcf9ded0e32f9a0712b
  Author: Bob <bob@example.com>
  Date:   Wed Feb 10 11:00:00 2021 +0000
  
      JRA-224: spell two
  
  diff --git a/app.rb b/app.rb
  index 8a1218a..419d37a 100644
  --- a/app.rb
  +++ b/app.rb
  @@ -1,5 +1,5 @@
   1
  -2
  +two
   3
   4
   5
  $ git log --stat --oneline -- docs/ '*.rb'
  459685a Drop four
   app.rb | 1 -
   1 file changed, 1 deletion(-)
  880f016 Document it
   docs/guide.md | 1 +
   1 file changed, 1 insertion(+)
  b6dab42 JRA-224: spell two
   app.rb | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  9620c7b Start the app
   app.rb        | 5 +++++
   docs/guide.md | 1 +
   2 files changed, 6 insertions(+)
  $ git log --oneline -- . ':!docs'
  459685a Drop four
  b6dab42 JRA-224: spell two
  9620c7b Start the app
  $ git log --numstat --pretty='%H' --author=Bob | awk 'NF==3 {a+=$1; d+=$2} END {printf("+%d -%d\n", a, d)}'
  +2 -2
  $ git log --format='%aE' | sort | uniq -c | sort -rn
        2 bob@example.com
        2 ann@example.com
  $ git log --pretty=format: --name-only | sort -u
  
  .mailmap
  app.rb
  docs/guide.md
  $ git blame app.rb; git blame -e -L 1,2 app.rb; git blame -l HEAD~2 -- app.rb
  ^9620c7b (Ann Lee 2021-01-05 10:00:00 +0000 1) 1
  b6dab423 (Bob     2021-02-10 11:00:00 +0000 2) two
  ^9620c7b (Ann Lee 2021-01-05 10:00:00 +0000 3) 3
  ^9620c7b (Ann Lee 2021-01-05 10:00:00 +0000 4) 5
  ^9620c7b (<ann@example.com> 2021-01-05 10:00:00 +0000 1) 1
  b6dab423 (<bob@example.com> 2021-02-10 11:00:00 +0000 2) two
  ^9620c7b42c6e9ad442e31766696c5ea53eff3a3 (Ann Lee 2021-01-05 10:00:00 +0000 1) 1
  b6dab42346c73294e00e7bcf9ded0e32f9a0712b (Bob     2021-02-10 11:00:00 +0000 2) two
  ^9620c7b42c6e9ad442e31766696c5ea53eff3a3 (Ann Lee 2021-01-05 10:00:00 +0000 3) 3
  ^9620c7b42c6e9ad442e31766696c5ea53eff3a3 (Ann Lee 2021-01-05 10:00:00 +0000 4) 4
  ^9620c7b42c6e9ad442e31766696c5ea53eff3a3 (Ann Lee 2021-01-05 10:00:00 +0000 5) 5
  $ git log -L 1,3:app.rb
  commit b6dab42346c73294e00e7bcf9ded0e32f9a0712b
  Author: Bob <bob@example.com>
  Date:   Wed Feb 10 11:00:00 2021 +0000
  
      JRA-224: spell two
  
  diff --git a/app.rb b/app.rb
  --- a/app.rb
  +++ b/app.rb
  @@ -1,3 +1,3 @@
   1
  -2
  +two
   3
  
  commit 9620c7b42c6e9ad442e31766696c5ea53eff3a35
  Author: Ann Lee <ann@example.com>
  Date:   Tue Jan 5 10:00:00 2021 +0000
  
      Start the app
  
  diff --git a/app.rb b/app.rb
  --- /dev/null
  +++ b/app.rb
  @@ -0,0 +1,3 @@
  +1
  +2
  +3
  $ git log --pretty=format:'%<(10,trunc)%an|%>(12)%as|%s' ; echo
  Bob       |  2022-01-01|Drop four
  ann       |  2021-03-01|Document it
  Bob       |  2021-02-10|JRA-224: spell two
  Ann Lee   |  2021-01-05|Start the app
  $ git log -1 --pretty=raw; git log -1 --pretty=email
  commit 459685af7811834b75fa27494fe4ffa9c3ca5638
  tree 6f7f42395e2f30212b67b643f470d92c8966ecb5
  parent 880f016452520ffe9db46c54567d847d769f663a
  author Bob <bob@example.com> 1640995200 +0000
  committer Bob <bob@example.com> 1700000120 +0000
  
      Drop four
  From 459685af7811834b75fa27494fe4ffa9c3ca5638 Mon Sep 17 00:00:00 2001
  From: Bob <bob@example.com>
  Date: Sat, 1 Jan 2022 00:00:00 +0000
  Subject: [PATCH] Drop four
  
  $ git show --name-status --oneline HEAD~1 HEAD~2
  880f016 Document it
  M	docs/guide.md
  b6dab42 JRA-224: spell two
  M	app.rb
  $ git grep -n -i two $(git rev-list --all)
  459685af7811834b75fa27494fe4ffa9c3ca5638:app.rb:2:two
  880f016452520ffe9db46c54567d847d769f663a:app.rb:2:two
  b6dab42346c73294e00e7bcf9ded0e32f9a0712b:app.rb:2:two
  $ git ls-tree -r --name-only HEAD; git ls-files | xargs wc -l
  .mailmap
  app.rb
  docs/guide.md
   1 .mailmap
   4 app.rb
   2 docs/guide.md
   7 total
  $ git diff $(git hash-object -t tree /dev/null) HEAD --shortstat
   3 files changed, 7 insertions(+)
  $ git rev-list --objects --all | git cat-file --batch-check='%(objecttype) %(objectsize) %(rest)' | sed -n 's/^blob //p' | sort -n | tail -3
  10 app.rb
  12 app.rb
  26 .mailmap
  $ git log --all --full-history --oneline -- '**/guide.*'
  880f016 Document it
  9620c7b Start the app
