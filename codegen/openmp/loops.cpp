#include "codegen/openmp/loops.h"

#include "codegen/analysis/loop_nests.h"
#include "codegen/expressions/expressions.h"
#include "codegen/openmp/library.h"
#include "codegen/openmp/simd.h"
#include "codegen/statements/statements.h"

#include <llvm/ADT/SmallVectorExtras.h>

namespace ufort::codegen {
namespace {

/// The index that is least often the first subscript, and of those the last: the one that varies slowest.
const typed::LoopControl& dividedIndex(const typed::DoConcurrent& loop) {
  return *llvm::min_element(llvm::reverse(loop.space.indices),
                            [&](const typed::LoopControl& a, const typed::LoopControl& b) {
                              return firstDimensionUses(loop.body, *a.variable->symbol) <
                                     firstDimensionUses(loop.body, *b.variable->symbol);
                            });
}

/// Lowers the loop as any other, so that it may be reordered with those within it, but over part of its
/// range.
void lowerPart(Context& context, const typed::Stmt& loop, const typed::LoopControl& control,
               const LoopRange& part) {
  Bindings bounds(context.evaluated);
  bounds.bind(*control.start, inMemory(context, part.start));
  bounds.bind(*control.end, inMemory(context, part.end));
  if (control.step && !control.step->value) bounds.bind(*control.step, inMemory(context, part.step));
  lowerStatement(context, loop);
}

} // namespace

IterationSpace::IterationSpace(Context& context, const typed::Directive& directive) : directive(directive) {
  const typed::LoopNest& nest = directive.nest;
  if (nest.concurrent) controls.push_back(&dividedIndex(*nest.concurrent));
  for (const typed::Do* loop : nest.loops) controls.push_back(&loop->control);
  for (const typed::LoopControl* control : controls) {
    ranges.push_back(lowerRange(context, *control));
    trips.push_back(tripCount(context, ranges.back()));
  }
  total = elementCount(context, llvm::ArrayRef(trips).take_front(nest.collapsed));
}

void IterationSpace::runRow(Context& context, const PrivateCopies& copies, llvm::Value* first,
                            llvm::Value* last, llvm::Value* rowStart) const {
  const typed::LoopNest& nest = directive.nest;
  const size_t innermost = nest.collapsed - 1;
  const typed::LoopControl& control = *controls[innermost];
  const LoopRange& whole = ranges[innermost];
  const LoopRange part{valueOnTrip(context, whole, first), valueOnTrip(context, whole, last), whole.step};
  if (nest.concurrent) return lowerPart(context, *nest.concurrent, control, part);
  const typed::Do& loop = *nest.loops[innermost];
  const bool hasLinear =
      llvm::any_of(directive.privates, [](const typed::PrivateCopy& copy) { return copy.step; });
  if (!hasLinear && !nest.isOrdered && !nest.isSimd) return lowerPart(context, loop, control, part);

  auto& builder = context.builder;
  llvm::Value* counter = stackSlot(context, builder.getInt64Ty(), "iteration");
  builder.CreateStore(add(context, rowStart, first), counter);
  llvm::BasicBlock* header = nullptr;
  forEachInRange(context, *control.variable, part, [&] {
    header = builder.GetInsertBlock();
    llvm::Value* iteration = builder.CreateLoad(builder.getInt64Ty(), counter);
    builder.CreateStore(add(context, iteration, context.index(1)), counter);
    copies.beginIteration(iteration);
    lowerLoopBody(context, loop, loop.body);
    if (nest.isOrdered) CALL_OPENMP(context, __kmpc_dispatch_fini_8);
  });
  if (nest.isSimd && context.options().optimize)
    allowVectors(context, directive, *header, *builder.GetInsertBlock());
}

/// Collapsed loops run a row of the innermost at a time, so that it can be vectorized and nothing is divided
/// in it.
void IterationSpace::runRows(Context& context, const PrivateCopies& copies, llvm::Value* first,
                             llvm::Value* last) const {
  auto& builder = context.builder;
  const size_t innermost = directive.nest.collapsed - 1;
  llvm::Value* width = trips[innermost];
  // A count of zero is never divided by, but may be a constant.
  const auto divisor = [&](size_t depth) { return maximum(context, trips[depth], context.index(1)); };
  llvm::Value* firstRow = builder.CreateUDiv(first, divisor(innermost));
  llvm::Value* rows = extentBetween(context, firstRow, builder.CreateUDiv(last, divisor(innermost)));
  // A constant count might be unrolled, and the labels in the body can be placed only once.
  forEachBelow(context, builder.CreateFreeze(rows), [&](llvm::Value* offset) {
    llvm::Value* row = add(context, firstRow, offset);
    llvm::Value* rest = row;
    for (size_t depth = innermost; depth-- > 0;) {
      llvm::Value* trip = depth == 0 ? rest : builder.CreateURem(rest, divisor(depth));
      store(context, lowerVariable(context, *controls[depth]->variable),
            valueOnTrip(context, ranges[depth], trip));
      if (depth > 0) rest = builder.CreateUDiv(rest, divisor(depth));
    }
    llvm::Value* rowStart = multiply(context, row, width);
    runRow(context, copies, maximum(context, subtract(context, first, rowStart), context.index(0)),
           minimum(context, subtract(context, last, rowStart), subtract(context, width, context.index(1))),
           rowStart);
  });
}

void IterationSpace::run(Context& context, const PrivateCopies& copies, llvm::Value* first,
                         llvm::Value* last) const {
  const size_t outerLoops = directive.nest.collapsed - 1;
  outerLoops == 0 ? runRow(context, copies, first, last, context.index(0))
                  : runRows(context, copies, first, last);
  ifThen(context, context.builder.CreateICmpEQ(add(context, last, context.index(1)), total), [&] {
    for (size_t depth = 0; depth < outerLoops; ++depth)
      store(context, lowerVariable(context, *controls[depth]->variable),
            valueOnTrip(context, ranges[depth], trips[depth]));
    copies.copyOut();
  });
}

llvm::Value* IterationSpace::describe(Context& context) const {
  Extents words;
  for (const auto [range, count] : llvm::zip(ranges, trips)) {
    llvm::Value* lastTrip = maximum(context, subtract(context, count, context.index(1)), context.index(0));
    words.append({range.start.ir, valueOnTrip(context, range, lastTrip).ir, range.step.ir});
  }
  return wordsInFrame(context, words);
}

void lowerDoacross(Context& context, const typed::Directive& directive) {
  for (const llvm::ArrayRef<const typed::Expr*> sink : directive.sinks) {
    const auto iteration = llvm::map_to_vector(
        sink, [&](const typed::Expr* position) { return lowerIndex(context, *position); });
    CALL_OPENMP(context, __kmpc_doacross_wait, wordsInFrame(context, iteration));
  }
  if (!directive.sinks.empty()) return;
  const auto iteration = llvm::map_to_vector(directive.enclosing->nest.loops, [&](const typed::Do* loop) {
    return lowerIndex(context, *loop->control.variable);
  });
  CALL_OPENMP(context, __kmpc_doacross_post, wordsInFrame(context, iteration));
}

} // namespace ufort::codegen
