// Units in CLASS(*), and in bindings that override others.
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"

namespace ufort::sema {
namespace {

constexpr Warning<Measure> unitLost{"unit-lost", "this value loses its unit, {0}, in CLASS(*)"};
constexpr Note<> dropItOpenly{"if that is meant, pass it through unitless(...)"};

} // namespace

bool losesUnit(UnitChecker& checker, const typed::Type& place, const typed::Expr& value) {
  if (!place.isUnlimited()) return false;
  checker.unitOf(value);
  // Only a unit that was declared: one that is inferred is no promise.
  const Measure* unit = value.type.isNumeric() ? declaredUnit(checker.context, value) : nullptr;
  if (unit && unit->isUnit() && !unit->isUnitless())
    checker.report(value.range, unitLost, *unit).note(dropItOpenly);
  return true;
}

void checkOverrides(UnitChecker& checker, const typed::Scope& scope) {
  for (const typed::Symbol* symbol : scope.symbols) {
    if (symbol->kind != typed::SymbolKind::DerivedType) continue;
    for (const typed::Binding* binding : symbol->derived()->bindings) {
      const typed::Binding* old = binding->overridden;
      if (old && old->procedure->procedure() && binding->procedure->procedure() &&
          old->procedure->procedure()->dummies.size() == binding->procedure->procedure()->dummies.size())
        checkProcedureUnits(checker, checker.calleeOf(*old->procedure), checker.calleeOf(*binding->procedure),
                            binding->range, nullptr);
    }
  }
}

} // namespace ufort::sema
