! RUN: %verify %s
! Calls through implicit interfaces, checked against the definitions in the same file.
module kinds
  unit :: metre, second
end module

program externals
  use kinds
  real :: x*metre, t*second
  real, external :: fall*metre, root*second, unknown*second
  interface
    subroutine described(t)
      import
      real :: t*second
    end subroutine
  end interface
  call walk(x, 3); call walk(0.0, 3); call swap(t, t); call unit_free(x); call elsewhere(x)
  x = fall(t)
  t = root(t*t) + unknown(x)
  call walk(t, 3)    ! expected-error {{argument 'x' of 'walk' must be in metre}}
  call walk(1.0, 3)  ! expected-error {{but is unitless}}
  call swap(x, t)    ! expected-error {{argument 'q' of 'swap' must be in metre}}
  call rest(x)       ! expected-error {{argument 't' of 'rest' must be in second}}
  t = root(x*x)      ! expected-error {{'root' is in second here, but its definition gives a result in metre}}
  call described(t)  ! expected-error {{argument 'x' of 'described' must be in metre}}
end program

subroutine walk(x, n)
  use kinds
  real :: x*metre, t*second
entry rest(t)
end subroutine

subroutine described(x)
  use kinds
  real :: x*metre
end subroutine

subroutine swap(p, q)
  unit, abstract :: a
  real, unit(a) :: p, q
end subroutine

subroutine unit_free(x)
end subroutine

real unit(metre) function fall(t)
  use kinds
  real :: t*second
  fall = 0
end function

real unit(a) function root(x)
  unit, abstract :: a
  real, unit(a**2) :: x
  root = sqrt(x)
end function
