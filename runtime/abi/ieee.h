// The floating-point flags and modes of the running thread, as one word. IEEE_STATUS_TYPE and IEEE_MODES_TYPE
// hold that word.
#pragma once

#include <cstdint>

namespace ufort::runtime {

// The values of the one component of ieee_flag_type. Each is also the place of its flag's bit in the word.
enum class IeeeFlag : uint8_t { Overflow = 1, DivideByZero, Invalid, Underflow, Inexact };
// Those of ieee_round_type.
enum class IeeeRounding : uint8_t { Other, Nearest, ToZero, Up, Down, Away };

inline constexpr int32_t ieeeFlagBits = 0x3E;
// The bits that say which exceptions halt the program lie so far above the flags.
inline constexpr int ieeeHaltingShift = 8;
inline constexpr int ieeeRoundingShift = 16;
inline constexpr int32_t ieeeRoundingBits = 7 << ieeeRoundingShift;
inline constexpr int ieeeGradualUnderflowPlace = 24;
inline constexpr int32_t ieeeModeBits =
    ieeeFlagBits << ieeeHaltingShift | ieeeRoundingBits | 1 << ieeeGradualUnderflowPlace;

} // namespace ufort::runtime

extern "C" {

int32_t ufort_ieee_get();
// Changes the bits of the word that `mask` has. Raising a flag in this way never halts the program.
void ufort_ieee_set(int32_t mask, int32_t bits);

// As an invalid operation does: this may halt the program.
void ufort_ieee_signal_invalid();

// Around a procedure. The first lowers the flags, and gives the word as it was. The second raises those flags
// again, and restores the modes.
int32_t ufort_ieee_enter();
void ufort_ieee_leave(int32_t saved);
}
