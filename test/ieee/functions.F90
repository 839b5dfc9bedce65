! The elemental functions of IEEE_ARITHMETIC, and which of them signal.
! UNSUPPORTED: under-valgrind
! RUN: %run %s -DK=4 && %run %s -DK=16 && %ufort -O2 --run %s -DK=10
#include "../intrinsics/Inputs/check.inc"
#define SIGNALS(wanted) call ieee_get_flag(ieee_invalid, raised); CHECK(raised .eqv. wanted); call ieee_set_flag(ieee_all, .false.)
use ieee_arithmetic
implicit none
real(K) :: one = 1, zero = 0, nan, loud, inf
logical :: raised
nan = ieee_value(one, ieee_quiet_nan)
loud = ieee_value(one, ieee_signaling_nan)
inf = ieee_value(one, ieee_positive_inf)

CHECK(ieee_class(loud) == ieee_signaling_nan .and. ieee_class(-tiny(one)/(2*one)) == ieee_negative_subnormal)
CHECK(ieee_signbit(-zero) .and. ieee_logb(8*one) == 3 .and. ieee_scalb(one, 4_16) == 16 .and. ieee_rem(7*one, 4.0) == -1)
CHECK(ieee_next_up(one) == 1 + epsilon(one) .and. ieee_next_down(inf) == huge(one))
CHECK(ieee_next_after(one, 1 + epsilon(1.0_16)) == 1 + epsilon(one) .and. ieee_is_nan(ieee_next_after(one, nan)))
CHECK(ieee_fma(1 + epsilon(one), 1 - epsilon(one), -one) == -epsilon(one)**2)
CHECK(all(ieee_rint(2.5*one, [ieee_nearest, ieee_away, ieee_up, ieee_down, ieee_to_zero]) == [2, 3, 3, 2, 2]))
CHECK(all(ieee_int(-2.5*one, [ieee_nearest, ieee_away, ieee_up, ieee_down], 8) == [-2, -3, -2, -3]))
CHECK(ieee_real(3, K) == 3 .and. kind(ieee_real(one)) == 4)
CHECK(ieee_max_num(one, nan) == 1 .and. ieee_min_num(nan, one) == 1 .and. ieee_is_nan(ieee_max_num(nan, nan)))
CHECK(ieee_is_nan(ieee_max(one, nan)) .and. ieee_is_nan(ieee_min_mag(nan, one)) .and. ieee_min(one, -inf) == -inf)
CHECK(ieee_signbit(ieee_min(zero, -zero)) .and. .not. ieee_signbit(ieee_max_num(-zero, zero)))
CHECK(ieee_max_mag(one, -2*one) == -2 .and. ieee_min_num_mag(one, -2*one) == 1 .and. ieee_max_num_mag(-one, one) == 1)
CHECK(ieee_quiet_lt(zero, one) .and. ieee_quiet_le(one, one) .and. ieee_quiet_ne(nan, nan) .and. ieee_quiet_eq(zero, -zero))
CHECK(.not. (ieee_quiet_gt(nan, one) .or. ieee_quiet_ge(nan, one)) .and. ieee_unordered(one, nan))
CHECK(ieee_signaling_gt(one, zero) .and. ieee_signaling_ge(one, one) .and. ieee_signaling_ne(one, zero))
SIGNALS(.false.)
CHECK(.not. (ieee_signaling_eq(nan, one) .or. ieee_signaling_lt(nan, one) .or. ieee_signaling_le(nan, one)))
SIGNALS(.true.)
CHECK(.not. ieee_quiet_eq(loud, one))
SIGNALS(.true.)
CHECK(ieee_int(200*one, ieee_up, 1) == 127)
SIGNALS(.true.)
end
