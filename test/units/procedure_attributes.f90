! A unit that a procedure cannot take is an error, and is not dropped.
! RUN: %verify %s -finfer-units
module gauges
  implicit none
  unit :: bar
contains
  unit(bar) subroutine reset  ! expected-error {{a subroutine has no result, so it cannot have a unit}}
  end subroutine
  real function reading()
    reading = 0
  end function
  subroutine poll
    procedure(reading), pointer :: gauge
    unit(bar) gauge           ! expected-error {{'gauge' has an interface, and only that can give its result a unit}}
    ! expected-error@+1 {{'alarm' has no value, so it cannot have a unit}}
    != unit(bar) :: alarm
    external alarm
  end subroutine
end module
