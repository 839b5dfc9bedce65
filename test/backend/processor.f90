! -march and -m choose the instructions, and -ffp-contract whether multiplies and adds are fused.
! REQUIRES: x86_64
! RUN: %ufort -O2 -S %s -o - | FileCheck %s --check-prefix=BASELINE
! RUN: %ufort -O2 -S -march=haswell %s -o - | FileCheck %s --check-prefix=FUSED
! RUN: %ufort -O2 -S -mavx2 -mfma %s -o - | FileCheck %s --check-prefix=FUSED
! RUN: %ufort -O2 -S -march=haswell -mno-fma %s -o - | FileCheck %s --check-prefix=APART
! RUN: %ufort -O2 -S -march=haswell -ffp-contract=off %s -o - | FileCheck %s --check-prefix=APART
! BASELINE: {{[[:space:]]}}mulpd
! FUSED: vfmadd{{.*}}ymm
! APART: vmulpd{{.*}}ymm
subroutine axpy(n, a, x, y)
  real(8) :: a, x(n), y(n)
  y = y + a*x
end
