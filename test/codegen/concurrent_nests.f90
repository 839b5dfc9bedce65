! DO CONCURRENT is optimized as the DO loops that it stands for, but its bounds are worked out once.
! RUN: %ufort -O2 -S -emit-llvm %s -o - | FileCheck %s --check-prefix=IR
! RUN: %run %s | FileCheck %s --match-full-lines

! The subscripts prove the trips independent, so no addresses are compared at run time.
! IR-LABEL: define {{.*}}@butterfly_
! IR-NOT: vector.memcheck
! IR: fadd {{.*}}<2 x double>
! IR: ret void
subroutine butterfly(n, m, x, y)
  real(8) :: x(n, m, 2), y(n, m, 2)
  do concurrent(k=1:m, i=1:n)
    y(i, k, 1) = x(i, k, 1) + x(i, k, 2)
    y(i, k, 2) = x(i, k, 1) - x(i, k, 2)
  end do
end

program concurrent_nests
  implicit none
  real(8) :: x(5, 3, 2), y(5, 3, 2), sums(40), table(40, 12)
  integer :: a(4, 3), i, k, n, calls
  x = reshape([(i, i=1, 30)], shape(x))
  call butterfly(5, 3, x, y)
  ! CHECK: 465. -225.
  print '(f0.0, 1x, f0.0)', sum(y(:, :, 1)), sum(y(:, :, 2))

  table = reshape([(i, i=1, 480)], shape(table))
  i = 77
  do concurrent(i=1:40)
    sums(i) = 0
    do k = 1, 12
      sums(i) = sums(i) + table(i, k)
    end do
  end do
  ! CHECK-NEXT: 2652. 115440. 77
  print '(2(f0.0, 1x), i0)', sums(1), sum(sums), i

  a = 0
  n = 4
  do concurrent(i=1:n, k=1:3)
    a(i, k) = 1
    if (i == 1 .and. k == 1) n = 2
  end do
  ! CHECK-NEXT: 12 2
  print '(i0, 1x, i0)', sum(a), n

  a = 4
  do concurrent(i=1:a(1, 1), k=1:3)
    a(i, k) = 1
  end do
  ! CHECK-NEXT: 12
  print '(i0)', sum(a)

  calls = 0
  do concurrent(i=1:counted(), k=1:3)
    if (i == 2) cycle
    a(i, k) = 2
  end do
  ! CHECK-NEXT: 21 1
  print '(i0, 1x, i0)', sum(a), calls
contains
  integer function counted()
    calls = calls + 1
    counted = 4
  end function
end program
