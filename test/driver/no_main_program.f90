! RUN: not %ufort %s 2>&1 | FileCheck %s
! CHECK: none of the files has a main program; to compile only, add -c
subroutine part
end
