Moved lines, shares by folder, and the settings that change how a diff looks.

  $ git init -q r && cd r && mkdir -p a/b/c d && seq 100 > a/b/c/f && seq 20 > a/g && seq 50 > d/h && printf 'def first_function_of_the_file():\n    return 1\n\ndef second_function_of_the_file():\n    return 2\n\nx = 1\ny = 2\nz = 3\nw = 4\nv = 5\n' > m.py && echo hello > doc.up && git add . && git commit -qm one
  $ sed -i 's/1/one/' a/b/c/f a/g d/h && (tail -n +7 m.py; sed -n 4,6p m.py) > new && head -3 m.py >> new && mv new m.py && echo world >> doc.up
  $ git diff --dirstat; git diff --dirstat=lines,cumulative; git diff --dirstat-by-file; git diff -X30 --shortstat
    44.0% a/b/c/
    23.6% a/
    30.3% d/
    38.8% a/b/c/
    60.1% a/
    27.1% d/
    20.0% a/b/c/
    20.0% a/
    20.0% d/
   5 files changed, 52 insertions(+), 51 deletions(-)
    44.0% a/b/c/
    30.3% d/
  $ git diff --color --color-moved m.py | cat -v
  ^[[1mdiff --git a/m.py b/m.py^[[m
  ^[[1mindex 345f74e..49e823c 100644^[[m
  ^[[1m--- a/m.py^[[m
  ^[[1m+++ b/m.py^[[m
  ^[[36m@@ -1,11 +1,11 @@^[[m
  ^[[1;35m-def first_function_of_the_file():^[[m
  ^[[1;35m-    return 1^[[m
  ^[[1;35m-^[[m
  ^[[1;34m-def second_function_of_the_file():^[[m
  ^[[1;34m-    return 2^[[m
  ^[[1;34m-^[[m
   x = 1^[[m
   y = 2^[[m
   z = 3^[[m
   w = 4^[[m
   v = 5^[[m
  ^[[1;36m+^[[m^[[1;36mdef second_function_of_the_file():^[[m
  ^[[1;36m+^[[m^[[1;36m    return 2^[[m
  ^[[1;36m+^[[m
  ^[[1;33m+^[[m^[[1;33mdef first_function_of_the_file():^[[m
  ^[[1;33m+^[[m^[[1;33m    return 1^[[m
  ^[[41m+^[[m
  $ git -c diff.colorMoved=plain diff --color m.py | cat -v
  ^[[1mdiff --git a/m.py b/m.py^[[m
  ^[[1mindex 345f74e..49e823c 100644^[[m
  ^[[1m--- a/m.py^[[m
  ^[[1m+++ b/m.py^[[m
  ^[[36m@@ -1,11 +1,11 @@^[[m
  ^[[1;35m-def first_function_of_the_file():^[[m
  ^[[1;35m-    return 1^[[m
  ^[[1;35m-^[[m
  ^[[1;35m-def second_function_of_the_file():^[[m
  ^[[1;35m-    return 2^[[m
  ^[[1;35m-^[[m
   x = 1^[[m
   y = 2^[[m
   z = 3^[[m
   w = 4^[[m
   v = 5^[[m
  ^[[1;36m+^[[m^[[1;36mdef second_function_of_the_file():^[[m
  ^[[1;36m+^[[m^[[1;36m    return 2^[[m
  ^[[1;36m+^[[m
  ^[[1;36m+^[[m^[[1;36mdef first_function_of_the_file():^[[m
  ^[[1;36m+^[[m^[[1;36m    return 1^[[m
  ^[[41m+^[[m
  $ git diff --color-moved=nope
  error: color moved setting must be one of 'no', 'default', 'blocks', 'zebra', 'dimmed-zebra', 'plain'
  error: bad --color-moved argument: nope
  [129]
  $ git -c diff.mnemonicPrefix=true diff doc.up; git -c diff.mnemonicPrefix=true diff HEAD -R doc.up
  diff --git i/doc.up w/doc.up
  index ce01362..94954ab 100644
  --- i/doc.up
  +++ w/doc.up
  @@ -1 +1,2 @@
   hello
  +world
  diff --git w/doc.up c/doc.up
  index 94954ab..ce01362 100644
  --- w/doc.up
  +++ c/doc.up
  @@ -1,2 +1 @@
   hello
  -world
  $ echo '*.up diff=upper' > .gitattributes && git config diff.upper.textconv 'tr a-z A-Z <' && git diff doc.up && git diff --no-textconv doc.up
  diff --git a/doc.up b/doc.up
  index ce01362..94954ab 100644
  --- a/doc.up
  +++ b/doc.up
  @@ -1 +1,2 @@
   HELLO
  +WORLD
  diff --git a/doc.up b/doc.up
  index ce01362..94954ab 100644
  --- a/doc.up
  +++ b/doc.up
  @@ -1 +1,2 @@
   hello
  +world
  $ git diff --quiet --ignore-submodules HEAD; echo $?
  1
  $ git config diff.algorithm patience && git diff m.py && git config diff.renames false && git mv d/h d/i && git diff --cached --name-status
  diff --git a/m.py b/m.py
  index 345f74e..49e823c 100644
  --- a/m.py
  +++ b/m.py
  @@ -1,11 +1,11 @@
  -def first_function_of_the_file():
  -    return 1
  -
  -def second_function_of_the_file():
  -    return 2
  -
   x = 1
   y = 2
   z = 3
   w = 4
   v = 5
  +def second_function_of_the_file():
  +    return 2
  +
  +def first_function_of_the_file():
  +    return 1
  +
  D	d/h
  A	d/i
