! A block of SELECT RANK and an internal procedure see what the other has allocated.
! RUN: %run %s | FileCheck %s --match-full-lines
module resizing
contains
  subroutine grow(x)
    integer, allocatable :: x(..)
    select rank (x)
    rank (1)
      x = [1, 2, 3]
      ! CHECK: 3
      call show()
      call lengthen()
      ! CHECK: 1 2 3 4
      print '(*(i0, :, 1x))', x
    end select
  contains
    subroutine show()
      print '(i0)', size(x)
    end subroutine
    subroutine lengthen()
      select rank (x)
      rank (1)
        x = [x, 4]
      end select
    end subroutine
  end subroutine
end module
use resizing
integer, allocatable :: a(:)
a = [7]
call grow(a)
! CHECK: 10
print '(i0)', sum(a)
end
