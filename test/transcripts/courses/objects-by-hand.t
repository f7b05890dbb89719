Building commits from plumbing, and looking inside .git.

  $ git init test; cd test; ls -F1 .git
  Initialized empty Git repository in /tmp/case/test/.git/
  HEAD
  branches/
  config
  description
  hooks/
  info/
  objects/
  refs/
  $ find .git/objects; find .git/objects -type f
  .git/objects
  .git/objects/info
  .git/objects/pack
  $ ls .git/hooks
  applypatch-msg.sample
  commit-msg.sample
  fsmonitor-watchman.sample
  post-update.sample
  pre-applypatch.sample
  pre-commit.sample
  pre-merge-commit.sample
  pre-push.sample
  pre-rebase.sample
  pre-receive.sample
  prepare-commit-msg.sample
  push-to-checkout.sample
  update.sample
  $ cat .git/description
  Unnamed repository; edit this file 'description' to name the repository.
  $ echo 'some content' | git hash-object -w --stdin
  2ef267e25bd6c6a300bb473e604b092b6a48523b
  $ echo 'one' > t.txt; git hash-object -w t.txt
  5626abf0f72e58d7a153368ba57db4c673c0e171
  $ git update-index --add --cacheinfo 100644 $(git hash-object t.txt) t.txt; T=$(git write-tree); echo $T
  911b7fb313ff8b1bcca9b46820ade6e62daba4e1
  $ git read-tree --prefix=bak $T; U=$(git write-tree); git cat-file -p $U
  040000 tree 911b7fb313ff8b1bcca9b46820ade6e62daba4e1	bak
  100644 blob 5626abf0f72e58d7a153368ba57db4c673c0e171	t.txt
  $ C=$(echo 'First' | git commit-tree $T); D=$(echo 'Second' | git commit-tree $U -p $C); git log --stat $D
  commit 40040a763cef2a3df820c943faff2a92e9f14aee
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:21:20 2023 +0000
  
      Second
  
   bak/t.txt | 1 +
   1 file changed, 1 insertion(+)
  
  commit 72df2c7d1adc0d666ff78272115bf5a72b668f33
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:21:20 2023 +0000
  
      First
  
   t.txt | 1 +
   1 file changed, 1 insertion(+)
  $ echo $D > .git/refs/heads/main; git log --pretty=oneline main
  40040a763cef2a3df820c943faff2a92e9f14aee Second
  72df2c7d1adc0d666ff78272115bf5a72b668f33 First
  $ git update-ref refs/heads/test $C; git symbolic-ref HEAD test
  fatal: Refusing to point HEAD outside of refs/
  [128]
  $ git tag -a v1.1 $C -m 'A tag'; git cat-file -p $(cat .git/refs/tags/v1.1)
  object 72df2c7d1adc0d666ff78272115bf5a72b668f33
  type commit
  tag v1.1
  tagger Learner <learner@example.com> 1700000660 +0000
  
  A tag
  $ git cat-file --batch-check --batch-all-objects
  1694158e7129b616528bdc88389550b983224285 tree 63
  2ef267e25bd6c6a300bb473e604b092b6a48523b blob 13
  40040a763cef2a3df820c943faff2a92e9f14aee commit 213
  5626abf0f72e58d7a153368ba57db4c673c0e171 blob 4
  72df2c7d1adc0d666ff78272115bf5a72b668f33 commit 164
  911b7fb313ff8b1bcca9b46820ade6e62daba4e1 tree 33
  d3d928add58e13ed8c1abe3937473450c895655f tag 130
  $ git checkout-index -a -f; ls
  bak
  t.txt
  $ git count-objects
  7 objects, 28 kilobytes
  $ git gc; cat .git/packed-refs; find .git/refs -type f
  # pack-refs with: peeled fully-peeled sorted 
  40040a763cef2a3df820c943faff2a92e9f14aee refs/heads/main
  72df2c7d1adc0d666ff78272115bf5a72b668f33 refs/heads/test
  d3d928add58e13ed8c1abe3937473450c895655f refs/tags/v1.1
  ^72df2c7d1adc0d666ff78272115bf5a72b668f33
  $ git fsck --full
  dangling blob 2ef267e25bd6c6a300bb473e604b092b6a48523b
  $ git rev-list --objects --all
  40040a763cef2a3df820c943faff2a92e9f14aee
  72df2c7d1adc0d666ff78272115bf5a72b668f33
  d3d928add58e13ed8c1abe3937473450c895655f v1.1
  1694158e7129b616528bdc88389550b983224285 
  911b7fb313ff8b1bcca9b46820ade6e62daba4e1 bak
  5626abf0f72e58d7a153368ba57db4c673c0e171 bak/t.txt
  $ git ls-tree -r -t --long HEAD
  040000 tree 911b7fb313ff8b1bcca9b46820ade6e62daba4e1       -	bak
  100644 blob 5626abf0f72e58d7a153368ba57db4c673c0e171       4	bak/t.txt
  100644 blob 5626abf0f72e58d7a153368ba57db4c673c0e171       4	t.txt
  $ git ls-files -s
  100644 5626abf0f72e58d7a153368ba57db4c673c0e171 0	bak/t.txt
  100644 5626abf0f72e58d7a153368ba57db4c673c0e171 0	t.txt
  $ git cat-file commit HEAD | wc -c
  213
  $ (printf "commit %s\0" $(git cat-file commit HEAD | wc -c); git cat-file commit HEAD) | sha1sum
  40040a763cef2a3df820c943faff2a92e9f14aee  -
  $ cat .git/logs/HEAD
  cat: .git/logs/HEAD: No such file or directory
  [1]
  $ git check-attr -a t.txt
