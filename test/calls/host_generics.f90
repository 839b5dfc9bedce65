! A generic that comes by USE adds to the host's, and is tried first.
! RUN: %run %s | FileCheck %s
module outer
  interface scaled
    module procedure by_two, by_three
  end interface
  interface operator(.up.)
    module procedure by_three
  end interface
contains
  real function by_two(x)
    by_two = 2*x
  end function
  integer function by_three(i)
    intent(in) i
    by_three = 3*i
  end function
end module

module inner
contains
  real function scaled(x)
    intent(in) x
    scaled = 10*x
  end function
end module

module wrapped
  use inner
  interface scaled
    module procedure scaled
  end interface
  interface operator(.up.)
    module procedure scaled
  end interface
end module

use outer
call show
contains
  subroutine show
    use inner
    use wrapped
    print *, scaled(1.0), scaled(1), .up. 2.0, .up. 2
  end subroutine
end
! CHECK: 10.0 3 20.0 6
