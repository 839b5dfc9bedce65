! Attributes may come in any order, and declarations may ask about each other.
! RUN: %run %s | FileCheck %s
module shapes
  implicit none
  private
  public :: node, twice, walk, green, blue, eps, names, chosen
  real(8), parameter :: eps = epsilon(eps)
  character(*), parameter :: names(0:*) = ['one', 'two']
  enum, bind(c)
    enumerator :: red, green = 5, blue
  end enum
  type node
    integer :: value = 4
    type(node), pointer :: next => null()
    type(later), pointer :: ahead => null()
    procedure(walk), pointer, nopass :: visit => null()
  end type
  type later
    type(node) :: first
  end type
  interface node
    module procedure from_real
  end interface
  interface twice
    module procedure twice, twice_real
  end interface
  procedure(twice_real), pointer :: chosen => twice_real
contains
  type(node) function from_real(x)
    real, intent(in) :: x
    from_real%value = nint(10*x)
  end function
  integer function twice(i)
    integer, intent(in) :: i
    twice = 2*i
  end function
  real function twice_real(x)
    real, intent(in) :: x
    twice_real = 2*x
  end function
  integer function walk(n)
    type(node), intent(in) :: n
    walk = n%value
  end function
end module

program any_order
  use shapes
  type(node) :: n
  integer, target, save :: cells(3) = [1, 2, 3]
  integer, pointer :: middle => cells(2)
  area(r) = 3*r*r
  print '(2i2, l2, i2, 1x, a)', green, blue, eps == epsilon(1d0), ubound(names), names(1)
  ! CHECK: 5 6 T 1 two
  n%visit => walk
  print '(4i3)', n%visit(n), walk(node(1.5)), walk(node(7)), middle
  ! CHECK-NEXT: 4 15 7 2
  print '(3f5.1)', twice(1.5), chosen(2.0), area(2.0)
  ! CHECK-NEXT: 3.0 4.0 12.0
  call extended
  call late([1, 2, 3], 3)
contains
  ! A local generic adds to its host's, and hides the specifics that it replaces.
  subroutine extended
    interface twice
      integer function negated(i)
        intent(in) :: i
      end function
    end interface
    print '(i3, f4.1)', twice(4), twice(1.0)
    ! CHECK-NEXT: -4 2.0
  end subroutine
  subroutine late(a, count)
    dimension copy(size(a) + 1), a(count)
    intent(in) a
    integer a, copy, count
    copy = [a, 4]
    print '(4i2)', copy
    ! CHECK-NEXT: 1 2 3 4
  end subroutine
end

integer function negated(i)
  intent(in) :: i
  negated = -i
end
