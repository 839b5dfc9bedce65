// Exact powers and rounding, shared by the conversions to and from decimal.
#pragma once

#include "runtime/io/settings.h"

#include <array>
#include <cstdint>

namespace ufort::runtime {

using Wide = unsigned __int128;

template <size_t count> constexpr std::array<uint64_t, count> powersOf(uint64_t base) {
  std::array<uint64_t, count> powers{1};
  for (size_t index = 1; index < count; ++index) powers[index] = powers[index - 1] * base;
  return powers;
}

inline constexpr int largestPowerOfFive = 27;
inline constexpr auto powersOfFive = powersOf<largestPowerOfFive + 1>(5);
inline constexpr auto powersOfTen = powersOf<20>(10);

// What truncation dropped, in units of the last place kept.
enum class Remainder : uint8_t { Zero, BelowHalf, Half, AboveHalf };

// Classifies `remainder / divisor`. The divisor is below 2**127.
inline Remainder classify(Wide remainder, Wide divisor) {
  return static_cast<Remainder>((remainder != 0) + (2 * remainder >= divisor) + (2 * remainder > divisor));
}

// Whether a truncated magnitude has to be incremented.
inline bool roundsAway(Round mode, Remainder remainder, bool isOdd, bool isNegative) {
  if (mode <= Round::Nearest) [[likely]]
    return static_cast<int>(remainder) + isOdd > static_cast<int>(Remainder::Half);
  if (mode == Round::Compatible) return remainder >= Remainder::Half;
  return remainder != Remainder::Zero && mode == (isNegative ? Round::Down : Round::Up);
}

} // namespace ufort::runtime
