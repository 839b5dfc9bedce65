// Conversions as exact formulas, which compose and invert without loss.
#pragma once

#include "units/conversion_step.h"
#include "units/number.h"
#include "units/unit.h"

#include <optional>

namespace ufort::units {

/// The formula `scale * value + offset`. The default is the identity.
struct Conversion {
  Number scale = 1;
  Number offset = 0;

  Number operator()(const Number& value) const { return scale * value + offset; }
  bool hasOffset() const { return !offset.isZero(); }
  bool isIdentity() const { return scale == 1 && !hasOffset(); }

  /// This conversion, followed by `next`.
  Conversion then(const Conversion& next) const { return {next.scale * scale, next(offset)}; }
  Conversion inverse() const { return {1 / scale, -offset / scale}; }
  /// How differences convert.
  Conversion withoutOffset() const { return {scale, 0}; }

  friend bool operator==(const Conversion&, const Conversion&) = default;
};

/// A unit in terms of the root of its family: the units that are related are those with equal roots.
struct Reduced {
  Unit root; // has no size, reading or value-converting factor
  Conversion toRoot;

  /// Products and powers other than 1 convert by scale alone.
  Reduced pow(Rational exponent) const;
  friend Reduced operator*(const Reduced& a, const Reduced& b);
};

/// Moves a unit's size and readings into the conversion. Declared factors are taken to be atomic.
Reduced reduce(const Unit& unit);

/// Takes values in `from` to values in `to`; nothing if the units are unrelated.
std::optional<Conversion> conversionBetween(const Reduced& from, const Reduced& to);
std::optional<Conversion> conversionBetween(const Unit& from, const Unit& to);

/// The instructions for a conversion; nothing if its constants are beyond real(8), at about 1e±290.
std::optional<ConversionStep> makeStep(const Conversion& conversion);

} // namespace ufort::units
