! An unallocated array leaves its component unallocated, even where its kind would have to be converted.
! RUN: %run %s | grep -x 'F T 7'
type :: box
  integer(4), allocatable :: items(:)
end type
integer(8), allocatable :: wide(:)
type(box) :: empty, full
empty = box(wide)
wide = [7]
full = box(wide)
print '(l1, l2, i2)', allocated(empty%items), allocated(full%items), full%items
end
