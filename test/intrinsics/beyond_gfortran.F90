! Standard intrinsics that gfortran 12 lacks, or gets wrong.
! RUN: %run %s
! RUN: %run %s -DFOLDED
#include "Inputs/check.inc"
use ieee_arithmetic
implicit none
integer, OPERAND :: n = 128, m(2, 2) = reshape([3, 5, 4, 12], [2, 2])
real(8), OPERAND :: x = 127.5d0
integer(1) :: byte

CHECK(out_of_range(n, byte) .and. .not. out_of_range(-n, byte) .and. .not. out_of_range(n, 1.0))
CHECK(.not. out_of_range(x, byte) .and. out_of_range(x, byte, .true.) .and. .not. out_of_range(-x - 1, byte))
CHECK(out_of_range(x*1d300, 1.0) .and. .not. out_of_range(x, 1.0) .and. out_of_range(x*1d18, 1_8))
CHECK(merge_bits(n + 12, 3, 10) == 9 .and. ibits(-n, 0, n/4) == -128)
CHECK(bgt(-n, z'7fffffff') .and. blt(-1_1, 2*n))
CHECK(all(norm2(real(m), 2) == [5, 13]))
CHECK(all(shape(spread(m, 2, -n)) == [2, 0, 2]))
CHECK(findloc(cmplx(m(1, :), 1), (4, 1), 1) == 2)
NEAR(norm2(m(1, :)*1d-200), 5d-200)
CHECK(transfer(transfer(n, .true.), 0) == 128)
#ifndef FOLDED
CHECK(ieee_fma(x, 2d0, 1d0) == 256 .and. ieee_signbit(-0*x) .and. .not. ieee_signbit(x))
#endif
end
