// The floating-point environment, through glibc, which keeps the x87 and the SSE units in step.
#include "runtime/abi/ieee.h"

#include <cfenv>

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace ufort::runtime {
namespace {

// In the order of IeeeFlag and of IeeeRounding, from 1.
constexpr int exceptions[] = {FE_OVERFLOW, FE_DIVBYZERO, FE_INVALID, FE_UNDERFLOW, FE_INEXACT};
constexpr int directions[] = {FE_TONEAREST, FE_TOWARDZERO, FE_UPWARD, FE_DOWNWARD};

int32_t toBits(int set) {
  int32_t bits = 0;
  for (int place = 1; const int exception : exceptions) bits |= int32_t{(set & exception) != 0} << place++;
  return bits;
}

int toExceptions(int32_t bits) {
  int set = 0;
  for (int place = 1; const int exception : exceptions) set |= (bits >> place++ & 1) * exception;
  return set;
}

int32_t rounding() {
  const int current = std::fegetround();
  for (int number = 1; const int direction : directions) {
    if (direction == current) return number;
    ++number;
  }
  return static_cast<int32_t>(IeeeRounding::Other);
}

#ifdef __x86_64__
bool isUnderflowGradual() { return _MM_GET_FLUSH_ZERO_MODE() == _MM_FLUSH_ZERO_OFF; }
void setUnderflow(bool isGradual) {
  _MM_SET_FLUSH_ZERO_MODE(isGradual ? _MM_FLUSH_ZERO_OFF : _MM_FLUSH_ZERO_ON);
}
#else
bool isUnderflowGradual() { return true; }
void setUnderflow(bool /*isGradual*/) {}
#endif

void change(int32_t old, int32_t wanted) {
  const int32_t changed = old ^ wanted;
  const bool changesHalting = (changed >> ieeeHaltingShift & ieeeFlagBits) != 0;
  // The x87 unit would trap on a flag that it raised earlier. Those that `fesetexcept` raises are SSE's.
  if (changesHalting || (changed & old & ieeeFlagBits) != 0) std::feclearexcept(FE_ALL_EXCEPT);
  if (changesHalting) {
    fedisableexcept(FE_ALL_EXCEPT);
    feenableexcept(toExceptions(wanted >> ieeeHaltingShift));
  }
  fesetexcept(toExceptions(wanted));
  const uint32_t direction = ((wanted & ieeeRoundingBits) >> ieeeRoundingShift) - 1;
  if ((changed & ieeeRoundingBits) != 0 && direction < sizeof directions / sizeof(int))
    std::fesetround(directions[direction]);
  if ((changed >> ieeeGradualUnderflowPlace & 1) != 0) setUnderflow(!isUnderflowGradual());
}

} // namespace
} // namespace ufort::runtime

using namespace ufort::runtime;

int32_t ufort_ieee_get() {
  return toBits(std::fetestexcept(FE_ALL_EXCEPT)) | toBits(fegetexcept()) << ieeeHaltingShift |
         rounding() << ieeeRoundingShift | int32_t{isUnderflowGradual()} << ieeeGradualUnderflowPlace;
}

void ufort_ieee_set(int32_t mask, int32_t bits) {
  const int32_t old = ufort_ieee_get();
  change(old, (old & ~mask) | (bits & mask));
}

void ufort_ieee_signal_invalid() { std::feraiseexcept(FE_INVALID); }

int32_t ufort_ieee_enter() {
  const int32_t old = ufort_ieee_get();
  change(old, old & ~ieeeFlagBits);
  return old;
}

void ufort_ieee_leave(int32_t saved) { ufort_ieee_set(ieeeModeBits | (saved & ieeeFlagBits), saved); }
