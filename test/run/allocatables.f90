! Allocation on assignment, deep copies and automatic deallocation. no_leaks.test runs this under valgrind.
! RUN: %run %s
module trees
  implicit none
  type :: leaf
    character(:), allocatable :: name
    integer, allocatable :: values(:)
    real :: weight = 1.5
  end type
  type :: branch
    type(leaf) :: first
    type(leaf), allocatable :: others(:)
    integer, allocatable :: count
  end type
contains
  pure function squares(n) result(r)
    integer, intent(in) :: n
    integer, allocatable :: r(:)
    integer :: i
    allocate (r(0:n - 1))
    r = [(i*i, i = 1, n)]
  end function
  function doubled(text) result(r)
    character(*), intent(in) :: text
    character(:), allocatable :: r
    r = text//text
  end function
  elemental type(leaf) function grown(n)
    integer, intent(in) :: n
    grown%values = squares(n)
  end function
  subroutine reset(b, a)
    type(branch), intent(out) :: b
    integer, allocatable, intent(out), optional :: a(:)
    if (allocated(b%others) .or. allocated(b%first%name) .or. b%first%weight /= 1.5) error stop 20
    if (present(a)) then
      if (allocated(a)) error stop 21
    end if
  end subroutine
  subroutine scribble(l)
    type(leaf), value :: l
    l%weight = 0
  end subroutine
  integer function leaves_early(n)
    integer, intent(in) :: n
    integer :: i
    type(branch) :: local
    local%others = grown([1, 2])
    leaves_early = 0
    do i = 1, 3
      block
        real, allocatable :: work(:)
        real :: automatic(1000*n)
        allocate (work(i), source=1.0)
        automatic = 1
        leaves_early = leaves_early + nint(sum(work)*automatic(n))
        if (i == 1) cycle
        if (n == 1) exit
        if (n == 2) return
        go to 10
      end block
    end do
10  leaves_early = -leaves_early
  end function
end module

program allocatables
  use trees
  implicit none
  integer, allocatable :: a(:), b(:), m(:, :), scalar
  integer, allocatable, target :: kept(:)
  integer, pointer :: p(:)
  character(:), allocatable :: s, list(:)
  character(40) :: message
  type(branch) :: x, y
  type(leaf), allocatable :: row(:)
  integer :: i, status, bounded(-1:1)

  a = [1, 2, 3]; a = [a, 4]; a = a(2:)
  if (any(a /= [2, 3, 4]) .or. lbound(a, 1) /= 1) error stop 1
  bounded = 7; b = bounded
  if (lbound(b, 1) /= -1) error stop 2
  b = a
  if (lbound(b, 1) /= -1) error stop 3
  b = squares(4)
  if (lbound(b, 1) /= 1 .or. any(b /= [1, 4, 9, 16])) error stop 4
  b = pack(b, b > 1) + 1
  m = reshape(b, [1, 3]); m = transpose(m)
  if (any(shape(m) /= [3, 1]) .or. m(3, 1) /= 17) error stop 5
  kept = [1, 2]; p => kept; kept = squares(2)
  if (p(2) /= 4) error stop 6
  scalar = 5

  s = 'ab'; s = s//'c'; s = s(2:); s = doubled(s)
  if (s /= 'bcbc' .or. len(s) /= 4) error stop 7
  list = [character(3) :: 'a', 'bc']; list = [list//'!', 'defg']
  if (len(list) /= 4 .or. size(list) /= 3 .or. list(2) /= 'bc !') error stop 8
  select case (doubled('a'))
  case ('aa')
  case default; error stop 9
  end select

  x%first = leaf('one', [1]); x%others = [leaf('two', [2, 2]), x%first]; x%count = 2
  y = x
  x%others(1)%values(1) = 9; x%first%name = 'changed'
  if (y%others(1)%values(1) /= 2 .or. y%first%name /= 'one' .or. y%count /= 2) error stop 10
  y = y; y%first = y%others(1); y%others = y%others(2:1:-1)
  if (y%first%name /= 'two' .or. y%others(1)%name /= 'one') error stop 11
  row = grown([(i, i = 1, 3)]); row = [row, grown(4)]; row(2:) = row(:3)
  if (size(row(4)%values) /= 3 .or. allocated(row(1)%name)) error stop 12
  call scribble(row(1))
  if (row(1)%weight /= 1.5) error stop 13
  x%first%weight = 0
  call reset(x, b)
  call reset(y)

  call move_alloc(a, b)
  if (allocated(a) .or. any(b /= [2, 3, 4])) error stop 14
  allocate (a, mold=bounded)
  message = ''
  allocate (a(2), stat=status, errmsg=message)
  if (status == 0 .or. message == '' .or. lbound(a, 1) /= -1) error stop 15
  deallocate (a, m)
  deallocate (a, stat=status)
  if (status == 0) error stop 16
  allocate (m(huge(1), 2_8**40), stat=status)
  if (status == 0 .or. allocated(m)) error stop 17
  if (any([leaves_early(1), leaves_early(2), leaves_early(3)] /= [-3, 3, -3])) error stop 18
end program
