! Loops that the optimizer interchanges or jams give what they give as written, down to the last bit and to the
! values left in their variables. So do those that look alike but must not be reordered.
! RUN: %run %s -ffp-contract=off | FileCheck %s
program reordered_loops
  implicit none
  real(8), target :: a(0:20, 0:20), b(0:20, 0:20)
  real(8) :: c(0:20, 0:20), x(0:20), y(0:20), s, t
  real(8), pointer :: p(:, :)
  integer :: n, i, j, k, next
  integer(8) :: digest

  digest = 0
  p(0:, 0:) => a(1:, :)
  do n = 0, 11
    a = reshape([(1d0/(k + 3), k = 1, size(a))], shape(a))
    b = 1 - transpose(a); c = 0; x = a(:, 1); y = 0; s = 1; t = 2; i = -1; j = -2; k = -3; next = 0

    do i = 1, n; do j = 1, n - 1; t = b(i, j); c(i, j) = t*a(i, j - 1); end do; end do; call note
    do i = n, 1, -1; do j = 1, n, 2; do k = 1, 3; c(i, j) = c(i, j) + a(i, k)*b(k, j); end do; end do; end do; call note
    do i = 1, n; do j = 1, n; a(i, j) = a(i - 1, j + 1) + 1; end do; end do; call note
    do i = 1, n; do j = 1, n; s = s + b(i, j); end do; end do; call note
    do i = 1, n; do j = 1, i; c(i, j) = b(i, j); end do; end do; call note
    do i = 1, n; do j = 1, n; p(i, j) = a(i, j + 1)/3; end do; end do; call note

    do j = 1, n
      s = 0
      do i = 1, n - 2; s = s + a(i, j)*x(i); end do
      y(next) = s; next = next + 1
    end do; call note
    do j = n, 1, -2
      t = x(j)
      do i = 1, n; y(i) = y(i) + t*a(i, j); end do
    end do; call note
    do j = 1, n; do i = 1, n; c(i, j) = c(i - 1, j)/3 + b(i, j); end do; end do; call note
    do j = 1, n
      t = y(j)
      do i = 1, n; y(i) = y(i) + t*a(i, j)/8; end do
    end do; call note
    do j = 1, n
      s = 0
      do i = 1, n; s = s + a(i, j)*x(i); end do
      x(j) = s/9
    end do; call note
    do j = 1, n; do i = 1, n; c(i, j) = (c(i - 1, j) + c(i + 1, j - 1))/2; end do; end do; call note
    do j = 1, n
      do i = 1, n; s = s + a(i, j); end do
      y(j) = s
    end do; call note

    s = 0
    do i = 0, n + 9
      if (i == n) cycle
      s = s - sqrt(abs(b(i, 3)))/(i - n)
    end do; call note
  end do
  print '(i0)', digest
  ! CHECK: {{^}}71299478740604445{{$}}
contains
  subroutine note
    integer(8) :: words(3*441 + 2*21 + 5)
    integer :: w
    words = [transfer([a, b, c, x, y, s, t], words), int([i, j, k], 8)]
    do w = 1, size(words)
      digest = ieor(ishftc(digest, 7), words(w))
    end do
  end subroutine
end program
