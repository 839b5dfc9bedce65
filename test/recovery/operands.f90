! What is unknown costs only itself: the units of everything beside it are still checked.
! RUN: %verify %s
module m
  use nowhere, only: unknown, outside, wp, n  ! expected-error {{cannot find module 'nowhere'}}
  implicit none
  unit :: metre, second
  real(wp), parameter :: g*metre = unknown
  integer, parameter :: sizes(*) = [n, 2], count = size(sizes)
  type state
    real(wp) :: depth*metre
    type(unknown) :: handle
    real :: layers(n)*metre = 0
    character(n) :: name
  end type
  interface twice
    module procedure twice4, twice8
  end interface
contains
  subroutine move(by, other)
    real :: by*metre
    integer :: other
  end subroutine
  real(4) function twice4(x)
    real(4) :: x*metre
    twice4 = 1
  end function
  real(8) function twice8(x)
    real(8) :: x*metre
    twice8 = 1
  end function
end module

use m
implicit none
real(wp) :: d*metre, t*second, a(n)*metre
type(state) :: s
integer :: i
data a /n*0/
print *, d + t + unknown               ! expected-error {{[unit-mismatch]}}
t = -(d + t)*unknown                   ! expected-error {{[unit-mismatch]}}
print *, max(d + t, unknown)           ! expected-error {{[unit-mismatch]}}
t = a(unknown)                         ! expected-error {{[unit-mismatch]}}
t = real(d, wp)                        ! expected-error {{[unit-mismatch]}}
t = g                                  ! expected-error {{[unit-mismatch]}}
t = s%layers(1)                        ! expected-error {{[unit-mismatch]}}
t = s%depth                            ! expected-error {{[unit-mismatch]}}
print *, twice(t)                      ! expected-error {{[unit-mismatch]}}
call outside(d + t)                    ! expected-error {{[unit-mismatch]}}
call s%handle%close(d + t)             ! expected-error {{[unit-mismatch]}}
print *, unknown(1:2, i)%x(d + t)      ! expected-error {{[unit-mismatch]}}
call move(t, 'text')                   ! expected-error {{[unit-mismatch]}} expected-error {{[argument-mismatch]}}
do unknown = 1, n
  if (unknown) t = d                   ! expected-error {{[unit-mismatch]}}
  if (unknown) exit
end do
select case (unknown)
case (1)
  t = d                                ! expected-error {{[unit-mismatch]}}
end select
! The subscript may be a vector.
a(unknown) = a(1:2)
print *, sum(a(unknown)), size(a), count, 1.0_wp
read (*, nml=unknown)
s = state(d, unknown)
end
