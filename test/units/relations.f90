! RUN: split-file %s %t
! RUN: %run %t/derived.f90 | FileCheck %s
! RUN: %verify %t/refused.f90

!--- derived.f90
implicit none
unit :: length, time, velocity, angle, fast = velocity/1000, long = length/10, quick = long/time
real :: v*velocity, turn*angle
real, unit(velocity*time) :: distance
unit, relation :: velocity*time = length
unit, relation :: length*angle = length
unit, relation :: length/velocity = time
v = length(6000.0)/time(2.0)
distance = length(2.0)
turn = 0.5
write (*, *, units='yes') v, fast(v), quick(fast(1.0)), distance, turn, 2*turn, sin(turn - turn)
! CHECK: 3000.0 velocity 3.0 fast 100.0 quick 2.0 velocity*time 0.5 angle 1.0 angle 0.0
end

!--- refused.f90
module base
  unit :: length, time
end module

module relations
  use base
  unit :: metre, km = metre/1000, mm = metre*1000, first, last
  unit, relation :: length = time       ! expected-error {{names no atomic unit of this scope}} expected-note {{length/time}}
  unit, relation :: km = metre          ! expected-error {{contradicts a conversion}}
  unit, relation :: first*time = 2*last ! expected-error {{only units}}
  unit, relation :: first*time = last
  unit, relation :: last = length       ! expected-error {{names no atomic unit}}
  unit, relation :: km*mm = metre**2
contains
  subroutine general
    unit, abstract :: a
    unit :: b
    unit, relation :: a = b             ! expected-error {{cannot name an abstract unit}}
  end subroutine
end module
