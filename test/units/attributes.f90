! RUN: %verify %s
! The ways to give something a unit.
program attributes
  implicit none
  unit :: inch, second, cm = inch*2.54, ips = inch/second
  real, unit(inch) :: l, width(3), c*cm
  real :: v, w
  unit(ips) :: v
  unit(ips) w
  integer, unit(second) :: ticks
  complex, unit(inch) :: z
  real, unit(inch/second**2) :: acceleration
  real, unit(unit_of(l)**2) :: area
  real, unit(1) :: plain
  real, parameter, unit(inch) :: foot = 12
  type body
    real :: x*inch
    real, unit(ips) :: v
  end type
  type(body) :: b

  character(4), unit(inch) :: label  ! expected-error {{only integer, real and complex}}
  logical, unit(inch) :: flag        ! expected-error {{only integer, real and complex}}
  type(body), unit(inch) :: whole    ! expected-error {{only integer, real and complex}}
  real, unit(furlong) :: far, near   ! expected-error {{no unit named 'furlong'}} expected-note {{unit :: furlong}}
  real, unit(secnd) :: t             ! expected-error {{no unit named}} expected-note {{did you mean 'second'}}
  real, unit(kg) :: mass             ! expected-error {{no unit named}} expected-note {{in quotes: "kg"}}
  real, unit(inch*12) :: feet        ! expected-error {{only units}} expected-note {{a name of its own}}
  real, unit(unit_of("a")) :: text   ! expected-error {{UNIT_OF takes one argument}}
  integer, parameter, unit(inch) :: four = 4
  real(four) :: kinded               ! expected-error {{a kind must be unitless}}
  character(four) :: long            ! expected-error {{a length must be unitless}}
  real :: bounded(four)              ! expected-error {{an array bound must be unitless}}

  l = width(1) + foot + z%re + b%x + v*ticks + acceleration*ticks**2 + sqrt(area)*plain
  w = b%v
  c = cm(l)
  c = l  ! expected-error {{cannot assign inch to 'c', which is in cm}}
  ! What had a bad declaration is not complained about again.
  l = far + t + mass + feet
end program
