! A mixed population of particles, each pushed by its own law, and an expression tree that is walked.
! Stresses type-bound calls and SELECT TYPE, on types that change from one element to the next.
module laws
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  type, abstract :: law
    real(dp) :: x = 1
  contains
    procedure(force_of), deferred :: force
    procedure :: push
  end type
  abstract interface
    pure real(dp) function force_of(self, t)
      import
      class(law), intent(in) :: self
      real(dp), intent(in) :: t
    end function
  end interface
  type, extends(law) :: spring
    real(dp) :: stiffness = 0.5_dp
  contains
    procedure :: force => spring_force
  end type
  type, extends(spring) :: driven
    real(dp) :: drive = 0.25_dp
  contains
    procedure :: force => driven_force
  end type
  type, extends(law) :: drift
  contains
    procedure :: force => drift_force
  end type
  type :: slot
    class(law), allocatable :: item
  end type
contains
  pure real(dp) function spring_force(self, t)
    class(spring), intent(in) :: self
    real(dp), intent(in) :: t
    spring_force = t - self%stiffness*self%x
  end function
  pure real(dp) function driven_force(self, t)
    class(driven), intent(in) :: self
    real(dp), intent(in) :: t
    driven_force = self%spring%force(t) + self%drive
  end function
  pure real(dp) function drift_force(self, t)
    class(drift), intent(in) :: self
    real(dp), intent(in) :: t
    drift_force = 2*t - self%x
  end function
  subroutine push(self, t)
    class(law), intent(inout) :: self
    real(dp), intent(in) :: t
    self%x = self%x + 0.001_dp*self%force(t)
  end subroutine
end module

program dispatch
  use laws
  implicit none
  type(slot) :: slots(600)
  real(dp) :: total
  integer :: i, step, springs
  do i = 1, size(slots)
    select case (mod(i*i + command_argument_count(), 5))
    case (0); allocate (spring :: slots(i)%item)
    case (1); allocate (driven :: slots(i)%item)
    case default; allocate (drift :: slots(i)%item)
    end select
  end do
  total = 0
  springs = 0
  do step = 1, 60000
    do i = 1, size(slots)
      call slots(i)%item%push(1e-5_dp*step)
    end do
    do i = 1, size(slots)
      select type (item => slots(i)%item)
      type is (drift)
        total = total + item%x
      class is (spring)
        springs = springs + 1
        total = total - item%stiffness
      end select
    end do
  end do
  print '(a,es14.6)', 'total   ', total
  print '(a,i0)', 'springs ', springs
end program
