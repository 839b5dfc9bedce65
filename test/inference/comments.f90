! RUN: split-file %s src
! RUN: %ufort -fsyntax-only --print-units src/forms.f90 src/fixed.f | FileCheck %s
! RUN: %ufort -c -finfer-units src/forms.f90 && %ufort -fsyntax-only --print-units src/user.f90 | FileCheck %s --check-prefix=USER
! RUN: %verify src/refused.f90 -finfer-units
! RUN: %ufort -fsyntax-only src/refused.f90

!--- forms.f90
module forms
  != unit :: speed = m/s
  unit :: widget
  != unit(speed) :: v, w
  real :: v, w
  ! CHECK: v: speed
  ! CHECK-NEXT: w: speed
  != UNIT kg m** (2)  ! of the wheel
  real :: inertia, spare
  ! CHECK-NEXT: inertia: kg*m^2
  ! CHECK-NEXT: spare: kg*m^2
  type tank
    != unit widget/co2
    real :: yield
    ! CHECK-NEXT: yield: widget/co2
  end type
  real :: tall, &  != unit m
          slow     != unit s
  ! CHECK-NEXT: tall: m
  ! CHECK-NEXT: slow: s
  != unit 1 :: half
  real, parameter :: half = 0.5
  ! CHECK-NEXT: half: 1
contains
  != unit 'a**2
  function square(x)
    != unit 'a :: x
    square = x*x
  end function
  ! CHECK-NEXT: square: 'a^2
  ! CHECK-NEXT: x: 'a
end module

!--- user.f90
use forms
pace = slow/tall*half
end
! USER: pace: s/m

!--- fixed.f
      SUBROUTINE OLD
C= UNIT(FURLONG) :: FAR
      FAR = 1
      NEAR = 2
      AREA = FAR**2
      END
! CHECK-NEXT: FAR: FURLONG
! CHECK-NEXT: AREA: FURLONG^2

!--- refused.f90
subroutine refused
  ! expected-error@+1 {{[unit-comment]}}
  != unit m** :: a
  ! expected-error@+1 {{'ghost' is not a variable}}
  != unit m :: b, ghost
  ! expected-error@+1 {{expected a name here}}
  != unit m :: 3c
  ! expected-error@+1 {{'c' is not a numeric array of rank 2}}
  != unit m :: c(1, :)
  ! expected-warning@+1 {{'hrs' is a new unit, which is not related to any other; did you mean 'h'?}}
  != unit :: pace = km/hrs
  != unit :: speed = m/s
  ! expected-error@+1 {{already named a unit 'speed'}}
  != unit :: speed = km/h
  ! expected-error@+1 {{only integer, real and complex}}
  != unit m :: flag
  ! expected-error@+1 {{'b' already has a unit}}
  != unit s :: b
  real :: a, b, c(3)
  logical :: flag
  != unit km
  real, parameter :: far = 1
  != unit m
  real, parameter :: near = far  ! expected-error {{cannot initialize 'near'}}
  select case (1)
  ! expected-error@+1 {{no variable here}}
  != unit m :: a
  case default
  end select
  ! expected-error@+1 {{no declaration follows}}
  != unit m
end subroutine
