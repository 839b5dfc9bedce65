! REQUIRES: gdb
! RUN: %ufort -fopenmp -g %s -o program && %ufort -fopenmp -g -O2 -c %s
! RUN: gdb -batch -nx -ex 'break 13 if i == 4' -ex run -ex 'print own' -ex 'print values' ./program | FileCheck %s
! CHECK: $1 = 40
! CHECK: $2 = (1, 2, 3, 4)
subroutine work(values, n)
  integer :: values(n), own, total
  own = -1
  total = 0
  !$omp parallel do private(own) reduction(+:total) num_threads(2)
  do i = 1, n
    own = 10*values(i)
    total = total + own
  end do
  print *, total
end
call work([1, 2, 3, 4], 4)
end
