! gdb shows a dummy of assumed rank with the rank that it has, and the name that SELECT RANK gives it.
! REQUIRES: gdb
! RUN: %ufort -g %s -o program
! RUN: gdb -nx -batch -ex 'break 15' -ex run -ex 'print a' -ex 'print b(2, 1)' program | FileCheck %s
! CHECK: $1 = ((1, 3) (4, 6))
! CHECK: $2 = 3
integer :: table(3, 2) = reshape([1, 2, 3, 4, 5, 6], [3, 2])
call show(table(::2, :))
contains
subroutine show(a)
  integer :: a(..)
  select rank (b => a)
  rank (2)
    b(1, 1) = 1
    print *, b
  end select
end subroutine
end
