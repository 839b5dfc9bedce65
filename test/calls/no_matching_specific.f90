! RUN: %verify %s
module shapes
  interface area
    module procedure square, rectangle
  end interface
contains
  real function square(side)  ! expected-note {{'square' does not fit: its argument 'side' is real}}
    square = side**2
  end
  integer function rectangle(n, m)  ! expected-note {{it also needs 'm'}}
    rectangle = n*m
  end
end module
use shapes
print *, area(2)  ! expected-error {{no specific procedure of 'area' takes (integer)}}
end
