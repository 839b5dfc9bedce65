! Units are checked through bindings, CLASS and SELECT TYPE.
! RUN: %verify %s
module shapes
  implicit none
  unit :: metre, second
  type, abstract :: base
    real :: size*metre
    real, private :: secret
  contains
    private
    procedure(growing), deferred, public :: grow
    procedure, pass(self), public :: wait => wait_for
    procedure :: by_length, by_count, add
    generic, public :: set => by_length, by_count
    generic, public :: operator(+) => add
  end type
  abstract interface
    subroutine growing(self, by)
      import
      class(base) :: self
      real :: by*metre
    end subroutine
  end interface
contains
  subroutine wait_for(time, self)
    real :: time*second
    class(base) :: self
  end subroutine
  subroutine by_length(self, length)
    class(base) :: self
    real :: length*metre
  end subroutine
  subroutine by_count(self, count)
    class(base) :: self
    integer :: count
  end subroutine
  function add(a, b)
    class(base), intent(in) :: a, b
    real :: add*metre
    add = a%size + b%size
  end function
end module

module circles
  use shapes
  type, extends(base) :: circle
    real :: age*second
  contains
    procedure :: grow
    final :: finish
  end type
  interface
    module subroutine later(c, t)
      type(circle) :: c
      real :: t*second
    end subroutine
  end interface
contains
  subroutine grow(self, by)
    class(circle) :: self
    real :: by*metre
    self%age = self%size       ! expected-error {{[unit-mismatch]}}
    self%age = self%base%size  ! expected-error {{[unit-mismatch]}}
    self%secret = 1            ! expected-error {{private to module 'shapes'}}
  end subroutine
  subroutine finish(self)
    type(circle) :: self
  end subroutine
end module

submodule (circles) bodies
contains
  module procedure later
    t = c%size  ! expected-error {{[unit-mismatch]}}
  end procedure
end submodule

subroutine use_them(b, c, anything, d, t)
  use circles
  class(base), pointer :: b
  type(circle), target :: c
  class(*) :: anything
  real :: d*metre, t*second
  class(base), allocatable :: copy
  b => c
  allocate (circle :: copy)
  copy = c
  if (associated(b, c)) call b%grow(d)
  call b%grow(t)  ! expected-error {{[unit-mismatch]}}
  call c%grow(t)  ! expected-error {{[unit-mismatch]}}
  call c%wait(t)
  call c%wait(time=d)  ! expected-error {{[unit-mismatch]}}
  call c%set(3)
  call c%set(t)   ! expected-error {{[unit-mismatch]}}
  t = b + c       ! expected-error {{[unit-mismatch]}}
  choice: select type (it => b)
  class is (circle)
    d = it%age    ! expected-error {{[unit-mismatch]}}
    exit choice
  class default
    t = it%size   ! expected-error {{[unit-mismatch]}}
  end select choice
  select type (anything)
  type is (real(8))
    d = d*anything
    t = d         ! expected-error {{[unit-mismatch]}}
  end select
end

subroutine others(any_rank, d, t)
  use shapes
  real :: any_rank(..)
  real :: d*metre, t*second
  real, save :: shared(3)[*]*metre
  real :: pointee(*)
  pointer (address, pointee)
  sync all
  critical
    t = shared(1)[2]  ! expected-error {{[unit-mismatch]}}
  end critical
  call c(%val(d + t))  ! expected-error {{[unit-mismatch]}} expected-error {{%VAL}}
  pointee(1) = size(any_rank)
  select rank (any_rank)
  rank (1)
    t = d  ! expected-error {{[unit-mismatch]}}
  rank default
  end select
end
