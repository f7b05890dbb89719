# TITLE

Make a repository with one file in it.

  $ git init -q shop && cd shop
  $ echo 10 > price

Git sees the file, but does not track it yet.

  $ git status -s
  ?? price
