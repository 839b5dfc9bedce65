! Items and components carry their units, but only into statements that may transfer them.
! RUN: %run %s | FileCheck %s --match-full-lines
implicit none
unit :: metre, km = metre/1000, second
type :: leg
  real :: length*metre
  character(4) :: name
  integer :: time*second
end type
type(leg) :: trip
real :: stops(3)*metre
integer :: i
character(60) :: text, form

text = '1.5 km home 20 second'
read (text, *, units='yes') trip
write (*, *, units='yes') trip
! CHECK: 1500.0 metre home 20 second
text = '1 2 3 km'
read (text, *, units='yes') (stops(i), i = 1, 3)
print '(f7.1u, f7.1, f7.1u)', stops
! CHECK-NEXT: 1000.0 metre 2000.0 3000.0 metre
form = '(f7.1u)'
print form, stops(1)/trip%time
! CHECK-NEXT: 50.0 metre/second
call beside(stops(2))
! CHECK-NEXT: 1000.0 metre 2000.0
contains
  subroutine beside(x)
    unit, abstract :: any
    real, unit(any) :: x
    print '(f7.1u, f7.1)', stops(1), x
  end subroutine
end
