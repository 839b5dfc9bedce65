! RUN: %verify %s
module general
  implicit none
  unit :: metre, second
  unit, abstract :: any
  real :: kept*any  ! expected-error {{only a procedure's variables can}}
  type holder
    real :: part*any  ! expected-error {{only a procedure's variables can}}
  end type
contains
  real unit(a) function first(product, quotient)
    unit, abstract :: a, b, ab = a*b
    real, intent(in) :: product*ab
    real, unit(a/b), intent(in) :: quotient
    first = sqrt(product*quotient)
  end function

  real unit(rate) function per_second(x)
    unit, abstract :: u, rate = u/second
    real, intent(in) :: x*u
    per_second = x/second(1.0)
  end function

  recursive subroutine swap(p, q)
    unit, abstract :: a
    real, unit(a) :: p, q
    real, unit(a**2) :: square
    call swap(square, square)
  end subroutine

  real unit(any) function twice(x)
    real, intent(in) :: x*any
    twice = 2*x
  end function

  real unit(a*b) function integral(f, x)
    unit, abstract :: a, b
    interface
      real unit(b) function f(x)
        import
        real, intent(in) :: x*a
      end function
    end interface
    real, intent(in) :: x*a
    integral = f(x)*x
    integral = f(x*x)*x  ! expected-error {{argument 'x' of 'f' must be in a, but is in a^2}}
  end function

  real unit(metre) function height(t)
    real, intent(in) :: t*second
    height = 0
  end function

  subroutine needs_general(f)
    procedure(per_second) :: f
  end subroutine

  subroutine rigid(p, q)
    unit, abstract :: a, b  ! expected-note {{stands for any unit}}
    real :: p*a, q*b, x*metre
    real, save :: total*a   ! expected-error {{keeps its value between calls}}
    real :: count*a = 0     ! expected-error {{keeps its value between calls}} expected-note {{makes a variable SAVEd}}
    real :: shared*a        ! expected-error {{keeps its value between calls}}
    common shared
    p = 2*p + a(1.0) + fixed()
    p = q                   ! expected-error {{cannot assign b}}
    p = x                   ! expected-error {{cannot assign metre}}
    call inner(q)           ! expected-error {{must be in a}}
    print *, p
    print '(f5.1u)', p      ! expected-error {{cannot read or write the abstract unit a}}
    print *, unit_name(p)   ! expected-error {{UNIT_NAME cannot answer for the abstract unit a}}
  contains
    real unit(a) function fixed()
      fixed = p
    end function
    subroutine inner(y)
      real :: y*a
    end subroutine
  end subroutine

  real unit(a) function conjured(x)  ! expected-error {{do not determine}}
    unit, abstract :: a, b
    real, unit(a*b) :: x
    conjured = 0
  end function
end module

program calls
  use general
  implicit none
  real :: x*metre, t*second
  real, unit("degC") :: reading
  x = first(x*t, x/t) + per_second(x)*t + twice(x) + twice(0.0) + integral(height, t)/t
  x = integral(twice, x)/x + conjured(x)
  t = twice(t)
  call swap(x, x)
  call needs_general(per_second)
  t = first(x*t, x/t)          ! expected-error {{cannot assign metre to 't'}}
  call swap(x, t)              ! expected-error {{'q' of 'swap' must be in metre}} expected-note {{the other arguments decide}}
  x = integral(height, x)      ! expected-error {{argument 'x' of 'integral' must be in second}}
  call needs_general(height)   ! expected-error {{argument 't' of 'height' is in second}}
  call swap(reading, reading)  ! expected-warning {{[temperature]}}
end program
