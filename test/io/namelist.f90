! Namelist designators, null values, comments and mistakes; and output that reads back.
! RUN: %run %s | FileCheck %s --strict-whitespace --match-full-lines
implicit none
type point
  integer :: id(2) = 0
  character(3) :: tag = ''
end type
type(point) :: points(0:1)
integer :: m(2, 3) = 0, inf = 0, status
real :: x(3) = 0
complex :: z = 0
logical :: t(2) = .false., f = .true.
character(6) :: name = 'abcdef'
character(200) :: text, message
namelist /g/ points, m, x, inf, z, t, f, name

open (10, status='scratch')
write (10, '(a)') 'preamble ! &g m=9 /', '&gg m=8 /', ' $G m(1,2) = 1, 2,', ' 3  ! runs on', &
  'm(2,1:3:2)=2*7 x=1.5,,inf inf = 4 z=(1,', '2) t=t f=f name(2:3)="/!" points(1)%id=5,6', &
  'points%tag = "a", ''b''', 'points(0)', '= 1, 2 $end', 'next'
rewind (10)
read (10, g)
read (10, *) text
if (text /= 'next') error stop
!      CHECK:&G
! CHECK-NEXT: POINTS(0)%ID=1, 2,
! CHECK-NEXT: POINTS(0)%TAG="a  ",
! CHECK-NEXT: POINTS(1)%ID=5, 6,
! CHECK-NEXT: POINTS(1)%TAG="b  ",
! CHECK-NEXT: M=0, 7, 1, 2, 3, 7,
! CHECK-NEXT: X=1.5, 0.0, Infinity,
! CHECK-NEXT: INF=4,
! CHECK-NEXT: Z=(1.0,2.0),
! CHECK-NEXT: T=T, F,
! CHECK-NEXT: F=F,
! CHECK-NEXT: NAME="a/!def",
! CHECK-NEXT: /
write (*, g)

write (text, g)
points = point(); m = 0; name = ''
read (text, g)
if (points(1)%id(2) /= 6 .or. sum(m) /= 20 .or. name /= 'a/!def') error stop

! CHECK-NEXT:5010 in namelist g, there is no variable 'y'
call refuse('&g y=1 /')
! CHECK-NEXT:5010 in namelist g, 'x(4)' goes outside the bounds 1:3
call refuse('&g x(4)=1 /')
! CHECK-NEXT:5010 in namelist g, there are too many values for 'x'
call refuse('&g x=1,2,3,4 /')
! CHECK-NEXT:5010 in namelist g, the repeat count is too large for 'x'
call refuse('&g x=4*1 /')
! CHECK-NEXT:5010 in namelist g, the number of subscripts is wrong in 'm(1)'
call refuse('&g m(1)=1 /')
! CHECK-NEXT:5010 in namelist g, there is no such component as 'points(1)%idd'
call refuse('&g points(1)%idd=1 /')
! CHECK-NEXT:5010 cannot read '1.5' into inf, which is INTEGER
call refuse('&g inf=1.5 /')
! CHECK-NEXT:5010 in namelist g, a value is malformed, or is a string without quotes: 'bare /'
call refuse('&g name=bare /')
! CHECK-NEXT:-1 End of file
call refuse('&g x=1')
contains
subroutine refuse(data)
  character(*), intent(in) :: data
  read (data, g, iostat=status, iomsg=message)
  print '(i0,1x,a)', status, trim(message)
end subroutine
end
