! A library that gfortran compiled is used through its own module files, of any release from 8 on.
! REQUIRES: gfortran
! RUN: gfortran -w -c %S/Inputs/library.f90 && %run %s -I$PWD $PWD/library.o | FileCheck %s --match-full-lines
! RUN: for release in 9 16; do gzip < %S/Inputs/library-gcc$release.mod > library.mod && \
! RUN:   %ufort -g %s library.o && ./a.out | FileCheck %s --match-full-lines || exit; done
! RUN: %ufort-check -I. %s 2>&1 | not grep -i "could not read\|warning"
module mine
  use library
  implicit none
  type(token) :: kept = world
contains
  real function total(x)
    real, intent(in) :: x(:)
    total = sum(x)
  end function
  subroutine show(n, values)
    integer :: n
    real :: values(n)
    print '(*(f4.1))', values
  end subroutine
end module

use mine
use handles, only: handle, opened, sealed
use iso_c_binding
implicit none
type(point) :: p, q
type(handle) :: h
type(solver) :: s
real, unit("m") :: lengths(2, 3)
integer, allocatable :: a(:, :)
character(:), allocatable :: name
character(40) :: line

print '(*(g0, 1x))', h%number, c_associated(h%data), kept%number, h == world, [kept] .eq. handle(91)
! CHECK:      7 F 91 F T
print '(*(g0, 1x))', reveal(copy), reveal(p%inner), lbound(p%at), p%tag, associated(p%next), green, yes, kind(yes)
! CHECK-NEXT: 5 3 0 o'k F 3 T 1
print '(*(l2))', tenth == 0.1d0, least == tiny(1d0)/8, never < -huge(1d0), all(roots == [(1, -2), (0, 1e30)]), &
  lowest + 1 == -huge(1_8), odd == 'a\'//achar(9)//"'", size(none) == 0, table(1, 1) == 3
! CHECK-NEXT: T T T T T T T T

lengths = quantity(reshape([1, 2, 3, 4, 5, 6], [2, 3]), "m")
print '(*(f5.1))', scaled(lengths(2, :), 2.0) + 1, scaled(lengths(:, 1)), sqrt(4.0)
! CHECK-NEXT: 5.0 9.0 13.0 1.0 2.0 2.0
print '(*(g0, 1x))', scaled([1, 2]), peek(5), peek(table(2, :)), peek(world), framed('ab ', [1_8, 2_8]), &
  ordinal(1)//'.'
! CHECK-NEXT: 10 20 5 2 91 *ab*** first.
p = point('new')
q = 3.0
print '(a, f4.1)', p%tag, p .plus. q
! CHECK-NEXT: new 5.5
a = table
name = 'grown'
call grow(a, name)
print '(*(g0, 1x))', lbound(a), sum(a), name
! CHECK-NEXT: 0 1 24 grown!
chosen => total
p%shape => total
lengths(1, 1) = quantity(apply(p%shape, report=show), "m")
print '(f4.1)', unitless(lengths(1, 1))
! CHECK-NEXT: 1.0 2.0
! CHECK-NEXT: 7.0
line = '&settings first=20 /'
read (line, settings)
tally = 1
weight = 1.5
call start(s)
print '(4i3, f4.1)', finish(s), tally, level, opened, weight
! CHECK-NEXT: 3 21 4 0 3.0
deallocate (a, name)
end
