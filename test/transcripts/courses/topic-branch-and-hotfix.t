An issue branch, a hotfix, and a conflict in a web page.

  $ git init site; cd site; printf '<html>\n<body>\n<div id="footer">contact</div>\n</body>\n</html>\n' > index.html; git add index.html; git commit -m 'Initial page'
  Initialized empty Git repository in /tmp/case/site/.git/
  [main (root-commit) 64b2647] Initial page
   1 file changed, 5 insertions(+)
   create mode 100644 index.html
  $ git checkout -b iss53
  Switched to a new branch 'iss53'
  $ sed -i 's/contact/please contact us/' index.html; git commit -a -m 'New footer [issue 53]'
  [iss53 fec3416] New footer [issue 53]
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git checkout main
  Switched to branch 'main'
  $ git checkout -b hotfix
  Switched to a new branch 'hotfix'
  $ sed -i 's/contact/contact: help@example.com/' index.html; git commit -a -m 'Fix address'
  [hotfix ef5cf77] Fix address
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git checkout main
  Switched to branch 'main'
  $ git merge hotfix
  Updating 64b2647..ef5cf77
  Fast-forward
   index.html | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git branch -d hotfix
  Deleted branch hotfix (was ef5cf77).
  $ git branch -d iss53
  error: The branch 'iss53' is not fully merged.
  If you are sure you want to delete it, run 'git branch -D iss53'.
  [1]
  $ git merge iss53
  Auto-merging index.html
  CONFLICT (content): Merge conflict in index.html
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ git status -sb
  ## main
  UU index.html
  $ cat index.html
  <html>
  <body>
  <<<<<<< HEAD
  <div id="footer">contact: help@example.com</div>
  =======
  <div id="footer">please contact us</div>
  >>>>>>> iss53
  </body>
  </html>
  $ git merge --abort; git merge -Xignore-space-change iss53
  Auto-merging index.html
  CONFLICT (content): Merge conflict in index.html
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ sed -i '/^<<<<<<</,/^=======/d;/^>>>>>>>/d' index.html; git add index.html
  $ git status
  On branch main
  All conflicts fixed but you are still merging.
    (use "git commit" to conclude merge)
  
  Changes to be committed:
  	modified:   index.html
  
  $ git commit
  [main dd3ec56] Merge branch 'iss53'
  $ git log --pretty=format:"%h %s" --graph
  *   dd3ec56 Merge branch 'iss53'
  |\  
  | * fec3416 New footer [issue 53]
  * | ef5cf77 Fix address
  |/  
  * 64b2647 Initial page (no-eol)
  $ git branch --merged
    iss53
  * main
  $ git branch --move iss53 footer; git branch --all
    footer
  * main
  $ git show HEAD^2 --stat
  commit fec34160f858f7909aee041b92ca467aefb4d299
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:15:20 2023 +0000
  
      New footer [issue 53]
  
   index.html | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  $ git log -g -2 main
  commit dd3ec56220aba15ba180b30490f607dd2c512760
  Reflog: main@{0} (Learner <learner@example.com>)
  Reflog message: commit (merge): Merge branch 'iss53'
  Merge: ef5cf77 fec3416
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:29:20 2023 +0000
  
      Merge branch 'iss53'
  
  commit ef5cf777889d473dece6be53ac1ba38de9595afd
  Reflog: main@{1} (Learner <learner@example.com>)
  Reflog message: merge hotfix: Fast-forward
  Author: Learner <learner@example.com>
  Date:   Tue Nov 14 22:18:20 2023 +0000
  
      Fix address
  $ git log main^@ --oneline; git rev-parse HEAD^! HEAD^-
  ef5cf77 Fix address
  fec3416 New footer [issue 53]
  64b2647 Initial page
  dd3ec56220aba15ba180b30490f607dd2c512760
  ^ef5cf777889d473dece6be53ac1ba38de9595afd
  ^fec34160f858f7909aee041b92ca467aefb4d299
  dd3ec56220aba15ba180b30490f607dd2c512760
  ^ef5cf777889d473dece6be53ac1ba38de9595afd
