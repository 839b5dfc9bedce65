! Multigrid V-cycles for Poisson's equation on a square.
! Stresses recursion with automatic arrays, sections with a stride of two, and pointer arrays.
module poisson
  implicit none
  integer, parameter :: dp = kind(1.0d0)
contains
  subroutine relax(u, f, h2)
    real(dp), intent(inout) :: u(0:, 0:)
    real(dp), intent(in) :: f(0:, 0:), h2
    integer :: i, j, colour, n
    n = ubound(u, 1)
    do colour = 0, 1
      do j = 1, n - 1
        do i = 1 + mod(j + colour, 2), n - 1, 2
          u(i, j) = 0.25_dp*(u(i - 1, j) + u(i + 1, j) + u(i, j - 1) + u(i, j + 1) + h2*f(i, j))
        end do
      end do
    end do
  end subroutine

  function residual(u, f, h2) result(r)
    real(dp), intent(in) :: u(0:, 0:), f(0:, 0:), h2
    real(dp) :: r(0:ubound(u, 1), 0:ubound(u, 2))
    integer :: n
    n = ubound(u, 1)
    r = 0
    r(1:n-1, 1:n-1) = f(1:n-1, 1:n-1) &
      + (u(:n-2, 1:n-1) + u(2:, 1:n-1) + u(1:n-1, :n-2) + u(1:n-1, 2:) - 4*u(1:n-1, 1:n-1))*(1/h2)
  end function

  recursive subroutine cycle_once(u, f, n)
    integer, intent(in) :: n
    real(dp), intent(inout) :: u(0:, 0:)
    real(dp), intent(in) :: f(0:, 0:)
    real(dp) :: r(0:n, 0:n), coarse(0:n/2, 0:n/2), error(0:n/2, 0:n/2)
    call relax(u, f, 1.0_dp/n**2)
    if (n == 2) return
    r = residual(u, f, 1.0_dp/n**2)
    coarse = 0
    coarse(1:n/2-1, 1:n/2-1) = 0.5_dp*r(2:n-2:2, 2:n-2:2) + 0.125_dp*(r(1:n-3:2, 2:n-2:2) &
      + r(3:n-1:2, 2:n-2:2) + r(2:n-2:2, 1:n-3:2) + r(2:n-2:2, 3:n-1:2))
    error = 0
    call cycle_once(error, coarse, n/2)
    r(::2, ::2) = error
    r(1::2, ::2) = 0.5_dp*(error(:n/2-1, :) + error(1:, :))
    r(:, 1::2) = 0.5_dp*(r(:, :n-2:2) + r(:, 2::2))
    u = u + r
    call relax(u, f, 1.0_dp/n**2)
  end subroutine
end module

program multigrid
  use poisson
  implicit none
  integer, parameter :: n = 256
  real(dp), pointer :: u(:, :), old(:, :), f(:, :)
  integer :: i, j, step
  allocate (u(0:n, 0:n), old(0:n, 0:n), f(0:n, 0:n))
  forall (i = 0:n, j = 0:n) f(i, j) = sin(9.0_dp*i/n)*exp(real(j, dp)/n)
  u = 0
  do step = 1, 1500
    old = u
    call cycle_once(u, f, n)
    f = 0.999_dp*f + 0.5_dp*(u - old) + 0.01_dp*u
  end do
  print '(a,es14.6)', 'largest ', maxval(u)
  print '(a,es14.6)', 'norm    ', norm2(u)
end program
