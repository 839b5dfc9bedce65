! The wide kinds in CLASS(*), in defined output to an internal file of kind 4, and in tables.
! RUN: %run %s
module tags
  type tag
    character(2, 4) :: text
  contains
    procedure :: show
    generic :: write(formatted) => show
  end type
contains
  subroutine show(self, unit, kind, values, status, message)
    class(tag), intent(in) :: self
    integer, intent(in) :: unit, values(:)
    character(*), intent(in) :: kind
    integer, intent(out) :: status
    character(*), intent(inout) :: message
    write (unit, '(a, i1)', iostat=status) self%text, 7
  end subroutine
  integer function which(x)
    class(*), intent(in) :: x
    select type (x)
    type is (real(10)); which = merge(10, 0, x == 0.1_10)
    type is (real(16)); which = merge(16, 0, x == 0.1_16)
    type is (integer(16)); which = int(x/2_16**100)
    type is (character(*, 4)); which = 400 + len(x)
    type is (character(*)); which = 100 + len(x)
    end select
  end function
end module

use tags
class(*), allocatable :: held
character(8, 4) :: line
real(10), unit("m") :: x = 0.1_10, y
held = 4_'αβγ'
if (any([which(0.1_10), which(0.1_16), which(2_16**101), which(held), which('ab')] /= [10, 16, 2, 403, 102])) error stop 1
write (line, '(a, dt, a)') 4_'α', tag(4_'βγ'), 4_'δ'
if (line /= 4_'αβγ7δ') error stop 2
open (10, status='scratch', units='header')
write (10, *) line, x
rewind (10)
read (10, *) line, y
if (line /= 4_'αβγ7δ' .or. y /= x) error stop 3
end
