! The SYSTEM_CLOCK of clock_units takes ticks, of any kind and under any name. The plain one is unchanged.
! RUN: %verify %s
program timing
  use clock_units, only: tick, second, clock => system_clock
  implicit none
  integer :: count*tick, plain
  integer(8), unit(tick) :: wide, largest
  real, unit(tick/second) :: rate
  real :: elapsed*second

  call clock(count)
  call clock(wide, rate, largest)
  elapsed = wide/rate
  call clock(plain)  ! expected-error {{[unit-mismatch]}}
  call clock(count_rate=count)  ! expected-error {{must be in tick/s,}}
  call system_clock(plain)
end program
