! Heat spreads along a copper rod, of which each MPI rank holds a stretch.
!
!   MPICH_FC=ufort mpif90 examples/mpi_heat.f90 -o heat
!   mpiexec -n 2 ./heat
!
! MPI takes buffers in any unit, and the arithmetic between its calls is checked.
program heat
  use iso_fortran_env, only: real64
  implicit none
  include 'mpif.h'
  integer, parameter :: cells = 40, steps = 600
  real(real64), unit("m"), parameter :: length = 0.2_real64, dx = length/cells
  real(real64), unit("m^2/s"), parameter :: diffusivity = 1.11e-4_real64
  real(real64), unit("s"), parameter :: dt = 0.1_real64
  real(real64), unit("K"), parameter :: hot = 400, cold = 300
  real(real64), unit("K"), allocatable :: t(:)
  real(real64), unit("K") :: own_sum, whole_sum
  integer :: rank, ranks, left, right, n, step, error

  call mpi_init(error)
  call mpi_comm_rank(mpi_comm_world, rank, error)
  call mpi_comm_size(mpi_comm_world, ranks, error)
  if (mod(cells, ranks) /= 0) error stop 'the ranks must share the cells evenly'
  left = merge(mpi_proc_null, rank - 1, rank == 0)
  right = merge(mpi_proc_null, rank + 1, rank == ranks - 1)

  ! The first and last elements are the neighbours' cells, or the ends of the rod.
  n = cells/ranks
  allocate (t(0:n + 1), source=cold)
  if (rank == 0) t(0) = hot
  do step = 1, steps
    call shift(t(n), right, t(0), left)
    call shift(t(1), left, t(n + 1), right)
    t(1:n) = t(1:n) + diffusivity*dt*(t(0:n - 1) - 2*t(1:n) + t(2:n + 1))/dx**2
  end do

  own_sum = sum(t(1:n))
  call mpi_reduce(own_sum, whole_sum, 1, mpi_double_precision, mpi_sum, 0, mpi_comm_world, error)
  if (rank == 0) print '(i0, " ranks: after", f5.1u, " the rod averages", f6.2u)', &
    ranks, steps*dt, unit_convert(whole_sum/cells, "degC", difference=.false.)
  call mpi_finalize(error)

contains

  ! What is sent and what is received must be in the same unit.
  subroutine shift(sent, to, received, from)
    unit, abstract :: u
    real(real64), unit(u), intent(in) :: sent
    real(real64), unit(u), intent(inout) :: received
    integer, intent(in) :: to, from
    call mpi_sendrecv(sent, 1, mpi_double_precision, to, 0, received, 1, mpi_double_precision, from, 0, &
                      mpi_comm_world, mpi_status_ignore, error)
  end subroutine
end program
