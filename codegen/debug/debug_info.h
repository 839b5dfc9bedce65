// DWARF line tables and variables, for -g. Without that option these functions describe nothing.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// Runs `lowerFile` with the file's debug information open, and completes that.
void withDebugInfo(FileContext& file, const typed::Program& program, llvm::function_ref<void()> lowerFile);

/// Starts the description of the function being lowered, which is entered as `entry`.
void describeFunction(Context& context, const typed::Procedure& entry);
/// Describes the variables of the procedure being lowered, once they all have storage.
void describeVariables(Context& context, const typed::Procedure& entry);
/// Describes the names of a BLOCK or ASSOCIATE construct, as visible in what `lowerBody` emits.
void describeConstruct(Context& context, const typed::Scope& scope, llvm::function_ref<void()> lowerBody);

/// Likewise for the variables that an OpenMP construct uses, or has its own copies of.
void describeSymbols(Context& context, llvm::ArrayRef<const typed::Symbol*> symbols,
                     llvm::function_ref<void()> lowerBody);

/// Describes the function being lowered as a part of its procedure, which starts at the current statement.
void describeOutlined(Context& context, llvm::function_ref<void()> lowerBody);

/// Says which source line the code that follows belongs to, for run-time errors and for the debugger.
void setLocation(Context& context, Location location);

} // namespace ufort::codegen
