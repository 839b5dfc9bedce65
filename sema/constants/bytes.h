// Constants as they lie in memory, for TRANSFER and for static data.
#pragma once

#include "frontend/arena.h"
#include "sema/typed/constant.h"

namespace ufort::sema {

/// Writes all of its elements into `bytes`, which starts out zero and is large enough. A component with no
/// value takes its default, if it has one.
void writeBytes(const typed::Constant& constant, llvm::MutableArrayRef<char> bytes);

/// Writes a derived type's default initialization likewise.
void writeDefaults(const typed::DerivedType& type, llvm::MutableArrayRef<char> bytes);

/// One element of a type, from the start of `bytes`. Its pointers and allocatables are null.
typed::Scalar readBytes(Arena& arena, const typed::Type& type, llvm::StringRef bytes);

} // namespace ufort::sema
