! LOOP shares its iterations among the threads that it is bound to.
! RUN: %ufort -fopenmp --run %s | grep -x '5050 300 15 55 30'
integer :: total = 0, a(10, 10), b(5), i, j, shared_sum = 0, own_sums = 0
!$omp parallel loop reduction(+:total) num_threads(3)
do i = 1, 100
  total = total + i
end do
!$omp target teams loop collapse(2) map(from:a)
do j = 1, 10
  do i = 1, 10
    a(i, j) = 3
  end do
end do
!$omp teams loop
do i = 1, 5
  b(i) = i
end do
!$omp end teams loop
!$omp parallel num_threads(3)
!$omp loop reduction(+:shared_sum) order(reproducible:concurrent)
do i = 1, 10
  shared_sum = shared_sum + i
end do
!$omp end parallel
!$omp parallel num_threads(3) reduction(+:own_sums)
!$omp loop bind(thread) reduction(+:own_sums)
do i = 1, 4
  own_sums = own_sums + i
end do
!$omp end parallel
print '(i0, 4(1x, i0))', total, sum(a), sum(b), shared_sum, own_sums
end
