! What unit an item prints, and that it reads its own text back.
! RUN: %run %s | FileCheck %s --match-full-lines --strict-whitespace
module hidden
  private
  unit :: furlong
  real, public :: far*furlong = 8
end module

program unit_text
  use hidden
  implicit none
  unit :: inch, second, IPS = inch/second, Hz = 1/second, co2, per_co2 = 1/co2
  real :: v*ips = 2, l*inch = 6, t*second = 3, f*hz = 4, x*co2 = 5
  real, unit(inch/second) :: w = 1
  real, unit("J kg-1 K-1") :: heat = 7
  real, unit("1e-3 kg m-2") :: column = 9
  real, unit(radian) :: angle = 1
  real, unit(co2**2/second) :: rate = 3
  real, unit("degC/s") :: warming = 2
  real, unit("%") :: share = 50
  character(200) :: line

  write (*, *, units='yes') v, w, v + w, w + v, ips(w), -v, (v), 2*v
  ! CHECK: 2.0 IPS 1.0 inch/second 3.0 IPS 3.0 inch/second 1.0 IPS -2.0 IPS 2.0 IPS 4.0 IPS
  write (*, *, units='yes') t*l*t, l/t/t, 1/t, sqrt(f), l/l, l/(t*x)
  ! CHECK-NEXT: 54.0 second^2*inch 0.6666667 inch/second^2 0.33333334 second^-1 2.0 Hz^(1/2) 1.0 0.4 inch/(second*co2)
  write (line, *, units='yes') heat, column, angle, far, rate, warming, share
  print '(a)', trim(line)
  ! CHECK-NEXT: 7.0 J/(kg*K) 9.0 [1e-3*kg/m^2] 1.0 RADIAN 8.0 furlong 3.0 co2^2/second 2.0 degC/s 50.0 %

  heat = 0; column = 0; angle = 0; far = 0; rate = 0; warming = 0; share = 0
  read (line, *, units='yes') heat, column, angle, far, rate, warming, share
  print *, heat, column, angle, far, rate, warming, share
  ! CHECK-NEXT: 7.0 9.0 1.0 8.0 3.0 2.0 50.0

  write (line, '(*(f5.1u))') heat, column, angle, far, rate, warming, share
  heat = 0; column = 0; angle = 0; far = 0; rate = 0; warming = 0; share = 0
  read (line, '(*(f5.1u))') heat, column, angle, far, rate, warming, share
  print *, heat, column, angle, far, rate, warming, share
  ! CHECK-NEXT: 7.0 9.0 1.0 8.0 3.0 2.0 50.0

  ! A declared name matches in any case, even where it is not accessible.
  line = '3 FURLONG 4 radian'
  read (line, *, units='yes') far, angle
  print *, far, angle
  ! CHECK-NEXT: 3.0 4.0
end program
