! Lennard-Jones molecular dynamics in a periodic box, with neighbour lists.
! Stresses sections of length three, ANINT, integer powers and indirect stores.
module dynamics
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  real(dp), parameter :: cutoff = 2.5_dp, skin = 0.4_dp
contains
  subroutine find_neighbours(x, box, first, list)
    real(dp), intent(in) :: x(:, :), box
    integer, intent(out) :: first(:), list(:)
    real(dp) :: d(3)
    integer :: i, j, k
    k = 1
    do i = 1, size(x, 2)
      first(i) = k
      do j = i + 1, size(x, 2)
        d = x(:, i) - x(:, j)
        d = d - box*anint(d/box)
        if (sum(d**2) < (cutoff + skin)**2) then
          list(k) = j
          k = k + 1
        end if
      end do
    end do
    first(size(x, 2) + 1) = k
  end subroutine

  subroutine forces(x, box, first, list, f, energy)
    real(dp), intent(in) :: x(:, :), box
    integer, intent(in) :: first(:), list(:)
    real(dp), intent(out) :: f(:, :), energy
    real(dp) :: d(3), r2, s6
    integer :: i, j, k
    f = 0
    energy = 0
    do i = 1, size(x, 2)
      do k = first(i), first(i + 1) - 1
        j = list(k)
        d = x(:, i) - x(:, j)
        d = d - box*anint(d/box)
        r2 = dot_product(d, d)
        if (r2 > cutoff**2) cycle
        s6 = (1/r2)**3
        energy = energy + 4*s6*(s6 - 1)
        f(:, i) = f(:, i) + 24*s6*(2*s6 - 1)/r2*d
        f(:, j) = f(:, j) - 24*s6*(2*s6 - 1)/r2*d
      end do
    end do
  end subroutine
end module

program molecules
  use dynamics
  implicit none
  integer, parameter :: side = 10, n = side**3
  real(dp), parameter :: box = 1.08_dp*side, dt = 0.0002_dp
  real(dp), allocatable :: x(:, :), v(:, :), f(:, :)
  integer, allocatable :: first(:), list(:)
  real(dp) :: energy
  integer :: i, step
  allocate (x(3, n), v(3, n), f(3, n), first(n + 1), list(100*n))
  do i = 1, n
    x(:, i) = 1.08_dp*[mod(i - 1, side), mod((i - 1)/side, side), (i - 1)/side**2]
    v(:, i) = sin([1.1_dp, 2.3_dp, 3.7_dp]*i)
  end do
  do step = 0, 1200
    if (mod(step, 20) == 0) call find_neighbours(x, box, first, list)
    call forces(x, box, first, list, f, energy)
    v = v + dt*f
    x = x + dt*v
  end do
  print '(a,es14.6)', 'potential ', energy/n
  print '(a,es14.6)', 'kinetic   ', sum(v**2)/(2*n)
end program
