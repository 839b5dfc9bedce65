// Values of derived type: their components, default initialization, and the allocations that they own.
// The functions that take a Variable apply to each of its elements, by its dynamic type, and do nothing for
// other types. None of them finalizes.
#pragma once

#include "codegen/core/descriptors.h"
#include "codegen/objects/tables.h"

namespace ufort::codegen {

inline bool ownsAllocations(const typed::Type& type) {
  return type.isPolymorphic || (type.isDerived() && type.derived->hasAllocatables);
}
inline bool needsInitialization(const typed::Type& type) {
  return ownsAllocations(type) || (type.isDerived() && type.derived->hasDefaults);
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

/// The type's function for an entry of its table, and whether it is new and still needs its body.
std::pair<llvm::Function*, bool> declareTypeFunction(FileContext& file, const typed::DerivedType& type,
                                                     TableEntry entry, llvm::FunctionType* signature);
/// That for Initialize, Duplicate or Free. Null if it would do nothing.
llvm::Function* componentFunction(FileContext& file, const typed::DerivedType& type, TableEntry entry);

} // namespace ufort::codegen
