! RUN: %verify %s
module hidden
  type box
    integer, private :: secret = 0
  end type
end module

subroutine designators(rest, old)
  use hidden
  implicit none
  type body
    real :: position(3)
    real, pointer :: mass
  end type
  unit :: metre
  type(body) :: b, many(2)
  type(box) :: closed
  real :: a(3), x, rest(*), old(1)
  real, external :: f
  character(4) :: s
  integer :: m(2, 2)
  x = a(1, 2)  ! expected-error {{has rank 1, but the number of subscripts here is 2}}
  x = a(i=1)  ! expected-error {{cannot have a keyword}}
  x = a(.true.)  ! expected-error {{not logical}}
  x = a(1.0)  ! expected-warning {{real subscript}}
  a = a(1:3:0)  ! expected-error {{stride cannot be zero}}
  x = a(4)  ! expected-warning {{runs from 1 to 3}}
  x = old(4)
  a = rest  ! expected-error {{cannot be used whole}}
  a = rest(2:)  ! expected-error {{needs an upper bound}}
  x(1) = 0  ! expected-error {{'x' is a scalar}}
  x = a(1)(1:2)  ! expected-error {{no substrings}}
  s = s(2)  ! expected-error {{takes one range}}
  s = s(2:5)  ! expected-warning {{whose length is 4}}
  x = b%postion(1)  ! expected-error {{no component named 'postion'}} expected-note {{'position'}}
  x = x%y  ! expected-error {{has no components}}
  x = closed%secret  ! expected-error {{private to module 'hidden'}}
  a = many%position  ! expected-error {{both arrays}}
  a(:2) = many%position(1:2)  ! expected-error {{both arrays}}
  a(:2) = many%position(1)
  a(:2) = many%mass  ! expected-error {{element by element}}
  x = f(1)%y  ! expected-error {{part of a function's result}}
  x = f  ! expected-error {{is a procedure, not a value}}
  x = body  ! expected-error {{is a type}}
  x = metre  ! expected-error {{is a unit}} expected-note {{metre(number)}}
  x = f(1:2)  ! expected-error {{a range with ':' cannot stand here}}
end

recursive integer function factorial(n)
  factorial = n*factorial(n - 1)  ! expected-error {{is a scalar}} expected-note {{RESULT}}
end
