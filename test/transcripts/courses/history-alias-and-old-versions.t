A first tour: an alias for the log, old versions, tags and taking commits back.

  $ git config --global core.autocrlf input; git config --global core.safecrlf true
  $ git config --global alias.hist "log --pretty=format:'%h %ad | %s%d [%an]' --graph --date=short"
  $ git config --global alias.type 'cat-file -t'; git config --global alias.dump 'cat-file -p'; git config --global alias.co checkout
  $ mkdir greet; cd greet; echo 'puts "Hi"' > greet.rb; git init
  Initialized empty Git repository in /tmp/case/greet/.git/
  $ git add greet.rb; git commit -m "First Commit"
  [main (root-commit) da8fbe5] First Commit
   1 file changed, 1 insertion(+)
   create mode 100644 greet.rb
  $ echo 'puts ARGV.first' >> greet.rb; git commit -am "Use ARGV"
  [main 252112f] Use ARGV
   1 file changed, 1 insertion(+)
  $ git log --pretty=oneline --max-count=2
  252112f6b70f50d0258b6eaaec614770ce02d4b8 Use ARGV
  da8fbe519ca9b0e318b033ea555fc194e64e0f8c First Commit
  $ git log --pretty=oneline --since='5 minutes ago'
  $ git log --all --pretty=format:'%h %cd %s (%an)' --until='7 days ago'
  252112f Tue Nov 14 22:18:20 2023 +0000 Use ARGV (Learner)
  da8fbe5 Tue Nov 14 22:17:20 2023 +0000 First Commit (Learner) (no-eol)
  $ git hist
  * 252112f 2023-11-14 | Use ARGV (HEAD -> main) [Learner]
  * da8fbe5 2023-11-14 | First Commit [Learner] (no-eol)
  $ git tag v1; git co v1^
  Note: switching to 'v1^'.
  
  You are in 'detached HEAD' state. You can look around, make experimental
  changes and commit them, and you can discard any commits you make in this
  state without impacting any branches by switching back to a branch.
  
  If you want to create a new branch to retain commits you create, you may
  do so (now or later) by using -c with the switch command. Example:
  
    git switch -c <new-branch-name>
  
  Or undo this operation with:
  
    git switch -
  
  Turn off this advice by setting config variable advice.detachedHead to false
  
  HEAD is now at da8fbe5 First Commit
  $ git tag v1-beta; git co v1
  Previous HEAD position was da8fbe5 First Commit
  HEAD is now at 252112f Use ARGV
  $ git hist main --all
  * 252112f 2023-11-14 | Use ARGV (HEAD, tag: v1, main) [Learner]
  * da8fbe5 2023-11-14 | First Commit (tag: v1-beta) [Learner] (no-eol)
  $ git co main
  Switched to branch 'main'
  $ echo '# bad' >> greet.rb; git add greet.rb; git reset HEAD greet.rb
  Unstaged changes after reset:
  M	greet.rb
  $ git checkout greet.rb
  Updated 1 path from the index
  $ echo '# oops' >> greet.rb; git commit -am Oops; git revert HEAD --no-edit
  [main ce760be] Oops
   1 file changed, 1 insertion(+)
  [main b956a37] Revert "Oops"
   Date: Tue Nov 14 22:29:20 2023 +0000
   1 file changed, 1 deletion(-)
  $ git tag oops; git reset --hard v1; git hist --all
  HEAD is now at 252112f Use ARGV
  * b956a37 2023-11-14 | Revert "Oops" (tag: oops) [Learner]
  * ce760be 2023-11-14 | Oops [Learner]
  * 252112f 2023-11-14 | Use ARGV (HEAD -> main, tag: v1) [Learner]
  * da8fbe5 2023-11-14 | First Commit (tag: v1-beta) [Learner] (no-eol)
  $ git tag -d oops
  Deleted tag 'oops' (was b956a37)
  $ mkdir lib; git mv greet.rb lib; git status
  On branch main
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	renamed:    greet.rb -> lib/greet.rb
  
  $ git commit -m "Move to lib"
  [main cacb2c8] Move to lib
   1 file changed, 0 insertions(+), 0 deletions(-)
   rename greet.rb => lib/greet.rb (100%)
  $ ls -C .git
  COMMIT_EDITMSG	ORIG_HEAD  config	hooks  info  objects	  refs
  HEAD		branches   description	index  logs  packed-refs
  $ ls -C .git/objects
  03  09	24  25	48  50	70  8c	b9  ca	ce  da	f3  info  pack
  $ cat .git/config; ls .git/refs .git/refs/heads .git/refs/tags; cat .git/refs/tags/v1 .git/HEAD
  [core]
  	repositoryformatversion = 0
  	filemode = true
  	bare = false
  	logallrefupdates = true
  .git/refs:
  heads
  tags
  
  .git/refs/heads:
  main
  
  .git/refs/tags:
  v1
  v1-beta
  252112f6b70f50d0258b6eaaec614770ce02d4b8
  ref: refs/heads/main
  $ git type HEAD; git dump HEAD; git dump HEAD^{tree}
  commit
  tree 50537821ffb88c6914e0c3af42e3b19e54a28dab
  parent 252112f6b70f50d0258b6eaaec614770ce02d4b8
  author Learner <learner@example.com> 1700001200 +0000
  committer Learner <learner@example.com> 1700001200 +0000
  
  Move to lib
  040000 tree 09dd716ac6191221cd507e24dff1197d395b1d2f	lib
  $ cd ..; git clone greet cloned; cd cloned; git remote show origin
  Cloning into 'cloned'...
  done.
  * remote origin
    Fetch URL: /tmp/case/greet
    Push  URL: /tmp/case/greet
    HEAD branch: main
    Remote branch:
      main tracked
    Local branch configured for 'git pull':
      main merges with remote main
    Local ref configured for 'git push':
      main pushes to main (up to date)
  $ git branch -a; cat .git/packed-refs; ls .git
  * main
    remotes/origin/HEAD -> origin/main
    remotes/origin/main
  # pack-refs with: peeled fully-peeled sorted 
  cacb2c80a74446d80445439af752925c21680f82 refs/remotes/origin/main
  252112f6b70f50d0258b6eaaec614770ce02d4b8 refs/tags/v1
  da8fbe519ca9b0e318b033ea555fc194e64e0f8c refs/tags/v1-beta
  HEAD
  branches
  config
  description
  hooks
  index
  info
  logs
  objects
  packed-refs
  refs
  $ cd ..; git clone --bare greet greet.git; ls greet.git
  Cloning into bare repository 'greet.git'...
  done.
  HEAD
  branches
  config
  description
  hooks
  info
  objects
  packed-refs
  refs
  $ cd greet; git remote add shared ../greet.git; echo hi > README; git add README; git commit -m Readme; git push shared main
  [main 8ef3192] Readme
   1 file changed, 1 insertion(+)
   create mode 100644 README
  To ../greet.git
     cacb2c8..8ef3192  main -> main
  $ cd ../cloned; git remote add shared ../greet.git; git branch --track shared main; git pull shared main
  branch 'shared' set up to track 'main'.
  From ../greet
   * branch            main       -> FETCH_HEAD
   * [new branch]      main       -> shared/main
  Updating cacb2c8..8ef3192
  Fast-forward
   README | 1 +
   1 file changed, 1 insertion(+)
   create mode 100644 README
