! A section that is packed for a call is not copied back into a constant, but changes do come back.
! RUN: %run %s
module passing
  implicit none
  type :: padded
    integer(1) :: tag
    real(8) :: x
  end type
contains
  subroutine pass_on(a, z, s, p, l, changes)
    integer, target :: a(6)
    complex(8) :: z(4)
    character(*) :: s(4)
    type(padded) :: p(4)
    logical :: l(4), changes
    integer, pointer :: odd(:)
    call look(a(1:6:2), z(::2), s(::2), p(::2), l(::2), changes)
    if (changes) return
    odd => a(::2)
    call sum_to(odd, 9)
    associate (even => a(2::2))
      call sum_to(even, 12)
    end associate
  end subroutine

  subroutine look(a, z, s, p, l, changes)
    integer :: a(3)
    complex(8) :: z(2)
    character(*) :: s(2)
    type(padded) :: p(2)
    logical :: l(2), changes
    if (a(3) /= 5 .or. z(2) /= (3, 0) .or. s(2) /= 'ef' .or. p(2)%x /= 2 .or. l(2)) error stop 1
    if (.not. changes) return
    a(2) = 0
    z(2)%im = 1
    s(2)(2:2) = 'x'
    p(2)%x = 9
    l(2) = .true.
  end subroutine
end module

program constants
  use passing
  implicit none
  integer, parameter :: table(6) = [1, 2, 3, 4, 5, 6]
  complex(8), parameter :: numbers(4) = [1, 2, 3, 4]
  character(2), parameter :: words(4) = ['ab', 'cd', 'ef', 'gh']
  type(padded), parameter :: records(4) = padded(1, 2)
  logical, parameter :: flags(4) = .false.
  integer :: a(6) = table
  complex(8) :: z(4) = numbers
  character(2) :: s(4) = words
  type(padded) :: p(4) = records
  logical :: l(4) = flags

  call pass_on(table, numbers, words, records, flags, .false.)
  associate (all => table)
    call sum_to(all(::2), 9)
  end associate
  call pass_on(a, z, s, p, l, .true.)
  if (a(3) /= 0 .or. z(3) /= (3, 1) .or. s(3) /= 'ex' .or. p(3)%x /= 9 .or. .not. l(3)) error stop 2
end program

subroutine sum_to(a, total)
  integer :: a(3), total
  if (sum(a) /= total) error stop 3
end subroutine
