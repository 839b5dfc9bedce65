! The typed tree shows the casts, shapes and values that the syntax tree leaves to be worked out.
! RUN: %ufort --dump-ast %s | FileCheck %s --check-prefix=SYNTAX
! RUN: %ufort --dump-typed %s | FileCheck %s
real(8) :: x(3)
x = x + 2*3
end
! SYNTAX: (2{{ ?}}*{{ ?}}3)
! CHECK: symbol x : real(8)[3]
! CHECK: line 5: x = x + 2*3
! CHECK: binary x + 2*3 : real(8)[3]
! CHECK: cast 2*3 : real(8) = 6
