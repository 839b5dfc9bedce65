! A unit function's result has lower bound 1, whatever its argument's.
! REQUIRES: gfortran
! RUN: %run %s | FileCheck %s
! RUN: %ufort --emit-fortran %s > plain.f90 && gfortran plain.f90 && ./a.out | FileCheck %s
! RUN: grep -x '  a = plain' plain.f90
program bounds
  unit :: metre
  type box
    real, allocatable, unit(metre) :: held(:)
  end type
  real, target :: v(0:2) = [10, 20, 30]
  real, parameter :: fixed(-1:1) = [1, 2, 3]
  real :: plain(3) = 5
  real, pointer :: p(:)
  real, allocatable, unit(metre) :: a(:), b(:), c(:)
  type(box) :: one
  p => v
  a = metre(v)
  b = metre(fixed)
  allocate (c, source=metre(p))
  one = box(metre(v))
  ! CHECK: 10.0 1.0 10.0 10.0
  print '(4f5.1)', unitless(a(1)), unitless(b(1)), unitless(c(1)), unitless(one%held(1))
  ! CHECK: 1 3 1
  print '(3i2)', lbound(metre(v)), ubound(metre(p), 1), lbound(unitless(metre(v)))
  associate (w => v)
    deallocate (a)
    a = metre(w)
  end associate
  ! CHECK: 1
  print '(i2)', lbound(a)
  a = metre(plain)
end program
