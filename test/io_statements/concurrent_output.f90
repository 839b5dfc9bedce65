! DO CONCURRENT calls only pure procedures, but may do I/O itself.
! RUN: %run %s | FileCheck %s
do concurrent (i = 1:2)
  print '(i0)', i
end do
! CHECK-DAG: 1
! CHECK-DAG: 2
end
