! Rows cross the ends of the buffer, and the whole table can be counted and read again.
! RUN: %run %s | FileCheck %s
integer, parameter :: rows = 20000
real(8), unit("km") :: distance
real(8), unit("m") :: grid(3, 4), total
character(20) :: note
integer :: i, n, status

open (10, status='scratch', units='header')
do i = 1, rows
  distance = quantity(real(i, 8), "km")
  note = repeat('"', mod(i, 3))//char(13)//char(10)//repeat('x', mod(i, 7))
  write (10, *) note, 4, distance, distance, distance, distance
end do
rewind 10
do n = 0, huge(n) - 1
  read (10, *, iostat=status)
  if (status /= 0) exit
end do
rewind 10
grid = 0
total = 0
do i = 1, n
  read (10, *) note, status, grid(1:3:2, 1:status:2)
  if (len_trim(note) /= mod(i, 3) + 2 + mod(i, 7)) error stop 'text'
  total = total + sum(grid)
end do
print *, n, total
! CHECK: 20000 800040000000.0
end
