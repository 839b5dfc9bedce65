! RUN: not %run %s 2>&1 | FileCheck %s
unit :: metre, mm = metre*1000
integer, volatile :: far*metre = 3000000
! CHECK: integer_overflow.f90:[[@LINE+1]]
print *, mm(far)
end
