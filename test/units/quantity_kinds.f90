! Equivalent units that were declared for different kinds of quantity, whether checked or inferred.
! RUN: %verify %s
! RUN: %verify %s -finfer-units
module counters
  unit :: activity = "Bq"
  type source
    real, unit(activity) :: strength
  end type
contains
  subroutine record(dose)
    real, unit("Sv"), intent(in) :: dose
  end subroutine
  real unit("Hz") function pitch()
    pitch = quantity(440.0, "Hz")
  end function
end module

use counters
real, unit("Hz") :: tone(2)
real, unit("Bq") :: decays
real, unit("s-1") :: rate
real, unit("Gy") :: absorbed
real, unit("Sv/h") :: equivalent_rate
real, unit("Gy/h") :: absorbed_rate
real, unit("kg kg-1") :: by_mass
real, unit("mol/mol") :: by_count
real, unit("g/kg") :: grams
real, unit("ppmv") :: parts
real :: plain
type(source) :: cobalt

decays = tone(1)           ! expected-warning {{'tone(1)' is a frequency, and 'decays' is an activity [quantity-kind]}}
decays = maxval(tone)      ! expected-warning {{[quantity-kind]}}
decays = pitch()           ! expected-warning {{[quantity-kind]}}
rate = decays + tone(2)    ! expected-warning {{[quantity-kind]}}
cobalt = source(tone(1))   ! expected-warning {{[quantity-kind]}}
call record(absorbed)      ! expected-warning {{'absorbed' is an absorbed dose, and 'dose' is a dose equivalent}}
absorbed_rate = -equivalent_rate  ! expected-warning {{[quantity-kind]}}
by_count = by_mass         ! expected-warning {{'by_mass' is a ratio of masses, and 'by_count' is a ratio of moles}}
parts = unit_convert(grams, "ppmv")  ! expected-warning {{the unit that it is converted to is a ratio of moles}}

! A product has no kind, nor has a unit that names none.
decays = 1*tone(1)
call record(20*absorbed)
by_count = by_mass/0.622
rate = decays
tone = rate
plain = by_mass
by_mass = unit_convert(grams, "kg/kg")
cobalt%strength = decays
end
