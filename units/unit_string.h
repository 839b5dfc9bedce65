// Unit strings, such as "kg m s-2", "J/(kg K)" and "201.168 m": what they mean, or what is wrong with them.
#pragma once

#include "units/quantity_kind.h"
#include "units/result.h"
#include "units/spelling.h"
#include "units/unit.h"

#include <span>
#include <string_view>

namespace ufort::units {

struct CatalogueUnit {
  Unit unit;
  Spelling spelling;
  /// What the string says. A product has none.
  QuantityKind kind = QuantityKind::None;

  /// Whether the string has a number other than 1, as "201.168 m" does. A name for one prints as itself.
  bool hasNumber() const;
  /// Whether the string is `delta_degC` or `delta_degF`: known to be a difference, which K is not.
  bool isDifference() const;
  /// False once an exponent has overflowed.
  bool isValid() const;
  /// What this means as a factor of a larger unit string, where degC and degF are differences.
  CatalogueUnit inCompound() const;

  CatalogueUnit pow(Rational exponent) const { return {unit.pow(exponent), spelling.pow(exponent)}; }
  friend CatalogueUnit operator*(const CatalogueUnit& a, const CatalogueUnit& b) {
    return {a.unit * b.unit, a.spelling * b.spelling};
  }
};

/// The unit of the differences of points: `delta_degC` for degC, `dB` for dBm, `h` for hours since an epoch.
Spelling differenceSpelling(const Unit& point);
bool isDifferenceName(std::string_view name);

/// Reads a UTF-8 string of catalogue names. degC and degF are readings alone, and differences in a compound.
/// A level or a time since an epoch must stand alone.
Result<CatalogueUnit> parseUnit(std::string_view text);

struct WrittenTerm;

/// The error for a level or a time since an epoch that has other factors beside it.
TextError mustStandAlone(const WrittenTerm& term);

/// Looks up the terms that unit_syntax.h read.
Result<CatalogueUnit> resolveUnit(std::span<const WrittenTerm> terms);

} // namespace ufort::units
