#include "codegen/analysis/overlap.h"
#include "codegen/analysis/values.h"
#include "codegen/core/bindings.h"
#include "codegen/debug/debug_info.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/assignment.h"
#include "codegen/statements/iteration.h"
#include "codegen/statements/loops.h"
#include "codegen/statements/masked.h"
#include "codegen/statements/statements.h"

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Expr;

void lowerForallOver(Context& context, const Iterations& outer, const typed::Forall& stmt);

/// Whether the statements may change the value of the expression.
bool mayChange(typed::Block block, const Expr& expr) {
  return !expr.value && llvm::any_of(block, [&](const typed::Stmt* stmt) {
    if (llvm::isa<typed::Assign, typed::CallStmt>(stmt)) return mayRead(*sidesOf(*stmt).target, expr);
    bool found = llvm::isa<typed::PointerAssign>(stmt);
    forEachChild(
        *stmt, [](const Expr&) {}, [&](typed::Block inner) { found = found || mayChange(inner, expr); });
    return found;
  });
}

void assignPointers(Context& context, const Iterations& iterations, const typed::PointerAssign& stmt) {
  const typed::Symbol& symbol = *wholeSymbol(*stmt.pointer);
  const Recording recording(context);
  const Recording holders(context);
  const typed::Type word = typed::Type::integer(8);
  iterations.forEach([&] {
    Holder holder = lowerHolder(context, *stmt.pointer);
    context.builder.CreateStore(holder.address, holders.reserve(word, nullptr, {}).address);
    holder.address = stackSlot(context, holderType(context.llvm(), symbol));
    pointAt(context, holder, *stmt.target, stmt.bounds);
    recording.recordPlace(symbol, heldData(context, holder));
  });
  recording.rewind();
  holders.rewind();
  iterations.forEach([&] {
    llvm::Value* address =
        context.builder.CreateLoad(context.builder.getPtrTy(), holders.replay(word, 0).address);
    hold(context, {&symbol, address}, recording.replayPlace(symbol));
  });
}

void assignAll(Context& context, const Iterations& iterations, const typed::Stmt& stmt) {
  const auto [target, value] = sidesOf(stmt);
  llvm::SmallVector<const Expr*, 4> saved = selectorsOf(*target);
  llvm::erase_if(saved, [&, target = target](const Expr* selector) { return !mayRead(*target, *selector); });
  if (readsAcrossIterations(*target, *value)) saved.push_back(value);
  if (saved.empty()) return iterations.forEach([&] { lowerStatement(context, stmt); });

  const Recording recording(context, iterations.count, saved);
  iterations.forEach([&] {
    for (const Expr* expr : saved) recording.record(lowerArray(context, *expr));
  });
  recording.rewind();
  iterations.forEach([&] {
    Bindings bindings(context.evaluated);
    for (const Expr* expr : saved) bindings.bind(*expr, recording.replay(expr->type, expr->rank()));
    lowerStatement(context, stmt);
  });
}

void lowerBodyOver(Context& context, const Iterations& iterations, typed::Block body) {
  for (const typed::Stmt* stmt : body) {
    const CleanupScope scope(context);
    setLocation(context, stmt->range.begin);
    if (const auto* forall = dyn_cast<typed::Forall>(stmt))
      lowerForallOver(context, iterations, *forall);
    else if (const auto* where = dyn_cast<typed::Where>(stmt))
      lowerWhereOver(context, iterations, *where);
    else if (const auto* assignment = dyn_cast<typed::PointerAssign>(stmt))
      assignPointers(context, iterations, *assignment);
    else if (!llvm::isa<typed::LabelStmt>(stmt))
      assignAll(context, iterations, *stmt);
  }
}

/// Evaluates scalars for each iteration now, if the body may change them, and gives iterations in which they
/// have those values.
Iterations freeze(Context& context, const Iterations& iterations, typed::Block body,
                  llvm::SmallVector<const Expr*, 4> scalars) {
  llvm::erase_if(scalars, [&](const Expr* scalar) { return !scalar || !mayChange(body, *scalar); });
  if (scalars.empty()) return iterations;
  const Recording recording(context, iterations.count, scalars);
  iterations.forEach([&] {
    for (const Expr* scalar : scalars) recording.record(lowerArray(context, *scalar));
  });
  Iterations frozen = iterations;
  frozen.forEach = [&context, iterations, recording, scalars](Emit emit) {
    recording.rewind();
    iterations.forEach([&] {
      Bindings bindings(context.evaluated);
      for (const Expr* scalar : scalars) bindings.bind(*scalar, recording.replay(scalar->type, 0));
      emit();
    });
  };
  return frozen;
}

void lowerForallOver(Context& context, const Iterations& outer, const typed::Forall& stmt) {
  const typed::IndexSpace& space = stmt.space;
  llvm::SmallVector<const Expr*, 4> limits;
  for (const typed::LoopControl& index : space.indices) limits.append({index.start, index.end, index.step});
  const Iterations around = freeze(context, outer, stmt.body, limits);

  Iterations all{[&context, &stmt, around](Emit emit) {
    around.forEach(
        [&] { forEachCombination(context, stmt.space, stmt.body, lowerRanges(context, stmt.space), emit); });
  }};

  all.indices = outer.indices;
  llvm::append_range(all.indices, indicesOf(space));
  if (outer.indices.empty()) all.count = combinationCount(context, lowerRanges(context, space));
  if (!space.mask) return lowerBodyOver(context, all, stmt.body);

  // With one statement whose iterations are independent, the mask can be evaluated as they go.
  const typed::Stmt* only = stmt.body.size() == 1 ? stmt.body.front() : nullptr;
  const bool isIndependent = llvm::isa_and_present<typed::Assign>(only) &&
                             !seesOtherIterations(*sidesOf(*only).target, *space.mask, all.indices);
  Iterations active = isIndependent ? all : freeze(context, all, stmt.body, {space.mask});
  active.forEach = [&context, &space, every = active.forEach](Emit emit) {
    every([&] {
      ifThen(context, lowerCondition(context, *space.mask), [&] {
        const CleanupScope scope(context);
        emit();
      });
    });
  };
  lowerBodyOver(context, active, stmt.body);
}

} // namespace

void lowerForall(Context& context, const typed::Forall& stmt) {
  Iterations once;
  once.count = context.index(1);
  lowerForallOver(context, once, stmt);
}

} // namespace ufort::codegen
