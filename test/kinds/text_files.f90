! Characters of kind 4 in files: UTF-8, the default encoding, and internal files of either kind.
! RUN: %run %s -fbackslash | FileCheck %s
implicit none
integer, parameter :: u = 4
character(3, u) :: word = u_'é€😀', back, two(2)
character(12, u) :: line, lines(2)
character(12) :: bytes
integer :: n, count
namelist /group/ two
if (len(u_'é€😀') /= 3 .or. word /= u_'\xe9\u20ac\U0001F600') error stop 1

open (6, encoding='UTF-8')
print '(a, a5, a2, t13, a)', word, word, word, '|'
! CHECK: é€😀  é€😀é€  |
print *, word, 1
! CHECK-NEXT: é€😀 1

open (10, status='scratch', encoding='UTF-8')
write (10, '(a, i3)') word, 42, word, 43
write (10, '(a)') '&group two(1) = "añb" two(2)(2:3) = "€€" /'
rewind (10)
read (10, '(a4, t2, a2, 1x, i2)', advance='no', size=count) back, two(1), n
if (back /= word(2:) .or. two(1) /= word(2:) .or. n /= 42 .or. count /= 8) error stop 2
read (10, *)
read (10, *) back, n
if (back /= word .or. n /= 43) error stop 3
two = u_'---'
read (10, group)
write (*, group)
! CHECK: TWO="añb", "-€€",

write (bytes, '(a)') word
if (bytes /= char(233) // '??') error stop 4
write (line, '(t8, a, t1, a, i3)') word, word(2:), 7
if (line /= word(2:) // u_'  7  ' // word) error stop 5
read (line, '(a2, i4, 1x, a)') two(1), n, back
if (two(1) /= word(2:) .or. n /= 7 .or. back /= word) error stop 6
lines = word
write (lines, *) word, 12
if (lines(1) /= u_' ' // word // u_' 12' .or. lines(2) /= word) error stop 7

open (11, status='scratch', access='stream', convert='big_endian')
write (11) word
read (11, pos=1) bytes
read (11, pos=1) back
if (bytes(5:8) /= char(0) // char(0) // char(32) // char(172) .or. back /= word) error stop 8
end
