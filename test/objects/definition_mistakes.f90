! RUN: %verify %s
module mistakes
  implicit none
  type :: packed
    sequence
    integer :: n
    class(*), pointer :: any  ! expected-error {{of a SEQUENCE type cannot be polymorphic}}
  contains
    procedure, nopass :: bare  ! expected-error {{a SEQUENCE type cannot have bindings}}
  end type
  type, extends(packed) :: more  ! expected-error {{'packed' cannot be extended, because it is a SEQUENCE type}}
  end type
  type, abstract, bind(c) :: foreign  ! expected-error {{a type with ABSTRACT cannot be BIND(C)}}
    integer :: n
  end type
  type, abstract :: base
    integer :: n
    procedure(bare), pointer :: hook  ! expected-error {{'hook' is passed its object, so it needs an argument}}
  contains
    procedure(act), deferred :: todo
    procedure :: act, named => act
    procedure, non_overridable :: fixed => act
    procedure :: n => act  ! expected-error {{already has a component named 'n'}}
    procedure(act) :: vague  ! expected-error {{must have both DEFERRED and an interface}}
    procedure :: by_value  ! expected-error {{its argument 'self' must be class(base)}}
    procedure :: unbound => outside  ! expected-error {{'unbound' cannot be bound to 'outside'}}
    procedure, nopass :: negate
    generic :: operator(-) => negate  ! expected-error {{so it must be passed its object}}
    generic :: any => akt  ! expected-error {{no specific binding named 'akt'}}
    generic :: both => act, named  ! expected-error@-9 {{could not choose between 'act' and 'named'}}
  end type
  type, extends(base) :: child  ! expected-error {{must override the DEFERRED binding 'todo'}}
    real :: n  ! expected-error {{already has a component named 'n'}}
  contains
    procedure :: act => act_more  ! expected-error {{the number of its arguments is 2 and should be 1}}
    procedure :: named => act_this  ! expected-error {{its argument 'this' must be named 'self'}}
    procedure :: fixed => act_this  ! expected-error {{that is NON_OVERRIDABLE}}
    final :: finish
  end type
  external :: outside
  class(base) :: local  ! expected-error {{only a dummy argument, a POINTER or an ALLOCATABLE can be polymorphic}}
  type(base), pointer :: exact  ! expected-error {{the type is abstract; declare it with CLASS}}
contains
  subroutine bare
  end subroutine
  subroutine act(self)
    class(base) :: self
  end subroutine
  subroutine by_value(self)
    integer :: self
  end subroutine
  integer function negate(x)
    class(base), intent(in) :: x
    negate = 0
  end function
  subroutine act_more(self, more)
    class(child) :: self
    integer :: more
  end subroutine
  subroutine act_this(this)
    class(child) :: this
  end subroutine
  subroutine finish(self)  ! expected-error {{must have an argument of type(child)}}
    class(child) :: self
  end subroutine
end module
