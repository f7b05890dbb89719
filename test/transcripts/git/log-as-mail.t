Commits as mail, the form in which `git am` takes them into another repository.

  $ git init -q old && cd old
  $ echo a > keep && echo b > drop && git add . && git commit -qm 'Add both' -m 'With a body.'
  $ echo c >> keep && git commit -qam 'Extend keep' --author='Zoë <zoe@example.org>'
  $ git log --pretty=email
  From fecfa278d18d60f86c14508c84007bfd7c86d29c Mon Sep 17 00:00:00 2001
  From: =?UTF-8?q?Zo=C3=AB?= <zoe@example.org>
  Date: Tue, 14 Nov 2023 22:15:20 +0000
  Subject: [PATCH] Extend keep
  
  
  From 5cc47eee2a334e94e56d775702b8dd901f4eb2cf Mon Sep 17 00:00:00 2001
  From: Learner <learner@example.com>
  Date: Tue, 14 Nov 2023 22:14:20 +0000
  Subject: [PATCH] Add both
  
  With a body.
  $ git show --pretty=email
  From fecfa278d18d60f86c14508c84007bfd7c86d29c Mon Sep 17 00:00:00 2001
  From: =?UTF-8?q?Zo=C3=AB?= <zoe@example.org>
  Date: Tue, 14 Nov 2023 22:15:20 +0000
  Subject: [PATCH] Extend keep
  
  
  diff --git a/keep b/keep
  index 7898192..0f7bc76 100644
  --- a/keep
  +++ b/keep
  @@ -1 +1,2 @@
   a
  +c
  $ git log --pretty=email --patch-with-stat --reverse --full-index --binary -- keep
  From 5cc47eee2a334e94e56d775702b8dd901f4eb2cf Mon Sep 17 00:00:00 2001
  From: Learner <learner@example.com>
  Date: Tue, 14 Nov 2023 22:14:20 +0000
  Subject: [PATCH] Add both
  
  With a body.
  ---
   keep | 1 +
   1 file changed, 1 insertion(+)
  
  diff --git a/keep b/keep
  new file mode 100644
  index 0000000000000000000000000000000000000000..78981922613b2afb6025042ff6bd878ac1994e85
  --- /dev/null
  +++ b/keep
  @@ -0,0 +1 @@
  +a
  
  From fecfa278d18d60f86c14508c84007bfd7c86d29c Mon Sep 17 00:00:00 2001
  From: =?UTF-8?q?Zo=C3=AB?= <zoe@example.org>
  Date: Tue, 14 Nov 2023 22:15:20 +0000
  Subject: [PATCH] Extend keep
  
  ---
   keep | 1 +
   1 file changed, 1 insertion(+)
  
  diff --git a/keep b/keep
  index 78981922613b2afb6025042ff6bd878ac1994e85..0f7bc766052a5a0ee28a393d51d2370f96d8ceb8 100644
  --- a/keep
  +++ b/keep
  @@ -1 +1,2 @@
   a
  +c
