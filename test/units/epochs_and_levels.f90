! Times since an epoch and levels are points on a scale, as temperature readings are.
! RUN: %run %s | FileCheck %s
! RUN: %verify %s
! RUN: %verify %s -finfer-units
unit :: dbm = "dBm"
real(8), unit("days since 2000-01-01") :: first = 10, last = 14, mean
real(8), unit("day") :: span
integer(8), unit("seconds since 1970-01-01T00:00:00Z") :: stamp = 946771200
real, unit(dbm) :: sent(2) = [20, 30], got
real, unit("dB") :: gain = 10
real(8), unit("mV") :: signal = 100
real, unit("W"), parameter :: two = unit_convert(quantity(33.0103, "dBm"), "W")
character(80) :: line

span = last - first
mean = (first + last)/2
write (*, *, units='yes') span, mean + span, 1.5*last - 0.5*first
! CHECK: 4.0 day 16.0 days@2000-01-01 16.0 days@2000-01-01
write (*, *, units='yes') unit_convert(last, "hours since 2000-01-14 12:00"), unit_convert(stamp, "ms since 2000-01-01")
! CHECK-NEXT: 12.0 hours@2000-01-14T12:00:00 86400000 ms@2000-01-01
print '(a)', unit_name(stamp, style='cf')
! CHECK-NEXT: seconds since 1970-01-01{{$}}
write (line, *, units='yes') unit_convert(last, "min since 1999-12-31 23:30"), ' 48 "hours since 2000-02-01"'
read (line, *, units='yes') first, mean
print *, first, mean
! CHECK-NEXT: 14.0 33.0

got = sent(1) + gain - quantity(3.0, "dB")
gain = got - sent(1)
write (*, *, units='yes') got, gain, unit_convert(sent, "dBW"), unit_convert(sent, "W")
! CHECK-NEXT: 27.0 dBm 7.0 dB -10.0 dBW 0.0 dBW 0.1 W 1.0 W
print '(4(f8.3u))', two, dbm(two), unit_convert(signal, "dBV"), unit_convert(quantity(6.0, "dBV"), "V")
! CHECK-NEXT: 2.000 W 33.010 dBm -20.000 dBV 1.995 V
end
