! UNITS= and U where they cannot apply.
! RUN: %verify %s
real, unit("m") :: x
read (*, '(f5.1)', units='yes') x  ! expected-warning {{UNITS= has no effect with a format}}
read (*, '(f5.1)', units='no') x
write (10, units='yes') x  ! expected-error {{UNITS= needs a format}}
write (*, *, units='maybe') x  ! expected-error {{'maybe' is not a value of UNITS=}}
print '(a4u)', 'x'  ! expected-error {{U must directly follow a numeric descriptor}}
end
