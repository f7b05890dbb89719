Seq and expr.

  $ seq 0 .25 1; seq -w -1 1; seq -f '%03g' 2; seq -s ' ' 5 -2 0; seq -f 'n%.1f' 1 2; seq 1.0 2; seq -w 8 .5 10 | xargs; seq 99999999999 100000000000
  0.00
  0.25
  0.50
  0.75
  1.00
  -1
  00
  01
  001
  002
  5 3 1
  n1.0
  n2.0
  1.0
  2.0
  08.0 08.5 09.0 09.5 10.0
  99999999999
  100000000000
  $ seq; seq 1 0 3; seq 1 2 3 4; seq -f x 1; seq -f %d 1; seq 1 inf | head -2
  seq: missing operand
  Try 'seq --help' for more information.
  seq: invalid Zero increment value: ‘0’
  Try 'seq --help' for more information.
  seq: extra operand ‘4’
  Try 'seq --help' for more information.
  seq: format ‘x’ has no % directive
  seq: format ‘%d’ has unknown %d directive
  1
  2
  $ expr 1 + 2 \* 3; expr \( 1 + 2 \) \* -3; expr 7 / 2; expr 7 % 4; expr 10 \> 9; expr b \< a; expr '' \| x; expr 0 \& 1 / 0
  7
  -9
  3
  3
  1
  0
  x
  0
  [1]
  $ expr length héllo; expr substr hello 2 3; expr index hello lo; expr v12 : 'v\([0-9]*\)'; expr abc : 'a.'; expr 1+2
  5
  ell
  3
  12
  2
  1+2
  $ expr; expr 1 +; expr 1 2; expr a + 1; expr 1 / 0; expr \( 1
  expr: missing operand
  Try 'expr --help' for more information.
  expr: syntax error: missing argument after ‘+’
  expr: syntax error: unexpected argument ‘2’
  expr: non-integer argument
  expr: division by zero
  expr: syntax error: expecting ')' after ‘1’
  [2]

Dates.

  $ date -d @1700000000; date -ud '2024-02-29 13:05:09' '+%a %A %b %B %c|%C %D %e %F %G %I %j %k %l %p %r %s %u %U %V %w %W %y %z %:z %Z %%'
  Tue Nov 14 22:13:20 UTC 2023
  Thu Thursday Feb February Thu Feb 29 13:05:09 2024|20 02/29/24 29 2024-02-29 2024 01 060 13  1 PM 01:05:09 PM 1709211909 4 08 09 4 09 24 +0000 +00:00 UTC %
  $ date -d 2024-03-01 '+%-d/%-m %_m %^b %5Y %3N %Q'; date -Id -d 3/5/2021; date -Iseconds -d '2021-01-02T03:04:05+02:00'; date -R -d 'Jan 5 2022 3pm'; date --rfc-3339=seconds -d '5 March 2020'
  1/3  3 MAR 02024 000 %Q
  2021-03-05
  2021-01-02T01:04:05+00:00
  Wed, 05 Jan 2022 15:00:00 +0000
  2020-03-05 00:00:00+00:00
  $ date -d '2024-01-31 + 1 month' +%F; date -d '2024-03-01 2 days ago' +%F; date -d 'Tue, 14 Nov 2023 22:13:20 +0100' +%s; date -d 'Tue Nov 14 22:13:20 UTC 2023' +%s; date -d '2020-01-01 next week' +%F
  2024-03-02
  2024-02-28
  1699996400
  1700000000
  2020-01-08
  $ TZ=JST-9 date -d @0; test "$(date -d yesterday +%F)" = "$(date -d '1 day ago' +%F)" && date -d 'last friday' +%A
  Thu Jan  1 09:00:00 JST 1970
  Friday
  $ date -d 2023-02-30; date -d soon; date %F; date +%F +%T; date -Ix
  date: invalid date ‘2023-02-30’
  date: invalid date ‘soon’
  date: invalid date ‘%F’
  date: extra operand ‘+%T’
  Try 'date --help' for more information.
  date: invalid argument ‘x’ for ‘--iso-8601’
  Valid arguments are:
    - ‘hours’
    - ‘minutes’
    - ‘date’
    - ‘seconds’
    - ‘ns’
  Try 'date --help' for more information.
  [1]
  $ sleep 0.01 0s; sleep; sleep x
  sleep: missing operand
  Try 'sleep --help' for more information.
  sleep: invalid time interval ‘x’
  Try 'sleep --help' for more information.
  [1]

The environment.

  $ env -i A=1 B='x y' env; env A=2 sh -c 'echo $A'; A=3 env -u A printenv A; A=4 printenv A NOPE; env nosuch
  A=1
  B=x y
  2
  4
  env: ‘nosuch’: No such file or directory
  [127]
  $ which nosuch; echo $?; which ls; uname; uname -x; whoami x; echo text | less; less absent
  1
  /usr/bin/ls
  Linux
  uname: invalid option -- 'x'
  Try 'uname --help' for more information.
  whoami: extra operand ‘x’
  Try 'whoami --help' for more information.
  text
  absent: No such file or directory
