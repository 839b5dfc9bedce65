! At -O3, loops over libm's functions call libmvec, at the widest width that the processor has.
! REQUIRES: x86_64
! RUN: %ufort -O3 -S %s -o - | FileCheck %s -DD=bN2 -DS=bN4
! RUN: %ufort -O3 -S -march=haswell %s -o - | FileCheck %s -DD=dN4 -DS=dN8
! RUN: %ufort -O3 -S -march=skylake-avx512 -mprefer-vector-width=512 %s -o - | FileCheck %s -DD=eN8 -DS=eN16
! RUN: %ufort -O3 -S -fno-tree-vectorize %s -o - | not grep _ZGV
! RUN: %ufort -O2 -S %s -o - | not grep _ZGV
! RUN: %ufort -O3 -march=native --run %s
subroutine double(n, x, y)
  real(8) :: x(n), y(n)
  ! CHECK-DAG: _ZGV[[D]]v_exp
  ! CHECK-DAG: _ZGV[[D]]v_tanh
  ! CHECK-DAG: _ZGV[[D]]v_erf
  ! CHECK-DAG: _ZGV[[D]]vv_atan2
  y = exp(x) + tanh(x) + erf(x) + atan2(x, y)
end

subroutine single(n, x, y)
  real :: x(n), y(n)
  ! CHECK-DAG: _ZGV[[S]]v_asinhf
  ! CHECK-DAG: _ZGV[[S]]vv_powf
  y = asinh(x) + x**y
end

real(8) :: x(100), y(100)
real :: a(100), b(100)
n = 100 - command_argument_count()
x = 1; y = 1; a = 2; b = 3
call double(n, x, y)
call single(n, a, b)
if (any(abs(y - 5.107974940761973d0) > 1d-13)) error stop 1
if (any(abs(b - 9.443635) > 1e-5)) error stop 2
end
