! CLASS(*) holds any type, and SELECT TYPE takes the guard that fits best.
! RUN: %run %s | FileCheck %s --match-full-lines
module kinds_of_thing
  implicit none
  type :: animal
    integer :: legs = 4
  end type
  type, extends(animal) :: bird
    character(:), allocatable :: song
  end type
  type, extends(bird) :: wren
  end type
  type :: box
    class(*), allocatable :: thing
  end type
contains
  subroutine tell(x)
    class(*), intent(in), optional :: x
    if (.not. present(x)) then
      print '(a)', 'nothing'
      return
    end if
    choice: select type (x)
    class default
      print '(a, i0)', 'bits ', storage_size(x)
    class is (animal)
      print '(a, i0)', 'animal ', x%legs
    class is (bird)
      if (.not. allocated(x%song)) exit choice
      print '(2a)', 'bird ', x%song
    type is (integer)
      print '(a, i0)', 'integer ', x
    type is (logical)
      print '(a, l1)', 'logical ', x
    type is (character(*))
      print '(a, i0, 1x, a)', 'text ', len(x), x
    end select choice
  end subroutine
  subroutine double(x)
    class(*), intent(inout) :: x(:)
    select type (x)
    type is (integer)
      x = 2*x
    type is (character(*))
      x(:)(1:1) = '*'
    end select
  end subroutine
  subroutine plain(x)
    type(animal), intent(inout) :: x(2)
    x%legs = x%legs + 1
  end subroutine
end module

use kinds_of_thing
implicit none
type(box), allocatable :: boxes(:), copies(:)
class(*), allocatable :: none, many(:)
class(*), pointer :: some(:)
class(animal), allocatable :: flock(:), unborn
type(bird), target :: birds(3)
type(animal) :: part
character(2) :: words(3) = ['ab', 'cd', 'ef']
integer :: i
boxes = [box(3), box('three'), box(wren(2, 'tick')), box(animal()), box(1 > 0), box(1d0), box(bird())]
copies = boxes
deallocate (boxes)
! CHECK: integer 3
! CHECK-NEXT: text 5 three
! CHECK-NEXT: bird tick
! CHECK-NEXT: animal 4
! CHECK-NEXT: logical T
! CHECK-NEXT: bits 64
! CHECK-NEXT: nothing
do i = 1, size(copies)
  call tell(copies(i)%thing)
end do
call tell(none)

birds%legs = [1, 2, 3]
some => birds(::2)%legs
call double(some)
call double(words(2:))
! CHECK-NEXT: 2 2 6 ab*d*f
print '(3(i0, 1x), 3a)', birds%legs, words
allocate (many(0:1), source='xyz')
many = cshift(many, 1)
! CHECK-NEXT: text 3 xyz
call tell(many(0))

! What is not polymorphic takes only its own part.
birds(1)%song = 'trill'
flock = birds(1:2)
call plain(flock)
part = flock(1)
! CHECK-NEXT: 3 3 3
print '(i0, 2(1x, i0))', flock%legs, part%legs
! CHECK-NEXT: bird trill
call tell(flock(1))
! CHECK-NEXT: T F T T F T
print '(l1, 5l2)', same_type_as(unborn, part), same_type_as(flock, part), extends_type_of(flock, unborn), &
  extends_type_of(part, none), extends_type_of(none, part), same_type_as(flock, birds)

! A parent component overlaps those that are inherited.
birds%legs = [1, 2, 3]
birds(2:3)%animal%legs = birds(1:2)%legs
! CHECK-NEXT: 1 1 2
print '(i0, 2(1x, i0))', birds%legs
end
