! Default initialization, initial values and targets, and constructors.
! RUN: %run %s
module settings
  implicit none
  type :: inner
    integer :: codes(2) = [3, 4]
    character(3) :: tag = 'x'
  end type
  type :: outer
    real :: unset
    type(inner) :: part, other = inner([5, 6], 'yz')
    integer, pointer :: p => null()
  end type
  type(outer) :: defaults(2)
  integer, target :: table(4) = [1, 2, 3, 4]
  integer, pointer :: whole(:) => table, last => table(4)
  real(8) :: ones(1000) = 1
  type(inner), parameter :: choices(0:1) = [inner(1, 'a'), inner(2, 'b')]
contains
  integer function fresh()
    type(outer) :: local
    integer :: calls = 0
    calls = calls + 1
    fresh = local%part%codes(1) + calls
    local%part%codes = 0
  end function
end module

program initialization
  use settings
  implicit none
  type(outer), pointer :: made
  type(outer) :: built
  integer :: i, j, n
  character(:), allocatable :: s

  n = 3 + command_argument_count()
  if (defaults(2)%other%tag /= 'yz' .or. associated(defaults(1)%p) .or. sum(ones) /= 1000) error stop 1
  if (any(whole /= table) .or. last /= 4) error stop 2
  if (fresh() /= 4) error stop 3
  if (fresh() /= 5) error stop 4
  allocate (made)
  if (made%part%tag /= 'x' .or. any(made%other%codes /= [5, 6])) error stop 5
  deallocate (made)
  built = outer(real(n), inner(), other=inner(n, 'long one'), p=last)
  if (built%part%codes(2) /= 4 .or. any(built%other%codes /= 3) .or. built%other%tag /= 'lon' .or. built%p /= 4) error stop 6
  if (choices(n - 2)%tag /= 'b' .or. choices(n - 3)%codes(2) /= 1) error stop 7

  if (any([((i*j, j = 1, i), i = 1, n), table(:n - 1)] /= [1, 2, 4, 3, 6, 9, 1, 2])) error stop 8
  if (sum([((j, j = 1, i), i = 1, 40*n)]) /= 295240 .or. size([(i, i = n, 1)]) /= 0) error stop 9
  if (any([(i, -i, i = n, 1, -2)] /= [3, -3, 1, -1])) error stop 10
  s = 'abc'
  if (any([(s(i:i + 1), i = 1, n - 1)] /= ['ab', 'bc']) .or. any([character(n - 1) :: s, 'z'] /= ['ab', 'z '])) error stop 11
end program
