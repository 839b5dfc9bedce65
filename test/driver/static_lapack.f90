! The archive is on the system's own path, and needs gfortran's runtime.
! REQUIRES: gfortran, lapack
! UNSUPPORTED: sanitizers
! RUN: %ufort %s -static -llapack -lblas && ./a.out | FileCheck %s
! CHECK: 3.0
real(8) :: a(1) = 2, b(1) = 6
integer :: pivots(1)
call dgesv(1, 1, a, 1, pivots, b, 1, info)
print '(f3.1)', b
end
