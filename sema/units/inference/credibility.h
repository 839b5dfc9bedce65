// Whether a conflict is likelier to be a mistake than a fault of inference. Each formula that a unit is
// carried through may hide a number with a dimension, so after a few a conflict is seldom real.
#pragma once

#include "sema/units/inference/inference.h"

namespace ufort::sema {

/// `leads` are those of the conflict's ratio.
bool isCredible(Inference& inference, const Conflict& conflict, llvm::ArrayRef<Lead> leads);
/// Whether one slip of the pen in the conflict's own statement would account for it.
bool looksLikeSlip(Inference& inference, const Conflict& conflict);
/// Whether a comment gives one of the units that it comes of.
bool restsOnDocumentation(const Inference& inference, llvm::ArrayRef<Lead> leads);

} // namespace ufort::sema
