! Input knows the units that are accessible at the READ, under their local names, and converts exactly.
! RUN: %run %s | FileCheck %s --match-full-lines
module lengths
  unit :: metre, km = metre/1000, mile = km/1.609344d0, second, hour = second/3600
  unit :: f, c = (f - 32)*5/9
end module

program accessible_units
  use lengths, only: metre, klick => km, second, hour, f, c
  use si_units, only: kilogram, milligram
  implicit none
  unit :: degrees = radian*45/atan(1.0), stone = "14 lb"
  real(8) :: x*metre, v*metre, t*c, angle*radian, mass*kilogram
  real(8), unit(metre/second) :: speed
  character(60) :: line
  integer :: status

  line = '1.1 KLICK 36 klick hour-1 212 F 180 Degrees 1 STONE'
  read (line, *, units='yes') x, speed, t, angle, mass
  print *, x, speed, t, angle, mass
  ! CHECK: 1100.0 10.0 100.0 3.141592653589793 6.35029318
  line = '32 f 90 deg 5 MilliGram'
  read (line, *, units='yes') t, angle, mass
  print *, t, angle, mass
  ! CHECK-NEXT: 0.0 1.5707963267948966 5.0E-06

  line = '1 mile'
  read (line, *, units='yes', iostat=status) x
  print *, status > 0
  ! CHECK-NEXT: T
  block
    use lengths, only: mile
    read (line, *, units='yes') v
  end block
  print *, v
  ! CHECK-NEXT: 1609.344
end program
