! UNITS= in OPEN, READ, WRITE and INQUIRE, and the compact form of list-directed output.
! RUN: %run %s | FileCheck %s --match-full-lines --strict-whitespace
program modes
  implicit none
  real, unit("m") :: x = 1.5
  character(40) :: line, mode, setting
  integer :: status

  open (10, status='scratch')
  open (11, status='scratch', units='Yes  ')
  open (12, status='scratch', units='latex')
  open (13, status='scratch', form='unformatted')
  do status = 10, 14
    inquire (status, units=mode)
    write (*, '(1x, a)', advance='no') trim(mode)
  end do
  print '(a)', '.'
  ! CHECK: NO YES LATEX UNDEFINED UNDEFINED.

  setting = 'no'
  write (11, *) x
  write (11, *, units=setting) x
  write (11, *) x
  write (11, '(f4.1)') x
  open (11, units='no')
  write (11, *) x
  rewind (11)
  do
    read (11, '(a)', end=10) line
    print '(a)', trim(line)
  end do
  ! CHECK-NEXT: 1.5 m
  ! CHECK-NEXT: 1.5
  ! CHECK-NEXT: 1.5 m
  ! CHECK-NEXT: 1.5
  ! CHECK-NEXT: 1.5

10 open (6, units='yes')
  print *, x, 'a', 'b', 2, .true., x
  ! CHECK-NEXT: 1.5 m ab 2 T 1.5 m
  print *, 3.31, 212.0, 1e-10, 1e-4, 9.9e-5, 1d15, 1d16, -0.0, 0.1d0
  ! CHECK-NEXT: 3.31 212.0 1.0E-10 0.0001 9.9E-05 1000000000000000.0 1.0E+16 -0.0 0.1

  setting = 'maybe'
  write (line, *, units=setting, iostat=status) x
  print *, status > 0
  ! CHECK-NEXT: T
  write (13) x
  rewind (13)
  read (13) x
  print *, x
  ! CHECK-NEXT: 1.5 m
end program
