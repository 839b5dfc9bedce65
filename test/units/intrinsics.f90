! RUN: %verify %s
implicit none
unit :: metre, second, area = metre**2, degree = radian*180/acos(-1.0)
real :: x*metre, xs(4)*metre, grid(2, 2)*metre, t*second, ts(2)*second, a*area, angle*radian, slope*degree, plain
real, allocatable :: from(:)*metre, to(:)*second
complex :: z*metre
integer :: i*metre, n

x = abs(z) + real(i) + dble(x) + int(x) + nint(x) + aint(x) + anint(x) + floor(x) + ceiling(x) + aimag(conjg(z))
x = tiny(x) + huge(x) + spacing(x) + nearest(x, t) + sum(xs) + maxval(xs) + minval(xs, xs > 0) + norm2(xs)
grid = transpose(reshape(cshift(xs, 1), [2, 2], pad=[0.0])) + spread(pack(xs, xs > x), 1, 2)
xs = eoshift(xs, 1, x) + unpack(xs, xs > 0, 0.0)
x = max(0.0, x, x) + min(x, 0.0) + mod(x, x) + modulo(x, x) + dim(x, x) + hypot(x, x) + merge(x, 0.0, t > 0)
z = cmplx(x, x) + cmplx(0.0, x)
x = sign(x, t) + transfer(t, x) + sqrt(a) + sqrt(x)*sqrt(x) + dot_product(xs, xs)/x + dprod(x, t)/t
xs(1:2) = matmul(grid, ts)/t
plain = sin(angle) + cos(plain) + tan(radian(slope)) + atan2(x, x) + exp(x/x) + epsilon(x)
n = size(xs) + kind(x) + maxloc(xs, 1) + findloc(xs, x, 1) + count(xs > 0) + lbound(xs, 1) + digits(t)

t = abs(x)                ! expected-error {{cannot assign metre}}
x = max(x, t, t)          ! expected-error {{this argument of MAX is in second, but 'x' is in metre}}
x = mod(x, 2.0)           ! expected-error {{this argument of MOD is unitless}}
x = merge(x, t, .true.)   ! expected-error {{MERGE}}
z = cmplx(x, t)           ! expected-error {{CMPLX}}
xs = eoshift(xs, 1, t)    ! expected-error {{EOSHIFT}}
xs = cshift(xs, i)        ! expected-error {{CSHIFT must be unitless}}
x = sign(t, x)            ! expected-error {{cannot assign second}}
x = transfer(x, 0.0)      ! expected-error {{cannot assign a unitless value}}
x = huge(0.0)             ! expected-error {{cannot assign a unitless value}}
x = sqrt(x)               ! expected-error {{cannot assign metre^(1/2)}}
x = dot_product(xs, xs)   ! expected-error {{cannot assign metre^2}}
plain = sin(x)            ! expected-error {{the argument of SIN must be in RADIAN or unitless, but is in metre}}
plain = cos(slope)        ! expected-error {{RADIAN or unitless}} expected-note {{convert it with: radian(slope)}}
angle = asin(plain)       ! expected-error {{cannot assign a unitless value}}
plain = atan2(x, t)       ! expected-error {{ATAN2}}
n = findloc(xs, t, 1)     ! expected-error {{FINDLOC}}
x = exp(x)                ! expected-error {{the argument of EXP must be unitless}}
plain = log(x)            ! expected-error {{must be unitless}}
plain = sinh(angle)       ! expected-error {{must be unitless}}
plain = acos(x)           ! expected-error {{must be unitless}}
plain = product(xs)       ! expected-error {{must be unitless}}
n = iand(i, i)            ! expected-error {{must be unitless}}
call move_alloc(from, to) ! expected-error {{MOVE_ALLOC}}
end
