! RUN: not %ufort %s -o program 2>&1 | FileCheck %s
! CHECK: error: nothing defines 'backtrace'; gfortran has an intrinsic of that name
call backtrace
end
