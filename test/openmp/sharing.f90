! RUN: %run -fopenmp %s | FileCheck %s
! Private copies of every kind of variable. A failed check stops with its number.
module kinds_of_data
  use omp_lib
  implicit none
  type :: bag
    integer :: mark = 7
    real, allocatable :: items(:)
  end type
contains
  subroutine arguments(section, text, n, absent)
    integer :: section(0:), n
    character(*) :: text
    real, optional :: absent(:)
    real :: automatic(n)
    automatic = 2
    n = -1
    !$omp parallel firstprivate(section, text, automatic, absent) num_threads(3)
    if (present(absent) .or. size(automatic) /= 4 .or. any(automatic /= 2)) error stop 1
    if (lbound(section, 1) /= 0 .or. any(section /= [1, 3, 5]) .or. text /= 'abc') error stop 2
    section = omp_get_thread_num()
    write (text, '(i3)') omp_get_thread_num()
    !$omp barrier
    if (any(section /= omp_get_thread_num()) .or. text(3:3) /= achar(48 + section(0))) error stop 3
    !$omp end parallel
    call inner
  contains
    subroutine inner
      integer :: i
      !$omp parallel do lastprivate(text)
      do i = 0, 2
        section(i) = -section(i)
        text = repeat(achar(iachar('x') + i), len(text))
      end do
    end subroutine
  end subroutine
end module

program sharing
  use kinds_of_data
  implicit none
  integer :: i, j, values(5), seen, square
  integer, target :: pointee(3)
  integer, pointer :: p(:)
  real, allocatable :: grid(:, :), nothing(:)
  character(:), allocatable :: word
  character(3) :: text
  type(bag) :: one, other
  real :: large(1000000)
  namelist /group/ seen
  common /block/ j
  square(i) = i*seen
  call omp_set_num_threads(3)

  values = [1, 2, 3, 4, 5]
  text = 'abc'
  i = 4
  call arguments(values(::2), text, i)
  print '(5i3, 1x, a)', values, text
  ! CHECK: -1  2 -3  4 -5 zzz

  allocate (grid(2:3, 4), source=1.0)
  one = bag(1, [1, 2, 3])
  other = one
  pointee = 9
  p => pointee(2:)
  word = 'four'
  j = 5
  !$omp parallel private(grid, nothing, one, large, /block/) firstprivate(other, p, word) private(seen)
  if (any(lbound(grid) /= [2, 1]) .or. allocated(nothing) .or. one%mark /= 7 .or. size(one%items) /= 3) error stop 4
  if (other%mark /= 1 .or. any(other%items /= [1, 2, 3]) .or. .not. associated(p, pointee(2:))) error stop 5
  seen = omp_get_thread_num()
  j = seen
  grid = seen
  large = seen
  other%items = [real(seen)]
  word = word // repeat('!', seen)
  allocate (nothing(3))
  nullify (p)
  !$omp barrier
  if (any(grid /= seen) .or. any(large /= seen) .or. len(word) /= 4 + seen .or. square(2) /= 2*j) error stop 6
  !$omp end parallel
  print '(i0, 1x, i0, 1x, a, 2l2, i2)', nint(sum(grid)), size(other%items), word, allocated(nothing), associated(p), j
  ! CHECK-NEXT: 8 3 four F T 5

  !$omp parallel sections lastprivate(other, grid) firstprivate(other)
  grid = 2
  !$omp section
  other%items = [other%items, 4.0]
  grid = 3
  !$omp end parallel sections
  print '(2i3)', nint(sum(other%items)), nint(sum(grid))
  ! CHECK-NEXT: 10 24

  ! The counters of inner loops and implied DOs are private, as are a BLOCK's variables.
  i = -1
  j = -2
  !$omp parallel default(private) shared(values)
  do i = 1, 3
    write (text, '(3i1)') (j, j=1, 3)
    block
      integer :: own
      own = omp_get_thread_num()
      !$omp barrier
      values(own + 1) = own
    end block
  end do
  !$omp end parallel
  print '(5i3)', i, j, values(:3)
  ! CHECK-NEXT: -1 -2  0  1  2

  associate (tail => values(4:))
    !$omp parallel private(word, other, seen)
    !$omp single
    word = 'from one'
    other = bag(3, [5])
    seen = 11
    !$omp end single copyprivate(word, other, seen)
    !$omp critical
    tail(1) = tail(1) + len(word) + nint(other%items(1)) + seen
    !$omp end critical
    !$omp end parallel
  end associate
  print '(i0)', values(4)
  ! CHECK-NEXT: 76

  seen = 1
  !$omp parallel firstprivate(seen) if(.false.)
  seen = 42
  write (*, group)
  !$omp end parallel
  ! CHECK: SEEN={{ *}}42
end program
