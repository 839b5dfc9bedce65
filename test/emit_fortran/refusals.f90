! RUN: %ufort --emit-fortran --verify %s | count 0
module clocks
  unit :: metre, km = metre/1000, second
  type :: box
    real :: value
  end type
  interface assignment(=)
    module procedure set_length, set_time
  end interface
  real, parameter :: far*km = 1
  real :: a*metre, b*km
  data a, b /2*far/  ! expected-error {{converts differently for each thing}}
contains
  elemental subroutine set_length(b, x)
    type(box), intent(out) :: b
    real, intent(in) :: x*metre
    b%value = unitless(x)
  end subroutine
  elemental subroutine set_time(b, x)
    type(box), intent(out) :: b
    real, intent(in) :: x*second
    b%value = unitless(x)
  end subroutine
  subroutine fill(boxes, set_time)
    type(box) :: boxes(:)
    where (boxes%value > 0) boxes = a  ! expected-error {{cannot stand in WHERE or FORALL}}
    boxes = second(set_time)           ! expected-error {{must call 'set_time' by name, but here that name is hidden}}
  end subroutine
end module

use clocks
character(9) :: form
read *, form
print '(f8.2u)', a            ! expected-error {{unit I/O cannot be erased, and this statement has U in its format}}
print 10, a                   ! expected-error {{U in its format}}
10 format (f8.2u6)
open (7, units='yes')         ! expected-error {{this statement has UNITS=}}
print form, a                 ! expected-warning {{not known until the program runs}}
print form, unitless(a)
print '(f8.2, "u")', a
end
