! Reads every row of the file that the argument names. Under -DUNITS it is a table with a header, and each
! column is converted. Otherwise it holds the bare numbers.
#ifdef UNITS
#define IN(text) , unit(text)
#define MODE , units='header'
#else
#define IN(text)
#define MODE
#endif
program read_table
  implicit none
  real(8) IN("m/s") :: wind, winds = 0
  real(8) IN("K") :: air, airs = 0
  real(8) IN("Pa") :: pressure, pressures = 0
  character(256) :: file
  integer :: status

  call get_command_argument(1, file)
  open (10, file=file, status='old', action='read' MODE)
  do
    read (10, *, iostat=status) wind, air, pressure
    if (status /= 0) exit
    winds = winds + wind
    airs = airs + air
    pressures = pressures + pressure
  end do
  print '(3es16.8)', winds, airs, pressures
end program
