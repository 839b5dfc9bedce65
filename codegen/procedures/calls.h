// References to procedures that are not intrinsic. An elemental one is called once, on scalars.
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

/// For a subroutine with alternate returns, `ir` is the i32 number of the one that it took.
Value lowerScalarCall(Context& context, const typed::Call& call);
/// The same, for a result that is no pointer or allocatable, and that is left to the caller to destroy.
Value lowerUnownedCall(Context& context, const typed::Call& call);
/// Of a function whose result is an array or a pointer.
Variable lowerCallInMemory(Context& context, const typed::Call& call);
/// Of a function whose result is a pointer or allocatable.
Holder lowerHeldResult(Context& context, const typed::Call& call);
/// Has a function put its explicit-shape result in contiguous storage that it cannot otherwise see.
void lowerCallInto(Context& context, const typed::Call& call, const Variable& destination);

/// Calls a subroutine that no statement names, such as a final one, through `binding` if there is one. An
/// elemental one is called for each element.
void callWith(Context& context, const typed::Symbol& subroutine, llvm::ArrayRef<Variable> arguments,
              const typed::Binding* binding = nullptr);
/// What a type's table holds for a procedure.
llvm::Constant* boundCode(FileContext& file, const typed::Symbol& procedure);

} // namespace ufort::codegen
