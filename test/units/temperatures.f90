! RUN: split-file %s %t
! RUN: %run %t/values.f90 -Werror | FileCheck %s
! RUN: %verify %t/refused.f90

!--- values.f90
use si_units, only: celsius
real, unit("degC") :: t0 = 5, t1 = 10
real, unit("delta_degC") :: rise = 2
real, unit("K") :: k0 = 280, k1 = 283
real, unit("degC/s") :: rate = 3
real, unit("s") :: t = 2
write (*, *, units='yes') t1 - t0, t0 + rise, rise + t0, t0 - rise, (t0 + t1)/2, t0 + rate*t, t0 + (k1 - k0), t0 - 0
! CHECK: 5.0 delta_degC 7.0 degC 7.0 degC 3.0 degC 7.5 degC 11.0 degC 8.0 degC 5.0 degC
write (*, *, units='yes') unit_convert(t1 - t0, "degF", difference=.true.), unit_convert(t1, "degF"), &
  unit_convert(t0, "K"), celsius(unit_convert(t0, "K") + rise), unit_convert(t0*t, "K s", difference=.true.)
! CHECK: 9.0 delta_degF 50.0 degF 278.15 K {{7.0|6.99999[0-9]*}} degC 10.0 K*s
end

!--- refused.f90
real, unit("degC") :: t0, t1
real, unit("degF") :: f
real, unit("K") :: k0, k1
real, unit("delta_degC") :: rise
real, unit("J/K") :: capacity
real, unit("J") :: energy
energy = capacity*(t1 - t0)
k0 = t1 - t0
t1 = t0 + 2*k0 - k0/2 + unit_convert(rise, "K")
t1 = t0 + k0                        ! expected-warning {{[temperature]}} expected-note {{"delta_degC"}}
t1 = t0 - k0                        ! expected-warning {{[temperature]}}
t1 = t0 + f                         ! expected-error {{cannot add degF to degC}}
f = f + rise                        ! expected-error {{cannot add delta_degC to degF}} expected-note {{unit_convert(rise, "delta_degF")}}
t1 = rise - t0                      ! expected-error {{cannot subtract degC from delta_degC}}
t1 = t1 - t0                        ! expected-error {{cannot assign delta_degC}}
k0 = t0                             ! expected-error {{cannot assign degC}} expected-note {{0 degC is 273.15 K}}
energy = capacity*t0                ! expected-error {{[unit-mismatch]}} expected-note {{degC is a reading}}
energy = unit_convert(capacity*t0, "J")  ! expected-error {{would need an offset}}
f = unit_convert(t1 - t0, "degF")   ! expected-error {{cannot convert a difference to degF}}
t0 = unit_convert(rise, "degC")     ! expected-error {{cannot convert a difference}}
t0 = unit_convert(k1 - k0, "degC")  ! expected-error {{cannot convert a difference}}
rise = unit_convert(t0, "delta_degC")  ! expected-error {{cannot convert a reading in degC}}
t0 = unit_convert(k1 - rise, "degC")
end
