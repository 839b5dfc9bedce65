! REQUIRES: valgrind
! UNSUPPORTED: sanitizers
! RUN: %ufort -frecursive -g %s -o races
! RUN: valgrind -q --tool=helgrind --fair-sched=yes --error-exitcode=9 ./races | FileCheck %s
! CHECK: 180
! The runtime has no data race. The threads are the system's own, whose locks a race detector understands.
module work
  use iso_c_binding
  implicit none
  unit :: metre
contains
  subroutine run() bind(c)
    integer :: i, own, number, sizes(8)
    integer, allocatable :: large(:)
    real :: numbers(20), length*metre, times(2), spent
    character(40) :: line, form
    logical :: isOpen
    namelist /group/ number
    do i = 1, 5
      write (10, '(i0, 1x, f8.3)') i, 1.5
      write (11, *) i, 'implicitly opened'
      flush (10)
      inquire (file='shared.txt', opened=isOpen, size=number)
      open (newunit=own, status='scratch')
      write (own, group)
      rewind (own)
      read (own, group)
      close (own)
      write (form, '(a, i0, a)') '(i', i, ')'
      write (line, form) i
      read (line, *) number
      line = '2 km'
      read (line, *) length
      call random_number(numbers)
      numbers(1) = rand()
      call get_command(line)
      call dtime(times, spent)
      allocate (large(100000))
      deallocate (large)
      call pause_thread
    end do
    sizes = number
    call random_seed(put=sizes)
  end subroutine

  subroutine pause_thread
    interface
      subroutine sched_yield() bind(c)
      end subroutine
    end interface
    call sched_yield
  end subroutine
end module

use work
implicit none
interface
  subroutine pthread_create(thread, attributes, start, argument) bind(c)
    import
    integer(c_long) :: thread
    type(c_ptr), value :: attributes, argument
    type(c_funptr), value :: start
  end subroutine
  subroutine pthread_join(thread, outcome) bind(c)
    import
    integer(c_long), value :: thread
    type(c_ptr), value :: outcome
  end subroutine
end interface
integer(c_long) :: threads(3)
integer :: i, number, total
open (10, file='shared.txt')
do i = 1, 3
  call pthread_create(threads(i), c_null_ptr, c_funloc(run), c_null_ptr)
end do
call run
do i = 1, 3
  call pthread_join(threads(i), c_null_ptr)
end do
rewind (10)
total = 0
do i = 1, 20
  read (10, *) number
  total = total + 3*number
end do
print '(i0)', total
end
