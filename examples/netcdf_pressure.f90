! Reads a netCDF variable in whatever units its file has, and writes it back in the program's own.
!
!   ufort netcdf_pressure.f90 $(nf-config --fflags --flibs) -o netcdf_pressure
!   ./netcdf_pressure station.nc converted.nc
program netcdf_pressure
  use netcdf
  implicit none
  real, unit("Pa"), allocatable :: pressure(:)
  real(8), unit("days since 2000-01-01"), allocatable :: time(:)
  logical, allocatable :: measured(:)
  real :: fill
  character(256) :: path
  integer :: file, axis, time_id, pressure_id, n, i

  call get_command_argument(1, path)
  call check(nf90_open(path, nf90_nowrite, file))
  call check(nf90_inq_dimid(file, 'time', axis))
  call check(nf90_inquire_dimension(file, axis, len=n))
  allocate (time(n), pressure(n))

  call check(nf90_inq_varid(file, 'time', time_id))
  call check(nf90_get_var(file, time_id, time))
  call unit_convert_from(time, units_of(time_id))

  ! A fill value is a mark, and no pressure.
  call check(nf90_inq_varid(file, 'pressure', pressure_id))
  call check(nf90_get_var(file, pressure_id, pressure))
  if (nf90_get_att(file, pressure_id, '_FillValue', fill) /= nf90_noerr) fill = nf90_fill_real
  measured = unitless(pressure) /= fill
  call unit_convert_from(pressure, units_of(pressure_id), mask=measured)
  call check(nf90_close(file))

  do i = 1, n
    if (measured(i)) print '(f8.2, f10.1u)', time(i), pressure(i)
  end do

  call get_command_argument(2, path)
  call check(nf90_create(path, nf90_clobber, file))
  call check(nf90_def_dim(file, 'time', n, axis))
  call check(nf90_def_var(file, 'time', nf90_double, axis, time_id))
  call check(nf90_put_att(file, time_id, 'units', unit_name(time, style='cf')))
  call check(nf90_def_var(file, 'pressure', nf90_float, axis, pressure_id))
  call check(nf90_put_att(file, pressure_id, 'units', unit_name(pressure, style='cf')))
  call check(nf90_put_att(file, pressure_id, '_FillValue', fill))
  call check(nf90_enddef(file))
  call check(nf90_put_var(file, time_id, time))
  call check(nf90_put_var(file, pressure_id, pressure))
  call check(nf90_close(file))

contains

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
