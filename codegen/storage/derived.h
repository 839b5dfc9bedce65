// Values of derived type: their components, default initialization, and the allocations that they own.
// The functions that take a Variable apply to each of its elements, and do nothing for other types.
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

inline bool ownsAllocations(const typed::Type& type) {
  return type.isDerived() && type.derived->hasAllocatables;
}
inline bool needsInitialization(const typed::Type& type) {
  return type.isDerived() && (type.derived->hasAllocatables || type.derived->hasDefaults);
}

/// A pointer or allocatable component of a scalar.
Holder componentHolder(Context& context, const Variable& parent, const typed::Symbol& component);
/// The data of any component of a scalar.
Variable componentOf(Context& context, const Variable& parent, const typed::Symbol& component);

void initialize(Context& context, const Variable& variable);
void initializeComponent(Context& context, const Variable& parent, const typed::Symbol& component);
/// After its bytes have been copied from another variable, gives it allocations of its own.
void duplicateAllocations(Context& context, const Variable& variable);
/// Frees its allocatable components, and leaves their addresses dangling.
void freeAllocations(Context& context, const Variable& variable);
/// Does so when the innermost CleanupScope closes.
void freeAllocationsLater(Context& context, const Variable& variable);
/// Frees an allocatable's or pointer's data, if it has any, and whatever that owns. The holder is unchanged.
void freeHeld(Context& context, const Holder& holder);

/// A copy in a new temporary that shares nothing with the original.
Variable cloneToTemporary(Context& context, const ArrayValue& array);

} // namespace ufort::codegen
