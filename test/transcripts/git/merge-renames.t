Renames against every other kind of change.

  $ git init -q repo && cd repo
  $ mkdir lib; seq 20 > a; seq 30 50 > lib/x; seq 60 80 > lib/y; git add .; git commit -qm base; git tag base
  $ side() { git switch -qC $1 base; eval "$2"; git add -A; git commit -qm $1; }
  $ try() { git reset -q --hard; side topic "$2"; side main "$1"; git merge topic; git status -s; }
  $ try 'mv a b' 'sed -i 1s/1/one/ a'
  Merge made by the 'ort' strategy.
   b | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ try 'mv a b; echo ours >> b' 'echo theirs >> a'; tail -5 b
  Auto-merging b
  CONFLICT (content): Merge conflict in b
  Automatic merge failed; fix conflicts and then commit the result.
  UU b
  <<<<<<< HEAD:b
  ours
  =======
  theirs
  >>>>>>> topic:a
  $ try 'mv a b' 'mv a c'; git status; git rm -q a c; git add b; git commit --no-edit
  CONFLICT (rename/rename): a renamed to b in HEAD and to c in topic.
  Automatic merge failed; fix conflicts and then commit the result.
  DD a
  AU b
  UA c
  On branch main
  You have unmerged paths.
    (fix conflicts and run "git commit")
    (use "git merge --abort" to abort the merge)
  
  Unmerged paths:
    (use "git add/rm <file>..." as appropriate to mark resolution)
  	both deleted:    a
  	added by us:     b
  	added by them:   c
  
  no changes added to commit (use "git add" and/or "git commit -a")
  [main 668aec6] Merge branch 'topic'
  $ try 'mv a b' 'rm a'; git merge --abort
  CONFLICT (rename/delete): a renamed to b in HEAD, but deleted in topic.
  Automatic merge failed; fix conflicts and then commit the result.
  UD b
  $ try 'mv a b' 'echo new > b; echo more >> a'
  Auto-merging b
  CONFLICT (add/add): Merge conflict in b
  Automatic merge failed; fix conflicts and then commit the result.
  AA b
  $ try 'mv lib src' 'echo new > lib/z; echo more >> lib/x'; git merge --abort; git rebase topic; git rebase --abort; git cherry-pick topic
  CONFLICT (file location): lib/z added in topic inside a directory that was renamed in HEAD, suggesting it should perhaps be moved to src/z.
  Automatic merge failed; fix conflicts and then commit the result.
  M  src/x
  UA src/z
  CONFLICT (file location): lib/z added in HEAD inside a directory that was renamed in 13e1685 (main), suggesting it should perhaps be moved to src/z.
  error: could not apply 13e1685... main
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Could not apply 13e1685... main
  CONFLICT (file location): lib/z added in 5ac6f1a (topic) inside a directory that was renamed in HEAD, suggesting it should perhaps be moved to src/z.
  error: could not apply 5ac6f1a... topic
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git cherry-pick --continue".
  hint: You can instead skip this commit with "git cherry-pick --skip".
  hint: To abort and get back to the state before "git cherry-pick",
  hint: run "git cherry-pick --abort".
  [1]
  $ try 'mkdir p q; mv lib/x p; mv lib/y q' 'echo new > lib/z'; git commit --no-edit
  CONFLICT (directory rename split): Unclear where to rename lib to; it was renamed to multiple other directories, with no destination getting a majority of the files.
  Automatic merge failed; fix conflicts and then commit the result.
  A  lib/z
  [main 68a320c] Merge branch 'topic'
  $ try 'rm a; mkdir a; echo in > a/in' 'echo more >> a'; ls; git merge --abort; ls
  CONFLICT (file/directory): directory in the way of a from topic; moving it to a~topic instead.
  CONFLICT (modify/delete): a~topic deleted in HEAD and modified in topic.  Version topic of a~topic left in tree.
  Automatic merge failed; fix conflicts and then commit the result.
  DU a~topic
  a
  a~topic
  lib
  a
  lib
  $ try 'rm a lib/x; mkdir a; echo in > a/in' 'echo more >> lib/x'
  CONFLICT (file/directory): directory in the way of a from topic; moving it to a~topic instead.
  CONFLICT (modify/delete): lib/x deleted in HEAD and modified in topic.  Version topic of lib/x left in tree.
  Automatic merge failed; fix conflicts and then commit the result.
  DU lib/x
  $ try 'chmod +x a' 'mv a b'; git ls-files -s b
  Merge made by the 'ort' strategy.
   a => b | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
   rename a => b (100%)
  100755 0ff3bbb9c8bba2291654cd64067fa417ff54c508 0	b
  $ git reset -q --hard base; echo mine >> a; git stash -q; git mv a b; git commit -qm move; git stash pop; git stash -q; git revert --no-edit HEAD
  On branch main
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	modified:   b
  
  no changes added to commit (use "git add" and/or "git commit -a")
  Dropped refs/stash@{0} (e5045f083f3d082b80ca497547b4d7992c688c47)
  [main 3063231] Revert "move"
   Date: Tue Nov 14 22:27:20 2023 +0000
   1 file changed, 0 insertions(+), 0 deletions(-)
   rename b => a (100%)
