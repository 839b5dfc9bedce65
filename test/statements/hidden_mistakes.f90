! Invalid statements that would otherwise run, and give wrong numbers.
! RUN: %verify %s
module assigning
  interface assignment(=)
    module procedure rounded
  end interface
contains
  subroutine rounded(i, x)  ! expected-error {{that the language does not already assign}}
    integer, intent(out) :: i
    real, intent(in) :: x
    i = nint(x)
  end subroutine
end module

function names()
  character(*) :: names(3)  ! expected-error {{a result of length '*' cannot be an array}}
end

real, target :: a(4, 4)
real, pointer, contiguous :: p(:)
character(4), allocatable :: s
forall (i = 1:4, j = i:4) a(i, j) = 0  ! expected-error {{the index 'i' cannot be in the bounds}}
do concurrent (i = 1:j, j = 1:4)  ! expected-error {{the index 'j' cannot be in the bounds}}
end do
p => a(::2, 1)  ! expected-error {{it is not contiguous}}
p => a(1:1:2, 1)
allocate (character(8) :: s)  ! expected-error {{it is character(len=4), not character(len=8)}}
print *, is_contiguous(null(p))  ! expected-error {{not a null pointer}}
end
