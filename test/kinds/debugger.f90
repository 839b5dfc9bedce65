! REQUIRES: gdb
! RUN: %ufort -g %s -o program
! RUN: gdb -batch -ex 'break 16' -ex run -ex 'p q' -ex 'p e' -ex 'p z' -ex 'p/x n' -ex 'p word' -ex 'p text' program | FileCheck %s
! CHECK: $1 = 0.333333333333333333333333333333333317
! CHECK: $2 = 0.333333333333333333342
! CHECK: $3 = (1.5,2)
! CHECK: $4 = 0x10000000000000000000000000
! CHECK: $5 = {{.*}}abc
! CHECK: $6 = {{.*}}abcabc
real(16) :: q = 1/3.0_16
real(10) :: e = 1/3.0_10
complex(16) :: z = (1.5, 2)
integer(16) :: n = 2_16**100
character(3, 4) :: word = 'abc'
character(:, 4), allocatable :: text; text = word // word
print *, q, e, z, n, word, text
end
