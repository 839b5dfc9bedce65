! RUN: %verify %s
module secrets
  type :: sealed
    integer, private :: code = 0
  end type
contains
  subroutine show(s)
    type(sealed) :: s
    print *, s
  end subroutine
end module

subroutine bad_items(given)
  use secrets
  implicit none
  integer, intent(in) :: given
  type :: node
    real, allocatable :: values(:)
  end type
  type :: tree
    type(node) :: root
  end type
  type(tree) :: t
  type(sealed) :: s
  integer :: i, a(3)
  namelist /inputs/ given

  print *, t                             ! expected-error {{its component 'values' is allocatable}}
  print *, t%root%values
  print *, s                             ! expected-error {{its component 'code' is private}}
  read *, given                          ! expected-error {{'given'}}
  read (*, inputs)                       ! expected-error {{'given'}}
  write (*, inputs)
  read *, a + 1                          ! expected-error {{read into}}
  read *, (i, i = 1, 3)                  ! expected-error {{'i' is the variable of an enclosing implied DO}}
  print *, ((a(i), i = 1, 3), i = 1, 2)  ! expected-error {{'i' is the variable of an enclosing implied DO}}
  print *, (undeclared, i = 1, 3)        ! expected-error {{undeclared}}
end subroutine
