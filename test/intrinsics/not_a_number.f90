! IEEE_ARITHMETIC, and what other intrinsics make of infinities and NaNs.
! RUN: %run %s
program not_a_number
  use ieee_arithmetic
  implicit none
  type(ieee_class_type) :: classes(9)
  real(8) :: nan, inf, x(9)
  real :: long(100)
  integer :: i
  classes = [ieee_quiet_nan, ieee_negative_inf, ieee_negative_normal, ieee_negative_denormal, ieee_negative_zero, &
             ieee_positive_zero, ieee_positive_denormal, ieee_positive_normal, ieee_positive_inf]
  x = [(ieee_value(1d0, classes(i)), i = 1, 9)]
  if (.not. all([(ieee_class(x(i)) == classes(i), i = 1, 9)])) error stop 1
  if (ieee_class(ieee_value(1.0, ieee_positive_denormal)) /= ieee_positive_denormal) error stop 2
  nan = x(1)
  inf = x(9)
  if (flags(ieee_is_nan(x)) /= 'T........' .or. flags(ieee_is_finite(x)) /= '..TTTTTT.') error stop 3
  if (flags(ieee_is_negative(x)) /= '.TTTT....' .or. flags(ieee_is_normal(x)) /= '..T.TT.T.') error stop 4
  if (.not. ieee_unordered(1d0, nan) .or. ieee_unordered(inf, x(2)) .or. .not. isnan(nan)) error stop 5
  if (ieee_copy_sign(2.0, x(5)) /= -2 .or. ieee_logb(x(8)) /= 5 .or. ieee_scalb(x(8), -1) /= 21) error stop 6
  if (ieee_rem(x(8), 11d0) /= -2 .or. ieee_rint(x(8) + 0.5d0) /= 42) error stop 7
  if (ieee_next_after(1.0, inf) /= 1 + epsilon(1.0) .or. ieee_next_after(x(8), x(8)) /= x(8)) error stop 8
  if (.not. (ieee_support_nan(nan) .and. ieee_support_inf()) .or. ieee_selected_real_kind(10) /= 8) error stop 9

  if (maxval([nan, 1d0, nan, 2d0]) /= 2 .or. minval([nan, 1d0]) /= 1 .or. .not. isnan(maxval([nan, nan]))) error stop 10
  if (maxval([-inf]) /= -inf .or. minval([nan, inf]) /= inf) error stop 11
  if (any([maxloc([nan, 1d0, nan]), minloc([nan, nan]), maxloc([nan, -inf]), minloc([inf, inf])] /= [2, 1, 2, 1])) error stop 12
  long = real(nan)
  long(90) = -1
  if (maxval(long) /= -1 .or. maxloc(long, 1) /= 90 .or. .not. isnan(minval(long(:89)))) error stop 13
  if (exponent(inf) /= huge(0) .or. .not. all(isnan([fraction(inf), spacing(inf), rrspacing(nan)]))) error stop 14
  if (.not. isnan(norm2([1d0, nan])) .or. norm2([1d0, inf]) /= inf) error stop 15
contains
  character(9) function flags(tests)
    logical :: tests(9)
    flags = transfer(merge('T', '.', tests), flags)
  end
end
