! The intrinsic modules of units and constants.
! RUN: %run %s | FileCheck %s --match-full-lines
program modules
  use si_units
  use codata_2018, only: old_mass => electron_mass
  use codata_2022
  use clock_units
  implicit none
  real, unit(metre) :: x = kilometer(1.5)
  integer(8) :: before*tick, after*tick
  integer(8), unit(tick/second) :: rate

  write (*, *, units='yes') x, newton(1.0), celsius(kelvin(273.15d0)), micrometre(x), kiloohm(ohm(1.0))
  ! CHECK: 1500.0 m 1.0 N 0.0 degC 1500000000.0 µm 0.001 kΩ
  write (*, *, units='yes') speed_of_light_in_vacuum, old_mass, electron_mass, fine_structure_constant
  ! CHECK-NEXT: 299792458.0 m/s 9.1093837015E-31 kg 9.1093837139E-31 kg 0.0072973525643
  write (*, *, units='yes') electron_mag_mom, electron_mag_mom_, loschmidt_constant_273_15_k_100_kpa
  ! CHECK-NEXT: -9.2847646917E-24 J/T -9.2847646917E-24 J/T 2.651645804E+25 m^-3

  ! NIST's constants and the catalogue's measured units agree.
  print '(f12.9u)', unit_convert(atomic_mass_constant, "u"), unit_convert(hartree_energy, "E_h")
  ! CHECK-NEXT: 1.000000000 u
  ! CHECK-NEXT: 1.000000000 E_h

  call system_clock(before, rate)
  call system_clock(after)
  print *, after >= before, rate > 0, unit_name((after - before)/rate)
  ! CHECK-NEXT: T T s
end program
