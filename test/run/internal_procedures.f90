! Internal procedures see their own call of their host, even when they are passed on through a recursion.
! RUN: %run %s
! RUN: %ufort %s -o program && readelf -lW program | FileCheck %s
! CHECK: GNU_STACK {{.*}} RW {{ *0}}
module hosts
  implicit none
  abstract interface
    integer function source()
    end function
  end interface
  type :: holder
    procedure(source), pointer, nopass :: get => null()
  end type
contains
  recursive integer function digits_of(depth, outer) result(r)
    integer, intent(in) :: depth
    procedure(source) :: outer
    if (depth > 300) then
      r = outer()
    else
      r = digits_of(depth + 1, mine)
    end if
  contains
    recursive integer function mine()
      mine = outer() + depth
    end function
  end function

  subroutine fill(a, n, label)
    integer, intent(in) :: n
    integer, intent(out) :: a(0:)
    character(*), intent(in), optional :: label
    real :: automatic(n)
    integer, allocatable :: grown(:)
    automatic = 2
    call first
    a(0) = size(grown)
  contains
    subroutine first
      grown = [1, 2, 3]
      a = second()
    end subroutine
    integer function second()
      second = nint(sum(automatic))
      if (present(label)) second = second + len(label)
    end function
  end subroutine
end module

program internal_procedures
  use hosts
  implicit none
  integer :: base, a(3)
  procedure(source), pointer :: p
  type(holder) :: h
  base = 1000000
  if (digits_of(1, from_main) /= 1045150) error stop 1
  call fill(a(3:1:-1), 4, 'abc')
  if (any(a /= [11, 11, 3])) error stop 2
  if (associated(h%get)) error stop 3
  p => from_main; h%get => p; base = 7
  if (h%get() /= 7) error stop 4
contains
  integer function from_main()
    from_main = base
  end function
end program
