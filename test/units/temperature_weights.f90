! The weights of the readings in a sum decide whether it is a reading or a difference.
! RUN: split-file %s %t
! RUN: %run %t/values.f90 -Werror | FileCheck %s --match-full-lines
! RUN: %verify %t/refused.f90

!--- values.f90
real, unit("degC") :: a = 30, b = 20, c = 16, d = 10, total = 60, t(2) = [30, 20]
real, unit("delta_degC") :: rise = 2
real, unit("K") :: k1 = 300, k0 = 290
real(8), unit("degC") :: wide = 40
integer, unit("degC") :: i = 30, j = 20
real, parameter :: half = 0.5
real :: w = 0.25
character(*), parameter :: f = '(*(f0.2u, :, 1x))'
print f, 1.5*a - half*b, 2*a - b, a + b - c, (3*a - b)/2, half*(3*a - b), -(b - 2*a), 3*a - b - c
! CHECK: 35.00 degC 40.00 degC 34.00 degC 35.00 degC 35.00 degC 40.00 degC 54.00 degC
print f, (1 + w)*a - w*b, 2*wide - a, real(2*i - j), 2*(a + rise) - b, sum(t) - a, a*4/3 - b/3, dim(a, 0.0)
! CHECK-NEXT: 32.50 degC 50.00 degC 40.00 degC 44.00 degC 20.00 degC 33.33 degC 30.00 degC
print f, -b + a, dim(a, b), a - 2*b + c, a - b - c + d, (a + b)/2 + (-c)
! CHECK-NEXT: 10.00 delta_degC 10.00 delta_degC 6.00 delta_degC 4.00 delta_degC 9.00 delta_degC
print f, -w*b + w*a, a + b - c - d, total/3 - c, sum(t)/size(t) - c, w*(a - b)
! CHECK-NEXT: 2.50 delta_degC 24.00 delta_degC 4.00 delta_degC 9.00 delta_degC 2.50 delta_degC
print f, unit_convert(1.5*a - 0.5*b, "K"), unit_convert(-b + a, "K"), unit_convert(1.5*k1 - 0.5*k0, "degC"), 0*a
! CHECK-NEXT: 308.15 K 10.00 K 31.85 degC .00 degC
print f, unit_convert(k1 - abs(k1 - k0), "degC"), a + (-k0 + k1)
! CHECK-NEXT: 16.85 degC 40.00 degC
end

!--- refused.f90
real, unit("degC") :: a, b
real, unit("delta_degC") :: rise
real, unit("K") :: k0, k1
rise = 2*a - b                         ! expected-error {{cannot assign degC}}
a = -b + a                             ! expected-error {{cannot assign delta_degC}}
a = a - b - a                          ! expected-error {{cannot subtract degC from delta_degC}}
a = unit_convert(dim(a, b), "degC")    ! expected-error {{cannot convert a difference}}
a = unit_convert(-b + a, "degC")       ! expected-error {{cannot convert a difference}}
a = unit_convert(-k0 + k1, "degC")     ! expected-error {{cannot convert a difference}}
a = unit_convert(dim(k1, k0), "degC")  ! expected-error {{cannot convert a difference}}
end
