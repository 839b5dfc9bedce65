! RUN: %run %s
! RUN: %run %s -DFOLDED
#include "Inputs/check.inc"
implicit none
integer, OPERAND :: m = -1, n = 12, zero = 0, one = 1, width = 32, low = -huge(1) - 1
integer(1), OPERAND :: byte = -127_1
integer(8), OPERAND :: long = -2_8

CHECK(iand(n, 10) == 8 .and. ior(n, 10) == 14 .and. ieor(n, 10) == 6 .and. not(n) == -13)
CHECK(and(n, 10) == 8 .and. or(n, 10) == 14 .and. xor(n, 10) == 6 .and. xor(n > 0, m > 0))
CHECK(iand(m, z'ff') == 255 .and. ior(b'11', n) == 15 .and. int(z'ffffffff', 8) == 4294967295_8)
CHECK(real(z'3fc00000') == 1.5 .and. dble(z'4004000000000000') == 2.5)
CHECK(btest(n, 2) .and. .not. btest(n, one) .and. btest(low, 31) .and. btest(long, 63*one))
CHECK(ibset(n, zero) == 13 .and. ibclr(n, 2) == 8 .and. ibset(zero, width - 1) == low)
CHECK(ibits(n, 2, 2) == 3 .and. ibits(m, width, zero) == 0)
CHECK(ishft(n, one) == 24 .and. ishft(n, m) == 6 .and. ishft(m, m) == huge(1) .and. ishft(n, zero) == 12)
CHECK(ishft(m, width) == 0 .and. ishft(m, -width) == 0 .and. ishft(byte, m) == 64)
CHECK(shiftl(n, 2) == 48 .and. shiftl(m, width) == 0 .and. shiftr(m, 28) == 15 .and. shiftr(m, width) == 0)
CHECK(shifta(-n, 2) == -3 .and. shifta(low, width) == -1 .and. shifta(n, width) == 0)
CHECK(lshift(n, one) == 24 .and. rshift(-n, one) == -6 .and. shiftr(long, width) == 4294967295_8)
CHECK(ishftc(low, one) == 1 .and. ishftc(one, m) == low .and. ishftc(n, width) == 12 .and. ishftc(byte, one) == 3)
CHECK(ishftc(n, one, 3) == 9 .and. ishftc(n, m, 3) == 10 .and. ishftc(n, zero, 3) == 12 .and. ishftc(low, one, width) == 1)
CHECK(dshiftl(one, low, one) == 3 .and. dshiftl(n, m, zero) == 12 .and. dshiftl(n, m, width) == -1)
CHECK(dshiftr(one, n, one) == low + 6 .and. dshiftr(n, m, zero) == -1 .and. dshiftr(n, m, width) == 12)
CHECK(leadz(n) == 28 .and. leadz(zero) == 32 .and. leadz(byte) == 0 .and. trailz(n) == 2 .and. trailz(0*long) == 64)
CHECK(popcnt(m) == 32 .and. popcnt(byte) == 2 .and. poppar(long) == 1 .and. poppar(n) == 0)
CHECK(maskl(one) == low .and. maskl(zero) == 0 .and. maskl(width) == -1 .and. maskl(63*one, 8) == -2)
CHECK(maskr(n) == 4095 .and. maskr(zero) == 0 .and. maskr(width) == -1 .and. maskr(width, 8) == 4294967295_8)
CHECK(bgt(m, n) .and. bge(n, n) .and. blt(n, low) .and. ble(zero, m))
CHECK(all(ishft(n, [m, zero, one]) == [6, 12, 24]))
#ifndef FOLDED
block
  integer :: to(2) = [0, -1]
  call mvbits(n, 1, 3, to, [4, 0])
  CHECK(all(to == [96, -2]))
  call mvbits(n, zero, width, to(1), zero)
  CHECK(to(1) == 12)
  call mvbits(to([2, 1]), 0, 4, to, 0)
  CHECK(all(to == [14, -4]))
end block
#endif
end
