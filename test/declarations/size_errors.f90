! RUN: %verify %s
subroutine sizes(a, b, c, d, n, missing, unset)
  integer :: n, local
  integer, optional :: missing
  integer, intent(out) :: unset
  real :: a(*, 2)                         ! expected-error {{only the last dimension can be '*'}}
  real :: b(:, 2)                         ! expected-error {{if one dimension has no upper bound, none may have}}
  real, pointer :: c(3)                   ! expected-error {{must be a bare ':'}}
  real :: d(n, *), asked(size(d, 1))
  real :: e(:)                            ! expected-error {{only a dummy argument, a POINTER or an ALLOCATABLE}}
  real :: f(*)                            ! expected-error {{only a dummy argument or a named constant}}
  real :: g(local)                        ! expected-error {{cannot depend on the value of 'local', which is a local}}
  real :: h(missing)                      ! expected-error {{which is OPTIONAL}}
  real :: i(unset)                        ! expected-error {{which is INTENT(OUT)}}
  real, save :: j(n)                      ! expected-error {{the size of 'j'}}
  real :: k(100000000, 100000000)         ! expected-error {{'k' is too large}}
  character(:) :: l                       ! expected-error {{only a POINTER or ALLOCATABLE can have length ':'}}
  character(*) :: m                       ! expected-error {{only a dummy argument or a named constant}}
  complex*9 :: z                          ! expected-error {{a complex cannot take 9 bytes}}
contains
  character(*) function text()            ! expected-error {{only an external function can have length '*'}}
  end function
end

module types
  type list
    type(list) :: next                    ! expected-error {{type 'list' would contain itself}}
  end type
  type loose
    real :: x
  end type
  type packed
    sequence
    type(loose) :: inner                  ! expected-error {{cannot be of a type without SEQUENCE}}
  end type
  type, bind(c) :: shared
    real, pointer :: p                    ! expected-error {{cannot be a POINTER or ALLOCATABLE}}
  end type
  type callbacks
    procedure(), nopass :: f              ! expected-error {{must have the POINTER attribute}}
    procedure(), pointer :: g             ! expected-error {{is passed its object, so it needs an explicit interface}}
    real, save :: x                       ! expected-error {{SAVE is not allowed on a component}}
  end type
end module
