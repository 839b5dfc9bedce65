! RUN: env OMP_CANCELLATION=true %run -fopenmp %s | FileCheck %s --check-prefix=ON
! RUN: %run -fopenmp %s | FileCheck %s --check-prefix=OFF
! ON: 0 0 0 0 100
! OFF: 3 10 1 1 100
use omp_lib
implicit none
integer :: i, trial, past(5)
past = 0
call omp_set_num_threads(3)

!$omp parallel reduction(+:past)
!$omp cancel parallel if(omp_get_thread_num() == 1)
!$omp barrier
past(1) = past(1) + 1
!$omp end parallel

!$omp parallel reduction(+:past)
do trial = 1, 10
  !$omp do schedule(dynamic)
  do i = 1, 10
    !$omp cancel do
    if (trial == 1) past(2) = past(2) + 1
  end do
end do
!$omp sections
!$omp cancel sections
past(3) = past(3) + 1
!$omp end sections
! A later loop is whole.
!$omp do schedule(dynamic)
do i = 1, 100
  !$omp cancellation point do
  past(5) = past(5) + 1
end do
!$omp end parallel

!$omp parallel master
!$omp taskgroup
!$omp task
!$omp cancel taskgroup
past(4) = 1
!$omp end task
!$omp end taskgroup
!$omp end parallel master
print '(*(i0, 1x))', past
end
