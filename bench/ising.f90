! Metropolis sweeps of a two-dimensional Ising magnet, and the sizes of its clusters.
! Stresses module variables, integer arithmetic, branches and a small function called in the inner loop.
module lattice
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  integer :: n
  integer, allocatable :: spin(:, :), label(:, :)
  integer(8) :: state = 88172645463325252_8
contains
  real(dp) function uniform()
    state = ieor(state, ishft(state, 13))
    state = ieor(state, ishft(state, -7))
    state = ieor(state, ishft(state, 17))
    uniform = ishft(state, -11)*2.0_dp**(-53)
  end function

  subroutine sweep(beta)
    real(dp), intent(in) :: beta
    real(dp) :: accept(-4:4)
    integer :: i, j, field
    accept = [(exp(-2*beta*i), i = -4, 4)]
    do j = 1, n
      do i = 1, n
        field = spin(modulo(i, n) + 1, j) + spin(modulo(i - 2, n) + 1, j) &
              + spin(i, modulo(j, n) + 1) + spin(i, modulo(j - 2, n) + 1)
        if (uniform() < accept(field*spin(i, j))) spin(i, j) = -spin(i, j)
      end do
    end do
  end subroutine

  recursive integer function flood(i, j, colour) result(cells)
    integer, intent(in) :: i, j, colour
    cells = 0
    if (i < 1 .or. j < 1 .or. i > n .or. j > n) return
    if (label(i, j) /= 0 .or. spin(i, j) /= colour) return
    label(i, j) = 1
    cells = 1
    cells = cells + flood(i + 1, j, colour)
    cells = cells + flood(i - 1, j, colour)
    cells = cells + flood(i, j + 1, colour)
    cells = cells + flood(i, j - 1, colour)
  end function
end module

program ising
  use lattice
  implicit none
  integer :: step, i, j, largest, bonds
  n = 96 + command_argument_count()
  allocate (spin(n, n), label(n, n))
  spin = 1
  largest = 0
  bonds = 0
  do step = 1, 4000
    call sweep(0.38_dp)
    bonds = bonds + sum(spin*(cshift(spin, 1, 1) + cshift(spin, 1, 2)))
    if (mod(step, 4) /= 0) cycle
    label = 0
    do j = 1, n
      do i = 1, n
        largest = max(largest, flood(i, j, spin(i, j)))
      end do
    end do
  end do
  print '(a,i0)', 'bonds           ', bonds
  print '(a,i0)', 'largest cluster ', largest
end program
