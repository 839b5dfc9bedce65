! Tasks add their parts to a TASKGROUP's variable, from any depth; a strict grain is kept.
! RUN: %ufort -fopenmp --run %s | FileCheck %s
! RUN: %ufort -fopenmp -O2 --run %s | FileCheck %s
program task_reductions
  implicit none
  integer :: total, highest, i, owner(10), first
  total = 0
  highest = 0
  !$omp parallel num_threads(3)
  !$omp single
  !$omp taskgroup task_reduction(+:total) task_reduction(max:highest)
  do i = 1, 100
    !$omp task in_reduction(+:total) in_reduction(max:highest)
    total = total + i
    highest = max(highest, mod(7*i, 31))
    call count_leaves(3, total)
    !$omp end task
  end do
  !$omp end taskgroup
  !$omp end single
  !$omp end parallel
  ! CHECK: 5850 30
  print '(i0, 1x, i0)', total, highest

  total = 0
  !$omp parallel num_threads(4) reduction(task, +:total)
  total = total + 1
  !$omp task in_reduction(+:total)
  total = total + 10
  !$omp end task
  !$omp end parallel
  ! CHECK: 44
  print '(i0)', total

  first = 0
  !$omp taskloop grainsize(strict:4) firstprivate(first) shared(owner)
  do i = 1, 10
    if (first == 0) first = i
    owner(i) = first
  end do
  ! CHECK: 1111555599
  print '(10i1)', owner
contains
  recursive subroutine count_leaves(depth, leaves)
    integer, intent(in) :: depth
    integer, intent(inout) :: leaves
    integer :: side
    if (depth == 0) then
      leaves = leaves + 1
      return
    end if
    do side = 1, 2
      !$omp task in_reduction(+:leaves) firstprivate(depth)
      call count_leaves(depth - 1, leaves)
      !$omp end task
    end do
  end subroutine
end program
