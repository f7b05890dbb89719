Diffs during and after a merge with conflicts.

  $ git init -q r && cd r && (echo 'def main():'; seq 2 30) > n && echo a > gone && echo o > other && git add . && git commit -qm base && git switch -qc side
  $ sed -i 's/^8$/theirs/; s/^20$/twenty/' n && echo b >> gone && echo s > both && git add . && git commit -qm side && git switch -q main
  $ sed -i 's/^8$/ours/; /^28$/d' n && git rm -q gone && echo m > both && git add . && git commit -qm main && git merge side
  Auto-merging both
  CONFLICT (add/add): Merge conflict in both
  CONFLICT (modify/delete): gone deleted in HEAD and modified in side.  Version side of gone left in tree.
  Auto-merging n
  CONFLICT (content): Merge conflict in n
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ echo p >> other && git diff
  diff --cc both
  index 28ce6a8,b478595..0000000
  --- a/both
  +++ b/both
  @@@ -1,1 -1,1 +1,5 @@@
  ++<<<<<<< HEAD
   +m
  ++=======
  + s
  ++>>>>>>> side
  diff --cc n
  index b73008c,c0bce39..0000000
  --- a/n
  +++ b/n
  @@@ -5,7 -5,7 +5,11 @@@ def main()
    5
    6
    7
  ++<<<<<<< HEAD
   +ours
  ++=======
  + theirs
  ++>>>>>>> side
    9
    10
    11
  * Unmerged path gone
  diff --git a/other b/other
  index 13e7564..f2b1d0d 100644
  --- a/other
  +++ b/other
  @@ -1 +1,2 @@
   o
  +p
  $ git diff --color n | cat -v
  ^[[1mdiff --cc n^[[m
  ^[[1mindex b73008c,c0bce39..0000000^[[m
  ^[[1m--- a/n^[[m
  ^[[1m+++ b/n^[[m
  ^[[36m@@@ -5,7 -5,7 +5,11 @@@^[[m ^[[mdef main()^[[m
    5^[[m
    6^[[m
    7^[[m
  ^[[32m++<<<<<<< HEAD^[[m
  ^[[32m +ours^[[m
  ^[[32m++=======^[[m
  ^[[32m+ theirs^[[m
  ^[[32m++>>>>>>> side^[[m
    9^[[m
    10^[[m
    11^[[m
  $ git diff --stat; git diff --name-only; git diff --name-only --diff-filter=U; git diff --name-status; git diff --raw; git diff --numstat
   both  | Unmerged both  | 4 ++++
   gone  | Unmerged n     | Unmerged n     | 6 +++++-
   other | 1 +
   3 files changed, 10 insertions(+), 1 deletion(-)
  both
  both
  gone
  n
  n
  other
  both
  gone
  n
  U	both
  M	both
  U	gone
  U	n
  M	n
  M	other
  :000000 100644 0000000 0000000 U	both
  :100644 100644 28ce6a8 0000000 M	both
  :000000 100644 0000000 0000000 U	gone
  :000000 100644 0000000 0000000 U	n
  :100644 100644 b73008c 0000000 M	n
  :100644 100644 13e7564 0000000 M	other
  0	0	both
  4	0	both
  0	0	gone
  0	0	n
  5	1	n
  1	0	other
  $ git diff --cached; git diff --cached --stat; git diff --cached --raw
  * Unmerged path both
  * Unmerged path gone
  * Unmerged path n
   both | Unmerged gone | Unmerged n    | Unmerged 0 files changed
  :100644 000000 28ce6a8 0000000 U	both
  :000000 000000 0000000 0000000 U	gone
  :100644 000000 b73008c 0000000 U	n
  $ git diff --ours n; git diff --theirs --stat; git diff --base n
  * Unmerged path n
  diff --git a/n b/n
  index b73008c..0b2577e 100644
  --- a/n
  +++ b/n
  @@ -5,7 +5,11 @@ def main():
   5
   6
   7
  +<<<<<<< HEAD
   ours
  +=======
  +theirs
  +>>>>>>> side
   9
   10
   11
  @@ -17,7 +21,7 @@ ours
   17
   18
   19
  -20
  +twenty
   21
   22
   23
   both  | Unmerged both  | 4 ++++
   gone  | Unmerged n     | Unmerged n     | 5 ++++-
   other | 1 +
   3 files changed, 9 insertions(+), 1 deletion(-)
  * Unmerged path n
  diff --git a/n b/n
  index 1b81bc2..0b2577e 100644
  --- a/n
  +++ b/n
  @@ -5,7 +5,11 @@ def main():
   5
   6
   7
  -8
  +<<<<<<< HEAD
  +ours
  +=======
  +theirs
  +>>>>>>> side
   9
   10
   11
  @@ -17,7 +21,7 @@ def main():
   17
   18
   19
  -20
  +twenty
   21
   22
   23
  @@ -25,6 +29,5 @@ def main():
   25
   26
   27
  -28
   29
   30
  $ git diff --check
  both:1: leftover conflict marker
  both:3: leftover conflict marker
  both:5: leftover conflict marker
  n:8: leftover conflict marker
  n:10: leftover conflict marker
  n:12: leftover conflict marker
  [2]
  $ git diff HEAD --stat; git diff -c n
   both  | 4 ++++
   gone  | 2 ++
   n     | 6 +++++-
   other | 1 +
   4 files changed, 12 insertions(+), 1 deletion(-)
  diff --combined n
  index b73008c,c0bce39..0000000
  --- a/n
  +++ b/n
  @@@ -5,7 -5,7 +5,11 @@@ def main()
    5
    6
    7
  ++<<<<<<< HEAD
   +ours
  ++=======
  + theirs
  ++>>>>>>> side
    9
    10
    11
  @@@ -17,7 -17,7 +21,7 @@@
    17
    18
    19
  - 20
  + twenty
    21
    22
    23
  @@@ -25,5 -25,6 +29,5 @@@
    25
    26
    27
   -28
    29
    30
  $ git diff :1:n :3:n; git diff main...side --stat; git diff --merge-base side --stat
  diff --git a/n b/n
  index 1b81bc2..c0bce39 100644
  --- a/n
  +++ b/n
  @@ -5,7 +5,7 @@ def main():
   5
   6
   7
  -8
  +theirs
   9
   10
   11
  @@ -17,7 +17,7 @@ def main():
   17
   18
   19
  -20
  +twenty
   21
   22
   23
   both | 1 +
   gone | 1 +
   n    | 4 ++--
   3 files changed, 4 insertions(+), 2 deletions(-)
   both  | 5 +++++
   gone  | 1 +
   n     | 9 ++++++---
   other | 1 +
   4 files changed, 13 insertions(+), 3 deletions(-)
  $ printf 'q\n' | git add -p
  both: needs merge
  gone: needs merge
  n: needs merge
  diff --git a/other b/other
  index 13e7564..f2b1d0d 100644
  --- a/other
  +++ b/other
  @@ -1 +1,2 @@
   o
  +p
  (1/1) Stage this hunk [y,n,q,a,d,e,?]? 
  $ git checkout -q --ours both && git diff both
  diff --cc both
  index 28ce6a8,b478595..0000000
  --- a/both
  +++ b/both
  $ sed -i '/^[<=>]/d; s/^14$/evil/' n && git diff n
  diff --cc n
  index b73008c,c0bce39..0000000
  --- a/n
  +++ b/n
  @@@ -5,13 -5,13 +5,14 @@@ def main()
    5
    6
    7
   +ours
  + theirs
    9
    10
    11
    12
    13
  --14
  ++evil
    15
    16
    17
  $ git add -A && git commit -qm merged && git show
  commit abe296496e50385e447a042da17b00fd72dcb308
  Merge: 865b45d 8e0228f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:27:20 2023 +0000
  
      merged
  
  diff --cc n
  index b73008c,c0bce39..815e67b
  --- a/n
  +++ b/n
  @@@ -5,13 -5,13 +5,14 @@@ def main()
    5
    6
    7
   +ours
  + theirs
    9
    10
    11
    12
    13
  --14
  ++evil
    15
    16
    17
  diff --cc other
  index 13e7564,13e7564..f2b1d0d
  --- a/other
  +++ b/other
  @@@ -1,1 -1,1 +1,2 @@@
    o
  ++p
  $ git show --stat --format=%s; git show --name-status --format=%s; git show --raw -p --format=%s other
  merged
  
   gone  | 2 ++
   n     | 5 +++--
   other | 1 +
   3 files changed, 6 insertions(+), 2 deletions(-)
  merged
  
  MM	n
  MM	other
  merged
  
  ::100644 100644 100644 13e7564 13e7564 f2b1d0d MM	other
  
  diff --cc other
  index 13e7564,13e7564..f2b1d0d
  --- a/other
  +++ b/other
  @@@ -1,1 -1,1 +1,2 @@@
    o
  ++p
  $ git diff HEAD HEAD^ HEAD^2 -- n; git diff-tree -c HEAD; git diff-tree -m --name-only HEAD; git diff-tree HEAD
  diff --cc n
  index b73008c,c0bce39..815e67b
  --- a/n
  +++ b/n
  @@@ -5,13 -5,13 +5,14 @@@ def main()
    5
    6
    7
   +ours
  + theirs
    9
    10
    11
    12
    13
  --14
  ++evil
    15
    16
    17
  abe296496e50385e447a042da17b00fd72dcb308
  ::100644 100644 100644 b73008c74ce8c0a65df34342d9971b8d8b01e43a c0bce399ddd0c11fc681fbffe6db0ca97e17d10c 815e67ba2459cdf6f538cb6bea3849b75b68948b MM	n
  ::100644 100644 100644 13e7564ea0c889e81bcba6f8e496b2a74cdb32fa 13e7564ea0c889e81bcba6f8e496b2a74cdb32fa f2b1d0de719e6d6d73ba6bf7dd19b864eef15a07 MM	other
  abe296496e50385e447a042da17b00fd72dcb308
  gone
  n
  other
  abe296496e50385e447a042da17b00fd72dcb308
  both
  n
  other
