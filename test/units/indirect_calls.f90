! A call through an EXTERNAL dummy or a pointer with no interface is checked against what can reach it.
! RUN: split-file %s %t
! RUN: %verify %t/wrong.f90
! RUN: %run %t/right.f90 -Werror | FileCheck %s

!--- wrong.f90
type holder
  procedure(), pointer, nopass :: action
end type
real, unit("km") :: far = 5
procedure(), pointer :: p
type(holder) :: h
external outside
call relay(takes_metres)
call relay_explicit(outside)
p => takes_metres
call p(far)                     ! expected-error {{argument 'a' of 'takes_metres' must be in m, but is in km}}
h = holder(outside)
call h%action(far)              ! expected-error {{argument 'x' of 'outside' must be in m}}
contains
subroutine relay(g)
  external g
  call last(g)
end subroutine
subroutine last(g)
  external g
  call g(far)                   ! expected-error {{argument 'a' of 'takes_metres' must be in m, but is in km}}
end subroutine
subroutine relay_explicit(g)
  interface
    subroutine g(y)
      real, unit("s") :: y
    end subroutine
  end interface
  call g(quantity(1.0, "s"))    ! expected-error {{argument 'x' of 'outside' must be in m, but is in s}}
end subroutine
subroutine takes_metres(a)
  real, unit("m") :: a
end subroutine
end
subroutine outside(x)
  real, unit("m") :: x
end

!--- right.f90
real, unit("m") :: x = 1
real, unit("s") :: t = 2
procedure(), pointer :: p
p => show_length
call p(x)
p => show_time
call p(t)
call apply(show_length, x)
call apply(show_time, t)
call library(show_time)
! CHECK: 1.0 m
! CHECK-NEXT: 2.0 s
! CHECK-NEXT: 1.0 m
! CHECK-NEXT: 2.0 s
! CHECK-NEXT: 3.0 s
contains
subroutine apply(g, a)
  unit, abstract :: u
  real, unit(u) :: a
  external g
  call g(a)
end subroutine
subroutine show_length(a)
  real, unit("m") :: a
  print '(f3.1u)', a
end subroutine
subroutine show_time(a)
  real, unit("s") :: a
  print '(f3.1u)', a
end subroutine
end
subroutine library(g)
  call g(3.0)
end
