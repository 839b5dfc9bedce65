! SYSTEM_CLOCK with units. Reached through this module, it takes a count and a maximum in tick, and a rate in
! tick/second, of any kind that the intrinsic takes.
module clock_units
  use, intrinsic :: si_units, only: second
  implicit none
  unit :: tick
  intrinsic :: system_clock
end module clock_units
