The exercises on viewing history that most courses set.

  $ git init -q recipes && cd recipes
  $ on() { d="$1 10:00 +0100"; shift; GIT_AUTHOR_DATE=$d GIT_COMMITTER_DATE=$d git "$@"; }
  $ printf '* 2 avocados\n* 1 lime\n* salt\n' > ingredients.txt && printf '* chop avocados\n* mix\n' > 'how to.txt' && git add . && on 2023-01-10 commit -qm 'adding ingredients and instructions'
  $ echo '* 1/2 onion' >> ingredients.txt && on 2023-02-15 commit -qam 'add half an onion' && git tag -a v1.0 -m 'First edible version' -m 'Tastes fine.'
  $ git checkout -qb experiment && sed -i '1i * 2 tbsp cilantro' ingredients.txt && on 2023-03-01 commit -qam 'let us try with some cilantro'
  $ git checkout -qb less-salt main && sed -i 's/salt/a little salt/' ingredients.txt && on 2023-03-02 commit -qam 'reduce amount of salt'
  $ git checkout -q main && printf '\x89PNG\0\1' > photo.png && echo '# Guacamole' > RÉADME.md && git add . && on 2023-03-05 commit -qm 'draft a README'
  $ on 2023-03-06 merge -q experiment less-salt -m 'Merge both ideas' > /dev/null; git tag v1.1
  $ git log --all --graph --decorate --oneline
  *-.   a199ef4 (HEAD -> main, tag: v1.1) Merge both ideas
  |\ \  
  | | * b2e5585 (less-salt) reduce amount of salt
  | * | 2ea29f6 (experiment) let us try with some cilantro
  | |/  
  * / d541e35 draft a README
  |/  
  * cce2589 (tag: v1.0) add half an onion
  * 0d7b6e7 adding ingredients and instructions
  $ git log --graph
  *-.   commit a199ef49ef4c7759594e6f410ef75bf1c5b206fb
  |\ \  Merge: d541e35 2ea29f6 b2e5585
  | | | Author: Learner <learner@example.com>
  | | | Date:   Mon Mar 6 10:00:00 2023 +0100
  | | | 
  | | |     Merge both ideas
  | | | 
  | | * commit b2e55852f233fcfa2c5c22dcc6301ed92b866551
  | | | Author: Learner <learner@example.com>
  | | | Date:   Thu Mar 2 10:00:00 2023 +0100
  | | | 
  | | |     reduce amount of salt
  | | | 
  | * | commit 2ea29f64d5262c702566fe5c80503cafb74516a6
  | |/  Author: Learner <learner@example.com>
  | |   Date:   Wed Mar 1 10:00:00 2023 +0100
  | |   
  | |       let us try with some cilantro
  | | 
  * | commit d541e353f0a471734239a19a5413070af5f8f7e5
  |/  Author: Learner <learner@example.com>
  |   Date:   Sun Mar 5 10:00:00 2023 +0100
  |   
  |       draft a README
  | 
  * commit cce25892780af600ecc0fbe0f1c8df3119b32900
  | Author: Learner <learner@example.com>
  | Date:   Wed Feb 15 10:00:00 2023 +0100
  | 
  |     add half an onion
  | 
  * commit 0d7b6e7257c534ade4b7e7c4fc67412768bf24b7
    Author: Learner <learner@example.com>
    Date:   Tue Jan 10 10:00:00 2023 +0100
    
        adding ingredients and instructions
  $ git log --pretty=format:"%h - %an, %ad : %s" --date=short --graph; echo
  *-.   a199ef4 - Learner, 2023-03-06 : Merge both ideas
  |\ \  
  | | * b2e5585 - Learner, 2023-03-02 : reduce amount of salt
  | * | 2ea29f6 - Learner, 2023-03-01 : let us try with some cilantro
  | |/  
  * / d541e35 - Learner, 2023-03-05 : draft a README
  |/  
  * cce2589 - Learner, 2023-02-15 : add half an onion
  * 0d7b6e7 - Learner, 2023-01-10 : adding ingredients and instructions
  $ git log --pretty=format:'%h %ad | %s%d [%an]' --graph --date=short --all; echo
  *-.   a199ef4 2023-03-06 | Merge both ideas (HEAD -> main, tag: v1.1) [Learner]
  |\ \  
  | | * b2e5585 2023-03-02 | reduce amount of salt (less-salt) [Learner]
  | * | 2ea29f6 2023-03-01 | let us try with some cilantro (experiment) [Learner]
  | |/  
  * / d541e35 2023-03-05 | draft a README [Learner]
  |/  
  * cce2589 2023-02-15 | add half an onion (tag: v1.0) [Learner]
  * 0d7b6e7 2023-01-10 | adding ingredients and instructions [Learner]
  $ git log --pretty=oneline --max-count=2; git log --pretty=oneline --since='2023-02-01' --before='2023-03-04' --no-merges
  a199ef49ef4c7759594e6f410ef75bf1c5b206fb Merge both ideas
  d541e353f0a471734239a19a5413070af5f8f7e5 draft a README
  b2e55852f233fcfa2c5c22dcc6301ed92b866551 reduce amount of salt
  2ea29f64d5262c702566fe5c80503cafb74516a6 let us try with some cilantro
  cce25892780af600ecc0fbe0f1c8df3119b32900 add half an onion
  $ git log --after="2023-3-3" --until="March 20 2023" --oneline; git log --since=2023.02.20 --format=%as
  a199ef4 Merge both ideas
  d541e35 draft a README
  2023-03-06
  2023-03-05
  2023-03-02
  2023-03-01
  $ git log --stat --no-merges; git log -p -- 'how to.txt'; git log --name-status -2; git log -p -1 HEAD^
  commit d541e353f0a471734239a19a5413070af5f8f7e5
  Author: Learner <learner@example.com>
  Date:   Sun Mar 5 10:00:00 2023 +0100
  
      draft a README
  
   "R\303\211ADME.md" |   1 +
   photo.png          | Bin 0 -> 6 bytes
   2 files changed, 1 insertion(+)
  
  commit b2e55852f233fcfa2c5c22dcc6301ed92b866551
  Author: Learner <learner@example.com>
  Date:   Thu Mar 2 10:00:00 2023 +0100
  
      reduce amount of salt
  
   ingredients.txt | 2 +-
   1 file changed, 1 insertion(+), 1 deletion(-)
  
  commit 2ea29f64d5262c702566fe5c80503cafb74516a6
  Author: Learner <learner@example.com>
  Date:   Wed Mar 1 10:00:00 2023 +0100
  
      let us try with some cilantro
  
   ingredients.txt | 1 +
   1 file changed, 1 insertion(+)
  
  commit cce25892780af600ecc0fbe0f1c8df3119b32900
  Author: Learner <learner@example.com>
  Date:   Wed Feb 15 10:00:00 2023 +0100
  
      add half an onion
  
   ingredients.txt | 1 +
   1 file changed, 1 insertion(+)
  
  commit 0d7b6e7257c534ade4b7e7c4fc67412768bf24b7
  Author: Learner <learner@example.com>
  Date:   Tue Jan 10 10:00:00 2023 +0100
  
      adding ingredients and instructions
  
   how to.txt      | 2 ++
   ingredients.txt | 3 +++
   2 files changed, 5 insertions(+)
  commit 0d7b6e7257c534ade4b7e7c4fc67412768bf24b7
  Author: Learner <learner@example.com>
  Date:   Tue Jan 10 10:00:00 2023 +0100
  
      adding ingredients and instructions
  
  diff --git a/how to.txt b/how to.txt
  new file mode 100644
  index 0000000..879ff40
  --- /dev/null
  +++ b/how to.txt	
  @@ -0,0 +1,2 @@
  +* chop avocados
  +* mix
  commit a199ef49ef4c7759594e6f410ef75bf1c5b206fb
  Merge: d541e35 2ea29f6 b2e5585
  Author: Learner <learner@example.com>
  Date:   Mon Mar 6 10:00:00 2023 +0100
  
      Merge both ideas
  
  commit d541e353f0a471734239a19a5413070af5f8f7e5
  Author: Learner <learner@example.com>
  Date:   Sun Mar 5 10:00:00 2023 +0100
  
      draft a README
  
  A	"R\303\211ADME.md"
  A	photo.png
  commit d541e353f0a471734239a19a5413070af5f8f7e5
  Author: Learner <learner@example.com>
  Date:   Sun Mar 5 10:00:00 2023 +0100
  
      draft a README
  
  diff --git "a/R\303\211ADME.md" "b/R\303\211ADME.md"
  new file mode 100644
  index 0000000..0d87069
  --- /dev/null
  +++ "b/R\303\211ADME.md"
  @@ -0,0 +1 @@
  +# Guacamole
  diff --git a/photo.png b/photo.png
  new file mode 100644
  index 0000000..f584f40
  Binary files /dev/null and b/photo.png differ
  $ git show; git show --stat; git show HEAD^3 --word-diff; git show HEAD^2^:ingredients.txt; git show 'HEAD:how to.txt'
  commit a199ef49ef4c7759594e6f410ef75bf1c5b206fb
  Merge: d541e35 2ea29f6 b2e5585
  Author: Learner <learner@example.com>
  Date:   Mon Mar 6 10:00:00 2023 +0100
  
      Merge both ideas
  
  diff --cc ingredients.txt
  index 807dba1,51518d7,d99a1d4..44c1878
  --- a/ingredients.txt
  +++ b/ingredients.txt
  @@@@ -1,4 -1,5 -1,4 +1,5 @@@@
  + +* 2 tbsp cilantro
     * 2 avocados
     * 1 lime
  -- * salt
  ++ * a little salt
     * 1/2 onion
  commit a199ef49ef4c7759594e6f410ef75bf1c5b206fb
  Merge: d541e35 2ea29f6 b2e5585
  Author: Learner <learner@example.com>
  Date:   Mon Mar 6 10:00:00 2023 +0100
  
      Merge both ideas
  
   ingredients.txt | 3 ++-
   1 file changed, 2 insertions(+), 1 deletion(-)
  commit b2e55852f233fcfa2c5c22dcc6301ed92b866551
  Author: Learner <learner@example.com>
  Date:   Thu Mar 2 10:00:00 2023 +0100
  
      reduce amount of salt
  
  diff --git a/ingredients.txt b/ingredients.txt
  index 807dba1..d99a1d4 100644
  --- a/ingredients.txt
  +++ b/ingredients.txt
  @@ -1,4 +1,4 @@
  * 2 avocados
  * 1 lime
  * {+a little+} salt
  * 1/2 onion
  * 2 avocados
  * 1 lime
  * salt
  * 1/2 onion
  * chop avocados
  * mix
  $ git show v1.0; git show v1.0 v1.1 -s; git show v1.0^{} -s --pretty=fuller; git show v1.0 -s --pretty=raw; git show --tags -s --oneline
  tag v1.0
  Tagger: Learner <learner@example.com>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
  First edible version
  
  Tastes fine.
  
  commit cce25892780af600ecc0fbe0f1c8df3119b32900
  Author: Learner <learner@example.com>
  Date:   Wed Feb 15 10:00:00 2023 +0100
  
      add half an onion
  
  diff --git a/ingredients.txt b/ingredients.txt
  index 73e6ce2..807dba1 100644
  --- a/ingredients.txt
  +++ b/ingredients.txt
  @@ -1,3 +1,4 @@
   * 2 avocados
   * 1 lime
   * salt
  +* 1/2 onion
  tag v1.0
  Tagger: Learner <learner@example.com>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
  First edible version
  
  Tastes fine.
  
  commit cce25892780af600ecc0fbe0f1c8df3119b32900
  Author: Learner <learner@example.com>
  Date:   Wed Feb 15 10:00:00 2023 +0100
  
      add half an onion
  
  commit a199ef49ef4c7759594e6f410ef75bf1c5b206fb
  Merge: d541e35 2ea29f6 b2e5585
  Author: Learner <learner@example.com>
  Date:   Mon Mar 6 10:00:00 2023 +0100
  
      Merge both ideas
  commit cce25892780af600ecc0fbe0f1c8df3119b32900
  Author:     Learner <learner@example.com>
  AuthorDate: Wed Feb 15 10:00:00 2023 +0100
  Commit:     Learner <learner@example.com>
  CommitDate: Wed Feb 15 10:00:00 2023 +0100
  
      add half an onion
  tag v1.0
  Tagger: Learner <learner@example.com>
  
  First edible version
  
  Tastes fine.
  
  commit cce25892780af600ecc0fbe0f1c8df3119b32900
  tree 8977a9b90cf2cb0b13b89f501ac59398ad572a06
  parent 0d7b6e7257c534ade4b7e7c4fc67412768bf24b7
  author Learner <learner@example.com> 1676451600 +0100
  committer Learner <learner@example.com> 1676451600 +0100
  
      add half an onion
  tag v1.0
  
  First edible version
  
  Tastes fine.
  cce2589 add half an onion
  a199ef4 Merge both ideas
  $ git log v1.0..v1.1 --pretty='- %s (%h)' --no-merges --reverse; git log -1 --format=%ai v1.0; git log --no-walk --tags --pretty='%h %d %s' --decorate=full
  - let us try with some cilantro (2ea29f6)
  - reduce amount of salt (b2e5585)
  - draft a README (d541e35)
  2023-02-15 10:00:00 +0100
  a199ef4  (HEAD -> refs/heads/main, tag: refs/tags/v1.1) Merge both ideas
  cce2589  (tag: refs/tags/v1.0) add half an onion
  $ git log experiment...less-salt --oneline; git log experiment --not less-salt --oneline; git log main^@ --oneline --no-walk
  b2e5585 reduce amount of salt
  2ea29f6 let us try with some cilantro
  2ea29f6 let us try with some cilantro
  d541e35 draft a README
  b2e5585 reduce amount of salt
  2ea29f6 let us try with some cilantro
  $ git log -S cilantro -p; git log -S'onion' --pickaxe-all --name-only --oneline; git log -i -G SALT --oneline
  commit 2ea29f64d5262c702566fe5c80503cafb74516a6
  Author: Learner <learner@example.com>
  Date:   Wed Mar 1 10:00:00 2023 +0100
  
      let us try with some cilantro
  
  diff --git a/ingredients.txt b/ingredients.txt
  index 807dba1..51518d7 100644
  --- a/ingredients.txt
  +++ b/ingredients.txt
  @@ -1,3 +1,4 @@
  +* 2 tbsp cilantro
   * 2 avocados
   * 1 lime
   * salt
  cce2589 add half an onion
  ingredients.txt
  b2e5585 reduce amount of salt
  0d7b6e7 adding ingredients and instructions
  $ git blame ingredients.txt; git blame -L 2,3 --date=short -e ingredients.txt; git blame RÉADME.md; git annotate 'how to.txt'
  2ea29f64 (Learner 2023-03-01 10:00:00 +0100 1) * 2 tbsp cilantro
  ^0d7b6e7 (Learner 2023-01-10 10:00:00 +0100 2) * 2 avocados
  ^0d7b6e7 (Learner 2023-01-10 10:00:00 +0100 3) * 1 lime
  b2e55852 (Learner 2023-03-02 10:00:00 +0100 4) * a little salt
  cce25892 (Learner 2023-02-15 10:00:00 +0100 5) * 1/2 onion
  ^0d7b6e7 (<learner@example.com> 2023-01-10 2) * 2 avocados
  ^0d7b6e7 (<learner@example.com> 2023-01-10 3) * 1 lime
  d541e353 (Learner 2023-03-05 10:00:00 +0100 1) # Guacamole
  0d7b6e72	(   Learner	2023-01-10 10:00:00 +0100	1)* chop avocados
  0d7b6e72	(   Learner	2023-01-10 10:00:00 +0100	2)* mix
  $ git shortlog main; git shortlog --summary --numbered --email main; git shortlog v1.0.. --no-merges --reverse
  Learner (6):
        adding ingredients and instructions
        add half an onion
        let us try with some cilantro
        reduce amount of salt
        draft a README
        Merge both ideas
  
       6	Learner <learner@example.com>
  Learner (3):
        draft a README
        reduce amount of salt
        let us try with some cilantro
  
  $ git describe experiment; git describe --tags HEAD^2; git describe --all HEAD^2; git describe --contains HEAD^3; git name-rev HEAD^2 HEAD~2
  v1.0-1-g2ea29f6
  v1.0-1-g2ea29f6
  heads/experiment
  v1.1^3
  HEAD^2 tags/v1.1^2
  HEAD~2 tags/v1.1~2
  $ git log --color -p -1 less-salt; git show --color --stat v1.0; git log --color --graph --stat --oneline -3
  \x1b[33mcommit b2e55852f233fcfa2c5c22dcc6301ed92b866551\x1b[m (esc)
  Author: Learner <learner@example.com>
  Date:   Thu Mar 2 10:00:00 2023 +0100
  
      reduce amount of salt
  
  \x1b[1mdiff --git a/ingredients.txt b/ingredients.txt\x1b[m (esc)
  \x1b[1mindex 807dba1..d99a1d4 100644\x1b[m (esc)
  \x1b[1m--- a/ingredients.txt\x1b[m (esc)
  \x1b[1m+++ b/ingredients.txt\x1b[m (esc)
  \x1b[36m@@ -1,4 +1,4 @@\x1b[m (esc)
   * 2 avocados\x1b[m (esc)
   * 1 lime\x1b[m (esc)
  \x1b[31m-* salt\x1b[m (esc)
  \x1b[32m+\x1b[m\x1b[32m* a little salt\x1b[m (esc)
   * 1/2 onion\x1b[m (esc)
  \x1b[33mtag v1.0\x1b[m (esc)
  Tagger: Learner <learner@example.com>
  Date:   Tue Nov 14 22:16:20 2023 +0000
  
  First edible version
  
  Tastes fine.
  
  \x1b[33mcommit cce25892780af600ecc0fbe0f1c8df3119b32900\x1b[m (esc)
  Author: Learner <learner@example.com>
  Date:   Wed Feb 15 10:00:00 2023 +0100
  
      add half an onion
  
   ingredients.txt | 1 \x1b[32m+\x1b[m (esc)
   1 file changed, 1 insertion(+)
  *\x1b[33m-\x1b[m\x1b[33m.\x1b[m   \x1b[33ma199ef4\x1b[m Merge both ideas (esc)
  \x1b[31m|\x1b[m\x1b[32m\x5c\x1b[m \x1b[33m\x5c\x1b[m   (esc)
  \x1b[31m|\x1b[m \x1b[32m|\x1b[m * \x1b[33mb2e5585\x1b[m reduce amount of salt (esc)
  \x1b[31m|\x1b[m \x1b[32m|\x1b[m \x1b[33m|\x1b[m  ingredients.txt | 2 \x1b[32m+\x1b[m\x1b[31m-\x1b[m (esc)
  \x1b[31m|\x1b[m \x1b[32m|\x1b[m \x1b[33m|\x1b[m  1 file changed, 1 insertion(+), 1 deletion(-) (esc)
  \x1b[31m|\x1b[m * \x1b[33m|\x1b[m \x1b[33m2ea29f6\x1b[m let us try with some cilantro (esc)
  \x1b[31m|\x1b[m \x1b[33m|\x1b[m\x1b[33m/\x1b[m   (esc)
  \x1b[31m|\x1b[m \x1b[33m|\x1b[m    ingredients.txt | 1 \x1b[32m+\x1b[m (esc)
  \x1b[31m|\x1b[m \x1b[33m|\x1b[m    1 file changed, 1 insertion(+) (esc)
  $ git log --graph --oneline --decorate --date-order --all --reflog -- ingredients.txt
  *-.   a199ef4 (HEAD -> main, tag: v1.1) Merge both ideas
  |\ \  
  | | * b2e5585 (less-salt) reduce amount of salt
  | |/  
  |/|   
  | * 2ea29f6 (experiment) let us try with some cilantro
  |/  
  * cce2589 (tag: v1.0) add half an onion
  * 0d7b6e7 adding ingredients and instructions
  $ git log --format='%h %<(15,trunc)%s %cs %ch' --date=iso -1 v1.0 | cut -c1-34; git whatchanged --oneline -- ingredients.txt
  cce2589 add half an o.. 2023-02-15
  b2e5585 reduce amount of salt
  :100644 100644 807dba1 d99a1d4 M	ingredients.txt
  2ea29f6 let us try with some cilantro
  :100644 100644 807dba1 51518d7 M	ingredients.txt
  cce2589 add half an onion
  :100644 100644 73e6ce2 807dba1 M	ingredients.txt
  0d7b6e7 adding ingredients and instructions
  :000000 100644 0000000 73e6ce2 A	ingredients.txt
