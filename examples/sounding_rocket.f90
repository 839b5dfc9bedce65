! The vertical flight of a sounding rocket, in standard Fortran with no units.
!
! It has one mistake, on purpose. docs/adopting.md finds it by annotating a few of the variables.

module numerics
  implicit none
  private
  public :: dp, pi, interpolate, advance, clamp, running_maximum

  integer, parameter :: dp = kind(1.0d0)
  real(dp), parameter :: pi = 4*atan(1.0_dp)

contains

  ! The value at x of the broken line through the points (xs, ys), which is flat beyond its ends.
  pure function interpolate(xs, ys, x) result(y)
    real(dp), intent(in) :: xs(:), ys(:), x
    real(dp) :: y, weight
    integer :: i

    i = 1
    do while (i < size(xs) - 1 .and. x > xs(i + 1))
      i = i + 1
    end do
    weight = (clamp(x, xs(i), xs(i + 1)) - xs(i))/(xs(i + 1) - xs(i))
    y = ys(i) + weight*(ys(i + 1) - ys(i))
  end function interpolate

  pure function clamp(x, lowest, highest) result(y)
    real(dp), intent(in) :: x, lowest, highest
    real(dp) :: y

    y = min(max(x, lowest), highest)
  end function clamp

  ! One step of Euler's method.
  pure function advance(value, slope, step) result(next)
    real(dp), intent(in) :: value, slope, step
    real(dp) :: next

    next = value + slope*step
  end function advance

  ! Keeps the largest value so far, and where it was seen.
  pure subroutine running_maximum(value, place, best, best_place)
    real(dp), intent(in) :: value, place
    real(dp), intent(inout) :: best, best_place

    if (value > best) then
      best = value
      best_place = place
    end if
  end subroutine running_maximum

end module numerics

module earth
  use numerics
  implicit none

  real(dp), parameter :: standard_gravity = 9.80665_dp
  real(dp), parameter :: earth_radius = 6.371e6_dp
  real(dp), parameter :: ground_pressure = 101325.0_dp
  real(dp), parameter :: gas_constant = 287.053_dp
  real(dp), parameter :: heat_ratio = 1.4_dp

  integer, parameter :: layers = 8
  real(dp), parameter :: layer_base(layers) = &
    [0.0_dp, 11.0e3_dp, 20.0e3_dp, 32.0e3_dp, 47.0e3_dp, 51.0e3_dp, 71.0e3_dp, 85.0e3_dp]
  real(dp), parameter :: layer_temperature(layers) = &
    [288.15_dp, 216.65_dp, 216.65_dp, 228.65_dp, 270.65_dp, 270.65_dp, 214.65_dp, 186.65_dp]

  type air
    real(dp) :: temperature
    real(dp) :: pressure
    real(dp) :: density
    real(dp) :: sound_speed
  end type air

contains

  pure function gravity(height) result(g)
    real(dp), intent(in) :: height
    real(dp) :: g

    g = standard_gravity*(earth_radius/(earth_radius + height))**2
  end function gravity

  ! Each slice of air is taken to have one temperature, so that pressure falls exponentially across it.
  pure function pressure_at(height) result(p)
    real(dp), intent(in) :: height
    real(dp) :: p, thickness, middle, scale_height
    integer, parameter :: slices = 40
    integer :: i

    thickness = height/slices
    p = ground_pressure
    do i = 1, slices
      middle = (i - 0.5_dp)*thickness
      scale_height = gas_constant*interpolate(layer_base, layer_temperature, middle)/gravity(middle)
      p = p*exp(-thickness/scale_height)
    end do
  end function pressure_at

  pure function air_at(height) result(here)
    real(dp), intent(in) :: height
    type(air) :: here

    here%temperature = interpolate(layer_base, layer_temperature, height)
    here%pressure = pressure_at(height)
    here%density = here%pressure/(gas_constant*here%temperature)
    here%sound_speed = sqrt(heat_ratio*gas_constant*here%temperature)
  end function air_at

end module earth

