Merge and diff tools from the settings.

  $ git init -q; echo 1 > a; echo 1 > b; git add .; git commit -qm base; git switch -qc t; echo t > a; git rm -q b; git commit -qam t; git switch -q main; echo m > a; echo m > b; git commit -qam m
  $ git config merge.tool mine; git config mergetool.mine.cmd true; git mergetool; git merge t
  No files need merging
  Auto-merging a
  CONFLICT (content): Merge conflict in a
  CONFLICT (modify/delete): b deleted in t and modified in HEAD.  Version HEAD of b left in tree.
  Automatic merge failed; fix conflicts and then commit the result.
  [1]
  $ printf 'n\ny\nd\n' | git mergetool; git status -s
  Merging:
  a
  b
  
  Normal merge conflict for 'a':
    {local}: modified file
    {remote}: modified file
  a seems unchanged.
  Was the merge successful [y/n]? merge of a failed
  Continue merging other unresolved paths [y/n]? 
  Deleted merge conflict for 'b':
    {local}: modified file
    {remote}: deleted
  Use (m)odified or (d)eleted file, or (a)bort? UU a
  D  b
  $ git config mergetool.mine.cmd 'cat "$BASE" "$LOCAL" "$REMOTE" > "$MERGED"'; git -c mergetool.keepBackup=false mergetool; git status -s; cat a
  Merging:
  a
  
  Normal merge conflict for 'a':
    {local}: modified file
    {remote}: modified file
  M  a
  D  b
  1
  m
  t
  $ git commit -qm merged; echo x >> a; git difftool -y -x diff
  3a4
  \x3e x (esc)
  $ git config diff.tool d; git config difftool.d.cmd 'echo $MERGED; cat $LOCAL'; printf 'y\nn\n' | git difftool HEAD~ HEAD
  
  Viewing (1/2): 'a'
  Launch 'd' [Y/n]? a
  m
  
  Viewing (2/2): 'b'
  Launch 'd' [Y/n]?  (no-eol)
  $ git log -p --no-merges | git patch-id; git format-patch -1 --stdout t | git patch-id; git diff | git patch-id
  b7e88e74c61460c7eb2f50231ce25d3a371d43a1 5ffadddda16f44caaf21acd01341ec11b59adcec
  adb3a3e02f1463b288baf1da029d9e6c816ad0eb a13a031b2f35d9864af49d1b0ceb159b5eec51c8
  78cda59947a19adc43e7f274dd86eb31b1979bc1 1d0ba82f8ea13357825fc1a0d442619d2502dcd5
  adb3a3e02f1463b288baf1da029d9e6c816ad0eb a13a031b2f35d9864af49d1b0ceb159b5eec51c8
  7ac393f7822da3193751d5d21cc180b04ac3dbc6 0000000000000000000000000000000000000000
