Bundles and archives.

  $ git init -q a; cd a; mkdir d; for i in 1 2 3; do echo $i > d/f$i; git add .; git commit -qm "c$i"; done; git tag -a v1 -m v1 HEAD~
  $ git bundle create ../all.bundle --all; git bundle verify ../all.bundle; git bundle create ../old.bundle v1; git bundle create ../new.bundle v1..main; git bundle verify ../new.bundle; head -3 ../new.bundle
  The bundle contains these 3 refs:
  98432a24867eba56c1ca104c8a49113d3ab7ff2f refs/heads/main
  f8543cb73b6351c0bf97f70a91f404a54bc11252 refs/tags/v1
  98432a24867eba56c1ca104c8a49113d3ab7ff2f HEAD
  The bundle records a complete history.
  The bundle uses this hash algorithm: sha1
  ../all.bundle is okay
  The bundle contains this ref:
  98432a24867eba56c1ca104c8a49113d3ab7ff2f refs/heads/main
  The bundle requires this ref:
  aa668aae3820340f895bb3f058d5789104eeb16e 
  The bundle uses this hash algorithm: sha1
  ../new.bundle is okay
  # v2 git bundle
  -aa668aae3820340f895bb3f058d5789104eeb16e c2
  98432a24867eba56c1ca104c8a49113d3ab7ff2f refs/heads/main
  $ git bundle create ../none.bundle HEAD~1; git bundle verify d/f1; git bundle verify nope
  fatal: Refusing to create empty bundle.
  error: 'd/f1' does not look like a v2 or v3 bundle file
  error: could not open 'nope'
  [1]
  $ git init -q ../b; cd ../b; git bundle verify ../new.bundle; git fetch ../new.bundle main:x
  error: Repository lacks these prerequisite commits:
  error: aa668aae3820340f895bb3f058d5789104eeb16e 
  error: Repository lacks these prerequisite commits:
  error: aa668aae3820340f895bb3f058d5789104eeb16e 
  [1]
  $ git bundle unbundle ../old.bundle; git fetch ../old.bundle v1:refs/tags/v1; git pull ../new.bundle main
  f8543cb73b6351c0bf97f70a91f404a54bc11252 refs/tags/v1
  From ../old.bundle
   * [new tag]         v1         -> v1
  From ../new.bundle
   * branch            main       -> FETCH_HEAD
  $ cd ../a; git archive HEAD | sha1sum; git archive --prefix=p/ v1 d/f1 | sha1sum; git archive -l; git archive nope; git archive HEAD nope; git archive --format=rar HEAD; git archive -v -o ../x.tar HEAD
  8ef278165201778c53cf242cff6fc49119042a98  -
  b31642d31b56902f434bff7f42ae4d084475e9da  -
  tar
  tgz
  tar.gz
  zip
  fatal: not a valid object name: nope
  fatal: pathspec 'nope' did not match any files
  fatal: Unknown archive format 'rar'
  d/
  d/f1
  d/f2
  d/f3
  $ cd ..; git clone all.bundle; cd all; git branch -a; git remote -v
  Cloning into 'all'...
  * main
    remotes/origin/HEAD -> origin/main
    remotes/origin/main
  origin	/tmp/case/all.bundle (fetch)
  origin	/tmp/case/all.bundle (push)
