! RUN: %verify %s
module left
  real :: shared, unused, speed
  real, private :: secret
end module
module right
  real :: shared, unused
end module
module selfish
  use selfish                             ! expected-error {{module 'selfish' uses itself}}
  x = 1                                   ! expected-error {{not allowed in the specification part of a module}}
end module

subroutine both
  use left
  use right
  real :: speed                           ! expected-error {{'speed' comes from module 'left'}}
  shared = 1                              ! expected-error {{'shared' has different meanings}}
  shared = 2
end

subroutine lists
  use left, only: secret                  ! expected-error {{'secret' is private to module 'left'}}
  use left, only: sped                    ! expected-error {{module 'left' has nothing named 'sped'}}
  ! expected-note@-1 {{speed}}
  use left, fast => speed
  implicit none
  fast = secret + sped
  speed = 1                               ! expected-error {{'speed' is not declared}}
end

subroutine missing
  use nowhere                             ! expected-error {{cannot find module 'nowhere'}}
  use later                               ! expected-error {{cannot find module 'later'}}
  use, intrinsic :: left                  ! expected-error {{cannot find the intrinsic module 'left'}}
  use ieee_features                       ! expected-error {{'ieee_features' is not supported}}
  implicit none
  type(from_nowhere) :: x
  x = anything(at_all)
end

module later                              ! expected-note {{a module must come before what uses it}}
end module

subroutine environment
  use ieee_arithmetic
  call ieee_set_flag(ieee_all, .false.)   ! expected-error {{IEEE exception handling, which ufort does not support}}
  call ieee_set_rounding_mode(ieee_up)    ! expected-error {{IEEE rounding and underflow, which ufort does not support}}
end
