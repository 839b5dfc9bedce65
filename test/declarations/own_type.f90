! An array's bounds may ask about its own type.
! RUN: %run %s | FileCheck %s
module m
  type body
    integer :: mass = 7
  end type
contains
  subroutine assumed(r)
    character(*) r
    dimension r(len(r))
    print *, size(r), r(2)
  end subroutine
  function automatic(n) result(r)
    character(n) r
    dimension r(len(r) + 1)
    r = 'abcdef'
  end function
  subroutine namesake
    type(body) :: body
    print *, body%mass
  end subroutine
end module

use m
character(5) r
dimension r(len(r))
integer(2) :: bits(bit_size(bits))
! CHECK: 5 16
print *, size(r), size(bits)
! CHECK: 2 cd
call assumed(['ab', 'cd', 'ef'])
! CHECK: 4 abcabcabcabc
print *, size(automatic(3)), automatic(3)
! CHECK: 7
call namesake
end
