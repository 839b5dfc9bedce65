! RUN: %verify %s
! Concrete units through explicit interfaces.
module library
  implicit none
  unit :: metre, second
  abstract interface
    real unit(metre) function path(t)
      import
      real, intent(in) :: t*second
    end function
  end interface
  interface operator(.after.)
    module procedure after
  end interface
  type clock
    real :: now*second
    procedure(path), pointer, nopass :: follow => null()
  end type
  interface assignment(=)
    module procedure set
  end interface
contains
  subroutine walk(x, t)
    real, intent(in) :: x*metre  ! expected-note {{'x' is declared here}}
    real, intent(in), optional :: t*second
  end subroutine
  real unit(metre) function fall(t)
    real, intent(in) :: t*second
    fall = t  ! expected-error {{cannot assign second to 'fall'}}
  end function
  real unit(second) function wait(t)
    real, intent(in) :: t*second
    wait = t
  end function
  real unit(metre) function stretch(x)
    real, intent(in) :: x*metre
    stretch = 2*x
  end function
  subroutine trace(f)
    procedure(path) :: f
    print *, f(metre(1.0))  ! expected-error {{argument 't' of 'f' must be in second}}
  end subroutine
  real unit(second) function after(a, b)
    real, intent(in) :: a*second, b*second
    after = a - b
  end function
  subroutine set(c, t)
    type(clock), intent(out) :: c
    real, intent(in) :: t*second
  end subroutine
end module

program procedures
  use library
  implicit none
  real :: x*metre, t*second, s*second, doubled*second, wrong*metre
  procedure(path), pointer :: p
  type(clock) :: c
  doubled(s) = 2*s
  wrong(s) = 2*s      ! expected-error {{cannot assign second to 'wrong'}}

  call walk(x); call walk(t=t, x=x); call walk(0.0, -0.0)
  x = fall(doubled(t .after. t))
  call trace(fall)
  p => fall
  c = t
  c = clock(t, fall)
  x = p(t) + c%follow(t)

  call walk(t, x)     ! expected-error {{argument 'x' of 'walk' must be in metre, but is in second}}
  t = fall(t)         ! expected-error {{cannot assign metre}}
  t = doubled(x)      ! expected-error {{argument 's' of 'doubled'}}
  t = t .after. x     ! expected-error {{argument 'b' of 'after'}}
  c = x               ! expected-error {{argument 't' of 'set'}}
  call trace(wait)    ! expected-error {{the result of 'wait' is in second, but the interface}}
  p => stretch        ! expected-error {{argument 'x' of 'stretch' is in metre}}
  c = clock(t, wait)  ! expected-error {{the result of 'wait'}}
  x = c%follow(x)     ! expected-error {{must be in second}}
end program
