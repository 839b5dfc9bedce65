// What a derived type's bindings come to, with those that it inherits.
#pragma once

#include "sema/typed/symbol.h"

namespace ufort::typed {

/// The specific bindings of a generic one, as the type overrides them.
llvm::SmallVector<const Binding*, 4> specificsOf(const DerivedType& type, llvm::StringRef generic);
/// Which dummy takes the object. Nothing under NOPASS, or if there is no such dummy.
std::optional<size_t> passedPosition(const PassedObject& object, const Procedure& interface);
/// The binding by which intrinsic assignment assigns to a component, if there is one.
const Binding* definedAssignment(const Symbol& component);
/// The final subroutine for an entity of this rank, if there is one.
const Symbol* finalSubroutine(const DerivedType& type, int rank);

} // namespace ufort::typed
