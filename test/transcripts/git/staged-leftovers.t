What is said of staged changes that other commands run into.

  $ git init -q; seq 5 > a; seq 9 > b; echo z > z; git add .; git commit -qm base; git switch -qc topic; echo t > t; git add t; git commit -qm t; git switch -q main; git commit -q --allow-empty -m m
  $ git mv a renamed; git merge topic
  error: Your local changes to the following files would be overwritten by merge:
    renamed
  Merge with strategy ort failed.
  [2]
  $ git -c diff.renames=false merge topic; git reset -q --hard
  error: Your local changes to the following files would be overwritten by merge:
    a renamed
  Merge with strategy ort failed.
  $ echo x >> b; git add b; git restore --source=HEAD b; git checkout main; git reset -q --hard
  M	b
  Already on 'main'
  $ echo new > new; git add new; echo more >> z; printf 'n\nn\n' | git stash -p; git reset -q --hard
  diff --git a/z b/z
  index b680253..32df48a 100644
  --- a/z
  +++ b/z
  @@ -1 +1,2 @@
   z
  +more
  (1/1) Stash this hunk [y,n,q,a,d,e,?]? 
  No changes selected
  $ git rm -q z; printf 's\nn\n' | git reset -p
  diff --git a/z b/z
  deleted file mode 100644
  index b680253..0000000
  --- a/z
  +++ /dev/null
  @@ -1 +0,0 @@
  -z
  (1/1) Unstage deletion [y,n,q,a,d,?]? Sorry, cannot split this hunk
  deleted file mode 100644
  index b680253..0000000
  --- a/z
  +++ /dev/null
  @@ -1 +0,0 @@
  -z
  (1/1) Unstage deletion [y,n,q,a,d,?]? 
