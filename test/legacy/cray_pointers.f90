! RUN: %run %s -g -fcray-pointer | FileCheck %s
module heap
  implicit none
  real :: view(3)
  pointer (place, view)
contains
  subroutine scale(address, n)
    integer :: n
    real :: values(n)
    pointer (address, values)
    n = 0  ! The bounds are those on entry.
    call twice
  contains
    subroutine twice
      values = 2*values
    end subroutine
  end subroutine
end module

use heap
type pair
  integer :: a, b
end type
real :: data(6), window(*), part(3)
integer :: bits, numbers(4)
character(4) :: word
character(8) :: text
type(pair) :: both
pointer (p, window), (p, bits), (q, part)
pointer (r, word), (s, both)

data = [1, 2, 3, 4, 5, 6]
p = loc(data(2))
window(2) = 30
! CHECK: 8 2. 30. 40000000
print '(i0, f3.0, f4.0, z9)', kind(p), window(1), data(3), bits

! CHECK-NEXT: 46.
total = 0
p = loc(data)
do i = 1, 5
  total = total + window(1) + merge(4, 0, i == 5)
  p = p + sizeof(data(1))
end do
print '(f3.0)', total

! The pointee overlaps the array that is assigned to it.
! CHECK-NEXT: 1. 1. 2. 30. 5. 6.
q = loc(data(2))
part = data(1:3)
print '(6(f0.0, 1x))', data

! CHECK-NEXT: 2. 2. 4. 30.
place = loc(data)
n = 3
call scale(place, n)
print '(4(f0.0, 1x))', view, data(4)

! CHECK-NEXT: abWXYZgh 8 7
text = 'abcdefgh'
r = loc(text) + 2
word = 'WXYZ'
numbers = [6, 7, 8, 9]
s = loc(numbers(2))
call swap
print '(a, 2i2)', text, numbers(2:3)
contains
  subroutine swap
    both = pair(both%b, both%a)
  end subroutine
end
