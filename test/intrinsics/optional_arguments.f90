! An absent dummy may stand for an intrinsic's optional argument.
! RUN: %run %s
program optional_arguments
  implicit none
  integer :: v(4) = [3, 9, 9, 1]
  if (any(results() /= [22, 2, 2, 5, 6, 0, 9, 0, 3])) error stop 1
  if (any(results(v < 9, .true., 7, 2, [8, 8, 8, 8]) /= [4, 3, 4, 7, 3, 7, 9, 7, 4])) error stop 2
contains
  function results(mask, back, n, size_, vector)
    logical, optional :: mask(:), back
    integer, optional :: n, size_, vector(:)
    integer :: results(9), shifted(4)
    shifted = eoshift(v, 1, n)
    results = [sum(v, mask=mask), maxloc(v, 1, back=back), index('abab', 'b', back), max(5, 2, n), &
               ishftc(3, 1, size_), shifted(4), shifted(1), int(aimag(cmplx(1, n))), size(pack(v, v > 1, vector))]
  end
end
