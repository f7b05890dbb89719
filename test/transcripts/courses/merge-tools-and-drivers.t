Attributes, a merge driver and a merge tool of one's own.

  $ git init -q; printf 'a\nb\n' > db.xml; echo one > notes.txt; echo l > log.txt
  $ printf 'db.xml merge=ours\n*.png binary\nlog.txt merge=union\n*.txt text\n' > .gitattributes; git config merge.ours.driver true; git add .; git commit -qm start
  $ git check-attr merge db.xml; git check-attr --all -- x.png log.txt
  db.xml: merge: ours
  x.png: binary: set
  x.png: diff: unset
  x.png: merge: unset
  x.png: text: unset
  log.txt: merge: union
  log.txt: text: set
  $ git switch -c topic; echo t > db.xml; echo two > notes.txt; echo t >> log.txt; git commit -qam topic
  Switched to a new branch 'topic'
  $ git switch main; echo m > db.xml; echo three > notes.txt; echo m >> log.txt; git commit -qam main
  Switched to branch 'main'
  $ git merge topic
  Auto-merging db.xml
  Auto-merging log.txt
  Auto-merging notes.txt
  CONFLICT (content): Merge conflict in notes.txt
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ cat db.xml log.txt
  m
  l
  m
  t
  $ git config merge.tool mine; git config mergetool.mine.cmd 'cat "$REMOTE" > "$MERGED"'; git config mergetool.mine.trustExitCode true
  $ git mergetool
  Merging:
  notes.txt
  
  Normal merge conflict for 'notes.txt':
    {local}: modified file
    {remote}: modified file
  $ git status -s
  M  log.txt
  M  notes.txt
  ?? notes.txt.orig
  $ git commit --no-edit
  [main 9c701d4] Merge branch 'topic'
  $ git add --renormalize .; git ls-files --eol
  i/lf    w/lf    attr/                 	.gitattributes
  i/lf    w/lf    attr/                 	db.xml
  i/lf    w/lf    attr/text             	log.txt
  i/lf    w/lf    attr/text             	notes.txt
