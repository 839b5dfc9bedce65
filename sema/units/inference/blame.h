// One cause, one finding. Conflicts that one change of one unit would mend are reported together, at the
// comment or the statement that gave that unit if nothing bears it out.
#pragma once

#include "sema/units/inference/inference.h"

namespace ufort::sema {

/// Reports all of the inference's conflicts, and marks what they leave in doubt.
void reportConflicts(Inference& inference);

/// The undocumented variables that mere copying links to three or more documented units, as it does a buffer
/// for output, or a value to fill arrays with.
Symbols findContainers(Inference& inference);

/// A factor that whole models leave out, because it is 1 in their units.
struct Habit {
  llvm::StringLiteral ratio;
  /// What the model then does, and the setting that says so.
  llvm::StringLiteral meaning;
  llvm::StringLiteral setting;
};
inline constexpr Habit waterAsDepth{"kg m-2 mm-1", "counts 1 kg/m^2 of water as 1 mm", "kg m-2 = mm"};
inline constexpr Habit dailySteps{"day", "steps by one day", "day = 1"};

// explanation.cpp

/// `others` have the same cause, which may be a habit.
void reportConflict(Inference& inference, const Conflict& conflict, llvm::ArrayRef<const Conflict*> others,
                    const Habit* habit = nullptr);
/// For one that is too far from any documented unit to be trusted. It is reported only on request.
void reportDistant(Inference& inference, const Conflict& conflict);
/// For those that come of a documented variable's being in `other` on purpose. On request too.
void reportSecondUnit(Inference& inference, const Unknown& variable, const Measure* other,
                      llvm::ArrayRef<const Conflict*> uses);
/// The uses need the variable to be in `needed`, and not in the unit that its documentation gives.
void reportDocumentation(Inference& inference, const Unknown& variable, const Measure* needed,
                         llvm::ArrayRef<const Conflict*> uses);
/// The same, for the statement that gave an undocumented variable its unit.
void reportDefinition(Inference& inference, const Unknown& variable, const Measure* needed,
                      llvm::ArrayRef<const Conflict*> uses);

} // namespace ufort::sema
