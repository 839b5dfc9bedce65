! RUN: %run -fopenmp %s | FileCheck %s
! A private copy is allocated wherever its original is, at any depth.
type :: row
  integer, allocatable :: cells(:)
end type
type :: table
  type(row), allocatable :: rows(:)
  type(table), allocatable :: next
end type
type(table) :: t
t%rows = [row([1, 2, 3]), row()]
allocate (t%next)
t%next%rows = [row([4])]
!$omp parallel private(t) num_threads(2)
print '(i0, l2, i2)', size(t%rows(1)%cells), allocated(t%rows(2)%cells), size(t%next%rows(1)%cells)
t%rows(1)%cells = 0
!$omp end parallel
print '(i0)', sum(t%rows(1)%cells)
! CHECK-COUNT-2: 3 F 1
! CHECK-NEXT: 6
end
