// Adds program units to a program whose units have been solved. What was decided stays so: the addition is
// checked against it, at a cost that depends on the addition's size alone.
#pragma once

#include "sema/units/inference/solution.h"

namespace ufort::sema {

/// Comes between `analyzeUnits` and `checkMore`. From here on, the solution lists only the new entities.
void beginAddition(Context& context);

void analyzeAddition(Context& context, const typed::Program& more, const Conventions& conventions);

} // namespace ufort::sema
