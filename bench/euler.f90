! A shock tube: Euler's equations with limited slopes and HLL fluxes, in single precision.
! Stresses elemental functions with branches, MIN and MAX, WHERE, SIGN, and a user's own reduction loop.
module gas
  implicit none
  real, parameter :: gamma = 1.4
contains
  elemental real function minmod(a, b)
    real, intent(in) :: a, b
    if (a*b <= 0) then
      minmod = 0
    else
      minmod = sign(min(abs(a), abs(b)), a)
    end if
  end function

  pure subroutine flux_of(q, f, speed, sound)
    real, intent(in) :: q(3)
    real, intent(out) :: f(3), speed, sound
    real :: p
    speed = q(2)/q(1)
    p = (gamma - 1)*(q(3) - 0.5*q(2)*speed)
    sound = sqrt(gamma*p/q(1))
    f = [q(2), q(2)*speed + p, (q(3) + p)*speed]
  end subroutine

  subroutine advance(q, dx, time)
    real, intent(inout) :: q(:, :), time
    real, intent(in) :: dx
    real :: slope(size(q, 1), 3), flux(size(q, 1), 3), left(3), right(3), fl(3), fr(3)
    real :: ul, ur, cl, cr, low, high, fastest, dt
    integer :: i, n
    n = size(q, 1)
    slope = 0
    slope(2:n-1, :) = minmod(q(2:n-1, :) - q(:n-2, :), q(3:, :) - q(2:n-1, :))
    fastest = 0
    do i = 1, n - 1
      left = q(i, :) + 0.5*slope(i, :)
      right = q(i + 1, :) - 0.5*slope(i + 1, :)
      call flux_of(left, fl, ul, cl)
      call flux_of(right, fr, ur, cr)
      low = min(ul - cl, ur - cr, 0.0)
      high = max(ul + cl, ur + cr, 0.0)
      flux(i, :) = (high*fl - low*fr + low*high*(right - left))/(high - low)
      fastest = max(fastest, high, -low)
    end do
    dt = 0.2*dx/fastest
    q(2:n-1, :) = q(2:n-1, :) - dt/dx*(flux(2:n-1, :) - flux(:n-2, :))
    where (abs(q(:, 2)) < 1e-12) q(:, 2) = 0
    time = time + dt
  end subroutine
end module

program euler
  use gas
  implicit none
  integer, parameter :: n = 6000
  real, allocatable :: q(:, :)
  real :: time
  integer :: step
  allocate (q(n, 3), source=0.0)
  q(:n/2, 1) = 1; q(n/2 + 1:, 1) = 0.125
  q(:n/2, 3) = 2.5; q(n/2 + 1:, 3) = 0.25
  time = 0
  do step = 1, 12000
    call advance(q, 1.0/n, time)
  end do
  print '(a,es10.2)', 'time     ', time
  print '(a,es10.2)', 'momentum ', sum(dble(q(:, 2)))/n
end program
