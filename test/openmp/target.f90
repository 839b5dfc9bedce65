! RUN: %run -fopenmp %s | FileCheck %s
! TARGET regions run on the host. A scalar that is not mapped is still a copy.
module device
  integer :: resident = 0
  !$omp declare target(resident)
end module
use device
use omp_lib
implicit none
integer :: i, copied, mapped, total, a(100), threads
copied = 1; mapped = 1; total = 0
!$omp target data map(from: a(1:100))
!$omp target map(tofrom: mapped)
copied = 2; mapped = 2; resident = 2
!$omp end target
!$omp target teams distribute parallel do simd reduction(+:total) num_teams(4) dist_schedule(static, 8) nowait depend(out: a)
do i = 1, 100
  a(i) = i
  total = total + i
end do
!$omp target update from(a) depend(in: a)
!$omp end target data
!$omp target teams thread_limit(1) defaultmap(tofrom: scalar)
!$omp parallel num_threads(3)
threads = omp_get_num_threads()
!$omp end parallel
!$omp end target teams
print '(6(i0, 1x), l1)', copied, mapped, resident, total, sum(a), threads, omp_is_initial_device()
! CHECK: 1 2 2 5050 5050 1 T
end
