// Which accesses may touch the same memory, as one tree of LLVM's type-based alias tags for the whole file.
//
//     data ─┬─ real(8) ─┬─ a variable      What a dummy or a pointer designates may be any of these, so it
//     has
//           │           ├─ a component     the tag of its type. That stays true after inlining, which facts
//           │           └─ temporaries     about one procedure would not.
//           ├─ integer ...
//           └─ descriptors
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Of a variable's data.
Access accessOf(FileContext& file, const typed::Symbol& variable);
Access componentAccess(FileContext& file, Access parent, const typed::DerivedType& type,
                       const typed::Symbol& component);
Access temporaryAccess(FileContext& file, const typed::Type& type);
/// Of a descriptor, or of the bare address in a scalar pointer or allocatable.
Access descriptorAccess(FileContext& file);

llvm::Value* loadFrom(Context& context, llvm::Type* type, llvm::Value* address, Access access);
void storeTo(Context& context, llvm::Value* value, llvm::Value* address, Access access);

/// Keeps accesses from moving past the point where some storage comes to be known by another name.
void renameStorage(Context& context, llvm::Value* address);

} // namespace ufort::codegen
