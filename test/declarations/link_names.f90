! Link names are gfortran's.
! RUN: %ufort -S -emit-llvm %s -o - | FileCheck %s
module Store
  integer :: Count = 1                         ! CHECK-DAG: @__store_MOD_count =
  integer, bind(c) :: Plain = 2                ! CHECK-DAG: @plain =
  integer, bind(c, name=' Mixed ') :: m = 3    ! CHECK-DAG: @Mixed =
contains
  subroutine Reset                             ! CHECK-DAG: define {{.*}}@__store_MOD_reset(
    common /Block/ a, /c/ b, // d              ! CHECK-DAG: @block_ =
    bind(c, name='C_Block') :: /c/             ! CHECK-DAG: @C_Block =
    a = b + d                                  ! CHECK-DAG: @__BLNK__ =
    call Outside                               ! CHECK-DAG: @outside_(
  entry Again                                  ! CHECK-DAG: define {{.*}}@__store_MOD_again(
  end subroutine
  subroutine for_c() bind(c, name='ForC')      ! CHECK-DAG: define {{.*}}@ForC(
  end subroutine
end module
