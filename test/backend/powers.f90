! Constant powers need no call at -O3, and a power under an IF is skipped where no lane wants it.
! REQUIRES: x86_64
! RUN: %ufort -O3 -march=haswell -S -emit-llvm %s -o - | FileCheck %s
! RUN: %ufort -O2 -S -emit-llvm %s -o - | FileCheck %s --check-prefix=EXACT
! RUN: %ufort -O3 -march=native --run %s | grep -x 'T T T'

! CHECK-LABEL: define {{.*}}@roots_
! CHECK-NOT: pow
! CHECK: ret void
! EXACT: @llvm.pow.f64({{.*}}1.500000e+00)
subroutine roots(x, y)
  real(8) :: x, y(9)
  y = [x**0.25d0, x**0.75d0, x**1.25d0, x**1.5d0, x**2.5d0, x**3d0, x**(-0.5d0), x**(-1.5d0), x**(-2.5d0)]
end

! CHECK-LABEL: define {{.*}}@rare_
! CHECK: [[ANY:%[0-9]+]] = {{.*}}@llvm.vector.reduce.or
! CHECK: br i1 [[ANY]]
! CHECK: select <4 x i1> {{.*}} splat (double 5.000000e-01)
! CHECK-NEXT: pow
subroutine rare(x, y, n)
  real(8) :: x(n), y(n)
  do i = 1, n
    if (x(i) > 0) y(i) = y(i) + x(i)**0.3d0
  end do
end

real(8) :: x(100), y(100), got(9), wanted(9)
real(8), volatile :: exponents(10) = [0.25d0, 0.75d0, 1.25d0, 1.5d0, 2.5d0, 3d0, -0.5d0, -1.5d0, -2.5d0, 0.3d0]
logical :: isClose = .true.
do i = -1000, 1000
  call roots(1.3d0**i/7d10, got)
  do k = 1, 9
    wanted(k) = (1.3d0**i/7d10)**exponents(k)
  end do
  isClose = isClose .and. all(got == wanted .or. abs(got - wanted) <= 4*spacing(wanted))
end do
call roots(-0d0, got)
x = [(merge(i, -i, mod(i, 17) < 2), i = 1, 100)]
y = 1
call rare(x, y, 100 + command_argument_count())
print '(l1, 2l2)', isClose, all(sign(1d0, got([1, 2, 3, 4, 5, 7, 8, 9])) > 0), &
  all(abs(y - 1 - max(x, 0d0)**exponents(10)) < 1d-14)
end
