A hook that meets the lock, a process that dies in a transaction, and a folder that goes away.

  $ hg init r; cd r; echo 1 > a; hg commit -qAm one
  $ echo 2 > a; hg commit -m two --config 'hooks.precommit=hg tag x --config ui.timeout=0 2>&1 | cut -d: -f1,2'
  abort: working directory of /tmp/case/r
  $ echo 'import os; from mercurial import ui' > ../die.py; echo 'def now(**kw): os._exit(9)' >> ../die.py
  $ echo 3 > a; hg commit -m three --config hooks.pretxnclose=python:../die.py:now
  [9]
  $ hg commit -m three
  abort: abandoned transaction found
  (run 'hg recover' to clean up transaction)
  [255]
  $ hg recover; hg commit -m three; hg log -T '{desc}\n'
  rolling back interrupted transaction
  (verify step skipped, run `hg verify` to check your repository content)
  three
  two
  one
  $ mkdir d; echo x > d/x; hg commit -qAm d; cd d; hg update -q 0; hg status; cd /tmp/case/r
  current directory was removed
  (consider changing to repo root: /tmp/case/r)
  abort: error getting current working directory: No such file or directory
  $ echo junk >> .hg/store/data/a.i; hg verify -q 2>&1 | tail -3
  1 warnings encountered!
  1 integrity errors encountered!
  (first damaged changeset appears to be 0)
  $ hg convert --config extensions.convert= -q . ../copy 2>&1 | tail -1
  abort: index data/a is corrupted
