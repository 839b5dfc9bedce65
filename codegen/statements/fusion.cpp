#include "codegen/statements/fusion.h"

#include "codegen/analysis/fusion.h"
#include "codegen/core/control.h"
#include "codegen/debug/debug_info.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/nests.h"
#include "codegen/statements/statements.h"

namespace ufort::codegen {
namespace {

struct Side {
  const typed::Assign* assignment;
  Variable target;
  ArrayValue value;
};

/// An i1: whether all have one shape, so that none has to be allocated either.
llvm::Value* haveOneShape(Context& context, llvm::ArrayRef<Side> sides) {
  auto& builder = context.builder;
  llvm::Value* agree = builder.getTrue();
  const auto require = [&](llvm::Value* condition) { agree = builder.CreateLogicalAnd(agree, condition); };
  for (const Side& side : sides) {
    if (isAllocatable(*side.assignment->target)) require(builder.CreateIsNotNull(side.target.address));
    for (const Extents& extents : {side.target.extents(), side.value.extents})
      for (const auto [extent, first] : llvm::zip(extents, sides.front().target.extents()))
        require(builder.CreateICmpEQ(extent, first));
  }
  return agree;
}

void assignTogether(Context& context, llvm::ArrayRef<Side> sides) {
  Extents extents = sides.front().target.extents();
  if (llvm::all_of(sides, [&](const Side& side) {
        return side.target.isContiguous && isFlat(context, *side.assignment->value);
      })) {
    llvm::Value* count = elementCount(context, extents);
    llvm::fill(extents, context.index(1));
    extents.front() = count;
  }
  forEachIndex(context, extents, [&](Index index) {
    for (const Side& side : sides) {
      setLocation(context, side.assignment->range.begin);
      const Value element = side.value.element(index);
      assign(context, elementAt(context, side.target, index), element);
    }
  });
}

} // namespace

size_t lowerFused(Context& context, typed::Block block) {
  const typed::Block run = mayReorder(context.options()) ? findFusion(block) : typed::Block();
  if (run.empty()) return 0;
  const CleanupScope scope(context);
  llvm::SmallVector<Side, 4> sides;
  for (const typed::Stmt* statement : run) {
    const auto* assignment = llvm::cast<typed::Assign>(statement);
    setLocation(context, assignment->range.begin);
    sides.push_back(
        {assignment, lowerVariable(context, *assignment->target), lowerArray(context, *assignment->value)});
  }
  ifThenElse(
      context, haveOneShape(context, sides), [&] { assignTogether(context, sides); },
      [&] {
        for (const typed::Stmt* statement : run) lowerStatement(context, *statement);
      });
  return run.size();
}

} // namespace ufort::codegen
