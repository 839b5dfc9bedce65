! An array assignment gives the result of reading its whole right side first, however the sides overlap.
! RUN: %run %s
module state
  implicit none
  integer :: shared(5)
contains
  elemental integer function plus_first(x)
    integer, intent(in) :: x
    plus_first = x + shared(1)
  end function
  elemental integer function plus(x, y)
    integer, intent(in) :: x, y
    plus = x + y
  end function
  function reversed_shared() result(r)
    integer :: r(5), i
    do i = 1, 5
      r(i) = shared(6 - i)
    end do
  end function
  function reversed(x) result(r)
    integer, intent(in) :: x(:)
    integer :: r(size(x)), i
    do i = 1, size(x)
      r(i) = x(size(x) + 1 - i)
    end do
  end function
end module

program array_assignment
  use state
  implicit none
  type :: pair
    integer :: a, b
  end type
  type :: link
    integer, pointer :: p(:)
  end type
  integer, parameter :: start(5) = [1, 2, 3, 4, 5]
  integer, target :: a(5), m(3, 3)
  integer, pointer :: p(:)
  integer :: i, k, e(6), f(5), big(40, 30)
  equivalence (e(2), f(1))
  character(3) :: words(3)
  type(pair) :: pairs(3)
  type(link) :: links(2)

  k = 1 + command_argument_count()
  a = start; a(2:) = a(:4);            call expect(1, a, [1, 1, 2, 3, 4])
  a = start; a(:4) = a(2:);            call expect(2, a, [2, 3, 4, 5, 5])
  a = start; a(1 + k:5) = a(1:5 - k);  call expect(3, a, [1, 1, 2, 3, 4])
  a = start; a(2:4) = a(1:3) + a(3:5); call expect(4, a, [1, 4, 6, 8, 5])
  a = start; a = a(5:1:-1);            call expect(5, a, [5, 4, 3, 2, 1])
  a = start; a(4:1:-1) = a(5:2:-1);    call expect(6, a, [2, 3, 4, 5, 5])
  a = start; a(3:5:2) = a(1:3:2);      call expect(7, a, [1, 2, 1, 4, 3])
  a = start; a = a + a(1);             call expect(8, a, [2, 3, 4, 5, 6])
  a = start; a = plus(a, a(1));        call expect(9, a, [2, 3, 4, 5, 6])
  a = start; a = cshift(a, -1);        call expect(10, a, [5, 1, 2, 3, 4])
  a = start; a = reversed(a);          call expect(11, a, [5, 4, 3, 2, 1])
  a = [2, 3, 4, 5, 1]; a(a) = start;   call expect(12, a, [5, 1, 2, 3, 4])
  a = [2, 3, 4, 5, 1]; a = a(a);       call expect(13, a, [3, 4, 5, 1, 2])
  a = start; p => a(1:4); a(2:) = p;   call expect(14, a, [1, 1, 2, 3, 4])
  a = start; links(1)%p => a(2:); links(2)%p => a(:4)
  links(1)%p = links(2)%p + 0;         call expect(15, a, [1, 1, 2, 3, 4])
  a = start
  associate (tail => a(2:))
    tail = a(:4) + 0
  end associate
  call expect(16, a, [1, 1, 2, 3, 4])
  e = [1, 2, 3, 4, 5, 6]; f = e(:5) + 0; call expect(17, e, [1, 1, 2, 3, 4, 5])
  shared = start; shared = plus_first(shared); call expect(18, shared, [2, 3, 4, 5, 6])
  shared = start; shared = reversed_shared();  call expect(19, shared, [5, 4, 3, 2, 1])

  m = reshape([(i, i = 1, 9)], [3, 3])
  m(:, 2) = m(1, :);                   call expect(20, m(:, 2), [1, 4, 7])
  m = transpose(m);                    call expect(21, m(:, 1), [1, 1, 7])
  m = reshape([(i, i = 1, 9)], [3, 3])
  m(1:2, 2:3) = m(2:3, 1:2);           call expect(22, [m], [1, 2, 3, 2, 3, 6, 5, 6, 9])
  big = reshape([(i, i = 1, 1200)], [40, 30])
  big(2:39, 2:29) = big(1:38, 2:29) + big(3:40, 2:29) + big(2:39, 1:28) + big(2:39, 3:30)
  call expect(23, [big(2, 2), big(39, 29), big(20, 15), big(40, 30)], [4*42, 4*1159, 4*580, 1200])

  pairs = [pair(1, 2), pair(3, 4), pair(5, 6)]
  pairs%a = pairs(3:1:-1)%b;           call expect(24, pairs%a, [6, 4, 2])
  pairs([3, 1])%b = [7, 8];            call expect(25, pairs%b, [8, 4, 7])
  words = ['abc', 'def', 'ghi']
  words = words(1)(2:2)//words(:)(1:2)
  if (any(words /= ['bab', 'bde', 'bgh'])) error stop 26
contains
  subroutine expect(code, got, wanted)
    integer, intent(in) :: code, got(:), wanted(:)
    if (size(got) /= size(wanted)) error stop code
    if (any(got /= wanted)) error stop code
  end subroutine
end program
