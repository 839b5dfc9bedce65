// Which units convert to which. Each converting unit is kept in terms of the root of its family, so that a
// chain of any length composes in one step.
#pragma once

#include "sema/units/algebra/measure.h"
#include "units/conversion.h"
#include "units/scales.h"

#include <map>

namespace ufort::sema {

/// How the values of one unit become those of another.
struct Route {
  units::Conversion conversion;
  /// Whether a factor of a product moves to a scale with another zero. The conversion is then by scale alone.
  bool crossesOffset = false;
};

class Families {
public:
  /// Records that the converting unit's values are `formula` of those of its definition.
  void addConversion(const Word& unit, const units::Conversion& formula);
  /// Records that `ratio` is unitless, by deriving the atomic unit. False if a conversion contradicts that.
  bool addRelation(const units::Unit& ratio, units::Factor derived);

  units::Reduced reduce(const units::Unit& unit);
  /// Nothing if the units are unrelated.
  std::optional<Route> route(const Measure* from, const Measure* to);
  /// Nothing unless one of the two is a level, and the other is related to its linear unit.
  std::optional<units::LevelFormula> levelFormula(const Measure* first, const Measure* second);
  /// The plain number that one of the unit is, for a unit such as percent or km/m.
  std::optional<units::Number> hiddenFactor(const Measure* measure);

private:
  struct Member {
    /// Its root may hold units that a relation has derived since.
    units::Reduced reduced;
    /// The zeros that it counts from; see `zerosOf`.
    units::Unit zeros;
  };

  units::Reduced reduceFactor(units::Factor factor);
  units::Unit zerosOf(const units::Unit& unit);
  units::Unit zeroOf(const units::Reduced& scale);

  std::map<uint64_t, Member> members;
  /// Numbers each pair of a root, by its hash, and an offset from that root.
  std::map<std::pair<size_t, double>, uint64_t> zeroNumbers;
};

} // namespace ufort::sema
