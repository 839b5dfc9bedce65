#include "codegen/analysis/loop_nests.h"

#include "codegen/analysis/sharing.h"
#include "sema/typed/intrinsic.h"

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Block;
using typed::Expr;
using typed::Symbol;

/// Whether each trip sets all of the scalar before it reads it, and is sure to set it if it reads it.
bool isPrivate(const References& references, const Expr& variable) {
  if (!isPlainScalar(variable)) return false;
  const auto isSame = [&](const Reference& r) { return baseSymbol(*r.variable) == baseSymbol(variable); };
  const Reference& first = *llvm::find_if(references.all, isSame);
  return first.isStore && isPlainScalar(*first.variable) &&
         llvm::all_of(references.all, [&](const Reference& r) {
           // An ASSOCIATE name may stand for it.
           if (!isSame(r)) return !mayShareStorage(variable, *r.variable);
           return r.phase != Phase::Control && (first.phase != Phase::Inner || r.phase == Phase::Inner);
         });
}

References referencesOf(const typed::Do& outer, const Jam& jam) {
  References references;
  references.indices = {&indexOf(outer), &indexOf(*jam.inner)};
  references.addStatements(jam.before, Phase::Before);
  references.addControl(jam.inner->control);
  references.addStatements(jam.body, Phase::Inner);
  references.addStatements(jam.after, Phase::After);
  return references;
}

/// Whether the statements after the inner loop could as well stand before it.
bool mayHoistAfter(const References& references) {
  const auto isOfLoop = [](const Reference& one) {
    return one.phase == Phase::Inner || one.phase == Phase::Control;
  };
  return references.allConflicts([&](const Reference& store, const Reference& other) {
    return !(store.phase == Phase::After && isOfLoop(other)) &&
           !(other.phase == Phase::After && isOfLoop(store));
  });
}

/// Whether the inner loop waits on its own last trip, or updates what the next outer trip updates again.
bool gainsByJam(const typed::Do& outer, const Jam& jam, const References& references) {
  const typed::Do& inner = *jam.inner;
  // Such a loop is held up by arithmetic, which only the vectorizer speeds up.
  const auto isSlow = [](const Expr& part) {
    const auto* call = dyn_cast<typed::IntrinsicCall>(&part);
    return call && (familyOf(call->intrinsic) == typed::IntrinsicFamily::Mathematical ||
                    call->intrinsic == typed::Intrinsic::Max || call->intrinsic == typed::Intrinsic::Min);
  };
  for (const typed::Stmt* stmt : jam.body)
    if (anyPart(*llvm::cast<typed::Assign>(stmt)->value, isSlow)) return false;

  return !references.allConflicts([&](const Reference& store, const Reference& read) {
    const Expr& target = *store.variable;
    if (store.phase != Phase::Inner || read.phase != Phase::Inner || read.isStore) return true;
    if (!target.type.isReal() && !target.type.isComplex()) return true;
    if (!mentions(target, indexOf(inner))) return &read > &store;
    return isPinnedBy(references, inner, store, read) && mentions(target, indexOf(outer));
  });
}

llvm::SmallVector<Jam::Sum, 1> findSums(const typed::Do& outer, References references) {
  references.indices.erase(references.indices.begin());
  llvm::SmallVector<Jam::Sum, 1> sums;
  for (const Reference& store : references.all) {
    const Expr& target = *store.variable;
    const auto isKnown = [&](const Jam::Sum& sum) { return llvm::is_contained(sum, &target); };
    const auto isFixed = [&](const Expr* selector) { return references.isInvariant(*selector); };
    const auto* element = dyn_cast<typed::ArrayRef>(&target);
    if (!store.isStore || store.phase != Phase::Inner || !element || partsOf(target).size() > 1 ||
        llvm::any_of(sums, isKnown) || !llvm::all_of(selectorsOf(target), isFixed) ||
        !isPinnedBy(references, outer, store, store))
      continue;
    Jam::Sum sum;
    for (const Reference& other : references.all)
      if (other.phase == Phase::Inner && References::mayConflict(target, *other.variable))
        sum.push_back(other.variable);
    if (llvm::all_of(sum, [&](const Expr* mention) { return isSameValue(*mention, target); }))
      sums.push_back(sum);
  }
  return sums;
}

} // namespace

