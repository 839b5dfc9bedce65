! RUN: %verify %s
type point
  real :: x, y(2)
  integer :: tag = 0
end type
type(point) :: p
print *, [1, 2.0]  ! expected-error {{is real, but the first one is integer}} expected-note {{'real ::'}}
print *, ["a", "bc"]  ! expected-error {{character(len=2)}}
print *, [character(*) :: "a"]  ! expected-error {{cannot be * or :}}
print *, [z'1']  ! expected-error {{BOZ literal has no type here}}
print *, [ ]  ! expected-error {{needs a type}}
print *, [(i, i = 1, 3, 0)]  ! expected-error {{step cannot be zero}}
p = point(1.0)  ! expected-error {{no value for component 'y'}}
p = point(1.0, [1.0, 2.0, 3.0])  ! expected-error {{shape [2], but this value is an array of shape [3]}}
p = point("a", 2.0)  ! expected-error {{component 'x'}}
p = point(y=2.0, x=1)
end
