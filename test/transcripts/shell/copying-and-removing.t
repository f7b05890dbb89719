Copying.

  $ mkdir -p d/e; echo one > f; echo two > d/g; ln -s f l; chmod 755 f
  $ cp -v f h; stat -c %a h; cp -n d/g h; cat h; echo y | cp -i d/g h; cat h
  'f' -> 'h'
  755
  one
  cp: overwrite 'h'? two
  $ cp -rv d/e c; cp -r d/. c; ls c; cp -rT d c2; ls c2
  'd/e' -> 'c'
  e
  g
  e
  g
  $ cp l l2; cp -a l l3; ls -F l2 l3; cp -t d f h; ls d
  l2*
  l3@
  e
  f
  g
  h
  $ cp -r d d
  cp: cannot copy a directory, 'd', into itself, 'd/d'
  [1]
  $ cp -r d f; cp f no/such; cp f nodir/; cp; cp f h l; cp f l; cp -t no f; cp f .
  cp: cannot overwrite non-directory 'f' with directory 'd'
  cp: cannot create regular file 'no/such': No such file or directory
  cp: cannot create regular file 'nodir/': Not a directory
  cp: missing file operand
  Try 'cp --help' for more information.
  cp: target 'l': Not a directory
  cp: 'f' and 'l' are the same file
  cp: target directory 'no': No such file or directory
  cp: 'f' and './f' are the same file
  [1]

Moving.

  $ mv f f; mv h d/e/; mv d/e c2; mv -n l2 f; cat f; mv; mv f; mv f no/such; mv f nodir/
  mv: 'f' and 'f' are the same file
  one
  mv: missing file operand
  Try 'mv --help' for more information.
  mv: missing destination file operand after 'f'
  Try 'mv --help' for more information.
  mv: cannot move 'f' to 'no/such': No such file or directory
  mv: cannot move 'f' to 'nodir/': Not a directory
  [1]
  $ mkdir -p p/x q/x/y; mv p/x q; mv -v p r; mv -T r q; mv . elsewhere
  mv: cannot move 'p/x' to 'q/x': Directory not empty
  renamed 'p' -> 'r'
  mv: cannot move 'r' to 'q': Directory not empty
  mv: cannot move '.' to 'elsewhere': Device or resource busy
  [1]
  $ mkdir -p t/l2; mv l2 t; echo n | mv -i l2 f; ls l2
  mv: cannot overwrite directory 't/l2' with non-directory
  mv: overwrite 'f'? l2

Removing.

  $ rm -d d; rm -rv q; rm -r .; rm -rf no/such f/x; rm f/x; rm ''
  rm: cannot remove 'd': Directory not empty
  removed directory 'q/x/y'
  removed directory 'q/x'
  removed directory 'q'
  rm: refusing to remove '.' or '..' directory: skipping '.'
  rm: cannot remove 'f/x': Not a directory
  rm: cannot remove '': No such file or directory
  [1]
  $ touch e1 e2; printf 'y\nn\n' | rm -i e1 e2; ls e?
  rm: remove regular empty file 'e1'? rm: remove regular empty file 'e2'? e2
  $ mkdir -p a/b/c; rmdir -pv a/b/c; rmdir f no; rmdir .; rmdir
  rmdir: removing directory, 'a/b/c'
  rmdir: removing directory, 'a/b'
  rmdir: removing directory, 'a'
  rmdir: failed to remove 'f': Not a directory
  rmdir: failed to remove 'no': No such file or directory
  rmdir: failed to remove '.': Invalid argument
  rmdir: missing operand
  Try 'rmdir --help' for more information.
  [1]
  $ mkdir -p f/x; mkdir f; mkdir -p f; mkdir -m 700 priv; stat -c %a priv; mkdir; mkdir -m z y
  mkdir: cannot create directory ‘f’: Not a directory
  mkdir: cannot create directory ‘f’: File exists
  mkdir: cannot create directory ‘f’: File exists
  700
  mkdir: missing operand
  Try 'mkdir --help' for more information.
  mkdir: invalid mode ‘z’
  [1]
  $ ln -sv f d; ln -sv ../f c; ln -sfn d l; ln -sfn c l; readlink l; ln -sr f c2/up; readlink c2/up; ln -s; ln -s f no/such; ln -sf f f
  ln: failed to create symbolic link 'd/f': File exists
  'c/f' -> '../f'
  c
  ../f
  ln: missing file operand
  Try 'ln --help' for more information.
  ln: failed to create symbolic link 'no/such': No such file or directory
  ln: 'f' and 'f' are the same file
  [1]

Modes and odd names.

  $ chmod -v -x f; chmod -c a=r,u+w f; chmod -v g=u f; chmod -R go-rwx c2; stat -c %A c2 c2/g; chmod +x; chmod; chmod u+z f
  mode of 'f' changed from 0755 (rwxr-xr-x) to 0644 (rw-r--r--)
  mode of 'f' changed from 0644 (rw-r--r--) to 0664 (rw-rw-r--)
  drwx------
  -rw-------
  chmod: missing operand after ‘+x’
  Try 'chmod --help' for more information.
  chmod: missing operand
  Try 'chmod --help' for more information.
  chmod: invalid mode: ‘u+z’
  Try 'chmod --help' for more information.
  [1]
  $ chmod 666 f; chmod -w f; chmod a+X,+t priv; stat -c %A priv
  chmod: f: new permissions are r--rw-rw-, not r--r--r--
  drwx--x--t
  $ cat 'two words' "it's" $'new\nline' 'a:b' ''; rm "it's \$5" $'\t'
  cat: 'two words': No such file or directory
  cat: "it's": No such file or directory
  cat: 'new'$'\n''line': No such file or directory
  cat: 'a:b': No such file or directory
  cat: '': No such file or directory
  rm: cannot remove 'it'\''s $5': No such file or directory
  rm: cannot remove ''$'\t': No such file or directory
  [1]
  $ touch; touch -c absent; ls absent; touch -d nonsense f; touch f/x
  touch: missing file operand
  Try 'touch --help' for more information.
  ls: cannot access 'absent': No such file or directory
  touch: invalid date format ‘nonsense’
  touch: cannot touch 'f/x': Not a directory
  [1]
  $ mktemp x; mktemp no/XXX; mktemp -d tmp.XXXX | wc -c; mktemp --suffix=.txt -p . | sed 's/tmp\.........../NAME/'
  mktemp: too few X's in template ‘x’
  mktemp: failed to create file via template ‘no/XXX’: No such file or directory
  9
  ./NAME.txt
