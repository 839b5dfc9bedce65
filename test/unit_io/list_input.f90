! Where a unit starts and ends in list-directed input.
! RUN: %run %s | FileCheck %s --match-full-lines
program list_input
  implicit none
  real, unit("m") :: x, y, row(3)
  real, unit("m/s") :: v
  real, unit("meV") :: e
  real, unit("h") :: age
  complex, unit("m") :: z, pair(2)
  integer, unit("mm") :: gap, gaps(2)
  character(8) :: word
  logical :: flag
  real :: plain
  integer :: i
  character(80) :: line, lines(3)

  line = '5km 1eV 2d 1e3mm'
  read (line, *, units='yes') x, e, age, y
  print *, x, e, age, y
  ! CHECK: 5000.0 1000.0 48.0 1.0
  line = '5 "km", 36 [km / h] 2''ft'' 1d0d'
  read (line, *, units='yes') x, v, y, age
  print *, x, v, y, age
  ! CHECK-NEXT: 5000.0 10.0 0.6096 24.0

  line = '3 m/s 4 m'
  read (line, *, units='yes') v, x
  line = '5 m/s / 6 m'
  read (line, *, units='yes') v, x
  line = '7 m/ 8 m'
  read (line, *, units='yes') y, x
  print *, v, x, y
  ! CHECK-NEXT: 5.0 4.0 7.0
  line = '9 m /s'
  read (line, *, units='yes') y, x
  line = '3 km/'
  read (line, *, units='yes') x, y
  print *, x, y
  ! CHECK-NEXT: 3000.0 9.0

  line = '3 km s-1 -4 m 2 m^2 (m s)-1 .5 m +1 m'
  read (line, *, units='yes') v, x, v, y, row(1)
  print *, v, x, y, row(1)
  ! CHECK-NEXT: 2.0 -4.0 0.5 1.0
  line = '3 km s 4 km T 5 km 6'
  read (line, *, units='yes') x, word, y, flag, row(1), plain
  print *, x, trim(word), y, flag, row(1), plain
  ! CHECK-NEXT: 3000.0 s 4000.0 T 5000.0 6.0
  line = '3 km (1, 2) km Inf km -Infinity m NaN m'
  read (line, *, units='yes') x, z, row
  print *, x, z, row(1) > huge(x), row(2) < -huge(x), row(3) /= row(3)
  ! CHECK-NEXT: 3000.0 (1000.0,2000.0) T T T

  line = '1 km 2 m 3 mm'
  read (line, *, units='yes') row
  print *, row
  ! CHECK-NEXT: 1000.0 2.0 0.003
  line = '1 km 2 3 4 m'
  read (line, *, units='yes') row, x
  print *, row, x
  ! CHECK-NEXT: 1000.0 2000.0 3000.0 4.0
  lines = [character(80) :: '4', '5,', '6 km 7 m']
  read (lines, *, units='yes') row(3:1:-1), x
  print *, row, x
  ! CHECK-NEXT: 6000.0 5000.0 4000.0 7.0
  line = '1 2 3 cm'
  read (line, *, units='yes') (row(i), i=1, 3)
  print *, row
  ! CHECK-NEXT: 0.01 0.02 0.03
  line = '4*1.5 km'
  read (line, *, units='yes') row, x
  print *, row, x
  ! CHECK-NEXT: 1500.0 1500.0 1500.0 1500.0
  line = '1,,3 km'
  read (line, *, units='yes') row
  print *, row
  ! CHECK-NEXT: 1000.0 1500.0 3000.0
  line = '2*7 9 m'
  read (line, *, units='yes') row
  line = '1 2 km /'
  read (line, *, units='yes') row
  print *, row
  ! CHECK-NEXT: 1000.0 2000.0 9.0
  line = '(1,2) (3,4)km 1.5 2e-3 m 1.1 km'
  read (line, *, units='yes') pair, gaps, gap
  write (*, *, units='yes') pair, gaps, gap
  ! CHECK-NEXT: (1000.0,2000.0) m (3000.0,4000.0) m 1500 mm 2 mm 1100000 mm

  ! Units that have been met before end where they would have the first time.
  line = '1 km s s-1 2 km s s-1 -3 km s s-1'
  read (line, *, units='yes') row
  line = '4 km s s-1'
  read (line, *, units='yes') x, word
  print *, row, x, trim(word)
  ! CHECK-NEXT: 1000.0 2000.0 -3000.0 4000.0 s

  line = '1,5 km; 2,5 km'
  read (line, *, units='yes', decimal='comma') x, y
  write (*, *, units='yes', decimal='comma') x, y
  ! CHECK-NEXT: 1500,0 m 2500,0 m
  ! A minus sign and a no-break space, as pasted from a page.
  line = '−2 km 3 m s−1'
  read (line, *, units='yes') x, v
  print *, x, v
  ! CHECK-NEXT: -2000.0 3.0
end program
