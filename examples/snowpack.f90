! A day in the life of a snowpack, in standard Fortran whose comments give its units. It has two mistakes, and one
! comment that is wrong: see what `ufort-check snowpack.f90` says.
module constants
  implicit none
  real, parameter :: c0 = 0, c1 = 1
  real, parameter :: freezing = 273.15      ! melting point of ice (K)
  real, parameter :: fusion = 3.34e5        ! latent heat of fusion (J/kg)
  real, parameter :: snow_density = 300     ! density of settled snow (kg/m^3)
  real, parameter :: albedo = 0.7           ! albedo of old snow (0-1)
  real, parameter :: exchange = 10          ! heat exchange with the air (W m-2 K-1)
end module constants

module snow
  use constants
  implicit none
contains
  subroutine melt(sun, air, dt, depth, runoff)
    real, intent(in) :: sun        ! incoming sunlight [W/m2]
    real, intent(in) :: air        ! air temperature (deg C)
    real, intent(in) :: dt         ! time step, in s
    real, intent(inout) :: depth   ! snow depth [m]
    real, intent(out) :: runoff    ! water that leaves the pack [kg m-2 s-1]
    real :: energy, mass

    energy = max(c0, (c1 - albedo)*sun + exchange*air)
    mass = min(energy*dt/fusion, depth*snow_density)
    depth = depth - mass/snow_density
    runoff = mass/dt
  end subroutine melt

  subroutine accumulate(snowfall, dt, depth)
    real, intent(in) :: snowfall   ! snowfall rate (kg/m^2 s)
    real, intent(in) :: dt         ! time step, in s
    real, intent(inout) :: depth   ! snow depth [m]

    depth = depth + snowfall*dt
  end subroutine accumulate
end module snow

program snowpack
  use snow
  implicit none
  real, parameter :: dt = 3600     ! time step (s)
  real :: depth = 0.5              ! snow depth [m]
  real :: air                      ! air temperature [K]
  real :: sun                      ! sunlight [W/m2]
  real :: flow                     ! runoff [kg m-2 s-1]
  real :: total                    ! runoff so far [kg m-2 s-1]
  real :: peak                     ! most runoff in an hour [kg m-2]
  integer :: hour

  total = 0
  peak = 0
  do hour = 1, 24
    sun = 600*max(c0, sin(3.14159*(hour - 6)/12))
    air = freezing - 3 + 0.0125*sun
    call accumulate(2e-5, dt, depth)
    call melt(sun, air, dt, depth, flow)
    total = total + flow*dt
    peak = max(peak, flow*dt)
  end do
  print '(a, f6.1, a)', 'depth ', depth*100, ' cm'
  print '(a, f6.1, a)', 'runoff', total, ' kg/m2'
  print '(a, f6.1, a)', 'peak  ', 100*peak/total, ' %'
  if (peak > total) error stop
end program snowpack
