! Facts about one call's arguments must not be applied across calls once they are inlined, nor to storage that
! changes its name or is passed as another type.
! RUN: %run %s -fallow-argument-mismatch
program aliasing_after_inlining
  implicit none
  type :: buffers
    real, allocatable :: now(:), next(:), spare(:)
  end type
  type(buffers) :: b
  real :: x(100), work(2)
  integer :: i, n
  n = 100 - command_argument_count()
  x = 0
  do i = 1, n - 1
    call follow(x(i + 1), x(i))
  end do
  if (x(n) /= 99) error stop 1

  allocate (b%now(n), b%next(n), source=0.0)
  do i = 1, n
    b%next(1) = b%now(1) + 1
    call move_alloc(b%now, b%spare)
    call move_alloc(b%next, b%now)
    call move_alloc(b%spare, b%next)
  end do
  if (b%now(1) /= 100) error stop 2

  work = 1
  call set_bits(work, n)
  if (work(1) /= 2) error stop 3
contains
  subroutine follow(to, from)
    real :: to, from
    to = from + 1
  end subroutine
end program

subroutine set_bits(words, n)
  integer :: words(2)
  words(1) = 2**30 + n - 100
end
