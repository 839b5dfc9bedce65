! Escape times of the Mandelbrot set, Newton's basins, a sieve and adaptive quadrature.
! Stresses scalar complex arithmetic, loops with exits, logical arrays and procedures passed as arguments.
module quadrature
  implicit none
  integer, parameter :: dp = kind(1.0d0)
contains
  recursive real(dp) function simpson(f, a, b, fa, fm, fb, tolerance) result(area)
    interface
      real(dp) function f(x)
        import :: dp
        real(dp), intent(in) :: x
      end function
    end interface
    real(dp), intent(in) :: a, b, fa, fm, fb, tolerance
    real(dp) :: fl, fr
    fl = f(0.75_dp*a + 0.25_dp*b)
    fr = f(0.25_dp*a + 0.75_dp*b)
    area = (b - a)*(fa + 4*fl + 2*fm + 4*fr + fb)/12
    if (abs(area - (b - a)*(fa + 4*fm + fb)/6) < tolerance) return
    area = simpson(f, a, (a + b)/2, fa, fl, fm, tolerance/2) + simpson(f, (a + b)/2, b, fm, fr, fb, tolerance/2)
  end function
end module

program fractal
  use quadrature
  implicit none
  integer, parameter :: n = 500, limit = 4000000
  logical, allocatable :: prime(:)
  complex(dp) :: z, c
  real(dp) :: width, total
  integer :: i, j, k, inside, right
  inside = 0
  right = 0
  do j = 1, n
    do i = 1, n
      c = cmplx(2.5_dp*(i - 0.3_dp)/n - 2, 2.4_dp*(j - 0.3_dp)/n - 1.2_dp, dp)
      z = c
      do k = 1, 100
        z = z**2 + c
        if (abs(z) > 2) exit
      end do
      if (k > 100) inside = inside + 1
      z = c
      do k = 1, 25
        z = z - (z**3 - 1)/(3*z**2)
      end do
      if (real(z) > 0) right = right + 1
    end do
  end do
  allocate (prime(2:limit))
  do k = 1, 5
    prime = .true.
    do i = 2, int(sqrt(real(limit)))
      if (prime(i)) prime(i*i::i) = .false.
    end do
  end do
  total = 0
  do k = 1, 500
    width = 0.001_dp*k
    total = total + simpson(peak, -1.0_dp, 1.0_dp, peak(-1.0_dp), peak(0.0_dp), peak(1.0_dp), 1e-12_dp)
  end do
  print '(a,es10.2)', 'inside ', real(inside)/n**2
  print '(a,es10.2)', 'right  ', real(right)/n**2
  print '(a,i0)', 'primes ', count(prime)
  print '(a,es14.6)', 'area   ', total
contains
  real(dp) function peak(x)
    real(dp), intent(in) :: x
    peak = width/(x**2 + width**2)
  end function
end program
