! Finding a group, its comments and its names, alike in a file, an array of records and a string with line ends.
! RUN: %run %s | FileCheck %s
real :: x(2), infinity
logical :: on(2), tall
namelist /opt/ x, infinity, on, tall

call try([character(50) :: '&opt ! x = 7', 'x = 2.5 ! first', 'on=.true.!second', '/'])
! CHECK: 0 2.5 0.0 0.0 T F F
call try([character(50) :: '&other s = "see &opt x=9 /" /', '&opt x=1 /'])
! CHECK-NEXT: 0 1.0
call try([character(50) :: "&other v=3 m/s, s=2*'it''s", " &opt x=9 /'", '/', '&opt x=2 /'])
! CHECK-NEXT: 0 2.0
call try([character(50) :: "&other s='hello!' / &opt x=3 /"])
! CHECK-NEXT: 0 3.0
call try([character(50) :: "R&D's notes, from the '90s: $5 = 'cheap", 'Write "&opt x=9 /".', '&opt.old x=9 /', '&opt x=4 /'])
! CHECK-NEXT: 0 4.0
call try([character(50) :: "&other s='open /", '&opt x=9 /'])
! CHECK-NEXT: 5010 0.0
call try([character(50) :: '&opt x=1, infinity ! a name', '', '! still', '= 3, on=t, tall', '=t /'])
! CHECK-NEXT: 0 1.0 0.0 3.0 T F T
call try([character(50) :: '&opt x=1, infinity', 'infinity = 2, on=f, tall', '/'])
! CHECK-NEXT: 0 1.0 Infinity 2.0 F T F
contains
subroutine try(lines)
  character(*) :: lines(:)
  character(:), allocatable :: text
  character(60) :: results(3)
  open (10, status='scratch')
  write (10, '(a)') lines
  rewind (10)
  text = ''
  do i = 1, size(lines)
    text = text//trim(lines(i))//new_line('a')
  end do
  do i = 1, 3
    x = 0; infinity = 0; on = .false.; tall = .false.
    if (i == 1) read (10, opt, iostat=n)
    if (i == 2) read (lines, opt, iostat=n)
    if (i == 3) read (text, opt, iostat=n)
    write (results(i), *) n, x, infinity, on, tall
  end do
  close (10)
  if (any(results /= results(1))) error stop 'the three differ: '//results(1)//results(2)//results(3)
  print '(a)', results(1)
end subroutine
end
