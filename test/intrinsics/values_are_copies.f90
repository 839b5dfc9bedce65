! Most array intrinsics read their argument where it lies. That must not show when the argument changes.
! RUN: %run %s
program values_are_copies
  implicit none
  type box
    integer, allocatable :: items(:)
  end type
  type(box), allocatable :: boxes(:)
  integer :: v(40), m(12, 12), i, calls
  integer, allocatable :: w(:)
  character(6) :: s

  v = [(i, i = 1, 40)]
  v = cshift(v, -1)
  if (any(v /= [40, (i, i = 1, 39)])) error stop 1
  v = eoshift(v, -1) + sum(v)
  if (any(v /= 820 + [0, 40, (i, i = 1, 38)])) error stop 2
  m = reshape([(i, i = 1, 144)], shape(m))
  m = transpose(m)
  if (m(1, 2) /= 2 .or. m(2, 1) /= 13) error stop 3
  m(12, :) = sum(m, 2)
  if (m(12, 12) /= 1662) error stop 4
  m(:, 12) = sum(m, 1)
  if (m(12, 12) /= 2454) error stop 5
  m = 1
  m = matmul(m, m) + spread(m(:, 1), 1, 12)
  if (any(m /= 13)) error stop 6
  w = [1, 2, 3, 4]
  w = pack(w, w /= 2)
  w = reshape(w, [2])
  if (any(w /= [1, 3])) error stop 7

  associate (flat => reshape(m, [144]), turned => transpose(m))
    m = 0
    if (any(flat /= 13) .or. any(turned /= 13)) error stop 8
  end associate
  s = 'abc'
  call overwrite(trim(s), merge(s, 'xxxxxx', s /= ''))
  s = ' abc'
  s = adjustl(s)
  s(2:) = trim(s)
  if (s /= 'aabc') error stop 9

  boxes = [box([1]), box([2, 2]), box([3, 3, 3])]
  boxes = cshift(boxes, 1)
  boxes = pack(boxes, [.false., .true., .true.])
  if (any(boxes(1)%items /= [3, 3, 3]) .or. any(boxes(2)%items /= [1])) error stop 10
  boxes = reshape(spread(boxes, 1, 2), [4])
  boxes = merge(boxes, boxes(4:1:-1), [.true., .false., .false., .true.])
  if (any([(size(boxes(i)%items), i = 1, 4)] /= [3, 1, 3, 1])) error stop 11
  boxes = pack(boxed([5, 6, 7]), [.true., .false., .true.])
  if (boxes(1)%items(1) /= 5 .or. boxes(2)%items(1) /= 7) error stop 12

  calls = 0
  v = [(i, i = 1, 40)]
  if (maxloc(counted(v), 1) /= 40) error stop 13
  if (sum(spread(counted(v), 1, 3)) /= 2460) error stop 14
  if (calls /= 80) error stop 15
contains
  subroutine overwrite(trimmed, merged)
    character(*), intent(in) :: trimmed, merged
    s = 'zzz'
    if (trimmed /= 'abc' .or. merged /= 'abc') error stop 16
  end

  impure elemental integer function counted(n)
    integer, intent(in) :: n
    calls = calls + 1
    counted = n
  end

  elemental type(box) function boxed(n)
    integer, intent(in) :: n
    boxed = box([n])
  end
end
