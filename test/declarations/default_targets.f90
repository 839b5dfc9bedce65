! A pointer component may start out associated.
! RUN: %run %s | FileCheck %s
module defaults
  integer, target :: shared = 3
  type holder
    integer, pointer :: p => shared
    procedure(seven), pointer, nopass :: f => seven
  end type
  type(holder) :: static(2)
contains
  integer function seven()
    seven = 7
  end function
end module

use defaults
type(holder), allocatable :: made
type(holder) :: built
allocate (made)
built = holder()
print '(6i2)', static(2)%p, static(2)%f(), made%p, made%f(), built%p, built%f()
! CHECK: 3 7 3 7 3 7
end
