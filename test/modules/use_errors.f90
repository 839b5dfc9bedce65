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
  implicit none
  type(from_nowhere) :: x
  x = anything(at_all)
end

module later                              ! expected-note {{a module must come before what uses it}}
end module
