Pretty formats and their placeholders.

  $ git init -q shop && cd shop
  $ c() { echo "$2" >> "$1"; git add "$1"; git commit -qm "$2"; }
  $ c README "Start the shop"
  $ mkdir src && c src/cart "Add a cart"
  $ git tag -a v1.0 -m "First release"
  $ git checkout -qb login && c src/login "Add login"
  $ GIT_AUTHOR_NAME="Zoë Adams" GIT_AUTHOR_EMAIL=zoe@example.org c src/login "Fix login typo"
  $ git checkout -q main && c src/cart "Fix cart total"
  $ git checkout -qb search main~1 && c src/search "Add search"
  $ git cherry-pick main
  [search c7636f7] Fix cart total
   Date: Tue Nov 14 22:20:20 2023 +0000
   1 file changed, 1 insertion(+)
  $ git checkout -q main && git merge -q --no-edit login
  $ git tag light && c README "Describe the shop"
  $ echo x >> README && git commit -qam 'A long subject, [with] odd... marks!' -m "$(printf 'The body has\ta tab and goes on for long enough to need wrapping.\nSecond line.\n\n- one\n- two')" -m "$(printf 'Signed-off-by: Ann <ann@example.com>\nFixes: #12')"
  $ for f in oneline short medium full fuller reference raw; do git log -3 --pretty=$f; done
  364c6d8ba43e0597d027cb04791d5270763448b0 A long subject, [with] odd... marks!
  bb010bf594ee5db45668e244bd0496d2a1d42c9f Describe the shop
  a4f574d5905bfaa4d5014d862a07497fb01c6ef5 Merge branch 'login'
  commit 364c6d8ba43e0597d027cb04791d5270763448b0
  Author: Learner <learner@example.com>
  
      A long subject, [with] odd... marks!
  
  commit bb010bf594ee5db45668e244bd0496d2a1d42c9f
  Author: Learner <learner@example.com>
  
      Describe the shop
  
  commit a4f574d5905bfaa4d5014d862a07497fb01c6ef5
  Merge: c466e59 4939894
  Author: Learner <learner@example.com>
  
      Merge branch 'login'
  commit 364c6d8ba43e0597d027cb04791d5270763448b0
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      A long subject, [with] odd... marks!
      
      The body has    a tab and goes on for long enough to need wrapping.
      Second line.
      
      - one
      - two
      
      Signed-off-by: Ann <ann@example.com>
      Fixes: #12
  
  commit bb010bf594ee5db45668e244bd0496d2a1d42c9f
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Describe the shop
  
  commit a4f574d5905bfaa4d5014d862a07497fb01c6ef5
  Merge: c466e59 4939894
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:23:20 2023 +0000
  
      Merge branch 'login'
  commit 364c6d8ba43e0597d027cb04791d5270763448b0
  Author: Learner <learner@example.com>
  Commit: Learner <learner@example.com>
  
      A long subject, [with] odd... marks!
      
      The body has    a tab and goes on for long enough to need wrapping.
      Second line.
      
      - one
      - two
      
      Signed-off-by: Ann <ann@example.com>
      Fixes: #12
  
  commit bb010bf594ee5db45668e244bd0496d2a1d42c9f
  Author: Learner <learner@example.com>
  Commit: Learner <learner@example.com>
  
      Describe the shop
  
  commit a4f574d5905bfaa4d5014d862a07497fb01c6ef5
  Merge: c466e59 4939894
  Author: Learner <learner@example.com>
  Commit: Learner <learner@example.com>
  
      Merge branch 'login'
  commit 364c6d8ba43e0597d027cb04791d5270763448b0
  Author:     Learner <learner@example.com>
  AuthorDate: Tue Nov 14 22:25:20 2023 +0000
  Commit:     Learner <learner@example.com>
  CommitDate: Tue Nov 14 22:25:20 2023 +0000
  
      A long subject, [with] odd... marks!
      
      The body has    a tab and goes on for long enough to need wrapping.
      Second line.
      
      - one
      - two
      
      Signed-off-by: Ann <ann@example.com>
      Fixes: #12
  
  commit bb010bf594ee5db45668e244bd0496d2a1d42c9f
  Author:     Learner <learner@example.com>
  AuthorDate: Tue Nov 14 22:24:20 2023 +0000
  Commit:     Learner <learner@example.com>
  CommitDate: Tue Nov 14 22:24:20 2023 +0000
  
      Describe the shop
  
  commit a4f574d5905bfaa4d5014d862a07497fb01c6ef5
  Merge: c466e59 4939894
  Author:     Learner <learner@example.com>
  AuthorDate: Tue Nov 14 22:23:20 2023 +0000
  Commit:     Learner <learner@example.com>
  CommitDate: Tue Nov 14 22:23:20 2023 +0000
  
      Merge branch 'login'
  364c6d8 (A long subject, [with] odd... marks!, 2023-11-14)
  bb010bf (Describe the shop, 2023-11-14)
  a4f574d (Merge branch 'login', 2023-11-14)
  commit 364c6d8ba43e0597d027cb04791d5270763448b0
  tree 3805739c9ad8b0913d15004b90eb6e04325e02d6
  parent bb010bf594ee5db45668e244bd0496d2a1d42c9f
  author Learner <learner@example.com> 1700000720 +0000
  committer Learner <learner@example.com> 1700000720 +0000
  
      A long subject, [with] odd... marks!
      
      The body has	a tab and goes on for long enough to need wrapping.
      Second line.
      
      - one
      - two
      
      Signed-off-by: Ann <ann@example.com>
      Fixes: #12
  
  commit bb010bf594ee5db45668e244bd0496d2a1d42c9f
  tree d00aa2b32e7e47a7475085aca79d789e5b96a0f2
  parent a4f574d5905bfaa4d5014d862a07497fb01c6ef5
  author Learner <learner@example.com> 1700000660 +0000
  committer Learner <learner@example.com> 1700000660 +0000
  
      Describe the shop
  
  commit a4f574d5905bfaa4d5014d862a07497fb01c6ef5
  tree d283470716427e4a5a0e46515dff21551adbbf94
  parent c466e59f1a5a9fab9365e13da1e2440ad854b0a0
  parent 4939894f3c27482d82732af7b744e8c69ca74362
  author Learner <learner@example.com> 1700000600 +0000
  committer Learner <learner@example.com> 1700000600 +0000
  
      Merge branch 'login'
  $ git log -2 --pretty=format:%s; echo
  A long subject, [with] odd... marks!
  Describe the shop
  $ git log -2 --format='%h%n%b%n--'
  364c6d8
  The body has	a tab and goes on for long enough to need wrapping.
  Second line.
  
  - one
  - two
  
  Signed-off-by: Ann <ann@example.com>
  Fixes: #12
  
  --
  bb010bf
  
  --
  $ git log -2 --format='%h%+b%-b|% s|%f|%%|%x41|%z|%G?|%N|%e|%m'
  364c6d8
  The body has	a tab and goes on for long enough to need wrapping.
  Second line.
  
  - one
  - two
  
  Signed-off-by: Ann <ann@example.com>
  Fixes: #12
  The body has	a tab and goes on for long enough to need wrapping.
  Second line.
  
  - one
  - two
  
  Signed-off-by: Ann <ann@example.com>
  Fixes: #12
  | A long subject, [with] odd... marks!|A-long-subject-with-odd.-marks|%|A|%z|N|||>
  bb010bf| Describe the shop|Describe-the-shop|%|A|%z|N|||>
  $ git log -1 --format='%(trailers)|%(trailers:key=Fixes,valueonly)|%(trailers:only,separator=%x2C )|%(nope)'
  Signed-off-by: Ann <ann@example.com>
  Fixes: #12
  |#12
  |Signed-off-by: Ann <ann@example.com>, Fixes: #12|%(nope)
  $ git log --format='%<(10,trunc)%s|%<(10,ltrunc)%s|%<(11,mtrunc)%s|%>(12)%an|%><(13)%an|%<|(75)%h|'
  A long s..|... marks!|A lo..arks!|     Learner|   Learner   |364c6d8       |
  Describe..|..the shop|Desc.. shop|     Learner|   Learner   |bb010bf       |
  Merge br..|.. 'login'|Merg..ogin'|     Learner|   Learner   |a4f574d       |
  Fix cart..|..rt total|Fix ..total|     Learner|   Learner   |c466e59       |
  Fix logi..|..gin typo|Fix .. typo|   Zoë Adams|  Zoë Adams  |4939894       |
  Add login |Add login |Add login  |     Learner|   Learner   |3d8f9ce       |
  Add a cart|Add a cart|Add a cart |     Learner|   Learner   |e2fbb3d       |
  Start th..|..the shop|Star.. shop|     Learner|   Learner   |d23f569       |
  $ git log -2 --format='%<(20)%h%>>(10)%s'
  364c6d8A long subject, [with] odd... marks!
  bb010bf      Describe the shop
  $ git log -1 --format='%w(30,2,4)%B%w(0,0,0)end'
    A long subject, [with]
      odd... marks!
  
      The body has	a tab
      and goes on for long
      enough to need wrapping. 
      Second line.
  
      - one
      - two
  
      Signed-off-by: Ann
      <ann@example.com> Fixes:
      #12
  end
  $ git log -1 --format='%w(0,3,3)%B'
     A long subject, [with] odd... marks!
     
     The body has	a tab and goes on for long enough to need wrapping.
     Second line.
     
     - one
     - two
     
     Signed-off-by: Ann <ann@example.com>
     Fixes: #12
  
  $ git log -4 --color --format='%C(auto)%h%d %C(bold blue)%an%Creset %Cred%s%C(reset) %<(9)%C(green)%al|%C(auto)%D'
  \x1b[33m364c6d8\x1b[m\x1b[33m (\x1b[m\x1b[1;36mHEAD -> \x1b[m\x1b[1;32mmain\x1b[m\x1b[33m)\x1b[m \x1b[1;34mLearner\x1b[m \x1b[31mA long subject, [with] odd... marks!\x1b[m \x1b[32mlearner  |\x1b[m\x1b[33m\x1b[m\x1b[1;36mHEAD -> \x1b[m\x1b[1;32mmain\x1b[m\x1b[33m\x1b[m (esc)
  \x1b[33mbb010bf\x1b[m \x1b[1;34mLearner\x1b[m \x1b[31mDescribe the shop\x1b[m \x1b[32mlearner  |\x1b[m (esc)
  \x1b[33ma4f574d\x1b[m\x1b[33m (\x1b[m\x1b[1;33mtag: light\x1b[m\x1b[33m)\x1b[m \x1b[1;34mLearner\x1b[m \x1b[31mMerge branch 'login'\x1b[m \x1b[32mlearner  |\x1b[m\x1b[33m\x1b[m\x1b[1;33mtag: light\x1b[m\x1b[33m\x1b[m (esc)
  \x1b[33mc466e59\x1b[m \x1b[1;34mLearner\x1b[m \x1b[31mFix cart total\x1b[m \x1b[32mlearner  |\x1b[m (esc)
  $ git log -1 --format='%C(always,red)x%Cgreen y%C(auto)%h'
  \x1b[31mx y364c6d8 (esc)
  $ git log -1 --color --format='%C(nope)x'
  error: invalid color value: nope
  fatal: unable to parse --pretty format
  [128]
  $ git log --color --graph --decorate --all --oneline
  * \x1b[33m364c6d8\x1b[m\x1b[33m (\x1b[m\x1b[1;36mHEAD -> \x1b[m\x1b[1;32mmain\x1b[m\x1b[33m)\x1b[m A long subject, [with] odd... marks! (esc)
  * \x1b[33mbb010bf\x1b[m Describe the shop (esc)
  *   \x1b[33ma4f574d\x1b[m\x1b[33m (\x1b[m\x1b[1;33mtag: light\x1b[m\x1b[33m)\x1b[m Merge branch 'login' (esc)
  \x1b[32m|\x1b[m\x1b[33m\x5c\x1b[m   (esc)
  \x1b[32m|\x1b[m * \x1b[33m4939894\x1b[m\x1b[33m (\x1b[m\x1b[1;32mlogin\x1b[m\x1b[33m)\x1b[m Fix login typo (esc)
  \x1b[32m|\x1b[m * \x1b[33m3d8f9ce\x1b[m Add login (esc)
  * \x1b[33m|\x1b[m \x1b[33mc466e59\x1b[m Fix cart total (esc)
  \x1b[33m|\x1b[m\x1b[33m/\x1b[m   (esc)
  \x1b[33m|\x1b[m * \x1b[33mc7636f7\x1b[m\x1b[33m (\x1b[m\x1b[1;32msearch\x1b[m\x1b[33m)\x1b[m Fix cart total (esc)
  \x1b[33m|\x1b[m * \x1b[33mc34a8bf\x1b[m Add search (esc)
  \x1b[33m|\x1b[m\x1b[33m/\x1b[m   (esc)
  * \x1b[33me2fbb3d\x1b[m\x1b[33m (\x1b[m\x1b[1;33mtag: v1.0\x1b[m\x1b[33m)\x1b[m Add a cart (esc)
  * \x1b[33md23f569\x1b[m Start the shop (esc)
  $ git log --color --decorate -3 --grep=shop --author=Lea
  \x1b[33mcommit bb010bf594ee5db45668e244bd0496d2a1d42c9f\x1b[m (esc)
  Author: \x1b[1;31mLea\x1b[mrner <learner@example.com> (esc)
  Date:   Tue Nov 14 22:24:20 2023 +0000
  
      Describe the \x1b[1;31mshop\x1b[m (esc)
  
  \x1b[33mcommit d23f5690b2339051eec12ddf791350286d4dc995\x1b[m (esc)
  Author: \x1b[1;31mLea\x1b[mrner <learner@example.com> (esc)
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      Start the \x1b[1;31mshop\x1b[m (esc)
  $ git log --graph --pretty=format:'%Cred%h%Creset -%C(yellow)%d%Creset %s %C(bold blue)<%an>%Creset' --abbrev-commit; echo
  * 364c6d8 - (HEAD -> main) A long subject, [with] odd... marks! <Learner>
  * bb010bf - Describe the shop <Learner>
  *   a4f574d - (tag: light) Merge branch 'login' <Learner>
  |\  
  | * 4939894 - (login) Fix login typo <Zoë Adams>
  | * 3d8f9ce - Add login <Learner>
  * | c466e59 - Fix cart total <Learner>
  |/  
  * e2fbb3d - (tag: v1.0) Add a cart <Learner>
  * d23f569 - Start the shop <Learner>
  $ git log --graph --format='%h %s%n%an%n' -5
  * 364c6d8 A long subject, [with] odd... marks!
  | Learner
  | 
  * bb010bf Describe the shop
  | Learner
  | 
  *   a4f574d Merge branch 'login'
  |\  Learner
  | | 
  | * 4939894 Fix login typo
  | | Zoë Adams
  | | 
  | * 3d8f9ce Add login
  | | Learner
  | | 
  $ git log --graph --stat -p -4
  * commit 364c6d8ba43e0597d027cb04791d5270763448b0
  | Author: Learner <learner@example.com>
  | Date:   Tue Nov 14 22:25:20 2023 +0000
  | 
  |     A long subject, [with] odd... marks!
  |     
  |     The body has    a tab and goes on for long enough to need wrapping.
  |     Second line.
  |     
  |     - one
  |     - two
  |     
  |     Signed-off-by: Ann <ann@example.com>
  |     Fixes: #12
  | ---
  |  README | 1 +
  |  1 file changed, 1 insertion(+)
  | 
  | diff --git a/README b/README
  | index bcc1e42..1a93a48 100644
  | --- a/README
  | +++ b/README
  | @@ -1,2 +1,3 @@
  |  Start the shop
  |  Describe the shop
  | +x
  | 
  * commit bb010bf594ee5db45668e244bd0496d2a1d42c9f
  | Author: Learner <learner@example.com>
  | Date:   Tue Nov 14 22:24:20 2023 +0000
  | 
  |     Describe the shop
  | ---
  |  README | 1 +
  |  1 file changed, 1 insertion(+)
  | 
  | diff --git a/README b/README
  | index b61737a..bcc1e42 100644
  | --- a/README
  | +++ b/README
  | @@ -1 +1,2 @@
  |  Start the shop
  | +Describe the shop
  |   
  *   commit a4f574d5905bfaa4d5014d862a07497fb01c6ef5
  |\  Merge: c466e59 4939894
  | | Author: Learner <learner@example.com>
  | | Date:   Tue Nov 14 22:23:20 2023 +0000
  | | 
  | |     Merge branch 'login'
  | | 
  | * commit 4939894f3c27482d82732af7b744e8c69ca74362
  | | Author: Zoë Adams <zoe@example.org>
  | | Date:   Tue Nov 14 22:19:20 2023 +0000
  | | 
  | |     Fix login typo
  | | ---
  | |  src/login | 1 +
  | |  1 file changed, 1 insertion(+)
  | | 
  | | diff --git a/src/login b/src/login
  | | index 597eddf..db0a85e 100644
  | | --- a/src/login
  | | +++ b/src/login
  | | @@ -1 +1,2 @@
  | |  Add login
  | | +Fix login typo
  $ git log --graph --name-status --pretty=format:%s -4
  * A long subject, [with] odd... marks!| 
  | M	README
  
  * Describe the shop| 
  | M	README
  
  *   Merge branch 'login'
  |\  
  | * Fix login typo| | 
  | | M	src/login
  $ git log --oneline --parents -4; git log --oneline --children
  364c6d8 bb010bf A long subject, [with] odd... marks!
  bb010bf a4f574d Describe the shop
  a4f574d c466e59 4939894 Merge branch 'login'
  c466e59 e2fbb3d Fix cart total
  364c6d8 A long subject, [with] odd... marks!
  bb010bf 364c6d8 Describe the shop
  a4f574d bb010bf Merge branch 'login'
  c466e59 a4f574d Fix cart total
  4939894 a4f574d Fix login typo
  3d8f9ce 4939894 Add login
  e2fbb3d 3d8f9ce c466e59 Add a cart
  d23f569 e2fbb3d Start the shop
  $ git log --oneline --source --all; git log --format='%S %s' login search
  364c6d8	refs/heads/main A long subject, [with] odd... marks!
  bb010bf	refs/heads/main Describe the shop
  a4f574d	refs/tags/light Merge branch 'login'
  c7636f7	refs/heads/search Fix cart total
  c34a8bf	refs/heads/search Add search
  c466e59	refs/tags/light Fix cart total
  4939894	refs/heads/login Fix login typo
  3d8f9ce	refs/heads/login Add login
  e2fbb3d	refs/tags/v1.0 Add a cart
  d23f569	refs/tags/v1.0 Start the shop
  search Fix cart total
  search Add search
  login Fix login typo
  login Add login
  search Add a cart
  search Start the shop
  $ git log --oneline --abbrev=10 -1; git log --oneline --no-abbrev-commit -1; git log --format=%h --no-abbrev -1
  364c6d8ba4 A long subject, [with] odd... marks!
  364c6d8ba43e0597d027cb04791d5270763448b0 A long subject, [with] odd... marks!
  364c6d8ba43e0597d027cb04791d5270763448b0
  $ git log --oneline --decorate --decorate-refs=refs/tags --all
  364c6d8 A long subject, [with] odd... marks!
  bb010bf Describe the shop
  a4f574d (tag: light) Merge branch 'login'
  c7636f7 Fix cart total
  c34a8bf Add search
  c466e59 Fix cart total
  4939894 Fix login typo
  3d8f9ce Add login
  e2fbb3d (tag: v1.0) Add a cart
  d23f569 Start the shop
  $ git log --oneline --decorate --decorate-refs-exclude='refs/heads/l*'
  364c6d8 (HEAD -> main) A long subject, [with] odd... marks!
  bb010bf Describe the shop
  a4f574d (tag: light) Merge branch 'login'
  c466e59 Fix cart total
  4939894 Fix login typo
  3d8f9ce Add login
  e2fbb3d (tag: v1.0) Add a cart
  d23f569 Start the shop
  $ git log --format= --name-only -2
  README
  README
  $ git log -z --format=%s -2 | tr '\0' '|'; echo
  A long subject, [with] odd... marks!|Describe the shop|
  $ git log -1 --no-expand-tabs
  commit 364c6d8ba43e0597d027cb04791d5270763448b0
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:25:20 2023 +0000
  
      A long subject, [with] odd... marks!
      
      The body has	a tab and goes on for long enough to need wrapping.
      Second line.
      
      - one
      - two
      
      Signed-off-by: Ann <ann@example.com>
      Fixes: #12
  $ git config pretty.mine '%h by %an' && git log -1 --pretty=mine && git log -1 --pretty=one
  364c6d8 by Learner
  364c6d8ba43e0597d027cb04791d5270763448b0 A long subject, [with] odd... marks!
  $ git -c format.pretty=short -c log.decorate=full -c log.abbrevCommit=true log -1
  commit 364c6d8 (HEAD -> refs/heads/main)
  Author: Learner <learner@example.com>
  
      A long subject, [with] odd... marks!
  $ git log --format
  fatal: unrecognized argument: --format
  [128]
  $ git log --decorate=sideways
  fatal: invalid --decorate option: sideways
  [128]
  $ git commit -q --allow-empty --allow-empty-message -m '' && git log -2 --pretty=short && git log -1 --oneline
  commit 312b885d509b22dfa35724ed60b13e2e7417088b
  Author: Learner <learner@example.com>
  
  commit 364c6d8ba43e0597d027cb04791d5270763448b0
  Author: Learner <learner@example.com>
  
      A long subject, [with] odd... marks!
  312b885 
  $ echo 'Zoe A <zoe@work.example> <zoe@example.org>' > .mailmap && git log -1 login && git log -1 --format='%an %aN %aE' login
  commit 4939894f3c27482d82732af7b744e8c69ca74362
  Author: Zoe A <zoe@work.example>
  Date:   Tue Nov 14 22:19:20 2023 +0000
  
      Fix login typo
  Zoë Adams Zoe A zoe@work.example
  $ git log --author=work --oneline; git log -1 --no-mailmap login
  4939894 Fix login typo
  commit 4939894f3c27482d82732af7b744e8c69ca74362
  Author: Zoë Adams <zoe@example.org>
  Date:   Tue Nov 14 22:19:20 2023 +0000
  
      Fix login typo
  $ git shortlog -sne HEAD
       8	Learner <learner@example.com>
       1	Zoe A <zoe@work.example>
  $ git shortlog -w30,2,4 -3 HEAD
  Learner (3):
    Describe the shop
    A long subject, [with]
      odd... marks!
    <none>
  
  $ git shortlog -c --no-merges --format='%h %s' v1.0..HEAD
  Learner (6):
        3d8f9ce Add login
        4939894 Fix login typo
        c466e59 Fix cart total
        bb010bf Describe the shop
        364c6d8 A long subject, [with] odd... marks!
        312b885
  
  $ git shortlog -s --group=trailer:signed-off-by HEAD
       1	Ann
  $ git log --pretty=short | git shortlog -n
  Learner (8):
        Start the shop
        Add a cart
        Add login
        Fix cart total
        Merge branch 'login'
        Describe the shop
        A long subject, [with] odd... marks!
        commit 364c6d8ba43e0597d027cb04791d5270763448b0
  
  Zoe A (1):
        Fix login typo
  
  $ git shortlog
