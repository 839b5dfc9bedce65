! Strings that keep their meaning, though they often have another.
! RUN: %verify %s
real, unit("kt") :: wind          ! expected-warning {{'kt' is 'kilotonne' here, but 'knot' to UDUNITS}}
real, unit("W/(m2 deg C)") :: h   ! expected-warning {{'deg C' is an angle times 'C'; did you mean 'degC'?}}
real, unit("m a-1") :: flow       ! expected-warning {{'a' is 'are' here, but 'year' to many}}
real, unit("hours since 1-1-1") :: t  ! expected-warning {{[unit-spelling]}}
real, unit("kilotonne") :: yield
real, unit("days since 1850-01-01") :: date
yield = wind
end
