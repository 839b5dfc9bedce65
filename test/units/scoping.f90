! RUN: %verify %s
! Units are ordinary local names.
module first
  unit :: metre  ! expected-note {{a unit 'metre' of its own}}
  unit :: secret
  private :: secret
  real, unit(metre) :: a
  real, unit(secret) :: s
end module

module second
  unit :: metre  ! expected-note {{a unit 'metre' of its own}}
  real, unit(metre) :: b
end module

program scoping
  use first, length => metre
  use second, only: b
  implicit none
  unit :: m  ! expected-note {{is not the catalogue's "m"}}
  real :: x*length, y*m, unit
  real, unit("m") :: z
  real, unit(secret) :: hidden  ! expected-error {{no unit named 'secret'}}
  interface
    subroutine imports(p)
      import :: length
      real, unit(length) :: p
    end subroutine
    subroutine does_not(p)
      real, unit(length) :: p  ! expected-error {{no unit named 'length'}}
    end subroutine
  end interface
  unit = 1
  x = a + LENGTH(unit)
  s = 2*s
  call imports(a)
  a = b  ! expected-error {{cannot assign second::metre to 'a', which is in first::metre}}
  y = z  ! expected-error {{cannot assign "m" to 'y'}}
  x = 2  ! expected-error {{unitless}} expected-note {{say so with: length(2)}}
  block
    unit :: m
    real :: inner*m
    inner = y  ! expected-error {{[unit-mismatch]}}
  end block
contains
  subroutine inherits
    real :: local*m
    local = y
  end subroutine
end program
