Dates as git reads and writes them.

  $ git init -q r && cd r
  $ export GIT_TEST_DATE_NOW=1700000000
  $ at() { GIT_AUTHOR_DATE="$1" GIT_COMMITTER_DATE="$1" git commit -q --allow-empty -m "$1"; }
  $ at '2005-04-07T22:13:13'; at 'Thu, 07 Apr 2011 22:13:13 +0200'; at '2020-02-29 08:00:00 -0530'; at '2022-06-01T10:00:00.123Z'
  $ at '12/25/2022 9:30 PM'; at '01.03.2023 12:00 EST'; at 'Oct 2 2023 14:00'; at '@1699000000 +0900'; at '20231112T101500+01:00'
  $ at 1699990000; at '2023-11-14 22:12:30'
  $ at 2023-11-14
  fatal: invalid date format: 2023-11-14
  [128]
  $ at yesterday
  fatal: invalid date format: yesterday
  [128]
  $ for d in default iso iso-strict rfc short raw unix relative human local; do git log --date=$d --format=%ad | tr '\n' '|'; echo; done
  Tue Nov 14 22:12:30 2023 +0000|Tue Nov 14 19:26:40 2023 +0000|Sun Nov 12 10:15:00 2023 +0100|Fri Nov 3 17:26:40 2023 +0900|Mon Oct 2 14:00:00 2023 +0000|Wed Mar 1 12:00:00 2023 -0500|Sun Dec 25 21:30:00 2022 +0000|Wed Jun 1 10:00:00 2022 +0000|Sat Feb 29 08:00:00 2020 -0530|Thu Apr 7 22:13:13 2011 +0200|Thu Apr 7 22:13:13 2005 +0000|
  2023-11-14 22:12:30 +0000|2023-11-14 19:26:40 +0000|2023-11-12 10:15:00 +0100|2023-11-03 17:26:40 +0900|2023-10-02 14:00:00 +0000|2023-03-01 12:00:00 -0500|2022-12-25 21:30:00 +0000|2022-06-01 10:00:00 +0000|2020-02-29 08:00:00 -0530|2011-04-07 22:13:13 +0200|2005-04-07 22:13:13 +0000|
  2023-11-14T22:12:30+00:00|2023-11-14T19:26:40+00:00|2023-11-12T10:15:00+01:00|2023-11-03T17:26:40+09:00|2023-10-02T14:00:00+00:00|2023-03-01T12:00:00-05:00|2022-12-25T21:30:00+00:00|2022-06-01T10:00:00+00:00|2020-02-29T08:00:00-05:30|2011-04-07T22:13:13+02:00|2005-04-07T22:13:13+00:00|
  Tue, 14 Nov 2023 22:12:30 +0000|Tue, 14 Nov 2023 19:26:40 +0000|Sun, 12 Nov 2023 10:15:00 +0100|Fri, 3 Nov 2023 17:26:40 +0900|Mon, 2 Oct 2023 14:00:00 +0000|Wed, 1 Mar 2023 12:00:00 -0500|Sun, 25 Dec 2022 21:30:00 +0000|Wed, 1 Jun 2022 10:00:00 +0000|Sat, 29 Feb 2020 08:00:00 -0530|Thu, 7 Apr 2011 22:13:13 +0200|Thu, 7 Apr 2005 22:13:13 +0000|
  2023-11-14|2023-11-14|2023-11-12|2023-11-03|2023-10-02|2023-03-01|2022-12-25|2022-06-01|2020-02-29|2011-04-07|2005-04-07|
  1699999950 +0000|1699990000 +0000|1699780500 +0100|1699000000 +0900|1696255200 +0000|1677690000 -0500|1672003800 +0000|1654077600 +0000|1582983000 -0530|1302207193 +0200|1112911993 +0000|
  1699999950|1699990000|1699780500|1699000000|1696255200|1677690000|1672003800|1654077600|1582983000|1302207193|1112911993|
  50 seconds ago|3 hours ago|3 days ago|12 days ago|6 weeks ago|9 months ago|11 months ago|1 year, 5 months ago|3 years, 9 months ago|13 years ago|19 years ago|
  50 seconds ago|3 hours ago|Sun 10:15 +0100|Fri Nov 3 17:26|Mon Oct 2 14:00|Wed Mar 1 12:00|Dec 25 2022|Jun 1 2022|Feb 29 2020|Apr 7 2011|Apr 7 2005|
  Tue Nov 14 22:12:30 2023|Tue Nov 14 19:26:40 2023|Sun Nov 12 09:15:00 2023|Fri Nov 3 08:26:40 2023|Mon Oct 2 14:00:00 2023|Wed Mar 1 17:00:00 2023|Sun Dec 25 21:30:00 2022|Wed Jun 1 10:00:00 2022|Sat Feb 29 13:30:00 2020|Thu Apr 7 20:13:13 2011|Thu Apr 7 22:13:13 2005|
  $ git log -2 --date=format:'%A %e %B %y %z' --format=%ad
  Tuesday 14 November 23 +0000
  Tuesday 14 November 23 +0000
  $ TZ=America/New_York git log --date=iso-local --format=%ad; TZ=JST-9 git log -1 --date=local
  2023-11-14 17:12:30 -0500
  2023-11-14 14:26:40 -0500
  2023-11-12 04:15:00 -0500
  2023-11-03 04:26:40 -0400
  2023-10-02 10:00:00 -0400
  2023-03-01 12:00:00 -0500
  2022-12-25 16:30:00 -0500
  2022-06-01 06:00:00 -0400
  2020-02-29 08:30:00 -0500
  2011-04-07 16:13:13 -0400
  2005-04-07 18:13:13 -0400
  commit 74797a82ef8b9819d9b52c8a61f8c3960bae9ad8
  Author: Learner <learner@example.com>
  Date:   Wed Nov 15 07:12:30 2023
  
      2023-11-14 22:12:30
  $ TZ=Europe/Paris at '2023-07-01 12:00' && git log -1 --format='%ai %aD %as %ar' && git reset -q --hard HEAD~
  2023-07-01 12:00:00 +0200 Sat, 1 Jul 2023 12:00:00 +0200 2023-07-01 5 months ago
  $ git log --date=nope
  fatal: unknown date format nope
  [128]
  $ git log --date=format
  fatal: date format missing colon separator: format
  [128]
  $ for d in '2 weeks ago' 2.days yesterday '1 year ago' '3 months ago' 'last monday' noon midnight 2023-10-02 2023-03-01 'Oct 1' 'jan 5 2022' '1 hour ago' 10am today 2022 'three days ago'; do echo "$d: $(git rev-list --count --since="$d" HEAD) $(git rev-list --count --before="$d" HEAD)"; done
  2 weeks ago: 4 7
  2.days: 2 9
  yesterday: 2 9
  1 year ago: 7 4
  3 months ago: 5 6
  last monday: 2 9
  noon: 2 9
  midnight: 2 9
  2023-10-02: 4 7
  2023-03-01: 5 6
  Oct 1: 5 6
  jan 5 2022: 8 3
  1 hour ago: 1 10
  10am: 2 9
  today: 0 11
  2022: 7 4
  three days ago: 3 8
  $ git log -1 --format=%s 'HEAD@{2023-10-05}'; git log -1 --format=%s 'main@{2001-01-01 10:00}'
  2023-07-01 12:00
  warning: log for 'main' only goes back to Thu, 7 Apr 2005 22:13:13 +0000
  2005-04-07T22:13:13
  $ git reflog --relative-date -2; git log -g -1 --format='%gd %gD %gn %gs' main
  74797a8 HEAD@{in the future}: reset: moving to HEAD~
  82909e4 HEAD@{5 months ago}: commit: 2023-07-01 12:00
  main@{0} main@{0} Learner reset: moving to HEAD~
