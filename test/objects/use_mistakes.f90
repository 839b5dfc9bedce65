! RUN: %verify %s
module things
  implicit none
  type, abstract :: base
    integer :: n = 0
  contains
    procedure :: act
    procedure, nopass :: bare
    procedure, private :: hidden => act
    procedure :: plus
    generic :: perform => act
    generic :: operator(+) => plus
  end type
  type, extends(base) :: child
    integer :: extra = 0
  end type
  type, extends(child) :: grandchild
  end type
  type :: stranger
  end type
contains
  subroutine act(self)
    class(base) :: self
  end subroutine
  subroutine bare
  end subroutine
  integer function plus(self, n)
    class(base), intent(in) :: self
    integer, intent(in) :: n
    plus = n
  end function
  subroutine replace(x)
    class(base), allocatable :: x
  end subroutine
end module

subroutine uses(given, row, anything)
  use things
  implicit none
  class(base) :: given
  class(base), allocatable :: row(:), one
  class(*), allocatable :: anything
  type(child), allocatable :: exact
  type(grandchild) :: young
  procedure(), pointer :: vague
  integer :: n
  given = exact  ! expected-error {{only an ALLOCATABLE can take its value's type}}
  one = stranger()  ! expected-error {{cannot assign type(stranger) to 'one', which is class(base)}}
  n = given%extra  ! expected-error {{no component named 'extra'}} expected-note {{inside SELECT TYPE}}
  n = given%plus  ! expected-error {{is a type-bound procedure, not a value}}
  n = given + 1.0  ! expected-error {{no specific procedure of 'operator(+)' takes (class(base), real)}}
  call given%perform(1)  ! expected-error {{no specific procedure of 'perform' takes (integer)}}
  call given%hidden  ! expected-error {{binding 'hidden' is private to module 'things'}}
  call exact%base%act  ! expected-error {{is of the abstract type(base) and not polymorphic}}
  exact%base = given  ! expected-error {{so only its components can be used}}
  n = exact%base%n
  vague => replace  ! expected-error {{so the pointer needs an explicit interface}}
  call row%bare  ! expected-error {{cannot be called through an array}}
  call replace(exact)  ! expected-error {{is class(base) and ALLOCATABLE, but this is type(child)}}
  call move_alloc(one, exact)  ! expected-error {{argument 'to' of 'move_alloc'}}
  allocate (one)  ! expected-error {{type(base) is abstract; give an extension}}
  allocate (anything)  ! expected-error {{it is CLASS(*), so it needs a type}}
  one = base()  ! expected-error {{type 'base' is abstract, so no value of it can be made}}
  young = grandchild(child=exact, extra=1)  ! expected-error {{'extra' is given twice}}
  row = [given]  ! expected-error {{type(base) is abstract}}
  n = size([anything])  ! expected-error {{cannot be CLASS(*)}}
  where (row%n > 0) row = exact  ! expected-error {{can only be assigned whole}}
  print *, given  ! expected-error {{which is polymorphic, without defined I/O}}
  select type (exact)  ! expected-error {{must be declared with CLASS, but 'exact' is type(child)}}
  end select
  select type (given)
  type is (stranger)  ! expected-error {{it does not extend the selector's class(base)}}
  type is (base)  ! expected-error {{write CLASS IS}}
  class is (child)
  class is (child)  ! expected-error {{an earlier guard of this construct is the same}}
  end select
  select type (anything)
  type is (character(3))  ! expected-error {{write 'character(len=*)'}}
  end select
end subroutine
