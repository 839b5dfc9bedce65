! FORALL reads every substring before it assigns to any.
! RUN: %run %s | FileCheck %s
! CHECK: aabcde
character(6) :: s = 'abcdef'
forall (i = 2:6) s(i:i) = s(i-1:i-1)
print *, s
end
