! Every kind of operation on real(10) and real(16), folded and at run time. gfortran_agrees.test runs it too.
! RUN: %run %s -DK=16 && %run %s -DK=10
! RUN: %ufort -fsyntax-only %s -DK=16 -DFOLDED && %ufort --run %s -DK=10 -DFOLDED && %ufort --run %s -DK=16 -DFOLDED
#include "../intrinsics/Inputs/check.inc"
implicit none
integer, parameter :: w = K
real(w), parameter :: pi = 3.14159265358979323846264338327950288_w, e = 2.71828182845904523536028747135266250_w
real(w), OPERAND :: one = 1, half = 0.5_w, large = 1e4000_w, small = 1e-4000_w, v(3) = [3, 4, 12]
complex(w), OPERAND :: z = (3, 4), i = (0, 1)
integer, OPERAND :: n = 3

CHECK(storage_size(one) == 128 .and. storage_size(z) == 256 .and. range(one) == 4931)
CHECK(digits(one) == merge(113, 64, w == 16) .and. precision(one) == merge(33, 18, w == 16))
CHECK(selected_real_kind(6*n) == 10 .and. selected_real_kind(11*n) == 16 .and. selected_real_kind(12*n) == -1)
CHECK(selected_real_kind(r=200*n) == 10 .and. selected_real_kind(r=2000*n) == -2)
CHECK(one + epsilon(one) > one .and. one + epsilon(one)/2 == one .and. nearest(one, one) == one + epsilon(one))
CHECK(spacing(one) == epsilon(one) .and. exponent(large) == 13288 .and. fraction(12*one) == 0.75_w)
CHECK(scale(scale(one, 16000), -32000) == 2*one**n/2.0_w**16001 .and. rrspacing(one) == 1/epsilon(one))
CHECK(nint(half) == 1 .and. nint(nearest(half, -one)) == 0 .and. floor(-half) == -1 .and. ceiling(half) == 1)
CHECK(int(one*2_8**62 + 1, 8) == 2_8**62 + 1 .and. anint(-5*half) == -3 .and. aint(-5*half) == -2)
CHECK(mod(-7*one, 2*one) == -1 .and. modulo(-7*one, 2*one) == 1 .and. dim(one, half) == half .and. sign(one, -half) == -1)
CHECK(max(one, large, small) == large .and. min(one, small) == small .and. real(one/3, 8) == 1d0/3)
CHECK(maxval(v) == 12 .and. minloc(v, 1) == 1 .and. sum(v) == 19 .and. product(v) == 144 .and. dot_product(v, v) == 169)
CHECK(all(matmul(reshape([v, v], [3, 2]), [one, half]) == 1.5_w*v) .and. maxval(v, v < 0) == -huge(one))
CHECK(transfer(transfer(z, [one]), z) == z .and. conjg(z) == cmplx(3, -4, w) .and. aimag(z) == 4 .and. z*i == (-4, 3))
NEAR(norm2(v*large), 13*large)
NEAR(4*atan(one), pi)
NEAR(atan2(one, -one), 0.75_w*pi)
NEAR(6*asin(half), 3*acos(half))
NEAR(exp(one), e)
NEAR(log(e*one), one)
NEAR(log10(large), 4000*one)
NEAR(sin(pi*one/6), cos(pi*one/3))
NEAR(tanh(half), sinh(half)/cosh(half))
NEAR(asinh(half), log(half + sqrt(1.25_w)))
NEAR(gamma(half)**2, pi)
NEAR(log_gamma(5*one), log(24.0_w))
NEAR(erf(half) + erfc(half), one)
NEAR(bessel_j0(one), 0.765197686557966551449717526102663221_w)
NEAR(bessel_jn(n - 1, one) + bessel_j0(one), 2*bessel_j1(one))
NEAR(hypot(3*large, 4*large), 5*large)
NEAR((2*one)**half, 1.41421356237309504880168872420969808_w)
NEAR((one/3)**n, one/27)
NEAR(abs(z*large), 5*large)
NEAR(sqrt(z), (2.0_w, 1.0_w))
NEAR(z*large/(i*large), (4.0_w, -3.0_w))
NEAR(exp(i*pi/2), i)
NEAR(log(i), i*pi/2)
NEAR(i**i, cmplx(exp(-pi/2), 0, w))
NEAR(sin(z), cmplx(sin(3.0_w)*cosh(4.0_w), cos(3.0_w)*sinh(4.0_w), w))
NEAR(z**n, (-117.0_w, 44.0_w))
NEAR(tand(45*one), one)
NEAR(atand(one), 45*one)
#ifndef PEER
! gfortran is less accurate in these.
NEAR(norm2(v*small), 13*small)
NEAR(erfc_scaled(one), 0.427583576155807004410750344490515181_w)
NEAR(erfc_scaled(100*one), 0.00564161378298943290355645700695155072_w)
CHECK(sind(30*one) == half .and. cosd(90*one) == 0)
#endif
end
