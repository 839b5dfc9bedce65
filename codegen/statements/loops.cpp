#include "codegen/statements/loops.h"

#include "codegen/analysis/loop_nests.h"
#include "codegen/analysis/overlap.h"
#include "codegen/analysis/references.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/debug/debug_info.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/iteration.h"
#include "codegen/statements/nests.h"
#include "codegen/statements/statements.h"
#include "codegen/storage/variables.h"

#include <llvm/ADT/SmallVectorExtras.h>

namespace ufort::codegen {
namespace {

using typed::BinaryOp;

/// A value that a loop needs on every trip. It is kept in memory, because old programs jump out of a loop
/// and back in, and no register would be sure to hold it then.
class Kept {
public:
  Kept(Context& context, llvm::Value* value) : context(context), slot(stackSlot(context, value->getType())) {
    set(value);
  }
  llvm::Value* get() const { return context.builder.CreateLoad(slot->getAllocatedType(), slot); }
  void set(llvm::Value* value) const { context.builder.CreateStore(value, slot); }

private:
  Context& context;
  llvm::AllocaInst* slot;
};

/// As Kept, for one that does not change.
std::function<llvm::Value*()> keep(Context& context, llvm::Value* value) {
  if (llvm::isa<llvm::Constant>(value)) return [value] { return value; };
  return [kept = Kept(context, value)] { return kept.get(); };
}

/// Whether one iteration of DO CONCURRENT may change what the expression gives for another.
bool mayChange(typed::Block body, const typed::Expr& expr, Indices indices) {
  return llvm::any_of(body, [&](const typed::Stmt* stmt) {
    if (const auto* assignment = llvm::dyn_cast<typed::Assign>(stmt))
      return seesOtherIterations(*assignment->target, expr, indices);
    const auto* loop = llvm::dyn_cast<typed::Do>(stmt);
    bool found = loop ? mayRead(*loop->control.variable, expr)
                      : llvm::isa<typed::PointerAssign, typed::CallStmt, typed::Allocate, typed::Deallocate,
                                  typed::AssignLabel>(stmt) ||
                            stmt->kind == typed::StmtKind::Io;
    forEachChild(
        *stmt, [](const typed::Expr&) {},
        [&](typed::Block inner) { found = found || mayChange(inner, expr, indices); });
    return found;
  });
}

/// F2018 11.1.7.4.2: the mask decides on all iterations before any runs. Nothing if it can as well wait.
std::optional<Recording> recordMask(Context& context, const typed::DoConcurrent& stmt,
                                    llvm::ArrayRef<LoopRange> ranges) {
  const typed::IndexSpace& space = stmt.space;
  if (!space.mask || !mayChange(stmt.body, *space.mask, indicesOf(space))) return std::nullopt;
  const Recording recording(context, combinationCount(context, ranges), space.mask);
  forEachCombination(context, space, stmt.body, ranges,
                     [&] { recording.record(lowerArray(context, *space.mask)); });
  recording.rewind();
  return recording;
}

/// The positions of the indices, from the innermost loop's. Any order will do, so the index that runs along
/// memory goes innermost; failing that, the first.
llvm::SmallVector<size_t, 4> nestingOrder(const typed::IndexSpace& space, typed::Block statements) {
  llvm::SmallVector<std::pair<int, size_t>, 4> order;
  for (auto [i, index] : llvm::enumerate(space.indices))
    order.emplace_back(-firstDimensionUses(statements, *index.variable->symbol), i);
  llvm::sort(order);
  return llvm::to_vector<4>(llvm::make_second_range(order));
}

/// Whether DO loops would do the same, though they work out an inner loop's bounds again and again.
bool isPlainNest(const typed::DoConcurrent& stmt) {
  if (stmt.space.mask) return false;
  References bounds;
  for (const typed::LoopControl& index : stmt.space.indices) {
    bounds.addControl(index);
    for (const typed::Expr* bound : {index.start, index.end, index.step})
      if (bound && !bound->value && mayChange(stmt.body, *bound, indicesOf(stmt.space))) return false;
  }
  return bounds.isComplete;
}

/// As the DO loops that it stands for, so that it gains all that those do.
void lowerAsNest(Context& context, const typed::DoConcurrent& stmt) {
  const llvm::SmallVector<size_t, 4> order = nestingOrder(stmt.space, stmt.body);
  llvm::SmallVector<typed::Do, 4> loops(order.size());
  llvm::SmallVector<const typed::Stmt*, 4> bodies(order.size());
  for (auto [depth, loop] : llvm::enumerate(loops)) {
    loop.range = stmt.range;
    loop.control = stmt.space.indices[order[depth]];
    loop.body = depth == 0 ? stmt.body : typed::Block(bodies[depth - 1]);
    bodies[depth] = &loop;
  }
  const auto nest = [&](const auto& self, size_t depth) -> void {
    if (depth == 0) return lowerLoopBody(context, stmt, stmt.body);
    const typed::Do& loop = loops[depth - 1];
    if (!lowerReordered(context, loop)) forEachTrip(context, loop.control, [&] { self(self, depth - 1); });
  };
  enterScope(context, *stmt.space.scope);
  nest(nest, loops.size());
  context.scopeDepths.erase(stmt.space.scope);
}

} // namespace

llvm::SmallVector<const typed::Name*, 4> indicesOf(const typed::IndexSpace& space) {
  return llvm::map_to_vector<4>(space.indices,
                                [](const typed::LoopControl& index) { return index.variable; });
}

LoopRange lowerRange(Context& context, const typed::LoopControl& control) {
  const CleanupScope scope(context);
  const typed::Type& type = control.variable->type;
  const Value one{typed::Type::integer(), context.builder.getInt32(1)};
  const LoopRange range{convert(context, lowerScalar(context, *control.start), type),
                        convert(context, lowerScalar(context, *control.end), type),
                        convert(context, control.step ? lowerScalar(context, *control.step) : one, type)};
  if ((context.options().checkBounds || context.options().checkLoops) && type.isInteger())
    failIf(context, context.builder.CreateIsNull(range.step.ir), "the step of this loop is zero");
  return range;
}

llvm::SmallVector<LoopRange, 4> lowerRanges(Context& context, const typed::IndexSpace& space) {
  llvm::SmallVector<LoopRange, 4> ranges;
  for (const typed::LoopControl& index : space.indices) ranges.push_back(lowerRange(context, index));
  return ranges;
}

llvm::Value* combinationCount(Context& context, llvm::ArrayRef<LoopRange> ranges) {
  llvm::Value* count = context.index(1);
  for (const LoopRange& range : ranges) count = multiply(context, count, tripCount(context, range));
  return count;
}

llvm::Value* tripCount(Context& context, const LoopRange& range) {
  const typed::Type count = typed::Type::integer(8);
  const typed::Type type =
      range.start.type.isInteger() && range.start.type.kind < 8 ? count : range.start.type;
  const Value start = convert(context, range.start, type);
  const Value end = convert(context, range.end, type);
  const Value step = convert(context, range.step, type);
  if (knownInteger(step.ir) == 1 && type.kind == 8) return extentBetween(context, start.ir, end.ir);
  const Value span =
      applyBinary(context, BinaryOp::Add, applyBinary(context, BinaryOp::Subtract, end, start), step);
  return maximum(context, convert(context, applyBinary(context, BinaryOp::Divide, span, step), count).ir,
                 context.index(0));
}

Value valueOnTrip(Context& context, const LoopRange& range, llvm::Value* trip) {
  const typed::Type wide = typed::Type::integer(std::max<int>(range.start.type.kind, 8));
  llvm::Value* offset = multiply(context, convert(context, {typed::Type::integer(8), trip}, wide).ir,
                                 convert(context, range.step, wide).ir);
  llvm::Value* value = add(context, convert(context, range.start, wide).ir, offset);
  return {range.start.type,
          context.builder.CreateTrunc(value, range.start.ir->getType(), "", /*IsNUW=*/false, /*IsNSW=*/true)};
}

void forEachInRange(Context& context, const typed::Name& variable, const LoopRange& range, Emit body) {
  auto& builder = context.builder;
  const typed::Type& type = range.start.type;
  llvm::BasicBlock* loop = newBlock(context, "do");
  llvm::BasicBlock* done = newBlock(context, "enddo");

  // With a step of one either way the variable can be compared with the end. Otherwise count the trips. In
  // both cases the test comes before the step, so that a loop may end at the largest integer.
  const int64_t constantStep = knownInteger(range.step.ir).value_or(0);
  const bool isByOne = constantStep == 1 || constantStep == -1;
  const auto comesBefore = constantStep == 1 ? llvm::CmpInst::ICMP_SLT : llvm::CmpInst::ICMP_SGT;
  const auto step = keep(context, range.step.ir);
  const auto end = keep(context, isByOne ? range.end.ir : context.index(0));
  // A private copy of the variable, which the optimizer knows that no call changes.
  const Kept current(context, range.start.ir);
  std::optional<Kept> remaining;
  if (!isByOne) remaining.emplace(context, tripCount(context, range));
  store(context, lowerVariable(context, variable), range.start);
  builder.CreateCondBr(isByOne ? builder.CreateICmp(comesBefore, range.end.ir, range.start.ir)
                               : builder.CreateIsNull(remaining->get()),
                       done, loop);

  continueAt(context, loop);
  {
    const CleanupScope scope(context);
    body();
  }
  const Value last{type, current.get()};
  if (context.options().checkLoops)
    failIf(context,
           applyBinary(context, BinaryOp::NotEqual, load(context, lowerVariable(context, variable)), last).ir,
           "'" + toText(*variable.symbol) + "' has been changed inside its loop");
  const Value next = applyBinary(context, BinaryOp::Add, last, {type, step()});
  current.set(next.ir);
  store(context, lowerVariable(context, variable), next);
  if (remaining) remaining->set(subtract(context, remaining->get(), context.index(1)));
  builder.CreateCondBr(isByOne ? builder.CreateICmp(comesBefore, last.ir, end())
                               : builder.CreateIsNotNull(remaining->get()),
                       loop, done);
  continueAt(context, done);
}

void forEachTrip(Context& context, const typed::LoopControl& control, Emit body) {
  forEachInRange(context, *control.variable, lowerRange(context, control), body);
}

void forEachCombination(Context& context, const typed::IndexSpace& space, typed::Block statements,
                        llvm::ArrayRef<LoopRange> ranges, Emit body) {
  const llvm::SmallVector<size_t, 4> order = nestingOrder(space, statements);
  const auto nest = [&](const auto& self, size_t depth) -> void {
    if (depth == 0) return body();
    const size_t i = order[depth - 1];
    forEachInRange(context, *space.indices[i].variable, ranges[i], [&] { self(self, depth - 1); });
  };
  nest(nest, order.size());
}

void lowerLoopBody(Context& context, const typed::Stmt& loop, typed::Block body) {
  const JumpTarget next = newTarget(context, "cycle");
  context.cycles[&loop] = next;
  lowerBlock(context, body);
  continueAt(context, next.block);
  setLocation(context, loop.range.begin);
}

void lowerDo(Context& context, const typed::Do& stmt) {
  if (lowerReordered(context, stmt)) return;
  forEachTrip(context, stmt.control, [&] { lowerLoopBody(context, stmt, stmt.body); });
}

void lowerDoWhile(Context& context, const typed::DoWhile& stmt) {
  llvm::BasicBlock* test = newBlock(context, "while");
  llvm::BasicBlock* done = newBlock(context, "enddo");
  continueAt(context, test);
  if (stmt.condition) {
    llvm::Value* condition = lowerCondition(context, *stmt.condition);
    llvm::BasicBlock* body = newBlock(context, "do");
    context.builder.CreateCondBr(condition, body, done);
    continueAt(context, body);
  }
  lowerLoopBody(context, stmt, stmt.body);
  context.builder.CreateBr(test);
  continueAt(context, done);
}

void lowerDoConcurrent(Context& context, const typed::DoConcurrent& stmt) {
  if (mayReorder(context.options()) && isPlainNest(stmt)) return lowerAsNest(context, stmt);
  const typed::IndexSpace& space = stmt.space;
  const auto ranges = lowerRanges(context, space);
  enterScope(context, *space.scope);
  const std::optional<Recording> masks = recordMask(context, stmt, ranges);
  forEachCombination(context, space, stmt.body, ranges, [&] {
    llvm::Value* isActive = context.builder.getTrue();
    if (space.mask)
      isActive =
          masks ? load(context, masks->replay(space.mask->type, 0)).ir : lowerCondition(context, *space.mask);
    llvm::BasicBlock* skipped = newBlock(context, "masked");
    if (space.mask) jumpIf(context, context.builder.CreateNot(isActive), {skipped, context.cleanups.size()});
    lowerLoopBody(context, stmt, stmt.body);
    continueAt(context, skipped);
  });
  context.scopeDepths.erase(space.scope);
}

} // namespace ufort::codegen
