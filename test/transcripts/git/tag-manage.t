Annotated tags and their messages.

  $ c() { git commit -q --allow-empty -m "$1"; }; git init -q r && cd r && git tag a
  fatal: Failed to resolve 'HEAD' as a valid ref.
  [128]
  $ c a; git tag v1; c b; git tag -a v2 -m two -m body; git tag v3 v2; git tag -m n v4 v2
  hint: You have created a nested tag. The object referred to by your new tag is
  hint: already a tag. If you meant to tag the object that it points to, use:
  hint: 
  hint: 	git tag -f v4 v2^{}
  hint: Disable this message with "git config advice.nestedTag false"
  $ GIT_EDITOR=cat git tag -a v5
  
  #
  # Write a message for tag:
  #   v5
  # Lines starting with '#' will be ignored.
  fatal: no tag message?
  [128]
  $ GIT_EDITOR=cat git tag -fa v2; GIT_EDITOR=false git tag -a q
  two
  
  body
  Updated tag 'v2' (was 382ef72)
  error: There was a problem with the editor 'false'.
  Please supply the message using either -m or -F option.
  [1]
  $ git tag a b c; git tag -d; git tag -m a -F b c; git tag -F nope c; git tag -n -d v1; git tag -- -x; git tag -d -l
  fatal: too many arguments
  fatal: options '-F' and '-m' cannot be used together
  fatal: could not open or read 'nope': No such file or directory
  fatal: the '-n' option is only allowed in list mode
  fatal: '-x' is not a valid tag name.
  error: switch `l' is incompatible with --delete
  [129]
  $ git tag -m '' e; git cat-file -p e; printf 'From a pipe\n\n\n# note\nend' | git tag -F - p; git cat-file -p p
  object 08898bdc1855a4a0162e93f126b01820937edb6e
  type commit
  tag e
  tagger Learner <learner@example.com> 1700000300 +0000
  
  object 08898bdc1855a4a0162e93f126b01820937edb6e
  type commit
  tag p
  tagger Learner <learner@example.com> 1700000300 +0000
  
  From a pipe
  
  end
  $ git tag --create-reflog r; git reflog r; git tag -am again -f r HEAD~; git tag r/1
  08898bd refs/tags/r@{0}: tag: tagging 08898bd (b, 2023-11-14)
  Updated tag 'r' (was 08898bd)
  fatal: cannot lock ref 'refs/tags/r/1': 'refs/tags/r' exists; cannot create 'refs/tags/r/1'
  [128]
  $ git tag -n9; git tag --column; git tag --points-at v2; git tag --merged v1; git tag --no-contains HEAD; git tag -l 'v[12]' 'p*'
  e               
  p               From a pipe
      
      end
  r               again
  v1              a
  v2              two
      
      body
  v3              two
      
      body
  v4              n
  e   p   r   v1  v2  v3  v4
  v2
  r
  v1
  r
  v1
  p
  v1
  v2

Sorting by version.

  $ for t in 1.9 1.10 1.10-rc1 1.10.1 2.0; do git tag r$t; done; git tag -l 'r[12]*' --sort=version:refname
  r1.9
  r1.10
  r1.10-rc1
  r1.10.1
  r2.0
  $ git -c versionsort.suffix=-rc -c tag.sort=-v:refname tag -l 'r[12]*'
  r2.0
  r1.10.1
  r1.10
  r1.10-rc1
  r1.9
  $ git tag --sort=-creatordate --format='%(creatordate:iso) %(refname:strip=2)' -l 'v*' r
  2023-11-14 22:19:20 +0000 r
  2023-11-14 22:16:20 +0000 v2
  2023-11-14 22:14:20 +0000 v1
  2023-11-14 22:14:20 +0000 v3
  2023-11-14 22:14:20 +0000 v4

Fields of for-each-ref.

  $ git for-each-ref --count=2; git for-each-ref 'refs/*/v[12]' --format='%(refname:lstrip=-1) %(refname:rstrip=1) %(refname:rstrip=-1) %(objectname:short=10)'
  08898bdc1855a4a0162e93f126b01820937edb6e commit	refs/heads/main
  dd5e6dcc370564555e4de4645724c6c786588991 tag	refs/tags/e
  v1 refs/tags refs 7ddb8303f8
  v2 refs/tags refs 74ba6df1ac
  $ git for-each-ref --format='%(objectsize) %(*objectname:short) %(*subject) %(tag) %(type) %(creator) %(taggeremail:trim) %(authoremail:localpart) %(tree:short) %(parent:short) %(numparent)|%(body)|%(contents)|%(contents:size) %(subject:sanitize)%09%%' refs/tags/v[24] refs/heads
  208     Learner <learner@example.com> 1700000060 +0000  learner 4b825dc 7ddb830 1||b
  |2 b	%
  132 08898bd b v2 commit Learner <learner@example.com> 1700000180 +0000 learner@example.com    |body
  |two
  
  body
  |10 two	%
  121 382ef72 two v4 tag Learner <learner@example.com> 1700000060 +0000 learner@example.com    ||n
  |2 n	%
  $ git branch t; git for-each-ref --shell --format='%(refname) %(align:20,right)%(refname:short)%(end)%(if)%(HEAD)%(then)y%(else)n%(end)' refs/heads
  'refs/heads/main' '                main''y'
  'refs/heads/t' '                   t''n'
  $ for f in '%(end)' '%(if)' '%(if)%(end)' '%(then)' '%(refname:foo)' '%(align)' '%(color:zz)' '%()' '%(authordate:foo)' '%(contents:foo)' '%(foo)'; do git for-each-ref --format=$f --count=1; done
  fatal: format: %(end) atom used without corresponding atom
  fatal: format: %(end) atom missing
  fatal: format: %(if) atom used without a %(then) atom
  fatal: format: %(then) atom used without a %(if) atom
  fatal: unrecognized %(refname:foo) argument: foo
  fatal: expected format: %(align:<width>,<position>)
  error: invalid color value: zz
  fatal: unrecognized color: %(color:zz)
  fatal: malformed field name: 
  fatal: unknown date format foo
  fatal: unrecognized %(contents) argument: foo
  fatal: unknown field name: foo
  [128]
  $ git for-each-ref --color --sort=-committerdate refs/heads/ --format='%(HEAD) %(color:yellow)%(refname:short)%(color:reset) - %(contents:subject) - %(authorname) %(color:green)%(committerdate:short)'
  * \x1b[33mmain\x1b[m - b - Learner \x1b[32m2023-11-14\x1b[m (esc)
    \x1b[33mt\x1b[m - b - Learner \x1b[32m2023-11-14\x1b[m (esc)
  $ git branch -qu main t; c z; git for-each-ref --format='%(upstream) %(upstream:short) %(upstream:track) %(upstream:trackshort) %(upstream:track,nobracket) %(upstream:remotename) %(push) %(worktreepath)' refs/heads
         /tmp/case/r
  refs/heads/main main [behind 1] < behind 1 .  

Ref plumbing.

  $ git show-ref nope; git show-ref --verify t; git show-ref --verify -q refs/heads/t; git show-ref --head --heads -s8; git show-ref -d main v2
  fatal: 't' - not a valid ref
  5d0a94f0
  5d0a94f0
  08898bdc
  5d0a94f07d16053896584437301ff9441b340dd1 refs/heads/main
  74ba6df1ac804643b24ce9b64536085c7a977140 refs/tags/v2
  08898bdc1855a4a0162e93f126b01820937edb6e refs/tags/v2^{}
  $ git symbolic-ref HEAD; git symbolic-ref --short HEAD; git symbolic-ref HEAD foo; git symbolic-ref refs/heads/t; git symbolic-ref -d HEAD; git symbolic-ref -q nope
  refs/heads/main
  main
  fatal: Refusing to point HEAD outside of refs/
  fatal: ref refs/heads/t is not a symbolic ref
  fatal: deleting 'HEAD' is not allowed
  [1]
  $ git symbolic-ref HEAD refs/heads/t; git reflog -1; git symbolic-ref refs/heads/master refs/heads/main; git branch; git symbolic-ref -d refs/heads/master
  08898bd HEAD@{0}: 
    main
    master -> main
  * t
  $ git update-ref refs/heads/k nope; git update-ref refs/heads/main HEAD HEAD; git update-ref refs/heads/k HEAD HEAD; git update-ref refs/heads/t HEAD ''
  fatal: nope: not a valid SHA1
  fatal: update_ref failed for ref 'refs/heads/main': cannot lock ref 'refs/heads/main': is at 5d0a94f07d16053896584437301ff9441b340dd1 but expected 08898bdc1855a4a0162e93f126b01820937edb6e
  fatal: update_ref failed for ref 'refs/heads/k': cannot lock ref 'refs/heads/k': unable to resolve reference 'refs/heads/k'
  fatal: update_ref failed for ref 'refs/heads/t': cannot lock ref 'refs/heads/t': reference already exists
  [128]
  $ git update-ref refs/heads/k HEAD^{tree}; git update-ref -d refs/heads/main HEAD; git update-ref 'a b' HEAD; git update-ref refs/heads/t/y HEAD
  fatal: update_ref failed for ref 'refs/heads/k': cannot update ref 'refs/heads/k': trying to write non-commit object 4b825dc642cb6eb9a060e54bf8d69288fbee4904 to branch 'refs/heads/k'
  error: cannot lock ref 'refs/heads/main': is at 5d0a94f07d16053896584437301ff9441b340dd1 but expected 08898bdc1855a4a0162e93f126b01820937edb6e
  fatal: update_ref failed for ref 'a b': refusing to update ref with bad name 'a b'
  fatal: update_ref failed for ref 'refs/heads/t/y': cannot lock ref 'refs/heads/t/y': 'refs/heads/t' exists; cannot create 'refs/heads/t/y'
  [128]
  $ git update-ref -m moved HEAD main; git reflog -1 t; printf 'create refs/heads/n v1\ncreate refs/heads/t v1\n' | git update-ref --stdin; git branch
  5d0a94f t@{0}: moved
  fatal: cannot lock ref 'refs/heads/t': reference already exists
    main
  * t
  $ git for-each-ref --format='delete %(refname)' refs/tags | git update-ref --stdin; git tag; git update-ref -d HEAD; git status -sb
  ## No commits yet on t...main [gone]
  $ git check-ref-format --branch 'a b'; git check-ref-format --normalize //a//b; git check-ref-format a
  fatal: 'a b' is not a valid branch name
  a/b
  [1]
