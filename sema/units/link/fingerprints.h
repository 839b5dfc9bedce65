// Tells an object that was compiled against other units than those that a module now has, as happens when a
// Makefile lacks a dependency or an old module file is found first. Only what the object uses counts.
#pragma once

#include "sema/units/state.h"

namespace ufort::sema {

struct Fingerprint {
  const typed::Symbol* entity;
  /// Of the units of a variable, a procedure or a type, or of a unit's meaning. Empty if it has none.
  std::string text;
};

/// Of those entities of the file's modules that have units.
std::vector<Fingerprint> definedFingerprints(UnitState& state, const typed::Program& program);

struct ImportedUse {
  Fingerprint fingerprint;
  Range first;
};

/// Of the entities of other files' modules that the file uses.
std::vector<ImportedUse> usedFingerprints(UnitState& state, const typed::Program& program);

} // namespace ufort::sema
