! Complex numbers stay interleaved in vector loops, and every result is that of scalar code.
! REQUIRES: x86_64
! RUN: %ufort -O3 -march=haswell -S %s -o - | FileCheck %s
! RUN: %run %s | FileCheck %s --check-prefix=RESULT
module kernels
contains
  ! CHECK-LABEL: butterfly:
  ! CHECK-NOT: vperm2f128
  ! CHECK: vfmaddsub{{.*}}ymm
  ! CHECK-NOT: vperm2f128
  ! CHECK: .Lfunc_end
  subroutine butterfly(n, w, x, y)
    complex(8) :: w(n), x(n), y(n), t
    do i = 1, n
      t = w(i)*y(i)
      y(i) = x(i) - t
      x(i) = x(i) + t
    end do
  end subroutine

  subroutine mixtures(n, s, r, x, y, z)
    complex :: s, x(n), y(n), z(n, 6)
    real :: r(n)
    z(:, 1) = s*x + y
    z(:, 2) = conjg(x)*y
    z(:, 3) = r*conjg(x) - y
    z(:, 4) = cmplx(-aimag(x), real(x))
    z(:, 5) = cmplx(real(x) + real(y), aimag(y) - aimag(x))
    z(:, 6) = x*y*x - s
  end subroutine
end module

use kernels
integer, parameter :: n = 67
complex :: x(n), y(n), z(n, 6)
complex(8) :: w(n), a(n), b(n)
x = [(cmplx(mod(i, 7), mod(i, 5) - 2), i = 1, n)]
y = [(cmplx(3 - mod(i, 4), mod(i, 9)), i = 1, n)]
call mixtures(n + command_argument_count(), (2, -3), real([(mod(i, 3), i = 1, n)]), x, y, z)
w = x; a = y; b = conjg(y)
call butterfly(n + command_argument_count(), w, a, b)
print '(*(f0.0, 1x))', matmul([(i, i = 1, n)], z), sum(a*[(i, i = 1, n)]), sum(b*[(i, i = 1, n)])
! RESULT: 16676. -11553. 9229. 27938. 3497. -8819. 66. 6771. 10103. 8958. 33150. 104597. 12561. -19046. -5897. 36830.
end
