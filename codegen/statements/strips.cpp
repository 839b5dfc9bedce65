#include "codegen/statements/strips.h"

#include "codegen/core/bindings.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/loops.h"
#include "codegen/statements/statements.h"
#include "codegen/storage/variables.h"

#include <llvm/ADT/SmallPtrSet.h>

namespace ufort::codegen {
namespace {

/// Wide enough for the prefetcher, and narrow enough for a strip of a few arrays to stay in the cache.
constexpr int64_t stripWidth = 256;
/// With fewer columns the loop runs as it was written.
constexpr int64_t fewestColumns = 8;
constexpr int64_t mostUnrolledTrips = 9;
constexpr int64_t tripsTogether = 4;

class StripEmitter {
public:
  StripEmitter(Context& context, const typed::Do& outer, const Strips& strips, const LoopRange& range)
      : context(context), outer(outer), strips(strips), range(range) {
    for (const typed::Symbol* symbol : strips.carried)
      rows.push_back(temporary(context, symbol->type, nullptr, {context.index(stripWidth)}));
  }

  void emit(llvm::Value* trips) {
    auto& builder = context.builder;
    llvm::Value* count =
        builder.CreateUDiv(add(context, trips, context.index(stripWidth - 1)), context.index(stripWidth));
    forEachBelow(context, count, [&](llvm::Value* number) {
      first = multiply(context, number, context.index(stripWidth));
      width = minimum(context, subtract(context, trips, first), context.index(stripWidth));
      // The variables end up with the last column's values, or keep their own if that sets none.
      llvm::Value* last = subtract(context, width, context.index(1));
      for (const auto [symbol, row] : llvm::zip(strips.carried, rows))
        store(context, elementAt(context, row, last), load(context, storageOf(context, *symbol)));
      emitStages(strips.stages);
      for (const auto [symbol, row] : llvm::zip(strips.carried, rows))
        store(context, storageOf(context, *symbol), load(context, elementAt(context, row, last)));
    });
    store(context, lowerVariable(context, *outer.control.variable), valueOnTrip(context, range, trips));
  }

private:
  void forEachColumn(Emit body) {
    forEachBelow(context, width, [&](llvm::Value* column) {
      Bindings bindings(context.variables);
      const Variable index = temporary(context, range.start.type);
      store(context, index, valueOnTrip(context, range, add(context, first, column)));
      bindings.bind(indexOf(outer), index);
      for (const auto [symbol, row] : llvm::zip(strips.carried, rows))
        bindings.bind(*symbol, elementAt(context, row, column));
      body();
    });
  }

  void emitStages(llvm::ArrayRef<Stage> stages) {
    for (const Stage& stage : stages) {
      const auto emitPlain = [&] { forEachColumn([&] { lowerBlock(context, stage.statements); }); };
      if (stage.accumulates)
        emitAccumulation(stage);
      else if (stage.loop)
        forEachTrip(context, stage.loop->control, [&] { emitStages(stage.inner); });
      else if (hasProvenIndependence(outer, stage.statements))
        emitIndependent(context, emitPlain);
      else
        emitPlain();
    }
  }

  void emitAccumulation(const Stage& stage) {
    const typed::Name& index = *stage.loop->control.variable;
    const LoopRange trips = lowerRange(context, stage.loop->control);
    llvm::Value* groups = context.builder.CreateUDiv(tripCount(context, trips), context.index(tripsTogether));
    forEachBelow(context, groups, [&](llvm::Value* group) {
      llvm::Value* start = multiply(context, group, context.index(tripsTogether));
      forEachColumn([&] {
        for (int64_t trip = 0; trip < tripsTogether; ++trip) {
          Bindings bindings(context.variables);
          const Variable copy = temporary(context, index.type);
          store(context, copy, valueOnTrip(context, trips, add(context, start, context.index(trip))));
          bindings.bind(*index.symbol, copy);
          lowerBlock(context, stage.inner.front().statements);
        }
      });
    });
    const Value rest = valueOnTrip(context, trips, multiply(context, groups, context.index(tripsTogether)));
    forEachInRange(context, index, {rest, trips.end, trips.step}, [&] { emitStages(stage.inner); });
  }

