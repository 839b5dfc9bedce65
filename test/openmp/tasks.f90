! RUN: %run -fopenmp %s | FileCheck %s
program tasks
  use omp_lib
  implicit none
  integer :: i, total, last, chain, copies(8), made, f
  integer(omp_event_handle_kind) :: event
  integer, allocatable :: list(:)
  logical :: isFinal
  call omp_set_num_threads(3)

  chain = 1
  !$omp parallel private(list)
  !$omp single
  ! What is private around a task is copied when the task is made.
  do i = 1, 8
    list = spread(i, 1, i)
    !$omp task
    copies(i) = sum(list)
    !$omp end task
  end do
  deallocate (list)
  do i = 1, 5
    !$omp task depend(inout: chain) priority(i) untied
    chain = 2*chain + i
    !$omp end task
  end do
  !$omp task depend(in: chain) if(.false.) final(.true.)
  chain = -chain
  isFinal = omp_in_final()
  !$omp end task
  !$omp taskgroup
  !$omp task
  f = fibonacci(12)
  !$omp end task
  !$omp end taskgroup
  !$omp end single
  !$omp end parallel
  print '(10(i0, 1x), l1)', copies, chain, f, isFinal
  ! CHECK: 1 4 9 16 25 36 49 64 -89 144 T

  total = 0
  made = 0
  f = 0
  !$omp parallel master
  !$omp taskloop grainsize(10) reduction(+:total) lastprivate(last) firstprivate(f)
  do i = 1, 95, 2
    total = total + i
    last = i
    if (f == 0) then
      !$omp atomic
      made = made + 1
    end if
    f = 1
  end do
  !$omp end parallel master
  print '(*(i0, 1x))', total, last, made
  ! CHECK-NEXT: 2304 95 4

  !$omp parallel
  !$omp masked filter(1)
  !$omp task detach(event) depend(out: total)
  total = 1
  !$omp end task
  !$omp task depend(in: total)
  last = total + made
  !$omp end task
  made = 10
  call omp_fulfill_event(event)
  !$omp taskwait
  !$omp end masked
  !$omp end parallel
  print '(i0)', last
  ! CHECK-NEXT: 11
contains
  recursive integer function fibonacci(n) result(r)
    integer, intent(in) :: n
    integer :: a
    r = n
    if (n < 2) return
    !$omp task shared(a)
    a = fibonacci(n - 1)
    !$omp end task
    r = fibonacci(n - 2)
    !$omp taskyield
    !$omp taskwait
    r = r + a
  end function
end program
