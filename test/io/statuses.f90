! Misuse that only shows at run time gets gfortran's IOSTAT. The program checks itself, under either compiler.
! RUN: %run %s
implicit none
integer :: status, i, j, k, unit, bad
character(12) :: text, pair(2), word
character(20) :: format
real :: x

format = '(i)'; write (text, format, iostat=status) 1; call expect(5006)
format = '(i3)'; write (text, format, iostat=status) 1.0; call expect(5006)
format = '(e8.0)'; write (text, format, iostat=status) 1.0; call expect(5006)
format = '("a")'; write (pair, format, iostat=status) 1; call expect(5006)
format = '(i3/i3)'; write (text, format, iostat=status) 1, 2; call expect(-1)
format = '(i30)'; write (text, format, iostat=status) 1; call expect(-2)
write (text, *, iostat=status) 'abcdefghijklmnopq'; call expect(-2)
text = '1'
read (text, '(i3/)', iostat=status) i; call expect(0)
read (text, '(i3/i3)', iostat=status) i, j; call expect(-1)
read (text, *, iostat=status) i, j; call expect(-1)
format = '("a",i1)'; read (text, format, iostat=status) i; call expect(5006)
text = '99999999999'
read (text, *, iostat=status) i; call expect(5010)
read (text, '(i12)', iostat=status) i; call expect(5011)
text = '0*1'; read (text, *, iostat=status) x; call expect(5010)

open (10, file='absent', status='old', iostat=status); call expect(2)
open (10, file='.', iostat=status); call expect(21)
word = 'sideways'; open (10, access=word, iostat=status); call expect(5002)
word = 'direct'; open (10, access=word, iostat=status); call expect(5003)
word = 'unformatted'; open (10, form=word, blank='zero', iostat=status); call expect(5001)
bad = -3; write (bad, *, iostat=status); call expect(5002)
backspace (56, iostat=status); call expect(5005)
flush (57, iostat=status); call expect(-5005)

open (10, file='text', status='new')
open (11, file='text', status='new', iostat=status); call expect(17)
open (10, access='stream', iostat=status); call expect(5002)
write (10, iostat=status) 1; call expect(5001)
write (10, '(i3)', rec=1, iostat=status) 1; call expect(5001)
write (10, '(i3)', pos=1, iostat=status) 1; call expect(5002)
read (10, *, iostat=status) i; call expect(-1)
read (10, *, iostat=status) i; call expect(5001)
backspace (10)
write (10, '(a)') 'oops', '12'
close (10)
open (10, file='text', action='read', pad='no')
write (10, *, iostat=status) 1; call expect(5007)
! A bad value uses up its line, so that a program can ask again.
read (10, *, iostat=status) i; call expect(5010)
read (10, '(i3)', iostat=status) i; call expect(-2)
close (10, status='delete')

open (newunit=unit, status='scratch', access='direct', recl=8)
write (unit, rec=2) 1
read (unit, rec=2, iostat=status) i, j, k; call expect(5016)
read (unit, rec=9, iostat=status) i; call expect(5002)
read (unit, iostat=status) i; call expect(5003)
rewind (unit, iostat=status); call expect(5002)
backspace (unit, iostat=status); call expect(5001)
write (unit, rec=2, iostat=status) 1, 2, 3; call expect(5015)
close (unit, status='keep', iostat=status); call expect(5002)

open (10, file='bytes', form='unformatted')
write (10) 1
write (10) 2
rewind (10)
read (10, iostat=status) i, j; call expect(5016)
close (10)
open (10, file='bytes', access='stream')
write (10, pos=13) 1000
close (10)
open (10, file='bytes', form='unformatted')
read (10)
read (10, iostat=status) i, j, k, i; call expect(5017)
close (10, status='delete')
contains
subroutine expect(wanted)
  integer, intent(in) :: wanted
  integer, save :: number = 0
  number = number + 1
  if (status == wanted) return
  print *, 'check', number, 'gave', status
  error stop
end subroutine
end
