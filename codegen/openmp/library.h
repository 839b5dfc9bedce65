// The part of libomp's interface that compiled code calls. Its package has no header for it; kmp.h, in its
// source, is the definition. `place` is what `libraryPlace` gives, and `thread` what `libraryThread` does.
#pragma once

#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
int32_t __kmpc_global_thread_num(void* place);
void __kmpc_push_num_threads(void* place, int32_t thread, int32_t count);
void __kmpc_push_proc_bind(void* place, int32_t thread, int32_t binding);
void __kmpc_set_thread_limit(void* place, int32_t thread, int32_t limit);

void __kmpc_barrier(void* place, int32_t thread);
int32_t __kmpc_single(void* place, int32_t thread);
void __kmpc_end_single(void* place, int32_t thread);
void __kmpc_copyprivate(void* place, int32_t thread, int64_t bytes, void* data, void* copy, int32_t isSource);
void __kmpc_critical(void* place, int32_t thread, void* lock);
void __kmpc_end_critical(void* place, int32_t thread, void* lock);
void __kmpc_ordered(void* place, int32_t thread);
void __kmpc_end_ordered(void* place, int32_t thread);
int32_t __kmpc_cancel(void* place, int32_t thread, int32_t construct);
int32_t __kmpc_cancellationpoint(void* place, int32_t thread, int32_t construct);
int32_t __kmpc_cancel_barrier(void* place, int32_t thread);

void __kmpc_for_static_init_8(void* place, int32_t thread, int32_t schedule, int32_t* isLast, int64_t* first,
                              int64_t* last, int64_t* stride, int64_t step, int64_t chunk);
void __kmpc_for_static_fini(void* place, int32_t thread);
void __kmpc_dispatch_init_8(void* place, int32_t thread, int32_t schedule, int64_t first, int64_t last,
                            int64_t step, int64_t chunk);
int32_t __kmpc_dispatch_next_8(void* place, int32_t thread, int32_t* isLast, int64_t* first, int64_t* last,
                               int64_t* step);
void __kmpc_dispatch_fini_8(void* place, int32_t thread);
/// Each range is three words: the first value, the last, and the step.
void __kmpc_doacross_init(void* place, int32_t thread, int32_t count, const int64_t* ranges);
void __kmpc_doacross_wait(void* place, int32_t thread, const int64_t* iteration);
void __kmpc_doacross_post(void* place, int32_t thread, const int64_t* iteration);
void __kmpc_doacross_fini(void* place, int32_t thread);

void* __kmpc_omp_task_alloc(void* place, int32_t thread, int32_t flags, int64_t taskBytes,
                            int64_t recordBytes, void* entry);
void* __kmpc_task_allow_completion_event(void* place, int32_t thread, void* task);
int32_t __kmpc_omp_task(void* place, int32_t thread, void* task);
/// Each dependence is three words: an address, a length and flags. The second list is always empty.
int32_t __kmpc_omp_task_with_deps(void* place, int32_t thread, void* task, int32_t count, void* dependences,
                                  int32_t, void*);
void __kmpc_omp_wait_deps(void* place, int32_t thread, int32_t count, void* dependences, int32_t, void*);
void __kmpc_omp_task_begin_if0(void* place, int32_t thread, void* task);
void __kmpc_omp_task_complete_if0(void* place, int32_t thread, void* task);
int32_t __kmpc_omp_taskwait(void* place, int32_t thread);
int32_t __kmpc_omp_taskyield(void* place, int32_t thread, int32_t);
void __kmpc_taskgroup(void* place, int32_t thread);
void __kmpc_end_taskgroup(void* place, int32_t thread);

int32_t omp_get_thread_num();
int32_t omp_get_num_threads();
int32_t omp_get_thread_limit();
int32_t omp_get_teams_thread_limit();
int32_t omp_get_cancellation();
}
// NOLINTEND(readability-identifier-naming)

namespace ufort::codegen {

llvm::Constant* libraryPlace(Context& context);
llvm::Value* libraryThread(Context& context);

/// `CALL_OPENMP(context, __kmpc_critical, lock)`, for the functions that start with a place and a thread.
#define CALL_OPENMP(context, function, ...)                                                                  \
  CALL_RUNTIME(context, function, libraryPlace(context), libraryThread(context) __VA_OPT__(, ) __VA_ARGS__)

/// An array of 64-bit integers and addresses, in the frame.
llvm::Value* wordsInFrame(Context& context, llvm::ArrayRef<llvm::Value*> words);

/// Runs the body under the program's lock of this name. Those that the compiler makes up start with a dot.
void exclusively(Context& context, const llvm::Twine& name, Emit body);

/// Waits for the team. If the parallel region has been cancelled, all its threads then leave it.
void lowerBarrier(Context& context);

} // namespace ufort::codegen
