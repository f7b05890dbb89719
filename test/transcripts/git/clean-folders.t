Folders that hold ignored files, and empty ones.

  $ git init -q repo && cd repo
  $ mkdir -p src empty/deeper mixed/sub only build && echo t > src/t && printf '*.o\nbuild/\n' > .gitignore && git add . && git commit -qm start
  $ touch mixed/a mixed/b.o mixed/sub/c only/d.o build/e src/f src/g.o h
  $ git status -s --ignored
  ?? h
  ?? mixed/
  ?? src/f
  !! build/
  !! mixed/b.o
  !! only/
  !! src/g.o
  $ git status -s --ignored=matching
  ?? h
  ?? mixed/
  ?? src/f
  !! build/
  !! mixed/b.o
  !! only/d.o
  !! src/g.o
  $ git status -s --ignored -uno
  $ git ls-files -o
  build/e
  h
  mixed/a
  mixed/b.o
  mixed/sub/c
  only/d.o
  src/f
  src/g.o
  $ git ls-files -o --directory
  build/
  empty/
  h
  mixed/
  only/
  src/f
  src/g.o
  $ git ls-files -o --directory --exclude-standard
  empty/
  h
  mixed/
  only/
  src/f
  $ git ls-files -o --directory --no-empty-directory --exclude-standard
  h
  mixed/
  src/f
  $ git ls-files -oi --directory --exclude-standard
  build/
  mixed/b.o
  only/
  only/d.o
  src/g.o
  $ git clean -n
  Would remove h
  Would remove src/f
  $ git clean -nd
  Would remove empty/
  Would remove h
  Would remove mixed/a
  Would remove mixed/sub/
  Would remove src/f
  $ git clean -nx
  Would remove h
  Would remove src/f
  Would remove src/g.o
  $ git clean -ndx
  Would remove build/
  Would remove empty/
  Would remove h
  Would remove mixed/
  Would remove only/
  Would remove src/f
  Would remove src/g.o
  $ git clean -nX
  Would remove mixed/b.o
  Would remove src/g.o
  $ git clean -ndX
  Would remove build/
  Would remove mixed/b.o
  Would remove only/
  Would remove src/g.o
  $ git clean -n mixed
  Would remove mixed/a
  Would remove mixed/sub/
  $ git clean -n '*.o' -x
  Would remove mixed/b.o
  Would remove only/d.o
  Would remove src/g.o
  $ git clean -nd -e a
  Would remove empty/
  Would remove h
  Would remove mixed/sub/
  Would remove src/f
  $ git clean -ndX -e h
  Would remove build/
  Would remove h
  Would remove mixed/b.o
  Would remove only/
  Would remove src/g.o
  $ git clean -nxX
  fatal: -x and -X cannot be used together
  [128]
  $ cd mixed && git clean -n
  $ git clean -nd
  Would remove a
  Would remove sub/
  $ git clean -ndx | sort
  Would refuse to remove current working directory
  Would remove ./a
  Would remove ./b.o
  Would remove ./sub
  $ git clean -n ..
  Would remove ../empty/
  Would remove ../h
  Would remove a
  Would remove sub/
  Would remove ../src/f
  $ cd sub && git clean -fd; cd ../..
  Refusing to remove current working directory
  Removing ./c
  $ git clean -fdq && git -c clean.requireForce=false clean -dX
  Removing build/
  Removing mixed/
  Removing only/
  Removing src/g.o
