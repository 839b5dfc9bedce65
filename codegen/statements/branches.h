// The statements that choose where to go on.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

void lowerIf(Context& context, const typed::If& stmt);
void lowerSelect(Context& context, const typed::Select& stmt);
void lowerArithmeticIf(Context& context, const typed::ArithmeticIf& stmt);
void lowerAssignedGoto(Context& context, const typed::AssignedGoto& stmt);
/// To the first label for 1, the second for 2, and so on. Any other number falls through.
void jumpToNumbered(Context& context, llvm::Value* number, llvm::ArrayRef<const typed::Label*> labels);

} // namespace ufort::codegen
