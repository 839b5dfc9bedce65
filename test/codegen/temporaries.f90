! An array statement makes a temporary only for real overlap. Without optimization, any is a call to allocate.
! RUN: %ufort -S -emit-llvm %s -o - | FileCheck %s --implicit-check-not='call {{.*}}@ufort_allocate'
module statements
  type :: grid
    real, allocatable :: h(:, :), u(:, :)
  end type
contains
  subroutine in_step(a, b, i, j, n)
    real :: a(:, :), b(:, :)
    a = a*b + a(1, 1)
    a(:, i) = a(:, i) - a(:, j)
    a(i + 1:n, j) = a(i + 1:n, j)*a(i, j)
    a = transpose(b)
    where (a > 0)
      a = b
    elsewhere
      b = a
    end where
    forall (k = 1:n) a(k, i) = a(k, i) + b(i, k)
  end subroutine

  subroutine shifted(a, n)
    real :: a(n)
    a(2:) = a(:n - 1) + 1
    a(:n - 1) = a(2:) + 1
    a(1:n:2) = a(2:n:2)
  end subroutine

  subroutine components(g, n)
    type(grid) :: g
    g%h = g%h + g%u(2:, :) - g%u(:n, :)
  end subroutine

  function doubled(x)
    real, intent(in) :: x(:)
    real :: doubled(size(x))
    doubled = 2*x
  end function

  subroutine result_in_place(x, y, n)
    real :: x(:), y(n)
    y = doubled(x)
    call external_work(y(2:n))
  end subroutine

  ! CHECK-LABEL: define {{.*}}reversed
  ! CHECK: call {{.*}}@ufort_allocate
  subroutine reversed(a, n)
    real :: a(n)
    a = a(n:1:-1)
  end subroutine
end module
