! An automatic array is on the stack if it turns out small, and no processor is asked for a slow gather.
! REQUIRES: x86_64
! RUN: %ufort -O2 -march=znver4 -S -emit-llvm %s -o - | FileCheck %s --implicit-check-not=masked.gather
! CHECK: alloca [2048 x i8]
! CHECK: icmp {{.*}}, 256
! CHECK: call {{.*}}@ufort_allocate
subroutine permuted(x, order, n)
  real(8) :: x(*), work(n)
  integer :: order(n)
  work = x(order)
  call consume(work)
end
