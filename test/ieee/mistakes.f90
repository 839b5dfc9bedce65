! RUN: %verify %s
pure subroutine set(flags)
  use ieee_arithmetic
  logical, intent(inout) :: flags(5)
  call ieee_get_flag(ieee_all, flags)
  call ieee_get_flag(ieee_all, flags(1))  ! expected-error {{must be an array, like 'flag'}}
  call ieee_get_flag(ieee_usual, flags)  ! expected-error {{[shape-mismatch]}}
  call ieee_set_flag(ieee_invalid, flags)  ! expected-error {{must be a scalar, like 'flag'}}
  call ieee_set_flag(ieee_up, .true.)  ! expected-error {{must be type(ieee_flag_type), not type(ieee_round_type)}}
  call ieee_get_flag(ieee_invalid, .true.)  ! expected-error {{change}}
  call ieee_set_rounding_mode(ieee_up, 10)  ! expected-error {{argument 'radix' of 'ieee_set_rounding_mode' must be 2}}
  call ieee_set_rounding_mode(ieee_up)  ! expected-error {{[impure]}}
end
