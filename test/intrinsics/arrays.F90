! RUN: %run %s
! RUN: %run %s -DFOLDED
#include "Inputs/check.inc"
implicit none
type pair
  integer(2) :: a, b(3)
end type
integer, OPERAND :: v(5) = [1, 2, 3, 4, 5], m(2, 3) = reshape([1, 2, 3, 4, 5, 6], [2, 3]), none(0) = 0
integer, OPERAND :: one = 1, two = 2
character(2), OPERAND :: s(3) = ['ab', 'cd', 'ef']
real, OPERAND :: x = 1.5
complex, OPERAND :: z(2, 2) = reshape([(1, 1), (0, 2), (3, 0), (1, -1)], [2, 2])
logical, OPERAND :: yes = .true.
type(pair), OPERAND :: p = pair(1, [2, 3, 4])
#define FLAT(matrix) pack(matrix, .true.)

CHECK(all(cshift(v, two) == [3, 4, 5, 1, 2] .and. cshift(v, -one) == [5, 1, 2, 3, 4] .and. cshift(v, 10*one) == v))
CHECK(all(cshift(v, -12*one) == [4, 5, 1, 2, 3] .and. cshift(2*v, 0) == 2*v))
CHECK(size(cshift(none, one)) == 0 .and. all(cshift(s, one) == ['cd', 'ef', 'ab']))
CHECK(all(FLAT(cshift(m, 1)) == [2, 1, 4, 3, 6, 5] .and. FLAT(cshift(m, 1, two)) == [3, 4, 5, 6, 1, 2]))
CHECK(all(FLAT(cshift(m, [one, -1], 2)) == [3, 6, 5, 2, 1, 4] .and. FLAT(cshift(m, [0, one, 2])) == [1, 2, 4, 3, 5, 6]))
CHECK(all(eoshift(v, two) == [3, 4, 5, 0, 0] .and. eoshift(v, -one, 9) == [9, 1, 2, 3, 4] .and. eoshift(v, 7*one) == 0))
CHECK(all(eoshift(s, one) == ['cd', 'ef', '  '] .and. eoshift(s, -two, 'zz') == ['zz', 'zz', 'ab']))
CHECK(all(FLAT(eoshift(m, [one, -1], [8, 9], two)) == [3, 9, 5, 2, 8, 4]))

CHECK(all(pack(v, mod(v, 2) == 1) == [1, 3, 5] .and. pack(10*m, m > 3) == [40, 50, 60]))
CHECK(all(pack(m, m > 4, v) == [5, 6, 3, 4, 5] .and. pack(v, yes) == v))
CHECK(size(pack(v, .not. yes)) == 0 .and. all(pack(s, s /= 'cd') == ['ab', 'ef']))
CHECK(all(unpack(v, v > 2, -v) == [-1, -2, 1, 2, 3]))
CHECK(all(FLAT(unpack(v, m /= 2, 0)) == [1, 0, 2, 3, 4, 5]))

CHECK(all(shape(reshape(m, [3, two])) == [3, 2] .and. shape(reshape(v, [two, two])) == 2))
CHECK(all(FLAT(reshape(m + 1, [3, two])) == [2, 3, 4, 5, 6, 7] .and. FLAT(reshape(m, [3, 2], order=[two, one])) == [1, 3, 5, 2, 4, 6]))
CHECK(all(FLAT(reshape(v, [two, 4], [8, 9])) == [1, 2, 3, 4, 5, 8, 9, 8]))
CHECK(all(FLAT(reshape(v, [2, 2, 2], [0], [3, 1, 2])) == [1, 3, 5, 0, 2, 4, 0, 0]))
CHECK(all(FLAT(transpose(m)) == [1, 3, 5, 2, 4, 6] .and. FLAT(spread(v(:3), one, two)) == [1, 1, 2, 2, 3, 3]))
CHECK(all(FLAT(spread(-v(:3), 2, two)) == -[1, 2, 3, 1, 2, 3] .and. spread(x, 1, 6*one) == 1.5))

CHECK(all(FLAT(matmul(m, transpose(m))) == [35, 44, 44, 56]))
CHECK(all(matmul(m, v(:3)) == [22, 28] .and. matmul(m, x*v(:3)) == [33, 42]))
CHECK(all(matmul(v(:2), m) == [5, 11, 17]))
CHECK(all(FLAT(matmul(z, z)) == [(0, 8), (0, 4), (6, 0), (0, 4)]))
CHECK(all(matmul(m > 5, v(:3) > 2) .eqv. [.false., .true.]))

CHECK(transfer(x, 1) == 1069547520 .and. transfer(1069547520*one, x) == x .and. transfer(s, 'abcde') == 'abcde')
CHECK(all(transfer(v(:2), [0_2]) == [1, 0, 2, 0] .and. transfer(p, 0_2, 4) == [1, 2, 3, 4]))
CHECK(all(transfer(s(2), ['a']) == ['c', 'd'] .and. transfer(z(1, 2), [x]) == [3, 0]))
CHECK(size(transfer(s, v)) == 2 .and. size(transfer(none, s)) == 0)
CHECK(transfer(transfer(v(2:3), p), 0_8) == 2 + 3*2_8**32)
end
