! The U and Uw suffixes of numeric descriptors.
! RUN: %run %s | FileCheck %s --match-full-lines --strict-whitespace
program formats
  implicit none
  unit :: metre, km = metre/1000, mm = metre*1000
  real :: x*metre = 1.5, y*km = 2, plain = 3, row(2)*metre
  integer :: n*mm = 42, status
  complex :: z*km = (1, 2)
  character(40) :: line, format

  print '("|", f8.2u, "|", i5u4, "|", es12.4e2u, "|", g0u, "|")', x, n, y, n
  ! CHECK:|    1.50 metre|   42 mm  |  2.0000E+00 km|42 mm|
  print '("|", f4.1u3, "|", f4.1u5, "|", f4.1u, "|", f4.1u3, "|", f4.1, "|")', x, x, plain, plain, x
  ! CHECK-NEXT:| 1.5 ***| 1.5 metre| 3.0| 3.0    | 1.5|
  print '("|", 2f4.1u, "|", f4.1, f4.1u, "|")', z, z
  ! CHECK-NEXT:| 1.0 km 2.0 km| 1.0 2.0 km|
  print '("|", e9.2u, d9.2u, en10.1u, g9.2u, i4.3u, z3u, f0.1u)', y, y, y, y, n, n, y
  ! CHECK-NEXT:| 0.20E+01 km 0.20D+01 km   2.0E+00 km  2.0     km 042 mm 2A mm2.0 km
  format = '("|", F4.1 U 3, "|")'
  print format, y
  ! CHECK-NEXT:| 2.0 km |
  print 10, x, y
10 format('|', 2(f4.1u, ','))
  ! CHECK-NEXT:| 1.5 metre, 2.0 km,

  line = ' 1.5    km 250 METRE'
  read (line, '(2f4.1u)') x, y
  print *, x, y
  ! CHECK-NEXT: 1500.0 0.025
  line = ' 1.5 km2500 mm  3.0    7'
  read (line, '(f4.1u2, f4.0u3, f4.1u3, i1)') row, plain, n
  print *, row, plain, n
  ! CHECK-NEXT: 1500.0 2.5 3.0 7
  line = '1.5 km,2.5 mm,  4 metre'
  read (line, '(2f3.1u, i3u)') row, n
  print *, row, n
  ! CHECK-NEXT: 1500.0 0.0025 4000
  line = '  1.5 metre 1000 metre  500 metre'
  read (line, '(i5u, 2f5.0u)') n, z
  print *, n, z
  ! CHECK-NEXT: 1500 (1.0,0.5)

  ! Scale factors, blanks and decimal commas apply to the number before it is converted.
  line = '  15 km1 5 km 2,5 km'
  read (line, '(1p, f4.0u2, 0p, bz, f3.0u2, bn, dc, f4.0u2)') x, row
  print *, x, row
  ! CHECK-NEXT: 1500.0 105000.0 2500.0

  line = ' 7.0'
  read (line, '(f4.1u)', iostat=status) x
  print *, status > 0, x
  ! CHECK-NEXT: T 1500.0
  read (line, '(f4.1u6)', iostat=status) x
  print *, status > 0, x
  ! CHECK-NEXT: T 1500.0
  line = ' 7.0 km'
  read (line, '(f4.1u3)', iostat=status) plain
  print *, status > 0, plain
  ! CHECK-NEXT: T 3.0
  read (line, '(f4.1)') x
  print *, x
  ! CHECK-NEXT: 7.0
end program
