! RUN: %ufort -fopenmp -O2 -S -emit-llvm %s -o - | FileCheck %s --implicit-check-not=memcheck
! REQUIRES: x86_64
! Loops in a region are vectorized as they are outside one, with no tests for overlap at run time.

! CHECK-LABEL: define {{.*}}@triad_.parallel(
! CHECK: fmul {{.*}}<2 x double>
subroutine triad(n, m, a, b, c, s)
  real(8) :: a(n, m), b(n, m), c(n, m), s
  !$omp parallel do collapse(2)
  do j = 1, m
    do i = 1, n
      a(i, j) = b(i, j) + s*c(i, j)
    end do
  end do
end

! CHECK-LABEL: define {{.*}}@orphan_(
! CHECK: fmul {{.*}}<2 x double>
subroutine orphan(n, a, b, s)
  real(8) :: a(n), b(n), s
  !$omp do
  do i = 1, n
    a(i) = a(i) + s*b(i)
  end do
end

! SIMD lets a sum be reordered, and vouches for what cannot be proved.
! CHECK-LABEL: define {{.*}}@total_(
! CHECK: fadd reassoc {{.*}}<2 x double>
real(8) function total(n, a)
  real(8) :: a(n)
  total = 0
  !$omp simd reduction(+:total)
  do i = 1, n
    total = total + a(i)
  end do
end

! CHECK-LABEL: define {{.*}}@shift_(
! CHECK: fmul {{.*}}<2 x double>
subroutine shift(n, k, a)
  real(8) :: a(*)
  !$omp simd
  do i = 1, n
    a(i) = 3*a(i + k)
  end do
end
