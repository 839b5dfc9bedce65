! RUN: %run -fopenmp %s | FileCheck %s
! Every schedule runs each iteration once, whatever the bounds and however many loops are collapsed.
program loops
  use omp_lib
  implicit none
  integer :: i, j, k, n, last, odd, chunk
  integer :: hits(-20:20), cube(5, 0:3, 4), owner(12), order(10), wave(0:6, 0:6)
  integer(8) :: big, total
  call omp_set_num_threads(3)

  hits = 0
  chunk = 4
  !$omp parallel
  !$omp do
  do i = -20, 20
    hits(i) = hits(i) + 1
  end do
  !$omp do schedule(static, chunk)
  do i = 20, -20, -1
    hits(i) = hits(i) + 1
  end do
  !$omp do schedule(dynamic, 2)
  do i = -20, 20, 2
    hits(i) = hits(i) + 1
  end do
  !$omp end do nowait
  !$omp do schedule(nonmonotonic: guided)
  do 10 i = 19, -20, -2
    if (i > 100) goto 10
    hits(i) = hits(i) + 1
10 continue
  !$omp do schedule(runtime)
  do i = 1, 0
    hits(i) = 100
  end do
  !$omp do schedule(auto)
  do i = -20, 20
    if (i > 100) cycle
    hits(i) = hits(i) + 1
  end do
  !$omp end parallel
  print '(2i2)', minval(hits), maxval(hits)
  ! CHECK: 4 4

  !$omp parallel do schedule(static, 2)
  do i = 1, 12
    owner(i) = omp_get_thread_num()
  end do
  print '(12i1)', owner
  ! CHECK-NEXT: 001122001122

  cube = 0
  n = 5
  !$omp parallel do collapse(3) schedule(dynamic, 7) lastprivate(i, j, k, last)
  do k = 4, 1, -1
    do j = 0, 3
      do i = 1, n, 2
        cube(i, j, k) = cube(i, j, k) + 100*i + 10*j + k
        last = cube(i, j, k)
      end do
    end do
  end do
  print '(*(i0, 1x))', sum(cube), i, j, k, last
  ! CHECK-NEXT: 15240 7 4 0 531

  odd = 1
  total = 0
  !$omp parallel do linear(odd:2) reduction(+:total) schedule(static, 3)
  do big = huge(big) - 10, huge(big) - 1
    total = total + odd
    odd = odd + 2
  end do
  print '(*(i0, 1x))', total, odd
  ! CHECK-NEXT: 100 21

  n = 0
  !$omp parallel do ordered schedule(dynamic)
  do i = 1, 20
    if (mod(i, 2) == 1) cycle
    !$omp ordered
    n = n + 1
    order(n) = i
    !$omp end ordered
  end do
  print '(*(i0, 1x))', order
  ! CHECK-NEXT: 2 4 6 8 10 12 14 16 18 20

  wave = 1
  !$omp parallel do ordered(2) schedule(static, 1)
  do j = 1, 6
    do i = 1, 6
      !$omp ordered depend(sink: j - 1, i) depend(sink: j, i - 1)
      wave(i, j) = wave(i - 1, j) + wave(i, j - 1)
      !$omp ordered depend(source)
    end do
  end do
  print '(i0)', wave(6, 6)
  ! CHECK-NEXT: 924

  ! The bound is the value from before the loop, on the slowest thread too.
  n = 6
  !$omp parallel do reduction(+:n) default(none)
  do i = 1, n
    n = n + i
  end do
  print '(i0)', n
  ! CHECK-NEXT: 27
end program
