// Dummies whose rank, or whose shape and element size, only the caller knows: `x(..)`, and `type(*) :: x(:)`.
//
// In every procedure such a dummy arrives in a C descriptor, and stays there. What Context::variables has for
// it is the descriptor's address, with any declared lower bounds and length.
#pragma once

#include "codegen/procedures/c_descriptors.h"

namespace ufort::codegen {

bool staysDescribed(const typed::Symbol& symbol);
/// Its symbol, if the expression names such a dummy; else null.
const typed::Symbol* describedSymbol(const typed::Expr& expr);
/// A call may change it until the innermost CleanupScope closes.
CDescriptor descriptorOf(Context& context, const typed::Symbol& symbol);

/// Before a call that may reach an internal procedure, which knows a host's dummy only by its descriptor.
void shareSelectedRanks(Context& context);

/// Its storage, as Context::variables has it.
Variable receiveDescribed(Context& context, const typed::Symbol& dummy, llvm::Value* descriptor);
/// The storage of the name that a block of SELECT RANK gives its selector.
Variable selectRank(Context& context, const typed::Symbol& name);

/// The descriptor for passing one on.
CDescriptor passOn(Context& context, const typed::Symbol& dummy, const typed::Symbol& actual,
                   Transfer transfer);
/// Its elements as a contiguous array of rank 1. See makeContiguous.
Variable flattenDescribed(Context& context, const typed::Symbol& symbol, Transfer transfer);
/// Finalizes it and frees what it owns, and gives its elements as flattenDescribed does.
Variable destroyDescribed(Context& context, const typed::Symbol& symbol);
/// Deallocates an allocatable one, if it is allocated.
void deallocateDescribed(Context& context, const typed::Symbol& symbol);

/// What gfortran passes for one. `length` is as in GfortranDescriptor.
struct GfortranArgument {
  llvm::Value* descriptor;
  llvm::Value* length;
};
/// Each takes what the callee changes when the innermost CleanupScope closes. The argument must be present.
GfortranArgument lendToGfortran(Context& context, const typed::Symbol& dummy, CDescriptor given);
CDescriptor borrowFromGfortran(Context& context, const typed::Symbol& dummy, GfortranArgument given);

} // namespace ufort::codegen
