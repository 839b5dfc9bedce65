! List-directed output is compact, and reals have the fewest digits that read back.
! RUN: %run %s | FileCheck %s --strict-whitespace --match-full-lines
use, intrinsic :: ieee_arithmetic
character(12) :: lines(3)
integer :: status
integer :: grid(3, 3) = reshape([(i, i=1, 9)], [3, 3])

!      CHECK: 3.31 212.0 0.1 0.0 -0.0 0.30000000000000004
print *, 3.31, 212.0, 0.1d0, 0.0, -0.0, 0.1d0 + 0.2d0
! CHECK-NEXT: 0.0001 9.9E-05 1000000000000000.0 1.0E+16 1.5E+300 5.0E-324
print *, 1d-4, 9.9d-5, 1d15, 1d16, 1.5d300, nearest(0d0, 1d0)
! CHECK-NEXT: Infinity -Infinity NaN
print *, ieee_value(x, ieee_positive_inf), ieee_value(x, ieee_negative_inf), ieee_value(x, ieee_quiet_nan)
! CHECK-NEXT: -9223372036854775808 127 T F (1.0,-2.5)
print *, -huge(1_8) - 1, 127_1, .true., .false., (1.0, -2.5)
! CHECK-NEXT: ab 1 c d
print *, 'a', 'b', 1, 'c ', 'd'
! CHECK-NEXT: 7 9 1 3
print *, grid(1:3:2, 3:1:-2), grid(2:1, :)
! CHECK-EMPTY:
print *
! CHECK-NEXT: 'it''s' 'b' (+1,5;+2,0) +3
write (*, *, delim='apostrophe', decimal='comma', sign='plus') "it's", 'b', (1.5, 2), 3

! A number moves whole to the next record, and a string is split.
! CHECK-NEXT:[ 12345 678  ]
! CHECK-NEXT:[ 901 abcdefg]
! CHECK-NEXT:[ hij        ]
write (lines, *) 12345, 678, 901, 'abcdefghij'
print '("[",a,"]")', lines

! A long list is one record.
open (10, status='scratch')
write (10, *) (i, i=1, 100000)
rewind (10)
read (10, *)
read (10, *, iostat=status) x
if (status /= -1) error stop
rewind (10)
read (10, *) (j, i=1, 100000)
if (j /= 100000) error stop
end
