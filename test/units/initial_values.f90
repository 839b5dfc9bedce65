! RUN: split-file %s %t
! RUN: %run %t/converts.f90 | FileCheck %s
! RUN: %verify %t/refused.f90

!--- converts.f90
implicit none
unit :: metre, km = metre/1000, mm = metre*1000, degrees = 45.0*radian/atan(1.0), f, c = (f - 32)*5/9
type leg
  real :: length*metre = km(1.0), climb*metre = -5
end type
real, unit(radian) :: angle = degrees(45)
real(8), unit(radian) :: precise = degrees(45)
real, unit(c) :: boiling = f(212.0)
integer, unit(mm) :: gap = metre(0.29)
real, unit(metre) :: steps(2, 2) = reshape([1, -2, 3, 4], [2, 2]), marks(2) = km([1.0, 2.0]), late, listed(2)
real, unit(metre) :: stated
parameter (stated = 7)
real, parameter, unit(km) :: mile = 1.609
data late /mile/, listed /2*3.5/
type(leg) :: usual, given = leg(2.0, metre(3.0))

write (*, *, units='yes') angle, precise, boiling, gap, steps(2, 1), marks
! CHECK: 0.7853982 RADIAN 0.7853981633974483 RADIAN 100.0 c 290 mm -2.0 metre 1000.0 metre 2000.0 metre
write (*, *, units='yes') stated, late, listed, usual, given
! CHECK: 7.0 metre 1609.0 metre 3.5 metre 3.5 metre 1000.0 metre -5.0 metre 2.0 metre 3.0 metre
end

!--- refused.f90
unit :: metre, second
type leg
  real :: length*metre = second(1.0)  ! expected-error {{cannot initialize 'length'}}
end type
real, parameter :: two = 2
real, parameter, unit(second) :: tick = 1
real, unit(metre) :: x = second(1.0)  ! expected-error {{cannot initialize 'x', which is in metre, with second}}
real, unit(metre) :: y = two          ! expected-error {{with a unitless value}} expected-note {{metre(two)}}
real :: plain = metre(1.0)            ! expected-error {{which is unitless}}
type(leg) :: l = leg(tick)            ! expected-error {{cannot initialize 'length'}}
real, unit(metre) :: z
data z /tick/                         ! expected-error {{cannot initialize 'z'}}
real, target, save :: t*second
real, pointer :: p*metre => t         ! expected-error {{cannot point at}}
end
