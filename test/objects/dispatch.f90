! A call through a binding goes to the procedure of the object's dynamic type.
! RUN: %run %s | FileCheck %s
module shapes
  implicit none
  type, abstract :: shape
    integer :: tag = 1
  contains
    procedure(measure), deferred :: area
    procedure(scaling), deferred, pass(self) :: scaled
    procedure, nopass :: family => shape_family
    procedure, non_overridable :: twice
    procedure :: grow_by_int, grow_by_real, apply
    procedure, private :: less
    generic :: grow => grow_by_int, grow_by_real
    generic :: operator(<) => less
    generic :: operator(*) => scaled
  end type
  abstract interface
    elemental real function measure(self)
      import
      class(shape), intent(in) :: self
    end function
    function scaling(factors, self) result(areas)
      import
      real, intent(in) :: factors(:)
      class(shape), intent(in) :: self
      real :: areas(size(factors))
    end function
    real function weigh(x)
      real, intent(in) :: x(:)
    end function
  end interface
  type, extends(shape) :: square
    real :: side = 2
  contains
    procedure :: area => square_area
    procedure, pass(self) :: scaled => square_scaled
  end type
  type, extends(square) :: frame
    real :: hole = 1
  contains
    procedure :: area => frame_area
    procedure, nopass :: family => frame_family
    procedure :: grow_by_real => frame_grow
  end type
contains
  elemental real function square_area(self)
    class(square), intent(in) :: self
    square_area = self%side**2
  end function
  elemental real function frame_area(self)
    class(frame), intent(in) :: self
    frame_area = self%square%area() - self%hole
  end function
  function square_scaled(factors, self) result(areas)
    real, intent(in) :: factors(:)
    class(square), intent(in) :: self
    real :: areas(size(factors))
    areas = factors*self%area()
  end function
  function shape_family() result(name)
    character(:), allocatable :: name
    name = 'shape'
  end function
  function frame_family() result(name)
    character(:), allocatable :: name
    name = 'frames'
  end function
  real function twice(self)
    class(shape), intent(in) :: self
    twice = 2*self%area()
  end function
  real function apply(self, f)
    class(shape), intent(in) :: self
    procedure(weigh) :: f
    apply = f([self%area(), 10.0])
  end function
  logical function less(a, b)
    class(shape), intent(in) :: a, b
    less = a%area() < b%area()
  end function
  subroutine grow_by_int(self, by)
    class(shape), intent(inout) :: self
    integer, intent(in) :: by
    self%tag = self%tag + by
  end subroutine
  subroutine grow_by_real(self, by)
    class(shape), intent(inout) :: self
    real, intent(in) :: by
    self%tag = -1
  end subroutine
  subroutine frame_grow(self, by)
    class(frame), intent(inout) :: self
    real, intent(in) :: by
    self%side = self%side + by
  end subroutine
  real function total(x)
    real, intent(in) :: x(:)
    total = sum(x)
  end function
end module

module callbacks
  implicit none
  type :: counter
    integer :: n = 0
    procedure(step), pointer, pass(me) :: bump => null()
  end type
  integer :: calls = 0
contains
  subroutine step(by, me)
    integer, intent(in) :: by
    class(counter), intent(inout) :: me
    me%n = me%n + by
  end subroutine
  integer function next()
    calls = calls + 1
    next = calls
  end function
end module

use shapes
use callbacks
implicit none
class(shape), allocatable :: a, b, row(:)
type(counter) :: counters(2)
allocate (square :: a)
allocate (b, source=frame(side=3.0))
! CHECK: 4.0 8.0 16.0 18.0 T F
print '(4(f0.1, 1x), l1, l2)', a%area(), b%area(), b%twice(), b%apply(total), a < b, b < a
! CHECK-NEXT: shape frames
print '(a, 1x, a)', a%family(), b%family()
! CHECK-NEXT: 8.0 24.0 4.0
print '(3(f0.1, 1x))', [1.0, 3.0]*b, a%scaled([1.0])
call a%grow(1.0)
call b%grow(by=1.0)
call b%grow(4)
! CHECK-NEXT: -1 5 15.0
print '(2(i0, 1x), f0.1)', a%tag, b%tag, b%area()
row = [frame(hole=1.0), frame(hole=2.0), frame(square(tag=7, side=4.0), 3.0)]
! CHECK-NEXT: 13.0 3.0 7
print '(2(f0.1, 1x), i0)', row(3:1:-2)%area(), maxval(row%tag)
counters(1)%bump => step
call counters(next())%bump(5)
! CHECK-NEXT: 5 1
print '(i0, 1x, i0)', counters(1)%n, calls
end
