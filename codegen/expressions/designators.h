// Names and the parts of them that subscripts, components and substrings select.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

bool isDesignator(const typed::Expr& expr);
/// Of one without a vector subscript.
Variable lowerDesignator(Context& context, const typed::Expr& expr);
/// As lowerVariable, where an absent dummy would be a mistake.
Variable lowerPresentVariable(Context& context, const typed::Expr& expr);

/// A whole variable that may be absent, with a null address if it is. Nothing is read through that.
Variable lowerMaybeAbsent(Context& context, const typed::Expr& expr, llvm::Value* present);

} // namespace ufort::codegen
