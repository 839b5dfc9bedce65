! RUN: %verify %s
! What may and may not define a unit.
module valid
  implicit none
  real, parameter :: one = 1.0, pi = 4*atan(1.0)
  unit :: metre, second, unit
  unit :: area = metre*metre, hz = 1/second, rate = one/second, slow = 1.0/SECOND, inverse = second**(-1)
  unit :: noise = hz**(1/2), span = metre**1, alias = metre, twin = 1*metre
  unit :: f, c = (f - 32)*5.0/9.0, k = 273.15 + c, r = -(-f - 459.67), twice = metre + metre
  unit :: kmh = metre/second*3.6, turns = radian/(2*pi), rpm = hz*60
  unit, private :: hidden
contains
  subroutine equivalences(a, b, s, x, y, z, n)
    real :: a*hz, b*rate, s*inverse, x*metre, y*span, z*alias, n*noise
    real, unit(twin) :: w
    a = b + s + slow(1.0) + n*n
    x = y
    x = z  ! expected-error {{cannot assign alias to 'x'}}
    x = w  ! expected-error {{cannot assign twin to 'x'}}
  end subroutine
end module

module invalid
  implicit none
  real :: variable
  unit :: metre, second
  real, parameter, unit(metre) :: length = 2
  unit :: Metre                        ! expected-error {{[redeclared]}}
  unit :: early = late*metre           ! expected-error {{unit 'late' must be declared before}}
  unit :: late                         ! expected-note {{'late' is declared here}}
  unit :: loop = loop*metre            ! expected-error {{cannot be defined in terms of itself}}
  unit :: after_error = loop*second
  unit :: flat = metre*0               ! expected-error {{is zero}}
  unit :: cancelled = metre - metre    ! expected-error {{is zero}}
  unit :: two = metre + second         ! expected-error {{must be linear}}
  unit :: curved = (metre + 1)**2      ! expected-error {{must be linear}}
  unit :: shifted = (metre + 1)*second ! expected-error {{must be linear}}
  unit :: inverted = 1/(metre + 1)     ! expected-error {{must be linear}}
  unit :: rooted = sqrt(metre)         ! expected-error {{must be linear}}
  unit :: raised = 2**metre            ! expected-error {{must be linear}}
  unit :: dozen = 12                   ! expected-error {{names no unit}}
  unit :: endless = metre/0            ! expected-error {{no finite value}}
  unit :: odd = metre**atan(1.0)       ! expected-error {{constant integer or fraction}}
  unit :: spun = metre*(0.0, 1.0)      ! expected-error {{integer or real scalar}}
  unit :: moving = metre*variable      ! expected-error {{neither a unit nor a named constant}}
  unit :: sized = second*length        ! expected-error {{a constant in a unit must be unitless}}
  unit :: large = metre**2000000000
  unit :: larger = large**2            ! expected-error {{beyond the limit}}
contains
  subroutine abstracts
    unit, abstract :: a, square = a**2, rate = a/second
    unit, abstract :: twice = a*2      ! expected-error {{cannot convert values}}
    unit, abstract :: same = a         ! expected-error {{cannot convert values}} expected-note {{write a**1}}
    unit, abstract :: fixed = metre**2 ! expected-error {{at least one abstract factor}}
    unit :: leaked = square*metre      ! expected-error {{must be ABSTRACT too}}
    unit :: scaled = a/1000            ! expected-error {{must be ABSTRACT too}}
  end subroutine
end module
