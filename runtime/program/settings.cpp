// What a main program's options set for the whole process.
#include "runtime/abi/program.h"
#include "runtime/program/process_state.h"

#include <cfenv>
#include <utility>

using namespace ufort::runtime;

void ufort_swap_bytes() { process.swapsBytes = true; }

void ufort_trap(int32_t traps) {
  constexpr std::pair<Trap, int> exceptions[] = {{TrapInvalid, FE_INVALID},
                                                 {TrapZero, FE_DIVBYZERO},
                                                 {TrapOverflow, FE_OVERFLOW},
                                                 {TrapUnderflow, FE_UNDERFLOW},
                                                 {TrapInexact, FE_INEXACT}};
  std::feclearexcept(FE_ALL_EXCEPT);
  for (const auto& [trap, exception] : exceptions)
    if (traps & trap) feenableexcept(exception);
#ifdef __x86_64__
  constexpr unsigned denormalMask = 0x100;
  if (traps & TrapDenormal) __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~denormalMask);
#endif
}
