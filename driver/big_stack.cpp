#include "driver/big_stack.h"

#include <llvm/Support/Compiler.h>
#include <llvm/Support/thread.h>

#include <sys/mman.h>
#include <ucontext.h>

namespace ufort::driver {
namespace {

constexpr size_t stackBytes = size_t{1} << 30;

} // namespace

#if LLVM_ADDRESS_SANITIZER_BUILD

// The sanitizer can follow a thread, but not a change of context.
void runOnBigStack(llvm::function_ref<void()> work) {
  llvm::thread(std::optional<unsigned>(stackBytes), work).join();
}

#else

// Not a thread: once a process has two, malloc locks and every shared_ptr in ANTLR counts atomically.
void runOnBigStack(llvm::function_ref<void()> work) {
  constexpr size_t guardBytes = size_t{1} << 20;
  void* stack = mmap(nullptr, stackBytes, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  // Under a tight limit on address space, the ordinary stack still serves ordinary programs.
  if (stack == MAP_FAILED) return work();
  mprotect(stack, guardBytes, PROT_NONE);

  static llvm::function_ref<void()> pending;
  pending = work;
  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack = {.ss_sp = stack, .ss_flags = 0, .ss_size = stackBytes};
  callee.uc_link = &caller;
  makecontext(&callee, [] { pending(); }, 0);
  swapcontext(&caller, &callee);
}

#endif

} // namespace ufort::driver
