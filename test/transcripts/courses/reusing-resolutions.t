Recording a resolution once, and other ways to look at a conflict.

  $ git init -q; git config rerere.enabled true
  $ printf 'def hi\n  puts "hi world"\nend\n' > hi.rb; git add .; git commit -qm start
  $ git checkout -b spanish; sed -i s/world/mundo/ hi.rb; git commit -qam mundo
  Switched to a new branch 'spanish'
  $ git checkout main; sed -i 's/"hi/"hola/' hi.rb; git commit -qam hola
  Switched to branch 'main'
  $ git merge spanish
  Auto-merging hi.rb
  CONFLICT (content): Merge conflict in hi.rb
  Recorded preimage for 'hi.rb'
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git rerere status
  hi.rb
  $ git rerere diff
  --- a/hi.rb
  +++ b/hi.rb
  @@ -1,7 +1,7 @@
   def hi
  -<<<<<<<
  -  puts "hi mundo"
  -=======
  +<<<<<<< HEAD
     puts "hola world"
  ->>>>>>>
  +=======
  +  puts "hi mundo"
  +>>>>>>> spanish
   end
  $ git ls-files -u; git show :1:hi.rb
  100644 6ecd6b01dec4fd5c70797a09a4b578e89282ee05 1	hi.rb
  100644 97c2a2efa3f322b769420cada61e7981ae0c3dbd 2	hi.rb
  100644 2d64ce9f47386642bd08aba023f26e4ba3489462 3	hi.rb
  def hi
    puts "hi world"
  end
  $ git log --oneline --left-right HEAD...MERGE_HEAD; git log --oneline --left-right --merge
  < 100e7ad hola
  \x3e 1a1f256 mundo (esc)
  < 100e7ad hola
  \x3e 1a1f256 mundo (esc)
  $ git checkout --conflict=diff3 hi.rb; cat hi.rb
  Recreated 1 merge conflict
  def hi
  <<<<<<< ours
    puts "hola world"
  ||||||| base
    puts "hi world"
  =======
    puts "hi mundo"
  >>>>>>> theirs
  end
  $ printf 'def hi\n  puts "hola mundo"\nend\n' > hi.rb; git diff; git diff --ours; git diff --theirs -b; git diff --base
  diff --cc hi.rb
  index 97c2a2e,2d64ce9..0000000
  --- a/hi.rb
  +++ b/hi.rb
  @@@ -1,3 -1,3 +1,3 @@@
    def hi
  -   puts "hola world"
   -  puts "hi mundo"
  ++  puts "hola mundo"
    end
  * Unmerged path hi.rb
  diff --git a/hi.rb b/hi.rb
  index 97c2a2e..48c9385 100644
  --- a/hi.rb
  +++ b/hi.rb
  @@ -1,3 +1,3 @@
   def hi
  -  puts "hola world"
  +  puts "hola mundo"
   end
  * Unmerged path hi.rb
  diff --git a/hi.rb b/hi.rb
  index 2d64ce9..48c9385 100644
  --- a/hi.rb
  +++ b/hi.rb
  @@ -1,3 +1,3 @@
   def hi
  -  puts "hi mundo"
  +  puts "hola mundo"
   end
  * Unmerged path hi.rb
  diff --git a/hi.rb b/hi.rb
  index 6ecd6b0..48c9385 100644
  --- a/hi.rb
  +++ b/hi.rb
  @@ -1,3 +1,3 @@
   def hi
  -  puts "hi world"
  +  puts "hola mundo"
   end
  $ git add hi.rb; git commit --no-edit
  Recorded resolution for 'hi.rb'.
  [main d551ab8] Merge branch 'spanish'
  $ git log --cc -p -1
  commit d551ab8858faccfb5fcda9e54fb10af8eb92591c
  Merge: 100e7ad 1a1f256
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Merge branch 'spanish'
      
      # Conflicts:
      #       hi.rb
  
  diff --cc hi.rb
  index 97c2a2e,2d64ce9..48c9385
  --- a/hi.rb
  +++ b/hi.rb
  @@@ -1,3 -1,3 +1,3 @@@
    def hi
  -   puts "hola world"
   -  puts "hi mundo"
  ++  puts "hola mundo"
    end
  $ git reset --hard HEAD^; git checkout spanish
  HEAD is now at 100e7ad hola
  Switched to branch 'spanish'
  $ git rebase main
  Auto-merging hi.rb
  CONFLICT (content): Merge conflict in hi.rb
  error: could not apply 1a1f256... mundo
  hint: Resolve all conflicts manually, mark them as resolved with
  hint: "git add/rm <conflicted_files>", then run "git rebase --continue".
  hint: You can instead skip this commit: run "git rebase --skip".
  hint: To abort and get back to the state before "git rebase", run "git rebase --abort".
  Resolved 'hi.rb' using previous resolution.
  Could not apply 1a1f256... mundo
  [1]
  $ cat hi.rb; git status -s
  def hi
    puts "hola mundo"
  end
  UU hi.rb
  $ git add hi.rb; git rebase --continue
  [detached HEAD e87c64b] mundo
   1 file changed, 1 insertion(+), 1 deletion(-)
  Successfully rebased and updated refs/heads/spanish.
