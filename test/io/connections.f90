! OPEN, INQUIRE, changeable modes, byte order, non-advancing and nested I/O.
! RUN: %run %s | FileCheck %s --strict-whitespace --match-full-lines
implicit none
character(20) :: answers(8), text
integer :: unit, number, length, place, bytes, n(2)
integer(1) :: raw(16)
logical :: exists, opened
complex(8) :: z(3)

open (newunit=unit, file='data', action='write', decimal='comma', delim='quote', sign='plus', round='up', recl=40)
inquire (file='./data', access=answers(1), action=answers(2), decimal=answers(3), delim=answers(4), &
         sign=answers(5), round=answers(6), read=answers(7), name=answers(8), number=number, recl=length)
!      CHECK:SEQUENTIAL WRITE COMMA QUOTE PLUS UP NO data T 40
print '(8(a,1x),l1,1x,i0)', (trim(answers(place)), place=1, 8), number == unit, length
write (unit, '(f4.1)') 1.21
open (unit, decimal='point')
write (unit, '(f4.1)', sign='suppress', advance='no') 1.21
close (unit)

inquire (file='data', exist=exists, opened=opened, size=bytes, form=answers(1), direct=answers(2), recl=length)
! CHECK-NEXT:T F 10 UNDEFINED UNKNOWN -1
print '(*(g0,:,1x))', exists, opened, bytes, trim(answers(1)), trim(answers(2)), length

open (10, file='data', position='append')
write (10, '(a,2x)', advance='no') 'a'
write (10, '(t2,a)') 'b'
rewind (10)
read (10, '(a)') answers(1:3)
! CHECK-NEXT:+1,3| 1.3|a   b|
print '(3(a,"|"))', (trim(answers(place)), place=1, 3)
close (10)

open (10, file='data', access='stream', form='formatted')
read (10, '(a2)', advance='no') text
inquire (10, pos=place)
read (10, '(a)', pos=6) text
! CHECK-NEXT:3  1.3
print '(i0,1x,a)', place, trim(text)
close (10)

open (10, file='data', form='unformatted', convert='big_endian')
write (10) 258, 1.0
backspace (10)
read (10) n(1)
close (10)
open (10, file='data', access='stream')
read (10) raw
close (10, status='delete')
inquire (file='data', exist=exists)
inquire (iolength=length) z, n, text
! CHECK-NEXT:258 00000008000001023F80000000000008 F 76
print '(i0,1x,16z2.2,l2,1x,i0)', n(1), raw, exists, length

! CHECK-NEXT:<<<0>1>2>
print '(a)', trim(nested(2))
! CHECK-NEXT:prompt: 0X1.8P+1 -0X1.A0P-4
write (*, '(a,$)') 'prompt: '
print '(ex0.0,1x,ex0.2)', 3.0, -0.1015625d0
! CHECK-NEXT: 1 2 3
write (*, '(i2,$)') 1, 2, 3
print '()'
read (text(1:0), '(i3)') number
text = '(0,-NaN(12))'
read (text, *) z(1)
if (number /= 0 .or. z(1)%im == z(1)%im) error stop
text = '0x1.8p1'
read (text, '(f20.0)') z(1)%re
if (z(1)%re /= 3) error stop
contains
recursive function nested(depth) result(text)
  integer, intent(in) :: depth
  character(20) :: text
  text = '<0>'
  if (depth > 0) write (text, '("<",a,i0,">")') trim(nested(depth - 1)), depth
end function
end
