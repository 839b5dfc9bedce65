! UNIT_NAME's CF style keeps the names that UDUNITS has, and puts others in its terms.
! RUN: %run %s | FileCheck %s --match-full-lines
unit :: furlong = "201.168 m", league = "m"/4828.032, pace = furlong/"min", above = "K" - 100
print '(a)', unit_name(quantity(1.0, "kg/m^2/s"), style='cf')   ! CHECK: kg m-2 s-1
print '(a)', unit_name(quantity(1.0, "degrees_north"), 'CF')    ! CHECK-NEXT: degrees_north
print '(a)', unit_name(quantity(1.0, "°C"), 'cf')               ! CHECK-NEXT: degC
print '(a)', unit_name(quantity(1.0, "W/(m2 degC)"), 'cf')      ! CHECK-NEXT: W m-2 K-1
print '(a)', unit_name(quantity(1.0, "µm/year"), 'cf')          ! CHECK-NEXT: um Julian_year-1
print '(a)', unit_name(quantity(1.0, "kcal"), 'cf')             ! CHECK-NEXT: kilothermochemical_calorie
print '(a)', unit_name(quantity(1.0, "kg/kg"), 'cf')            ! CHECK-NEXT: kg kg-1
print '(a)', unit_name(1.0, 'cf')                               ! CHECK-NEXT: 1
print '(a)', unit_name(radian(1.0), 'cf')                       ! CHECK-NEXT: radian
print '(a)', unit_name(pace(1.0), 'cf')                         ! CHECK-NEXT: 201.168 m min-1
print '(a)', unit_name(league(1.0), 'cf')                       ! CHECK-NEXT: 4828.032 m
print '(a)', unit_name(above(1.0), 'cf')                        ! CHECK-NEXT: (K) @ 100
print '(a)', unit_name(quantity(1.0, "h @ 2000-1-1T6"), 'cf')   ! CHECK-NEXT: hours since 2000-01-01 06:00:00
print '(a)', unit_name(quantity(1.0, "m/s"), 'plain')           ! CHECK-NEXT: m/s
end
