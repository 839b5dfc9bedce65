! RUN: %verify %s
module m
  type :: t
    integer, allocatable :: n
  end type
  interface write(formatted)
    procedure put
  end interface
  interface read(unformatted)
    procedure load
  end interface
contains
  subroutine put(self)  ! expected-error {{a subroutine with the arguments (item, unit, iotype, v_list, iostat, iomsg)}}
    class(t), intent(in) :: self
  end subroutine
  subroutine load(self, unit, iostat, iomsg)  ! expected-error {{given its unit as 'integer, intent(in)'}}
    class(t), intent(inout) :: self
    integer(8), intent(in) :: unit
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
  end subroutine
  subroutine others(x)
    type(t) :: x
    write (1) x  ! expected-error {{its component 'n' is allocatable}}
    print '(dt(1,))', 1  ! expected-error {{expected an integer in the list of DT}}
  end subroutine
end module
