! A mask is decided for every iteration before any store, even where inactive iterations share a target.
! RUN: %run %s
program masks
  implicit none
  type :: node
    integer, pointer :: p => null()
    integer, allocatable :: list(:)
  end type
  type :: view
    integer, pointer :: p(:)
  end type
  integer, parameter :: old(3) = [1, 2, 3], new(3) = [2, 3, 4]
  integer :: code(4), grid(4, 2), other(4, 2), i, j, k
  integer, target :: t(5)
  type(node) :: nodes(4), spare(4)
  type(view) :: views(4)

  code = [1, 2, 3, 1]
  forall (i = 1:4, j = 1:3, code(i) == old(j)) code(i) = new(j)
  if (any(code /= [2, 3, 4, 2])) error stop 1

  code = [1, 2, 3, 1]
  forall (j = 1:3)
    forall (i = 1:4, code(i) == old(j)) code(i) = new(j)
  end forall
  if (any(code /= [2, 3, 4, 2])) error stop 2

  code = [1, 2, 3, 1]
  forall (j = 1:3)
    where (code == old(j)) code = new(j)
  end forall
  if (any(code /= [2, 3, 4, 2])) error stop 3

  grid = 1
  other = 0
  forall (i = 1:4, j = 1:2)
    where (spread(j == 2, 1, 2))
      grid(i, :) = 7
    elsewhere
      other(i, :) = grid(i, :)
    end where
  end forall
  if (any(other /= 7)) error stop 4

  code = 1
  do concurrent (i = 2:4, code(i - 1) > 0)
    code(i) = 0
  end do
  if (any(code /= [1, 0, 0, 0])) error stop 5

  ! Inquiries read what pointer assignment and allocation change.
  forall (i = 2:4, .not. associated(nodes(i - 1)%p))
    nodes(i)%p => t(i)
10  code(i) = 9
  end forall
  if (any(code /= [1, 9, 9, 9]) .or. .not. associated(nodes(4)%p, t(4))) error stop 6

  do i = 1, 4
    allocate (nodes(i)%list(0:i), source=i)
    spare(i)%list = [0]
  end do
  forall (i = 1:4) nodes(i)%list = nodes(5 - i)%list
  if (any([(lbound(nodes(i)%list), size(nodes(i)%list), i = 1, 4)] /= [0, 5, 0, 4, 0, 3, 0, 2])) error stop 7
  forall (i = 2:4) nodes(i)%list = [size(nodes(i - 1)%list)]
  if (any([(nodes(i)%list, i = 2, 4)] /= [5, 4, 3])) error stop 8
  where (code > 0)
    nodes = spare
    code = size(nodes(1)%list)
  end where
  if (any(code /= 1)) error stop 9

  ! Pointers in different elements are views of one array.
  t = [1, 2, 3, 4, 5]
  do i = 1, 4
    views(i)%p => t(i:)
  end do
  forall (i = 1:4) views(i)%p(2) = views(i)%p(1)
  if (any(t /= [1, 1, 2, 3, 4])) error stop 10

  ! A function is called when its statement's turn comes.
  code = 1
  where (old > 0)
    grid(:3, 1) = code(:3)
    other(:3, 1) = cleared()
  end where
  if (any(grid(:3, 1) /= 1)) error stop 11

  ! A scalar operation is not done if the mask selects nothing.
  k = command_argument_count()
  code = [1, 2, 3, 4]
  where (code > 9) code = 1/k
  where (code > 9) code = code(4:1:-1) + mod(5, k)
  where (code > 0)
    where (code > 9) code = checked(k)
  elsewhere (code > 1/k)
    where (code > modulo(1, k)) code = 0
  end where
  where (code > 2) code = code(4:1:-1) + 8/(k + 2)
  if (any(code /= [1, 2, 6, 5])) error stop 12
contains
  integer function cleared()
    code = 0
    cleared = 0
  end function

  elemental integer function checked(n)
    integer, intent(in) :: n
    checked = 1/n
  end function
end program
