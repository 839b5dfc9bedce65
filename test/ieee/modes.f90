! Rounding, underflow and halting modes hold from the call that sets them to the end of its procedure.
! UNSUPPORTED: under-valgrind, sanitizers
! RUN: %run %s
! RUN: %ufort -O2 %s -o program && not --crash ./program halt
! RUN: not ./program away stop 2>&1 | FileCheck %s
! CHECK: modes.f90:{{[0-9]+}}: run-time error: the processor cannot round in this way
use ieee_arithmetic
implicit none
type(ieee_round_type) :: mode
type(ieee_modes_type) :: saved
real(8) :: up, down, x
real(16) :: q(2)
logical :: on(5)
character(3) :: text = '0.1'
call ieee_get_modes(saved)
x = 3
call ieee_set_rounding_mode(ieee_up)
up = 1/x
q(1) = 1/real(x, 16)
call ieee_set_rounding_mode(ieee_down, radix=2)
down = 1/x
q(2) = 1/real(x, 16)
if (up /= nearest(down, 1.0) .or. q(1) /= nearest(q(2), 1.0) .or. nint(x/6) /= 1 .or. ieee_rint(x/2) /= 1) error stop 1
if (third(ieee_up) /= up .or. plain_third(x) /= down) error stop 2
call ieee_get_rounding_mode(mode)
if (mode /= ieee_down .or. .not. ieee_support_rounding(mode, x) .or. ieee_support_rounding(ieee_away)) error stop 3
read (text, '(rn, f3.0)') up
if (up /= 0.1d0) error stop 4
call ieee_set_rounding_mode(ieee_up)
if (plain_third(x) == down) error stop 5

if (.not. ieee_support_underflow_control(x) .or. ieee_support_underflow_control(q)) error stop 6
call ieee_set_underflow_mode(.false.)
call ieee_get_underflow_mode(on(1))
if (on(1) .or. tiny(x)/x /= 0) error stop 7
call ieee_set_halting_mode(ieee_usual, .true.)
call ieee_get_halting_mode(ieee_all, on)
if (any(on .neqv. [.true., .true., .true., .false., .false.])) error stop 8
if (command_argument_count() == 1) up = huge(x)*x
if (command_argument_count() == 2) call ieee_set_rounding_mode(ieee_away)
call ieee_set_modes(saved)
if (tiny(x)/x == 0 .or. ieee_is_finite(huge(x)*x) .or. 1/x /= down) error stop 9
contains
  real(8) function third(mode)
    type(ieee_round_type), intent(in) :: mode
    real(8) :: three
    three = 3
    call ieee_set_rounding_mode(mode)
    third = 1/three
  end function
  pure real(8) function plain_third(three)
    real(8), intent(in) :: three
    plain_third = 1/three
  end function
end
