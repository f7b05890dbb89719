Splitting work into commits and passing it on as patches.

  $ git init -q app && cd app && mkdir src && printf '#include <stdio.h>\n\nint add(int a, int b)\n{\n\treturn a + b;\n}\n\nint main(void)\n{\n\tint x = 1;\n\tint y = 2;\n\tprintf("%%d", add(x, y));\n\treturn 0;\n}\n' > src/main.c && printf '# App\n\nUsage\n' > README.md && git add . && git commit -qm init && git clone -q . ../peer
  $ sed -i 's/a + b/b + a/; s/return 0/return x/' src/main.c && echo 'More' >> README.md && printf 'n\ns\ny\nn\n' | git commit -p -m 'Swap operands'
  diff --git a/README.md b/README.md
  index 73934de..01ff901 100644
  --- a/README.md
  +++ b/README.md
  @@ -1,3 +1,4 @@
   # App
   
   Usage
  +More
  (1/1) Stage this hunk [y,n,q,a,d,e,?]? 
  diff --git a/src/main.c b/src/main.c
  index d6a9011..275d15b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -2,7 +2,7 @@
   
   int add(int a, int b)
   {
  -	return a + b;
  +	return b + a;
   }
   
   int main(void)
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,e,?]? Sorry, cannot split this hunk
  @@ -2,7 +2,7 @@
   
   int add(int a, int b)
   {
  -	return a + b;
  +	return b + a;
   }
   
   int main(void)
  (1/2) Stage this hunk [y,n,q,a,d,j,J,g,/,e,?]? @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return 0;
  +	return x;
   }
  (2/2) Stage this hunk [y,n,q,a,d,K,g,/,e,?]? 
  [main e3100b8] Swap operands
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ printf 'y\nq\n' | git stash -p && git status -s && git stash show -p
  diff --git a/README.md b/README.md
  index 73934de..01ff901 100644
  --- a/README.md
  +++ b/README.md
  @@ -1,3 +1,4 @@
   # App
   
   Usage
  +More
  (1/1) Stash this hunk [y,n,q,a,d,e,?]? 
  diff --git a/src/main.c b/src/main.c
  index ffe37be..275d15b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return 0;
  +	return x;
   }
  (1/1) Stash this hunk [y,n,q,a,d,e,?]? 
  Saved working directory and index state WIP on main: e3100b8 Swap operands
   M src/main.c
  diff --git a/README.md b/README.md
  index 73934de..01ff901 100644
  --- a/README.md
  +++ b/README.md
  @@ -1,3 +1,4 @@
   # App
   
   Usage
  +More
  $ printf 'e\n' | GIT_EDITOR='sed -i "s/return x/return y/"' git add -p src && git diff && git diff --cached
  diff --git a/src/main.c b/src/main.c
  index ffe37be..275d15b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return 0;
  +	return x;
   }
  (1/1) Stage this hunk [y,n,q,a,d,e,?]? 
  diff --git a/src/main.c b/src/main.c
  index 078a09b..275d15b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return y;
  +	return x;
   }
  diff --git a/src/main.c b/src/main.c
  index ffe37be..078a09b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return 0;
  +	return y;
   }
  $ yes | git checkout -p -- src && git commit -qm 'Return y' && git mv README.md README && git commit -qm 'Rename the readme' && chmod +x README && git commit -qam 'Make it executable'
  diff --git a/src/main.c b/src/main.c
  index 078a09b..275d15b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return y;
  +	return x;
   }
  (1/1) Discard this hunk from worktree [y,n,q,a,d,e,?]? 
  $ git format-patch -4 --subject-prefix='PATCH app' -o ../p && cat ../p/0003* ../p/0004*
  ../p/0001-Swap-operands.patch
  ../p/0002-Return-y.patch
  ../p/0003-Rename-the-readme.patch
  ../p/0004-Make-it-executable.patch
  From d7c5e835358ce1f16e37944855df26fbba9ff03e Mon Sep 17 00:00:00 2001
  From: Learner <learner@example.com>
  Date: Tue, 14 Nov 2023 22:17:20 +0000
  Subject: [PATCH app 3/4] Rename the readme
  
  ---
   README.md => README | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
   rename README.md => README (100%)
  
  diff --git a/README.md b/README
  similarity index 100%
  rename from README.md
  rename to README
  -- 
  2.39.5
  
  From 09d5a3cfddbe145c9672e5198f6785431230932b Mon Sep 17 00:00:00 2001
  From: Learner <learner@example.com>
  Date: Tue, 14 Nov 2023 22:17:20 +0000
  Subject: [PATCH app 4/4] Make it executable
  
  ---
   README | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
   mode change 100644 => 100755 README
  
  diff --git a/README b/README
  old mode 100644
  new mode 100755
  -- 
  2.39.5
  
  $ git format-patch -k -1 --stdout HEAD~2 | head -12
  From 6db4dfec4635d94dde9a12ec6d94438609030275 Mon Sep 17 00:00:00 2001
  From: Learner <learner@example.com>
  Date: Tue, 14 Nov 2023 22:17:20 +0000
  Subject: Return y
  
  ---
   src/main.c | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  
  diff --git a/src/main.c b/src/main.c
  index ffe37be..078a09b 100644
  --- a/src/main.c
  $ git log -p -S'return y' --oneline; git log -G'a \+' --stat --format=%s; git show --word-diff HEAD~3 --format=
  6db4dfe Return y
  diff --git a/src/main.c b/src/main.c
  index ffe37be..078a09b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return 0;
  +	return y;
   }
  Swap operands
  
   src/main.c | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  init
  
   src/main.c | 14 ++++++++++++++
   1 file changed, 14 insertions(+)
  diff --git a/src/main.c b/src/main.c
  index d6a9011..ffe37be 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -2,7 +2,7 @@
  
  int add(int a, int b)
  {
  	return [-a-]{+b+} + [-b;-]{+a;+}
  }
  
  int main(void)
  $ cd ../peer && git apply --stat ../p/*; git apply --summary ../p/0003*; git am ../p/*; git log --stat -2 --format=%s
   src/main.c |    2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
   src/main.c |    2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
   README     |    0 
   1 file changed, 0 insertions(+), 0 deletions(-)
   README     |    0 
   1 file changed, 0 insertions(+), 0 deletions(-)
   rename README.md => README (100%)
  Applying: Swap operands
  Applying: Return y
  Applying: Rename the readme
  Applying: Make it executable
  Make it executable
  
   README | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
  Rename the readme
  
   README.md => README | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
  $ git reset -q --hard origin/main && cat ../p/000[123]* | patch -p1 && git status -s && git reset -q --hard && git clean -fdq
  patching file src/main.c
  patching file src/main.c
  patching file README (renamed from README.md)
   D README.md
   M src/main.c
  ?? README
  $ git mv src/main.c src/app.c && git commit -qm Move && git status -s && git am ../p/0001*; git am --abort; git am -3 ../p/0001*; git show --stat --format=%s
  Applying: Swap operands
  error: src/main.c: does not exist in index
  Patch failed at 0001 Swap operands
  hint: Use 'git am --show-current-patch=diff' to see the failed patch
  When you have resolved this problem, run "git am --continue".
  If you prefer to skip this patch, run "git am --skip" instead.
  To restore the original branch and stop patching, run "git am --abort".
  Applying: Swap operands
  Using index info to reconstruct a base tree...
  A	src/main.c
  Falling back to patching base and 3-way merge...
  Swap operands
  
   src/app.c | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git show HEAD | git apply -R --index; git checkout -q .; git show HEAD | git apply -R --cached; git diff --stat
  error: patch failed: src/app.c:2
  error: src/app.c: patch does not apply
  $ cd ../app && git diff HEAD~4 -- '*.c' ':!README' --; git diff HEAD~4 --stat -- . ':(exclude)src'; cd src && git diff HEAD~4 --relative -W
  diff --git a/src/main.c b/src/main.c
  index d6a9011..078a09b 100644
  --- a/src/main.c
  +++ b/src/main.c
  @@ -2,7 +2,7 @@
   
   int add(int a, int b)
   {
  -	return a + b;
  +	return b + a;
   }
   
   int main(void)
  @@ -10,5 +10,5 @@ int main(void)
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return 0;
  +	return y;
   }
   README.md => README | 0
   1 file changed, 0 insertions(+), 0 deletions(-)
  diff --git a/main.c b/main.c
  index d6a9011..078a09b 100644
  --- a/main.c
  +++ b/main.c
  @@ -2,13 +2,13 @@
   
   int add(int a, int b)
   {
  -	return a + b;
  +	return b + a;
   }
   
   int main(void)
   {
   	int x = 1;
   	int y = 2;
   	printf("%d", add(x, y));
  -	return 0;
  +	return y;
   }
