! RUN: %verify %s -finfer-units
! What decides the generated code needs declared units.
module shown
  unit :: metre, km = metre/1000
  interface show
    module procedure show_length, show_number
  end interface
contains
  subroutine show_length(x)
    real :: x*metre
  end subroutine
  subroutine show_number(x)
  end subroutine
end module

program unchanged
  use shown
  real :: x*metre, far*km
  y = x
  far = km(x) + km(plain)
  x = metre(y)
  call show(x)
  call show(plain)
  print *, y, x + y, unitless(x + y)
  print '(f5.1u)', x, plain

  far = km(y)                  ! expected-error {{a unit function needs a declared unit, and this value is only inferred to be in metre}}
  far = km(x + y)              ! expected-error {{a unit function needs a declared unit}}
  print '(f5.1u)', y           ! expected-error {{unit I/O needs a declared unit}}
  call show(y)                 ! expected-error {{choosing a specific procedure by unit needs}}
  print *, unit_name(y)        ! expected-error {{UNIT_NAME needs a declared unit}}
  far = km(x + far)            ! expected-error {{cannot add}}
end program
