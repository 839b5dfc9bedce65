! RUN: %verify %s
module kinds
  unit :: metre, second
end module

subroutine first
  use kinds
  real :: x*metre, t*second, xs(3)*metre, ys(3)*metre, plain
  real :: u*second  ! expected-warning {{'u' is in second, but shares storage with 'xs', which is in metre}}
  character(4) :: bytes
  common /state/ x, t, plain
  equivalence (xs, ys, bytes), (xs(2), u)
end subroutine

subroutine same
  use kinds
  real :: y*metre, age*second
  common /state/ y, age, other
end subroutine

subroutine different
  use kinds
  real :: both(2)*metre  ! expected-warning {{shares storage with 't'}}
  common /state/ both
end subroutine
