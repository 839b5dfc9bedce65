! A sum that each trip waits for is not fused with its multiplication. Other arithmetic is.
! REQUIRES: x86_64
! RUN: %ufort -O3 -march=haswell -S %s -o - | FileCheck %s

! CHECK-LABEL: residual_:
! CHECK-NOT: vf{{n?}}madd
! CHECK: vsubsd
! CHECK-NOT: vf{{n?}}madd
! CHECK-LABEL: update_:
! CHECK: vfmadd
subroutine residual(s, a, x, k, n)
  real(8) :: s, a(n), x(*)
  integer :: k(n)
  do i = 1, n
    s = s - a(i)*x(k(i))
  end do
end

subroutine update(s, a, x)
  real(8) :: s, a, x
  s = s + a*x
end
