// Where each named variable is, and what happens to a scope's variables on the way in and out.
#pragma once

#include "codegen/core/descriptors.h"

namespace ufort::codegen {

/// Evaluates a character's declared length. Null for other types, and if it is assumed or deferred.
llvm::Value* declaredLength(Context& context, const typed::Symbol& symbol);
/// Evaluates the declared bounds of a scalar, an explicit-shape array or an assumed-size one.
Variable explicitShape(Context& context, const typed::Symbol& symbol, llvm::Value* address,
                       llvm::Value* length);
/// The symbol's own storage, as Context::variables has it, given where that starts.
Variable declaredAt(Context& context, const typed::Symbol& symbol, llvm::Value* address, llvm::Value* length);

/// The symbol's own storage, wherever it was declared.
Variable storageOf(Context& context, const typed::Symbol& symbol);
Holder holderOf(Context& context, const typed::Symbol& symbol);

/// Gives storage and an initial state to a variable that is no dummy or result, and has it released when the
/// innermost CleanupScope closes. It passes over other kinds of symbol.
void declareLocal(Context& context, const typed::Symbol& symbol);
/// Declares the variables or associate names of a construct, whose statements come next.
void enterScope(Context& context, const typed::Scope& scope);

} // namespace ufort::codegen
