// Finalization (F2018 7.5.6). It is apart from freeing, since the compiler's own copies of a value are freed
// but not finalized. Each of these does nothing for a type that needs none.
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

/// Calls the final subroutines of a variable and of its components, and deallocates the components that are
/// finalized.
void finalize(Context& context, const Variable& variable);

/// The same for an array whose rank is known only at run time, given its elements as a vector.
void finalize(Context& context, const Variable& elements, llvm::Value* rank, llvm::Value* extents);

/// Ends a variable's life: finalizes it, and frees what it owns.
void destroy(Context& context, const Variable& variable);
/// Does so when the innermost CleanupScope closes.
void destroyLater(Context& context, const Variable& variable);
/// Destroys and frees an allocatable's data, if it has any. The holder is unchanged.
void destroyHeld(Context& context, const Holder& holder);

/// For the type's table. Null if it needs none.
llvm::Function* finalizerOf(FileContext& file, const typed::DerivedType& type);

} // namespace ufort::codegen
