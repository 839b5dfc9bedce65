! The water that falls on the Earth, from a netCDF field of precipitation in whatever units its file has. Each MPI
! rank reads a band of latitudes, and its threads share the rows.
!
!   MPICH_FC=ufort mpif90 -O2 -fopenmp examples/global_rain.f90 $(nf-config --fflags --flibs) -o global_rain
!   mpiexec -n 2 ./global_rain rain.nc
!
! The file has pr(lat, lon), a flux of mass on a regular global grid, and lat(lat), the middle of each row.
program global_rain
  use iso_fortran_env, only: real64
  use mpi_f08
  use netcdf
  implicit none
  real(real64), parameter :: pi = acos(-1.0_real64)
  real(real64), unit("m"), parameter :: radius = 6.371e6_real64
  real(real64), unit("kg/m^3"), parameter :: water = 1000
  real(real64), unit("kg/m^2/s"), allocatable :: flux(:, :)
  real(real64), unit("rad"), allocatable :: latitude(:)
  real(real64), unit("rad") :: half_row
  real(real64), unit("m^2") :: cell
  real(real64), unit("kg/s") :: total
  character(256) :: path
  integer :: file, variable, columns, rows, first, last, rank, ranks, provided, row

  call mpi_init_thread(mpi_thread_funneled, provided)
  call mpi_comm_rank(mpi_comm_world, rank)
  call mpi_comm_size(mpi_comm_world, ranks)

  call get_command_argument(1, path)
  call check(nf90_open(path, nf90_nowrite, file))
  columns = length_of('lon')
  rows = length_of('lat')
  first = rank*rows/ranks + 1
  last = (rank + 1)*rows/ranks
  allocate (latitude(first:last), flux(columns, first:last))
  call check(nf90_inq_varid(file, 'lat', variable))
  call check(nf90_get_var(file, variable, latitude, start=[first]))
  call unit_convert_from(latitude, units_of(variable))
  call check(nf90_inq_varid(file, 'pr', variable))
  call check(nf90_get_var(file, variable, flux, start=[1, first]))
  call unit_convert_from(flux, units_of(variable))
  call check(nf90_close(file))

  half_row = quantity(pi/(2*rows), "rad")
  total = 0
  !$omp parallel do private(cell) reduction(+:total)
  do row = first, last
    cell = 2*pi*radius**2*(sin(latitude(row) + half_row) - sin(latitude(row) - half_row))/columns
    total = total + cell*sum(flux(:, row))
  end do
  call mpi_allreduce(mpi_in_place, total, 1, mpi_double_precision, mpi_sum, mpi_comm_world)

  if (rank == 0) print '(f7.1u, ", or on average", f5.2u)', &
    unit_convert(total/water, "km^3/day"), unit_convert(total/water/(4*pi*radius**2), "mm/day")
  call mpi_finalize

contains

  integer function length_of(name)
    character(*), intent(in) :: name
    integer :: axis
    call check(nf90_inq_dimid(file, name, axis))
    call check(nf90_inquire_dimension(file, axis, len=length_of))
  end function

  character(256) function units_of(variable)
    integer, intent(in) :: variable
    units_of = ''
    call check(nf90_get_att(file, variable, 'units', units_of))
  end function

  subroutine check(status)
    integer, intent(in) :: status
    if (status /= nf90_noerr) error stop trim(nf90_strerror(status))
  end subroutine
end program
