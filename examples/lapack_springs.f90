! Three masses hang in a chain of springs. LAPACK solves for how far each sags.
!
!   ufort --run examples/lapack_springs.f90 -llapack
!
! LAPACK knows nothing of units. One wrapper says what they are, for any system of equations.
module linear_algebra
  use iso_fortran_env, only: real64
  implicit none
contains
  ! The x for which matmul(a, x) is b.
  function solve(a, b) result(x)
    unit, abstract :: coefficient, load
    real(real64), unit(coefficient), intent(in) :: a(:, :)
    real(real64), unit(load), intent(in) :: b(:)
    real(real64), unit(load/coefficient) :: x(size(b))
    real(real64), unit(coefficient) :: factors(size(b), size(b))
    integer :: pivots(size(b)), info
    unit, abstract :: solution = load/coefficient
    external :: dgesv

    factors = a
    x = solution(unitless(b))  ! DGESV overwrites the right-hand side with the solution.
    call dgesv(size(b), 1, factors, size(b), pivots, x, size(b), info)
    if (info /= 0) error stop 'the matrix is singular'
  end function
end module

program springs
  use linear_algebra
  implicit none
  real(real64), unit("m/s^2"), parameter :: g = 9.80665_real64
  real(real64), unit("N/m"), parameter :: k = 2000
  real(real64), unit("kg") :: mass(3) = [1, 2, 3]
  real(real64), unit("N/m") :: stiffness(3, 3)
  real(real64), unit("m") :: sag(3)
  integer :: i

  stiffness = k*reshape([2, -1, 0, -1, 2, -1, 0, -1, 1], [3, 3])
  sag = solve(stiffness, mass*g)
  do i = 1, 3
    print '(f4.1u, " sags", f7.2u)', mass(i), unit_convert(sag(i), "mm")
  end do
end program
