// Converts numbers in data from one unit to an item's. It works from the decimal digits and rounds once, so
// `1.1 km` is exactly 1100 m. For most values that takes one wide multiplication.
#pragma once

#include "runtime/io/items.h"
#include "runtime/numbers/scan.h"
#include "units/conversion.h"

#include <array>
#include <limits>

namespace ufort::runtime {

class DecimalConverter {
public:
  enum class Outcome : uint8_t { Stored, TooLarge, NotWhole };

  explicit DecimalConverter(const units::Conversion& formula) : formula(formula) {}

  /// `item` is integer or real, and is left alone unless the outcome is `Stored`.
  Outcome store(const Number& number, const Item& item, Round mode);
  /// The converted value of a finite number, unrounded.
  units::Number exactly(const Number& number);

private:
  /// The formula for the numbers that have one exponent: `(mantissa * multiplier + addend) * factor`.
  struct Rule {
    int64_t exponent = std::numeric_limits<int64_t>::min();
    int64_t multiplier = 1; // 0 if the offset is no fraction of this size
    int64_t addend = 0;
    units::Number factor;
    int64_t wholeFactor = 0; // the same, if it is a whole number that fits
    // The same as a fraction, whose product with a whole number up to `exactUpTo` is exact in a double.
    double numerator = 0;
    double denominator = 1;
    uint64_t exactUpTo = 0;
  };

  units::Conversion formula;
  std::array<Rule, 64> rules; // for the latest exponents

  Rule& slotFor(int64_t exponent) { return rules[static_cast<size_t>(exponent) % rules.size()]; }
  const Rule& ruleFor(int64_t exponent);
  Rule makeRule(int64_t exponent) const;
  static bool shift(const Number& number, const Rule& rule, int64_t& shifted);
  template <class Real> Outcome storeAs(const Number& number, void* address, Round mode);
  template <class Real> Outcome storeCarefully(const Number& number, void* address, Round mode);
  template <class Real> Real convertSlowly(const Number& number, Round mode);
  Outcome storeWide(const Number& number, const Item& item, Round mode);
  Outcome storeWhole(const Number& number, const Item& item);
};

} // namespace ufort::runtime