  Context& context;
  const typed::Do& outer;
  const Strips& strips;
  const LoopRange& range;
  /// For each carried scalar, its value in each column of the strip.
  llvm::SmallVector<Variable, 4> rows;
  llvm::Value* first = nullptr;
  llvm::Value* width = nullptr;
};

/// Whether it can be evaluated anywhere in the nest without harm.
bool isSumOfScalars(const typed::Expr* expr) {
  if (!expr || expr->value) return true;
  if (const auto* unary = llvm::dyn_cast<typed::Unary>(expr)) return isSumOfScalars(unary->operand);
  if (const auto* sum = llvm::dyn_cast<typed::Binary>(expr))
    return (sum->op == typed::BinaryOp::Add || sum->op == typed::BinaryOp::Subtract) &&
           isSumOfScalars(sum->left) && isSumOfScalars(sum->right);
  return isPlainScalar(*expr);
}

/// An i1: whether the optimizer finds that the inner loops are all short, as when a stencil's radius is a
/// constant in the caller. It then unrolls them, and vectorizes the nest as it was written.
llvm::Value* turnOutShort(Context& context, const Strips& strips) {
  auto& builder = context.builder;
  llvm::Value* areShort = builder.getTrue();
  for (const Stage& stage : strips.stages) {
    if (!stage.loop) continue;
    const typed::LoopControl& control = stage.loop->control;
    if (!isSumOfScalars(control.start) || !isSumOfScalars(control.end)) return builder.getFalse();
    llvm::Value* trips = tripCount(context, lowerRange(context, control));
    llvm::Value* isKnown = builder.CreateIntrinsic(llvm::Intrinsic::is_constant, trips->getType(), trips);
    llvm::Value* isShort = builder.CreateICmpSLE(trips, context.index(mostUnrolledTrips));
    areShort = builder.CreateLogicalAnd(areShort, builder.CreateLogicalAnd(isKnown, isShort));
  }
  return areShort;
}

} // namespace

void lowerStrips(Context& context, const typed::Do& outer, const Strips& strips) {
  const LoopRange range = lowerRange(context, outer.control);
  // Not a constant, or lowering would write out a copy of the stages for each strip.
  llvm::Value* trips = context.builder.CreateFreeze(tripCount(context, range));
  StripEmitter emitter(context, outer, strips, range);
  const auto emitAsWritten = [&] {
    forEachInRange(context, *outer.control.variable, range, [&] { lowerBlock(context, outer.body); });
  };
  llvm::Value* staysAsWritten = choose(
      context, context.builder.CreateICmpSLT(trips, context.index(fewestColumns)),
      [&] { return context.builder.getTrue(); }, [&] { return turnOutShort(context, strips); });
  ifThenElse(context, staysAsWritten, emitAsWritten, [&] { emitter.emit(trips); });
}

void emitIndependent(Context& context, Emit emit) {
  llvm::BasicBlock* const before = context.builder.GetInsertBlock();
  emit();
  llvm::BasicBlock* const after = context.builder.GetInsertBlock();
  llvm::LLVMContext& llvm = context.llvm();
  llvm::MDNode* group = llvm::MDNode::getDistinct(llvm, {});
  llvm::SmallPtrSet<const llvm::BasicBlock*, 8> inside;
  for (llvm::BasicBlock& block : llvm::make_range(std::next(before->getIterator()), after->getIterator())) {
    inside.insert(&block);
    for (llvm::Instruction& instruction : block) {
      // A store to a scalar stays outside the group, so the promise holds only once that is in a register.
      const auto* address =
          llvm::dyn_cast_or_null<llvm::GetElementPtrInst>(getLoadStorePointerOperand(&instruction));
      if (llvm::isa<llvm::LoadInst>(instruction) ||
          (address && !address->hasAllConstantIndices() && inside.contains(address->getParent())))
        instruction.setMetadata(llvm::LLVMContext::MD_access_group, group);
    }
  }
  llvm::MDNode* promise =
      llvm::MDNode::get(llvm, {llvm::MDString::get(llvm, "llvm.loop.parallel_accesses"), group});
  llvm::MDNode* identity = llvm::MDNode::getDistinct(llvm, {nullptr, promise});
  identity->replaceOperandWith(0, identity);
  after->getPrevNode()->getTerminator()->setMetadata(llvm::LLVMContext::MD_loop, identity);
}

} // namespace ufort::codegen
