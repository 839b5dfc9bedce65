! RUN: not %ufort -fsyntax-only -finfer-units %s 2>&1 | grep -E 'error:|note:' | FileCheck %s
! A conflict is one error, and its notes are the shortest chain that leads to it.
subroutine shortcut(x, t)
  real, unit("m") :: x
  real, unit("s") :: t
  a = x
  b = a
  unrelated = b*t
  c = b
  d = c
  e = d
  d = a
  e = e + t
  print *, e + 1.0, e + x
end subroutine
! CHECK: conflicts.f90:13:{{.*}} error: cannot add s to m
! CHECK-NEXT: :4:{{.*}} note: 'x' is declared in m
! CHECK-NEXT: :5:{{.*}} note: 't' is declared in s
! CHECK-NEXT: :6:{{.*}} note: because of this, 'a' is in m
! CHECK-NEXT: :11:{{.*}} note: because of this, 'e' is in m
! CHECK-NEXT: :12:{{.*}} note: because of this, 'd' is in m
! CHECK-NEXT: note: a factor of m/s is missing

subroutine long(x, t)
  real, unit("m") :: x; real, unit("s") :: t
  a = x; b = twice(a)
  c = b; d = c
  e = d
  f = e
  g = f
  h = g
  o = h
  p = o
  q = p
  r = q
  s = r
  u = s
  v = u
  w = v
  y = w
  z = y
  aa = z
  bb = aa
  t = bb
contains
  function twice(x)
    twice = 2*x
  end function
end subroutine
! CHECK-NEXT: error: cannot assign m to 't'
! CHECK: more statements carry it on
! CHECK: 'bb' is in m
! CHECK-NOT: error:
