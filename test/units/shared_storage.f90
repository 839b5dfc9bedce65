! RUN: %verify %s
module kinds
  unit :: metre, second
end module

subroutine first
  use kinds
  real :: x*metre, t*second, xs(3)*metre, ys(3)*metre, plain
  real :: u*second
  character(4) :: bytes
  common /state/ x, t, plain
  equivalence (xs, ys, bytes), (xs(2), u)  ! expected-warning {{'u' is in second, but shares storage with 'xs', which is in metre}}
end subroutine

subroutine same
  use kinds
  real :: y*metre, age*second
  common /state/ y, age, other
end subroutine

subroutine different
  use kinds
  real :: both(2)*metre
  common /state/ both  ! expected-warning {{shares storage with 't'}}
end subroutine

! Two SEQUENCE types that are declared alike are one type, whatever their units.
subroutine sequences
  use kinds
  type point
    sequence
    real :: x*metre
  end type
  interface
    subroutine other_view(p)
      use kinds
      type point
        sequence
        real :: x*second
      end type
      type(point) :: p
    end subroutine
  end interface
  call other_view(point(metre(1.0)))  ! expected-error {{component 'x' must be in second, but is in metre}}
end subroutine

subroutine records
  use kinds
  type pair
    sequence
    real :: x*metre, t*second
  end type
  type(pair) :: many(1000)
  real :: flat(2000)*metre
  equivalence (many, flat)  ! expected-warning {{shares storage with}}
end subroutine

real unit(metre) function distance()
  use kinds
  real :: duration*second, same_distance*metre  ! expected-warning {{'duration' is in second, but shares storage with 'distance'}}
  integer :: steps
  entry duration()
  entry same_distance()
  entry steps()
  distance = 0
end function

subroutine pointers(p, x, t)
  use kinds
  real, pointer :: p*metre
  real, target :: x*metre, t*second
  print *, associated(p), associated(p, x)
  print *, associated(p, t)  ! expected-error {{this argument of ASSOCIATED is in second, but 'p' is in metre}}
end subroutine

! The definition's other arguments have no units, and go unchecked.
subroutine implicit_view
  use kinds
  type node
    sequence
    type(node), pointer :: next
    real :: x*metre
  end type
  type(node) :: n
  call takes_node(n, metre(1.0))  ! expected-error {{component 'x' must be in second, but is in metre}}
end subroutine

subroutine takes_node(n, plain)
  use kinds
  type node
    sequence
    type(node), pointer :: next
    real :: x*second
  end type
  type(node) :: n
end subroutine
