Which branch has which commit.

  $ c() { echo $1 > $1; git add .; git commit -q -m "$1"; }; git init -q r; cd r; git show-branch; c a
  No revs to be shown.
  $ git switch -qc t; c b
  $ c c
  $ git switch -q main; c d
  $ git switch -qc u t~; c e
  $ git merge -q main; c f
  $ git show-branch; git show-branch --list; git show-branch --more=3 main t; git show-branch main; git show-branch --sha1-name --sparse; git show-branch --topics main u; git show-branch --color main t
  ! [main] d
   ! [t] c
    * [u] f
  ---
    * [u] f
  + * [main] d
    * [u~2] e
   +  [t] c
   +* [u~3] b
  ++* [u~4] a
    [main] d
    [t] c
  * [u] f
  ! [main] d
   ! [t] c
  --
  +  [main] d
   + [t] c
   + [t^] b
  ++ [main^] a
  [main] d
  ! [main] d
   ! [t] c
    * [u] f
  ---
    * [2f40885] f
    - [1449949] Merge branch 'main' into u
  + * [bf4d550] d
    * [87936cc] e
   +  [ee0ae17] c
   +* [55f1645] b
  ++* [a52a3a7] a
  ! [main] d
   * [u] f
  --
   * [u] f
  +* [main] d
  \x1b[31m!\x1b[m [main] d (esc)
   \x1b[32m!\x1b[m [t] c (esc)
  --
  \x1b[31m+\x1b[m  [main] d (esc)
   \x1b[32m+\x1b[m [t] c (esc)
   \x1b[32m+\x1b[m [t^] b (esc)
  \x1b[31m+\x1b[m\x1b[32m+\x1b[m [main^] a (esc)
  $ git switch -q main; git merge -q --no-ff t; git branch -qD t; git show-branch --more=9; git show-branch nope
  * [main] Merge branch 't'
   ! [u] f
  --
  -  [main] Merge branch 't'
  *  [main^2] c
   + [u] f
  *+ [main^] d
   + [u~2] e
  *+ [u~3] b
  *+ [main~2] a
  fatal: bad sha1 reference nope
  [128]

Packing refs and pruning objects.

  $ git tag -am one v1; git branch a/b; git pack-refs; cat .git/packed-refs; git pack-refs --all; cat .git/packed-refs; find .git/refs | sort; git branch -d a/b; git branch
  # pack-refs with: peeled fully-peeled sorted 
  83ebcfa7a79f4d57a29b832123ec7f6581395f65 refs/tags/v1
  ^27d78aa3e35b47f954820b9f4b9cf697b64100cc
  # pack-refs with: peeled fully-peeled sorted 
  27d78aa3e35b47f954820b9f4b9cf697b64100cc refs/heads/a/b
  27d78aa3e35b47f954820b9f4b9cf697b64100cc refs/heads/main
  2f4088581214e94d6bce45116e1ce203bcdacc19 refs/heads/u
  83ebcfa7a79f4d57a29b832123ec7f6581395f65 refs/tags/v1
  ^27d78aa3e35b47f954820b9f4b9cf697b64100cc
  .git/refs
  .git/refs/heads
  .git/refs/tags
  Deleted branch a/b (was 27d78aa).
  * main
    u
  $ echo x | git hash-object -w --stdin; git prune -n; git prune -v --expire=1.day.ago; git gc --prune=foo; git prune --expire=foo; git prune -v
  587be6b4c3f93f93c489c0111bba5596147a26cb
  587be6b4c3f93f93c489c0111bba5596147a26cb blob
  fatal: failed to parse prune expiry value foo
  fatal: malformed expiration date 'foo'
  587be6b4c3f93f93c489c0111bba5596147a26cb blob
  $ echo staged > s; git add s; git branch -D u; git prune -n; git reflog expire --expire=now --all; git prune -n | sort
  Deleted branch u (was 2f40885).
  144994954676f6bee7365918584b28451699ce97 commit
  28c868f3ba02c5c9f05a3c60e19d9d309700341e tree
  2f4088581214e94d6bce45116e1ce203bcdacc19 commit
  6a69f92020f5df77af6e8813ff1232493383b708 blob
  87936cc4311e8b1790a00d348f8f678c217f4f1b commit
  992baf317d03cd8293992196f78f24ff98aa970b tree
  d905d9da82c97264ab6f4920e20242e088850ce9 blob
  f4fbed2fceddf221fd9206f32f2d90fdb9e7fac8 tree
  $ git gc --prune=now; git fsck --unreachable; git status -s; git log --oneline
  A  s
  27d78aa Merge branch 't'
  bf4d550 d
  ee0ae17 c
  55f1645 b
  a52a3a7 a
