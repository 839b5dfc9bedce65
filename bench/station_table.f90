! Writes weather reports as comma-separated values, and reads them back both field by field and as lists.
! Stresses G0 and F0 output, non-advancing output, line input and internal reads.
program station_table
  use, intrinsic :: iso_fortran_env, only: dp => real64, int64
  implicit none
  integer, parameter :: rows = 4000, passes = 12
  character(len=10), parameter :: stations(4) = [character(len=10) :: 'Lerwick', 'Valentia', 'De_Bilt', 'Sodankyla']
  integer(int64) :: seed = 20417_int64, serials = 0
  real(dp) :: by_field = 0, by_list = 0
  integer :: unit, pass, wet = 0

  do pass = 1, passes
    open (newunit=unit, status='scratch')
    call write_reports
    call read_fields
    call read_lists
    close (unit)
  end do
  print '(a,i0)', 'serial sum ', serials
  print '(a,i0)', 'wet days   ', wet
  print '(a,es14.6)', 'by field   ', by_field
  print '(a,es14.6)', 'by list    ', by_list
contains
  real(dp) function uniform()
    seed = mod(48271_int64*seed, 2147483647_int64)
    uniform = real(seed, dp)/2147483647.0_dp
  end function uniform

  subroutine write_reports
    real(dp) :: values(5)
    integer :: row, k
    do row = 1, rows
      do k = 1, 5
        values(k) = (uniform() - 0.2_dp)*10.0_dp**(k - 2)
      end do
      write (unit, '(i0,",",a,",",l1)', advance='no') row, trim(stations(1 + mod(row, 4))), values(1) > 0
      write (unit, '(2(",",f0.3))', advance='no') values(4:5)
      write (unit, '(*(:,",",g0))') values(1:2), real(values(3))
    end do
  end subroutine write_reports

  subroutine read_fields
    character(len=256) :: line
    real(dp) :: value
    integer :: status, column, first, last, serial
    rewind (unit)
    do
      read (unit, '(a)', iostat=status) line
      if (status /= 0) exit
      first = 1
      do column = 1, 8
        last = merge(len_trim(line), first + index(line(first:), ',') - 2, column == 8)
        if (column == 1) then
          read (line(first:last), *) serial
          serials = serials + serial
        else if (column > 3) then
          read (line(first:last), *) value
          by_field = by_field + value
        end if
        first = last + 2
      end do
    end do
  end subroutine read_fields

  subroutine read_lists
    character(len=12) :: station
    real(dp) :: values(5)
    logical :: rained
    integer :: row, serial
    rewind (unit)
    do row = 1, rows
      read (unit, *) serial, station, rained, values
      if (rained .and. station /= 'Lerwick') wet = wet + 1
      by_list = by_list + sum(values)
    end do
  end subroutine read_lists
end program station_table
