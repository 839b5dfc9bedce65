! RUN: env UFORT_TEST_COLOUR=green %run %s -- first 'the second' | FileCheck %s --match-full-lines
program environment
  implicit none
  character(5) :: short
  character(200) :: text
  character(10) :: date, time, zone
  integer(8) :: count, rate, largest, later
  integer :: length, status, values(8), coarse
  integer(2) :: narrow
  real :: seconds, times(2)

  if (command_argument_count() /= 2 .or. iargc() /= 2) error stop 1
  call get_command_argument(2, short, length, status)
  if (short /= 'the s' .or. length /= 10 .or. status /= -1) error stop 2
  call get_command_argument(3, short, length=narrow, status=status)
  if (short /= '' .or. narrow /= 0 .or. status <= 0) error stop 3
  call getarg(1, text)
  if (text /= 'first') error stop 4
  call get_command(text, length)
  if (text(length - 16:) /= ' first the second') error stop 5
  call get_environment_variable('UFORT_TEST_COLOUR  ', text, length, status)
  if (text /= 'green' .or. length /= 5 .or. status /= 0) error stop 6
  call get_environment_variable('UFORT_TEST_COLOUR ', status=status, trim_name=.false.)
  if (status /= 1) error stop 7
  call getenv('UFORT_TEST_UNSET', text)
  if (text /= '') error stop 8

  call system_clock(count, rate, largest)
  call system_clock(count_rate=coarse)
  call system_clock(later)
  if (rate /= 1000000000 .or. coarse /= 1000 .or. largest /= huge(count) .or. later < count) error stop 9
  call cpu_time(seconds)
  if (seconds < 0 .or. seconds > 5 .or. second() < 0) error stop 10
  call etime(times, seconds)
  if (seconds /= sum(times)) error stop 11
  call date_and_time(date, time, zone, values)
  write (text, '(i4, 5i2.2, a, i3.3)') values(1:3), values(5:7), '.', values(8)
  if (text /= trim(date)//time .or. values(1) < 2024 .or. scan(zone, '+-') /= 1) error stop 12
  if (time8() < 1700000000 .or. getpid() <= 0) error stop 13
  call sleep(0)
  call idate(values(:3))
  call itime(values(4:))
  text = fdate()
  if (values(3) < 2024 .or. values(2) > 12 .or. values(4) > 23 .or. text(14:14) /= ':' .or. len(fdate()) /= 24) error stop 20
  call dtime(times, seconds)
  if (dtime(times) < 0 .or. mclock() < 0 .or. secnds(secnds(0.0)) > 60) error stop 21
  if (hostnm(text) /= 0 .or. text == '' .or. chdir('.') /= 0 .or. chdir('missing') == 0) error stop 22

  ! CHECK: before
  ! CHECK-NEXT: from the shell
  ! CHECK-NEXT: after
  print '(a)', 'before'
  call execute_command_line('echo from the shell; exit 3', exitstat=status, cmdstat=length)
  if (status /= 3 .or. length /= 0) error stop 14
  call execute_command_line('./missing 2>/dev/null', cmdstat=status, cmdmsg=text)
  if (status <= 0 .or. text == '') error stop 15
  call system('touch made', status)
  if (rename('made', 'moved') /= 0 .or. access('made', ' ') == 0 .or. access('moved', 'rw') /= 0) error stop 19
  call rename('moved', 'made')
  call getcwd(text)
  if (status /= 0 .or. unlink(trim(text)//'/made') /= 0) error stop 16
  call unlink('made', status)
  if (status == 0) error stop 17
  print '(a)', 'after'
  call flush(6)
  call flush()
  call exit(0)
  error stop 18
end
