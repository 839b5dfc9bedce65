! A depend object orders tasks as the dependence that it holds would.
! RUN: %ufort -fopenmp --run %s | grep -x '123 123'
use omp_lib
integer(omp_depend_kind) :: reading, writing
integer :: digits, seen, i
digits = 0
!$omp depobj(reading) depend(in: digits)
!$omp depobj(writing) depend(in: digits)
!$omp depobj(writing) update(inout)
!$omp parallel num_threads(3)
!$omp single
do i = 1, 3
  !$omp task depend(depobj: writing) shared(digits)
  call idle(0.01d0*(4 - i))
  digits = 10*digits + i
  !$omp end task
end do
!$omp task depend(depobj: reading) shared(digits, seen)
seen = digits
!$omp end task
!$omp end single
!$omp end parallel
!$omp depobj(reading) destroy
!$omp depobj(writing) destroy
print '(i0, 1x, i0)', digits, seen
contains
subroutine idle(seconds)
  real(8) :: seconds, start
  start = omp_get_wtime()
  do while (omp_get_wtime() < start + seconds)
  end do
end subroutine
end
