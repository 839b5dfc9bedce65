! Final subroutines run at each point of F2018 7.5.6.3, in its order, and never on the compiler's own copies.
! RUN: %run %s | FileCheck %s --match-full-lines
module logged
  implicit none
  character(200) :: log = ''
  type :: leaf
    character :: name = '-'
  contains
    final :: end_leaf, end_leaves
  end type
  type :: base
    character :: mark = 'b'
  contains
    final :: end_base
  end type
  type, extends(base) :: tree
    type(leaf) :: left
    type(leaf), allocatable :: right
    type(leaf), pointer :: other => null()
  contains
    final :: end_tree
  end type
contains
  subroutine end_leaf(self)
    type(leaf), intent(inout) :: self
    log = trim(log)//self%name
  end subroutine
  subroutine end_leaves(all)
    type(leaf), intent(inout) :: all(:)
    integer :: i
    log = trim(log)//'['
    do i = 1, size(all)
      log = trim(log)//all(i)%name
    end do
    log = trim(log)//']'
  end subroutine
  impure elemental subroutine end_base(self)
    type(base), intent(inout) :: self
    log = trim(log)//self%mark
  end subroutine
  subroutine end_tree(self)
    type(tree), intent(inout) :: self
    log = trim(log)//'T'
  end subroutine
  function made(name) result(new)
    character, intent(in) :: name
    type(leaf) :: new
    new%name = name
  end function
  subroutine reset(x)
    class(base), intent(out) :: x
  end subroutine
  subroutine look(x)
    type(tree), intent(in) :: x
    log = trim(log)//'!'
  end subroutine
  subroutine show(what)
    character(*) :: what
    print '(3a)', what, ':', trim(log)
    log = ''
  end subroutine
  subroutine locals(leave)
    logical :: leave
    type(tree) :: whole
    type(leaf), save :: kept = leaf('k')
    whole%left%name = 'l'
    allocate (whole%right)
    whole%right%name = 'r'
    allocate (whole%other)
    deallocate (whole%other)
    call look((whole))
    if (leave) return
    log = 'wrong'
  end subroutine
end module

use logged
implicit none
type(leaf) :: one, pair(2)
type(leaf), allocatable :: held, grid(:, :)
class(base), allocatable :: object, objects(:)
class(*), allocatable :: anything
type(tree) :: a, b
call locals(.true.)
! CHECK: return:-!Tlrb
call show('return')
one = leaf('x')
one = made('y')
! CHECK-NEXT: assignment:-xy
call show('assignment')
pair = [leaf('p'), leaf('q')]
pair(2:1:-1) = one
! CHECK-NEXT: arrays:[--][qp]
call show('arrays')
held = one
allocate (grid(2, 2))
deallocate (grid, held)
! CHECK-NEXT: no subroutine of rank 2:y
call show('no subroutine of rank 2')
allocate (tree :: object, objects(2))
object%mark = 'o'
call reset(object)
! CHECK-NEXT: intent(out):T-o
call show('intent(out)')
deallocate (objects)
! CHECK-NEXT: elemental parent:--bb
call show('elemental parent')
anything = leaf('a')
call move_alloc(object, anything)
anything = 5
! CHECK-NEXT: class(*):aT-b
call show('class(*)')
do
  block
    type(leaf) :: inner
    inner%name = 'i'
    exit
  end block
end do
! CHECK-NEXT: block:i
call show('block')
allocate (a%right, source=leaf('r'))
b = a
b = b
! CHECK-NEXT: components:T-bT-rb
call show('components')
! CHECK-NEXT: r
print '(a)', b%right%name
end
