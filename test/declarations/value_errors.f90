! RUN: %verify %s
subroutine values(dummy)
  integer, parameter :: empty             ! expected-error {{the named constant 'empty' needs a value}}
  integer, parameter :: self = self + 1   ! expected-error {{the value of 'self'}}
  integer :: three(3) = [1, 2]            ! expected-error {{'three' is an array of shape}}
  integer, parameter :: open(*) = 1       ! expected-error {{but its value is a scalar}}
  real, target :: on_stack
  real, pointer :: p = 1.0                ! expected-error {{so it is initialized with '=>'}}
  real :: q => null()                     ! expected-error {{not a pointer}}
  real, pointer :: r => on_stack          ! expected-error {{only with a saved variable}}
  enum, bind(c)
    enumerator :: last = huge(0), beyond  ! expected-error {{'beyond' does not fit in a C int}}
  end enum
  integer :: a(3), b(3), n
  integer, allocatable :: held(:)
  namelist /group/ a, last                ! expected-error {{'last' cannot be in a namelist: it is a named constant}}
  data dummy /1.0/                        ! expected-error {{cannot initialize 'dummy', which is a dummy argument}}
  data a /1, 2/                           ! expected-error {{runs out of values at 'a'}}
  data b /4*0/                            ! expected-warning {{more values than objects}}
  data (a(i), i = 1, 4) /4*0/             ! expected-error {{4 is outside the bounds 1:3}}
  data a(n) /0/                           ! expected-error {{this must be a constant}}
  data (a(i:0), i = 1, 2000000000) /0/    ! expected-error {{goes on without initializing anything}}
  data (a(1:2:i), i = 0, 0) /0/           ! expected-error {{the stride of this section is zero}}
  data held(1) /0/                        ! expected-error {{what it holds has no fixed place}}
  integer, parameter :: minus = -1, pair(2) = 0
  data a /minus*0/                        ! expected-error {{a repeat count cannot be negative}}
  data a(1:2) /pair/                      ! expected-error {{a value in DATA must be a scalar}}
end

subroutine storage(dummy)
  real :: a(4), b(4), c, d, e(4)
  type owner
    sequence
    real, allocatable :: x(:)
  end type
  type(owner) :: o                        ! expected-error {{'o' has allocatable components}}
  common /one/ c /two/ d /three/ o
  common /one/ dummy                      ! expected-error {{cannot be both a dummy argument and in COMMON}}
  bind(c) :: /four/                       ! expected-error {{there is no COMMON block /four/}}
  equivalence (a(1), b(2))
  equivalence (a(2), b(2))                ! expected-error {{contradicts the places that 'a' and 'b'}}
  equivalence (c, d)                      ! expected-error {{are in different COMMON blocks}}
  equivalence (c, e(2))                   ! expected-error {{would make 'e' start before its COMMON block}}
  equivalence (a(1:2), f)                 ! expected-error {{takes variables, array elements and substrings}}
end
