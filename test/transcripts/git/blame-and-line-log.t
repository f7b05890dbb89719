Who changed each line, and the history of a few lines.

  $ git init -q r && cd r
  $ printf 'def load(path):\n    data = open(path).read()\n    return data.splitlines()\n\ndef save(path, lines):\n    open(path, "w").write(joined_together(lines))\n\ndef main():\n    print(load("settings and other things"))\n' > app.py && git add . && git commit -qm 'Add app'
  $ sed -i 's/read()/read().strip()/' app.py && git commit -qam 'Strip data' --author='Bartholomew Q <bart@example.org>'
  $ git checkout -qb side && sed -i 's/    print/  print/' app.py && git commit -qam 'Reindent'
  $ git checkout -q main && sed -i '1i import os\n' app.py && git commit -qam 'Import os'
  $ git merge -q --no-edit side
  Auto-merging app.py
  $ git blame app.py
  534a3e9b (Learner       2023-11-14 22:17:20 +0000  1) import os
  534a3e9b (Learner       2023-11-14 22:17:20 +0000  2) 
  ^5c34177 (Learner       2023-11-14 22:14:20 +0000  3) def load(path):
  9bc01175 (Bartholomew Q 2023-11-14 22:15:20 +0000  4)     data = open(path).read().strip()
  ^5c34177 (Learner       2023-11-14 22:14:20 +0000  5)     return data.splitlines()
  ^5c34177 (Learner       2023-11-14 22:14:20 +0000  6) 
  ^5c34177 (Learner       2023-11-14 22:14:20 +0000  7) def save(path, lines):
  ^5c34177 (Learner       2023-11-14 22:14:20 +0000  8)     open(path, "w").write(joined_together(lines))
  ^5c34177 (Learner       2023-11-14 22:14:20 +0000  9) 
  ^5c34177 (Learner       2023-11-14 22:14:20 +0000 10) def main():
  7a661a79 (Learner       2023-11-14 22:16:20 +0000 11)   print(load("settings and other things"))
  $ git blame -w -s -n -f app.py; git blame --first-parent -s app.py
  534a3e9b app.py 1  1) import os
  534a3e9b app.py 2  2) 
  ^5c34177 app.py 1  3) def load(path):
  9bc01175 app.py 2  4)     data = open(path).read().strip()
  ^5c34177 app.py 3  5)     return data.splitlines()
  ^5c34177 app.py 4  6) 
  ^5c34177 app.py 5  7) def save(path, lines):
  ^5c34177 app.py 6  8)     open(path, "w").write(joined_together(lines))
  ^5c34177 app.py 7  9) 
  ^5c34177 app.py 8 10) def main():
  ^5c34177 app.py 9 11)   print(load("settings and other things"))
  534a3e9b  1) import os
  534a3e9b  2) 
  ^5c34177  3) def load(path):
  9bc01175  4)     data = open(path).read().strip()
  ^5c34177  5)     return data.splitlines()
  ^5c34177  6) 
  ^5c34177  7) def save(path, lines):
  ^5c34177  8)     open(path, "w").write(joined_together(lines))
  ^5c34177  9) 
  ^5c34177 10) def main():
  5e2e6e62 11)   print(load("settings and other things"))
  $ git blame -l -t -L 2,4 app.py; git blame -b -e --abbrev=10 -L ,3 app.py; git blame --root --date=rfc -L 10 app.py
  534a3e9b852004d26e8f1604b80d0d7b52f7b5cc (Learner       1700000240 +0000 2) 
  ^5c34177e084080942c6355d302f052e026e6840 (Learner       1700000060 +0000 3) def load(path):
  9bc011753a083e224e1e70f8fe7d8c6ca87747d0 (Bartholomew Q 1700000120 +0000 4)     data = open(path).read().strip()
  534a3e9b852 (<learner@example.com> 2023-11-14 22:17:20 +0000 1) import os
  534a3e9b852 (<learner@example.com> 2023-11-14 22:17:20 +0000 2) 
              (<learner@example.com> 2023-11-14 22:14:20 +0000 3) def load(path):
  5c34177e (Learner Tue, 14 Nov 2023 22:14:20 +0000 10) def main():
  7a661a79 (Learner Tue, 14 Nov 2023 22:16:20 +0000 11)   print(load("settings and other things"))
  $ git blame -s -L '/def save/,+2' -L 1,1 app.py; git blame -s -L 5,-2 app.py; git blame -s -L :main app.py
  534a3e9b 1) import os
  ^5c34177 7) def save(path, lines):
  ^5c34177 8)     open(path, "w").write(joined_together(lines))
  9bc01175 4)     data = open(path).read().strip()
  ^5c34177 5)     return data.splitlines()
  ^5c34177 10) def main():
  7a661a79 11)   print(load("settings and other things"))
  $ git blame -s app.py HEAD~2; git blame -s HEAD~2.. -- app.py
  ^5c34177 1) def load(path):
  9bc01175 2)     data = open(path).read().strip()
  ^5c34177 3)     return data.splitlines()
  ^5c34177 4) 
  ^5c34177 5) def save(path, lines):
  ^5c34177 6)     open(path, "w").write(joined_together(lines))
  ^5c34177 7) 
  ^5c34177 8) def main():
  ^5c34177 9)     print(load("settings and other things"))
  534a3e9b  1) import os
  534a3e9b  2) 
  ^9bc0117  3) def load(path):
  ^9bc0117  4)     data = open(path).read().strip()
  ^9bc0117  5)     return data.splitlines()
  ^9bc0117  6) 
  ^9bc0117  7) def save(path, lines):
  ^9bc0117  8)     open(path, "w").write(joined_together(lines))
  ^9bc0117  9) 
  ^9bc0117 10) def main():
  7a661a79 11)   print(load("settings and other things"))
  $ git blame --line-porcelain -L 3,4 app.py; git blame -p app.py; git annotate -L 1,3 app.py
  5c34177e084080942c6355d302f052e026e6840e 1 3 1
  author Learner
  author-mail <learner@example.com>
  author-time 1700000060
  author-tz +0000
  committer Learner
  committer-mail <learner@example.com>
  committer-time 1700000060
  committer-tz +0000
  summary Add app
  boundary
  filename app.py
  	def load(path):
  9bc011753a083e224e1e70f8fe7d8c6ca87747d0 2 4 1
  author Bartholomew Q
  author-mail <bart@example.org>
  author-time 1700000120
  author-tz +0000
  committer Learner
  committer-mail <learner@example.com>
  committer-time 1700000120
  committer-tz +0000
  summary Strip data
  previous 5c34177e084080942c6355d302f052e026e6840e app.py
  filename app.py
  	    data = open(path).read().strip()
  534a3e9b852004d26e8f1604b80d0d7b52f7b5cc 1 1 2
  author Learner
  author-mail <learner@example.com>
  author-time 1700000240
  author-tz +0000
  committer Learner
  committer-mail <learner@example.com>
  committer-time 1700000240
  committer-tz +0000
  summary Import os
  previous 9bc011753a083e224e1e70f8fe7d8c6ca87747d0 app.py
  filename app.py
  	import os
  534a3e9b852004d26e8f1604b80d0d7b52f7b5cc 2 2
  	
  5c34177e084080942c6355d302f052e026e6840e 1 3 1
  author Learner
  author-mail <learner@example.com>
  author-time 1700000060
  author-tz +0000
  committer Learner
  committer-mail <learner@example.com>
  committer-time 1700000060
  committer-tz +0000
  summary Add app
  boundary
  filename app.py
  	def load(path):
  9bc011753a083e224e1e70f8fe7d8c6ca87747d0 2 4 1
  author Bartholomew Q
  author-mail <bart@example.org>
  author-time 1700000120
  author-tz +0000
  committer Learner
  committer-mail <learner@example.com>
  committer-time 1700000120
  committer-tz +0000
  summary Strip data
  previous 5c34177e084080942c6355d302f052e026e6840e app.py
  filename app.py
  	    data = open(path).read().strip()
  5c34177e084080942c6355d302f052e026e6840e 3 5 6
  	    return data.splitlines()
  5c34177e084080942c6355d302f052e026e6840e 4 6
  	
  5c34177e084080942c6355d302f052e026e6840e 5 7
  	def save(path, lines):
  5c34177e084080942c6355d302f052e026e6840e 6 8
  	    open(path, "w").write(joined_together(lines))
  5c34177e084080942c6355d302f052e026e6840e 7 9
  	
  5c34177e084080942c6355d302f052e026e6840e 8 10
  	def main():
  7a661a7986e310fceee2760d3e517b1c0ff03405 9 11 1
  author Learner
  author-mail <learner@example.com>
  author-time 1700000180
  author-tz +0000
  committer Learner
  committer-mail <learner@example.com>
  committer-time 1700000180
  committer-tz +0000
  summary Reindent
  previous 9bc011753a083e224e1e70f8fe7d8c6ca87747d0 app.py
  filename app.py
  	  print(load("settings and other things"))
  534a3e9b	(   Learner	2023-11-14 22:17:20 +0000	1)import os
  534a3e9b	(   Learner	2023-11-14 22:17:20 +0000	2)
  5c34177e	(   Learner	2023-11-14 22:14:20 +0000	3)def load(path):
  $ git blame -L 0,1 app.py; git blame -L :nope app.py; git blame -L /nope/ app.py; git blame -L 50 app.py
  fatal: -L invalid line number: 0
  fatal: -L parameter 'nope' starting at line 1: no match
  fatal: -L parameter 'nope' starting at line 1: No match
  fatal: file app.py has only 11 lines
  [128]
  $ git blame nope app.py; git blame HEAD -- nope; touch new; git blame new; git blame .
  fatal: bad revision 'nope'
  fatal: no such path nope in HEAD
  fatal: no such path 'new' in HEAD
  fatal: no such path '' in HEAD
  [128]
  $ echo '# end' >> app.py && git blame -s -L 10, app.py && git checkout -q app.py
  ^5c34177 10) def main():
  7a661a79 11)   print(load("settings and other things"))
  00000000 12) # end
  $ git log -L :load:app.py
  commit 9bc011753a083e224e1e70f8fe7d8c6ca87747d0
  Author: Bartholomew Q <bart@example.org>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      Strip data
  
  diff --git a/app.py b/app.py
  --- a/app.py
  +++ b/app.py
  @@ -1,4 +1,4 @@
   def load(path):
  -    data = open(path).read()
  +    data = open(path).read().strip()
       return data.splitlines()
   
  
  commit 5c34177e084080942c6355d302f052e026e6840e
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:14:20 2023 +0000
  
      Add app
  
  diff --git a/app.py b/app.py
  --- /dev/null
  +++ b/app.py
  @@ -0,0 +1,4 @@
  +def load(path):
  +    data = open(path).read()
  +    return data.splitlines()
  +
  $ git log --oneline -L 1,4:app.py -L 11,11:app.py
  5e2e6e6 Merge branch 'side'
  
  7a661a7 Reindent
  
  diff --git a/app.py b/app.py
  --- a/app.py
  +++ b/app.py
  @@ -9,1 +9,1 @@
  -    print(load("settings and other things"))
  +  print(load("settings and other things"))
  534a3e9 Import os
  
  diff --git a/app.py b/app.py
  --- a/app.py
  +++ b/app.py
  @@ -1,2 +1,4 @@
  +import os
  +
   def load(path):
       data = open(path).read().strip()
  9bc0117 Strip data
  
  diff --git a/app.py b/app.py
  --- a/app.py
  +++ b/app.py
  @@ -1,2 +1,2 @@
   def load(path):
  -    data = open(path).read()
  +    data = open(path).read().strip()
  5c34177 Add app
  
  diff --git a/app.py b/app.py
  --- /dev/null
  +++ b/app.py
  @@ -0,0 +1,2 @@
  +def load(path):
  +    data = open(path).read()
  $ git log --oneline -s -L 4,4:app.py; git log --oneline --graph -L 3,11:app.py
  9bc0117 Strip data
  5c34177 Add app
  * 7a661a7 Reindent
  | 
  | diff --git a/app.py b/app.py
  | --- a/app.py
  | +++ b/app.py
  | @@ -1,9 +1,9 @@
  |  def load(path):
  |      data = open(path).read().strip()
  |      return data.splitlines()
  |  
  |  def save(path, lines):
  |      open(path, "w").write(joined_together(lines))
  |  
  |  def main():
  | -    print(load("settings and other things"))
  | +  print(load("settings and other things"))
  * 9bc0117 Strip data
  | 
  | diff --git a/app.py b/app.py
  | --- a/app.py
  | +++ b/app.py
  | @@ -1,9 +1,9 @@
  |  def load(path):
  | -    data = open(path).read()
  | +    data = open(path).read().strip()
  |      return data.splitlines()
  |  
  |  def save(path, lines):
  |      open(path, "w").write(joined_together(lines))
  |  
  |  def main():
  |      print(load("settings and other things"))
  * 5c34177 Add app
    
    diff --git a/app.py b/app.py
    --- /dev/null
    +++ b/app.py
    @@ -0,0 +1,9 @@
    +def load(path):
    +    data = open(path).read()
    +    return data.splitlines()
    +
    +def save(path, lines):
    +    open(path, "w").write(joined_together(lines))
    +
    +def main():
    +    print(load("settings and other things"))
  $ git log -L 1,2:nope; git log -L 1,2; git log -L 50,60:app.py; git log -L 1,2:app.py -- app.py
  fatal: There is no path nope in the commit
  fatal: -L argument not 'start,end:file' or ':funcname:file': 1,2
  fatal: file app.py has only 11 lines
  fatal: -L<range>:<file> cannot be used with pathspec
  [128]
  $ sed -n 7,9p app.py > store.py && sed -i 7,9d app.py && git add . && git commit -qm 'Move save'
  $ git blame -s store.py; git blame -s -C store.py
  9413efbb 1) def save(path, lines):
  9413efbb 2)     open(path, "w").write(joined_together(lines))
  9413efbb 3) 
  ^5c34177 app.py 1) def save(path, lines):
  ^5c34177 app.py 2)     open(path, "w").write(joined_together(lines))
  ^5c34177 app.py 3) 
  $ (tail -2 app.py; head -6 app.py) > t && mv t app.py && git commit -qam 'Put main first'
  $ git blame -s app.py; git blame -s -M app.py
  82515720 1) def main():
  82515720 2)   print(load("settings and other things"))
  534a3e9b 3) import os
  534a3e9b 4) 
  ^5c34177 5) def load(path):
  9bc01175 6)     data = open(path).read().strip()
  ^5c34177 7)     return data.splitlines()
  ^5c34177 8) 
  ^5c34177 1) def main():
  7a661a79 2)   print(load("settings and other things"))
  534a3e9b 3) import os
  534a3e9b 4) 
  ^5c34177 5) def load(path):
  9bc01175 6)     data = open(path).read().strip()
  ^5c34177 7)     return data.splitlines()
  ^5c34177 8) 
  $ cp app.py copy.py && git add copy.py && git commit -qm Copy && git blame -s -C copy.py && git blame -s -C -C copy.py
  2d1f12dd 1) def main():
  2d1f12dd 2)   print(load("settings and other things"))
  2d1f12dd 3) import os
  2d1f12dd 4) 
  2d1f12dd 5) def load(path):
  2d1f12dd 6)     data = open(path).read().strip()
  2d1f12dd 7)     return data.splitlines()
  2d1f12dd 8) 
  ^5c34177 app.py 1) def main():
  7a661a79 app.py 2)   print(load("settings and other things"))
  534a3e9b app.py 3) import os
  534a3e9b app.py 4) 
  ^5c34177 app.py 5) def load(path):
  9bc01175 app.py 6)     data = open(path).read().strip()
  ^5c34177 app.py 7)     return data.splitlines()
  ^5c34177 app.py 8) 
  $ git mv store.py disk.py && git blame -s disk.py
  9413efbb store.py 1) def save(path, lines):
  9413efbb store.py 2)     open(path, "w").write(joined_together(lines))
  9413efbb store.py 3) 
