Clones that hold only recent history.

  $ git init -q a; cd a; for i in 1 2 3 4 5; do echo $i > f; git add .; git commit -qm "c$i"; git tag v$i; done; git branch side HEAD~; cd ..
  $ git clone --depth 2 file:///tmp/case/a b; cd b; git log --oneline --decorate; cat .git/shallow; git rev-parse --is-shallow-repository; git branch -a
  Cloning into 'b'...
  0aa91d4 (HEAD -> main, tag: v5, origin/main, origin/HEAD) c5
  27e71a7 (grafted, tag: v4) c4
  27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5
  true
  * main
    remotes/origin/HEAD -> origin/main
    remotes/origin/main
  $ git show --stat HEAD~; git cat-file -p HEAD~; git show HEAD~2; git fsck
  commit 27e71a741d0309e7f3e2eaa904c7ce0cf912c4b5
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:13:20 2023 +0000
  
      c4
  
   f | 1 +
   1 file changed, 1 insertion(+)
  tree 88053ee242f18493fada969ada01ac68bb44639d
  parent 53d6e8a4f640047c6c5b5e255f07281d2d2bf954
  author Learner <learner@example.com> 1700000000 +0000
  committer Learner <learner@example.com> 1700000000 +0000
  
  c4
  fatal: ambiguous argument 'HEAD~2': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  $ git fetch --deepen 1; git log --oneline; git fetch --depth 1; git log --oneline
  From file:///tmp/case/a
   * [new tag]         v3         -> v3
  0aa91d4 c5
  27e71a7 c4
  53d6e8a c3
  0aa91d4 c5
  $ git -C ../a commit -q --allow-empty -m c6; git pull; git log --oneline
  From file:///tmp/case/a
     0aa91d4..b1e00f0  main       -> origin/main
  Updating 0aa91d4..b1e00f0
  Fast-forward
  b1e00f0 c6
  0aa91d4 c5
  $ git fetch --unshallow; git log --oneline --decorate; ls .git/shallow; git fetch --unshallow
  From file:///tmp/case/a
   * [new tag]         v1         -> v1
   * [new tag]         v2         -> v2
  b1e00f0 (HEAD -> main, origin/main, origin/HEAD) c6
  0aa91d4 (tag: v5) c5
  27e71a7 (tag: v4) c4
  53d6e8a (tag: v3) c3
  afdde2a (tag: v2) c2
  f7c9307 (tag: v1) c1
  ls: cannot access '.git/shallow': No such file or directory
  fatal: --unshallow on a complete repository does not make sense
  [128]
