! RUN: %ufort -S -emit-llvm %s -o - | FileCheck %s --implicit-check-not='call {{.*}}@ufort_io_scalar'
subroutine show(a, n, j)
  real :: a(n, n)
  ! CHECK: call {{.*}}@ufort_io_format({{.*}}, ptr [[CACHE:@format.cache[.0-9]*]])
  ! CHECK: call {{.*}}@ufort_io_vector
  print '(8f10.3)', a
  ! CHECK: call {{.*}}@ufort_io_format({{.*}}, ptr [[CACHE]])
  ! CHECK: call {{.*}}@ufort_io_vector
  print '(8f10.3)', (a(j, i), i = 1, n)
  ! CHECK: call {{.*}}@ufort_io_array
  read *, a(2:, 2:)
end
