! Inquiries, SELECT RANK and passing on, for every kind of actual argument.
! RUN: %run %s | FileCheck %s --match-full-lines
module any_rank
  use iso_c_binding
  implicit none
  type :: cell
    integer :: n = 7
    real, allocatable :: r(:)
  end type
  type :: pair
    complex :: z
    real :: x
  end type
  interface kind_of
    module procedure of_real, of_integer
  end interface
contains
  subroutine show(a)
    integer, intent(in) :: a(..)
    print '(*(g0, 1x))', rank(a), size(a), is_contiguous(a), ':', shape(a), ':', lbound(a), ':', ubound(a)
  end subroutine
  integer function total(a)
    integer, intent(in) :: a(..)
    select rank (b => a)
    rank (0); total = b
    rank (1); total = sum(b) + 1000*lbound(b, 1)
    rank (*); total = -b(2)
    rank default; total = 100*size(b, 2) + packed_sum(b)
    end select
  end function
  integer function packed_sum(a)
    integer, contiguous, target :: a(..)
    integer, pointer :: flat(:)
    call c_f_pointer(c_loc(a), flat, [size(a)])
    packed_sum = sum(flat)
  end function
  subroutine negate(a)
    integer, contiguous :: a(..)
    select rank (a)
    rank (2); a = -a
    end select
  end subroutine
  subroutine negate_through(a)
    integer :: a(..)
    call negate(a)
  end subroutine
  subroutine open_ended(a)
    integer :: a(2, *)
    call show(a)
    print '(i0)', total(a)
  end subroutine
  subroutine maybe(a)
    character(*), optional :: a(..)
    call maybe_again(a)
  end subroutine
  subroutine maybe_again(a)
    character(*), optional :: a(..)
    if (.not. present(a)) print '(a)', 'absent'
    if (present(a)) call inner
  contains
    subroutine inner
      print '(*(g0, 1x))', len(a), storage_size(a), sizeof(a)
    end subroutine
  end subroutine
  subroutine renew(a)
    integer, allocatable, intent(out) :: a(..)
    print '(l1)', allocated(a)
    pick: select rank (b => a)
    rank (0); b = 5
    rank (2)
      allocate (b(-1:0, 3), source=4)
      print '(*(g0, 1x))', allocated(a), lbound(a), ubound(a, 1)
      exit pick
    end select pick
  end subroutine
  subroutine rename(text)
    character(:), allocatable :: text(..)
    select rank (text)
    rank (0); text = text//'er'
    end select
  end subroutine
  subroutine thin(p, t)
    integer, pointer :: p(..)
    integer, target :: t(:)
    print '(2l2)', associated(p), associated(p, t)
    select rank (p)
    rank (1); p(0:) => t(::2)
    end select
  end subroutine
  subroutine look(p)
    integer, pointer, intent(in) :: p(..)
    print '(*(g0, 1x))', rank(p), associated(p)
    if (associated(p)) print '(*(g0, 1x))', lbound(p)
  end subroutine
  subroutine reset(c)
    type(cell), intent(out) :: c(..)
  end subroutine
  subroutine conjugate(z)
    complex :: z(..)
    select rank (z)
    rank (1); z = conjg(z)
    end select
  end subroutine
  function extents(a)
    real :: a(..)
    integer :: extents(rank(a))
    extents = shape(a)
  end function
  character function of_real(a)
    real :: a(..)
    of_real = 'r'
  end function
  character function of_integer(a)
    integer :: a(..)
    of_integer = 'i'
  end function
end module

use any_rank
implicit none
integer :: i
integer, target :: square(0:2, 3) = reshape([(i, i = 1, 9)], [3, 3]), row(-2:2) = [1, 2, 3, 4, 5]
integer, allocatable :: one, table(:, :)
integer, pointer :: p(:)
character(:), allocatable :: text
type(cell) :: cells(3)
type(pair) :: pairs(2) = [pair((1, 2), 0), pair((3, 4), 0)]
real :: cube(2, 3, 4)

call show(3)                   ! CHECK:      0 1 T : : :
call show(square(::2, :))      ! CHECK-NEXT: 2 6 F : 2 3 : 1 1 : 2 3
call show(row(3:1))            ! CHECK-NEXT: 1 0 T : 0 : 1 : 0
call open_ended(square)        ! CHECK-NEXT: 2 -2 T : 2 -1 : 1 1 : 2 -1
                               ! CHECK-NEXT: -2
print '(*(g0, 1x))', total(4), total(row), total(row + 1), total(square(::2, :))  ! CHECK-NEXT: 4 1015 1020 330
call negate_through(square(::2, 2:))
print '(*(g0, 1x))', square    ! CHECK-NEXT: 1 2 3 -4 5 -6 -7 8 -9
call maybe()                   ! CHECK-NEXT: absent
call maybe(text)               ! CHECK-NEXT: absent
call maybe(['abc', 'def'])     ! CHECK-NEXT: 3 24 6
table = square
call renew(table)              ! CHECK-NEXT: F
                               ! CHECK-NEXT: T -1 1 0
call renew(one)                ! CHECK-NEXT: F
print '(*(g0, 1x))', one, lbound(table), sum(table)  ! CHECK-NEXT: 5 -1 1 24
text = 'long'
call rename(text)
print '(a)', text              ! CHECK-NEXT: longer
p => row
call thin(p, row)              ! CHECK-NEXT: T T
print '(*(g0, 1x))', lbound(p), p  ! CHECK-NEXT: 0 1 3 5
call look(row)                 ! CHECK-NEXT: 1 T
                               ! CHECK-NEXT: -2
call look(null(p))             ! CHECK-NEXT: 1 F
cells = cell(1, [2.0])
call reset(cells(::2))
print '(*(g0, 1x))', cells%n, (allocated(cells(i)%r), i = 1, 3)  ! CHECK-NEXT: 7 1 7 F T F
call conjugate(pairs%z)
print '(2f5.1)', pairs%z%im    ! CHECK-NEXT: -2.0 -4.0
print '(*(g0, 1x))', extents(cube), kind_of(cube), kind_of(1)  ! CHECK-NEXT: 2 3 4 r i
deallocate (one, table, text, cells(2)%r)
end
