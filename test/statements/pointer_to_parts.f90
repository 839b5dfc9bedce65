! A pointer can step over elements whose size is no multiple of its target's.
! RUN: %run %s | FileCheck %s
type item
  character(3) :: tag
  character(2) :: code
end type
type sample
  real :: weight
  complex :: z
end type
type(item), target :: items(3) = [item("one", "ab"), item("two", "cd"), item("six", "ef")]
type(sample), target :: samples(2) = [sample(0, (1, 2)), sample(0, (3, 4))]
character(2), pointer :: codes(:)
complex, pointer :: z(:)
codes => items%code
codes(3) = "gh"
! CHECK: abcdgh sixgh
print *, codes, " ", items(3)
codes => items(3:1:-2)%tag(2:3)
! CHECK-NEXT: ixne
print *, codes
z => samples%z
! CHECK-NEXT: 4.0 6.0
print *, sum(z%re), sum(aimag(z))
end
