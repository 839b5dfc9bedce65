! The International Standard Atmosphere up to 47 km, computed in SI and tabulated as a pilot would want it.
module atmosphere
  implicit none
  private
  public :: air, air_at, density, speed_of_sound

  type air
    real(8), unit("K") :: temperature
    real(8), unit("Pa") :: pressure
  end type

  real(8), parameter, unit("m/s^2") :: gravity = 9.80665d0
  real(8), parameter, unit("J/(kg K)") :: gas_constant = 287.05287d0
  real(8), parameter :: heat_capacity_ratio = 1.4d0

  ! Initialization converts: the layers are given in km, and held in m.
  real(8), parameter, unit("m") :: base(5) = quantity([0d0, 11d0, 20d0, 32d0, 47d0], "km")
  real(8), parameter, unit("K/m") :: lapse(4) = quantity([-6.5d0, 0d0, 1d0, 2.8d0], "K/km")

contains

  type(air) function air_at(altitude) result(here)
    real(8), unit("m"), intent(in) :: altitude
    integer :: layer

    here = air(quantity(288.15d0, "K"), quantity(101325d0, "Pa"))
    do layer = 1, size(lapse)
      if (altitude > base(layer)) here = climb(here, min(altitude, base(layer + 1)) - base(layer), lapse(layer))
    end do
  end function

  ! Hydrostatic balance across one layer. The compiler checks that each exponent is a plain number.
  type(air) function climb(below, height, rate) result(above)
    type(air), intent(in) :: below
    real(8), intent(in) :: height, rate
    unit("m") :: height
    unit("K/m") :: rate

    above%temperature = below%temperature + rate*height
    if (rate == 0) then
      above%pressure = below%pressure*exp(-gravity*height/(gas_constant*below%temperature))
    else
      above%pressure = below%pressure*(above%temperature/below%temperature)**(-gravity/(gas_constant*rate))
    end if
  end function

  real(8) unit("kg/m^3") function density(here)
    type(air), intent(in) :: here
    density = here%pressure/(gas_constant*here%temperature)
  end function

  real(8) unit("m/s") function speed_of_sound(here)
    type(air), intent(in) :: here
    speed_of_sound = sqrt(heat_capacity_ratio*gas_constant*here%temperature)
  end function
end module

program standard_atmosphere
  use atmosphere
  implicit none
  real(8), unit("ft") :: altitude
  type(air) :: here
  integer :: level

  do level = 0, 600, 100
    altitude = quantity(100d0*level, "ft")
    here = air_at(unit_convert(altitude, "m"))
    print '(f7.0u, f8.1u, f9.2u, f8.4u, f7.1u)', altitude, unit_convert(here%temperature, "degC"), &
      unit_convert(here%pressure, "hPa"), density(here), unit_convert(speed_of_sound(here), "knot")
  end do
end program
