Reading the history of a project with a remote, a stash and a conflict.

  $ git init -q --bare hub.git && git clone -q hub.git work 2>/dev/null && cd work
  $ printf 'one\ntwo\nthree\n' > list && git add . && git commit -qm 'Add list' && git push -qu origin main
  $ git clone -q ../hub.git ../other && cd ../other && git config user.name 'Sam Ode' && git config user.email sam@example.org
  $ sed -i s/two/deux/ list && git commit -qam 'Translate two' -m 'Co-authored-by: Kim <kim@example.org>' && git tag -a v0.1 -m Beta && git push -q --follow-tags && cd ../work
  $ sed -i s/two/2/ list && git commit -qam 'Use digits' && git fetch -q
  $ git log --oneline --decorate --graph --all
  * de0ae5f (HEAD -> main) Use digits
  | * 4e7b706 (tag: v0.1, origin/main) Translate two
  |/  
  * 5ff63df Add list
  $ git log HEAD..origin/main
  commit 4e7b706a8c229508a64cc07a294dbb1298a379cf
  Author: Sam Ode <sam@example.org>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
      Translate two
      
      Co-authored-by: Kim <kim@example.org>
  $ git log --oneline @{u}.. ; git log --oneline ..@{u}; git log --oneline --branches --not --remotes
  de0ae5f Use digits
  4e7b706 Translate two
  de0ae5f Use digits
  $ git log --left-right --graph --cherry-pick --oneline main...origin/main
  < de0ae5f Use digits
  \x3e 4e7b706 Translate two (esc)
  $ git rev-list --left-right --count @...@{upstream}; git rev-parse --abbrev-ref @{push}; git rev-parse --symbolic-full-name @{u}
  1	1
  origin/main
  refs/remotes/origin/main
  $ git log -p FETCH_HEAD -1; git show origin/main:list; git show origin
  commit 4e7b706a8c229508a64cc07a294dbb1298a379cf
  Author: Sam Ode <sam@example.org>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
      Translate two
      
      Co-authored-by: Kim <kim@example.org>
  
  diff --git a/list b/list
  index 4cb29ea..81ea435 100644
  --- a/list
  +++ b/list
  @@ -1,3 +1,3 @@
   one
  -two
  +deux
   three
  one
  deux
  three
  fatal: ambiguous argument 'origin': unknown revision or path not in the working tree.
  Use '--' to separate paths from revisions, like this:
  'git <command> [<revision>...] -- [<file>...]'
  [128]
  $ git reflog show origin/main
  4e7b706 refs/remotes/origin/main@{0}: fetch -q: fast-forward
  5ff63df refs/remotes/origin/main@{1}: update by push
  $ git merge origin/main
  Auto-merging list
  CONFLICT (content): Merge conflict in list
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git log --merge -p --left-right
  commit < de0ae5f73d494b2164ff59424387bc06627408b5
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:17:20 2023 +0000
  
      Use digits
  
  diff --git a/list b/list
  index 4cb29ea..f04eb26 100644
  --- a/list
  +++ b/list
  @@ -1,3 +1,3 @@
   one
  -two
  +2
   three
  
  commit > 4e7b706a8c229508a64cc07a294dbb1298a379cf
  Author: Sam Ode <sam@example.org>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
      Translate two
      
      Co-authored-by: Kim <kim@example.org>
  
  diff --git a/list b/list
  index 4cb29ea..81ea435 100644
  --- a/list
  +++ b/list
  @@ -1,3 +1,3 @@
   one
  -two
  +deux
   three
  $ git show :2:list; git show MERGE_HEAD -s --oneline; git blame -s list
  one
  2
  three
  4e7b706 Translate two
  ^5ff63df 1) one
  00000000 2) <<<<<<< HEAD
  de0ae5f7 3) 2
  00000000 4) =======
  4e7b706a 5) deux
  00000000 6) >>>>>>> origin/main
  ^5ff63df 7) three
  $ printf 'one\n2 (deux)\nthree\n' > list && git commit -qam 'Merge translations'
  $ git show
  commit 470c4e1b85361968ca1a8307405288dcb3b06a47
  Merge: de0ae5f 4e7b706
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:28:20 2023 +0000
  
      Merge translations
  
  diff --cc list
  index f04eb26,81ea435..f7ae10f
  --- a/list
  +++ b/list
  @@@ -1,3 -1,3 +1,3 @@@
    one
  - 2
   -deux
  ++2 (deux)
    three
  $ git show -m --stat; git show --first-parent; git show -c --raw
  commit 470c4e1b85361968ca1a8307405288dcb3b06a47 (from de0ae5f73d494b2164ff59424387bc06627408b5)
  Merge: de0ae5f 4e7b706
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:28:20 2023 +0000
  
      Merge translations
  
   list | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  
  commit 470c4e1b85361968ca1a8307405288dcb3b06a47 (from 4e7b706a8c229508a64cc07a294dbb1298a379cf)
  Merge: de0ae5f 4e7b706
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:28:20 2023 +0000
  
      Merge translations
  
   list | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  commit 470c4e1b85361968ca1a8307405288dcb3b06a47
  Merge: de0ae5f 4e7b706
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:28:20 2023 +0000
  
      Merge translations
  
  diff --git a/list b/list
  index f04eb26..f7ae10f 100644
  --- a/list
  +++ b/list
  @@ -1,3 +1,3 @@
   one
  -2
  +2 (deux)
   three
  commit 470c4e1b85361968ca1a8307405288dcb3b06a47
  Merge: de0ae5f 4e7b706
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:28:20 2023 +0000
  
      Merge translations
  
  ::100644 100644 100644 f04eb26 81ea435 f7ae10f MM	list
  $ git log -p -2; git log --cc -2 --oneline; git log --merges --pretty=format:'%h %p %s'; echo
  commit 470c4e1b85361968ca1a8307405288dcb3b06a47
  Merge: de0ae5f 4e7b706
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:28:20 2023 +0000
  
      Merge translations
  
  commit de0ae5f73d494b2164ff59424387bc06627408b5
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:17:20 2023 +0000
  
      Use digits
  
  diff --git a/list b/list
  index 4cb29ea..f04eb26 100644
  --- a/list
  +++ b/list
  @@ -1,3 +1,3 @@
   one
  -two
  +2
   three
  470c4e1 Merge translations
  
  diff --cc list
  index f04eb26,81ea435..f7ae10f
  --- a/list
  +++ b/list
  @@@ -1,3 -1,3 +1,3 @@@
    one
  - 2
   -deux
  ++2 (deux)
    three
  de0ae5f Use digits
  diff --git a/list b/list
  index 4cb29ea..f04eb26 100644
  --- a/list
  +++ b/list
  @@ -1,3 +1,3 @@
   one
  -two
  +2
   three
  470c4e1 de0ae5f 4e7b706 Merge translations
  $ git log --graph --stat --pretty=fuller
  *   commit 470c4e1b85361968ca1a8307405288dcb3b06a47
  |\  Merge: de0ae5f 4e7b706
  | | Author:     Learner <learner@example.com>
  | | AuthorDate: Tue Nov 14 22:28:20 2023 +0000
  | | Commit:     Learner <learner@example.com>
  | | CommitDate: Tue Nov 14 22:28:20 2023 +0000
  | | 
  | |     Merge translations
  | | 
  | * commit 4e7b706a8c229508a64cc07a294dbb1298a379cf
  | | Author:     Sam Ode <sam@example.org>
  | | AuthorDate: Tue Nov 14 22:16:20 2023 +0000
  | | Commit:     Sam Ode <sam@example.org>
  | | CommitDate: Tue Nov 14 22:16:20 2023 +0000
  | | 
  | |     Translate two
  | |     
  | |     Co-authored-by: Kim <kim@example.org>
  | | 
  | |  list | 2 +-
  | |  1 file changed, 1 insertion(+), 1 deletion(-)
  | | 
  * | commit de0ae5f73d494b2164ff59424387bc06627408b5
  |/  Author:     Learner <learner@example.com>
  |   AuthorDate: Tue Nov 14 22:17:20 2023 +0000
  |   Commit:     Learner <learner@example.com>
  |   CommitDate: Tue Nov 14 22:17:20 2023 +0000
  |   
  |       Use digits
  |   
  |    list | 2 +-
  |    1 file changed, 1 insertion(+), 1 deletion(-)
  | 
  * commit 5ff63df274d3ce51ae01976a37a8136b62c8248e
    Author:     Learner <learner@example.com>
    AuthorDate: Tue Nov 14 22:14:20 2023 +0000
    Commit:     Learner <learner@example.com>
    CommitDate: Tue Nov 14 22:14:20 2023 +0000
    
        Add list
    
     list | 3 +++
     1 file changed, 3 insertions(+)
  $ git log -S deux --oneline; git log -S deux --oneline -m; git log -G '^2' --oneline --stat
  4e7b706 Translate two
  470c4e1 (from de0ae5f) Merge translations
  4e7b706 Translate two
  de0ae5f Use digits
   list | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git blame list; git blame -s list HEAD^2
  ^5ff63df (Learner 2023-11-14 22:14:20 +0000 1) one
  470c4e1b (Learner 2023-11-14 22:28:20 +0000 2) 2 (deux)
  ^5ff63df (Learner 2023-11-14 22:14:20 +0000 3) three
  ^5ff63df 1) one
  4e7b706a 2) deux
  ^5ff63df 3) three
  $ echo four >> list && echo x > extra && git stash -qu
  $ git log --oneline --graph --all --decorate
  *-.   ce24148 (refs/stash) WIP on main: 470c4e1 Merge translations
  |\ \  
  | | * 80bbfbf untracked files on main: 470c4e1 Merge translations
  | * 261a770 index on main: 470c4e1 Merge translations
  |/  
  *   470c4e1 (HEAD -> main) Merge translations
  |\  
  | * 4e7b706 (tag: v0.1, origin/main) Translate two
  * | de0ae5f Use digits
  |/  
  * 5ff63df Add list
  $ git show stash; git log -g stash; git reflog show stash; git show 'stash@{0}^3' --stat --oneline
  commit ce241486bf039e4ab0e9c0a59a80a735583fd2b1
  Merge: 470c4e1 261a770 80bbfbf
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:35:20 2023 +0000
  
      WIP on main: 470c4e1 Merge translations
  
  diff --cc list
  index f7ae10f,f7ae10f,0000000..da04868
  mode 100644,100644,000000..100644
  --- a/list
  +++ b/list
  @@@@ -1,3 -1,3 -1,0 +1,4 @@@@
    +one
    +2 (deux)
    +three
  +++four
  commit ce241486bf039e4ab0e9c0a59a80a735583fd2b1
  Reflog: stash@{0} (Learner <learner@example.com>)
  Reflog message: WIP on main: 470c4e1 Merge translations
  Merge: 470c4e1 261a770 80bbfbf
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:35:20 2023 +0000
  
      WIP on main: 470c4e1 Merge translations
  ce24148 stash@{0}: WIP on main: 470c4e1 Merge translations
  80bbfbf untracked files on main: 470c4e1 Merge translations
   extra | 1 +
   1 file changed, 1 insertion(+)
  $ git config alias.lg "log --color --graph --pretty=format:'%Cred%h%Creset -%C(yellow)%d%Creset %s %Cgreen(%as) %C(bold blue)<%an>%Creset' --abbrev-commit" && git lg; echo
  *   \x1b[31m470c4e1\x1b[m -\x1b[33m (HEAD -> main)\x1b[m Merge translations \x1b[32m(2023-11-14) \x1b[1;34m<Learner>\x1b[m (esc)
  \x1b[31m|\x1b[m\x1b[32m\x5c\x1b[m   (esc)
  \x1b[31m|\x1b[m * \x1b[31m4e7b706\x1b[m -\x1b[33m (tag: v0.1, origin/main)\x1b[m Translate two \x1b[32m(2023-11-14) \x1b[1;34m<Sam Ode>\x1b[m (esc)
  * \x1b[32m|\x1b[m \x1b[31mde0ae5f\x1b[m -\x1b[33m\x1b[m Use digits \x1b[32m(2023-11-14) \x1b[1;34m<Learner>\x1b[m (esc)
  \x1b[32m|\x1b[m\x1b[32m/\x1b[m   (esc)
  * \x1b[31m5ff63df\x1b[m -\x1b[33m\x1b[m Add list \x1b[32m(2023-11-14) \x1b[1;34m<Learner>\x1b[m (esc)
  $ git log --graph --abbrev-commit --decorate --format=format:'%C(bold blue)%h%C(reset) - %C(bold cyan)%aD%C(reset)%C(auto)%d%C(reset)%n''          %C(white)%s%C(reset) %C(dim white)- %an%C(reset)' --all; echo
  *-.   ce24148 - Tue, 14 Nov 2023 22:35:20 +0000 (refs/stash)
  |\ \            WIP on main: 470c4e1 Merge translations - Learner
  | | * 80bbfbf - Tue, 14 Nov 2023 22:35:20 +0000
  | |             untracked files on main: 470c4e1 Merge translations - Learner
  | * 261a770 - Tue, 14 Nov 2023 22:35:20 +0000
  |/            index on main: 470c4e1 Merge translations - Learner
  *   470c4e1 - Tue, 14 Nov 2023 22:28:20 +0000 (HEAD -> main)
  |\            Merge translations - Learner
  | * 4e7b706 - Tue, 14 Nov 2023 22:16:20 +0000 (tag: v0.1, origin/main)
  | |           Translate two - Sam Ode
  * | de0ae5f - Tue, 14 Nov 2023 22:17:20 +0000
  |/            Use digits - Learner
  * 5ff63df - Tue, 14 Nov 2023 22:14:20 +0000
              Add list - Learner
  $ git log --format='%an' | sort | uniq -c; git shortlog -sn --all; git shortlog -se --group=author --group=trailer:co-authored-by HEAD
        3 Learner
        1 Sam Ode
       6	Learner
       1	Sam Ode
       1	Kim <kim@example.org>
       3	Learner <learner@example.com>
       1	Sam Ode <sam@example.org>
  $ git log --tags --simplify-by-decoration --pretty='format:%ai %d'; echo
  2023-11-14 22:16:20 +0000  (tag: v0.1, origin/main)
  2023-11-14 22:14:20 +0000 
  $ git log --numstat --format='%h' --author=Sam; git log --diff-filter=A --name-only --format=
  4e7b706
  
  1	1	list
  list
  $ git describe; git describe --long --dirty --always; git log $(git describe --abbrev=0)..HEAD --oneline; git describe --tags $(git rev-list --tags --max-count=1)
  v0.1-2-g470c4e1
  v0.1-2-g470c4e1
  470c4e1 Merge translations
  de0ae5f Use digits
  v0.1
  $ git worktree add -q --detach ../hot && (cd ../hot && git commit -q --allow-empty -m Hot && git rev-parse --git-dir && git reflog) && git log --all --oneline -1
  /tmp/case/work/.git/worktrees/hot
  c17bd81 HEAD@{0}: commit: Hot
  470c4e1 HEAD@{1}: 
  c17bd81 Hot
  $ cd ../hub.git && git log --oneline --stat && git show main:list && git blame -s list && git rev-parse --git-dir --is-bare-repository && git reflog
  4e7b706 Translate two
   list | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  5ff63df Add list
   list | 3 +++
   1 file changed, 3 insertions(+)
  one
  deux
  three
  ^5ff63df 1) one
  4e7b706a 2) deux
  ^5ff63df 3) three
  .
  true
