! LOOP, combined with a construct that makes threads, shares its iterations among them.
! RUN: %ufort -fopenmp --run %s | grep -x '5050 300 15'
integer :: total = 0, a(10, 10), b(5), i, j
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
print '(i0, 2(1x, i0))', total, sum(a), sum(b)
end
