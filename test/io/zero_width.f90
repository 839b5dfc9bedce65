! With no width, the exponent is still written, and zero digits are none (F2018 13.7.2.3.3 to 13.7.2.3.5).
! RUN: %run %s | FileCheck %s --match-full-lines
print '(es0.3e2, 1x, es0.3, 1x, es0.0e0, 1x, es0.2)', 3.14159, 3.14159, 3.14159e5, 0.0
! CHECK: 3.142E+00 3.142E+0 3.E+5 0.00E+0
print '(e0.3, 1x, d0.2, 1x, en0.0, 1x, en0.1e3, 1x, 1p, e0.0)', 0.5, 0.5, 32.0, 3.2, 3200.0
! CHECK-NEXT: 0.500E+0 0.50D+0 32.E+0 3.2E+000 3.E+3
end
