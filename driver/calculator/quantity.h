// The calculator's values, and their arithmetic. Unlike the compiler, it converts in a sum.
#pragma once

#include "units/number.h"
#include "units/unit_string.h"
#include "units/unit_syntax.h"

#include <array>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace ufort::calculator {

/// Thrown by whatever cannot be read or computed. Arithmetic leaves the place in the text empty.
using Mistake = units::TextError;
using Warnings = std::vector<std::string>;

/// The deepest nesting of an expression, in any notation.
inline constexpr int maxNesting = 200;

struct Quantity {
  /// Decides what a temperature in K means, and whether a number is printed.
  enum class Origin : std::uint8_t { BareUnit, Written, Product, Difference };

  units::Number value = 1;
  units::CatalogueUnit unit;
  Origin origin = Origin::Written;
  /// Whether the unit was written as `m s-1` and not as `m/s`. MathJSON keeps the two apart.
  bool hasNegativePowers = false;
  /// Of a reading: the sum of the weights of those that it was computed from.
  units::Number weight = 1;
  /// The functions here ignore it; see uncertainty.h.
  units::Number uncertainty = 0;

  bool isBareUnit() const { return origin == Origin::BareUnit; }
};

/// A sum of parts that are not negative, or the negative of one.
struct MixedQuantity {
  std::vector<Quantity> parts;
  bool isNegative = false;
};

using Dimension = std::array<units::Rational, 7>;
using Value = std::variant<Quantity, bool, Dimension, MixedQuantity>;

template <class T> T valueOrThrow(units::Result<T> result) {
  if (!result) throw Mistake(result.error());
  return *result;
}

Quantity bareUnit(const units::WrittenUnit& terms);
/// For a message: the unit in quotes, or "a plain number".
std::string describe(const Quantity& x);
/// Warns if the two were written as different kinds of quantity, such as Hz and Bq.
void compareKinds(const Quantity& a, const Quantity& b, Warnings& warnings);

Quantity add(const Quantity& a, const Quantity& b, Warnings& warnings);
Quantity subtract(const Quantity& a, const Quantity& b, Warnings& warnings);
Quantity multiply(const Quantity& a, const Quantity& b);
Quantity divide(const Quantity& a, const Quantity& b);
Quantity negate(const Quantity& x);
Quantity power(const Quantity& base, const Quantity& exponent);

/// `x` in the unit of `target`, which has no number but 1.
Quantity convert(const Quantity& x, const Quantity& target);
/// `x` under the equivalent SI symbol, if there is one. A ratio such as km/m becomes a plain number.
Quantity simplify(const Quantity& x);
bool areCompatible(const Quantity& a, const Quantity& b);
Dimension dimensionOf(const Quantity& x);

/// The plain number that `x` is: 0.05 for 5 %. `role` names it in the message if it has a dimension.
units::Number plainNumber(const Quantity& x, const std::string& role);

} // namespace ufort::calculator