int firstDimensionUses(Block block, const Symbol& index) {
  int uses = 0;
  const auto count = [&](const Expr& expr) {
    anyPart(expr, [&](const Expr& part) {
      const auto* reference = dyn_cast<typed::ArrayRef>(&part);
      if (reference && reference->subscripts.size() > 1 && reference->subscripts[0].index)
        uses += mentions(*reference->subscripts[0].index, index) ? 1 : 0;
      return false;
    });
  };
  for (const typed::Stmt* stmt : block)
    forEachChild(*stmt, count, [&](Block inner) { uses += firstDimensionUses(inner, index); });
  return uses;
}

llvm::SmallVector<const typed::Do*, 3> findInterchange(const typed::Do& outer) {
  llvm::SmallVector<const typed::Do*, 3> loops{&outer};
  Statements body = withoutIdleLabels(outer.body);
  for (; body.size() == 1 && llvm::isa<typed::Do>(body[0]); body = withoutIdleLabels(loops.back()->body))
    loops.push_back(llvm::cast<typed::Do>(body[0]));
  if (loops.size() == 1 || !llvm::all_of(loops, [](const typed::Do* loop) { return isCounted(*loop); }))
    return {};
  const auto others = llvm::ArrayRef(loops).drop_front();

  References references;
  for (const typed::Do* loop : loops) references.indices.push_back(&indexOf(*loop));
  for (const typed::Do* loop : others) references.addControl(loop->control);
  references.addStatements(body, Phase::Inner);
  if (!references.isComplete) return {};
  // A short loop is better left outside, whichever way it runs.
  if (isShorterThan(outer, 8)) return {};
  const int uses = firstDimensionUses(body, indexOf(outer));
  if (llvm::any_of(others,
                   [&](const typed::Do* loop) { return uses <= firstDimensionUses(body, indexOf(*loop)); }))
    return {};
  if (llvm::any_of(loops,
                   [&](const typed::Do* loop) { return references.names(indexOf(*loop), Phase::Control); }))
    return {};

  const bool isSafe = references.allConflicts([&](const Reference& store, const Reference& other) {
    if (other.phase == Phase::Control) return false;
    return isPrivate(references, *store.variable) || isPinnedBy(references, outer, store, other) ||
           llvm::all_of(others,
                        [&](const typed::Do* loop) { return isPinnedBy(references, *loop, store, other); });
  });
  if (!isSafe) loops.clear();
  return loops;
}

std::optional<Jam> findJam(const typed::Do& outer) {
  const Statements body = withoutIdleLabels(outer.body);
  const auto* position = llvm::find_if(body, llvm::IsaPred<typed::Do>);
  if (position == body.end()) return std::nullopt;
  const auto& inner = *llvm::cast<typed::Do>(*position);
  if (!isCounted(outer) || !isCounted(inner)) return std::nullopt;
  Jam jam{{body.begin(), position}, &inner, withoutIdleLabels(inner.body), {position + 1, body.end()}};

  References references = referencesOf(outer, jam);
  if (!references.isComplete || references.names(indexOf(outer), Phase::Control)) return std::nullopt;
  for (const Phase phase : {Phase::Before, Phase::Control, Phase::After})
    if (references.names(indexOf(inner), phase)) return std::nullopt;
  // Old code steps an index after the inner loop, for the next trip to use before it.
  if (!jam.after.empty() && mayHoistAfter(references)) {
    jam.before.append(std::exchange(jam.after, {}));
    references = referencesOf(outer, jam);
  }

  const bool isSafe = references.allConflicts([&](const Reference& store, const Reference& other) {
    if (other.phase == Phase::Control) return false;
    if (isPrivate(references, *store.variable)) {
      if (!llvm::is_contained(jam.privates, baseSymbol(*store.variable)))
        jam.privates.push_back(baseSymbol(*store.variable));
      return true;
    }
    if (isPinnedBy(references, outer, store, other)) return true;
    // What stands before or after the inner loop keeps its order among itself.
    return store.phase == other.phase &&
           (store.phase != Phase::Inner || isPinnedBy(references, inner, store, other));
  });
  if (!isSafe || !gainsByJam(outer, jam, references)) return std::nullopt;
  jam.sums = findSums(outer, references);
  return jam;
}

} // namespace ufort::codegen
