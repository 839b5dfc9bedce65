! Intrinsic assignment calls the assignments that its components' types bind.
! RUN: %run %s | FileCheck %s --match-full-lines
module counted
  implicit none
  type :: copy
    integer :: generation = 0
    integer, allocatable :: data(:)
  contains
    procedure :: take
    generic :: assignment(=) => take
  end type
  type :: root
  end type
  type, extends(root) :: holder
    type(copy) :: one, two(2)
    class(copy), allocatable :: held
    character(:), allocatable :: name
  end type
  type :: outer
    type(holder), allocatable :: inner(:)
  end type
contains
  impure elemental subroutine take(to, from)
    class(copy), intent(out) :: to
    type(copy), intent(in) :: from
    to%generation = from%generation + 1
    if (allocated(from%data)) to%data = from%data
  end subroutine
end module

use counted
implicit none
type(holder) :: a, b
type(outer) :: c, d
class(root), allocatable :: any
allocate (a%held)
a%one%data = [5]
a%name = 'a'
b = a
b = b
! CHECK: 2 2 2 2 5 a
print '(5(i0, 1x), a)', b%one%generation, b%two%generation, b%held%generation, b%one%data, b%name
allocate (c%inner(1), source=b)
d = c
! CHECK-NEXT: 2 3
print '(i0, 1x, i0)', c%inner(1)%one%generation, d%inner(1)%held%generation
call assign_any(a)
select type (any)
type is (holder)
  ! CHECK-NEXT: 1
  print '(i0)', any%one%generation
end select
contains
subroutine assign_any(value)
  class(root), intent(in) :: value
  any = value
end subroutine
end
