! gfortran compiles this. library-gcc*.mod are the unpacked module files that those releases wrote for it.
module handles
  use iso_c_binding
  implicit none
  type, bind(c) :: handle
    integer(c_int) :: number = 7
    type(c_ptr) :: data = c_null_ptr
  end type
  type :: sealed
    integer, private :: secret = 3
  end type
  type(sealed), parameter :: blank = sealed(5)
  integer :: opened = 0
  interface operator(.eq.)
    module procedure same
  end interface
contains
  elemental logical function same(a, b)
    type(handle), intent(in) :: a, b
    same = a%number == b%number
  end function
  integer function reveal(s)
    type(sealed), intent(in) :: s
    reveal = s%secret
  end function
end module

module library
  use handles, only: token => handle, operator(.eq.), sealed, blank, reveal
  use iso_c_binding, only: c_int, c_loc
  implicit none
  private :: scale_vector, scale_integer, make_point, add, from_real, workspace, margin
  type :: point
    real :: at(0:1) = [1.5, -2.0]
    character(4) :: tag = "o'k"
    type(sealed) :: inner
    type(point), pointer :: next => null()
    procedure(curve), pointer, nopass :: shape => null()
  end type
  type :: workspace
    real, allocatable :: cells(:)
  end type
  type :: solver
    type(workspace), pointer, private :: work => null()
  end type

  type(token), parameter :: world = token(91)
  type(sealed), parameter :: copy = blank
  real(8), parameter :: tenth = 0.1d0, least = tiny(1d0)/8, never = transfer(-4503599627370496_8, 1d0)
  complex, parameter :: roots(2) = [(1, -2), (0, 1e30)]
  integer(8), parameter :: lowest = -huge(1_8) - 1
  integer, parameter :: table(2, 0:1) = reshape([1, 2, 3, 4], [2, 2]), none(0) = [integer ::]
  character(*), parameter :: odd = 'a\'//achar(9)//"'"
  logical(1), parameter :: yes = .true.
  enum, bind(c)
    enumerator :: red = 2, green
  end enum

  integer :: first = 11, margin = 2
  integer(c_int), bind(c, name='LibraryLevel') :: level = 4
  real, protected :: limits(2) = [1, 2]
  integer :: tally
  real(8) :: weight
  common /accounts/ tally, weight
  procedure(curve), pointer :: chosen => null()
  namelist /settings/ first
  intrinsic :: sqrt

  interface scaled
    module procedure scale_vector, scale_integer
  end interface
  interface point
    module procedure make_point
  end interface
  interface operator(.plus.)
    module procedure add
  end interface
  interface assignment(=)
    module procedure from_real
  end interface
  abstract interface
    real function curve(x)
      real, intent(in) :: x(:)
    end function
  end interface
  interface peek
    integer function first_word(buffer)
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: buffer
      real :: buffer
    end function
  end interface
contains
  function scale_vector(x, factor) result(y)
    real, intent(in) :: x(:)
    real, value, optional :: factor
    real :: y(size(x))
    y = x
    if (present(factor)) y = factor*x
  end function
  elemental integer function scale_integer(i)
    integer, intent(in) :: i
    scale_integer = 10*i
  end function
  type(point) function make_point(tag)
    character(*), intent(in) :: tag
    make_point%tag = tag
  end function
  real function add(a, b)
    type(point), intent(in) :: a, b
    add = sum(a%at + b%at)
  end function
  subroutine from_real(p, x)
    type(point), intent(out) :: p
    real, intent(in) :: x
    p%at = x
  end subroutine
  function framed(text, widths)
    character(*), intent(in) :: text
    integer(8), intent(in) :: widths(2)
    character(len_trim(text) + margin*widths(2)) :: framed
    framed = repeat('*', len(framed))
    framed(widths(1) + 1:widths(1) + len_trim(text)) = text
  end function
  function ordinal(i)
    integer, intent(in) :: i
    character(*), parameter :: odd(2) = ['first ', 'second']
    character(len_trim(odd(i))) :: ordinal
    ordinal = odd(i)
  end function
  subroutine grow(a, name)
    integer, allocatable, intent(out) :: a(:, :)
    character(:), allocatable :: name
    allocate (a(0:1, 2), source=6)
    name = name//'!'
  end subroutine
  real function apply(f, report)
    procedure(curve) :: f
    interface
      subroutine report(n, values)
        integer :: n
        real :: values(n)
      end subroutine
    end interface
    optional :: report
    apply = f(limits)
    if (present(report)) call report(2, limits)
    if (associated(chosen)) apply = apply + chosen([4.0])
  end function
  subroutine start(s)
    type(solver), intent(out) :: s
    allocate (s%work)
    allocate (s%work%cells(3))
    tally = tally + first
    weight = 2*weight
  end subroutine
  integer function finish(s)
    type(solver) :: s
    finish = size(s%work%cells)
    deallocate (s%work)
  end function
end module

integer function first_word(buffer)
  integer :: buffer
  first_word = buffer
end function
