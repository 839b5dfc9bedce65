! Each mistake costs one statement and gives one message.
! RUN: %verify %s
subroutine expressions
  x = (1 + 2                 ! expected-error {{this '(' is never closed}}
  x = 1 + 2)                 ! expected-error {{this ')' closes nothing}}
  x = [1, 2)                 ! expected-error {{')' cannot close '['}}
  x = 1 +                    ! expected-error {{expected an expression after '+'}}
  x = a b                    ! expected-error {{expected an operator before 'b'}}
  x = 2(a + b)               ! expected-error {{expected an operator before '('}}
  x = f(a b)                 ! expected-error {{expected ',' or an operator before 'b'}}
  x = a ^ 2                  ! expected-error {{in Fortran, '^' is written '**'}}
  x = a && b                 ! expected-error {{'&&' is written '.and.'}}
  x = a & b                  ! expected-error {{'&' continues a line only at its end}}
  x = a @ b                  ! expected-error {{the character '@' can be used only in a string or comment}}
  x = a .and b               ! expected-error {{'.and' needs a dot at its end too}}
  x = 0 < a < 1              ! expected-error {{comparisons cannot be chained}}
  x = (1, 2, 3)              ! expected-error {{an array is written [a, b, c]}}
  x = (i, i = 1, 3)          ! expected-error {{an implied DO belongs in an array constructor}}
  x = [(i, i = 1)]           ! expected-error {{an implied DO is written}}
  x = (a = b)                ! expected-error {{to compare, write '=='}}
  x = a(*)                   ! expected-error {{'*' is not allowed here}}
  x = a[1]                   ! expected-error {{subscripts go in parentheses}}
  x = b'102'                 ! expected-error {{'2' is not a digit in base 2}}
  x = z''                    ! expected-error {{needs at least one digit}}
  ! expected-error@+1 {{this string has no closing '}}
  x = 'abc
  ! expected-error@+1 {{ends before this Hollerith constant does}}
  call f(9habc)
  x = “abc”                  ! expected-error {{left double quotation mark (U+201C)}}
  x = −1                     ! expected-error {{minus sign (U+2212), which Fortran does not accept; type - instead}}
  x = 1                      ! expected-error {{no-break space (U+00A0)}}
  & + 2                      ! expected-error {{the one before does not end with '&'}}
end

subroutine actions
  x += 1                     ! expected-error {{Fortran has no '+='}}
  x == 1                     ! expected-error {{to assign, write '='}}
  solve(a, n=1)              ! expected-error {{to call the subroutine 'solve', write CALL before it}}
  pirnt *, x                 ! expected-error {{no statement starts with 'pirnt'}} expected-note {{did you mean PRINT?}}
  call a(1)(2)               ! expected-error {{CALL takes the name of a subroutine}}
  continue now               ! expected-error {{the statement is complete without 'now'}}
  if (x = 1) stop            ! expected-error {{cannot be in a condition}}
  if (a(1) = 1) stop         ! expected-error {{cannot be in a condition}}
  if (x) then y = 1          ! expected-error {{THEN ends its line}}
  if (x) do i = 1, 2         ! expected-error {{cannot follow IF (...) on one line}}
  if (x) if (y) stop         ! expected-error {{cannot be the body of a one-line IF}}
  if (x) 1, 2                ! expected-error {{an arithmetic IF has three labels}}
  where (a) stop             ! expected-error {{a one-line WHERE can hold only an assignment}}
  forall (i = 1, n) a(i) = 0 ! expected-error {{expected indices such as 'i = 1:n'}}
  allocate (a(1), stats=i)   ! expected-error {{ALLOCATE has no option 'stats='}} expected-note {{STAT}}
  allocate (a(1), stat=i, stat=j) ! expected-error {{STAT= is given twice}}
  deallocate (stat=i, a)     ! expected-error {{lists its objects first}}
  go to 100000               ! expected-error {{a label is a number from 1 to 99999}}
10                           ! expected-error {{this label has no statement}}
  format (i5)                ! expected-error {{a FORMAT statement needs a label}}
  print * x                  ! expected-error {{expected ',' before 'x'}}
  open (1, stauts='old')     ! expected-error {{no input or output specifier 'stauts='}} expected-note {{STATUS}}
  write (6, unit=6)          ! expected-error {{UNIT= is given twice}}
  write (6, *, x)            ! expected-error {{only the unit and the format}}
  read (5, *, end=done)      ! expected-error {{END= takes the label of a statement}}
  write *, x                 ! expected-error {{WRITE needs its unit and specifiers in parentheses}}
  rewind 5, x                ! expected-error {{REWIND takes no list of items}}
end

! A construct whose first line is wrong still pairs with its END.
subroutine constructs
  ! expected-error@+1 {{'not equal' is written '/='}}
  if (a != b) then
  else if (a > b)            ! expected-error {{expected THEN after ')'}}
  end if
  if (a > b)                 ! expected-error {{expected THEN after ')'}}
  end if
  do 20 i = 1                ! expected-error {{expected ',' after '1'}}
20 continue
  do concurrent (i = 1:2) private(x) ! expected-error {{expected LOCAL, LOCAL_INIT, SHARED}}
  end do
  select case (i)
  case (1:9:2)               ! expected-error {{CASE takes values, and ranges}}
  end select
end

subroutine declarations
  use, native :: m           ! expected-error {{expected INTRINSIC or NON_INTRINSIC, not 'native'}}
  use m, a                   ! expected-error {{without ONLY:, each item of a USE is a renaming}}
  use m, only: operator(a)   ! expected-error {{expected a name, operator(...) with an operator}}
  implicit real (z-a)        ! expected-error {{ranges in alphabetical order}}
  intger i                   ! expected-error {{no statement starts with 'intger'}} expected-note {{INTEGER}}
  integer j = 1              ! expected-error {{an initial value needs '::'}}
  real, save x               ! expected-error {{with attributes needs '::'}}
  real :: a b                ! expected-error {{expected ',' before 'b'}}
  real, alocatable :: c      ! expected-error {{'alocatable' is not an attribute}} expected-note {{ALLOCATABLE}}
  real, intent(input) :: d   ! expected-error {{INTENT is written intent(in), intent(out) or intent(inout)}}
  real(len=4) :: e           ! expected-error {{REAL takes only a kind}}
  real :: f(:3)              ! expected-error {{the bounds of a dimension are written}}
  character g*(1, 2)         ! expected-error {{the parentheses hold one expression}}
  dimension h                ! expected-error {{DIMENSION needs the bounds of 'h'}}
  external                   ! expected-error {{expected the names that EXTERNAL applies to}}
  save k(3)                  ! expected-error {{SAVE statements cannot have bounds}}
  namelist l                 ! expected-error {{starts with its name in slashes}}
  equivalence (m)            ! expected-error {{at least two objects}}
end

function bare                ! expected-error {{a function needs parentheses}}
end function bare
real subroutine typed        ! expected-error {{a subroutine has no result}}
end
real integer function two()  ! expected-error {{this function's type is already given}}
end
function three() returns(x)  ! expected-error {{only one RESULT(name) and one BIND(C)}}
end
