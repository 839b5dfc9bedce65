! Conversions and unit input keep all the digits of the wide kinds, in standard Fortran too.
! RUN: %run %s -DK=16 -DINPUT && %run %s -DK=10 -DINPUT && %ufort --run %s -DK=16 -DFOLDED && %ufort --run %s -DK=10 -DFOLDED
! RUN: %ufort --emit-fortran %s -DK=16 -o plain.f90 && %ufort --run plain.f90
! RUN: %ufort --emit-fortran %s -DK=10 -o plain.f90 && %ufort --run plain.f90
#include "../intrinsics/Inputs/check.inc"
implicit none
integer, parameter :: w = K
real(w), unit("ft"), OPERAND :: length = 10000
real(w), unit("degF"), OPERAND :: warm = 212
real(w), unit("deg"), OPERAND :: angle = 180
complex(w), unit("in"), OPERAND :: z = (100, 1e4000_w)
integer(16), unit("h"), OPERAND :: age = 1000000000000000000000000000000_16

CHECK(unitless(unit_convert(length, "m")) == 3048 .and. unitless(unit_convert(warm, "degC")) == 100)
CHECK(unitless(unit_convert(angle, "rad")) == 3.14159265358979323846264338327950288_w)
NEAR(unitless(unit_convert(length/3, "mi")), 10000/15840.0_w)
NEAR(unitless(unit_convert(warm, "K")), 373.15_w)
NEAR(unitless(unit_convert(z, "cm")), (254.0_w, 2.54e4000_w))
CHECK(unitless(unit_convert(age, "s")) == 36*10_16**32)
#ifdef INPUT
block
  character(80) :: text = '0.1 in 1e4000 mi -0 m 100000000000000000000 d'
  real(w), unit("m") :: x(3), up, down
  read (text, *, units='yes') x, age
  CHECK(all(unitless(x) == [0.00254_w, 1609.344e4000_w, 0.0_w]) .and. sign(1.0_w, unitless(x(3))) < 0)
  CHECK(unitless(age) == 24*10_16**20)
  read (text, *, units='yes', round='up') up
  read (text, *, units='yes', round='down') down
  CHECK(up == nearest(down, 1.0) .and. (up == x(1) .or. down == x(1)))
  x = quantity([1, 10, 100]/3.0_w, "m")
  call unit_convert_from(x, 'in')
  NEAR(unitless(x(2)), 0.254_w/3)
  call unit_convert_from(age, 'd')
  CHECK(unitless(age) == 576*10_16**20)
end block
#endif
end
