! RUN: split-file %s %t
! RUN: %run %t/values.f90 | FileCheck %s
! RUN: %verify %t/refused.f90

!--- values.f90
implicit none
unit :: furlong = "201.168 m", speed = "km h-1", widget, rate = widget/"s"
character(*), parameter :: wanted = "hPa"
real, unit("mbar") :: p = 1000
real, unit("kg") :: m = 2
real, unit("m s-2") :: g = 10
real, unit("s") :: t = 4
integer, parameter :: dimension(7) = unit_dimension(m*g)
character(*), parameter :: name = unit_name(m*g)
logical, parameter :: converts = unit_compatible(p, quantity(1.0, "psi"))
real, parameter, unit("m") :: mile = unit_convert(quantity(1.0, "mi"), "m")

write (*, *, units='yes') unit_convert(p, wanted), furlong(mile), speed(g*t), unit_convert(0.25, "%")
! CHECK: 1000.0 hPa 8.0 furlong 144.0 km/h 25.0 %
write (*, *, units='yes') unit_simplify(m*g), unit_simplify(widget(8.0)/t), unit_simplify(m*t), unit_simplify(p)
! CHECK: 20.0 N 2.0 rate 8.0 kg*s 1000.0 mbar
print *, name, dimension, converts, unit_compatible(p, m), len(unit_name(1.0))
! CHECK: kg*m/s^2 1 1 -2 0 0 0 0 T F 0
end

!--- refused.f90
unit :: widget
real, unit("hpa") :: typo     ! expected-error {{hPa}}
real, unit("J/kg K") :: heat  ! expected-error {{ambiguous}}
real, unit("N") :: f
real, unit("kg m s-2") :: same
real, unit("kN") :: larger
real, unit("%") :: share
real, unit("dB") :: gain
character(4) :: text
f = same
gain = gain - gain
f = larger                    ! expected-error {{cannot assign kN}} expected-note {{unit_convert(larger, "N")}}
x = share                     ! expected-error {{cannot assign %}} expected-note {{unit_convert(share, "1")}}
share = 5                     ! expected-error {{[unit-mismatch]}} expected-note {{quantity(5, "%")}}
f = 5                         ! expected-error {{[unit-mismatch]}} expected-note {{quantity(5, "N")}}
f = unit_convert(f*f, "N")    ! expected-error {{cannot convert N^2 to N}} expected-note {{they differ by}}
f = unit_convert(x, "N")      ! expected-error {{cannot convert}} expected-note {{use QUANTITY}}
x = unit_convert(gain, "1")   ! expected-error {{cannot convert dB}}
f = quantity(larger, "N")     ! expected-error {{QUANTITY gives a unit to a unitless value}}
f = quantity(1.0, "Nn")       ! expected-error {{[unit-string]}}
f = quantity(1.0, text)       ! expected-error {{constant}}
f = quantity(1.0, 2)          ! expected-error {{must be a unit string}}
print *, unit_dimension(widget(1.0))  ! expected-error {{has no SI dimension}}
print *, unit_dimension(sqrt(f))      ! expected-error {{fractional exponent}}
end
