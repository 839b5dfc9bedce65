! A polymorphic dummy of assumed rank keeps its dynamic type, and is finalized by its rank.
! RUN: %run %s | FileCheck %s --match-full-lines
module ranked
  implicit none
  type :: base
    integer :: n = 1
  contains
    final :: end_matrix
  end type
  type, extends(base) :: child
    real(8) :: more = 0
  end type
contains
  subroutine end_matrix(x)
    type(base) :: x(:, :)
    print '(a, 2i2)', 'ended', shape(x)
  end subroutine
  subroutine tell(x)
    class(*), intent(in) :: x(..)
    select rank (x)
    rank (0)
      select type (x)
      type is (character(*))
        print '(a)', x
      end select
    rank (1)
      select type (x)
      class is (base)
        print '(*(i0))', x%n
      end select
    end select
  end subroutine
  subroutine pass_on(x)
    class(base) :: x(..)
    call tell(x)
    call packed(x)
    print '(l1)', same_type_as(x, child())
  end subroutine
  subroutine packed(x)
    type(base), contiguous :: x(..)
    select rank (x)
    rank (1)
      print '(*(i0))', x%n
    end select
  end subroutine
  subroutine renew(x)
    class(base), allocatable, intent(out) :: x(..)
    select rank (x)
    rank (2)
      allocate (child :: x(1, 1))
    end select
  end subroutine
end module
use ranked
type(child) :: row(3)
class(base), allocatable :: grid(:, :)
row%n = [4, 5, 6]
! CHECK: word
call tell('word')
! CHECK-NEXT: 456
! CHECK-NEXT: 456
! CHECK-NEXT: T
call pass_on(row)
allocate (grid(2, 3))
! CHECK-NEXT: ended 2 3
call renew(grid)
! CHECK-NEXT: T
print '(l1)', same_type_as(grid, row)
end
