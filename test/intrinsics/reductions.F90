! RUN: %run %s
! RUN: %run %s -DFOLDED
#include "Inputs/check.inc"
implicit none
integer, OPERAND :: m(2, 3) = reshape([4, -2, 7, 7, -2, 5], [2, 3]), none(0) = 0, one = 1, two = 2
real, OPERAND :: r(4) = [1.5, -2.0, 6.0, 6.0]
real(8), OPERAND :: large(2) = [3d200, 4d200]
complex, OPERAND :: z(2) = [(1, 2), (3, -1)]
logical, OPERAND :: yes = .true., no = .false.
integer :: i
! Long enough for the loops that search in blocks, and for those that keep a state for each row.
integer, OPERAND :: wide(3, 100) = reshape([(mod(37*i, 101), i = 1, 300)], [3, 100])
real(8), OPERAND :: long(300) = [(mod(37*i, 101), i = 1, 300)]

CHECK(sum(m) == 19 .and. sum(m, m > 0) == 23 .and. sum(none) == 0 .and. sum(r) == 11.5 .and. sum(z) == (4, 1))
CHECK(sum(m, mask=no) == 0 .and. sum(m, yes) == 19 .and. sum(r, one) == 11.5 .and. sum(long) == 15059)
CHECK(all(sum(m, 1) == [2, 14, 3]))
CHECK(all(sum(m, two, m < 7) == [2, 3]))
CHECK(all(sum(m*m, dim=one) == [20, 98, 29]))
CHECK(all(sum(wide, 2) == [5023, 4986, 5050]))
CHECK(product(m) == 3920 .and. product(none) == 1 .and. product(r, r < 6) == -3 .and. product(z) == (5, 5))
CHECK(all(product(m, 2) == [-56, -70]))
CHECK(maxval(m) == 7 .and. minval(m) == -2 .and. maxval(m, m < 7) == 5 .and. maxval(r) == 6 .and. minval(abs(r)) == 1.5)
CHECK(maxval(none) < -huge(1) .and. minval(none) == huge(1))
CHECK(maxval(r, no) == -huge(r) .and. minval(r, r > 9) == huge(r))
CHECK(all(maxval(m, 1) == [4, 7, 5]))
CHECK(all(minval(real(wide), 2, wide > 1) == 2))
CHECK(all(m > -3) .and. .not. all(m > 0) .and. any(m == 5) .and. .not. any(m == 0))
CHECK(all(none > 0) .and. .not. any(none > 0) .and. any(long == 100) .and. .not. all(long(200:) < 100))
CHECK(all(all(m > 0, 1) .eqv. [no, yes, no]))
CHECK(all(any(m == 5, two) .eqv. [no, yes]))
CHECK(all(any(wide(:, :40) == 0, 2) .eqv. [no, yes, no]))
CHECK(count(m > 0) == 4 .and. count(long > 50, kind=8) == 149 .and. parity(m == 5) .and. .not. parity(m == 7))
CHECK(all(count(m > 0, 1) == [1, 2, 1]))
CHECK(all(parity(m > 4, 2) .eqv. [yes, no]))
CHECK(iall(m, m > 0) == 4 .and. iany(m, m > 0) == 7 .and. iparity(m) == 1 .and. iall(none) == -1)
CHECK(dot_product(m(1, :), m(2, :)) == 31 .and. dot_product(r, [1, 2, 3, 4]) == 39.5 .and. dot_product(none, none) == 0)
CHECK(dot_product(z, z) == 15 .and. dot_product(z, [1, 0]) == (1, -2) .and. dot_product(r > 0, r > 5))
CHECK(norm2(r(:2)) == 2.5 .and. norm2(0*large) == 0)
NEAR(norm2(large), 5d200)
NEAR(norm2(r(:2)*1e30), 2.5e30)

CHECK(all(maxloc(m) == [1, 2] .and. minloc(m) == [2, 1] .and. maxloc(m, m < 7) == [2, 3]))
CHECK(all(maxloc(m, back=yes) == [2, 2] .and. minloc(m, back=yes) == [1, 3] .and. maxloc(m, no) == 0))
CHECK(all(maxloc(none) == 0))
CHECK(all(maxloc(m, 1) == [1, 1, 2] .and. maxloc(m, one, back=yes) == [1, 2, 2]))
CHECK(all(minloc(m, two, m > 0) == [1, 3]))
CHECK(maxloc(r, 1) == 3 .and. maxloc(r, 1, back=yes) == 4 .and. minloc(r, 1, kind=1) == 2)
CHECK(maxloc(long, 1) == 30 .and. maxloc(long, 1, back=yes) == 232 .and. minloc(long(102:), 1) == 101)
CHECK(all(maxloc(wide, 2) == [78, 44, 10]))
CHECK(all(minloc(wide, 2, wide > 0, back=yes) == [58, 24, 91]))
CHECK(all(findloc(m, 7) == [1, 2] .and. findloc(m, -2, back=yes) == [1, 3] .and. findloc(m, 9) == 0))
CHECK(all(findloc(m, -2, 2) == [3, 1]))
CHECK(all(findloc(wide, 0, 2) == [68, 34, 0]))
CHECK(findloc(r, 6.0, 1) == 3 .and. findloc(r > 0, no, 1) == 2)
CHECK(findloc(long, 0d0, 1) == 101 .and. findloc(long, 0d0, 1, back=yes) == 202 .and. findloc(r, 6.0, 1, r < 0) == 0)
end
