Committing before git knows who you are, and for someone else.

  $ git init -q repo && cd repo && echo a > a && git add a
  $ git -c user.name= commit -m empty 2>&1 | tail -1
  fatal: empty ident name (for <learner@example.com>) not allowed
  $ git -c user.name='Dev One' -c user.email=one@example.com commit -m first
  [main (root-commit) 6c74bc2] first
   1 file changed, 1 insertion(+)
   create mode 100644 a
  $ GIT_AUTHOR_NAME=Env GIT_AUTHOR_EMAIL=env@example.com git commit --allow-empty -m second
  [main e7610ac] second
   Author: Env <env@example.com>
  $ git commit --amend --allow-empty --no-edit --date='Wed Feb 16 14:00 2011 +0100'
  [main 6a3d5c1] second
   Author: Env <env@example.com>
   Date: Wed Feb 16 14:00:00 2011 +0100
  $ GIT_COMMITTER_DATE='2020-01-01T12:00:00' git commit --amend --allow-empty --no-edit --author='dev one'
  [main 65978b0] second
   Author: Dev One <one@example.com>
   Date: Wed Feb 16 14:00:00 2011 +0100
  $ git commit --amend --allow-empty --reset-author -C HEAD~1
  [main f3ce9b7] first
  $ git commit --allow-empty --author='Only Name <>' -m third
  [main 20399ac] third
   Author: Only Name <>
  $ git commit --allow-empty --author='a@b.c' -m fourth
  fatal: --author 'a@b.c' is not 'Name <email>' and matches no existing author
  [128]
  $ git commit --allow-empty -m 'Añadir ✨' -m 'Co-authored-by: Bo <bo@example.com>' -s
  [main 35b2d10] Añadir ✨
  $ git log --format='%h %an <%ae> %ad %cn %cd%n%B'
  35b2d10 Learner <learner@example.com> Tue Nov 14 22:22:20 2023 +0000 Learner Tue Nov 14 22:22:20 2023 +0000
  Añadir ✨
  
  Co-authored-by: Bo <bo@example.com>
  Signed-off-by: Learner <learner@example.com>
  
  20399ac Only Name <> Tue Nov 14 22:20:20 2023 +0000 Learner Tue Nov 14 22:20:20 2023 +0000
  third
  
  f3ce9b7 Learner <learner@example.com> Tue Nov 14 22:19:20 2023 +0000 Learner Tue Nov 14 22:19:20 2023 +0000
  first
  
  6c74bc2 Dev One <one@example.com> Tue Nov 14 22:15:20 2023 +0000 Dev One Tue Nov 14 22:15:20 2023 +0000
  first
  
  $ git commit --allow-empty -t nope
  fatal: could not read 'nope': No such file or directory
  [128]
  $ echo 'From template' > ../t && git commit --allow-empty -t ../t
  Aborting commit; you did not edit the message.
  [1]
  $ GIT_EDITOR='sed -i 1s/$/!/' git commit --allow-empty -t ../t
  [main 8324cf1] From template!
  $ git commit --allow-empty --no-edit
  Aborting commit due to empty commit message.
  [1]
  $ git commit --allow-empty -m '#1 starts with a hash' && git commit --amend --allow-empty
  [main 026a766] #1 starts with a hash
  Aborting commit due to empty commit message.
  [1]
