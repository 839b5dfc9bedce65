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
contains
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
end

!--- refused.f90
use names
real :: x*metre, t*second
print *, name(kg(1.0))   ! expected-error {{no specific procedure of 'name' takes the units (kg)}}
print *, pair(x, t)      ! expected-error {{takes the units (metre, second)}}
print *, pair(0.0, 0.0)  ! expected-error {{fit more than one}} expected-note {{a literal zero fits any unit}}
print *, name(x + t)     ! expected-error {{cannot add}}
end
