! SUM adds its terms in order at -O2, and in vector lanes at -O3.
! REQUIRES: x86_64
! RUN: %ufort -O2 -march=haswell -S -emit-llvm %s -o - | FileCheck %s --check-prefix=O2
! RUN: %ufort -O3 -march=haswell -S -emit-llvm %s -o - | FileCheck %s --check-prefix=O3
! O2: @total_
! O2-NOT: reassoc
! O3: fadd reassoc {{.*}}<8 x float>
real function total(x, n)
  real :: x(n)
  total = sum(x)
end
