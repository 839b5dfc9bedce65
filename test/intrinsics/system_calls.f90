! RUN: %run %s -- quiet | FileCheck %s
! RUN: %ufort -g %s -o traced && ./traced 2>&1 | grep 'in main at .*system_calls.f90:7'
program main
  integer :: values(13), parts(9), status
  character(24) :: text
  character :: letter
  if (command_argument_count() == 0) call backtrace
  open (10, file='data', status='replace')
  write (10, '(a)') 'abcde'
  status = fputc(10, 'Z')
  ! CHECK: units 7 7 d 4 Z -1 T F
  call fstat(10, values)
  write (*, '(a, 2i2)', advance='no') 'units', values(8), ftell(10)
  call fseek(10, -4, 2)
  call fgetc(10, letter)
  write (*, '(1x, a, i2)', advance='no') letter, ftell(10)
  call fseek(10, 2, 1, status)
  call fgetc(10, letter)
  print '(1x, a, i3, 2l2)', letter, fgetc(10, text), fnum(10) > 2, isatty(10)
  close (10)

  ! CHECK-NEXT: files 751 2 T 2 No such file or directory
  call chmod('data', '600')
  status = chmod('data', 'u+x,g=u-w,o+X')
  call link('data', 'hard')
  call symlnk('data', 'soft')
  status = stat('soft', values)
  write (*, '(a, o4, i2)', advance='no') 'files', iand(values(3), 511), values(4)
  call lstat('soft', values)
  write (*, '(l2)', advance='no') iand(values(3), int(o'170000')) == int(o'120000')
  call unlink('hard')
  call unlink('soft')
  call stat('absent', values, status)
  call gerror(text)
  print '(i2, 1x, 2a)', status, text, 'y'

  ! CHECK-NEXT: time 1 0 0 2 0 70 5 1 0 1970
  call gmtime(86401, parts)
  text = ctime(864000_8)
  print '(a, 9(1x, i0), 1x, a)', 'time', parts, text(21:)

  ! CHECK-NEXT: caught
  ! CHECK-NEXT: heap 6. 18 T
  call signal(10, caught)
  call kill(getpid(), 10)
  call use_heap
contains
  subroutine caught
    print '(a)', 'caught'
  end subroutine
  subroutine use_heap
    real :: x(3)
    pointer (p, x)
    p = malloc(12)
    x = 2
    call umask(18)
    print '(a, f3.0, i3, l2)', 'heap', sum(x), umask(18), getuid() >= 0 .and. getgid() >= 0
    call free(p)
  end subroutine
end
