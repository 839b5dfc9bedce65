! A loop whose trips each fill a wide row stores neighbours together, and does not take vectors apart.
! RUN: %ufort -O3 -march=x86-64-v3 -S -emit-llvm %s -o - | FileCheck %s --check-prefix=IR
! RUN: %run %s | FileCheck %s
! REQUIRES: x86_64

! IR-LABEL: define {{.*}}@fill_
! IR-NOT: extractelement
! IR: store <4 x double>
! IR-NOT: extractelement
! IR: ret void
subroutine fill(n, u, jacobian)
  real(8) :: u(n), jacobian(4, 4, n)
  do i = 1, n
    jacobian(:, 1, i) = u(i)*[1, 2, 3, 4]
    jacobian(:, 2, i) = u(i)*[5, 6, 7, 8]
    jacobian(:, 3, i) = u(i)*[9, 10, 11, 12]
    jacobian(:, 4, i) = u(i)*[13, 14, 15, 16]
  end do
end

! CHECK: 6120. 70.
real(8) :: jacobian(4, 4, 9)
call fill(9, [(dble(i), i = 1, 9)], jacobian)
print '(f0.0, 1x, f0.0)', sum(jacobian), jacobian(2, 3, 7)
end
