Python sees the shell's files, and runs its programs.

  $ cat > files.py <<'END'
  > import glob, os, pathlib, shutil, tempfile
  > os.makedirs('d/e'); pathlib.Path('d/e/f').write_text('0123456789')
  > with open('d/e/f', 'r+') as f:
  >     f.seek(3); f.write('x'); f.truncate(6); f.seek(0); print(f.read())
  > with open('d/e/f') as old:
  >     os.rename('d/e', 'd/g'); os.remove('d/g/f'); print(old.read())
  > with tempfile.TemporaryFile() as t:
  >     t.write(b'gone'); t.seek(0); print(t.read())
  > os.symlink('g', 'd/l'); shutil.copy2('files.py', 'd/l/copy'); os.utime('d/g/copy', (0, 86400))
  > print(sorted(glob.glob('d/**', recursive=True)), os.path.realpath('d/l'), os.stat('d/l/copy').st_mtime)
  > print(os.path.samefile('d/l', 'd/g'), os.path.samefile('d', 'd/g'), os.path.islink('d/l'))
  > for act in (os.mkdir, open, os.remove):
  >     try: act('d')
  >     except OSError as e: print(type(e).__name__, e)
  > shutil.rmtree('d'); print(os.listdir())
  > END
  $ python3 files.py
  012x45
  012x45
  b'gone'
  ['d/', 'd/g', 'd/g/copy', 'd/l', 'd/l/copy'] /tmp/case/d/g 86400.0
  True False True
  FileExistsError [Errno 17] File exists: 'd'
  IsADirectoryError [Errno 21] Is a directory: 'd'
  IsADirectoryError [Errno 21] Is a directory: 'd'
  ['files.py']
  $ cat > children.py <<'END'
  > import os, shutil, subprocess as s, sys, time
  > print(s.run(['tr', 'a-z', 'A-Z'], input='shout', capture_output=True, text=True))
  > print(s.run('echo out; echo err >&2; exit 4', shell=True, stdout=s.PIPE, stderr=s.STDOUT))
  > print(s.check_output([sys.executable, '-c', 'import os; print(os.environ["X"], os.getcwd())'], env={'X': '1'}, cwd='/tmp'))
  > first = s.Popen(['seq', '3'], stdout=s.PIPE)
  > print(s.check_output(['tac'], stdin=first.stdout), first.wait())
  > with open('log', 'w') as log: s.call(['echo', 'logged'], stdout=log)
  > print(open('log').read(), os.popen('cat log').read(), os.system('exit 2'), shutil.which('git'), shutil.which('nosuch'))
  > with os.popen('rev > log', 'w') as pipe: pipe.write('abc\n')
  > start = time.time(); time.sleep(0.05); print(open('log').read(), time.time() - start > 0.04)
  > try: s.run(['nosuch'])
  > except OSError as e: print(e)
  > END
  $ python3 children.py
  CompletedProcess(args=['tr', 'a-z', 'A-Z'], returncode=0, stdout='SHOUT', stderr='')
  CompletedProcess(args='echo out; echo err >&2; exit 4', returncode=4, stdout=b'out\nerr\n')
  b'1 /tmp\n'
  b'3\n2\n1\n' 0
  logged
   logged
   512 /usr/bin/git None
  cba
   True
  [Errno 2] No such file or directory: 'nosuch'
  $ TZ=JST-9 python3 -c 'import datetime as d, time; print(d.datetime.fromtimestamp(0), time.mktime((2024, 2, 30, 0, 0, 0, 0, 0, -1)), time.gmtime(1e9))'
  1970-01-01 09:00:00 1709218800.0 time.struct_time(tm_year=2001, tm_mon=9, tm_mday=9, tm_hour=1, tm_min=46, tm_sec=40, tm_wday=6, tm_yday=252, tm_isdst=0)
  $ diff <(python3 -c 'print(1)') <(echo 1) && python3 -c 'import sys; print(open(sys.argv[1]).read())' <(echo substituted)
  substituted
  
  $ python3 -c 'import hashlib, zlib, sqlite3, decimal, uuid; print(hashlib.sha1(b"a").hexdigest(), zlib.crc32(b"a"), len(str(uuid.uuid4())))'
  86f7e437faa5a7fce15d1ddcb9eaeaea377667b8 3904355907 36
