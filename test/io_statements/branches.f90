! A failure skips the rest of the list, sets IOSTAT, and takes the branch for its condition.
! RUN: %run %s | FileCheck %s --match-full-lines
implicit none
integer :: u, i, n, a(10), count
integer(8) :: status
character(60) :: message
character(8) :: word

open (newunit=u, status='scratch')
write (u, '(a)') '1 2 3'
rewind u
read (u, *, end=10) (a(i), i = 1, 10)
error stop 'no end of file'
10 print '(i0, a)', i - 1, ' values'
! CHECK: 3 values

rewind (u)
read (u, '(a)', advance='no', size=count, eor=20, end=40, err=40) word
error stop 'no end of record'
20 print '(i0, a)', count, ' characters'
! CHECK-NEXT: 5 characters

n = huge(n)
word = 'x'
read (word, *, iostat=status, iomsg=message, err=30) n, (a(i), i = 1, n)
error stop 'no error'
30 print '(2l2)', status > 0, message /= ''
! CHECK-NEXT: T T

word = '7'
read (word, *, iostat=status) n
print '(i0, 1x, i0)', status, n
! CHECK-NEXT: 0 7
close (u, err=40)
stop
40 error stop 'wrong branch'
end
