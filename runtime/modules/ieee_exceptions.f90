! The floating-point flags, and halting. runtime/abi/ieee.h says what the numbers mean.
module ieee_exceptions
  implicit none
  type :: ieee_flag_type
    integer, private :: number
  end type
  type :: ieee_status_type
    integer, private :: number
  end type
  type :: ieee_modes_type
    integer, private :: number
  end type
  type(ieee_flag_type), parameter :: &
    ieee_overflow = ieee_flag_type(1), &
    ieee_divide_by_zero = ieee_flag_type(2), &
    ieee_invalid = ieee_flag_type(3), &
    ieee_underflow = ieee_flag_type(4), &
    ieee_inexact = ieee_flag_type(5), &
    ieee_usual(3) = [ieee_overflow, ieee_divide_by_zero, ieee_invalid], &
    ieee_all(5) = [ieee_usual, ieee_underflow, ieee_inexact]

  intrinsic :: ieee_get_flag, ieee_set_flag, ieee_get_halting_mode, ieee_set_halting_mode
  intrinsic :: ieee_get_status, ieee_set_status, ieee_get_modes, ieee_set_modes
  intrinsic :: ieee_support_flag, ieee_support_halting
end module ieee_exceptions
