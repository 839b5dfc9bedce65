// Intrinsic assignment that is more than a copy: it may finalize the variable, change its dynamic type, or
// call the defined assignments of components (F2018 10.2.1.3).
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

inline bool isAssignedAsObject(const typed::Type& type) {
  return needsFinalization(type) || (type.isDerived() && type.derived->hasAssignedComponents);
}

void lowerObjectAssignment(Context& context, const typed::Expr& target, const typed::Expr& value);
/// To one element, as under a mask.
void assignObject(Context& context, const Variable& target, const Value& value);

/// For the type's table. Null if its components are merely copied.
llvm::Function* assignerOf(FileContext& file, const typed::DerivedType& type);

} // namespace ufort::codegen
