! RUN: %run %s -fcheck=bounds | FileCheck %s
type holder
  integer, allocatable :: values(:)
  real, pointer :: none(:) => null()
end type
type(holder) :: h
integer(8) :: wide(-1:1) = 7
integer, allocatable :: narrow(:)
integer(1) :: small = 3
procedure(real), pointer :: f

! A conversion does not hide the bounds of a whole array.
narrow = wide
h = holder(wide)
! CHECK: -1 -1
print *, lbound(narrow), lbound(h%values)

! Asking about a pointer does not use its target.
! CHECK-NEXT: F F
print *, associated(h%none), associated(h%none, h%none)

f => sqrt
! CHECK-NEXT: 3.0
print *, f(9.0)

select case (small)
case (259)
  print *, "wrapped"
case (:200)
  ! CHECK-NEXT: in range
  print *, "in range"
end select
end
