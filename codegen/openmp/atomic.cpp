// ATOMIC. The statements are lowered as ordinary ones, in which the variable stands for a value already
// fetched.
#include "codegen/core/bindings.h"
#include "codegen/expressions/expressions.h"
#include "codegen/openmp/constructs.h"
#include "codegen/openmp/library.h"
#include "codegen/statements/assignment.h"

namespace ufort::codegen {
namespace {

using llvm::AtomicOrdering;

class AtomicLowering {
public:
  AtomicLowering(Context& context, const typed::AtomicAccess& access)
      : context(context), builder(context.builder), access(access),
        variable(lowerVariable(context, *access.variable)) {}

  void lower() {
    Bindings operands(context.evaluated);
    for (const typed::Expr* operand : access.operands)
      if (!operand->value) operands.bind(*operand, inMemory(context, lowerScalar(context, *operand)));
    if (access.old) operands.bind(*access.old, before);
    if (variable.type.isComplex() || sizeOf(variable.type) > 8)
      exclusively(context, ".atomic", [&] { accessUnderLock(); });
    else
      accessAtOnce();
    if (!access.capture) return;
    operands.bind(*access.captured, access.capturesOld ? before : after);
    lowerAssignment(context, *access.capture->target, *access.capture->value);
  }

private:
  Variable slot() const {
    return {variable.type, stackSlot(context, memoryType(context.llvm(), variable.type))};
  }
  llvm::Type* bitsType() const { return builder.getIntNTy(8 * sizeOf(variable.type)); }

  void compute() const { store(context, after, lowerScalar(context, *access.update->value)); }

  llvm::Value* computeBits() const {
    compute();
    return builder.CreateLoad(bitsType(), after.address);
  }

  void accessUnderLock() const {
    store(context, before, load(context, variable));
    if (!access.update) return;
    compute();
    store(context, variable, load(context, after));
  }

  llvm::Value* fetch(AtomicOrdering order) const {
    llvm::LoadInst* bits = builder.CreateLoad(bitsType(), variable.address);
    bits->setAtomic(order);
    return bits;
  }

  /// The old value, if one instruction can make the update; else null.
  llvm::Value* updateInOne(AtomicOrdering order) const {
    if (!access.old)
      return builder.CreateAtomicRMW(llvm::AtomicRMWInst::Xchg, variable.address, computeBits(), {}, order);
    const auto* sum = llvm::dyn_cast<typed::Binary>(access.update->value);
    if (!sum || !variable.type.isInteger()) return nullptr;
    const bool adds =
        sum->op == typed::BinaryOp::Add && (sum->left == access.old || sum->right == access.old);
    if (!adds && (sum->op != typed::BinaryOp::Subtract || sum->left != access.old)) return nullptr;
    return builder.CreateAtomicRMW(adds ? llvm::AtomicRMWInst::Add : llvm::AtomicRMWInst::Sub,
                                   variable.address, lowerScalar(context, *access.operands[0]).ir, {}, order);
  }

  void accessAtOnce() const {
    const AtomicOrdering order =
        access.isSequential ? AtomicOrdering::SequentiallyConsistent : AtomicOrdering::Monotonic;
    if (!access.update) {
      builder.CreateStore(fetch(order), before.address);
    } else if (!access.old && !access.capture) {
      builder.CreateStore(computeBits(), variable.address)->setAtomic(order);
    } else if (llvm::Value* old = updateInOne(order)) {
      builder.CreateStore(old, before.address);
      compute();
    } else {
      retryUntilUnchanged(order);
    }
  }

  void retryUntilUnchanged(AtomicOrdering order) const {
    builder.CreateStore(fetch(AtomicOrdering::Monotonic), before.address);
    llvm::BasicBlock* attempt = newBlock(context, "atomic");
    llvm::BasicBlock* done = newBlock(context, "atomic.done");
    continueAt(context, attempt);
    llvm::Value* wanted = computeBits();
    llvm::Value* outcome =
        builder.CreateAtomicCmpXchg(variable.address, builder.CreateLoad(bitsType(), before.address), wanted,
                                    {}, order, AtomicOrdering::Monotonic);
    builder.CreateStore(builder.CreateExtractValue(outcome, 0), before.address);
    builder.CreateCondBr(builder.CreateExtractValue(outcome, 1), done, attempt);
    continueAt(context, done);
  }

  Context& context;
  llvm::IRBuilder<>& builder;
  const typed::AtomicAccess& access;
  const Variable variable;
  const Variable before = slot();
  const Variable after = slot();
};

} // namespace

void lowerAtomic(Context& context, const typed::AtomicAccess& access) {
  AtomicLowering(context, access).lower();
}

} // namespace ufort::codegen
