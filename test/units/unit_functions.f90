! RUN: %verify %s
! What a unit function warns of, and refuses.
implicit none
unit :: metre, second, km = metre/1000, mm = metre*1000, hour = second/3600, degrees = radian*45/atan(1.0)
unit :: f, c = (f - 32)*5/9, k = c + 273.15, millik = k*1000
unit :: f_rate = f/second, c_hourly = c/hour, millik_rate = millik/second
unit :: percent = "%", parts = "1"*50, vast = metre/1d200, vaster = vast/1d200
real :: x*metre, far*km, t*second, plain, angle*degrees, hot*c, cold*c, share*percent
integer :: whole*metre
logical :: flag

x = metre(x) + metre(plain) + metre(far) + metre(unitless(t)) + metre(x=0)
x = metre(t)                      ! expected-warning {{[unit-coercion]}} expected-note {{metre(unitless(t))}}
plain = unitless(far) + unitless(x/x) + unitless(share) + unitless(2*share)
plain = unitless(2*far/x)         ! expected-warning {{hides a factor of 1000}} expected-note {{unit_convert(2*far/x, "1")}}
share = percent(5.0) + percent(far/x)
share = percent(plain)            ! expected-warning {{[scaled-ratio]}} expected-note {{quantity(plain, "%")}}
print *, parts(plain)             ! expected-warning {{[scaled-ratio]}} expected-note {{parts(1.0)*(plain)}}
angle = degrees(radian(atan2(x, x))) + degrees(atan(plain)*57.3)
angle = degrees(atan2(x, x))      ! expected-warning {{[unit-coercion]}} expected-note {{degrees(radian(atan2(x, x)))}}
print *, radian(asin(plain))

print *, mm(whole)
print *, km(whole)                ! expected-warning {{[lossy-conversion]}}
print *, vaster(x)                ! expected-error {{beyond the range of real(8)}}

print *, f(hot - cold)            ! expected-warning {{[temperature]}} expected-note {{difference=.true.}}
print *, f(abs(hot - cold)/2)     ! expected-warning {{[temperature]}}
print *, f(hot - cold, difference=.true.), f(hot - cold, difference=.false.), f((hot + cold)/2)
print *, f(hot - (hot - cold)), millik(k(hot) - k(cold))
print *, f_rate(hot/t)            ! expected-error {{a factor of this product would need an offset}}
print *, f_rate(hot/t, difference=.true.), c_hourly(hot/t), millik_rate(k(hot)/t)

print *, metre()                  ! expected-error {{metre needs its argument 'x'}}
print *, metre("one")             ! expected-error {{argument 'x' of metre must be a number}}
print *, f(hot, difference=1)     ! expected-error {{must be a logical scalar}}
print *, f(hot, difference=flag)  ! expected-error {{constant}}
end
