! Reads a million lengths from a file. Under -DUNITS each has a unit, and is converted to metres.
! The arguments say how (as one array, a record at a time, or with a format), and name the file.
#ifdef UNITS
#define METRES , unit("m")
#define MODE , units='yes'
#define FORMAT '(f12.4u)'
#else
#define METRES
#define MODE
#define FORMAT '(f12.4)'
#endif
program read_lengths
  implicit none
  integer, parameter :: n = 1000000
  real(8) METRES, save :: lengths(n)
  character(256) :: how, file
  integer :: i

  call get_command_argument(1, how)
  call get_command_argument(2, file)
  open (10, file=file, status='old')
  select case (how)
  case ('array')
    read (10, * MODE) lengths
  case ('records')
    do i = 1, n
      read (10, * MODE) lengths(i)
    end do
  case ('formatted')
    read (10, FORMAT) lengths
  end select
  print '(es14.6)', sum(lengths)
end program
