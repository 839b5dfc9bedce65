! RUN: %verify %s -finfer-units
! Each procedure is as general as its body allows.
module library
  implicit none
  real :: shared, other
contains
  real function square(x)
    real :: x
    square = x*x
  end function
  real function fourth(x)
    real :: x
    fourth = square(square(x))
  end function
  recursive real function even(x, n) result(y)
    real :: x
    integer :: n
    y = x
    if (n > 0) y = odd(x, n - 1)
  end function
  recursive real function odd(x, n) result(y)
    real :: x
    integer :: n
    y = -even(x, n - 1)
  end function
  real function total(x)
    real :: x
    real, save :: so_far = 0
    so_far = so_far + x
    total = so_far
  end function
  real function fall(t)
    real, parameter :: g = 9.81
    real :: t
    fall = g*t**2/2
  end function
  subroutine keep(x)
    real :: x
    shared = x
  end subroutine
  real function wave(phase)
    real :: phase
    wave = sin(phase)
  end function
  real function slope(f, x)
    real, external :: f
    real :: x
    slope = (f(2*x) - f(x))/x
  end function
  subroutine escapes(x)
    unit, abstract :: a
    real :: x*a
    other = x  ! expected-error {{[unit-mismatch]}}
  end subroutine
end module

program procedures
  use library
  real, unit("m") :: x
  real, unit("s") :: t
  real, unit("rad") :: angle
  real, unit("degC") :: t0
  real, unit("K") :: kelvin
  common /state/ length
  real :: length
  cube(y) = y**3

  x = sqrt(square(x)) + fourth(x)/cube(x) + even(x, 2) + total(x) + fall(t) + slope(square, x) + outside(x)
  t = sqrt(square(t)) + fourth(t)/cube(t) + odd(t, 3) + slope(square, t) + outside(t) + unknown(x)
  x = x*(wave(angle) + wave(x/x) + wave(1.0)) + unknown(x)
  call keep(x)
  length = x
  rise = t0 - t1
  t1 = t0 + kelvin*2
  kelvin = rise

  t = square(x)/x  ! expected-error {{cannot assign m to 't'}}
  t = odd(x, 1)    ! expected-error {{cannot assign m to 't'}}
  t = total(t)     ! expected-error {{argument 'x' of 'total' must be in m}}
  t = fall(t)      ! expected-error {{cannot assign m to 't'}}
  call keep(t)     ! expected-error {{argument 'x' of 'keep' must be in m}}
  y = wave(x)      ! expected-error {{argument 'phase' of 'wave' must be in RADIAN or unitless}}
  t = slope(square, x)  ! expected-error {{cannot assign m to 't'}}
  t = outside(x)   ! expected-error {{cannot assign m to 't'}}
  t = 2.0*x        ! expected-error {{cannot assign m to 't'}}
  z = cos(w)
  w = x            ! expected-error {{cannot assign m to 'w'}}
end program

function outside(x)
  outside = abs(x)
end function

subroutine through_common(t)
  real, unit("s") :: t
  common /state/ distance
  t = distance     ! expected-error {{cannot assign m to 't'}}
end subroutine
