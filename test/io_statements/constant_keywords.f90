! A constant keyword is looked up when compiling, and a variable one when the statement runs.
! RUN: %ufort -S -emit-llvm %s -o - | FileCheck %s --check-prefix=IR
! RUN: %run %s | FileCheck %s
! IR: call {{.*}}@ufort_io_set_keyword
! IR: call {{.*}}@ufort_io_set_text
! CHECK: 12,5
character(8) :: point = 'Comma'
write (*, '(i0)', advance='No ') 1
write (*, '(f3.1)', decimal=point) 2.5
end
