Conversion by core.autocrlf and by attributes.

  $ git init -q repo && cd repo
  $ git config core.autocrlf true && printf 'a\nb\n' > lf && printf 'a\r\nb\r\n' > crlf && printf 'a\r\nb\n' > mixed && printf '\0\r\n' > binary
  $ git add . && git commit -qm start && git ls-files --eol
  warning: in the working copy of 'lf', LF will be replaced by CRLF the next time Git touches it
  warning: in the working copy of 'mixed', LF will be replaced by CRLF the next time Git touches it
  i/-text w/-text attr/                 	binary
  i/lf    w/crlf  attr/                 	crlf
  i/lf    w/lf    attr/                 	lf
  i/lf    w/mixed attr/                 	mixed
  $ rm lf mixed && git checkout . && git ls-files --eol && git status -s
  Updated 2 paths from the index
  i/-text w/-text attr/                 	binary
  i/lf    w/crlf  attr/                 	crlf
  i/lf    w/crlf  attr/                 	lf
  i/lf    w/crlf  attr/                 	mixed
  $ printf 'c\n' > strict && git -c core.safecrlf=true add strict
  fatal: LF would be replaced by CRLF in strict
  [128]
  $ git -c core.safecrlf=false add strict && git config core.autocrlf false && git add . && git commit -qm "Keep CRLF" && git ls-files --eol
  i/-text w/-text attr/                 	binary
  i/crlf  w/crlf  attr/                 	crlf
  i/crlf  w/crlf  attr/                 	lf
  i/crlf  w/crlf  attr/                 	mixed
  i/lf    w/lf    attr/                 	strict
  $ printf '* text=auto\n*.bat text eol=crlf\n*.png binary\n' > .gitattributes && printf 'x\n' > run.bat && printf 'x\r\n' > i.png
  $ git add . && git ls-files --eol
  warning: in the working copy of 'run.bat', LF will be replaced by CRLF the next time Git touches it
  i/lf    w/lf    attr/text=auto        	.gitattributes
  i/-text w/-text attr/text=auto        	binary
  i/crlf  w/crlf  attr/text=auto        	crlf
  i/crlf  w/crlf  attr/-text            	i.png
  i/crlf  w/crlf  attr/text=auto        	lf
  i/crlf  w/crlf  attr/text=auto        	mixed
  i/lf    w/lf    attr/text eol=crlf    	run.bat
  i/lf    w/lf    attr/text=auto        	strict
  $ git add --renormalize . && git status -s
  A  .gitattributes
  M  crlf
  A  i.png
  M  lf
  M  mixed
  A  run.bat
