Corners of the pattern syntax, and where ignore files live.

  $ git init -q repo && cd repo
  $ mkdir -p a/b/c node_modules/x lib/doc doc && touch '#hash' '!bang' 'space ' trailing a/b/c/deep.tmp a/foo a/b/foo node_modules/x/i.js lib/doc/n.txt doc/n.txt Upper.LOG .DS_Store a/.DS_Store
  $ printf '\\#hash\n\\!bang\nspace\\ \ntrailing   \n**/foo\ndoc/*.txt\nnode_modules\n*.log\r\na/**/*.tmp' > .gitignore
  $ git status -s -uall
  ?? .DS_Store
  ?? .gitignore
  ?? Upper.LOG
  ?? a/.DS_Store
  ?? lib/doc/n.txt
  $ git -c core.ignoreCase=true status -s -uall
  ?? .DS_Store
  ?? .gitignore
  ?? a/.DS_Store
  ?? lib/doc/n.txt
  $ mkdir -p ~/.config/git && echo .DS_Store > ~/.config/git/ignore && git check-ignore -v .DS_Store a/.DS_Store
  /tmp/case-home/.config/git/ignore:1:.DS_Store	.DS_Store
  /tmp/case-home/.config/git/ignore:1:.DS_Store	a/.DS_Store
  $ cd a && git check-ignore -v b/foo ../doc/n.txt ../node_modules/x/i.js b/c
  .gitignore:5:**/foo	b/foo
  .gitignore:6:doc/*.txt	../doc/n.txt
  .gitignore:7:node_modules	../node_modules/x/i.js
  $ git status -s --ignored
  ?? ../.gitignore
  ?? ../Upper.LOG
  ?? ../lib/
  !! ../!bang
  !! ../#hash
  !! ../.DS_Store
  !! ./
  !! ../doc/
  !! ../node_modules/
  !! "../space "
  !! ../trailing
  $ git add foo b
  The following paths are ignored by one of your .gitignore files:
  a/foo
  hint: Use -f if you really want to add them.
  hint: Turn this message off by running
  hint: "git config advice.addIgnoredFile false"
  [1]
  $ git add . && git add -f b && git status -s .
  A  b/c/deep.tmp
  A  b/foo
  $ cd .. && printf '*\n!*/\n!*.txt\n' > .gitignore && git status -s -uall
  A  a/b/c/deep.tmp
  A  a/b/foo
  ?? doc/n.txt
  ?? lib/doc/n.txt
  $ printf '/*\n!/lib\n/lib/*\n!/lib/doc\n' > .gitignore && git add -n .
  add 'lib/doc/n.txt'
  $ git add .gitignore
  The following paths are ignored by one of your .gitignore files:
  .gitignore
  hint: Use -f if you really want to add them.
  hint: Turn this message off by running
  hint: "git config advice.addIgnoredFile false"
  [1]
  $ printf '*\n!.gitignore\n' > doc/.gitignore && : > .gitignore && git add -n doc
  add 'doc/.gitignore'
  $ git status --ignored -s doc
  ?? doc/
  !! doc/n.txt
  $ git ls-files -o -x '*.txt' -x a -x 'n*'
  !bang
  #hash
  .DS_Store
  .gitignore
  Upper.LOG
  doc/.gitignore
  space 
  trailing
  $ git check-ignore -q doc/n.txt && echo ignored
  ignored
