#include "codegen/analysis/references.h"

#include "codegen/analysis/sharing.h"
#include "codegen/intrinsics/intrinsics.h"

namespace ufort::codegen {
namespace {

using llvm::dyn_cast;
using typed::Attribute;
using typed::Block;
using typed::Expr;
using typed::Symbol;

void addSelectors(References& references, const Expr& designator, Phase phase) {
  for (const Expr* selector : selectorsOf(designator)) references.addReads(*selector, phase);
}

/// `a(i, j)` and `a(j, i)` meet only where `i` is `j`.
bool areMirrored(const References& references, const Expr& index, const Part& a, const Part& b) {
  if (a.subscripts.size() != 2 || b.subscripts.size() != 2) return false;
  return llvm::any_of(llvm::seq(2), [&](int d) {
    const Expr& other = *a.subscripts[1 - d].index;
    return isSameValue(*a.subscripts[d].index, index) && isSameValue(*b.subscripts[1 - d].index, index) &&
           isSameValue(other, *b.subscripts[d].index) && references.isInvariant(other);
  });
}

} // namespace

Statements withoutIdleLabels(Block block) {
  return llvm::to_vector<4>(llvm::make_filter_range(block, [](const typed::Stmt* stmt) {
    const auto* labelled = dyn_cast<typed::LabelStmt>(stmt);
    return !labelled || labelled->label->isEnteredFromOutside;
  }));
}

void References::addReads(const Expr& expr, Phase phase) {
  if (expr.value) return;
  const auto* intrinsic = dyn_cast<typed::IntrinsicCall>(&expr);
  if (!expr.isScalar() || expr.type.isCharacter() || expr.type.isDerived() || llvm::isa<typed::Call>(expr) ||
      (intrinsic && hasSideEffects(expr))) {
    isComplete = false;
  } else if (const Symbol* base = baseSymbol(expr)) {
    addSelectors(*this, expr, phase);
    if (isVariable(expr)) all.push_back({&expr, phase, false});
    // An ASSOCIATE name for a scalar may be a loop's variable in disguise.
    isComplete &=
        !base->has(Attribute::Volatile) && !(base->selector() && llvm::isa<typed::Name>(base->selector()) &&
                                             base->type.isInteger() && base->rank() == 0);
  } else {
    const bool inquires = intrinsic && isInquiry(*intrinsic);
    forEachChild(expr, [&](const Expr& child) {
      if (inquires && &child == intrinsic->arguments[0] && baseSymbol(child))
        addSelectors(*this, child, phase);
      else
        addReads(child, phase);
    });
  }
}

void References::addStatements(Block block, Phase phase) {
  for (const typed::Stmt* stmt : block) {
    const auto* assignment = dyn_cast<typed::Assign>(stmt);
    isComplete &= assignment && all.size() <= limit && baseSymbol(*assignment->target) &&
                  !isAllocatable(*assignment->target);
    if (!isComplete) return;
    addReads(*assignment->value, phase);
    addReads(*assignment->target, phase);
    if (isComplete) all.back().isStore = true;
  }
}

void References::addControl(const typed::LoopControl& control) {
  for (const Expr* part : {control.start, control.end, control.step})
    if (part) addReads(*part, Phase::Control);
}

bool References::names(const Symbol& symbol, Phase phase) const {
  return llvm::any_of(
      all, [&](const Reference& r) { return r.phase == phase && baseSymbol(*r.variable) == &symbol; });
}

bool References::isInvariant(const Expr& expr) const {
  return !anyPart(expr, [&](const Expr& part) {
    if (!isVariable(part)) return false;
    return llvm::is_contained(indices, baseSymbol(part)) ||
           llvm::any_of(all, [&](const Reference& r) { return r.isStore && mayConflict(*r.variable, part); });
  });
}

bool References::allConflicts(
    llvm::function_ref<bool(const Reference& store, const Reference& other)> test) const {
  for (const Reference& store : all)
    for (const Reference& other : all)
      if (store.isStore && mayConflict(*store.variable, *other.variable) && !test(store, other)) return false;
  return true;
}

bool References::mayConflict(const Expr& a, const Expr& b) {
  if (!mayShareStorage(a, b)) return false;
  const auto x = partsOf(a);
  const auto y = partsOf(b);
  if (x[0].symbol != y[0].symbol || hasPointer(x) || hasPointer(y)) return true;
  return llvm::all_of(llvm::zip(x, y), [](const auto& parts) {
    return std::get<0>(parts).symbol == std::get<1>(parts).symbol;
  });
}

bool isPlainScalar(const Expr& variable) {
  const auto* name = dyn_cast<typed::Name>(&variable);
  if (!name) return false;
  const Symbol& symbol = *name->symbol;
  return symbol.kind == typed::SymbolKind::Variable && !symbol.shared && !symbol.isPointer() &&
         !symbol.isAllocatable() && !symbol.has(Attribute::Target) && !symbol.has(Attribute::Volatile) &&
         !symbol.has(Attribute::Result);
}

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
    if (!leadsToPointer && areMirrored(references, *loop.control.variable, x[i], y[i])) return true;
  }
  return false;
}

bool mentions(const Expr& expr, const Symbol& symbol) {
  return anyPart(expr, [&](const Expr& part) { return wholeSymbol(part) == &symbol; });
}

bool isCounted(const typed::Do& loop) {
  const typed::LoopControl& control = loop.control;
  return control.variable->type.isInteger() && isPlainScalar(*control.variable) &&
         (!control.step || constantInteger(control.step));
}

bool isShorterThan(const typed::Do& loop, int64_t trips) {
  const auto start = constantInteger(loop.control.start);
  const auto end = constantInteger(loop.control.end);
  return start && end && std::abs(*end - *start) < trips;
}

} // namespace ufort::codegen
