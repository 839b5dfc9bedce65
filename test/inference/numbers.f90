! RUN: %verify %s -finfer-units
! Numbers take the unit that their place needs. As factors they are plain, convert, or supply a dimension.
module named
  real, parameter :: c0 = 0, c1 = 1, half = 0.5, thousand = 1000, pi = 4*atan(1.), unset = -9999
  real, parameter :: step = 0.5, drag = 36.34, g = 9.81
end module

subroutine anew_at_each_use(h, t)
  use named
  real, unit("m") :: h
  real, unit("s") :: t
  h = max(c1, half*h) + unset
  t = max(c1, half*t) - unset
  if (h > c0 .and. t < 2*thousand) h = 3
end subroutine

subroutine converted(h, rain, p, level, lat, flux, daily)
  use named
  real, unit("m") :: h
  real, unit("mm") :: rain
  real, unit("Pa") :: p
  real, unit("hPa") :: level
  real, unit("deg") :: lat
  real, unit("m/s") :: flux
  real, unit("mm/day") :: daily
  rain = h*1000
  h = half*(rain + rain)/thousand
  work = p/100
  level = work
  flux = daily/24/3600*1e-3
  h = h*cos(2*pi*lat/360)
  lat = asin(h/h)*180/pi
  rain = h        ! expected-error {{cannot assign m to 'rain'}}
  rain = h/1000   ! expected-error {{cannot assign m}} expected-note {{from m to mm takes a factor of 1000, but the numbers here make 1/1000}}
  flux = daily/84600/1000  ! expected-error {{cannot assign mm/day}} expected-note {{takes a factor of 1/86400000}}
  h = h*sin(lat)  ! expected-error {{must be in RADIAN or unitless}}
end subroutine

subroutine own_units(near, far)
  unit :: metre, km = metre/1000
  real :: near*metre, far*km
  far = near/1000
  far = near      ! expected-error {{cannot assign metre}}
end subroutine

subroutine supplied(h, v, t, temperature, glow, load)
  use named
  real, unit("m") :: h
  real, unit("m/s") :: v
  real, unit("s") :: t
  real, unit("K") :: temperature
  real, unit("W/m2") :: glow
  real, unit("kg/m2") :: load
  v = sqrt(2*9.81*h) + g*t + 0.173*h
  glow = 5.67e-8*temperature**4
  load = 1000*h
  v = drag*h
  h = v*step
  h = h*exp(-h/100)*2**((temperature - 298)/10)
  glow = 5.67e-8*temperature**3  ! expected-error {{cannot assign}}
  h = half*g*t    ! expected-error {{cannot assign m/s}}
  h = 1000*v      ! expected-error {{cannot assign m/s}}
  h = pi*v        ! expected-error {{cannot assign m/s}}
  v = drag*t      ! expected-error {{cannot assign a unitless value}}
end subroutine

subroutine beside_one(w, h, humidity)
  real, unit("g/kg") :: w
  real, unit("m") :: h
  real, unit("%") :: humidity
  print *, 1 + h, humidity + 1, 1 + w/1000
  print *, 1 + w  ! expected-error {{cannot add g/kg to a unitless value}}
end subroutine

subroutine logarithms(p, q, h, w)
  real, unit("Pa") :: p, q
  real, unit("m") :: h
  real, unit("1") :: w
  w = log(p) - log(q)
  first = log(p)
  q = exp(first + w*(log(q) - first))
  q = 10**(0.5*(log10(p) + log10(q)))
  h = p**w + q**0.1364
  h = exp(log(p))  ! expected-error {{cannot assign Pa to 'h'}}
  w = exp(h)       ! expected-error {{the argument of EXP must be unitless}}
end subroutine

subroutine angles(omega, r, v, f)
  real, unit("rad/s") :: omega
  real, unit("m") :: r
  real, unit("m/s") :: v
  real, unit("Hz") :: f
  v = omega*r
  f = omega  ! expected-error {{cannot assign rad/s}}
end subroutine

subroutine whole_power_of_a_number(h, t, n)
  real, unit("m") :: h
  real, unit("s") :: t
  h = 2.**n
  t = 10.**(-n)
  h = t*2.**n  ! expected-error {{cannot assign s to 'h'}}
end subroutine
