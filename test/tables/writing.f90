! The first WRITE makes a header from its items, and what is written reads back.
! RUN: %run %s | FileCheck %s --match-full-lines --strict-whitespace
type station
  character(12) :: name
  real, unit("m") :: height
end type
character(12), parameter :: texts(*) = [character(12) :: '=1+1', '+47 22', '-', '@home', "'=x", "'", "it's", &
                                        ' lead', ' =x', 'a,b', 'say "a"', '# 1', '', 'a'//char(10)//'b']
type(station) :: here = station('Oslo', quantity(23.0, "m")), there
real, unit("km/h") :: wind(2) = [36, -1]
real(8), unit("days since 2000-01-01") :: day = 0.1d0
complex, unit("V") :: z = (1, -2)
real, unit("m/s") :: speeds(2)
real :: share
character(12) :: text
character(120) :: message
logical :: flag
integer :: i, status

open (10, file='all.csv', units='header', status='replace')
write (10, '(a)') 'A title'
write (10, *) here, (wind(i), i = 1, 2), day, z, .true., unit_convert(wind(1), "m/s")
write (10, *, iostat=status, iomsg=message) here, unit_convert(wind, "m/s")
print '(a)', trim(message)
! CHECK:all.csv:4: column 3 ('wind_1'): the header has the unit 'km/h', and the item has the unit 'm/s'; output never converts
write (10, *, iostat=status, iomsg=message) here
print '(a)', trim(message)
! CHECK-NEXT:all.csv:4: the header has 9 columns, and this row would have 2
rewind 10
read (10, *) there, speeds, day, z, flag
print *, trim(there%name), there%height, speeds(1), day, z, flag
! CHECK-NEXT: Oslo 23.0 10.0 0.1 (1.0,-2.0) T
call show()
! CHECK-NEXT:A title
! CHECK-NEXT:name,height [m],wind_1 [km/h],wind_2 [km/h],day [days since 2000-01-01],z_re [V],z_im [V],column8,wind_3 [m/s]
! CHECK-NEXT:Oslo,23.0,36.0,-1.0,0.1,1.0,-2.0,T,10.0

! No text becomes a formula.
open (10, file='texts.csv', units='header', status='replace')
do i = 1, size(texts)
  write (10, *) texts(i)
end do
rewind 10
do i = 1, size(texts)
  read (10, *) text
  if (text /= texts(i)) print *, 'changed: ', texts(i), text
end do
call show()
! CHECK-NEXT:texts
! CHECK-NEXT:'=1+1
! CHECK-NEXT:'+47 22
! CHECK-NEXT:'-
! CHECK-NEXT:'@home
! CHECK-NEXT:''=x
! CHECK-NEXT:''
! CHECK-NEXT:it's
! CHECK-NEXT:" lead"
! CHECK-NEXT:"' =x"
! CHECK-NEXT:"a,b"
! CHECK-NEXT:"say ""a"""
! CHECK-NEXT:"# 1"
! CHECK-NEXT:""
! CHECK-NEXT:"a
! CHECK-NEXT:b"

! A row that is added to a table is in its style, and must have its units.
open (10, file='more.csv', status='replace', access='stream')
write (10) 'wind (km h-1);share [%]'//char(10)//'1,5;50'
close (10)
open (10, file='more.csv', units='header', position='append', action='write')
write (10, *, iostat=status) speeds(1), quantity(1.0, "%")
write (10, *) wind(1), quantity(2.5, "%")
close (10)
open (10, file='more.csv', units='header')
read (10, *)
read (10, *) speeds(1), share
backspace 10
read (10, *) wind(2)
inquire (10, units=text)
print *, status, speeds(1), share, wind(2), trim(text)
! CHECK-NEXT: 5100 10.0 0.025 36.0 HEADER
call show()
! CHECK-NEXT:wind (km h-1);share [%]
! CHECK-NEXT:1,5;50
! CHECK-NEXT:36,0;2,5

write (*, *, units='header', decimal='comma') share, here%height
! CHECK-NEXT:share;height [m]
! CHECK-NEXT:0,025;23,0
write (message, *, units='header', iostat=status) share
print *, status
! CHECK-NEXT: 5001
contains
  subroutine show()
    character(200) :: line
    rewind 10
    do
      read (10, '(a)', end=9) line
      print '(a)', trim(line)
    end do
9   close (10)
  end subroutine
end
