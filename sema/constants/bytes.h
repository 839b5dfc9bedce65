// Constants as they lie in memory, for TRANSFER and for static data.
#pragma once

#include "sema/typed/constant.h"

namespace ufort::sema {

/// Writes all of its elements into `bytes`, which starts out zero and is large enough. A component with no
/// value takes its default, if it has one.
void writeBytes(const typed::Constant& constant, llvm::MutableArrayRef<char> bytes);

/// Writes a derived type's default initialization likewise.
void writeDefaults(const typed::DerivedType& type, llvm::MutableArrayRef<char> bytes);

} // namespace ufort::sema
