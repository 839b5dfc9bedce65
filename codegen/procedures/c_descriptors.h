// The CFI_cdesc_t by which a BIND(C) procedure takes an argument of assumed shape or length, a pointer or an
// allocatable. Its layout and codes are those of GCC's ISO_Fortran_binding.h.
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

bool takesCDescriptor(const typed::Procedure& interface, const typed::Symbol& dummy);

/// Describes an actual argument for a dummy that is no pointer or allocatable.
llvm::Value* describeForC(Context& context, const typed::Symbol& dummy, const Variable& data);
/// Describes a pointer or allocatable, which takes the callee's changes when the innermost CleanupScope
/// closes.
llvm::Value* lendToC(Context& context, const Holder& holder);

/// A dummy's storage, as Context::variables has it. `length` is its declared one, if it has one.
Variable receiveFromC(Context& context, const typed::Symbol& dummy, llvm::Value* descriptor,
                      llvm::Value* length);

} // namespace ufort::codegen
