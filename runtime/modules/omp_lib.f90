module omp_lib
  use, intrinsic :: omp_lib_kinds
  implicit none
  include 'omp_lib_routines.inc'
end module omp_lib
