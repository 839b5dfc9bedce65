! The runtime's kernels at every edge of their tiles, panels and blocks, for each layout of the operands.
! The elements are small whole numbers, so every order of summation gives the same result.
! RUN: %run %s '-DELEMENT=real(8)'
! RUN: %run %s '-DELEMENT=real(4)'
! RUN: %run %s '-DELEMENT=integer(4)'
! RUN: %run %s '-DELEMENT=integer(8)'
! RUN: %run %s '-DELEMENT=complex(4)'
! RUN: %run %s '-DELEMENT=complex(8)'
program matmul_shapes
  implicit none
  integer, parameter :: rows(*) = [0, 1, 3, 8, 17, 24, 33, 50], depths(*) = [0, 1, 7, 131], columns(*) = [1, 2, 8, 13]
  integer :: i, j, k
  do i = 1, size(rows)
    do k = 1, size(depths)
      do j = 1, size(columns)
        call check(rows(i), depths(k), columns(j))
      end do
    end do
  end do
  call check(5, 3, 390)
contains
  subroutine check(m, l, n)
    integer, intent(in) :: m, l, n
    ELEMENT :: a(m, l), b(l, n), c(m, n), at(l, m), bt(n, l), spaced(2*m, l)
    integer :: i, j
    a = reshape([(cmplx(mod(7*i, 11) - 5, mod(i, 3)), i = 1, m*l)], [m, l])
    b = reshape([(cmplx(mod(5*i, 13) - 6, mod(i, 4) - 2), i = 1, l*n)], [l, n])
    do concurrent (i = 1:m, j = 1:n)
      c(i, j) = sum(a(i, :)*b(:, j))
    end do
    at = transpose(a)
    bt = transpose(b)
    spaced(2*m:1:-2, :) = a
    if (any(matmul(a, b) /= c)) error stop 1
    if (any(matmul(transpose(at), b) /= c)) error stop 2
    if (any(matmul(a, transpose(bt)) /= c)) error stop 3
    if (any(matmul(spaced(2*m:1:-2, :), b + 0) /= c)) error stop 4
    if (any(matmul(a, bt(n, :)) /= c(:, n))) error stop 5
    if (any(matmul(transpose(at), b(:, n)) /= c(:, n))) error stop 6
    if (m == 0) return
    if (any(matmul(at(:, m), b) /= c(m, :))) error stop 7
    if (any(matmul(a(m, :), b) /= c(m, :))) error stop 8
    if (any(matmul(a(m, :), transpose(bt)) /= c(m, :))) error stop 9
  end
end
