Hooks, shell aliases and tools are programs of the same shell, and may run hg themselves.

  $ hg init r; cd r; echo 1 > a; hg commit -qAm one
  $ cat > .hg/hgrc <<'END'
  > [hooks]
  > pretxncommit.words = hg log -r $HG_NODE -T '{desc}' | grep -q ' ' || { echo 'say more' >&2; exit 3; }
  > commit = echo "made $HG_NODE" >> ../made; hg tip -q
  > pre-status = python:../guard.py:note
  > [alias]
  > twice = !$HG id -n; $HG id -b "$@"
  > END
  $ printf 'def note(ui, repo, **kw):\n    ui.write(b"%%d so far\\n" %% len(repo))\n' > ../guard.py
  $ echo 2 >> a; hg commit -m short
  say more
  transaction abort!
  rollback completed
  abort: pretxncommit.words hook exited with status 3
  [255]
  $ hg commit -m 'two words'; cat ../made
  1:da780915e51c
  made da780915e51c57ce37352a3d643e68edbc3bccbd
  $ hg status -A; hg twice
  2 so far
  C a
  1
  default
  $ rm .hg/hgrc
  $ for n in 3 4 5 6; do echo $n >> a; hg commit -m "add $n"; done
  $ hg bisect -g 0; hg bisect -b tip; hg bisect -c '! grep -q 4 a'
  Testing changeset 2:5d837ba611a9 "add 3" (5 changesets remaining, ~2 tests)
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
  changeset 2:5d837ba611a9 "add 3": good
  changeset 3:895a9d8265a0 "add 4": bad
  The first bad revision is:
  changeset:   3:895a9d8265a0
  user:        test
  date:        Thu Jan 01 00:00:00 1970 +0000
  summary:     add 4
  
  $ hg bisect -r; hg update -q; hg export tip | (cd ..; hg clone -q -r 4 r s; cd s; hg import -; hg id)
  applying patch from stdin
  0fd4470ec95c tip
  $ echo 7 >> a; hg --config extensions.extdiff= extdiff -p diff -o -r | grep '^[<>]'
  \x3e 7 (esc)
  $ hg --config 'encode.*=tr 0-9 a-j' commit -m filtered; hg cat a
  b
  c
  d
  e
  f
  g
  h
  $ hg update -qC 3; echo other >> a; hg commit -qm other
  $ hg merge --config 'merge-tools.both.executable=sh' --config 'merge-tools.both.args=-c "cat $other >> $output"' --tool both; cat a
  merging a
  0 files updated, 1 files merged, 0 files removed, 0 files unresolved
  (branch merge, don't forget to commit)
  1
  2
  3
  4
  other
  b
  c
  d
  e
  f
  g
  h
  $ hg update -qC .; HGEDITOR=nosuch hg commit --amend 2>&1 | tail -1
  abort: edit failed: nosuch exited with status 127
  $ hg log -T '{rev}\n' | head -2
  7
  6
  $ hg log -r 0 > ../out; cat ../out
  changeset:   0:0670f3d21578
  user:        test
  date:        Thu Jan 01 00:00:00 1970 +0000
  summary:     one
  
