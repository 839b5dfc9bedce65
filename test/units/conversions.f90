! RUN: %run %s -w | FileCheck %s
! Conversions give the same, accurate, values at compile time and at run time.
implicit none
integer, parameter :: dp = kind(1d0)
real, parameter :: pi = 4*atan(1.0), thousandth = 0.001, not_half = 1/2
unit :: f, c = (f - 32)*5/9, k = c + 273.15
unit :: metre, km = metre*thousandth, mm = metre*1000, second, hour = second/3600
unit :: mps = metre/second, kmph = km/hour, degrees = radian*180/pi, same = metre*(1 + not_half)
unit :: pascal, gauge = pascal/metre**0 - 101325, kpa = pascal/1000
real(dp), parameter, unit(metre) :: folded = metre(km(1.5_dp))
real, volatile :: boiling*f = 212, freezing*f = 32, legs(2)*km = [1.0, 2.5]
real(dp), volatile :: straight*degrees = 180, speed*kmph = 72
integer, volatile :: gaps(4)*mm = [1499, 1500, -1500, 2000000000]
integer(8), volatile :: vast*mm = 9000000000000000000_8
complex, volatile :: z*km = (1.0, -2.0)

write (*, *, units='yes') c(boiling), c(freezing), k(boiling), f(k(0.0_dp)), c(212.0), folded
! CHECK: 100.0 c 0.0 c 373.15 k -459.67 f 212.0 c 1500.0 metre
write (*, *, units='yes') c(boiling - freezing, difference=.true.), c(boiling - freezing, difference=.false.)
! CHECK: 100.0 c 82.22222 c
write (*, *, units='yes') mm(legs), mps(speed), metre(z), same(metre(3.0)), kpa(gauge(675.0))
! CHECK: 1000000.0 mm 2500000.0 mm 20.0 mps (1000.0,-2000.0) metre 3.0 same 102.0 kpa
write (*, *, units='yes') radian(straight), kind(km(gaps)), kind(radian(straight))
! CHECK: 3.141592653589793 RADIAN 4 8
write (*, *, units='yes') metre(gaps), km(vast)
! CHECK: 1 metre 2 metre -2 metre 2000000 metre 9000000000000 km
end
