! RUN: not %ufort -fsyntax-only -finfer-units %s 2>&1 | grep -E 'error:|note:' | FileCheck %s
! A conflict is one error, with at most six notes on what leads to it.
subroutine short(x, t)
  real, unit("m") :: x
  real, unit("s") :: t
  a = x
  unrelated = a*t
  e = a
  print *, e + t
  print *, e + 1.0, e + x
end subroutine
! CHECK: conflicts.f90:9:{{.*}} error: cannot add s to m
! CHECK-NEXT: :5:{{.*}} note: 't' is declared in s
! CHECK-NEXT: :4:{{.*}} note: 'x' is declared in m
! CHECK-NEXT: :6:{{.*}} note: because of this, 'a' is in m
! CHECK-NEXT: :8:{{.*}} note: because of this, 'e' is in m
! CHECK-NEXT: note: a factor of m/s is missing

subroutine long(x, t)
  real, unit("m") :: x; real, unit("s") :: t
  a = x
  b = a
  c = b
  d = c
  e = d
  f = e
  g = f
  t = g
end subroutine
! CHECK-NEXT: error: cannot assign m to 't'
! CHECK-NEXT: 't' is declared in s
! CHECK-NEXT: 'x' is declared in m
! CHECK-NEXT: 'a' is in m
! CHECK-NEXT: 'f' is in m
! CHECK-NEXT: 'g' is in m
! CHECK-NEXT: a factor of

subroutine outvoted(x, y, v)
  real, unit("m") :: x, y
  real, unit("m/s") :: v
  step = v
  x = x + step
  y = y - step
end subroutine
! CHECK-NEXT: :[[@LINE-4]]:{{.*}} error: because of this, 'step' is in m/s, but its other uses need it to be in m
! CHECK-NEXT: 'v' is declared in m/s
! CHECK-NEXT: :[[@LINE-5]]:{{.*}} note: it must be in m here
! CHECK-NEXT: :[[@LINE-5]]:{{.*}} note: it must be in m here
! CHECK-NOT: error:
