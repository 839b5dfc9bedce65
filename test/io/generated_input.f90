! Random fields and lists must read as they do under gfortran.
! REQUIRES: gfortran
! RUN: %ufort %S/Inputs/choices.f90 %s -o ours && rm choices.mod
! RUN: gfortran %S/Inputs/choices.f90 %s -o theirs
! RUN: diff <(./ours 1 10000) <(./theirs 1 10000)
program generated_input
  use choices
  implicit none
  character(100) :: format, line
  integer :: trial, trials, status

  open (10, status='scratch')
  trials = start()
  do trial = 1, trials
    format = '('
    line = ''
    select case (between(1, 4))
    case (1); call try_integer
    case (2); call try_list
    case default; call try_real
    end select
  end do
contains
  ! An underscore stands for a blank, and a semicolon for a line end.
  subroutine store
    integer :: i
    rewind (10)
    do i = 1, len_trim(line)
      if (line(i:i) == ';') then
        write (10, '()')
      else
        write (10, '(a)', advance='no') merge(' ', line(i:i), line(i:i) == '_')
      end if
    end do
    write (10, '()')
    rewind (10)
  end subroutine

  subroutine add_digits
    call add(line, '||_|0|00')
    call add_number(line, 0, 10**between(1, 9))
    call add(line, '||||_|_5|1234567890123')
  end subroutine

  subroutine try_integer
    integer :: n
    character(3) :: rest
    call add(format, '|bz,|2x,|t2,')
    call add(format, 'i|i|i|o|z')
    call add_number(format, 1, 16)
    call add(format, ',a)|,a2)|,1x,a)')
    call add(line, '||_|___|-|+|_-_')
    call add(line, '||||||.|x')
    call add_digits
    call add(line, '||||,7|;1')
    call store
    read (10, format, iostat=status) n, rest
    if (status /= 0) n = 0
    if (status /= 0) rest = ''
    print '(2(a,1x),2(i0,1x),a)', trim(format), trim(line), status, n, rest
  end subroutine

  subroutine try_real
    real(8) :: x
    real :: y
    call add(format, '||bz,')
    call add(format, '|||ru,|rd,|rz,')
    call add(format, '|||2p,|-1p,')
    call add(format, 'f|e|g|d|es')
    call add_number(format, 1, 36)
    call add(format, '.0|.2|.5')
    call add(format, ')')
    call add(line, '||_|___|-|+|_-_')
    if (between(1, 8) > 1) call add_digits
    call add(line, '|.|.|.')
    if (between(1, 3) > 1) call add_digits
    call add(line, '||||e5|E-3|d+12|D-40|+7|-12|q1|e300|e-330|e|,5')
    if (between(1, 20) == 1) then
      line = ''
      call add(line, 'inf|_-Infinity|nan|NaN(1)|.|x|+|_')
    end if
    call store
    read (10, format, iostat=status) x
    rewind (10)
    read (10, format, iostat=status) y
    if (status /= 0 .or. x == 0) x = 0
    if (status /= 0 .or. x == 0) y = 0
    print '(2(a,1x),i0,es25.16e3,es16.8)', trim(format), trim(line), status, x, y
  end subroutine

  subroutine try_list
    integer :: n(2)
    real(8) :: x
    complex :: z
    character(6) :: word
    logical :: flag
    character(*), parameter :: separators = '_|_|,|,|_,_|;|,;|__|,,|_|,|_|,|;;'
    n = -1; x = -1; z = -1; word = '?'; flag = .false.
    call add(line, '|||_|;|,')
    call add(line, '1|-23|+4|2*5|1*|2*|007')
    call add(line, separators)
    call add(line, '1|-23|+4|1*6|1.5')
    call add(line, separators)
    call add(line, '1|-2.5|.5e1|1d-3|1+2|inf|-NaN|3.|1*2.5')
    call add(line, separators)
    call add(line, '(1,2)|(_1.5_,_-2e1_)|(1,;2)|(1;,2)|1*(3,4)|1*')
    call add(line, separators)
    call add(line, 'abc|"a_b"|''it''''s''|"a;b"|1*x|12|a"b|""|toolongword|"a/b,c"')
    call add(line, separators)
    call add(line, '/|_/_|t|F|.true.|.FALSE.|Tuesday|1*t|yes|')
    call store
    read (10, *, iostat=status) n, x, z, word, flag
    if (status /= 0) then
      print '(a,1x,i0)', trim(line), status
    else
      print '(a,2i4,3es11.3,1x,a,l2)', trim(line), n, x, z, word, flag
    end if
  end subroutine
end program
