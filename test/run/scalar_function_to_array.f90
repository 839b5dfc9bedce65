! A scalar result goes to every element, and so cannot be built in the array itself.
! RUN: %run %s
program scalar_function_to_array
  implicit none
  type pair
    integer :: a, b
  end type
  real :: z(5) = 0
  type(pair) :: pairs(3) = pair(0, 0)
  z = half(3.0)
  pairs = twins(4)
  if (any(z /= 1.5) .or. any(pairs%a /= 4) .or. any(pairs%b /= 4)) error stop 1
contains
  real function half(x)
    real, intent(in) :: x
    half = x/2
  end
  type(pair) function twins(n)
    integer, intent(in) :: n
    twins = pair(n, n)
  end
end
