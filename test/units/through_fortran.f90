! Units pass through the statements of old and new Fortran, and the conversions among them are made.
! RUN: %run %s | FileCheck %s --match-full-lines
module shapes
  use si_units, only: metre, kilometre, second
  implicit none
  type :: leg
    real, unit(kilometre) :: length = 2
    real, unit("min"), allocatable :: splits(:)
  end type
  abstract interface
    real unit("m/s") function speed_at(t)
      import :: second
      real, unit(second), intent(in) :: t
    end function
  end interface
  interface operator(.over.)
    module procedure ratio
  end interface
  interface describe
    module procedure describe_length, describe_time
  end interface
contains
  elemental function ratio(a, b)
    unit, abstract :: u, v
    real, intent(in) :: a*u, b*v
    real, unit(u/v) :: ratio
    ratio = a/b
  end function
  real unit("m/s") function falling(t)
    real, unit(second), intent(in) :: t
    real, parameter, unit("m/s^2") :: g = 10
    falling = g*t
  end function
  character(6) function describe_length(x)
    real, unit(metre), intent(in) :: x
    describe_length = 'length'
  end function
  character(6) function describe_time(x)
    real, unit(second), intent(in) :: x
    describe_time = 'time'
  end function
end module

program through_fortran
  use shapes
  implicit none
  character(*), parameter :: reals = '(*(f0.1, :, 1x))'
  type(leg), target :: legs(2)
  real, unit(kilometre), pointer :: lengths(:)
  real, unit(metre), allocatable :: marks(:), moved(:)
  real, unit(metre) :: height, x, doubled
  real, unit("degF") :: readings(3)
  real, unit("degC") :: celsius(3)
  procedure(speed_at), pointer :: law
  integer :: i
  integer, unit("mm") :: step
  common /tower/ height
  data readings /32, 212, -40/
  doubled(x) = 2*x

  legs(2) = leg(kilometre(3.5), quantity([1.0, 2.5], "min"))
  lengths => legs%length
  marks = metre(lengths)
  call move_alloc(marks, moved)
  print reals, moved, second(legs(2)%splits)
! CHECK: 2000.0 3500.0 60.0 150.0

  where (readings > 0)
    celsius = unit_convert(readings, "degC")
  elsewhere
    celsius = 0
  end where
  forall (i = 1:2) moved(i) = metre(lengths(3 - i))
  print reals, celsius(2), moved
! CHECK-NEXT: 100.0 3500.0 2000.0

  law => falling
  associate (pace => legs(2)%length .over. sum(legs(2)%splits))
    print reals, unit_convert(pace, "km/h"), unit_convert(law(second(2.0)), "km/h")
  end associate
! CHECK-NEXT: 60.0 72.0

  height = doubled(metre(quantity(50.0, "ft")))
  block
    unit :: span = "2 m"
    print '(f0.2)', span(height)
  end block
! CHECK-NEXT: 15.24

  do step = 0, unit_convert(quantity(1, "cm"), "mm"), quantity(5, "mm")
    select case (step)
    case (quantity(10, "mm"))
      print '(a, 1x, a)', describe(height), trim(describe(height/law(second(1.0))))
    end select
  end do
! CHECK-NEXT: length time
end program
