// Finds the unit in a sentence that describes a variable: `speed [m s-1]`, `speed, in m/s`, `m/s`.
#pragma once

#include "sema/units/documentation/informal_units.h"

namespace ufort::sema {

struct Description {
  /// Empty if the sentence gives no unit, or none that can be read, or several.
  Readings readings;
  /// The unit's text; or without readings, what looks like one but is not understood.
  llvm::StringRef text;
  /// Whether it says that the unit is not always the same.
  bool isOneOfSeveral = false;
  /// Whether the text is a word of the sentence, as in `snow cover fraction`, which no unit can replace.
  bool isProse = false;
};

/// `scaled` knows a model's own base units besides its spellings. They count only in square brackets.
Description readDescription(Measures& measures, llvm::StringRef sentence, OwnWords spellings,
                            OwnWords scaled);

/// Of `b1 [H-1] and c1 [nondim] are ...`, the bracket that follows the name. Otherwise all of the sentence.
llvm::StringRef partAbout(llvm::StringRef name, llvm::StringRef sentence);

/// Visits the two sides of each `[L T-1 ~> m s-1]`.
void forEachScaling(llvm::StringRef sentence,
                    llvm::function_ref<void(llvm::StringRef, llvm::StringRef)> visit);

/// Whether a temperature that is described so is a difference, and not a reading.
bool describesDifference(llvm::StringRef sentence);

} // namespace ufort::sema
