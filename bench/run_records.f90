! Keeps the records of a long run: settings as namelists, a log with a format built at run time, and a
! direct-access index. Stresses the cost of a statement, rather than that of a number.
program run_records
  use, intrinsic :: iso_fortran_env, only: dp => real64, int64
  implicit none
  integer, parameter :: runs = 30000, log = 20, settings = 21, catalog = 22
  integer :: run, steps, cells(3), status, entry
  real(dp) :: dt, viscosity, total
  logical :: restart
  character(len=16) :: label
  character(len=40) :: layout
  integer(int64) :: checksum
  namelist /case/ label, steps, cells, dt, viscosity, restart

  open (log, status='scratch')
  open (settings, status='scratch')
  open (catalog, status='scratch', access='direct', form='formatted', recl=32)
  do run = 1, runs
    write (label, '("case_",i6.6)') run
    steps = 100 + mod(37*run, 900)
    cells = [16, 32, 8]*(1 + mod(run, 5))
    dt = 1.0_dp/(steps + run)
    viscosity = 1.0e-6_dp*run
    restart = mod(run, 3) == 0
    write (settings, nml=case)
    write (layout, '(a,i0,a)') '(a12,', 1 + mod(run, 3), 'i6,t34,1p,e13.5,g15.7)'
    write (log, layout) label, cells(:1 + mod(run, 3)), dt, viscosity
    write (catalog, '(a16,i8,z8.8)', rec=run) label, steps, run
  end do

  total = 0
  checksum = 0
  rewind (settings)
  rewind (log)
  do run = 1, runs
    read (settings, nml=case)
    total = total + steps*dt + merge(viscosity, 0.0_dp, restart)
    read (log, '(33x,e13.5,g15.7)', iostat=status) dt, viscosity
    total = total + dt + viscosity + status
    read (catalog, '(16x,i8,z8)', rec=run) steps, entry
    checksum = checksum + steps + entry + sum(cells)
  end do
  print '(a,i0)', 'checksum ', checksum
  print '(a,es14.6)', 'total    ', total
end program run_records
