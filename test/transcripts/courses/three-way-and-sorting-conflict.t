Fast-forward, three-way and a conflict in code.

  $ git init -q; touch greeting.txt; git add .; git commit -m "Add file greeting.txt"; echo hello > greeting.txt; git commit -am "Add content"
  [main (root-commit) b546f73] Add file greeting.txt
   1 file changed, 0 insertions(+), 0 deletions(-)
   create mode 100644 greeting.txt
  [main f3fb9cc] Add content
   1 file changed, 1 insertion(+)
  $ git branch feature/uppercase; git switch feature/uppercase; echo HELLO > greeting.txt; git add greeting.txt; git commit -m upper
  Switched to branch 'feature/uppercase'
  [feature/uppercase ea2c255] upper
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git branch; git log --oneline --graph --all; git switch main; git diff main feature/uppercase
  * feature/uppercase
    main
  * ea2c255 upper
  * f3fb9cc Add content
  * b546f73 Add file greeting.txt
  Switched to branch 'main'
  diff --git a/greeting.txt b/greeting.txt
  index ce01362..e427984 100644
  --- a/greeting.txt
  +++ b/greeting.txt
  @@ -1 +1 @@
  -hello
  +HELLO
  $ git merge feature/uppercase; git branch -d feature/uppercase
  Updating f3fb9cc..ea2c255
  Fast-forward
   greeting.txt | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  Deleted branch feature/uppercase (was ea2c255).
  $ cat > sort.py <<'EOF'
  > def merge_sort(m):
  >     """Sort a list."""
  >     if len(m) <= 1:
  >         return m
  > 
  >     middle = len(m) // 2
  >     left = m[:middle]
  >     right = m[middle:]
  > 
  >     left = merge_sort(left)
  >     right = merge_sort(right)
  >     return list(merge(left, right))
  > EOF
  $ git add sort.py; git commit -m "Fake it"; git switch -c Impl
  [main 0dbe371] Fake it
   1 file changed, 12 insertions(+)
   create mode 100644 sort.py
  Switched to a new branch 'Impl'
  $ sed -i 's/middle/mid/g' sort.py; git commit -am "Shorter name"; git switch -
  [Impl 8214ab3] Shorter name
   1 file changed, 3 insertions(+), 3 deletions(-)
  Switched to branch 'main'
  $ sed -i 's/ = len(m) \/\/ 2/ = len(m) >> 1/' sort.py; git commit -am Shift
  [main 3066e7e] Shift
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git config merge.conflictstyle zdiff3; git merge Impl
  Auto-merging sort.py
  CONFLICT (content): Merge conflict in sort.py
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git status; git diff; cat sort.py
  On branch main
  You have unmerged paths.
    (fix conflicts and run "git commit")
    (use "git merge --abort" to abort the merge)
  
  Unmerged paths:
    (use "git add <file>..." to mark resolution)
  	both modified:   sort.py
  
  no changes added to commit (use "git add" and/or "git commit -a")
  diff --cc sort.py
  index 6d3039a,134fb70..0000000
  --- a/sort.py
  +++ b/sort.py
  @@@ -3,9 -3,9 +3,19 @@@ def merge_sort(m)
        if len(m) <= 1:
            return m
    
  ++<<<<<<< HEAD
   +    middle = len(m) >> 1
   +    left = m[:middle]
   +    right = m[middle:]
  ++||||||| 0dbe371
  ++    middle = len(m) // 2
  ++    left = m[:middle]
  ++    right = m[middle:]
  ++=======
  +     mid = len(m) // 2
  +     left = m[:mid]
  +     right = m[mid:]
  ++>>>>>>> Impl
    
        left = merge_sort(left)
        right = merge_sort(right)
  def merge_sort(m):
      """Sort a list."""
      if len(m) <= 1:
          return m
  
  <<<<<<< HEAD
      middle = len(m) >> 1
      left = m[:middle]
      right = m[middle:]
  ||||||| 0dbe371
      middle = len(m) // 2
      left = m[:middle]
      right = m[middle:]
  =======
      mid = len(m) // 2
      left = m[:mid]
      right = m[mid:]
  >>>>>>> Impl
  
      left = merge_sort(left)
      right = merge_sort(right)
      return list(merge(left, right))
  $ git commit -m merge; git switch Impl; git merge Impl; git stash
  U	sort.py
  error: Committing is not possible because you have unmerged files.
  hint: Fix them up in the work tree, and then use 'git add/rm <file>'
  hint: as appropriate to mark resolution and make a commit.
  fatal: Exiting because of an unresolved conflict.
  fatal: cannot switch branch while merging
  Consider "git merge --quit" or "git worktree add".
  error: Merging is not possible because you have unmerged files.
  hint: Fix them up in the work tree, and then use 'git add/rm <file>'
  hint: as appropriate to mark resolution and make a commit.
  fatal: Exiting because of an unresolved conflict.
  sort.py: needs merge
  [1]
  $ git diff --name-only --diff-filter=U; git diff --check; git grep -n '<<<<<<<'
  sort.py
  sort.py:6: leftover conflict marker
  sort.py:10: leftover conflict marker
  sort.py:14: leftover conflict marker
  sort.py:18: leftover conflict marker
  sort.py:6:<<<<<<< HEAD
  $ git checkout --theirs sort.py; git add sort.py; git status; git merge --continue
  Updated 1 path from the index
  On branch main
  All conflicts fixed but you are still merging.
    (use "git commit" to conclude merge)
  
  Changes to be committed:
  	modified:   sort.py
  
  [main 88366ba] Merge branch 'Impl'
  $ git log --graph; git show HEAD; git show -m --stat HEAD; git show --first-parent --oneline
  *   commit 88366babb17f8e09a3c42a89cad7c2901445ec21
  |\  Merge: 3066e7e 8214ab3
  | | Author: Learner <learner@example.com>
  | | Date:   Tue Nov 14 22:25:20 2023 +0000
  | | 
  | |     Merge branch 'Impl'
  | | 
  | * commit 8214ab3689adb8a5c73c0d904fb41b15fc404856
  | | Author: Learner <learner@example.com>
  | | Date:   Tue Nov 14 22:19:20 2023 +0000
  | | 
  | |     Shorter name
  | | 
  * | commit 3066e7eae138bdd27590252d3251355bad1590dd
  |/  Author: Learner <learner@example.com>
  |   Date:   Tue Nov 14 22:20:20 2023 +0000
  |   
  |       Shift
  | 
  * commit 0dbe3714c698f5a62c3b18326a28fca0930c6b0e
  | Author: Learner <learner@example.com>
  | Date:   Tue Nov 14 22:18:20 2023 +0000
  | 
  |     Fake it
  | 
  * commit ea2c2557d2955cbccd1bacf22b3f145cf9b14733
  | Author: Learner <learner@example.com>
  | Date:   Tue Nov 14 22:14:20 2023 +0000
  | 
  |     upper
  | 
  * commit f3fb9cc2e543254607ce7ddf904183ea2ca1546a
  | Author: Learner <learner@example.com>
  | Date:   Tue Nov 14 22:13:20 2023 +0000
  | 
  |     Add content
  | 
  * commit b546f73eedcd0d0dc3f0c0b8ed9e6252ffbf5dcb
    Author: Learner <learner@example.com>
    Date:   Tue Nov 14 22:13:20 2023 +0000
    
        Add file greeting.txt
  commit 88366babb17f8e09a3c42a89cad7c2901445ec21
  Merge: 3066e7e 8214ab3
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Merge branch 'Impl'
  
  commit 88366babb17f8e09a3c42a89cad7c2901445ec21 (from 3066e7eae138bdd27590252d3251355bad1590dd)
  Merge: 3066e7e 8214ab3
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      Merge branch 'Impl'
  
   sort.py | 6 +++---
   1 file changed, 3 insertions(+), 3 deletions(-)
  88366ba Merge branch 'Impl'
  diff --git a/sort.py b/sort.py
  index 6d3039a..134fb70 100644
  --- a/sort.py
  +++ b/sort.py
  @@ -3,9 +3,9 @@ def merge_sort(m):
       if len(m) <= 1:
           return m
   
  -    middle = len(m) >> 1
  -    left = m[:middle]
  -    right = m[middle:]
  +    mid = len(m) // 2
  +    left = m[:mid]
  +    right = m[mid:]
   
       left = merge_sort(left)
       right = merge_sort(right)
  $ git revert HEAD
  error: commit 88366babb17f8e09a3c42a89cad7c2901445ec21 is a merge but no -m option was given.
  fatal: revert failed
  [128]
  $ git revert -m 1 HEAD; git merge Impl; git revert HEAD; git log --oneline
  [main dee03bc] Revert "Merge branch 'Impl'"
   Date: Tue Nov 14 22:28:20 2023 +0000
   1 file changed, 3 insertions(+), 3 deletions(-)
  Already up to date.
  [main 698e167] Revert "Revert "Merge branch 'Impl'""
   Date: Tue Nov 14 22:28:20 2023 +0000
   1 file changed, 3 insertions(+), 3 deletions(-)
  698e167 Revert "Revert "Merge branch 'Impl'""
  dee03bc Revert "Merge branch 'Impl'"
  88366ba Merge branch 'Impl'
  3066e7e Shift
  8214ab3 Shorter name
  0dbe371 Fake it
  ea2c255 upper
  f3fb9cc Add content
  b546f73 Add file greeting.txt
  $ git branch --no-merged; git branch -v --merged
    Impl 8214ab3 Shorter name
  * main 698e167 Revert "Revert "Merge branch 'Impl'""
  $ git merge -s recursive -X patience Impl
  Already up to date.
  $ git log -L :merge_sort:sort.py --oneline
  698e167 Revert "Revert "Merge branch 'Impl'""
  
  diff --git a/sort.py b/sort.py
  --- a/sort.py
  +++ b/sort.py
  @@ -1,12 +1,12 @@
   def merge_sort(m):
       """Sort a list."""
       if len(m) <= 1:
           return m
   
  -    middle = len(m) >> 1
  -    left = m[:middle]
  -    right = m[middle:]
  +    mid = len(m) // 2
  +    left = m[:mid]
  +    right = m[mid:]
   
       left = merge_sort(left)
       right = merge_sort(right)
       return list(merge(left, right))
  dee03bc Revert "Merge branch 'Impl'"
  
  diff --git a/sort.py b/sort.py
  --- a/sort.py
  +++ b/sort.py
  @@ -1,12 +1,12 @@
   def merge_sort(m):
       """Sort a list."""
       if len(m) <= 1:
           return m
   
  -    mid = len(m) // 2
  -    left = m[:mid]
  -    right = m[mid:]
  +    middle = len(m) >> 1
  +    left = m[:middle]
  +    right = m[middle:]
   
       left = merge_sort(left)
       right = merge_sort(right)
       return list(merge(left, right))
  8214ab3 Shorter name
  
  diff --git a/sort.py b/sort.py
  --- a/sort.py
  +++ b/sort.py
  @@ -1,12 +1,12 @@
   def merge_sort(m):
       """Sort a list."""
       if len(m) <= 1:
           return m
   
  -    middle = len(m) // 2
  -    left = m[:middle]
  -    right = m[middle:]
  +    mid = len(m) // 2
  +    left = m[:mid]
  +    right = m[mid:]
   
       left = merge_sort(left)
       right = merge_sort(right)
       return list(merge(left, right))
  0dbe371 Fake it
  
  diff --git a/sort.py b/sort.py
  --- /dev/null
  +++ b/sort.py
  @@ -0,0 +1,12 @@
  +def merge_sort(m):
  +    """Sort a list."""
  +    if len(m) <= 1:
  +        return m
  +
  +    middle = len(m) // 2
  +    left = m[:middle]
  +    right = m[middle:]
  +
  +    left = merge_sort(left)
  +    right = merge_sort(right)
  +    return list(merge(left, right))
  $ git blame -L 5,8 sort.py; git blame --date=short -e -w -M -C sort.py
  0dbe3714 (Learner 2023-11-14 22:18:20 +0000 5) 
  698e167f (Learner 2023-11-14 22:28:20 +0000 6)     mid = len(m) // 2
  698e167f (Learner 2023-11-14 22:28:20 +0000 7)     left = m[:mid]
  698e167f (Learner 2023-11-14 22:28:20 +0000 8)     right = m[mid:]
  0dbe3714 (<learner@example.com> 2023-11-14  1) def merge_sort(m):
  0dbe3714 (<learner@example.com> 2023-11-14  2)     """Sort a list."""
  0dbe3714 (<learner@example.com> 2023-11-14  3)     if len(m) <= 1:
  0dbe3714 (<learner@example.com> 2023-11-14  4)         return m
  0dbe3714 (<learner@example.com> 2023-11-14  5) 
  698e167f (<learner@example.com> 2023-11-14  6)     mid = len(m) // 2
  698e167f (<learner@example.com> 2023-11-14  7)     left = m[:mid]
  698e167f (<learner@example.com> 2023-11-14  8)     right = m[mid:]
  0dbe3714 (<learner@example.com> 2023-11-14  9) 
  0dbe3714 (<learner@example.com> 2023-11-14 10)     left = merge_sort(left)
  0dbe3714 (<learner@example.com> 2023-11-14 11)     right = merge_sort(right)
  0dbe3714 (<learner@example.com> 2023-11-14 12)     return list(merge(left, right))
