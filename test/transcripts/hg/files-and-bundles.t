Modes, links, odd names, archives and bundles.

  $ hg init r; cd r; mkdir -p d/e; echo x > d/e/f; echo 'echo hi' > run; chmod +x run; ln -s d/e/f link
  $ echo é > 'café au lait'; printf '\0\1\2' > blob; printf 'raw\n' > "$(printf 'caf\351')"
  $ hg commit -qAm 'naïve'; hg manifest -v | cat -A; hg tip
  644   blob$
  644   cafM-CM-) au lait$
  644   cafM-i$
  644   d/e/f$
  644 @ link$
  755 * run$
  changeset:   0:6dd9ae6a2b7c
  tag:         tip
  user:        test
  date:        Thu Jan 01 00:00:00 1970 +0000
  summary:     naïve
  
  $ chmod -x run; rm link; echo plain > link; hg status; hg diff --git
  M link
  M run
  diff --git a/link b/link
  old mode 120000
  new mode 100644
  --- a/link
  +++ b/link
  @@ -1,1 +1,1 @@
  -d/e/f
  \ No newline at end of file
  +plain
  diff --git a/run b/run
  old mode 100755
  new mode 100644
  $ hg revert -qa -C; readlink link; ./run
  d/e/f
  hi
  $ (umask 077; hg clone -q . ../private; stat -c %a ../private/run ../private/d ../private/blob)
  700
  700
  600
  $ hg bundle --all ../all.hg; hg init ../s; hg -R ../s unbundle ../all.hg; hg -R ../s verify -q
  1 changesets found
  adding changesets
  adding manifests
  adding file changes
  added 1 changesets with 6 changes to 6 files
  new changesets 6dd9ae6a2b7c (1 drafts)
  (run 'hg update' to get a working copy)
  $ hg bundle -q -t gzip --all ../z.hg; hg clone -q ../z.hg ../t; hg -R ../t id
  6dd9ae6a2b7c tip
  $ hg archive ../plain; ls -A ../plain | cat -A; hg archive -X 'caf*' ../a.zip; python3 -m zipfile -l ../a.zip | cut -c1-30
  .hg_archival.txt$
  blob$
  cafM-CM-) au lait$
  cafM-i$
  d$
  link$
  run$
  File Name                     
  a/.hg_archival.txt            
  a/blob                        
  a/d/e/f                       
  a/link                        
  a/run                         
  $ seq 40000 > big; hg commit -qAm big; sed -i 5d big; hg commit -m less; hg diff -c . --stat; hg verify -q
   big |  1 -
   1 files changed, 0 insertions(+), 1 deletions(-)
  $ hg rollback; hg status
  repository tip rolled back to revision 1 (undo commit)
  working directory now based on revision 1
  M big
  $ cd d/e; hg status; hg root; hg files ..; cd ../..
  M big
  /tmp/case/r
  f
  $ TZ=JST-9 hg log -r 0 -T '{date|localdate|isodate}\n'; HGENCODING=ascii hg log -r 0 -T '{desc}\n'
  1970-01-01 09:00 +0900
  na?ve
  $ hg --config extensions.share= share -q . ../shared; hg -R ../shared id -n
  1
  $ hg --config extensions.mq= qnew -m queued p; hg --config extensions.mq= qpop; cat .hg/patches/series
  popping p
  patch queue now empty
  p
  $ hg --config extensions.graphlog= glog -q; hg --config extensions.churn= churn -c
  @  1:af10c16110ee
  |
  o  0:6dd9ae6a2b7c
  
  test      2 ****************************************************************
  $ hg help diff | head -12; hg help -k bisect | head; hg help revsets.ancestor
  hg diff [OPTION]... ([-c REV] | [--from REV1] [--to REV2]) [FILE]...
  
  diff repository (or selected files)
  
      Show differences between revisions for the specified files.
  
      Differences between files are shown using the unified diff format.
  
      Note:
         'hg diff' may generate unexpected results for merges, as it will
         default to comparing against the working directory's first parent
         changeset if no revisions are specified.  To diff against the conflict
  Topics:
  
   revisions  Specifying Revisions
   templating Template Usage
  
  Commands:
  
   bisect subdivision search of changesets
   status show changed files in the working directory
      "ancestor(*changeset)"
        A greatest common ancestor of the changesets.
  
        Accepts 0 or more changesets. Will return empty list when passed no
        args. Greatest common ancestor of a single changeset is that changeset.
  
  $ hg log --color=always -r 0 | head -1
  \x1b[0;33mchangeset:   0:6dd9ae6a2b7c\x1b[0m (esc)
