! The parent component has the name that EXTENDS gives the parent.
! RUN: %ufort --run %s | grep -x '1 2 3 4'
module first
  type :: grid
    integer :: n
  end type
end
module second
  use first, only: base => grid
  type, extends(base) :: grid
    integer :: m
  end type
end
use second
type, extends(grid) :: mesh
end type
type(mesh) :: a, b
a = mesh(base=base(1), m=2)
b = mesh(grid=grid(3, 4))
print '(*(i0, :, 1x))', a%base%n, a%grid%m, b%grid%base%n, b%m
end
