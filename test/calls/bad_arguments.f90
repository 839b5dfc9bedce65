! RUN: %verify %s
module library
  implicit none
  abstract interface
    real function curve(x)
      real, intent(in) :: x
    end function
  end interface
contains
  subroutine scale(values, factor, label)
    real(8), intent(inout) :: values(:)
    real(8), intent(in) :: factor
    character(4), optional :: label
  end
  subroutine three(v)
    real :: v(3)
  end
  subroutine indirect(a, p)
    real, allocatable, optional :: a(:)
    real, pointer, optional :: p
  end
  elemental subroutine copy(to, from)
    real, intent(out) :: to
    real, intent(in) :: from
    to = from
  end
  subroutine integrate(f)
    procedure(curve) :: f
  end
  integer function whole(x)
    real, intent(in) :: x
    whole = int(x)
  end
  subroutine branch(*)
  end
  pure subroutine clean
    call three([1.0, 2.0, 3.0])  ! expected-error {{'three' is not PURE}}
  end
end module

use library
real(8) :: v(3)
real :: x, two(2)
external other
square(x) = x*x
call scale(v, 2.0)  ! expected-error {{'factor' of 'scale' is real(8), but this is real}} expected-note {{real(2.0, kind=8)}}
call scale(v(1), 2d0)  ! expected-error {{an array of rank 1, but this is a scalar}}
call scale(v)  ! expected-error {{gives nothing for 'factor'}}
call scale(v, 2d0, "four", 1)  ! expected-error {{too many arguments}}
call scale(v, facter=2d0)  ! expected-error {{no argument named 'facter'}} expected-note {{'factor'}}
call scale(v, 2d0, factor=2d0)  ! expected-error {{given twice}}
call scale(factor=2d0, v)  ! expected-error {{needs a keyword}}
call scale(v + 1, 2d0)  ! expected-error {{it is not a variable}}
call scale(v([1, 2]), 2d0)  ! expected-error {{vector subscript}}
call scale(v, 2d0, "ab")  ! expected-warning {{has length 4, but this has only 2}}
call three(two)  ! expected-error {{of only 2}}
call three(x)  ! expected-error {{is an array, but this is a scalar}}
call indirect(two)  ! expected-error {{ALLOCATABLE}}
call indirect(p=x)  ! expected-error {{a POINTER}}
call copy(x, two)  ! expected-error {{the one for 'to' must be too}}
call integrate(whole)  ! expected-error {{its result is integer and should be real}}
call integrate(square)  ! expected-error {{a statement function}}
call integrate(x)  ! expected-error {{is a procedure, but this is real}}
call whole(x)  ! expected-error {{is a function}}
x = three(two)  ! expected-error {{is a subroutine}}
x = curve(x)  ! expected-error {{abstract interface}}
call two  ! expected-error {{is a variable}}
call other(n=1)  ! expected-error {{a keyword argument needs an explicit interface}}
call branch(1)  ! expected-error {{write *label}}
call three(*10)  ! expected-error {{no alternate return in this place}}
10 continue
end

subroutine misuse
  intrinsic sin
  type t
    integer :: n
  end type
  type(t) :: v
  call sin(1.0)  ! expected-error {{the intrinsic 'sin' is a function}}
  call v%n  ! expected-error {{not a procedure pointer}}
end
