! RUN: %run -fopenmp %s | FileCheck %s
module exchange
  use omp_lib
  implicit none
contains
  ! The optimizer must not carry a dummy's value across the barriers.
  subroutine pass_on(box, got)
    integer, intent(inout) :: box
    integer, intent(out) :: got
    if (omp_get_thread_num() == 0) box = 1
    !$omp barrier
    got = box
    call wait_for_all
    if (omp_get_thread_num() == 1) box = 2
    call wait_for_all
    got = 10*got + box
  end subroutine

  subroutine wait_for_all
    !$omp barrier
  end subroutine
end module

program synchronization
  use exchange
  implicit none
  integer :: i, box, got(0:1), count, locked, named, ticket, tickets(300), bits
  integer(2) :: small(3)
  integer(omp_lock_kind) :: locks(2)
  integer(omp_nest_lock_kind) :: nested
  real :: x, a(4), b(4)
  complex(8) :: z
  logical :: flag

  !$omp parallel num_threads(2)
  call pass_on(box, got(omp_get_thread_num()))
  !$omp end parallel
  print '(2i3)', got
  ! CHECK: 12 12

  count = 0; locked = 0; named = 0; tickets = 0; x = 0; z = 0; small = 0; bits = 0; flag = .false.
  call omp_init_lock(locks(1))
  call omp_init_lock_with_hint(locks(2), omp_lock_hint_contended)
  call omp_init_nest_lock(nested)
  !$omp parallel do num_threads(4) private(ticket)
  do i = 1, 300
    !$omp atomic capture
    count = count + 1
    ticket = count
    !$omp end atomic
    tickets(ticket) = tickets(ticket) + 1
    !$omp atomic
    x = 0.5d0 + x
    !$omp atomic update seq_cst
    z = z - (1, 2)
    !$omp atomic
    small(mod(i, 3) + 1) = max(small(mod(i, 3) + 1), int(i, 2))
    !$omp atomic
    bits = ior(bits, i)
    !$omp atomic write
    flag = .true.
    call omp_set_nest_lock(nested)
    if (omp_test_nest_lock(nested) /= 2) error stop
    call omp_unset_nest_lock(nested)
    call omp_unset_nest_lock(nested)
    call omp_set_lock(locks(1))
    call omp_set_lock(locks(2))
    locked = locked + 1
    call omp_unset_lock(locks(2))
    call omp_unset_lock(locks(1))
    !$omp critical (outer)
    !$omp critical
    named = named + 1
    !$omp end critical
    !$omp end critical (outer)
  end do
  print '(*(g0, 1x))', all(tickets == 1), nint(x), nint(z%im), small, bits, flag, locked, named
  ! CHECK-NEXT: T 150 -600 300 298 299 511 T 300 300

  !$omp atomic capture
  ticket = count
  count = 5
  !$omp end atomic
  !$omp atomic read
  x = count
  print '(2i4)', ticket, nint(x)
  ! CHECK-NEXT: 300 5

  a = [1, 2, 3, 4]
  !$omp parallel workshare num_threads(3)
  b = a(4:1:-1)
  where (b > 2) a = a + b
  x = sum(a)
  !$omp end parallel workshare
  print '(i0)', nint(x)
  ! CHECK-NEXT: 17
end program
