! A transfer from a low orbit to the geostationary one: planned with Kepler's laws, then flown step by step.
program orbit
  use si_units, only: metre, kilometre, second, kilogram
  use codata_2022, only: big_g => newtonian_constant_of_gravitation
  implicit none
  unit :: speed = metre/second, km_per_s = "km/s", hours = "h"

  real(8), parameter :: pi = 4*atan(1d0)
  real(8), parameter, unit(kilogram) :: earth_mass = 5.9722d24
  real(8), parameter, unit(metre**3/second**2) :: mu = big_g*earth_mass
  real(8), parameter, unit(metre) :: low = kilometre(6378.137d0 + 300)
  real(8), parameter, unit(second) :: sidereal_day = hours(23.9344696d0)
  integer, parameter :: steps = 100000

  real(8), unit(metre) :: high, semi_major_axis, position(2)
  real(8), unit(speed) :: departure, velocity(2)
  real(8), unit(second) :: flight, dt
  integer :: step

  high = (mu*(sidereal_day/(2*pi))**2)**(1d0/3)
  semi_major_axis = (low + high)/2
  departure = sqrt(mu*(2/low - 1/semi_major_axis))
  flight = pi*sqrt(semi_major_axis**3/mu)
  print '(a, f10.0u)', 'target radius', kilometre(high)
  print '(a, f10.3u)', 'first burn   ', km_per_s(departure - sqrt(mu/low))
  print '(a, f10.3u)', 'flight time  ', hours(flight)

  position = low*[1, 0]
  velocity = departure*[0, 1]
  dt = flight/steps
  do step = 1, steps
    position = position + velocity*dt/2
    velocity = velocity - mu*position/norm2(position)**3*dt
    position = position + velocity*dt/2
  end do
  print '(a, f10.0u)', 'radius flown ', kilometre(norm2(position))
  print '(a, f10.3u)', 'second burn  ', km_per_s(sqrt(mu/high) - norm2(velocity))
end program
