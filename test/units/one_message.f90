! A wrong argument leaves the result's abstract unit undecided, so nothing more is said of the call.
! RUN: %verify %s
unit :: metre, second
real :: length*metre, time*second
real, unit(metre*second) :: both
both = times(length + time, time)  ! expected-error {{[unit-mismatch]}}
contains
  function times(x, y)
    unit, abstract :: a, b
    real :: x*a, y*b
    real, unit(a*b) :: times
    times = x*y
  end function
end
