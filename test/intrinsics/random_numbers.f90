! RUN: %run %s
program random_numbers
  implicit none
  integer, allocatable :: seed(:), saved(:)
  real(8) :: many(100000), again(37)
  real :: single(3, 1000), x
  integer :: n, i, bins(0:9)

  call relay(size=n)
  seed = [(i, i = 1, n)]
  allocate (saved(n))
  call random_seed(put=seed)
  call random_seed(get=saved)
  if (any(saved /= seed)) error stop 1
  call random_number(many)
  if (any(many < 0 .or. many >= 1)) error stop 2
  bins = [(count(int(10*many) == i), i = 0, 9)]
  if (any(abs(bins - 10000) > 400)) error stop 3
  if (abs(sum((many(2:) - 0.5)*(many(:99999) - 0.5))) > 120) error stop 4

  ! One at a time gives the same numbers, and a seed that is read back resumes them.
  call random_seed(put=seed)
  do i = 1, 20
    call random_number(again(i))
  end do
  call random_seed(get=saved)
  call random_seed()
  call random_number(again(21))
  if (again(21) == many(21)) error stop 5
  call random_seed(put=saved)
  call random_number(again(21:))
  if (any(again /= many(:37))) error stop 6

  do i = 1, n
    saved = seed
    saved(i) = saved(i) + 1
    call random_seed(put=saved)
    call random_number(again)
    if (all(again == many(:37))) error stop 7
  end do

  single = -1
  call random_number(single(2, :))
  if (any(single(::2, :) /= -1) .or. any(single(2, :) < 0 .or. single(2, :) >= 1)) error stop 8
  call random_init(repeatable=.true., image_distinct=.true.)
  call random_number(x)
  call random_init(.true., .true.)
  call random_number(single)
  if (single(1, 1) /= x) error stop 9

  if (irand() /= 16807) error stop 10
  call srand(86456)
  if (irand(0) /= 1453065992) error stop 11
  if (rand(7) /= 5.45978546e-5) error stop 12
contains
  subroutine relay(size, put, get)
    integer, optional :: size, put(:), get(:)
    call random_seed(size, put, get)
  end
end
