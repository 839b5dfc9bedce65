! RUN: %run %s -std=legacy -Werror | FileCheck %s
! RUN: %verify %s
real :: a(5) = [1, 2, 3, 4, 5], n = 4.9
print '(2f3.0)', a(2:n:2)  ! expected-warning {{[real-subscript]}}
! CHECK: 2. 4.
end
