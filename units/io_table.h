// The constant that a compiled program holds for an item of unit I/O.
//
// It is one string of bytes, with no pointers and no alignment: the unit text and a NUL, the LaTeX and a
// NUL, and then, for input, what `InputTable` holds. Equal arguments give equal bytes.
#pragma once

#include "units/conversion.h"
#include "units/spelling.h"

#include <span>
#include <string>
#include <vector>

namespace ufort::units {

/// A declared unit that is accessible at a READ.
struct AccessibleUnit {
  std::string name; // the local name, in the case of its declaration
  Reduced meaning;
  /// For a synonym of a catalogue unit, such as `mw = "mW"`, the unit text: `mW`. Otherwise empty.
  std::string standsFor;
};

struct InputTable {
  Reduced item;
  std::vector<AccessibleUnit> accessible;
};

std::string buildOutputTable(const Spelling& spelling);

/// Serves for output too. The ids of declared factors need only be consistent within one call. RADIAN
/// belongs among the accessible units.
std::string buildInputTable(const Spelling& spelling, const Reduced& item,
                            std::span<const AccessibleUnit> accessible);

InputTable readInputTable(const char* table);

} // namespace ufort::units
