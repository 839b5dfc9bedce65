! Two SEQUENCE types are one only if what their pointers point at is too.
! RUN: %verify %s
module first
  type leaf
    sequence
    real :: x
  end type
  type node
    sequence
    type(leaf), pointer :: p
  end type
  type list
    sequence
    type(list), pointer :: next
  end type
end module
module second
  type leaf
    sequence
    integer :: x
  end type
  type node
    sequence
    type(leaf), pointer :: p
  end type
  type list
    sequence
    type(list), pointer :: next
  end type
end module
use first, only: node1 => node, list1 => list
use second, only: node2 => node, list2 => list
type(node1) :: a
type(node2) :: b
type(list1) :: c
type(list2) :: d
a = b  ! expected-error {{cannot assign type(node)}}
c = d
end
