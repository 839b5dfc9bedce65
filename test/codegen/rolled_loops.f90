! A short list that is kept sorted stays in memory, and does not become a scalar for each element.
! RUN: %ufort -O3 -S -emit-llvm %s -o - | FileCheck %s
! CHECK-DAG: alloca {{.*}}[{{12 x float|48 x i8}}]
! CHECK-DAG: llvm.loop.unroll.disable
real function twelfth_largest(x, n)
  real :: x(n), best(12)
  best = -huge(x)
  do i = 1, n
    if (x(i) <= best(1)) cycle
    best(1) = x(i)
    do k = 1, 11
      if (best(k) <= best(k + 1)) exit
      best(k:k + 1) = [best(k + 1), best(k)]
    end do
  end do
  twelfth_largest = best(1)
end
