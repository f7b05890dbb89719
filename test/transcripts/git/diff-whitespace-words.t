Whitespace, words, headings and colours in git diff.

  $ git init -q r && cd r && printf 'class A:\n    def f(self):\n        a = 1\n        b = 2\n        c = 3\n        d = 4\n        return a\n\n# about g\ndef g():\n    pass\n' > a.py && printf 'The quick brown fox\njumps over\n\nthe lazy dog.\nEnd' > t && printf 'a\r\nb\r\n' > crlf && git add . && git commit -qm one
  $ sed -i 's/d = 4/d  = 4 /; s/^    pass/  \tpass/' a.py && printf '\n\n' >> a.py && printf 'The slow brown fox\nleaps high over\n\nthe dog.\nEnd!\n' > t && printf 'a\r\nc\r\n' > crlf
  $ git diff --check
  a.py:6: trailing whitespace.
  +        d  = 4 
  a.py:11: space before tab in indent.
  +  	pass
  a.py:12: new blank line at EOF.
  crlf:2: trailing whitespace.
  +c\x0d (esc)
  [2]
  $ git diff --check --color | cat -v
  a.py:6: trailing whitespace.
  ^[[32m+^[[m^[[32m        d  = 4^[[m^[[41m ^[[m
  a.py:11: space before tab in indent.
  ^[[32m+^[[m^[[41m  ^[[m	^[[32mpass^[[m
  a.py:12: new blank line at EOF.
  crlf:2: trailing whitespace.
  ^[[32m+^[[m^[[32mc^[[m^[[41m^M^[[m
  $ git diff --color | cat -v
  ^[[1mdiff --git a/a.py b/a.py^[[m
  ^[[1mindex 9f51bd7..31be435 100644^[[m
  ^[[1m--- a/a.py^[[m
  ^[[1m+++ b/a.py^[[m
  ^[[36m@@ -3,9 +3,11 @@^[[m ^[[mclass A:^[[m
           a = 1^[[m
           b = 2^[[m
           c = 3^[[m
  ^[[31m-        d = 4^[[m
  ^[[32m+^[[m^[[32m        d  = 4^[[m^[[41m ^[[m
           return a^[[m
   ^[[m
   # about g^[[m
   def g():^[[m
  ^[[31m-    pass^[[m
  ^[[32m+^[[m^[[41m  ^[[m	^[[32mpass^[[m
  ^[[41m+^[[m
  ^[[41m+^[[m
  ^[[1mdiff --git a/crlf b/crlf^[[m
  ^[[1mindex c30dea8..06c9c76 100644^[[m
  ^[[1m--- a/crlf^[[m
  ^[[1m+++ b/crlf^[[m
  ^[[36m@@ -1,2 +1,2 @@^[[m
   a^[[m^M
  ^[[31m-b^[[m^M
  ^[[32m+^[[m^[[32mc^[[m^[[41m^M^[[m
  ^[[1mdiff --git a/t b/t^[[m
  ^[[1mindex c951af5..7d3afe5 100644^[[m
  ^[[1m--- a/t^[[m
  ^[[1m+++ b/t^[[m
  ^[[36m@@ -1,5 +1,5 @@^[[m
  ^[[31m-The quick brown fox^[[m
  ^[[31m-jumps over^[[m
  ^[[32m+^[[m^[[32mThe slow brown fox^[[m
  ^[[32m+^[[m^[[32mleaps high over^[[m
   ^[[m
  ^[[31m-the lazy dog.^[[m
  ^[[31m-End^[[m
  \ No newline at end of file^[[m
  ^[[32m+^[[m^[[32mthe dog.^[[m
  ^[[32m+^[[m^[[32mEnd!^[[m
  $ git diff --color --ws-error-highlight=all crlf t | cat -v
  ^[[1mdiff --git a/crlf b/crlf^[[m
  ^[[1mindex c30dea8..06c9c76 100644^[[m
  ^[[1m--- a/crlf^[[m
  ^[[1m+++ b/crlf^[[m
  ^[[36m@@ -1,2 +1,2 @@^[[m
   ^[[ma^[[m^[[41m^M^[[m
  ^[[31m-^[[m^[[31mb^[[m^[[41m^M^[[m
  ^[[32m+^[[m^[[32mc^[[m^[[41m^M^[[m
  ^[[1mdiff --git a/t b/t^[[m
  ^[[1mindex c951af5..7d3afe5 100644^[[m
  ^[[1m--- a/t^[[m
  ^[[1m+++ b/t^[[m
  ^[[36m@@ -1,5 +1,5 @@^[[m
  ^[[31m-^[[m^[[31mThe quick brown fox^[[m
  ^[[31m-^[[m^[[31mjumps over^[[m
  ^[[32m+^[[m^[[32mThe slow brown fox^[[m
  ^[[32m+^[[m^[[32mleaps high over^[[m
   ^[[m
  ^[[31m-^[[m^[[31mthe lazy dog.^[[m
  ^[[31m-^[[m^[[31mEnd^[[m
  \ No newline at end of file^[[m
  ^[[32m+^[[m^[[32mthe dog.^[[m
  ^[[32m+^[[m^[[32mEnd!^[[m
  $ git diff -w --stat; git diff -b --numstat a.py; git diff -w --ignore-blank-lines --exit-code a.py
   a.py | 2 ++
   crlf | 2 +-
   t    | 8 ++++----
   3 files changed, 7 insertions(+), 5 deletions(-)
  2	0	a.py
  $ git diff --ignore-space-at-eol -U1 a.py
  diff --git a/a.py b/a.py
  index 9f51bd7..31be435 100644
  --- a/a.py
  +++ b/a.py
  @@ -5,3 +5,3 @@ class A:
           c = 3
  -        d = 4
  +        d  = 4 
           return a
  @@ -10,2 +10,4 @@ class A:
   def g():
  -    pass
  +  	pass
  +
  +
  $ git diff -I'^ *d ' -U1 a.py
  diff --git a/a.py b/a.py
  index 9f51bd7..31be435 100644
  --- a/a.py
  +++ b/a.py
  @@ -10,2 +10,4 @@ class A:
   def g():
  -    pass
  +  	pass
  +
  +
  $ git diff --word-diff t
  diff --git a/t b/t
  index c951af5..7d3afe5 100644
  --- a/t
  +++ b/t
  @@ -1,5 +1,5 @@
  The [-quick-]{+slow+} brown fox
  [-jumps-]{+leaps high+} over
  
  the[-lazy-] dog.
  [-End-]{+End!+}
  $ git diff --word-diff=porcelain t
  diff --git a/t b/t
  index c951af5..7d3afe5 100644
  --- a/t
  +++ b/t
  @@ -1,5 +1,5 @@
   The 
  -quick
  +slow
    brown fox
  ~
  -jumps
  +leaps high
    over
  ~
   
  ~
   the
  -lazy
    dog.
  ~
  -End
  +End!
  ~
  $ git diff --color-words t | cat -v
  ^[[1mdiff --git a/t b/t^[[m
  ^[[1mindex c951af5..7d3afe5 100644^[[m
  ^[[1m--- a/t^[[m
  ^[[1m+++ b/t^[[m
  ^[[36m@@ -1,5 +1,5 @@^[[m
  The ^[[31mquick^[[m^[[32mslow^[[m brown fox
  ^[[31mjumps^[[m^[[32mleaps high^[[m over
  
  the^[[31mlazy^[[m dog.
  ^[[31mEnd^[[m^[[32mEnd!^[[m
  $ git diff --color-words=. t | cat -v
  ^[[1mdiff --git a/t b/t^[[m
  ^[[1mindex c951af5..7d3afe5 100644^[[m
  ^[[1m--- a/t^[[m
  ^[[1m+++ b/t^[[m
  ^[[36m@@ -1,5 +1,5 @@^[[m
  The ^[[31mquick^[[m^[[32mslow^[[m brown fox
  ^[[31mjum^[[m^[[32mlea^[[mps ^[[32mhigh ^[[mover
  
  the ^[[31mlazy ^[[mdog.
  End^[[32m!^[[m
  $ git diff --word-diff --color t | cat -v
  ^[[1mdiff --git a/t b/t^[[m
  ^[[1mindex c951af5..7d3afe5 100644^[[m
  ^[[1m--- a/t^[[m
  ^[[1m+++ b/t^[[m
  ^[[36m@@ -1,5 +1,5 @@^[[m
  The ^[[31m[-quick-]^[[m^[[32m{+slow+}^[[m brown fox
  ^[[31m[-jumps-]^[[m^[[32m{+leaps high+}^[[m over
  
  the^[[31m[-lazy-]^[[m dog.
  ^[[31m[-End-]^[[m^[[32m{+End!+}^[[m
  $ git diff --word-diff-regex='[^ .]+|\.' -U0 t
  diff --git a/t b/t
  index c951af5..7d3afe5 100644
  --- a/t
  +++ b/t
  @@ -1,2 +1,2 @@
  The [-quick-]{+slow+} brown fox
  [-jumps-]{+leaps high+} over
  @@ -4,2 +4,2 @@ jumps over
  the[-lazy-] dog.
  [-End-]{+End!+}
  $ git diff --word-diff=nope
  error: bad --word-diff argument: nope
  [129]
  $ printf '*.py diff=python\nt -diff\n' > .gitattributes && git diff -U1 a.py t && git diff -W a.py && git diff --stat
  diff --git a/a.py b/a.py
  index 9f51bd7..31be435 100644
  --- a/a.py
  +++ b/a.py
  @@ -5,3 +5,3 @@ def f(self):
           c = 3
  -        d = 4
  +        d  = 4 
           return a
  @@ -10,2 +10,4 @@ def f(self):
   def g():
  -    pass
  +  	pass
  +
  +
  diff --git a/t b/t
  index c951af5..7d3afe5 100644
  Binary files a/t and b/t differ
  diff --git a/a.py b/a.py
  index 9f51bd7..31be435 100644
  --- a/a.py
  +++ b/a.py
  @@ -2,10 +2,12 @@ class A:
       def f(self):
           a = 1
           b = 2
           c = 3
  -        d = 4
  +        d  = 4 
           return a
   
   # about g
   def g():
  -    pass
  +  	pass
  +
  +
   a.py |   6 ++++--
   crlf |   2 +-
   t    | Bin 49 -> 50 bytes
   3 files changed, 5 insertions(+), 3 deletions(-)
  $ git -c diff.noprefix=true -c diff.context=0 -c color.diff.new='bold blue' -c core.whitespace=cr-at-eol diff --color crlf | cat -v
  ^[[1mdiff --git crlf crlf^[[m
  ^[[1mindex c30dea8..06c9c76 100644^[[m
  ^[[1m--- crlf^[[m
  ^[[1m+++ crlf^[[m
  ^[[36m@@ -2 +2 @@^[[m ^[[ma^[[m
  ^[[31m-b^[[m^M
  ^[[1;34m+^[[m^[[1;34mc^[[m^M
  $ git diff -U0 --inter-hunk-context=5 a.py
  diff --git a/a.py b/a.py
  index 9f51bd7..31be435 100644
  --- a/a.py
  +++ b/a.py
  @@ -6,6 +6,8 @@ def f(self):
  -        d = 4
  +        d  = 4 
           return a
   
   # about g
   def g():
  -    pass
  +  	pass
  +
  +
