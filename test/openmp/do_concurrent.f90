! RUN: %verify -fparallel-do-concurrent %s
! RUN: env OMP_NUM_THREADS=3 %run -fparallel-do-concurrent %s | FileCheck %s
! RUN: %ufort -w -fparallel-do-concurrent -S -emit-llvm %s -o - | grep 'call.*__kmpc_fork_call' | count 3
implicit none
interface
  pure integer function thread() bind(c, name='omp_get_thread_num')
  end function
end interface
integer :: i, j, owner(2, 6), a(30), t, found, total, start, scratch(2)

do concurrent(i=1:2, j=1:6)
  owner(i, j) = thread()
end do
print '(12i1)', owner
! CHECK: 000011112222

! Each thread has its own T. One iteration alone defines FOUND, so that keeps its value.
a = 1
do concurrent(i=1:30, i /= 2)
  t = 2*i
  a(i) = a(i) + t
  if (i == 14) then
    found = t
    a(i) = a(i) + found
  end if
end do
print '(2i4)', sum(a), found
! CHECK-NEXT: 984 28

total = 0
start = 5
do concurrent(i=30:1:-1) reduce(+:total) local_init(start) local(scratch)
  scratch = [start, i]
  start = 0
  total = total + sum(scratch)
end do
print '(i0)', total
! CHECK-NEXT: 615

do concurrent(i=1:30) ! expected-warning {{may share 'scratch'}}
  scratch = [i, 1]
  a(i) = sum(scratch)
end do
total = 0
do concurrent(i=1:30) ! expected-warning {{may share 'total'}}
  total = total + a(i)
end do
do concurrent(i=1:a(1)) ! expected-warning {{which is in its bounds}}
  a(i) = 0
end do
do concurrent(i=1:1)
  print '(i0)', total ! expected-warning {{keeps its DO CONCURRENT loop on one thread}}
end do
! CHECK-NEXT: 495
end
