! A type's own procedures transfer it, by statements that go on in their parent's record.
! RUN: %run %s | FileCheck %s --match-full-lines --strict-whitespace
module points
  implicit none
  type :: point
    integer :: x = 0, y = 0
  contains
    procedure :: put, get, dump, load
    generic :: write(formatted) => put
    generic :: read(formatted) => get
    generic :: write(unformatted) => dump
    generic :: read(unformatted) => load
  end type
  type, extends(point) :: named_point
    character(:), allocatable :: name
  contains
    procedure :: put => put_named
  end type
  type :: segment
    type(point) :: ends(2)
    real, unit("m") :: width = 0
  end type
contains
  subroutine put(self, unit, iotype, v_list, iostat, iomsg)
    class(point), intent(in) :: self
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    if (size(v_list) > 0) then
      write (unit, '(a, t12, *(i3))', iostat=iostat) iotype, v_list
    else
      write (unit, '(i0, 1x, i0)', iostat=iostat) self%x, self%y
    end if
  end subroutine
  subroutine put_named(self, unit, iotype, v_list, iostat, iomsg)
    class(named_point), intent(in) :: self
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit, '(a, "@", dt)', iostat=iostat) self%name, self%point
  end subroutine
  subroutine get(self, unit, iotype, v_list, iostat, iomsg)
    class(point), intent(inout) :: self
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    if (iotype == 'DT') then
      read (unit, '(t2, i1, t1, i1)', iostat=iostat) self%x, self%y
      if (iostat == 0) read (unit, '(1x)')
      return
    end if
    read (unit, *, iostat=iostat) self%x
    if (iostat == 0) read (unit, *, iostat=iostat) self%y
    if (self%x >= 0) return
    iostat = 77
    iomsg = 'negative'
  end subroutine
  subroutine dump(self, unit, iostat, iomsg)
    class(point), intent(in) :: self
    integer, intent(in) :: unit
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit) self%y
    write (unit, iostat=iostat) self%x
  end subroutine
  subroutine load(self, unit, iostat, iomsg)
    class(point), intent(inout) :: self
    integer, intent(in) :: unit
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    read (unit, iostat=iostat) self%y, self%x
  end subroutine
end module

use points
implicit none
class(point), allocatable :: some
type(point) :: p, q
type(segment) :: s
character(60) :: text, message
integer :: status, n, m
namelist /group/ p, n
p = point(3, -4)
some = named_point(1, 2, 'home')
!      CHECK:at 3 -4, home@1 2.
print '(a, dt, a, dt, a)', 'at ', p, ', ', some, '.'
! CHECK-NEXT:> DTit's      10 -2|  3 -4
print "('> ', dt'it''s'(10, -2), '|', 2i3)", p, p
s%ends = [point(1, 2), point(3, 4)]
! CHECK-NEXT: 1 2 3 4 0.0 m
write (*, *, units='yes') s

text = '7, 8 9,10 11'
read (text, *) p, q, n
! CHECK-NEXT:7 8 9 10 11
print '(*(i0, :, 1x))', p, q, n
text = 'x12345'
read (text, '(1x, 2dt, i1)') p, q, n
! CHECK-NEXT:2 1 4 3 5
print '(*(i0, :, 1x))', p, q, n
text = '-1 0'
read (text, *, iostat=status, iomsg=message) p
! CHECK-NEXT:77 negative
print '(i0, 1x, a)', status, trim(message)

open (10, status='scratch', form='unformatted')
write (10) 5, q, 6
rewind (10)
read (10) status, n, m
rewind (10)
read (10) status, p, status
! CHECK-NEXT:3 4 4 3 6
print '(*(i0, :, 1x))', n, m, p, status

write (text, group)
p = point()
n = 0
read (text, group)
! CHECK-NEXT:&GROUP P=4 3 N=3, /|4 3 3
print '(2a, dt, i2)', trim(text), '|', p, n
end
