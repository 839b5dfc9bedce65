! Units in namelist input and output, and in the components of derived types.
! RUN: %run %s | FileCheck %s
program namelists
  implicit none
  type leg
    real, unit("m") :: length = 0
    real, unit("s") :: laps(2) = 0
    character(4) :: name = ''
  end type
  type(leg) :: legs(2)
  real, unit("m/s") :: v = 0
  real, unit("m") :: row(4) = 0, s = 0
  complex, unit("V") :: z = 0
  integer, unit("mm") :: gap = 0
  real :: plain = 0
  character(80) :: lines(30)
  character(200) :: message
  integer :: status
  namelist /trip/ v, row, s, z, gap, plain, legs

  lines = ''
  lines(1) = '&trip v = 3 km s-1 s = 2 km row(2:3) = 1, 2 km! near'
  lines(2) = ' row(1) = 5cm z = (1, 2) kV, gap = 1.5 m plain = 3 legs(1)%length = 1 mi'
  lines(3) = ' legs(1)%laps = 2*1 min legs(2) = 3 km 1 2 h "last" row(4)=1 km/'
  read (lines, nml=trip, units='yes')
  call show
  ! CHECK: 3000.0 m/s 0.05 m 1000.0 m 2000.0 m 1000.0 m 2000.0 m (1000.0,2000.0) V 1500 mm 3.0
  ! CHECK-NEXT: 1609.344 m 60.0 s 60.0 s 3000.0 m 3600.0 s 7200.0 s last

  write (lines, nml=trip, units='yes', delim='quote')
  print '(a)', lines(2)
  ! CHECK-NEXT: V={{ *}}3000.0{{0*}} m/s
  v = 0; row = 0; s = 0; z = 0; gap = 0; plain = 0; legs = leg()
  read (lines, nml=trip, units='yes')
  call show
  ! CHECK: 3000.0 m/s 0.05 m 1000.0 m 2000.0 m 1000.0 m 2000.0 m (1000.0,2000.0) V 1500 mm 3.0
  ! CHECK-NEXT: 1609.344 m 60.0 s 60.0 s 3000.0 m 3600.0 s 7200.0 s last

  ! Fewer values than elements: the last one given has the unit.
  lines = ''
  lines(1) = '&trip row = 7 8 km'
  lines(2) = ' v = 36 km/h, s = 1 m'
  lines(3) = '/'
  read (lines, nml=trip, units='yes')
  print *, row, v
  ! CHECK-NEXT: 7000.0 8000.0 2000.0 1000.0 10.0

  lines(1) = '&trip s = 4 v = 1 m/s /'
  read (lines, nml=trip, units='yes', iostat=status, iomsg=message)
  print *, status > 0, s, trim(message)
  ! CHECK-NEXT: T 1.0 {{.*}}no unit{{.*}}'m'
  lines(1) = '&trip s = 4 km /'
  read (lines, nml=trip, iostat=status)
  print *, status > 0
  ! CHECK-NEXT: T

  lines(1) = '2 km 1 2 min one'
  read (lines(1), *, units='yes') legs(1)
  write (*, '(3f7.1u, 1x, a)') legs(1)
  ! CHECK-NEXT: 2000.0 m 60.0 s 120.0 s one
contains
  subroutine show
    write (*, *, units='yes') v, row, s, z, gap, plain
    write (*, *, units='yes') legs
  end subroutine
end program
