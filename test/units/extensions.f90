! RUN: %verify %s -Wunit-extension
! RUN: %ufort -fsyntax-only -Wall -Wno-unused-variable -Wno-uninitialized -Werror %s
! Each thing that the paper lacks is reported on request; what it has is not.
use si_units, only: newton                  ! expected-warning {{[unit-extension]}}
implicit none
unit :: m, s, km = m/1000, hour = s/3600, area = m**2, speed = m/s, f, c = (f - 32)*5/9, angle
unit :: kmph = km/hour
unit :: kmh = m/s*3.6                       ! expected-warning {{a conversion from a composite expression}}
unit :: noise = s**(1/2)                    ! expected-warning {{a fractional exponent}}
unit :: pressure = "Pa"                     ! expected-warning {{a unit string}}
unit, relation :: m*angle = m               ! expected-warning {{a relation}}
real :: x*m, a*area, v*speed, hot*c, far*km = m(1.0)
real, unit(m/s) :: w                        ! expected-warning {{an expression in place of a unit's name}}
real, unit(unit_of(x)) :: y                 ! expected-warning {{UNIT_OF}}
real :: z*m = 1                             ! expected-warning {{a literal as the initial value}}
x = sqrt(a) + m(far) + x**2/x + m(0.0)
x = 0                                       ! expected-warning {{a literal zero}}
x = a**0.5                                  ! expected-warning {{a real exponent}}
print *, sqrt(x)                            ! expected-warning {{the square root of a unit with an odd exponent}}
print *, kmph(v)                            ! expected-warning {{converting the factors of a composite}}
print *, f(hot, difference=.true.)          ! expected-warning {{the DIFFERENCE argument}}
print *, unit_name(x)                       ! expected-warning {{UNIT_NAME is an extension}}
write (*, *, units='latex') x              ! expected-warning {{UNITS='LATEX'}}
contains
  subroutine general
    unit, abstract :: u, square = u**2
    unit, abstract :: rate = u/s            ! expected-warning {{a concrete factor in an abstract unit}}
  end subroutine
end
