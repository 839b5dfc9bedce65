! Static arrays may total more than the 2 GB that a 32-bit offset reaches.
! UNSUPPORTED: under-valgrind
! RUN: %run %s | FileCheck %s
module fields
  real(8) :: u(200000000), v(200000000)
  integer :: steps = 3
end module
use fields
i = size(u) - command_argument_count()
u(i) = 1
v(i) = 2
print '(2f4.1,i2)', u(size(u)), v(size(v)), steps
! CHECK: 1.0 2.0 3
end
