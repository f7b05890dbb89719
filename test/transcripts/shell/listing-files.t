Layouts and orders of ls.

  $ mkdir -p src/lib docs .cache; touch README.md Makefile a.txt b10.txt b9.txt .env src/main.c src/lib/x.c; echo hello > a.txt; seq 2000 > big; ln -s a.txt link; ln -s src folder; ln -s gone dangling; chmod +x Makefile
  $ ls -C; ls -x; ls -m
  Makefile   a.txt    b9.txt  dangling  folder  src
  README.md  b10.txt  big     docs      link
  Makefile  README.md  a.txt  b10.txt  b9.txt  big  dangling  docs  folder  link
  src
  Makefile, README.md, a.txt, b10.txt, b9.txt, big, dangling, docs, folder, link,
  src
  $ ls -Cw 30; ls -CF -w 50; ls -A1p
  Makefile   b9.txt    folder
  README.md  big	     link
  a.txt	   dangling  src
  b10.txt    docs
  Makefile*  b10.txt  dangling@  link@
  README.md  b9.txt   docs/      src/
  a.txt	   big	    folder@
  .cache/
  .env
  Makefile
  README.md
  a.txt
  b10.txt
  b9.txt
  big
  dangling
  docs/
  folder
  link
  src/
  $ ls -r; ls -X; ls -v b*; ls --group-directories-first
  src
  link
  folder
  docs
  dangling
  big
  b9.txt
  b10.txt
  a.txt
  README.md
  Makefile
  Makefile
  big
  dangling
  docs
  folder
  link
  src
  README.md
  a.txt
  b10.txt
  b9.txt
  b9.txt
  b10.txt
  big
  docs
  folder
  src
  Makefile
  README.md
  a.txt
  b10.txt
  b9.txt
  big
  dangling
  link
  $ ls -S a.txt big README.md; ls -d src folder .; ls folder; ls -F folder; ls -I '*.txt' -I 'd*'
  big
  a.txt
  README.md
  .
  folder
  src
  lib
  main.c
  folder@
  Makefile
  README.md
  big
  folder
  link
  src
  $ touch -d '2020-03-04 05:06:07' a.txt big; touch -t 201901020304 Makefile; touch -r Makefile README.md
  $ ls -t a.txt Makefile big; ls -go a.txt big Makefile; ls -gohF big Makefile; ls -go --full-time a.txt; ls -go --time-style=long-iso README.md
  a.txt
  big
  Makefile
  -rwxr-xr-x 1    0 Jan  2  2019 Makefile
  -rw-r--r-- 1    6 Mar  4  2020 a.txt
  -rw-r--r-- 1 8893 Mar  4  2020 big
  -rwxr-xr-x 1    0 Jan  2  2019 Makefile*
  -rw-r--r-- 1 8.7K Mar  4  2020 big
  -rw-r--r-- 1 6 2020-03-04 05:06:07.000000000 +0000 a.txt
  -rw-r--r-- 1 0 2019-01-02 03:04 README.md
  $ ls -R src docs; ls -s a.txt big
  docs:
  
  src:
  lib
  main.c
  
  src/lib:
  x.c
   4 a.txt
  12 big
  $ ls --color=always | cat -v
  ^[[0m^[[01;32mMakefile^[[0m
  README.md
  a.txt
  b10.txt
  b9.txt
  big
  ^[[01;36mdangling^[[0m
  ^[[01;34mdocs^[[0m
  ^[[01;36mfolder^[[0m
  ^[[01;36mlink^[[0m
  ^[[01;34msrc^[[0m
  $ ls --color=always -C | cat -v
  ^[[0m^[[01;32mMakefile^[[0m   a.txt    b9.txt  ^[[01;36mdangling^[[0m  ^[[01;36mfolder^[[0m  ^[[01;34msrc^[[0m
  README.md  b10.txt  big     ^[[01;34mdocs^[[0m      ^[[01;36mlink^[[0m
  $ ls --color=sometimes
  ls: invalid argument ‘sometimes’ for ‘--color’
  Valid arguments are:
    - ‘always’, ‘yes’, ‘force’
    - ‘never’, ‘no’, ‘none’
    - ‘auto’, ‘tty’, ‘if-tty’
  Try 'ls --help' for more information.
  [1]
  $ ls -y
  ls: invalid option -- 'y'
  Try 'ls --help' for more information.
  [2]
  $ ls --al
  ls: option '--al' is ambiguous; possibilities: '--all' '--almost-all'
  Try 'ls --help' for more information.
  [2]
  $ ls a.txt/ ''
  ls: cannot access 'a.txt/': Not a directory
  ls: cannot access '': No such file or directory
  [2]

Details of single files.

  $ stat -c '%n %s %F %a %y' a.txt big; stat -c %N link; stat -L -c %F link; stat --printf '%s\t%Y\n' big; stat gone
  a.txt 6 regular file 644 2020-03-04 05:06:07.000000000 +0000
  big 8893 regular file 644 2020-03-04 05:06:07.000000000 +0000
  'link' -> 'a.txt'
  regular file
  8893	1583298367
  stat: cannot statx 'gone': No such file or directory
  [1]
  $ du -b big a.txt; du -h big; du -c big a.txt; du gone
  8893	big
  6	a.txt
  12K	big
  12	big
  4	a.txt
  16	total
  du: cannot access 'gone': No such file or directory
  [1]
  $ readlink link a.txt; readlink -f link folder/lib dangling no/such; readlink -e dangling; readlink -m no/such/../x
  a.txt
  /tmp/case/a.txt
  /tmp/case/src/lib
  /tmp/case/gone
  /tmp/case/no/x
  $ realpath . folder/lib/x.c new; realpath no/such; realpath --relative-to=docs src/lib; realpath -s folder
  /tmp/case
  /tmp/case/src/lib/x.c
  /tmp/case/new
  realpath: no/such: No such file or directory
  ../src/lib
  /tmp/case/folder
  $ basename -s .c src/main.c x.c; basename /; basename a b c; dirname a//b// /a ''
  main
  x
  /
  basename: extra operand ‘c’
  Try 'basename --help' for more information.
  a
  /
  .
