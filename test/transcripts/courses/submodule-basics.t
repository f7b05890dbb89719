A library kept inside a project as a submodule.

  $ git config --global protocol.file.allow always
  $ git init -q --bare remote; git clone remote component
  Cloning into 'component'...
  warning: You appear to have cloned an empty repository.
  done.
  $ cd component; echo 'int f();' > lib.h; git add .; git commit -m "Add header"; git push; cd ..
  [main (root-commit) b3290df] Add header
   1 file changed, 1 insertion(+)
   create mode 100644 lib.h
  To /tmp/case/remote
   * [new branch]      main -> main
  $ git init product; cd product; touch product.h; git add .; git commit -m "Start"
  Initialized empty Git repository in /tmp/case/product/.git/
  [main (root-commit) 9cbc0ec] Start
   1 file changed, 0 insertions(+), 0 deletions(-)
   create mode 100644 product.h
  $ git submodule add ../remote include
  Cloning into '/tmp/case/product/include'...
  done.
  $ git status; cat .gitmodules
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   .gitmodules
  	new file:   include
  
  [submodule "include"]
  	path = include
  	url = ../remote
  $ git diff --cached; git diff --cached --submodule
  diff --git a/.gitmodules b/.gitmodules
  new file mode 100644
  index 0000000..79d5c92
  --- /dev/null
  +++ b/.gitmodules
  @@ -0,0 +1,3 @@
  +[submodule "include"]
  +	path = include
  +	url = ../remote
  diff --git a/include b/include
  new file mode 160000
  index 0000000..b3290df
  --- /dev/null
  +++ b/include
  @@ -0,0 +1 @@
  +Subproject commit b3290dfea3d87b2a79596713f088f5668acf8bf2
  diff --git a/.gitmodules b/.gitmodules
  new file mode 100644
  index 0000000..79d5c92
  --- /dev/null
  +++ b/.gitmodules
  @@ -0,0 +1,3 @@
  +[submodule "include"]
  +	path = include
  +	url = ../remote
  Submodule include 0000000...b3290df (new submodule)
  $ git commit -m "Add component"
  [main 39ef455] Add component
   2 files changed, 4 insertions(+)
   create mode 100644 .gitmodules
   create mode 160000 include
  $ git submodule status; cat include/.git
   b3290dfea3d87b2a79596713f088f5668acf8bf2 include (heads/main)
  gitdir: ../.git/modules/include
  $ cd ..; git clone product alpha; cd alpha; ls include; git submodule
  Cloning into 'alpha'...
  done.
  -b3290dfea3d87b2a79596713f088f5668acf8bf2 include
  $ git submodule init
  Submodule 'include' (/tmp/case/remote) registered for path 'include'
  $ git submodule update
  Cloning into '/tmp/case/alpha/include'...
  done.
  Submodule path 'include': checked out 'b3290dfea3d87b2a79596713f088f5668acf8bf2'
  $ cd ../component; echo 'int g();' >> lib.h; git commit -am "Add g"; git push; cd ../product
  [main a147789] Add g
   1 file changed, 1 insertion(+)
  To /tmp/case/remote
     b3290df..a147789  main -> main
  $ git submodule foreach 'git pull origin main'
  Entering 'include'
  From /tmp/case/remote
   * branch            main       -> FETCH_HEAD
     b3290df..a147789  main       -> origin/main
  Updating b3290df..a147789
  Fast-forward
   lib.h | 1 +
   1 file changed, 1 insertion(+)
  $ git status; git diff
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   include (new commits)
  
  no changes added to commit (use "git add" and/or "git commit -a")
  diff --git a/include b/include
  index b3290df..a147789 160000
  --- a/include
  +++ b/include
  @@ -1 +1 @@
  -Subproject commit b3290dfea3d87b2a79596713f088f5668acf8bf2
  +Subproject commit a1477899529cc1a643e3cd5ea5fda8145e5a1f63
  $ git commit -am "Update component"
  [main b85ce88] Update component
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ cd ../alpha; git pull
  From /tmp/case/product
     39ef455..b85ce88  main       -> origin/main
  Fetching submodule include
  From /tmp/case/remote
     b3290df..a147789  main       -> origin/main
  Updating 39ef455..b85ce88
  Fast-forward
   include | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git status -s; git submodule update; git submodule status
   M include
  Submodule path 'include': checked out 'a1477899529cc1a643e3cd5ea5fda8145e5a1f63'
   a1477899529cc1a643e3cd5ea5fda8145e5a1f63 include (remotes/origin/HEAD)
  $ cd ..; git clone --recurse-submodules product beta
  Cloning into 'beta'...
  done.
  Submodule 'include' (/tmp/case/remote) registered for path 'include'
  Cloning into '/tmp/case/beta/include'...
  done.
  Submodule path 'include': checked out 'a1477899529cc1a643e3cd5ea5fda8145e5a1f63'
