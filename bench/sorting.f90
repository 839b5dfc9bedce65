! Quicksort, merge sort, a search tree and an edit distance.
! Stresses recursion on sections, pointers, allocation of small nodes and integer tables.
module orders
  implicit none
  type :: node
    integer :: key, copies = 1
    type(node), pointer :: left => null(), right => null()
  end type
contains
  recursive subroutine quicksort(a)
    integer, intent(inout) :: a(:)
    integer :: i, j, pivot
    if (size(a) < 2) return
    pivot = a((size(a) + 1)/2)
    i = 1
    j = size(a)
    do while (i <= j)
      do while (a(i) < pivot); i = i + 1; end do
      do while (a(j) > pivot); j = j - 1; end do
      if (i > j) exit
      a([i, j]) = a([j, i])
      i = i + 1
      j = j - 1
    end do
    call quicksort(a(:j))
    call quicksort(a(i:))
  end subroutine

  recursive function merged(a) result(b)
    integer, intent(in) :: a(:)
    integer :: b(size(a)), left(size(a)/2), right(size(a) - size(a)/2), i, j, k
    if (size(a) < 2) then
      b = a
      return
    end if
    left = merged(a(:size(left)))
    right = merged(a(size(left) + 1:))
    i = 1
    j = 1
    do k = 1, size(a)
      if (i > size(left) .or. j > size(right)) exit
      if (left(i) <= right(j)) then
        b(k) = left(i)
        i = i + 1
      else
        b(k) = right(j)
        j = j + 1
      end if
    end do
    b(k:) = [left(i:), right(j:)]
  end function

  recursive subroutine insert(tree, key)
    type(node), pointer, intent(inout) :: tree
    integer, intent(in) :: key
    if (.not. associated(tree)) then
      allocate (tree)
      tree%key = key
    else if (key < tree%key) then
      call insert(tree%left, key)
    else if (key > tree%key) then
      call insert(tree%right, key)
    else
      tree%copies = tree%copies + 1
    end if
  end subroutine

  recursive integer function fell(tree) result(height)
    type(node), pointer, intent(inout) :: tree
    height = 0
    if (.not. associated(tree)) return
    height = fell(tree%left)
    height = 1 + max(height, fell(tree%right))
    deallocate (tree)
  end function

  integer function distance(a, b)
    integer, intent(in) :: a(:), b(:)
    integer :: table(0:size(a), 0:size(b)), i, j
    table(:, 0) = [(i, i = 0, size(a))]
    table(0, :) = [(j, j = 0, size(b))]
    do j = 1, size(b)
      do i = 1, size(a)
        table(i, j) = min(table(i - 1, j) + 1, table(i, j - 1) + 1, table(i - 1, j - 1) + merge(0, 1, a(i) == b(j)))
      end do
    end do
    distance = table(size(a), size(b))
  end function
end module

program sorting
  use orders
  implicit none
  integer, parameter :: n = 50000
  integer :: keys(n), sorted(n), round, i, heights, edits
  integer(8) :: seed = 12345
  type(node), pointer :: tree => null()
  heights = 0
  edits = 0
  do round = 1, 30
    do i = 1, n
      seed = mod(48271*seed, 2147483647_8)
      keys(i) = int(mod(seed, 100000_8))
      call insert(tree, keys(i))
    end do
    heights = heights + fell(tree)
    edits = edits + distance(mod(keys(:1000), 4), mod(keys(1001:2000), 4))
    sorted = merged(keys)
    call quicksort(keys)
    if (any(keys /= sorted)) error stop 'the sorts disagree'
  end do
  print '(a,i0)', 'heights ', heights
  print '(a,i0)', 'edits   ', edits
  print '(a,i0)', 'median  ', keys(n/2)
end program
