! RUN: %verify %s -finfer-units
! Inference follows which zero a temperature counts from, through helpers too.
module helpers
  real, parameter :: freezing = 273.15
contains
  function rise(a, b)
    rise = a - b
  end function
  function mean(a, b)
    mean = (a + b)/2
  end function
  subroutine take(a, b, gap)
    intent(out) gap
    gap = a - b
  end subroutine
  function vapour(t)
    vapour = 611.2*exp(0.0727*(t - freezing))
  end function
end module

subroutine scales(air, skin, sea, step, mass, heat, capacity, w)
  use helpers
  real, unit("K") :: air
  real, unit("degC") :: skin, sea
  real, unit("delta_degC") :: step
  real, unit("kg") :: mass
  real, unit("J") :: heat
  real, unit("J/(kg K)") :: capacity
  air = skin + freezing
  skin = air - 273.16
  step = rise(skin, sea)
  skin = mean(skin, sea) + step
  skin = 1.5*skin - 0.5*sea
  skin = w*skin + (1 - w)*sea
  skin = (mass*skin + mass*sea)/(2*mass)
  heat = mass*capacity*(skin - sea)
  print *, vapour(air), unit_convert(1.5*skin - 0.5*sea, "K"), unit_convert(skin - sea, "K")
  skin = rise(skin, sea)     ! expected-error {{cannot assign delta_degC to 'skin'}}
  step = mean(skin, sea)     ! expected-error {{cannot assign degC to 'step'}}
  call take(skin, sea, gap)
  sea = gap                  ! expected-error {{cannot assign delta_degC to 'sea'}}
  air = skin                 ! expected-error {{cannot assign degC}} expected-note {{in K is 273.15 more than in degC}}
  skin = air + freezing      ! expected-error {{cannot assign K}} expected-note {{in degC is 273.15 less than in K}}
  if (sea > air) stop        ! expected-error {{cannot compare}}
  print *, sea - freezing    ! expected-error {{already in degC}}
  print *, vapour(skin)      ! expected-error {{argument 't' of 'vapour' must be in K, but is in degC}}
  heat = mass*capacity*skin  ! expected-error {{cannot assign}}
end subroutine
