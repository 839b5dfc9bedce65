! RUN: %verify %s -std=f2018
subroutine wrong(x, y, z)
  unit, abstract :: u
  unit :: widget
  real :: x*u, w*widget, grid(3)
  real, unit("m") :: y(*)
  real, unit("m"), intent(in) :: z
  real, unit("Hz^(1/2)") :: root
  real, unit("degC") :: air
  call unit_convert_from(x, 'm')  ! expected-error {{cannot convert to the abstract unit u}}
  call unit_convert_from(y, 'm')  ! expected-error {{assumed-size}}
  call unit_convert_from(y([1, 1]), 'm')  ! expected-error {{vector subscript}}
  call unit_convert_from(z, 'm')  ! expected-error {{'z'}}
  call unit_convert_from(grid, '%', mask=[.true., .false.])  ! expected-error {{shape}}
  call unit_convert_from(root, 'm', mask=[.true.])  ! expected-error {{mask}}
  print *, unit_name(z, style='latex')  ! expected-error {{is 'plain' or 'cf', not 'latex'}}
  print *, unit_name(w, style='cf')     ! expected-error {{a unit that only the program knows}}
  print *, unit_name(root, style='cf')  ! expected-error {{only whole exponents}}
  print *, unit_name(air*z, style='cf') ! expected-error {{reading among its factors}}
end subroutine
