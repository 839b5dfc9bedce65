! The library's routines take 8-byte integers too, and give out memory of the host's.
! RUN: %ufort -fopenmp --run %s | FileCheck %s
! RUN: %ufort -fopenmp -fdefault-integer-8 --run %s | FileCheck %s
use omp_lib
use iso_c_binding
implicit none
integer(omp_sched_kind) :: schedule
integer(omp_allocator_handle_kind) :: aligned
integer :: chunk, threads, i
integer(c_int), target :: grid(4, 3)
integer(c_int), pointer :: corner(:)
type(c_ptr) :: place

call omp_set_dynamic(.false.)
call omp_set_num_threads(3)
call omp_set_schedule(omp_sched_guided, 7)
call omp_get_schedule(schedule, chunk)
!$omp parallel
!$omp master
threads = omp_get_team_size(1)
!$omp end master
!$omp end parallel
! CHECK: 3 3 7
print '(i0, 2(1x, i0))', threads, schedule, chunk

!$omp target thread_limit(2) map(from: threads)
!$omp parallel
!$omp master
threads = omp_get_num_threads()
!$omp end master
!$omp end parallel
!$omp end target
! CHECK: 2 T
print '(i0, l2)', threads, omp_get_thread_limit() > 2

aligned = omp_init_allocator(omp_default_mem_space, 1, [omp_alloctrait(omp_atk_alignment, 4096)])
place = omp_alloc(10_c_size_t, aligned)
! CHECK: aligned T
print '(a, l2)', 'aligned', mod(transfer(place, 0_c_intptr_t), 4096_c_intptr_t) == 0
call omp_free(place, aligned)
call omp_destroy_allocator(aligned)

grid = reshape([(i, i = 1, 12)], shape(grid))
place = omp_target_alloc(16_c_size_t, 0_c_int)
i = omp_target_memcpy_rect(place, c_loc(grid), 4_8, 2_c_int, [2_8, 2_8], [0_8, 0_8], [1_8, 2_8], [2_8, 2_8], &
                           [3_8, 4_8], 0_c_int, 0_c_int)
call c_f_pointer(place, corner, [4])
! CHECK: 0 7 8 11 12
print '(i0, 4(1x, i0))', i, corner
call omp_target_free(place, 0_c_int)
end
