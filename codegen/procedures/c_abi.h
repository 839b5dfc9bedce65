// How C passes and returns values, which BIND(C), VALUE and gfortran's function results all follow.
// The rules for structures are those of the System V ABI for x86-64.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

/// What a scalar travels as, or null for a structure, string or complex(16) that goes in memory.
llvm::Type* registerType(const llvm::Module& module, const typed::Type& type);
llvm::Value* toRegisters(Context& context, const Value& value);
Value fromRegisters(Context& context, const typed::Type& type, llvm::Value* registers);

/// Counts the registers that are left for arguments.
class RegisterBudget {
public:
  /// Takes those that a value needs. If some are lacking it takes none, and the value goes on the stack.
  bool take(llvm::Type* registers);

private:
  int integer = 6;
  int floating = 8;
};

} // namespace ufort::codegen
