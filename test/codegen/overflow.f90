! Hashes and generators overflow on purpose, and a structure may be swapped with itself.
! RUN: %run %s | FileCheck %s
! RUN: %ufort -O2 -fwrapv --run %s -- 1 | FileCheck %s --check-prefixes=CHECK,WRAPS
! CHECK: 1A47E90B
! CHECK-NEXT: 1017563188
! CHECK-NEXT: same
! WRAPS-NEXT: T
module hashes
  type :: text
    character(:), allocatable :: raw
  end type
contains
  integer function fnv(key)
    character(*) :: key
    fnv = -2128831035
    do i = 1, len(key)
      fnv = ieor(fnv, ichar(key(i:i)))*16777619
    end do
  end
  integer function generated(steps)
    integer :: steps
    generated = 1
    do i = 1, steps
      generated = 69069*generated + 1
    end do
    generated = abs(generated)
  end
  subroutine swap(a, b)
    type(text), intent(inout) :: a, b
    type(text) :: t
    t = a
    a = b
    b = t
  end
end
use hashes
type(text) :: x
integer, volatile :: steps = 3, largest = huge(0)
print '(z0)', fnv('abc')
print '(i0)', generated(steps)
x%raw = 'same'
call swap(x, x)
print '(a)', x%raw
n = largest
if (command_argument_count() > 0) print '(l1)', n + 1 < n
end
