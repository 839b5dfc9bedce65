! In 1999 the Mars Climate Orbiter was lost because one program wrote thruster impulses in pound-force
! seconds and another read them as newton-seconds. Here the file carries its units, and READ converts.
program orbiter
  implicit none
  real, unit("kg"), parameter :: mass = 638.0
  real, unit("N s") :: impulse, total
  real, unit("m/s") :: drift
  integer :: file, status

  open (newunit=file, status="scratch", units="yes")
  call log_firings(file)
  rewind (file)

  total = 0
  do
    read (file, *, iostat=status) impulse
    if (is_iostat_end(status)) exit
    if (status /= 0) error stop "a firing is not an impulse"
    print '("navigation read  ", f7.2u)', impulse
    total = total + impulse
  end do

  drift = total/mass
  print '("change of speed  ", f7.2u)', unit_convert(drift, "mm/s")

contains

  ! The ground software's side of the exchange.
  subroutine log_firings(file)
    integer, intent(in) :: file
    real, unit("lbf"), parameter :: thrust = 0.2
    real, unit("s"), parameter :: burns(3) = [12.5, 30.0, 7.5]
    integer :: i

    do i = 1, size(burns)
      print '("thrusters wrote  ", f7.2u)', thrust*burns(i)
      write (file, *) thrust*burns(i)
    end do
  end subroutine
end program
