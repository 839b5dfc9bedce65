// Warns where equivalent units stand for different kinds of quantity, as Hz and Bq do.
//
// A kind belongs to what was declared, and is no part of a unit's identity. So this is a pass of its own, and
// serves checking and inference alike.
#pragma once

#include "sema/context.h"
#include "sema/units/algebra/measure.h"

namespace ufort::sema {

/// What a comment says of an entity that has no declared unit.
struct DocumentedUnit {
  const Measure* unit = nullptr;
  Range text;
};

void checkQuantityKinds(Context& context, const typed::Program& program,
                        llvm::function_ref<DocumentedUnit(const typed::Symbol&)> documented = nullptr);

} // namespace ufort::sema
