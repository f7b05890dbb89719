Choosing what to delete from the menu of git clean -i.

  $ git init -q repo && cd repo
  $ git clean -i
  $ mkdir big && touch big/a new other a-very-long-file-name-number-{1..5}.txt
  $ echo q | git clean -i
  Would remove the following items:
    a-very-long-file-name-number-1.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-2.txt  new
    a-very-long-file-name-number-3.txt  other
    a-very-long-file-name-number-4.txt
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Bye.
  $ git clean -id < /dev/null
  Would remove the following items:
    a-very-long-file-name-number-1.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-2.txt  big/
    a-very-long-file-name-number-3.txt  new
    a-very-long-file-name-number-4.txt  other
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Bye.
  $ printf '6\n?\nzz\n\n2\n*.txt\nnope\n\n3\n?\n1-2\n-1\n3\n\n4\nn\ny\n' | git clean -id
  Would remove the following items:
    a-very-long-file-name-number-1.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-2.txt  big/
    a-very-long-file-name-number-3.txt  new
    a-very-long-file-name-number-4.txt  other
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> clean               - start cleaning
  filter by pattern   - exclude items from deletion
  select by numbers   - select items to be deleted by numbers
  ask each            - confirm each deletion (like "rm -i")
  quit                - stop cleaning
  help                - this screen
  ?                   - help for prompt selection
  Would remove the following items:
    a-very-long-file-name-number-1.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-2.txt  big/
    a-very-long-file-name-number-3.txt  new
    a-very-long-file-name-number-4.txt  other
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Prompt help:
  1          - select a numbered item
  foo        - select item based on unique prefix
             - (empty) select nothing
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Huh (zz)?
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now>   a-very-long-file-name-number-1.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-2.txt  big/
    a-very-long-file-name-number-3.txt  new
    a-very-long-file-name-number-4.txt  other
  Input ignore patterns>>   big/   new    other
  Input ignore patterns>> WARNING: Cannot find items matched by: nope
  Input ignore patterns>> Would remove the following items:
    big/   new    other
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now>     1: big/     2: new      3: other
  Select items to delete>> Prompt help:
  1          - select a single item
  3-5        - select a range of items
  2-3,6-9    - select multiple ranges
  foo        - select item based on unique prefix
  -...       - unselect specified items
  *          - choose all items
             - (empty) finish selecting
      1: big/     2: new      3: other
  Select items to delete>>   * 1: big/   * 2: new      3: other
  Select items to delete>>     1: big/   * 2: new      3: other
  Select items to delete>>     1: big/   * 2: new    * 3: other
  Select items to delete>> Would remove the following items:
    new    other
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Remove new [y/N]? Remove other [y/N]? Removing other
  $ printf 's\n\n' | git clean -i
  Would remove the following items:
    a-very-long-file-name-number-1.txt  a-very-long-file-name-number-4.txt
    a-very-long-file-name-number-2.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-3.txt  new
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now>     1: a-very-long-file-name-number-1.txt
      2: a-very-long-file-name-number-2.txt
      3: a-very-long-file-name-number-3.txt
      4: a-very-long-file-name-number-4.txt
      5: a-very-long-file-name-number-5.txt
      6: new
  Select items to delete>> No more files to clean, exiting.
  $ printf 'f\na-*\n\nc\n' | git clean -id
  Would remove the following items:
    a-very-long-file-name-number-1.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-2.txt  big/
    a-very-long-file-name-number-3.txt  new
    a-very-long-file-name-number-4.txt
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now>   a-very-long-file-name-number-1.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-2.txt  big/
    a-very-long-file-name-number-3.txt  new
    a-very-long-file-name-number-4.txt
  Input ignore patterns>>   big/  new
  Input ignore patterns>> Would remove the following items:
    big/  new
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Removing big/
  Removing new
  $ printf 'ask\nyes\n' | git clean -i
  Would remove the following items:
    a-very-long-file-name-number-1.txt  a-very-long-file-name-number-4.txt
    a-very-long-file-name-number-2.txt  a-very-long-file-name-number-5.txt
    a-very-long-file-name-number-3.txt
  *** Commands ***
      1: clean                2: filter by pattern    3: select by numbers
      4: ask each             5: quit                 6: help
  What now> Remove a-very-long-file-name-number-1.txt [y/N]? Remove a-very-long-file-name-number-2.txt [y/N]? 
  Removing a-very-long-file-name-number-1.txt
  $ ls
  a-very-long-file-name-number-2.txt
  a-very-long-file-name-number-3.txt
  a-very-long-file-name-number-4.txt
  a-very-long-file-name-number-5.txt
