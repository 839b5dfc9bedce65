! RUN: %verify %s
module m
  interface
    module subroutine one(x, n)
      real, intent(in) :: x(3)
    end subroutine
    module subroutine two(x)
    end subroutine
    module function three() result(r)
      real :: r(3)
    end function
    pure module subroutine four()
    end subroutine
    module subroutine five() bind(c, name='five')
    end subroutine
    module subroutine six(x)
      real, intent(in) :: x
    end subroutine
    subroutine plain()
    end subroutine
  end interface
  abstract interface
    module subroutine vague()  ! expected-error {{an abstract interface cannot be a separate module procedure}}
    end subroutine
  end interface
end module

submodule (m) s
  private                ! expected-error {{PRIVATE is not allowed in a submodule}}
  real, public :: shown  ! expected-error {{PUBLIC is not allowed on a submodule's names}}
contains
  module subroutine one(x, n)  ! expected-error {{its argument 'x' is INTENT(INOUT) and should be INTENT(IN)}}
    real, intent(inout) :: x(3)
  end subroutine
  module subroutine two(y)  ! expected-error {{its argument 'y' should be named 'x'}}
  end subroutine
  module function three() result(r)  ! expected-error {{its result has another shape}}
    real :: r(4)
  end function
  module procedure four
    stop  ! expected-error {{a pure procedure cannot STOP}}
  end procedure
  module subroutine five() bind(c, name='vijf')  ! expected-error {{its binding label should be 'five'}}
  end subroutine
  module procedure six
    real :: x  ! expected-error {{'x' is already declared}}
    x = 1      ! expected-error {{INTENT(IN)}}
  end procedure
  module procedure plain  ! expected-error {{has an interface body for 'plain' that starts with MODULE}}
    unknown = other(1)
  end procedure
end submodule

submodule (m:s) t
contains
  module procedure four  ! expected-error {{'four' is already defined}}
  end procedure
end submodule

submodule (m) t  ! expected-error {{already has a program unit}}
end submodule

submodule (m:absent) u  ! expected-error {{cannot find submodule 'absent' of module 'm'}}
contains
  module procedure from_absent
    call anything(at_all)
  end procedure
end submodule

program main
  interface
    module subroutine stray()  ! expected-error {{cannot be a separate module procedure}}
    end subroutine
  end interface
contains
  module subroutine inner()  ! expected-error {{cannot be a separate module procedure}}
  end subroutine
end program
