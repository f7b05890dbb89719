Files that become links, folders or programs.

  $ git init -q repo && cd repo
  $ mkdir d && echo x > d/x && echo f > f && echo s > s && : > empty && printf '\0\1' > bin && ln -s d link && git add . && git commit -m start
  [main (root-commit) 27c2ad0] start
   6 files changed, 4 insertions(+)
   create mode 100644 bin
   create mode 100644 d/x
   create mode 100644 empty
   create mode 100644 f
   create mode 120000 link
   create mode 100644 s
  $ git switch -qc other && rm -r d f link && ln -s s d && mkdir f link && echo in > f/in && echo in > link/in && chmod +x s && git status
  On branch other
  Changes not staged for commit:
    (use "git add/rm <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	deleted:    d/x
  	deleted:    f
  	deleted:    link
  	modified:   s
  
  Untracked files:
    (use "git add <file>..." to include in what will be committed)
  	d
  
  no changes added to commit (use "git add" and/or "git commit -a")
  $ git add -A && git status
  On branch other
  Changes to be committed:
    (use "git restore --staged <file>..." to unstage)
  	new file:   d
  	deleted:    d/x
  	deleted:    f
  	new file:   f/in
  	deleted:    link
  	new file:   link/in
  	modified:   s
  
  $ git commit -m "Change every type"
  [other 16e6df5] Change every type
   7 files changed, 3 insertions(+), 3 deletions(-)
   create mode 120000 d
   delete mode 100644 d/x
   delete mode 100644 f
   create mode 100644 f/in
   delete mode 120000 link
   create mode 100644 link/in
   mode change 100644 => 100755 s
  $ git switch main && ls -F
  Switched to branch 'main'
  bin
  d/
  empty
  f
  link@
  s
  $ git switch other && ls -F
  Switched to branch 'other'
  bin
  d@
  empty
  f/
  link/
  s*
  $ rm s && ln -s empty s && git status && git reset
  On branch other
  Changes not staged for commit:
    (use "git add <file>..." to update what will be committed)
    (use "git restore <file>..." to discard changes in working directory)
  	typechange: s
  
  no changes added to commit (use "git add" and/or "git commit -a")
  Unstaged changes after reset:
  T	s
  $ git commit -am "Link"
  [other ece36ee] Link
   1 file changed, 1 insertion(+), 1 deletion(-)
   mode change 100755 => 120000 s
  $ git checkout main -- . && git status -s
  D  d
  A  d/x
  A  f
  D  f/in
  A  link
  D  link/in
  T  s
  $ git reset --hard -q && git restore -s main . && git status -s
   D d
   D f/in
   D link/in
   T s
  ?? f
  ?? link
  $ git checkout -q -f && git clean -fd && git config core.fileMode false && chmod +x empty && echo n > n && chmod +x n && git add . && git ls-files -s empty n
  100644 e69de29bb2d1d6434b8b29ae775ad8c2e48c5391 0	empty
  100644 8ba3a16384aacc37d01564b28401755ce8053f51 0	n
  $ git update-index --chmod=+x n && git commit -m "Executable"
  [other ad7864d] Executable
   1 file changed, 1 insertion(+)
   create mode 100755 n
  $ printf 'x' > "$(printf 'tab\there')" && echo y > 'back\slash' && git add . && git status -s
  A  "back\\slash"
  A  "tab\there"
  $ git rm -f tab*
  rm 'tab	here'
  $ git mv 'back\slash' 'ünï' && git clean -n && git commit -m "Odd"
  [other 4f8cc45] Odd
   1 file changed, 1 insertion(+)
   create mode 100644 "\303\274n\303\257"
