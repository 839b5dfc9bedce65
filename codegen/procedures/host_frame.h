// Host association. A procedure passes its internal procedures a frame: an array of words that says where
// each variable that they use is. The layout grows as they are lowered, and the host fills it in afterwards.
#pragma once

#include "codegen/core/context.h"

#include <llvm/ADT/MapVector.h>

namespace ufort::codegen {

struct HostFrame {
  /// The function for the host, or for one of its ENTRY points.
  struct Activation {
    Context* context;
    /// The ends of the blocks in which its variables have been set up, and from which it returns.
    llvm::Instruction* entered = nullptr;
    llvm::Instruction* leaving = nullptr;
  };

  std::vector<Activation> activations;
  /// Where in the frame each variable's words start.
  llvm::MapVector<const typed::Symbol*, int64_t> variables;
  /// Likewise the address by which each internal procedure can be called without the frame.
  llvm::MapVector<const typed::Procedure*, int64_t> trampolines;
  int64_t words = 0;
};

bool isOfHost(const Context& context, const typed::Symbol& symbol);
/// The storage of a host's variable, as its internal procedure sees it.
Variable hostVariable(Context& context, const typed::Symbol& symbol);
llvm::Value* trampolineTo(Context& context, const typed::Procedure& procedure);
/// Once all of the internal procedures have been lowered.
void fillFrame(const HostFrame& frame);

} // namespace ufort::codegen
