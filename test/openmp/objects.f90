! RUN: %run -fopenmp %s | FileCheck %s
! A private copy has its original's dynamic type, and is finalized.
module shapes
  use omp_lib
  implicit none
  integer :: finalized = 0
  type :: shape
    integer :: size = 1
  contains
    procedure :: area
  end type
  type, extends(shape) :: strip
    integer, allocatable :: parts(:)
  contains
    procedure :: area => strip_area
  end type
  type :: handle
    integer :: id = 0
    real, allocatable :: buffer(:)
  contains
    final :: release
  end type
contains
  integer function area(this)
    class(shape) :: this
    area = this%size
  end function
  integer function strip_area(this)
    class(strip) :: this
    strip_area = this%size*sum(this%parts)
  end function
  subroutine release(this)
    type(handle) :: this
    !$omp atomic
    finalized = finalized + this%id
  end subroutine
  integer function total_area(given) result(total)
    class(shape) :: given
    total = 0
    !$omp parallel firstprivate(given) reduction(+:total) num_threads(3)
    given%size = omp_get_thread_num() + 1
    !$omp task shared(total)
    select type (given)
    type is (strip)
      given%parts = 2*given%parts
    end select
    total = given%area()
    !$omp end task
    !$omp taskwait
    total = total + given%area()
    !$omp end parallel
  end function
end module

use shapes
class(shape), allocatable :: item, blank
type(handle) :: file
item = strip(5, [1, 2])
print '(2i3)', total_area(item), item%area()
! CHECK: 54 15

blank = item
file%id = 100
!$omp parallel do firstprivate(item) lastprivate(item) private(blank, file) num_threads(3)
do i = 1, 3
  if (.not. same_type_as(blank, item) .or. blank%size /= 1 .or. file%id /= 0) error stop
  item%size = item%size + i
  file%id = i
end do
print '(2i3)', item%area(), finalized
! CHECK-NEXT: 24  6
end
