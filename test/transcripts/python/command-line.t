Scripts, modules and standard input.

  $ python3 -c 'import sys; print(sys.argv, __name__)' a -b
  ['-c', 'a', '-b'] __main__
  $ printf '#!/usr/bin/env python3\nimport sys\nprint(sys.argv, __file__, sys.path[0])\nsys.exit(3)\n' > tool; chmod +x tool; ./tool x
  ['./tool', 'x'] /tmp/case/./tool /tmp/case
  [3]
  $ echo 'print(6 * 7)' | python3; echo 'import sys; print(sys.argv)' | python3 - a
  42
  ['-', 'a']
  $ seq 20000 | python3 -c 'import sys; print(sum(map(int, sys.stdin)))'
  200010000
  $ yes | python3 -c 'print(input())'
  y
  $ python3 -c 'raise SystemExit("bye")'
  bye
  [1]
  $ python3 -c 'open("nothing")'
  Traceback (most recent call last):
    File "<string>", line 1, in <module>
  FileNotFoundError: [Errno 2] No such file or directory: 'nothing'
  [1]
  $ python3 nothing.py 2>&1 | sed 's/^[^:]*: //'
  can't open file '/tmp/case/nothing.py': [Errno 2] No such file or directory
  $ printf 'def f():\n    raise ValueError("no")\nraise KeyError(1)\n' > bad.py; python3 bad.py
  Traceback (most recent call last):
    File "/tmp/case/bad.py", line 3, in <module>
      raise KeyError(1)
  KeyError: 1
  [1]
  $ echo 'if True print(1)' > worse.py; python3 worse.py
    File "/tmp/case/worse.py", line 1
      if True print(1)
              ^^^^^
  SyntaxError: invalid syntax
  [1]
  $ python3 -c 'f = open("left-open", "w"); f.write("kept\n")'; cat left-open
  kept
  $ echo 'mine = True' > random.py; python3 -c 'import random; print(random.mine)'; rm -rf random.py __pycache__
  True
  $ python3 -c 'import json; json.leak = 1'; python3 -c 'import json; print(hasattr(json, "leak"))'
  False
  $ cat > calc.py <<'END'
  > def add(a, b):
  >     """
  >     >>> add(1, 2)
  >     4
  >     """
  >     return a + b
  > END
  $ python3 -m doctest calc.py | head -8
  **********************************************************************
  File "/tmp/case/calc.py", line 3, in calc.add
  Failed example:
      add(1, 2)
  Expected:
      4
  Got:
      3
  $ cat > test_calc.py <<'END'
  > import unittest, calc
  > class Sums(unittest.TestCase):
  >     def test_add(self):
  >         self.assertEqual(calc.add(1, 2), 3)
  > END
  $ python3 -m unittest -v 2>&1 | sed 's/ in .*s$//'
  test_add (test_calc.Sums.test_add) ... ok
  
  ----------------------------------------------------------------------
  Ran 1 test
  
  OK
  $ echo '{"b": 1}' | python3 -m json.tool
  {
      "b": 1
  }
  $ python3 -c 'import atexit, sys; atexit.register(print, "last"); print("out"); print("err", file=sys.stderr)'
  err
  out
  last
  $ python3 -uc 'import sys; print("out"); print("err", file=sys.stderr)'
  out
  err
  $ python3 -c 'def f(): f()
  > try: f()
  > except RecursionError as e: print(e)'
  maximum recursion depth exceeded
