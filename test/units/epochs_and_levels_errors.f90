! RUN: %verify %s
real, unit("days since 2000-01-01") :: date
real, unit("days since 1970-01-01") :: unix
real, unit("d") :: span
real, unit("h") :: hours
real, unit("dBm") :: sent, noise
real, unit("dBV") :: line
real, unit("dB") :: gain
real, unit("W") :: power
integer, unit("dBm") :: steps
real, unit("dBm/Hz") :: density  ! expected-error {{'dBm' is a scale with a zero of its own}}

date = unix          ! expected-error {{[unit-mismatch]}} expected-note {{0 days@1970-01-01 is -10957 days@2000-01-01}}
span = date          ! expected-error {{[unit-mismatch]}} expected-note {{the difference of two such values is in d}}
date = date + hours  ! expected-error {{[unit-mismatch]}} expected-note {{unit_convert(hours, "d")}}
span = unit_convert(date, "d")  ! expected-error {{cannot convert}}
date = span - date   ! expected-error {{[unit-mismatch]}}

power = sent         ! expected-error {{[unit-mismatch]}} expected-note {{unit_convert(sent, "W")}}
gain = sent          ! expected-error {{[unit-mismatch]}}
gain = sent - line   ! expected-error {{[unit-mismatch]}}
line = unit_convert(power, "dBV")  ! expected-error {{cannot convert W to dBV}}
power = unit_convert(steps, "W")   ! expected-error {{needs a real value}}
power = unit_convert(sent, "W", difference=.true.)  ! expected-error {{cannot be converted by scale alone}}
sent = sent + noise  ! expected-warning {{adding two levels in dBm multiplies what they stand for}}
sent = (sent + noise)/2
end
