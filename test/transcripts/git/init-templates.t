Hooks from a template folder.

  $ mkdir -p ~/tpl/hooks && printf '#!/bin/sh\necho checked out $3\n' > ~/tpl/hooks/post-checkout && chmod +x ~/tpl/hooks/post-checkout && touch ~/tpl/.hidden
  $ git init --template= none && ls -A none/.git; git init -q --template=missing a
  Initialized empty Git repository in /tmp/case/none/.git/
  HEAD
  config
  objects
  refs
  warning: templates not found in /tmp/case/missing
  $ git config --global init.templateDir '~/tpl' && git init -q b && ls -A b/.git b/.git/hooks
  b/.git:
  HEAD
  config
  hooks
  objects
  refs
  
  b/.git/hooks:
  post-checkout
  $ git -C b commit -q --allow-empty -m one && git clone b c
  Cloning into 'c'...
  done.
  checked out 1
  $ echo mine > b/.git/hooks/post-checkout && git init b && cat b/.git/hooks/post-checkout
  Reinitialized existing Git repository in /tmp/case/b/.git/
  mine

Renaming or copying the current branch to its own name.

  $ cd c && git branch -M main && git branch -C main && cut -c1-7,41-48,123- .git/logs/HEAD
  0000000 973fb94 +0000	clone: from /tmp/case/b
  973fb94 0000000 +0000	Branch: renamed refs/heads/main to refs/heads/main
  973fb94 973fb94 +0000	Branch: renamed refs/heads/main to refs/heads/main
  973fb94 973fb94 +0000	Branch: copied refs/heads/main to refs/heads/main
