! The loops that vectorize only because of how they are lowered or prepared.
! REQUIRES: x86_64
! RUN: %ufort -O3 -march=skylake-avx512 -ffp-contract=off -S -emit-llvm %s -o - | FileCheck %s

! CHECK-LABEL: define {{.*}}@interchanged_
! CHECK: store <4 x double>
subroutine interchanged(a, b, n)
  real(8) :: a(n, n), b(n, n)
  do i = 1, n
    do j = 1, n
      a(i, j) = b(i, j) + 1
    end do
  end do
end

! Four columns are added for each load and store of y.
! CHECK-LABEL: define {{.*}}@jammed_
! CHECK: vector.body
! CHECK-NOT: store
! CHECK-COUNT-4: fadd <4 x double>
! CHECK: store <4 x double>
subroutine jammed(a, x, y, n)
  real(8) :: a(n, n), x(n), y(n)
  do 10 j = 1, n
    t = x(j)
    do 10 i = 1, n
10    y(i) = y(i) + t*a(i, j)
end

! The sum is neither reassociated nor left scalar.
! CHECK-LABEL: define {{.*}}@guarded_sum_
! CHECK: fdiv <{{[0-9]+}} x double>
! CHECK: call double @llvm.vector.reduce.fadd
subroutine guarded_sum(x, n, i, s)
  real(8) :: x(n), centre
  real(8), intent(out) :: s
  centre = x(i)
  s = 0
  do j = 1, n
    if (j == i) cycle
    s = s - 1/sqrt(abs(x(j) - centre))
  end do
end

! CHECK-LABEL: define {{.*}}@largest_
! CHECK: @llvm.maximumnum.v
real function largest(x, n)
  real :: x(n)
  largest = 0
  do i = 1, n
    largest = max(largest, abs(x(i)))
  end do
end

! CHECK-LABEL: define {{.*}}@moduli_
! CHECK-NOT: hypot
! CHECK: @llvm.sqrt.v
subroutine moduli(z, r, n)
  complex(8) :: z(n)
  real(8) :: r(n)
  r = abs(z)
end

! The step of jx does not keep the columns apart.
! CHECK-LABEL: define {{.*}}@strided_jam_
! CHECK: vector.body
! CHECK-NOT: store
! CHECK-COUNT-4: fadd <4 x double>
! CHECK: store <4 x double>
subroutine strided_jam(a, x, y, n, step)
  real(8) :: a(n, n), x(*), y(n), t
  integer :: step
  jx = 1
  do j = 1, n
    t = x(jx)
    do i = 1, n
      y(i) = y(i) + t*a(i, j)
    end do
    jx = jx + step
  end do
end

! Neighbouring columns go through the recurrence together, each with its own scalar.
! CHECK-LABEL: define {{.*}}@columns_
! CHECK: fdiv <{{[0-9]+}} x double>
subroutine columns(a, b, n, m)
  real(8) :: a(n, m), b(n, m), pivot
  do i = 1, n
    pivot = b(i, 1)
    do k = 2, m
      pivot = b(i, k) - a(i, k)/pivot
      if (pivot < 0) pivot = 1
      a(i, k) = pivot
    end do
  end do
end

! Four terms are added for each load and store of c.
! CHECK-LABEL: define {{.*}}@product_
! CHECK-COUNT-4: fmul <{{[0-9]+}} x double>
! CHECK: store <{{[0-9]+}} x double>
subroutine product(a, b, c, n)
  real(8) :: a(n, n), b(n, n), c(n, n)
  do j = 1, n
    do i = 1, n
      c(i, j) = 0
      do k = 1, n
        c(i, j) = c(i, j) + a(i, k)*b(k, j)
      end do
    end do
  end do
end

! The subscripts prove that the columns differ.
! CHECK-LABEL: define {{.*}}@upward_
! CHECK-NOT: memcheck
! CHECK: store <{{[0-9]+}} x double>
subroutine upward(a, n, k)
  real(8) :: a(n, *)
  do i = 1, n
    a(i, k) = a(i, k - 1) + a(i + 1, k + 1)
  end do
end

! One loop does both statements, and does not load the velocity again.
! CHECK-LABEL: define {{.*}}@fused_
! CHECK: vector.body
! CHECK: store <[[LANES:[0-9]+]] x double> [[VELOCITY:%[0-9]+]],
! CHECK-NOT: br
! CHECK: fmul <[[LANES]] x double> {{.*}}[[VELOCITY]]
subroutine fused(x, v, a, dt, n)
  real(8) :: x(n), v(n), a(n), dt
  v = v + dt*a
  x = x + dt*v
end
