#include "sema/units/overlays.h"

#include "sema/units/mismatch.h"

namespace ufort::sema {
namespace {

using typed::Symbol;

constexpr Warning<Symbol, llvm::StringRef, Symbol, llvm::StringRef> differentUnits{
    "unit-overlay", "'{0}' is {1}, but shares storage with '{2}', which is {3}"};

/// Two views of one COMMON variable are the same thing, and inference carries a unit from one to the other.
/// Any other overlap may be storage that is used for one thing and then for another.
bool agree(UnitChecker& checker, const Symbol& earlier, const Symbol& later) {
  const Operand first = checker.operand(earlier);
  const Operand second = checker.operand(later);
  const Measure* a = checker.solver.resolve(first.unit);
  const Measure* b = checker.solver.resolve(second.unit);
  if (!a->isUnit() || !b->isUnit()) return true;
  if (!a->isOpen && !b->isOpen) return a->unit == b->unit;
  const bool isSameVariable = earlier.shared != later.shared && earlier.offset == later.offset &&
                              typed::sameType(earlier.type, later.type) &&
                              typed::storageSize(earlier) == typed::storageSize(later);
  if (isSameVariable)
    checker.require(
        {Reason::Place, first, second, [&] { return "'" + toText(later) + "' in COMMON"; }, later.range});
  return true;
}

} // namespace

void Overlays::place(UnitChecker& checker, Layout& layout, const Symbol& variable) {
  const int64_t end = variable.offset + typed::storageSize(variable).value_or(0);
  auto next = layout.upper_bound(variable.offset);
  if (next != layout.begin() && std::prev(next)->second.end > variable.offset) --next;
  bool isReported = false;
  for (int64_t at = variable.offset; at < end; ++next) {
    const int64_t gapEnd = next == layout.end() ? end : std::min(end, next->first);
    if (at < gapEnd) layout.emplace_hint(next, at, Stretch{gapEnd, &variable});
    if (gapEnd == end) break;
    at = next->second.end;
    const Symbol& earlier = *next->second.variable;
    if (isReported || agree(checker, earlier, variable)) continue;
    isReported = true;
    const auto text = [&](const Symbol& one) { return inUnit(*checker.solver.resolve(checker.unitOf(one))); };
    checker.report(variable.range, differentUnits, variable, text(variable), earlier, text(earlier))
        .note(earlier.range, declaredHere, earlier.spelling);
  }
}

void Overlays::add(UnitChecker& checker, const typed::Scope& scope) {
  for (const typed::SharedStorage* storage : scope.sharedStorage) {
    Layout local;
    Layout& layout = storage->isCommon ? commonBlocks[storage->linkName] : local;
    for (const Symbol* member : storage->members)
      if (member->type.isNumeric()) place(checker, layout, *member);
  }
}

} // namespace ufort::sema
