! RUN: %verify %s
module generics
  real :: x
  interface same                          ! The result plays no part, and nor do optional arguments.
    module procedure whole, maybe
  end interface
  interface swapped                       ! swapped(i=1, r=2.0) would fit both.
    module procedure one_way, other_way
  end interface
  interface either
    module procedure whole, action
  end interface
  interface broken
    module procedure x                    ! expected-error {{'x' cannot be in a generic interface}}
  end interface
  interface operator(.op.)
    module procedure changes
  end interface
  interface assignment(=)
    module procedure nothing
  end interface
contains
  integer function whole(a)
  end function
  real function maybe(a, b)               ! expected-error {{could not choose between 'whole' and 'maybe'}}
    optional :: b
  end function
  subroutine one_way(i, r)
  end subroutine
  subroutine other_way(r, i)              ! expected-error {{could not choose between 'one_way' and 'other_way'}}
  end subroutine
  subroutine action                       ! expected-error {{both the function 'whole' and the subroutine 'action'}}
  end subroutine
  function changes(a)                     ! expected-error {{a function whose arguments are INTENT(IN)}}
  end function
  subroutine nothing                      ! expected-error {{a subroutine with two required arguments}}
  end subroutine
end module

pure function clean(a, f)
  real :: a                               ! expected-error {{'a' must be INTENT(IN) or VALUE, because the function is pure}}
  real, external :: f                     ! expected-error {{must be declared with a PURE interface}}
  integer :: calls = 0                    ! expected-error {{given an initial value, in a pure procedure}}
contains
  subroutine inner                        ! expected-error {{'inner' must be PURE, because its host is}}
  end subroutine
end

elemental subroutine each(a, b)
  real, intent(in) :: a(3)                ! expected-error {{because the procedure is elemental}}
  real :: b                               ! expected-error {{must be given an INTENT}}
end

subroutine from_c(a, text) bind(c)
  character(*) :: a(3)                    ! expected-error {{BIND(C) is not supported for 'a'}}
  character(3) :: text                    ! expected-error {{must be of length 1}}
end

function jumps(*)                         ! expected-error {{only a subroutine can have alternate returns}}
end

function own() result(own)                ! expected-error {{RESULT must give a name other than}}
end

subroutine statements(text)
  real :: table(3)
  character(*) :: text
  f(x) = x*table                          ! expected-error {{the statement function 'f' must have a scalar value}}
  g(x) = g(x - 1)                         ! expected-error {{depends on 'g' itself}}
  n(text) = len(text)                     ! expected-error {{'text' must have a constant length}}
end

program main
  entry side                              ! expected-error {{ENTRY is allowed only in an external or module procedure}}
end
