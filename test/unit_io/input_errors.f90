! A bad unit is an I/O error that names the text and the unit wanted, and leaves the variable alone.
! RUN: not %run %s 2>&1 | FileCheck %s
program input_errors
  implicit none
  unit :: Hz, MHz = Hz/1e6, mw = "mW", metre
  real, unit("m") :: x = 1, row(3) = 1
  real :: f*hz = 1, own*metre = 1, plain = 1
  real, unit("W") :: power = 1
  real, unit("degC") :: reading = 1
  real, unit("delta_degC") :: rise = 1
  integer(2), unit("mm") :: gap = 1
  complex, unit("m") :: z = (1, 1)
  character(200) :: message
  character(40) :: line
  integer :: status, file

  call try('5', 'x')
  ! CHECK: no unit{{.*}}'m'
  call try('5 kg', 'x')
  ! CHECK-NEXT: cannot convert 'kg' to 'm': the units are not related
  call try('5 KM', 'x')
  ! CHECK-NEXT: cannot convert 'KM' to 'm': unknown unit 'KM'; did you mean 'km'
  call try('5 metre', 'x')
  ! CHECK-NEXT: cannot convert 'metre' to 'm': the units are not related, as the program declares a unit that hides
  call try('5 m', 'own')
  ! CHECK-NEXT: cannot convert 'm' to 'metre': the units are not related
  call try('1e38 km', 'x')
  ! CHECK-NEXT: cannot convert '1e38 km' to 'm': the result is too large
  call try('5 [m', 'x')
  ! CHECK-NEXT: '[m'
  call try('5 mHz', 'f')
  ! CHECK-NEXT: 'mHz' differs only in case from the declared unit 'MHz'
  call try('5 MW', 'power')
  ! CHECK-NEXT: 'MW' differs only in case from the declared unit 'mw'
  call try('0.5 um', 'gap')
  ! CHECK-NEXT: cannot convert '0.5 um' to 'mm': 0.0005 is not a whole number
  call try('33 m', 'gap')
  ! CHECK-NEXT: cannot convert '33 m' to 'mm': the result is too large
  call try('5 delta_degF', 'reading')
  ! CHECK-NEXT: a difference is not a reading
  call try('5 degF', 'rise')
  ! CHECK-NEXT: a reading is not a difference
  call try('(5, 1e38) km', 'z')
  ! CHECK-NEXT: too large
  call try('5km', 'plain')
  ! CHECK-NEXT: '5km'
  call try('2 3 4', 'row')
  ! CHECK-NEXT: no unit{{.*}}'m'
  call try('2 3 4 kg', 'row')
  ! CHECK-NEXT: 'kg' to 'm'
  call try('2 3 km 4', 'row')
  ! CHECK-NEXT: give each a unit, or only the first or only the last
  call try('2 km 3 4 km', 'row')
  ! CHECK-NEXT: give each a unit, or only the first or only the last
  call try('2 km 3 km 4', 'row')
  ! CHECK-NEXT: give each a unit, or only the first or only the last

  line = '2 mhz 3 mW 4 Mw'
  read (line, *, units='yes') f, power, power
  print *, f, power
  ! CHECK-NEXT: 2000000.0 0.004

  open (newunit=file, file='lengths.txt', units='yes')
  write (file, '(a)') '1 km', '2 km', '3 kg'
  rewind (file)
  read (file, *) x
  ! CHECK: input_errors.f90:[[#@LINE+3]]
  ! CHECK-SAME: 'kg' to 'm'
  ! CHECK: lengths.txt{{.*}}3
  read (file, *) x, x

contains
  subroutine try(text, name)
    character(*), intent(in) :: text, name
    select case (name)
    case ('x'); read (text, *, units='yes', iostat=status, iomsg=message) x
    case ('own'); read (text, *, units='yes', iostat=status, iomsg=message) own
    case ('f'); read (text, *, units='yes', iostat=status, iomsg=message) f
    case ('power'); read (text, *, units='yes', iostat=status, iomsg=message) power
    case ('gap'); read (text, *, units='yes', iostat=status, iomsg=message) gap
    case ('reading'); read (text, *, units='yes', iostat=status, iomsg=message) reading
    case ('rise'); read (text, *, units='yes', iostat=status, iomsg=message) rise
    case ('z'); read (text, *, units='yes', iostat=status, iomsg=message) z
    case ('plain'); read (text, *, units='yes', iostat=status, iomsg=message) plain
    case ('row'); read (text, *, units='yes', iostat=status, iomsg=message) row
    end select
    if (status <= 0) message = 'accepted'
    if (any([unitless(x), unitless(own), unitless(f), unitless(power), real(unitless(gap)), unitless(reading), &
             unitless(rise), real(unitless(z)), plain, unitless(row)] /= 1)) message = 'changed'
    print '(a)', trim(message)
    plain = 1
    row = quantity(1.0, "m")
  end subroutine
end program
