! RUN: %run %s
program constant_expressions
  implicit none
  type inner
    character(3) :: name = 'x'
    real :: weights(0:1) = 0.5
  end type
  type outer
    integer :: id
    type(inner) :: part = inner()
    integer, pointer :: link => null()
  end type
  integer :: i, j
  integer, parameter :: grid(0:2, -1:0) = reshape([((10*i + j, i = 0, 2), j = 1, 2)], [3, 2])
  integer, parameter :: picked(*) = [grid(2, 0), grid(2:0:-2, -1), grid([1, 1], 0), grid(1:0, 0)]
  integer, parameter :: triangle(*) = [((j, j = 1, i), i = 0, 3), (sum(grid(:i, 0)), i = 0, 2)]
  character(*), parameter :: alphabet = 'abcdefgh', letters(*) = [(alphabet(i:i + 1), i = 1, 5, 2)]
  character(4), parameter :: padded(*) = [character(3) :: 'a', 'abcdef']
  type(outer), parameter :: things(2) = [outer(1), outer(2, inner('longer', [1, 2]))]
  real, parameter :: second(*) = things%part%weights(1)
  complex, parameter :: z = (1, 2)*(3, 4)
  integer, parameter :: squares(20000) = [(i*i, i = 1, 20000)], zeros(200, 200) = 0
  integer, parameter :: last = squares(20000) + sum(zeros(7, :)) + maxloc(squares, 1)
  real, parameter :: pi = 4*atan(1.0), third = 1.0/3
  real(8), parameter :: widened = third, e = exp(1d0)
  type(outer) :: saved(2) = things

  if (any(picked /= [22, 21, 1, 12, 12])) error stop 1
  if (any(triangle /= [1, 1, 2, 1, 2, 3, 2, 14, 36])) error stop 2
  if (any(letters /= ['ab', 'cd', 'ef']) .or. any(letters(:)(2:) /= ['b', 'd', 'f'])) error stop 3
  if (len(padded) /= 4 .or. any(padded /= ['a  ', 'abc'])) error stop 4
  if (any(second /= [0.5, 2.0]) .or. things(2)%part%name /= 'lon' .or. things(1)%part%name(:1) /= 'x') error stop 5
  if (z%re /= -5 .or. z%im /= 10) error stop 6
  if (last /= 400020000) error stop 7
  if (pi /= 3.14159274 .or. widened /= 0.3333333432674408d0 .or. e /= 2.718281828459045d0) error stop 8
  if (any(saved%id /= [1, 2]) .or. any(saved(1)%part%weights /= 0.5) .or. associated(saved(2)%link)) error stop 9
  ! Too large to be worth folding.
  if (sum([(mod(i, 3), i = 1, 3000000)]) /= 3000000) error stop 10
end
