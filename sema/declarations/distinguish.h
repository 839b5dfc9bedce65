// Whether two procedures can be specifics of one generic: F2018 15.4.3.4.5, with units as a further
// difference.
#pragma once

#include "sema/context.h"

namespace ufort::sema {

/// Whether their units tell two dummies apart.
using UnitTest = llvm::function_ref<bool(const typed::Symbol&, const typed::Symbol&)>;

bool areDistinct(const typed::Symbol& generic, const typed::Symbol& a, const typed::Symbol& b,
                 UnitTest unitsDiffer);

} // namespace ufort::sema
