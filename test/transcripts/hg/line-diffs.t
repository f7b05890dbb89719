Where several diffs would be right, the one that Mercurial's C code picks.

  $ hg init r; cd r
  $ printf '%s\n' 'def a():' '    pass' '' 'def b():' '    pass' '' 'def c():' '    pass' > f; printf '%s\n' a b a b c a b '' '' x > g
  $ printf '%s\n' x x x y x x z x > h; hg commit -qAm one
  $ printf '%s\n' 'def c():' '    pass' '' 'def a():' '    pass' '' 'def d():' '    pass' '' 'def b():' '    pass' > f
  $ printf '%s\n' b a '' c b a b '' x '' > g; printf '%s\n' x y x x x z x x y > h
  $ hg diff --nodates -U1
  diff -r e2dfad9d0431 f
  --- a/f
  +++ b/f
  @@ -1,1 +1,4 @@
  +def c():
  +    pass
  +
   def a():
  @@ -3,6 +6,6 @@
   
  +def d():
  +    pass
  +
   def b():
       pass
  -
  -def c():
  -    pass
  diff -r e2dfad9d0431 g
  --- a/g
  +++ b/g
  @@ -1,2 +1,5 @@
  +b
   a
  +
  +c
   b
  @@ -4,7 +7,4 @@
   b
  -c
  -a
  -b
  -
   
   x
  +
  diff -r e2dfad9d0431 h
  --- a/h
  +++ b/h
  @@ -1,3 +1,1 @@
  -x
  -x
   x
  @@ -6,3 +4,6 @@
   x
  +x
   z
   x
  +x
  +y
  $ hg commit -m two; hg annotate f g h
  1: def c():
  1:     pass
  1: 
  0: def a():
  0:     pass
  0: 
  1: def d():
  1:     pass
  1: 
  0: def b():
  0:     pass
  1: b
  0: a
  1: 
  1: c
  0: b
  0: a
  0: b
  0: 
  0: x
  1: 
  0: x
  0: y
  0: x
  0: x
  1: x
  0: z
  0: x
  1: x
  1: y
