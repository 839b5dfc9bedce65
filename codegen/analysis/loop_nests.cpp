#include "codegen/analysis/loop_nests.h"

#include "codegen/analysis/sharing.h"
#include "codegen/analysis/values.h"
#include "codegen/intrinsics/intrinsics.h"
#include "sema/typed/intrinsic.h"

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Attribute;
using typed::Block;
using typed::Expr;
using typed::Symbol;

/// Beyond this many references, a nest is neither worth copying nor quick to analyse.
constexpr size_t mostReferences = 64;

enum class Phase : uint8_t { Control, Before, Inner, After };

struct Reference {
  const Expr* variable;
  Phase phase;
  bool isStore;
};

/// All that some straight-line assignments read and write, in order.
struct References {
  llvm::SmallVector<Reference, 16> all;
  /// Whether there is nothing else: no call, no other statement, no array or string operation.
  bool isComplete = true;
  /// The variables of the nest's loops.
  llvm::SmallVector<const Symbol*, 3> indices;

  void addSelectors(const Expr& designator, Phase phase) {
    for (const Expr* selector : selectorsOf(designator)) addReads(*selector, phase);
  }

  void addReads(const Expr& expr, Phase phase) {
    if (expr.value) return;
    const auto* intrinsic = dyn_cast<typed::IntrinsicCall>(&expr);
    if (!expr.isScalar() || expr.type.isCharacter() || expr.type.isDerived() ||
        llvm::isa<typed::Call>(expr) || (intrinsic && hasSideEffects(expr))) {
      isComplete = false;
    } else if (const Symbol* base = baseSymbol(expr)) {
      addSelectors(expr, phase);
      if (isVariable(expr)) all.push_back({&expr, phase, false});
      // An ASSOCIATE name for a scalar may be a loop's variable in disguise.
      isComplete &=
          !base->has(Attribute::Volatile) && !(base->selector() && llvm::isa<typed::Name>(base->selector()) &&
                                               base->type.isInteger() && base->rank() == 0);
    } else {
      const bool inquires = intrinsic && isInquiry(*intrinsic);
      forEachChild(expr, [&](const Expr& child) {
        if (inquires && &child == intrinsic->arguments[0] && baseSymbol(child))
          addSelectors(child, phase);
        else
          addReads(child, phase);
      });
    }
  }

  void addStatements(Block block, Phase phase) {
    for (const typed::Stmt* stmt : block) {
      const auto* assignment = dyn_cast<typed::Assign>(stmt);
      isComplete &= assignment && all.size() <= mostReferences && baseSymbol(*assignment->target) &&
                    !isAllocatable(*assignment->target);
      if (!isComplete) return;
      addReads(*assignment->value, phase);
      addReads(*assignment->target, phase);
      if (isComplete) all.back().isStore = true;
    }
  }

  void addControl(const typed::LoopControl& control) {
    for (const Expr* part : {control.start, control.end, control.step})
      if (part) addReads(*part, Phase::Control);
  }

  bool names(const Symbol& symbol, Phase phase) const {
    return llvm::any_of(
        all, [&](const Reference& r) { return r.phase == phase && baseSymbol(*r.variable) == &symbol; });
  }

  /// Whether it has one value throughout the nest.
  bool isInvariant(const Expr& expr) const {
    return !anyPart(expr, [&](const Expr& part) {
      if (!isVariable(part)) return false;
      return llvm::is_contained(indices, baseSymbol(part)) || llvm::any_of(all, [&](const Reference& r) {
               return r.isStore && mayConflict(*r.variable, part);
             });
    });
  }

  /// Whether the test holds for each store and each reference, itself included, that may touch the same
  /// place.
  bool allConflicts(llvm::function_ref<bool(const Reference& store, const Reference& other)> test) const {
    for (const Reference& store : all)
      for (const Reference& other : all)
        if (store.isStore && mayConflict(*store.variable, *other.variable) && !test(store, other))
          return false;
    return true;
  }

  static bool mayConflict(const Expr& a, const Expr& b) {
    if (!mayShareStorage(a, b)) return false;
    const auto x = partsOf(a);
    const auto y = partsOf(b);
    if (x[0].symbol != y[0].symbol || hasPointer(x) || hasPointer(y)) return true;
    return llvm::all_of(llvm::zip(x, y), [](const auto& parts) {
      return std::get<0>(parts).symbol == std::get<1>(parts).symbol;
    });
  }
};

/// A scalar that is known by no other name, so that a copy of it can stand in for it.
bool isPlainScalar(const Expr& variable) {
  const auto* name = dyn_cast<typed::Name>(&variable);
  if (!name) return false;
  const Symbol& symbol = *name->symbol;
  return symbol.kind == typed::SymbolKind::Variable && !symbol.shared && !symbol.isPointer() &&
         !symbol.isAllocatable() && !symbol.has(Attribute::Target) && !symbol.has(Attribute::Volatile) &&
         !symbol.has(Attribute::Result);
}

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

/// Whether two references touch the same place only for the same value of a loop's variable.
bool isPinnedBy(const References& references, const typed::Do& loop, const Reference& a, const Reference& b) {
  const auto x = partsOf(*a.variable);
  const auto y = partsOf(*b.variable);
  for (size_t i = 0; i < std::min(x.size(), y.size()) && x[i].symbol == y[i].symbol; ++i) {
    const bool leadsToPointer =
        hasPointer(llvm::ArrayRef(x).drop_front(i + 1)) || hasPointer(llvm::ArrayRef(y).drop_front(i + 1));
    for (const auto [first, second] : llvm::zip(x[i].subscripts, y[i].subscripts)) {
      // The pointers in two different elements may be different views of one array.
      if (leadsToPointer) {
        if (!isSameValue(*first.index, *second.index) || !references.isInvariant(*first.index)) return false;
        continue;
      }
      const auto offset = constantDifference(*first.index, *loop.control.variable);
      if (offset && offset == constantDifference(*second.index, *loop.control.variable)) return true;
    }
  }
  return false;
}

/// A label that is jumped to from outside stays, and so rules out the nest like any other statement would.
Statements withoutIdleLabels(Block block) {
  return llvm::to_vector<4>(llvm::make_filter_range(block, [](const typed::Stmt* stmt) {
    const auto* labelled = dyn_cast<typed::LabelStmt>(stmt);
    return !labelled || labelled->label->isEnteredFromOutside;
  }));
}

bool mentions(const Expr& expr, const Symbol& symbol) {
  return anyPart(expr, [&](const Expr& part) { return wholeSymbol(part) == &symbol; });
}

const Symbol& indexOf(const typed::Do& loop) { return *loop.control.variable->symbol; }

bool isCounted(const typed::Do& loop) {
  const typed::LoopControl& control = loop.control;
  return control.variable->type.isInteger() && isPlainScalar(*control.variable) &&
         (!control.step || constantInteger(control.step));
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
  const auto start = constantInteger(outer.control.start);
  const auto end = constantInteger(outer.control.end);
  if (start && end && std::abs(*end - *start) < 8) return {};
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
  return isSafe && gainsByJam(outer, jam, references) ? std::optional(jam) : std::nullopt;
}

} // namespace ufort::codegen
