! A lock for each element guards a shared histogram; a lock that is held cannot be taken.
! RUN: %ufort -fopenmp --run %s | FileCheck %s --match-full-lines
! RUN: %ufort -fopenmp -O2 --run %s | FileCheck %s --match-full-lines
program locks
  use omp_lib
  implicit none
  integer(omp_lock_kind) :: guard(0:2)
  integer(omp_nest_lock_kind) :: nest
  integer :: counts(0:2), i, depths(4)
  logical :: taken
  counts = 0
  do i = 0, 2
    if (i < 2) call omp_init_lock(guard(i))
    if (i == 2) call omp_init_lock_with_hint(guard(i), omp_lock_hint_contended)
  end do
  !$omp parallel do num_threads(4)
  do i = 1, 30001
    call omp_set_lock(guard(mod(i, 3)))
    counts(mod(i, 3)) = counts(mod(i, 3)) + 1
    call omp_unset_lock(guard(mod(i, 3)))
  end do
  ! CHECK: 10000 10001 10000
  print '(i0, 2(1x, i0))', counts

  call omp_set_lock(guard(0))
  !$omp parallel num_threads(2)
  if (omp_get_thread_num() == 1) taken = omp_test_lock(guard(0))
  !$omp end parallel
  call omp_unset_lock(guard(0))
  ! CHECK-NEXT: F
  print '(l1)', taken
  taken = omp_test_lock(guard(0))
  ! CHECK-NEXT: T
  print '(l1)', taken
  call omp_unset_lock(guard(0))
  do i = 0, 2
    call omp_destroy_lock(guard(i))
  end do

  ! A nestable lock belongs to a task, so not to another on the same thread.
  call omp_init_nest_lock(nest)
  call omp_set_nest_lock(nest)
  depths(1) = omp_test_nest_lock(nest)
  !$omp task if(.false.) shared(depths, nest)
  depths(2) = omp_test_nest_lock(nest)
  !$omp end task
  !$omp parallel num_threads(1)
  depths(3) = omp_test_nest_lock(nest)
  !$omp end parallel
  depths(4) = omp_test_nest_lock(nest)
  do i = 1, 3
    call omp_unset_nest_lock(nest)
  end do
  !$omp parallel do num_threads(4)
  do i = 1, 5000
    call omp_set_nest_lock(nest)
    call omp_set_nest_lock(nest)
    call omp_unset_nest_lock(nest)
    counts(0) = counts(0) + 1
    call omp_unset_nest_lock(nest)
  end do
  call omp_destroy_nest_lock(nest)
  ! CHECK-NEXT: 2 0 0 3 15000
  print '(i0, 4(1x, i0))', depths, counts(0)
end program
