! RUN: %verify %s
! Operators, and the statements that need equivalent units.
program expressions
  implicit none
  unit :: metre, second, km = metre/1000, area = metre**2, speed = metre/second
  type body
    real, unit(metre) :: x
    real, unit(second) :: age
  end type
  real, unit(metre), target :: x, xs(4)
  real, unit(second), target :: t
  real, unit(metre), pointer :: p
  real, unit(metre), allocatable :: grown(:)
  real, target :: far*km
  real :: a*area, v*speed, plain
  real(8) :: wide*metre
  complex :: z*metre
  integer :: n, ticks*second, tick*second
  real, parameter :: half = 0.5, nothing = 0
  character(8) :: text
  type(body) :: b

  x = 0; x = -0.0; x = (+0.0d0); z = (0.0, 0.0); xs = [0.0, 0.0, x, 0.0]
  if (x > 0 .and. 0.0 /= t) x = 0 - x + 0
  x = v*t + a/x - 2*x + x*(t/t) + x**2/x + x**(-1)*a + a**0.5 + a**half + (a*x)**(1.0/3.0)
  x = x**2.7/x**1.7*x**0 + (wide**3)**(1.0/3.0) + x*plain**n*2**plain
  b = body(age=t, x=x)
  p => x
  p => null()
  allocate (grown, source=xs)
  allocate (grown(n), source=0.0)
  do tick = 0, ticks, second(2)
  end do
  associate (y => 2*x, zero => 0.0)
    x = y
    t = y     ! expected-error {{cannot assign metre to 't'}}
    t = zero  ! expected-error {{cannot assign a unitless value}}
  end associate

  x = x + t              ! expected-error {{cannot add second to metre}}
  x = (x - 1)*2 + t      ! expected-error {{cannot subtract a unitless value from metre}}
  x = nothing            ! expected-error {{cannot assign a unitless value to 'x', which is in metre}}
  plain = x              ! expected-error {{which is unitless}}
  x = far                ! expected-error {{cannot assign km}} expected-note {{1 km is 1000 metre; convert it with: metre(far)}}
  x = v                  ! expected-error {{cannot assign speed}} expected-note {{a factor of second is missing}}
  x = x*t                ! expected-error {{metre*second}} expected-note {{a factor of second too many}}
  t = t*far/x            ! expected-error {{[unit-mismatch]}} expected-note {{second(t*far/x)}}
  if (x*t > far*t) stop  ! expected-error {{cannot compare metre*second with km*second}} expected-note {{declare a name}}
  xs = [x, t, t, x]      ! expected-error {{this element is in second, but 'x' is in metre}}
  xs = [(t, n = 1, 4)]   ! expected-error {{cannot assign second}}
  b = body(t, x)         ! expected-error {{component 'x' must be in metre, but is in second}}
  p => t                 ! expected-error {{'p' is in metre, and cannot point at a target that is in second}}
  p => far               ! expected-error {{cannot point}} expected-note {{cannot be converted on the way}}
  allocate (grown(2), source=t)  ! expected-error {{the source is in second}}
  allocate (grown(ticks))        ! expected-error {{an array bound must be unitless}}
  where (xs > t) xs = 0          ! expected-error {{cannot compare}}
  forall (n = 1:4) xs(n) = t     ! expected-error {{cannot assign}}

  a = x**n               ! expected-error {{can only be raised to a constant}}
  a = x**3.14159         ! expected-error {{can only be raised to a constant}}
  plain = 2.0**t         ! expected-error {{an exponent must be unitless}}
  x = xs(ticks)          ! expected-error {{a subscript must be unitless}} expected-note {{unitless(ticks)}}
  xs(1:2:ticks) = x      ! expected-error {{a subscript must be unitless}}
  text = text(1:ticks)   ! expected-error {{a bound of a substring must be unitless}}
  write (ticks, *) x     ! expected-error {{an I/O unit number must be unitless}}
  print *, x + t         ! expected-error {{cannot add}}
  print *, (xs(n), n = 1, ticks)  ! expected-error {{a limit of the loop is in second, but 'n' is unitless}}

  do tick = 1, 10        ! expected-error {{a limit of the loop is unitless}}
  end do
  do tick = 0, ticks, 2  ! expected-error {{the step of the loop is unitless}}
  end do
  do concurrent (tick = 0:ticks)
    ticks = tick
  end do
  select case (ticks)
  case (0, second(1):second(5))
  case (6:9)             ! expected-error {{this case is unitless, but 'ticks' is in second}}
    x = t                ! expected-error {{cannot assign}}
  end select
end program
