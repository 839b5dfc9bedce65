! Random formats and values must print as they do under gfortran.
! REQUIRES: gfortran
! RUN: %ufort %S/Inputs/choices.f90 %s -o ours && rm choices.mod
! RUN: gfortran %S/Inputs/choices.f90 %s -o theirs
! RUN: diff <(./ours 1 20000) <(./theirs 1 20000)
program generated_output
  use choices
  use, intrinsic :: ieee_arithmetic
  implicit none
  character(200) :: format, line
  integer :: trial, trials, status

  trials = start()
  do trial = 1, trials
    format = '('
    line = ''
    select case (between(1, 6))
    case (1); call try_integer
    case (2); call try_structure
    case default; call try_real
    end select
  end do
contains
  real(8) function any_real() result(x)
    select case (between(1, 20))
    case (1); x = 0
    case (2); x = ieee_value(x, ieee_positive_inf)
    case (3); x = ieee_value(x, ieee_quiet_nan)
    case (4:8)  ! ties
      x = between(1, 2000)
      x = scale(x, between(-8, 3))
    case (9:11)  ! just below a power of ten
      x = 10_int64**between(1, 9) - 1
      x = x + between(0, 7)*0.125d0
      x = x/10_int64**between(0, 11)
    case (12)
      x = between(1, 999999999)
      x = scale(x, between(-1100, 980))
    case default
      x = between(1, 999999999)
      x = scale(x, between(-60, 20))
    end select
    if (between(0, 2) == 0) x = -x
  end function

  subroutine try_real
    real(8) :: x
    integer :: kind, width
    call add(format, '|||sp,|dc,')
    call add(format, '||||ru,|rd,|rz,|rn,|rc,')
    call add(format, '|||||1p,|2p,|-1p,|-3p,|5p,')
    kind = between(1, 8)
    if (kind <= 3) then
      call add(format, 'f')
    else if (kind == 4) then
      call add(format, 'd')
    else
      call add(format, 'e|es|en|g|g')
    end if
    width = between(0, 28)
    ! gfortran 12 drops the exponent of zero from a field with no width; see zero_width.f90.
    if (width == 0 .and. kind > 3 .and. (index(format, 'g') == 0 .or. index(format, '-') > 0)) return
    call add_number(format, width, width)
    call add(format, '.')
    call add_number(format, 0, merge(20, 6, mod(trial, 4) == 0))
    if (kind > 4 .and. width > 0) call add(format, '||||e1|e2|e3|e5')
    if (between(1, 40) == 1) then
      format = ''
      call add(format, '(g0|(g0|(1p,g0|(sp,g0')
    end if
    call add(format, ',"]")')
    x = any_real()
    ! gfortran rounds a tiny value to zero, whatever the mode.
    if (abs(x) < 1d-15 .and. index(format, 'ru') + index(format, 'rd') > 0) return
    if (between(0, 1) == 0) then
      write (line, format, iostat=status) x
    else
      x = real(x)
      write (line, format, iostat=status) real(x)
    end if
    if (status /= 0) line = ''
    print '(a,1x,es24.16e3,1x,i0,1x,a)', trim(format), x, status, trim(line)
  end subroutine

  subroutine try_integer
    integer(int64) :: n
    integer :: width
    call add(format, '|sp,')
    call add(format, 'i|i|i|b|o|z')
    width = between(0, 24)
    call add_number(format, width, width)
    if (between(0, 2) == 0) then
      call add(format, '.')
      call add_number(format, 0, merge(12, width, width == 0))
    end if
    call add(format, ',"]")')
    n = between(0, 2147483646)
    n = ishft(n, between(-32, 33))
    if (between(0, 2) == 0) n = not(n)
    select case (between(1, 3))
    case (1); write (line, format, iostat=status) n
    case (2); write (line, format, iostat=status) int(shifta(n, 32))
    case (3); write (line, format, iostat=status) int(shifta(n, 56), 1)
    end select
    print '(a,1x,i0,1x,i0,1x,a)', trim(format), n, status, trim(line)
  end subroutine

  recursive subroutine add_items(depth)
    integer, intent(in) :: depth
    integer :: i, items
    items = between(1, 4)
    do i = 1, items
      if (i > 1) call add(format, ',')
      if (between(1, 5) == 1 .and. depth < 2) then
        call add(format, '(|2(|3(')
        call add_items(depth + 1)
        call add(format, ')')
      else
        call add(format, 'g3.1|2g2.1|g0|g6.2|1x|3x|"<",t9,g0|"<",tl1,g0|tr2|/|2/|:|"ab"|''c''''d''|sp|ss')
      end if
    end do
  end subroutine

  subroutine try_structure
    integer :: i, items
    call add(format, 'g2.1,')
    call add_items(0)
    call add(format, ',g2.1)')
    items = between(0, 3)
    print '(a,1x,i0)', trim(format), items
    print format, (i, 'abc', i < 2, i=1, items)
  end subroutine
end program