module vehicle
  use numerics
  use earth
  implicit none

  real(dp), parameter :: dry_mass = 160.0_dp
  real(dp), parameter :: propellant_mass = 340.0_dp
  real(dp), parameter :: body_radius = 0.18_dp
  real(dp), parameter :: nozzle_radius = 0.11_dp
  real(dp), parameter :: vacuum_thrust = 24.0e3_dp
  real(dp), parameter :: specific_impulse = 265.0_dp

  real(dp), parameter :: mach_points(6) = [0.0_dp, 0.8_dp, 1.1_dp, 2.0_dp, 4.0_dp, 8.0_dp]
  real(dp), parameter :: drag_points(6) = [0.30_dp, 0.32_dp, 0.62_dp, 0.45_dp, 0.28_dp, 0.20_dp]

  type state
    real(dp) :: height = 0
    real(dp) :: speed = 0
    real(dp) :: mass = dry_mass + propellant_mass
  end type state

  type rates
    real(dp) :: climb
    real(dp) :: acceleration
    real(dp) :: mass_change
  end type rates

contains

  pure function disc_area(radius) result(area)
    real(dp), intent(in) :: radius
    real(dp) :: area

    area = pi*radius**2
  end function disc_area

  pure logical function is_burning(now)
    type(state), intent(in) :: now

    is_burning = now%mass > dry_mass
  end function is_burning

  pure function burn_rate() result(flow)
    real(dp) :: flow

    flow = vacuum_thrust/specific_impulse
  end function burn_rate

  ! The air pushes back on the nozzle's exit.
  pure function thrust_in(here) result(thrust)
    type(air), intent(in) :: here
    real(dp) :: thrust

    thrust = vacuum_thrust - here%pressure*disc_area(nozzle_radius)
  end function thrust_in

  pure function dynamic_pressure(here, speed) result(q)
    type(air), intent(in) :: here
    real(dp), intent(in) :: speed
    real(dp) :: q

    q = 0.5_dp*here%density*speed**2
  end function dynamic_pressure

  pure function drag_in(here, speed) result(drag)
    type(air), intent(in) :: here
    real(dp), intent(in) :: speed
    real(dp) :: drag, coefficient

    coefficient = interpolate(mach_points, drag_points, abs(speed)/here%sound_speed)
    drag = sign(coefficient*dynamic_pressure(here, speed)*disc_area(body_radius), speed)
  end function drag_in

  pure function rates_of(now) result(change)
    type(state), intent(in) :: now
    type(rates) :: change
    type(air) :: here
    real(dp) :: force

    here = air_at(now%height)
    force = -drag_in(here, now%speed) - now%mass*gravity(now%height)
    change%mass_change = 0
    if (is_burning(now)) then
      force = force + thrust_in(here)
      change%mass_change = -burn_rate()
    end if
    change%climb = now%speed
    change%acceleration = force/now%mass
  end function rates_of

  pure function moved(now, change, step) result(next)
    type(state), intent(in) :: now
    type(rates), intent(in) :: change
    real(dp), intent(in) :: step
    type(state) :: next

    next%height = advance(now%height, change%climb, step)
    next%speed = advance(now%speed, change%acceleration, step)
    next%mass = max(advance(now%mass, change%mass_change, step), dry_mass)
  end function moved

  ! The midpoint method.
  pure subroutine fly(now, step)
    type(state), intent(inout) :: now
    real(dp), intent(in) :: step

    now = moved(now, rates_of(moved(now, rates_of(now), step/2)), step)
  end subroutine fly

end module vehicle

program sounding_rocket
  use numerics
  use earth
  use vehicle
  implicit none

  real(dp), parameter :: time_step = 0.01_dp
  type(state) :: now
  real(dp) :: time, burnout_time, top_speed, top_speed_time, top_load, top_load_height

  time = 0
  burnout_time = 0
  top_speed = 0
  top_speed_time = 0
  top_load = 0
  top_load_height = 0

  do while (now%speed >= 0)
    if (is_burning(now)) burnout_time = time + time_step
    call fly(now, time_step)
    time = time + time_step
    call running_maximum(now%speed, time, top_speed, top_speed_time)
    call running_maximum(dynamic_pressure(air_at(now%height), now%speed), now%height, top_load, top_load_height)
  end do

  print '(a,f7.1,a)', 'burnout after', burnout_time, ' s'
  print '(a,i7,a,f5.1,a)', 'top speed    ', nint(top_speed), ' m/s at ', top_speed_time, ' s'
  print '(a,i7,a,i0,a)', 'top load     ', nint(top_load/1000), ' kPa at ', nint(top_load_height), ' m'
  print '(a,f7.1,a)', 'apogee       ', now%height/1000, ' km'
end program sounding_rocket
