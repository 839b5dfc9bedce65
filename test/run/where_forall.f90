! WHERE and FORALL, both where elements are independent and where they are not.
! RUN: %run %s
module boxes
  implicit none
  type :: box
    integer :: n = 0
  end type
  interface assignment(=)
    module procedure fill
  end interface
contains
  elemental subroutine fill(b, n)
    type(box), intent(inout) :: b
    integer, intent(in) :: n
    b%n = 10*n
  end subroutine
end module

program where_forall
  use boxes
  implicit none
  type :: link
    integer, pointer :: p
  end type
  integer, parameter :: start(6) = [1, 2, 3, 4, 5, 6]
  integer, target :: a(6)
  integer :: b(6), m(3, 3), i, j, n
  character(2) :: words(3)
  type(box) :: crates(6)
  type(link) :: links(3)

  a = start; b = [0, 1, 0, 2, 0, 3]
  where (b /= 0) a = a/b
  if (any(a /= [1, 2, 3, 2, 5, 2])) error stop 1

  a = start
  where (a > 4)
    a = 0
    b = 1
  elsewhere (a > 2)
    where (a == 3)
      b = 2
    elsewhere
      b = 3
    end where
  elsewhere
    b = 4
  end where
  if (any(a /= [1, 2, 3, 4, 0, 0]) .or. any(b /= [4, 4, 2, 3, 1, 1])) error stop 2

  a = start
  where (a > 3)
    a = a(6:1:-1)
    b = sum(a)
  elsewhere (a < maxval(a))
    where (a == 1)
      b = a(6)
    elsewhere
      b = -1
    end where
  elsewhere
    b = 0
  end where
  if (any(a /= [1, 2, 3, 3, 2, 1]) .or. any(b /= [1, -1, 0, 12, 12, 12])) error stop 3

  a = start
  where (a > 4) crates = a
  if (any(crates%n /= [0, 0, 0, 0, 50, 60])) error stop 4

  forall (i = 2:5) a(i) = a(i - 1) + a(i + 1)
  if (any(a /= [1, 4, 6, 8, 10, 6])) error stop 5
  a = start
  forall (i = 2:6, a(i - 1) > 1) a(i) = 0
  if (any(a /= [1, 2, 0, 0, 0, 0])) error stop 6
  a = [2, 3, 4, 5, 6, 1]
  forall (i = 1:6) a(a(i)) = i
  if (any(a /= [6, 1, 2, 3, 4, 5])) error stop 7

  m = reshape([(i, i = 1, 9)], [3, 3])
  forall (i = 1:3, j = 1:3) m(i, j) = m(j, i)
  if (any([m] /= [1, 4, 7, 2, 5, 8, 3, 6, 9])) error stop 8
  forall (i = 1:3)
    forall (j = 1:m(1, i)) m(j, i) = 0
    m(3, i) = i
  end forall
  if (any([m] /= [0, 4, 1, 0, 0, 2, 0, 0, 3])) error stop 9
  forall (i = 1:3)
    where (m(:, i) == 0)
      m(:, i) = m(:, 4 - i) + 10
    elsewhere
      m(:, i) = -m(:, i)
    end where
  end forall
  if (any([m] /= [10, -4, -1, 10, 10, -2, 10, 14, -3])) error stop 10
  forall (i = 1:3) m(:i, i) = m(i, :i)
  if (any([m] /= [10, -4, -1, -4, 10, -2, -1, -2, -3])) error stop 11

  words = ['ab', 'cd', 'ef']
  forall (i = 1:3) words(i) = words(4 - i)(2:)
  if (any(words /= ['f', 'd', 'b'])) error stop 12
  a = start
  forall (i = 1:3) links(i)%p => a(i)
  forall (i = 1:3) links(i)%p => links(4 - i)%p
  if (links(1)%p /= 3 .or. links(3)%p /= 1) error stop 13

  n = 0
  do concurrent (i = 1:3, j = 3:1:-1, i /= j)
    if (i == 1) cycle
    m(i, j) = 100
  end do
  if (count(m == 100) /= 4) error stop 14
end program
