! RUN: %verify %s
subroutine constructs(n, a, l)
  real :: a(4), b(3)
  real, allocatable :: h(:)
  logical :: l
  if (n) print *  ! expected-error {{a condition must be a logical scalar, not integer}}
  do l = 1, 2  ! expected-error {{loop variable}}
  end do
  do i = 1, "ten"  ! expected-error {{loop bound}}
  end do
  select case (a(1))  ! expected-error {{not real}}
  end select
  select case (n)
  case (1:5)
  case (5)  ! expected-error {{overlaps}}
  case (9:8)
  case ("a")  ! expected-error {{must be an integer scalar}}
  case default
  case default  ! expected-error {{already a CASE DEFAULT}}
  end select
  select case (l)
  case (.false.:.true.)  ! expected-error {{not a value or a range}}
  end select
  where (l) a = 0  ! expected-error {{logical array}}
  where (a > 0) b = 0  ! expected-error {{shape [4] and [3]}}
  where (a > 0) n = 0  ! expected-error {{only array assignments}}
  forall (i = 1:3)
    print *, i  ! expected-error {{inside FORALL}}
  end forall
  do concurrent (i = 1:3) local(h)  ! expected-error {{cannot be LOCAL}}
  end do
  associate (bits => z'ff')  ! expected-error {{cannot be named}}
  end associate
  if (l) then
    entry inside  ! expected-error {{ENTRY cannot be inside a construct}}
  end if
  integer :: late  ! expected-error {{before the first executable statement}}
end
