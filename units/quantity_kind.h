// Kinds of quantity that have the same unit, and must not be taken for each other.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace ufort::units {

struct WrittenTerm;

/// After `None`, each two are rivals.
enum class QuantityKind : std::uint8_t {
  None,
  Frequency,
  Activity,
  AbsorbedDose,
  DoseEquivalent,
  MassRatio,
  MoleRatio,
};

/// What the way a unit is written says: `Sv/h` is of a dose equivalent, and `g kg-1` of a ratio of masses.
QuantityKind kindOf(std::span<const WrittenTerm> terms);

constexpr bool areRivals(QuantityKind a, QuantityKind b) {
  const auto pairOf = [](QuantityKind kind) { return (static_cast<int>(kind) + 1) / 2; };
  return a != b && pairOf(a) == pairOf(b);
}

/// `a frequency`.
std::string_view describe(QuantityKind kind);

} // namespace ufort::units
