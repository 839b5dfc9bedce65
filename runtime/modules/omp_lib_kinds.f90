module omp_lib_kinds
  implicit none
  include 'omp_lib_kinds.inc'
end module omp_lib_kinds
