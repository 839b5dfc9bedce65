! A procedure that is passed within ufort's own code is called without descriptors, and so can be inlined.
! RUN: %ufort -O2 -S -emit-llvm %s -o - | FileCheck %s
module callbacks
contains
  real function total(x)
    real, intent(in) :: x(:)
    total = sum(x)
  end function

  real function apply(f, x)
    procedure(total) :: f
    real :: x(2)
    apply = f(x)
  end function

  ! CHECK-LABEL: define {{.*}}_MOD_both(
  ! CHECK-NOT: call
  ! CHECK: ret float
  real function both(x)
    real :: x(2)
    both = apply(total, x)
  end function
end module
