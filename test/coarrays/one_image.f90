! RUN: %run %s -fcoarray=single | FileCheck %s
module fields
  use iso_fortran_env
  implicit none
  type field
    real, allocatable :: values(:)[:]
  end type
  integer(atomic_int_kind) :: counter[*] = 0
  type(lock_type) :: guard[*]
  type(event_type) :: ready(2)[*]
contains
  subroutine inquire(x, n)
    integer :: n
    real :: x(2)[n:n + 1, -n:*]
    n = 0  ! The cobounds are those on entry.
    call show
  contains
    subroutine show
      print '(a, *(1x, i0))', 'dummy', lcobound(x), ucobound(x, 1), nint(x(2)[3, -3])
    end subroutine
  end subroutine
  subroutine grow(a)
    real, allocatable :: a(:)[:, :]
    real, allocatable, codimension[:, :] :: new(:)
    allocate (new(4)[2:4, 7:*], source=8.0)
    call move_alloc(new, a)
  end subroutine
  pure integer function larger(a, b)
    integer, intent(in) :: a, b
    larger = max(a, b)
  end function
end module

use fields
implicit none
real :: grid(2)[0:3, *], total
real, allocatable :: a(:)[:, :]
type(field) :: f
character(3), codimension[*] :: word
character(30) :: message
integer :: n, status, old
logical :: acquired

! CHECK: images 1 1 0 0
print '(a, *(1x, i0))', 'images', this_image(), num_images(), size(failed_images()), image_status(1)
! CHECK-NEXT: static 0 1 3 1 4 1 0 1 1 0
print '(a, *(1x, i0))', 'static', lcobound(grid), ucobound(grid), coshape(grid), this_image(grid), &
  image_index(grid, [0, 1]), image_index(grid, [1, 1])

grid(:)[0, 1] = [5, 6]
word[1] = 'abc'
sync all
! CHECK-NEXT: dummy 3 -3 4 6
n = 3
call inquire(grid, n)

if (allocated(f%values[0])) error stop
allocate (a(2)[5, *], f%values(3)[0:*], stat=status)
call grow(a)
f%values(:)[0] = a(1:3)[2, 7] + grid(1)[0, this_image()]
! CHECK-NEXT: allocated 2 7 4 7 0 13 bc
print '(a, 6(1x, i0), 1x, a)', 'allocated', lcobound(a), ucobound(a), this_image(f%values, 1), &
  nint(f%values(3)), word[1](2:3)
deallocate (a)
allocate (a(4)[1, *])
! CHECK-NEXT: again 1 1
print '(a, *(1x, i0))', 'again', lcobound(a)

total = 2.5
n = 4
call co_sum(total, result_image=1, stat=status)
call co_broadcast(word, 1)
call co_reduce(n, larger)
! CHECK-NEXT: collective 2.5 4 0
print '(a, f4.1, 2i2)', 'collective', total, n, status

call atomic_define(counter[1], 6)
call atomic_fetch_add(counter, 1, old)
call atomic_xor(counter, 2)
call atomic_cas(counter, n, 5, 9)
call atomic_ref(status, counter)
! CHECK-NEXT: atomic 6 5 9
print '(a, *(1x, i0))', 'atomic', old, n, status

lock (guard, acquired_lock=acquired)
lock (guard[1], stat=status, errmsg=message)
unlock (guard)
! CHECK-NEXT: lock T T the lock is already locked
print '(a, 2l2, 1x, a)', 'lock', acquired, status == stat_locked, message

only: critical
  do n = 1, 3
    event post (ready(2)[1])
  end do
end critical only
event wait (ready(2), until_count=2)
call event_query(ready(2), n)
sync images (*)
sync memory
sync images ([1], stat=old)
if (n == 1) sync images (2, stat=status)
! CHECK-NEXT: event 1 0 T
print '(a, 2i2, l2)', 'event', n, old, status /= 0
deallocate (a, f%values)
fail image
! CHECK-NOT: failed
print *, 'failed'
end
