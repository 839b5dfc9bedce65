! The heat budget of a layered lake over one season. Every unit is an attribute, so that the program is still
! valid with them removed.
module lake_physics
  implicit none
  real(8), parameter, unit("kg m-3") :: density = 1000
  real(8), parameter, unit("J kg-1 K-1") :: heat_capacity = 4184
  real(8), parameter, unit("W m-2 K-4") :: stefan = 5.670374d-8
  real(8), parameter, unit("m s-2") :: gravity = 9.81d0
  real(8), parameter, unit("K-1") :: expansion = 2.1d-4
  real(8), parameter, unit("m") :: fading_depth = 4
  real(8), parameter, unit("m2 s-1") :: least_mixing = 1.4d-7

  type :: weather
    real(8), unit("K") :: air
    real(8), unit("m/s") :: wind
    real(8), unit("W m-2") :: sun
  end type weather
contains
  function surface_loss(water, sky) result(loss)
    real(8), intent(in), unit("K") :: water
    type(weather), intent(in) :: sky
    real(8), unit("W m-2") :: loss
    real(8), parameter, unit("J m-3 K-1") :: exchange = 1.6d0
    real(8), unit("W m-2") :: radiated, carried
    radiated = 0.97d0*stefan*(water**4 - 0.8d0*sky%air**4)
    carried = exchange*sky%wind*(water - sky%air)
    loss = radiated + carried
  end function surface_loss

  subroutine find_mixing(t, dz, wind, mixing)
    real(8), intent(in), unit("K") :: t(:)
    real(8), intent(in), unit("m") :: dz
    real(8), intent(in), unit("m/s") :: wind
    real(8), intent(out), unit("m2 s-1") :: mixing(:)
    real(8), unit("s-2") :: buoyancy, shear
    real(8), unit("m/s") :: friction
    real(8), unit("m") :: depth
    real(8) :: richardson
    integer :: k
    do k = 1, size(mixing)
      depth = k*dz
      friction = 1.2d-3*wind*exp(-depth/fading_depth)
      shear = (friction/(0.4d0*depth))**2
      buoyancy = gravity*expansion*(t(k) - t(k + 1))/dz
      if (buoyancy > 0) then
        richardson = buoyancy/shear
      else
        richardson = 0
      end if
      mixing(k) = least_mixing + 0.4d0*friction*depth/(1 + 37*richardson**2)
    end do
  end subroutine find_mixing

  subroutine advance(t, dz, dt, sky)
    real(8), intent(inout), unit("K") :: t(:)
    real(8), intent(in), unit("m") :: dz
    real(8), intent(in), unit("s") :: dt
    type(weather), intent(in) :: sky
    real(8), unit("m2 s-1") :: mixing(size(t) - 1)
    real(8), unit("W m-2") :: flux(0:size(t))
    integer :: k, n
    n = size(t)
    call find_mixing(t, dz, sky%wind, mixing)
    flux(0) = sky%sun - surface_loss(t(1), sky)
    do k = 1, n - 1
      flux(k) = density*heat_capacity*mixing(k)*(t(k) - t(k + 1))/dz
      flux(k) = flux(k) + sky%sun*exp(-k*dz/fading_depth)
    end do
    flux(n) = 0
    t = t + dt*(flux(0:n-1) - flux(1:n))/(density*heat_capacity*dz)
  end subroutine advance
end module lake_physics

program lake
  use lake_physics
  implicit none
  real(8), parameter, unit("m") :: dz = 1
  real(8), parameter, unit("s") :: dt = 60, day = 86400
  real(8), parameter, unit("K") :: spring = 280, swing = 5
  real(8), parameter, unit("m/s") :: breeze = 3
  real(8), parameter, unit("W m-2") :: noon = 600
  real(8), unit("K") :: t(30)
  real(8), unit("J m-2") :: stored
  real(8) :: phase
  integer :: step

  t = spring
  do step = 1, nint(90*day/dt)
    phase = sin(8*atan(1d0)*step*dt/day)
    call advance(t, dz, dt, weather(spring + swing*(1 + phase), breeze, noon*max(phase, 0d0)))
  end do
  stored = sum(t - spring)*density*heat_capacity*dz
  print '(2f9.2, es12.3)', t(1), t(size(t)), stored
end program lake
