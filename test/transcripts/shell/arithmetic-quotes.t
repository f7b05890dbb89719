Quotes count for nothing in arithmetic, but they do in a command inside it.

  $ n=2; echo $(("$n" + "3"))
  5
  $ echo $((1 + $(printf %s "a  b" | wc -c)))
  5
