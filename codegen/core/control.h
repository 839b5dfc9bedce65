// Structured control flow, and the cleanups that run when it is left. The builder's block is always open:
// after a jump, code goes on in a fresh unreachable block.
#pragma once

#include "codegen/core/context.h"

namespace ufort::codegen {

using Emit = llvm::function_ref<void()>;

llvm::BasicBlock* newBlock(Context& context, const llvm::Twine& name);
/// Falls through into a block, unless the current one is terminated, and goes on there.
void continueAt(Context& context, llvm::BasicBlock* block);

/// Temporaries made in the arms last until the enclosing CleanupScope closes. A constant condition emits
/// only its own arm.
void ifThen(Context& context, llvm::Value* condition, Emit then);
void ifThenElse(Context& context, llvm::Value* condition, Emit then, Emit otherwise);
/// The value of whichever arm runs.
llvm::Value* choose(Context& context, llvm::Value* condition, llvm::function_ref<llvm::Value*()> then,
                    llvm::function_ref<llvm::Value*()> otherwise);

/// Runs the body for each i64 from 0 to below `count`. Its temporaries are released on every trip, so
/// carry results out in a stackSlot. A short constant count is unrolled when optimizing.
void forEachBelow(Context& context, llvm::Value* count, llvm::function_ref<void(llvm::Value*)> body);
/// Likewise for every index of a shape, in array element order; once for rank 0.
void forEachIndex(Context& context, llvm::ArrayRef<llvm::Value*> extents,
                  llvm::function_ref<void(Index)> body);
/// A DO loop or an implied DO, which defines its variable.
void forEachTrip(Context& context, const typed::LoopControl& control, Emit body);

/// Releases, when it closes, the temporaries made while it was the innermost. Each statement is in one.
class CleanupScope {
public:
  explicit CleanupScope(Context& context);
  CleanupScope(const CleanupScope&) = delete;
  CleanupScope& operator=(const CleanupScope&) = delete;
  ~CleanupScope();

private:
  Context& context;
  size_t depth;
  bool wasConditional;
};

/// Cleanups run last first. `emit` is called once for each way out, so it must capture by value.
void addCleanup(Context& context, std::function<void()> emit);

/// A target that keeps the cleanups that are pending now.
JumpTarget newTarget(Context& context, const llvm::Twine& name);
JumpTarget targetOf(Context& context, const typed::Label& label);
/// Runs the cleanups of whatever it leaves, the current statement included.
void jump(Context& context, JumpTarget target);
void jumpIf(Context& context, llvm::Value* condition, JumpTarget target);
/// A block that does that jump, for a switch. The builder stays where it is.
llvm::BasicBlock* blockJumpingTo(Context& context, JumpTarget target);
/// Ends the block after a call that does not return.
void endUnreachable(Context& context);

/// Completes a function whose last block is terminated.
void finishFunction(Context& context);

} // namespace ufort::codegen
