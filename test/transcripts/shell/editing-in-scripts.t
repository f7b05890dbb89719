What lessons and hooks do to files without an editor.

  $ printf 'pick a1 One\npick b2 Two\npick c3 Three\n\n# Rebase\n' > todo
  $ sed '2,$s/^pick/squash/' todo; sed -e '1{h;d}' -e '2G' todo; sed '1{h;d};3{p;x;}' todo; sed -n '/^#/!{/./p}' todo; sed '/Two/a exec make' todo; sed '0,/pick/s//edit/' todo
  pick a1 One
  squash b2 Two
  squash c3 Three
  
  # Rebase
  pick b2 Two
  pick a1 One
  pick c3 Three
  
  # Rebase
  pick b2 Two
  pick c3 Three
  pick a1 One
  
  # Rebase
  pick a1 One
  pick b2 Two
  pick c3 Three
  pick a1 One
  pick b2 Two
  exec make
  pick c3 Three
  
  # Rebase
  edit a1 One
  pick b2 Two
  pick c3 Three
  
  # Rebase
  $ awk 'NR==2{sub(/pick/,"fixup")}1' todo; grep -v '^#' todo | grep . | tac; sed -n '2{p;q}' todo; sed = todo | sed 'N;s/\n/\t/' | head -2
  pick a1 One
  fixup b2 Two
  pick c3 Three
  
  # Rebase
  pick c3 Three
  pick b2 Two
  pick a1 One
  pick b2 Two
  1	pick a1 One
  2	pick b2 Two
  $ printf 'top\n<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> side\nend\n' > c
  $ sed '/^<<<<<<</d;/^=======/,/^>>>>>>>/d' c; sed -E '/^(<{7}|={7}|>{7})/d' c; grep -nE '^(<<<<<<<|=======|>>>>>>>)' c; grep -c '<<<<<<<' c; sed '/<<</,/>>>/c\both' c; awk '/^=======/{f=1;next} /^>>>/{f=0} f' c
  top
  ours
  end
  top
  ours
  theirs
  end
  2:<<<<<<< HEAD
  4:=======
  6:>>>>>>> side
  1
  top
  both
  end
  theirs
  $ echo 'feat(ui): add button' | grep -Eq '^(feat|fix|docs)(\([a-z]+\))?!?: .{1,50}$' && echo valid; echo 'ABC-12 x' | sed -r 's/^([A-Z]+-[0-9]+).*/[\1]/'; echo 'a  b ' | grep -n '\s$'; echo feature/x-1 | sed 's#.*/##;s/-/_/' | tr a-z A-Z
  valid
  [ABC-12]
  1:a  b 
  X_1
  $ echo 'version = "1.2.3"' > v; sed -i -E "s/(version = \")[^\"]+/\12.0.0/" v; cat v; sed -i "s/$/\r/" v; cat -e v; tr -d '\r' < v | wc -c; sed -i '1s;^;// header\n;' v; head -1 v
  version = "2.0.0"
  version = "2.0.0"^M$
  18
  // header
  $ echo 'a@b.co, x.y@mail.example.org' | grep -Eo '[[:alnum:]._-]+@([a-z]+\.)+[a-z]{2,}'; echo 'aXbXc' | sed -E 's/(a|aXb)(X.*)/\2-\1/'; echo 'foobar foo' | grep -ow 'foo\|foobar'; echo 'ab ab' | sed -E 's/(a|b)+/<&>/2'
  a@b.co
  x.y@mail.example.org
  XbXc-a
  foobar
  foo
  ab <ab>
  $ mkdir -p p/{src,test}/x && touch p/src/{a,b}.py && cp -R p q && mv q/src/*.py q/test && cp -a p/. q && find q -type f | sort && rm -fr q/* && ls -A q && rmdir q
  q/src/a.py
  q/src/b.py
  q/test/a.py
  q/test/b.py
  $ mkdir new-dir new-dir; cp -r p/src/ new-dir/; ls new-dir; mv p/src/ lib; mv lib new-dir/src; ls -R new-dir; rm -r new-dir/src/ p/; ls
  mkdir: cannot create directory ‘new-dir’: File exists
  src
  new-dir:
  src
  
  new-dir/src:
  a.py
  b.py
  lib
  x
  
  new-dir/src/lib:
  a.py
  b.py
  x
  
  new-dir/src/lib/x:
  
  new-dir/src/x:
  c
  new-dir
  todo
  v
  $ ln -s new-dir l; rm l/; rmdir l; rm l; touch -- -f; ls -- -f; rm ./-f; cat -n; wc -l *; head -1 todo c; tail -n +1 v
  rm: cannot remove 'l/': Is a directory
  rmdir: failed to remove 'l': Not a directory
  -f
        7 c
  wc: new-dir: Is a directory
        0 new-dir
        5 todo
        2 v
       14 total
  ==> todo <==
  pick a1 One
  
  ==> c <==
  top
  // header
  version = "2.0.0"\x0d (esc)
  $ ls -l absent; cat -x; head -n; mkdir -x; cp -r; sort --nope; wc --lines=3; touch --d; tail --lines=1 c; uniq --count c | head -1; chmod 755; chmod x+u c
  ls: cannot access 'absent': No such file or directory
  cat: invalid option -- 'x'
  Try 'cat --help' for more information.
  head: option requires an argument -- 'n'
  Try 'head --help' for more information.
  mkdir: invalid option -- 'x'
  Try 'mkdir --help' for more information.
  cp: missing file operand
  Try 'cp --help' for more information.
  sort: unrecognized option '--nope'
  Try 'sort --help' for more information.
  wc: option '--lines' doesn't allow an argument
  Try 'wc --help' for more information.
  touch: option '--date' requires an argument
  Try 'touch --help' for more information.
  end
        1 top
  chmod: missing operand after ‘755’
  Try 'chmod --help' for more information.
  chmod: invalid mode: ‘x+u’
  Try 'chmod --help' for more information.
  [1]
