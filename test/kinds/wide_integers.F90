! integer(16), folded and at run time.
! RUN: %run %s && %ufort --run %s -DFOLDED
#include "../intrinsics/Inputs/check.inc"
implicit none
integer(16), OPERAND :: one = 1, big = 10_16**30, v(3) = [2_16**100, -2_16**90, 7_16]
logical(16), OPERAND :: yes = .true.
integer, OPERAND :: n = 100

CHECK(huge(one) == 170141183460469231731687303715884105727_16 .and. range(one) == 38 .and. bit_size(one) == 128)
CHECK(selected_int_kind(n - 81) == 16 .and. selected_int_kind(n - 61) == -1)
CHECK(big/7 == 142857142857142857142857142857_16 .and. mod(-big, 7_16) == -1 .and. modulo(-big, 7_16) == 6)
CHECK((2*one)**n == v(1) .and. 2.0**(3*one) == 8 .and. abs(-big) == big .and. sign(big, -one) == -big)
CHECK(real(big, 16) == 1e30_16 .and. real(big, 8) == 1d30 .and. nint(1e30_16*one + 0.5_16, 16) == big + 1)
CHECK(ishft(one, n) == v(1) .and. ishftc(v(1), 28) == 1 .and. shifta(v(2), n) == -1 .and. shiftr(-one, 127) == 1)
CHECK(leadz(v(1)) == 27 .and. trailz(v(1)) == n .and. popcnt(-one) == 128 .and. btest(v(1), n))
CHECK(maskl(n, 16) == -2_16**28 .and. maskr(n, 16) == v(1) - 1 .and. ibits(-one, 10, n) == v(1) - 1)
CHECK(iand(-one, z'ffffffffffffffff') == 2_16**64 - 1 .and. bgt(-one, v(1)) .and. blt(v(1), z'f0000000000000000000000000'))
CHECK(ibclr(ibset(one, n), 0) == v(1))
#ifndef PEER
CHECK(dshiftl(one, -one, n) == 2*v(1) - 1)
#endif
CHECK(maxval(v) == v(1) .and. minloc(v, 1) == 2 .and. sum(v, v > 0) == v(1) + 7 .and. minval(v, v == 0) == huge(one))
CHECK(v(3*one) == 7 .and. all(v([one, one]) == v(1)) .and. size(v(one:2_16), kind=16) == 2 .and. yes)
CHECK(all(transfer(v(1), [1_8]) == [0_8, 2_8**36]))
#ifndef FOLDED
block
  integer(16) :: i, total, spaced(3)
  total = 0
  do i = big, 3*big, big
    select case (i)
    case (10_16**30); total = total + 1
    case (10_16**30 + 1:2*10_16**30); total = total + 10
    case default; total = total + 100
    end select
  end do
  CHECK(total == 111 .and. i == 4*big)
  spaced = [(i, i = big, big + 2)]
  CHECK(spaced(3) == big + 2)
  forall (i = 1:3) spaced(i) = spaced(4 - i)
  CHECK(spaced(3) == big)
end block
#endif
end
