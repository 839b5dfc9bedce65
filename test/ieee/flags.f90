! Flags are raised where the source says, at any optimization level, and a procedure starts with them lowered.
! REQUIRES: x86_64
! UNSUPPORTED: under-valgrind
! RUN: %run %s
module checks
  use ieee_exceptions
  use ieee_features, only: ieee_invalid_flag
contains
  ! Lowers the flags of its own, but the caller's come back.
  logical function overflows(x)
    real, intent(in) :: x
    real :: unused
    logical :: raised(5)
    call ieee_get_flag(ieee_all, raised)
    if (any(raised)) error stop 1
    unused = x*x
    call ieee_get_flag(ieee_overflow, overflows)
    call ieee_set_flag(ieee_all, .false.)
  end function
  pure real function inverse(x)
    real, intent(in) :: x
    inverse = 1/x
  end function
end module

use checks
type(ieee_status_type) :: saved
real :: x
real(10) :: e
real(16) :: q
logical, parameter :: supported = ieee_support_flag(ieee_inexact, 1.0) .and. ieee_support_halting(ieee_invalid)
x = inverse(0.0)
call expect('.Z...')
if (.not. overflows(huge(x)) .or. overflows(2.0)) error stop 2
call ieee_get_status(saved)
call expect('.Z...')
call ieee_set_flag(ieee_usual, [.true., .false., .true.])
call expect('O.I..')
call ieee_set_status(saved)
call expect('.Z...')
call ieee_set_flag(ieee_all, .false.)
e = -1
e = sqrt(e)
call expect('..I..')
q = tiny(q)
q = q/3
call expect('..IUX')
if (.not. supported) error stop 3
end

subroutine expect(wanted)
  character(5) :: wanted
  ! This asks C, since a procedure that asked Fortran would find them lowered.
  interface
    integer function fetestexcept(all) bind(c)
      integer, value :: all
    end function
  end interface
  if (any(btest(fetestexcept(61), [3, 2, 0, 4, 5]) .neqv. transfer(wanted, ['.']) /= '.')) error stop wanted
end
