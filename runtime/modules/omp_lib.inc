! Installed as omp_lib.h.
      include 'omp_lib_kinds.inc'
      include 'omp_lib_routines.inc'
