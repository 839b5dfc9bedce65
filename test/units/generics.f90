! RUN: split-file %s %t
! RUN: %run %t/names.f90 %t/chooses.f90 | FileCheck %s
! RUN: %verify %t/refused.f90

!--- names.f90
module names
  unit :: metre, second, kg
  interface name
    module procedure length, duration, number
  end interface
  interface pair
    module procedure lengths, durations
  end interface
  unit :: degrees = radian*45/atan(1.0)
  interface sin
    module procedure sine
  end interface
  interface each
    module procedure length, any_duration
  end interface
contains
  real function sine(x)
    real :: x*degrees
    sine = sin(radian(x))
  end function
  elemental character function any_duration(x)
    real, intent(in) :: x*second
    any_duration = 'e'
  end function
  character function length(x)
    real :: x*metre
    length = 'L'
  end function
  character function duration(x)
    real :: x*second
    duration = 'T'
  end function
  character function number(x)
    number = '1'
  end function
  character function lengths(x, y)
    real, unit(metre) :: x, y
    lengths = 'l'
  end function
  character function durations(x, y)
    real, unit(second) :: x, y
    durations = 't'
  end function
end module

!--- chooses.f90
use names
real :: x*metre = 1, t*second = 1
print *, name(x), name(x*t/x), name(t/t), name(0.0), pair(0.0, x), pair(y=t, x=0.0)
! CHECK: LT11lt
print '(2a,3f5.2)', each(x), each(t), sin(degrees(30.0)), sin(radian(1.0)), sin(1.0)
! CHECK: Le 0.50 0.84 0.84
end

!--- refused.f90
use names
real :: x*metre, t*second
print *, name(kg(1.0))   ! expected-error {{no specific procedure of 'name' takes the units (kg)}}
print *, pair(x, t)      ! expected-error {{takes the units (metre, second)}}
print *, pair(0.0, 0.0)  ! expected-error {{fit more than one}} expected-note {{a literal zero fits any unit}}
print *, name(x + t)     ! expected-error {{cannot add}}
end
