! RUN: %verify %s
module attributes
  implicit none
  integer, public :: shown
  private :: shown                        ! expected-error {{'shown' has already been made PUBLIC or PRIVATE}}
  real, pointer, allocatable :: both      ! expected-error {{'both' cannot be both POINTER and ALLOCATABLE}}
  real, save :: twice
  save twice                              ! expected-error {{'twice' is already SAVE}}
  real :: square(3)
  dimension square(3, 3)                  ! expected-error {{'square' is already an array}}
  real, nopass :: odd                     ! expected-error {{NOPASS is not allowed on this declaration}}
  integer, bind(c, name='2nd') :: second  ! expected-error {{'2nd' is not a C identifier}}
  real :: plain
  dimension plain                         ! expected-error {{DIMENSION needs the bounds of 'plain'}}
  real, contiguous :: fixed(3)            ! expected-error {{for array pointers and assumed-shape arrays}}
  intrinsic :: sine                       ! expected-error {{there is no intrinsic procedure named 'sine'}}
  intrinsic :: c_loc                      ! expected-error {{there is no intrinsic procedure named 'c_loc'}}
  procedure(), save :: outside            ! expected-error {{must be a POINTER to have INTENT, SAVE}}
contains
  subroutine dummies(a, b, c)
    real, save :: a                       ! expected-error {{'a' cannot be both a dummy argument and SAVE}}
    real, value, intent(out) :: b         ! expected-error {{both VALUE and INTENT(OUT)}}
    real :: c = 1                         ! expected-error {{a dummy argument and given an initial value}}
    real, intent(in) :: d                 ! expected-error {{INTENT is for dummy arguments, and 'd' is not one}}
    real, protected :: e                  ! expected-error {{PROTECTED is allowed only in the specification part}}
    real, bind(c) :: f                    ! expected-error {{since it is not a module's variable}}
    private                               ! expected-error {{PRIVATE is not allowed in a procedure or program}}
    a = c + d                             ! Each mistake has had its one message.
  end subroutine
end module
