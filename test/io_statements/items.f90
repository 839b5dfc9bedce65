! Every kind of item reaches the runtime in array element order.
! RUN: %run %s | FileCheck %s --match-full-lines
implicit none
type :: point
  integer(2) :: id
  complex :: z
  character(3) :: tags(2)
end type
type(point) :: points(2)
integer :: m(3, 3), a(6), i, j, n
character(40) :: text
character(4) :: grid(2, 3)
character(*), parameter :: ints = '(*(i0, :, 1x))'

m = reshape([(i, i = 1, 9)], [3, 3])
print ints, m(3:1:-2, 2:), transpose(m(:2, :2)) + 1, m([3, 1], 1), m(2:1, :)
! CHECK: 6 4 9 7 2 5 3 6 3 1
print ints, ((m(i, j), j = 1, 3, 2), -i, i = 1, 2), i, j
! CHECK-NEXT: 1 7 -1 2 8 -2 3 5
print ints, (m(i, i), i = 1, 3), (m(i, 1), i = 3, 1, -1), i, (m(i, 1), i = 7, 2), i
! CHECK-NEXT: 1 5 9 3 2 1 0 7

a = 0
text = '2 10 20 30 40'
read (text, *) n, (a(i), i = 1, n), a([6, 4])
print ints, a
! CHECK-NEXT: 10 20 0 40 0 30

! The subscript is read by the loop itself.
m = 1
text = '2 7 8'
read (text, *) (m(i, m(1, 1)), i = 1, 3)
print ints, m(:, :2)
! CHECK-NEXT: 2 1 1 1 7 8

text = '1 (2,3) ab cd 4 (5,6) ef gh'
read (text, *) points
print '(2(i2, 2f4.1, 1x, 2a))', points(2:1:-1)
! CHECK-NEXT: 4 5.0 6.0 ef gh 1 2.0 3.0 ab cd
print '(4f4.1, 2a2, 2f4.1)', points%z, points%tags(2)(2:2), points%z%im
! CHECK-NEXT: 2.0 3.0 5.0 6.0 d h 3.0 6.0

grid = '-'
write (grid(:, 1:3:2), '(i1)') 1, 2, 3, 4
write (grid(2, 2:1:-1), '(a)') 'x', 'y'
print '(6a2)', grid
! CHECK-NEXT: 1 y - x 3 4

inquire (iolength=n) points, (a(i), i = 1, 2), 1d0
print ints, n
! CHECK-NEXT: 48
end
