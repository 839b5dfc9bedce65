! RUN: %run %s
program inquiries
  use iso_fortran_env
  implicit none
  type point
    real :: x, y(-1:1)
  end type
  real :: fixed(0:2, -3:4), empty(5:4)
  real(8) :: d
  character(7) :: text(3)
  type(point) :: points(4:5)
  real, allocatable, target :: grown(:, :)
  real, pointer :: p(:, :), q(:, :), scalar
  character(:), allocatable :: string
  integer, volatile :: n = 2

  ! These need no values, and so are constants.
  integer, parameter :: known(*) = [size(fixed), size(fixed, 2), lbound(fixed), ubound(fixed), shape(points), &
    lbound(empty), ubound(empty), lbound(fixed(1:, :)), ubound(points(4)%y), lbound(points%x), len(text), &
    storage_size(points), rank(fixed), kind(d), bit_size(n)]
  if (any(known /= [24, 8, 0, -3, 2, 4, 2, 1, 0, 1, 1, 1, 1, 7, 128, 2, 8, 32])) error stop 1
  if (any([digits(d), digits(n), precision(d), precision(1.0), range(d), range(1.0), range(n), range(1_8), range(1_1), &
    radix(d), minexponent(d), maxexponent(1.0)] /= [53, 31, 15, 6, 307, 37, 9, 18, 2, 2, -1021, 128])) error stop 2
  if (epsilon(d) /= 2d0**(-52) .or. tiny(1.0) /= 2.0**(-126) .or. huge(1_2) /= 32767) error stop 3
  if (any([selected_int_kind(4), selected_int_kind(10), selected_int_kind(50), selected_real_kind(6, 37), &
    selected_real_kind(r=38), selected_real_kind(40), selected_char_kind('ASCII')] /= [2, 8, -1, 4, 8, -1, 1])) error stop 4
  string = 'Default'
  if (any([selected_int_kind(n), selected_int_kind(5*n), selected_real_kind(7*n), selected_real_kind(n, 9000*n), &
    selected_char_kind(string), selected_char_kind(string(2:))] /= [1, 8, 8, -2, 1, -1])) error stop 5
  if (.not. is_iostat_end(iostat_end + 0*n) .or. is_iostat_eor(n) .or. .not. is_iostat_eor(iostat_eor)) error stop 6
  if (len(compiler_version()) == 0) error stop 7

  if (allocated(grown)) error stop 8
  allocate (grown(-1:2, 3:n))
  if (any([lbound(grown), ubound(grown), size(grown), lbound(grown, n)] /= [-1, 1, 2, 0, 0, 1])) error stop 9
  p => grown
  if (.not. associated(p) .or. associated(p, grown)) error stop 10 ! it has no elements
  deallocate (grown)
  allocate (grown(-1:2, 3:n + 3))
  if (any([shape(grown), ubound(grown + 1), size(grown, n), int(sizeof(grown))] /= [4, 3, 4, 3, 3, 48])) error stop 11
  if (len(string) /= 7 .or. storage_size(string) /= 56 .or. len(string//text(n)(n:)) /= 13) error stop 12

  p => grown
  q => grown(::2, :)
  if (.not. associated(p, grown) .or. associated(q, grown) .or. .not. associated(q, grown(-1:1:2, :))) error stop 13
  if (associated(q, grown(-1:0, :)) .or. associated(p, q)) error stop 14
  if (.not. is_contiguous(p) .or. is_contiguous(q)) error stop 15
  if (.not. is_contiguous(fixed(:, 1:)) .or. is_contiguous(fixed(:, 0:1:2)) .or. is_contiguous(points%x)) error stop 15
  scalar => grown(0, 4)
  if (.not. associated(scalar, p(0, 4)) .or. associated(scalar, p(0, 3))) error stop 16
  if (loc(scalar) - loc(grown) /= 20) error stop 17
  nullify (p, q)
  if (associated(p, q)) error stop 18
  associate (whole => fixed, part => fixed(:, 0))
    if (any([lbound(whole), lbound(part), ubound(part)] /= [0, -3, 1, 3])) error stop 19
  end associate
  call dummies(fixed, fixed)

contains

  subroutine dummies(shaped, sized, absent)
    real :: shaped(2:, :), sized(n, 0:*)
    integer, optional :: absent
    if (any([lbound(shaped), ubound(shaped)] /= [2, 1, 4, 8])) error stop 20
    if (any([lbound(sized), ubound(sized, 1), size(sized, 1)] /= [1, 0, 2, 2])) error stop 21
    if (present(absent)) error stop 22
  end
end
