! Each kind of conversion gives the same bits when another compiler runs it.
! REQUIRES: gfortran
! RUN: %ufort -w %s -o ours
! RUN: %ufort -w --emit-fortran %s -o plain.f90
! RUN: gfortran -std=f2008 plain.f90 -o theirs
! RUN: not ./ours > ours.out
! RUN: not ./theirs > theirs.out
! RUN: diff ours.out theirs.out
! RUN: FileCheck %s < theirs.out
program conversions
  use codata_2018, only: old_mass => electron_mass
  use codata_2022
  use clock_units, only: tick, clock => system_clock
  implicit none
  unit :: inch, cm = inch*2.54, mm = cm*10, f, c = (f - 32)*5.0/9.0
  unit :: degrees = 45.0*radian/atan(1.0)
  integer :: i
  real, unit(radian) :: angle = degrees(45)
  real(8), parameter, unit(cm) :: rule(3) = [(cm(inch(1d0*i)), i = 1, 3)]
  real(8), parameter, unit(inch) :: foot = 12
  real(8) :: given*cm, width(2)*inch = [1.1d0, -0.0d0], heat*f = 98.6d0
  complex :: wave*f = (50, 9)
  integer :: count*inch = -25, now*tick
  integer(1) :: small*cm = 100
  integer(8) :: large*inch = 3074457345618258602_8
  data given /foot/
  character(*), parameter :: reals = '(*(es25.16e3))'

  print reals, angle, rule, given, cm(foot), cm(width), c(heat), c(heat - f(1d0), difference=.true.)
  print reals, c(wave), mm(cm(real(width))), -inch(given)**2, unit_convert(quantity(3.0, "mph"), "m/s")
  print reals, electron_mass - old_mass, speed_of_light_in_vacuum
  print '(*(i0, 1x))', cm(count), cm(large), mm(inch(3)), unit_dimension(electron_mass)
  print '(a, l2)', unit_name(speed_of_light_in_vacuum), unit_compatible(given, width)
  call clock(now)
  call shadowed(real(heat))
  print '(i0)', mm(small)
contains
  subroutine shadowed(real)
    real :: real*f, to_c
    to_c = unitless(c(real))
    print '(f5.1)', to_c
  end subroutine
end program
! CHECK: -64 7809121657870376849 76 0 1 0 0 0 0 0
! CHECK-NEXT: m/s T
! CHECK-NEXT: 37.0
! CHECK-NOT: {{.}}
