! RUN: split-file %s src
! RUN: %ufort -fsyntax-only --print-units src/forms.f90 src/fixed.f | FileCheck %s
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

!--- fixed.f
      SUBROUTINE OLD
C= UNIT(KM) :: FAR
      FAR = 1
      NEAR = 2
      AREA = FAR**2
      END
! CHECK-NEXT: FAR: KM
! CHECK-NEXT: AREA: KM^2

!--- refused.f90
subroutine refused
  ! expected-error@+1 {{[unit-comment]}}
  != unit m** :: a
  ! expected-error@+1 {{'ghost' is not a variable}}
  != unit m :: b, ghost
  ! expected-error@+1 {{expected a name here}}
  != unit m :: c(3)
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
