! A call whose units do not fit a specific goes on to the intrinsic, or to an elemental specific.
! REQUIRES: gfortran
! RUN: %run %s | FileCheck %s
! RUN: %ufort --emit-fortran %s > plain.f90 && gfortran plain.f90 && ./a.out | FileCheck %s
module extended
  private :: halved, whole, each
  unit :: metre, second
  interface abs
    module procedure halved
  end interface
  interface scaled
    module procedure whole, each
  end interface
contains
  real function halved(x)
    real, unit(metre) :: x
    halved = unitless(x)/2
  end function
  function whole(x)
    real, unit(metre) :: x(2)
    real :: whole(2)
    whole = 10*unitless(x)
  end function
  elemental real function each(x)
    real, unit(second), intent(in) :: x
    each = 100*unitless(x)
  end function
end module

use extended
real :: x(2)*metre = -4, t(2)*second = 3, plain = -4
! CHECK: -2.0 4.0 -40.0 -40.0 300.0 300.0
print '(6f6.1)', abs(x(1)), abs(plain), scaled(x), scaled(t)
end
