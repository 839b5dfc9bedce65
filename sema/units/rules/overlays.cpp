#include "sema/units/rules/overlays.h"

#include "sema/declarations/state.h"
#include "sema/units/rules/mismatch.h"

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

/// Where an EQUIVALENCE statement, or else a COMMON statement, names the variable.
Range placeOfSharing(const Symbol& variable, bool isInOneScope) {
  if (!variable.owner->state->unit) return variable.range;
  Range common;
  Range equivalence;
  for (const ast::Stmt* statement : variable.owner->state->unit->statements) {
    if (const auto* blocks = llvm::dyn_cast<ast::Common>(statement))
      for (const ast::Common::Group& group : blocks->groups)
        for (const ast::Entity& entity : group.entities)
          if (entity.name.text == variable.name) common = entity.name.range;
    if (const auto* sets = llvm::dyn_cast<ast::Equivalence>(statement))
      for (const ast::ExprList set : sets->sets)
        for (const ast::Expr* object : set) {
          const auto* element = llvm::dyn_cast<ast::Apply>(object);
          const auto* name = llvm::dyn_cast<ast::NameRef>(element ? element->base : object);
          if (name && name->name.text == variable.name) equivalence = object->range;
        }
  }
  if (equivalence.isValid() && (isInOneScope || !common.isValid())) return equivalence;
  return common.isValid() ? common : variable.range;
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
    checker
        .report(placeOfSharing(variable, earlier.shared == variable.shared), differentUnits, variable,
                text(variable), earlier, text(earlier))
        .note(variable.range, declaredHere, variable.spelling)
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
