! RUN: %ufort -fsyntax-only --print-units %s | FileCheck %s
! RUN: %ufort -fsyntax-only --suggest-units %s | FileCheck %s --check-prefix=SUGGEST --implicit-check-not=:
program printing
  implicit none
  type body
    real :: mass                    ! CHECK: printing.f90:[[@LINE]]: mass: kg
  end type
  real, unit("m") :: x              ! CHECK-NEXT: [[@LINE]]: x: m
  integer, unit("s") :: t           ! CHECK-NEXT: t: s
  real :: v                         ! CHECK-NEXT: v: m/s
  complex :: z                      ! CHECK-NEXT: z: m^2/s^2
  real :: ratio                     ! CHECK-NEXT: ratio: 1
  real :: side                      ! CHECK-NEXT: side: m^(1/2)
  real :: angle                     ! CHECK-NEXT: angle: 1
  real :: turn                      ! CHECK-NEXT: turn: rad
  real :: a                         ! CHECK-NEXT: a: ?
  ! SUGGEST: printing.f90:[[@LINE-1]]: a: ?
  real :: b                         ! CHECK-NEXT: b: ?
  real :: c                         ! CHECK-NEXT: c: ?
  ! SUGGEST: printing.f90:[[@LINE-1]]: c: ?
  real :: d                         ! CHECK-NEXT: d: ?
  real, parameter :: g = 9.81       ! CHECK-NEXT: g: m/s^2
  type(body) :: it
  integer :: n
  v = x/t + 1.0 + g*t
  z = 0.5*square(v)
  ratio = square(x)/x**2
  x = side*side
  ratio = sin(angle) + cos(turn)
  turn = quantity(1.0, "rad")
  b = a*x
  d = b/c
  it = body(quantity(1.0, "kg"))
contains
  function square(x) result(y)
    real :: x                       ! CHECK-NEXT: x: 'a{{$}}
    real :: y                       ! CHECK-NEXT: y: 'a^2
    y = x*x
  end function
  subroutine step(p, rate, dt)
    real :: p                       ! CHECK-NEXT: p: 'a{{$}}
    real :: rate                    ! CHECK-NEXT: rate: 'b{{$}}
    real :: dt                      ! CHECK-NEXT: dt: 'a/'b
    p = p + rate*dt
  end subroutine
end program
