! RUN: %run %s
! RUN: %run %s -DFOLDED
#include "Inputs/check.inc"
implicit none
integer, OPERAND :: seven = 7, three = 3, zero = 0, v(4) = [3, -1, 4, -1]
integer(1), OPERAND :: small = -100_1
integer(8), OPERAND :: big = 5000000000_8
real, OPERAND :: half = 0.5, x = 2.5, y = -3.75, below_half = 0.49999997, odd = 8388609.0
real(8), OPERAND :: d = -2.5d0, far = 4503599627370497d0
complex, OPERAND :: z = (3, -4), large = (3e30, 4e30)
complex(8), OPERAND :: w = (3d200, 4d200)
logical, OPERAND :: yes = .true.
character(3), OPERAND :: abc = 'abc'

CHECK(abs(-seven) == 7 .and. abs(small) == 100 .and. abs(y) == 3.75 .and. abs(z) == 5)
NEAR(abs(large), 5e30)
NEAR(abs(w), 5d200)
CHECK(aimag(z) == -4 .and. conjg(z) == (3, 4) .and. real(z) == 3 .and. kind(real(w)) == 8)
CHECK(aint(y) == -3 .and. anint(y) == -4 .and. anint(x) == 3 .and. aint(d, 4) == -2)
CHECK(nint(x) == 3 .and. nint(d) == -3 .and. nint(half) == 1 .and. nint(below_half) == 0)
CHECK(nint(odd) == 8388609 .and. nint(far, 8) == 4503599627370497_8)
CHECK(floor(y) == -4 .and. floor(x) == 2 .and. floor(-2*x) == -5 .and. floor(far, 8) == 4503599627370497_8)
CHECK(ceiling(y) == -3 .and. ceiling(x) == 3 .and. ceiling(2*x, 1) == 5)
CHECK(int(y) == -3 .and. int(z) == 3 .and. int(small, 8) == -100 .and. dble(big) == 5d9)
CHECK(cmplx(seven) == (7, 0) .and. cmplx(x, three) == (2.5, 3) .and. cmplx(z, kind=8) == (3d0, -4d0))
CHECK(dim(seven, three) == 4 .and. dim(three, seven) == 0 .and. dim(x, y) == 6.25)
CHECK(dprod(odd, odd) == 70368760954881d0)
CHECK(logical(yes, 1) .and. kind(logical(yes, 1)) == 1)
CHECK(max(three, seven, -9) == 7 .and. min(x, y, half) == -3.75 .and. max(big, 1_8) == 5000000000_8)
CHECK(all(max(v, zero) == [3, 0, 4, 0]))
CHECK(max(abc, 'abd ', 'a') == 'abd' .and. len(min(abc, 'abd ', 'a')) == 4)
CHECK(all(min([abc, 'zzz'], 'b') == ['abc', 'b  ']))
CHECK(all(max([abc, 'zzz'], 'bbbbb') == ['bbbbb', 'zzz  ']))
CHECK(all(merge(v, seven, v > 0) == [3, 7, 4, 7]))
CHECK(merge(abc, 'xyz', .not. yes) == 'xyz')
CHECK(all(mod([seven, -seven, seven, -seven], [3, 3, -3, -3]) == [1, -1, 1, -1]))
CHECK(all(modulo([seven, -seven, seven, -seven, 6], [3, 3, -3, -3, -3]) == [1, 2, -2, -1, 0]))
CHECK(mod(y, x) == -1.25 .and. modulo(y, x) == 1.25 .and. modulo(x, y) == -1.25)
CHECK(sign(1.0, modulo(-2*x, x)) == 1)
CHECK(sign(seven, -1) == -7 .and. sign(-seven, zero) == 7 .and. sign(x, y) == -2.5)

! Operators
CHECK(seven/three == 2 .and. (-seven)/three == -2 .and. three**seven == 2187 .and. three**(-1) == 0)
CHECK((-1)**(-seven) == -1 .and. zero**zero == 1 .and. x**(-1) == 0.4 .and. d**three == -15.625d0)
CHECK(z*z == (-7, -24) .and. z/(3, -4) == 1 .and. z**2 == (-7, -24) .and. -z == (-3, 4))
NEAR(z**(-2), (-0.0112, 0.0384))
NEAR(z**half, (2.0, -1.0))
NEAR(x**y, 0.032190296)
CHECK(abc//'d' == 'abcd' .and. abc == 'abc  ' .and. abc < 'abca' .and. abc > 'abc'//achar(9))
CHECK((yes .eqv. x > y) .and. (yes .neqv. x < y))

! Specific names
CHECK(iabs(-seven) == 7 .and. dabs(d) == 2.5 .and. cabs(z) == 5 .and. idnint(d) == -3 .and. ifix(x) == 2)
CHECK(amax0(seven, three) == 7.0 .and. max1(x, y) == 2 .and. amin1(x, y) == y .and. dmax1(d, 1d0) == 1)
CHECK(float(seven) == 7 .and. sngl(d) == -2.5 .and. isign(three, -1) == -3 .and. amod(x, 1.0) == 0.5)
CHECK(dcmplx(x, y) == (2.5d0, -3.75d0) .and. dimag(w) == 4d200 .and. dconjg(w) == (3d200, -4d200))
CHECK(kind(int2(x)) == 2 .and. int8(y) == -3)
CHECK(dfloat(seven) == 7 .and. dreal(w) == 3d200 .and. complex(x, three) == (2.5, 3))

! The parts of a real
CHECK(exponent(x) == 2 .and. exponent(0*x) == 0 .and. fraction(y) == -0.9375 .and. exponent(d) == 2)
CHECK(scale(x, three) == 20 .and. set_exponent(y, three) == -7.5 .and. rrspacing(y) == 15728640)
CHECK(spacing(x) == 2*epsilon(x) .and. spacing(0*d) == tiny(d) .and. spacing(far) == 1)
CHECK(nearest(half, -1.0) == 0.49999997 .and. nearest(far, x) == far + 1 .and. .not. isnan(x))
end
