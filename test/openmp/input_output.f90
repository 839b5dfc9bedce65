! RUN: %run -fopenmp %s | FileCheck %s
! Threads share units, formats and the table of connections, and have their own locals and random numbers.
program input_output
  use omp_lib
  implicit none
  integer :: i, j, unit, first, second, total
  real(8) :: drawn(0:3), again(0:3)
  character(40) :: line
  logical :: isOpen
  call omp_set_num_threads(4)

  open (10, file='lines.txt')
  total = 0
  !$omp parallel do private(unit, line, isOpen) reduction(+:total) schedule(static, 1)
  do i = 1, 200
    write (10, '(i0, 20(1x, i0))') i, (roomy(i), j=1, 3)
    write (line, '(a, i0)') 'own', i
    open (newunit=unit, file=line)
    write (unit, *) i
    rewind (unit)
    read (unit, *) j
    close (unit, status='delete')
    inquire (file='lines.txt', opened=isOpen)
    if (isOpen) total = total + j
    if (mod(i, 50) == 0) print '(a, 1x, a)', 'one', 'line'
  end do
  ! CHECK-COUNT-4: {{^}}one line{{$}}
  rewind (10)
  !$omp parallel do private(first, second, j) reduction(+:total)
  do i = 1, 200
    read (10, *) first, second, second, j
    if (first == second .and. first == j) total = total + first
  end do
  print '(i0)', total
  ! CHECK-NEXT: 40200

  call random_init(.true., .true.)
  !$omp parallel
  call random_number(drawn(omp_get_thread_num()))
  !$omp end parallel
  print '(l1)', all([(count(drawn == drawn(i)) == 1, i=0, 3)])
  ! CHECK-NEXT: T

  ! A thread's own seed gives it the same numbers, whatever the others do.
  !$omp parallel private(j)
  call random_seed(size=j)
  call random_seed(put=spread(7, 1, j))
  !$omp barrier
  call random_number(again(omp_get_thread_num()))
  !$omp end parallel
  print '(l1)', all(again == again(0))
  ! CHECK-NEXT: T
contains
  integer function roomy(k)
    integer, intent(in) :: k
    integer :: work(20000)
    work = k
    roomy = sum(work(::1000))/20
  end function
end program
