// The DO constructs, and the counting that FORALL and implied DOs share with them.
#pragma once

#include "codegen/core/control.h"

namespace ufort::codegen {

/// A loop control's values, all of its variable's type.
struct LoopRange {
  Value start;
  Value end;
  Value step;
};

llvm::SmallVector<const typed::Name*, 4> indicesOf(const typed::IndexSpace& space);

LoopRange lowerRange(Context& context, const typed::LoopControl& control);
llvm::SmallVector<LoopRange, 4> lowerRanges(Context& context, const typed::IndexSpace& space);
/// An i64 that is never negative.
llvm::Value* tripCount(Context& context, const LoopRange& range);
llvm::Value* combinationCount(Context& context, llvm::ArrayRef<LoopRange> ranges);
/// What an integer variable is on a trip, counting from 0.
Value valueOnTrip(Context& context, const LoopRange& range, llvm::Value* trip);
void forEachInRange(Context& context, const typed::Name& variable, const LoopRange& range, Emit body);
/// Nests a loop for each index of DO CONCURRENT or FORALL, with no regard for the mask.
void forEachCombination(Context& context, const typed::IndexSpace& space, typed::Block statements,
                        llvm::ArrayRef<LoopRange> ranges, Emit body);

/// One trip of a DO construct, up to where CYCLE goes.
void lowerLoopBody(Context& context, const typed::Stmt& loop, typed::Block body);

void lowerDo(Context& context, const typed::Do& stmt);
void lowerDoWhile(Context& context, const typed::DoWhile& stmt);
void lowerDoConcurrent(Context& context, const typed::DoConcurrent& stmt);

} // namespace ufort::codegen
