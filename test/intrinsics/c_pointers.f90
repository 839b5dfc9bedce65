! RUN: %run %s
module doubling
  use iso_c_binding
contains
  integer(c_int) function twice(n) bind(c)
    integer(c_int), value :: n
    twice = 2*n
  end
end

program c_pointers
  use doubling
  implicit none
  integer(c_int), target :: numbers(6) = [1, 2, 3, 4, 5, 6]
  character(kind=c_char, len=4), target :: word = 'word'
  integer(c_int), pointer :: matrix(:, :), one
  character(kind=c_char), pointer :: letters(:)
  procedure(twice), pointer :: f
  type(c_ptr) :: p
  type(c_funptr) :: code

  p = c_loc(numbers)
  if (.not. c_associated(p) .or. c_associated(c_null_ptr) .or. c_associated(c_null_ptr, c_null_ptr)) error stop 1
  if (.not. c_associated(p, c_loc(numbers(1))) .or. c_associated(p, c_loc(numbers(2)))) error stop 2
  call c_f_pointer(p, matrix, [2, 3])
  matrix(1, 3) = 50
  if (any(shape(matrix) /= [2, 3]) .or. any(numbers /= [1, 2, 3, 4, 50, 6])) error stop 3
  call c_f_pointer(c_loc(numbers(4)), one)
  if (one /= 4) error stop 4
  call c_f_pointer(c_null_ptr, one)
  if (associated(one)) error stop 5
  call c_f_pointer(c_loc(word), letters, [len(word)])
  if (letters(3) /= 'r') error stop 6
  code = c_funloc(twice)
  call c_f_procpointer(code, f)
  if (f(21) /= 42 .or. .not. associated(f, twice) .or. .not. c_associated(code, c_funloc(f))) error stop 7
  if (c_sizeof(numbers) /= 24 .or. c_sizeof(p) /= 8) error stop 8
end
