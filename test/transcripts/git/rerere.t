Recorded resolutions, through picks and aborts.

  $ git init -q; git config rerere.enabled true; seq 5 > f; git add f; git commit -qm base; git switch -qc t; sed -i 3s/.*/t/ f; git commit -qam t; git switch -q main; sed -i 3s/.*/m/ f; git commit -qam m
  $ git cherry-pick t; ls .git/rr-cache; cat .git/rr-cache/*/preimage; cat -v .git/MERGE_RR
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  error: could not apply 52d1003... t
  hint: After resolving the conflicts, mark them with
  hint: "git add/rm <pathspec>", then run
  hint: "git cherry-pick --continue".
  hint: You can instead skip this commit with "git cherry-pick --skip".
  hint: To abort and get back to the state before "git cherry-pick",
  hint: run "git cherry-pick --abort".
  Recorded preimage for 'f'
  d462450ba7c207eb2eadaa6c873cc72ee5a9eac6
  1
  2
  <<<<<<<
  m
  =======
  t
  >>>>>>>
  4
  5
  d462450ba7c207eb2eadaa6c873cc72ee5a9eac6	f^@ (no-eol)
  $ git cherry-pick --abort; ls .git/rr-cache; git merge t; git rerere remaining
  d462450ba7c207eb2eadaa6c873cc72ee5a9eac6
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Recorded preimage for 'f'
  Automatic merge failed; fix conflicts and then commit the result.
  f
  $ seq 5 | sed 3s/.*/both/ > f; git rerere diff; git rerere; git commit -qam merged; git reset -q --hard HEAD~
  --- a/f
  +++ b/f
  @@ -1,9 +1,5 @@
   1
   2
  -<<<<<<<
  -m
  -=======
  -t
  ->>>>>>>
  +both
   4
   5
  Recorded resolution for 'f'.
  $ git merge t; git rerere status; git rerere remaining; git diff; git rerere forget f; git rerere status
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Resolved 'f' using previous resolution.
  Automatic merge failed; fix conflicts and then commit the result.
  diff --cc f
  index 647c348,70a38fd..0000000
  --- a/f
  +++ b/f
  @@@ -1,5 -1,5 +1,5 @@@
    1
    2
  - m
   -t
  ++both
    4
    5
  Updated preimage for 'f'
  Forgot resolution for 'f'
  f
  $ git commit -am again; git reset -q --hard HEAD~; git config rerere.autoupdate true; git merge t; git status -s
  Recorded resolution for 'f'.
  [main d94bebc] again
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Staged 'f' using previous resolution.
  Automatic merge failed; fix conflicts and then commit the result.
  M  f
  $ git merge --abort; git merge --no-rerere-autoupdate t; git merge --abort; git rerere forget f; git rerere clear
  Auto-merging f
  CONFLICT (content): Merge conflict in f
  Resolved 'f' using previous resolution.
  Automatic merge failed; fix conflicts and then commit the result.
