! RUN: %run %s
program as_arguments
  implicit none
  intrinsic :: sqrt, dsign, iabs, len
  procedure(real), pointer :: p
  procedure(sqrt) :: halved ! only the interface is that of SQRT
  if (halved(16.0) /= 8) error stop 3
  p => sqrt
  if (p(16.0) /= 4) error stop 1
  call apply(sqrt, dsign, iabs, len)
contains
  subroutine apply(root, signed, absolute, length)
    real, external :: root
    double precision, external :: signed
    integer, external :: absolute, length
    if (root(9.0) /= 3 .or. signed(2d0, -1d0) /= -2 .or. absolute(-5) /= 5 .or. length('four') /= 4) error stop 2
  end
end

real function halved(x)
  real, intent(in) :: x
  halved = x/2
end
