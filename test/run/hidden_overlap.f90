! Storage that is read under another name, or beyond what an argument shows, is still read before it changes.
! RUN: %run %s
module spots
  implicit none
  integer :: whole(4)
  common /spot/ whole
  type :: bag
    integer :: at = 0
    integer, allocatable :: list(:)
  end type
  interface assignment(=)
    module procedure aim
  end interface
contains
  pure function backwards(x)
    integer, intent(in) :: x(4)
    integer :: backwards(3), i
    do i = 1, 3
      backwards(i) = x(5 - i)
    end do
  end function

  pure integer function total(x)
    integer, intent(in) :: x(6)
    total = sum(x)
  end function

  elemental subroutine aim(b, n)
    type(bag), intent(inout) :: b
    integer, intent(in) :: n
    b%at = n
  end subroutine
end module

program hidden
  use spots, only: bag, backwards, total, assignment(=)
  implicit none
  type :: record
    sequence
    integer :: a, b, c
    logical :: d
  end type
  type(record) :: p, q
  integer :: words(5), a(4), m(3, 2), i, first, second
  equivalence (p, words(1)), (q, words(2))
  common /spot/ first, second
  type(bag) :: bags(3)
  character(20) :: line

  words = [1, 2, 3, 4, 5]
  q = p
  if (any(words /= [1, 1, 2, 3, 4])) error stop 1

  ! An element stands for the rest of its array.
  a = [1, 2, 3, 4]
  a(2:4) = backwards(a(1))
  if (any(a /= [1, 4, 3, 2])) error stop 2
  m = 1
  forall (i = 1:3) m(i, 2) = total(m(1, 1))
  if (any(m(:, 2) /= 6)) error stop 3

  ! A rearranged copy shares its allocatable components with the original.
  do i = 1, 3
    bags(i) = bag(i, [i, 10*i])
  end do
  bags(:) = pack(bags(3:1:-1), .true.)
  bags(:) = unpack(bags(3:1:-1), [.true., .true., .true.], bags)
  bags(:) = pack(bags(3:1:-1), .true.)
  if (any([(bags(i)%list, i = 1, 3)] /= [3, 30, 2, 20, 1, 10])) error stop 4

  bags(bags%at) = [7, 8, 9]
  if (any(bags%at /= [9, 8, 7])) error stop 5

  ! An implied DO is no section if its other subscripts change.
  m = reshape([1, 2, 3, 4, 5, 6], shape(m))
  associate (k => i)
    write (line, '(2i2)') (m(i, k), i = 1, 2)
  end associate
  if (line /= ' 1 5') error stop 6
  m = 1
  line = '2 8 9'
  associate (n => m)
    read (line, *) (n(i, m(1, 1)), i = 1, 3)
  end associate
  if (any(m(:, 1) /= [2, 1, 1]) .or. any(m(:, 2) /= [1, 8, 9])) error stop 7

  second = 1
  block
    use spots, only: whole
    whole(2) = 2
  end block
  if (second /= 2) error stop 8

  call through_statement_function()
contains
  subroutine through_statement_function()
    interface
      function twins()
        integer :: twins(3)
      end function
    end interface
    if (any(twins() /= [3, 2, 1])) error stop 9
    call host()
  end subroutine
end program

function twins()
  integer :: twins(3), other(3)
entry other()
  twins = [1, 2, 3]
  twins = other(3:1:-1)
end function

subroutine host()
  integer :: x(3), at
  at(i) = x(i)
  x = [1, 2, 3]
  x = mirrored()
  if (any(x /= [3, 2, 1])) error stop 10
contains
  function mirrored()
    integer :: mirrored(3)
    do k = 1, 3
      mirrored(k) = at(4 - k)
    end do
  end function
end subroutine
