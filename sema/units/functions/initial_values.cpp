// Initial values. Unlike assignment, initialization converts, and a literal takes the declared unit.
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/units/functions/functions.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/rules.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using typed::Expr;
using typed::Symbol;

/// A fraction of the old unit may be a whole number of the new, so a real becomes an integer last.
const Expr* convertValue(Context& context, const Symbol& entity, const Expr* value, const Measure* unit,
                         const Route& route) {
  const bool rounds = entity.type.isInteger() && value->type.isReal();
  const Expr* operand = rounds ? value : convert(context, value, entity.type);
  if (operand->isError()) return operand;
  const Expr* converted = convertAlong(context, {value->range, operand, unit}, route);
  if (!rounds || converted->isError()) return converted;
  const Expr* kind = makeLiteral(context, value->range, typed::Type::integer(), int64_t{entity.type.kind});
  return checkIntrinsicFunction(context, value->range, "nint",
                                {Actual{{}, converted, value->range}, Actual{{}, kind, value->range}});
}

/// Another compiler would not convert, so a comment must not make this one do so.
bool dependsOnComment(const UnitState& state, const Symbol& entity, const Expr& value) {
  bool depends = false;
  forEachSource({nullptr, &value, &entity},
                [&](const Symbol& source) { depends |= state.annotated.contains(&source); });
  return depends;
}

/// Literals may stand for components and elements that have units, however deep they lie.
void checkParts(UnitChecker& checker, const Symbol& entity, const Expr& value) {
  const Expr& inner = unwrapped(value);
  if (const auto* structure = llvm::dyn_cast<typed::StructureConstructor>(&inner)) {
    for (const auto [component, part] : llvm::zip(inner.type.derived->components, structure->components))
      if (part && !component->isProcedure()) checkInitialValue(checker, *component, *part);
  } else if (llvm::isa<typed::ArrayConstructor, typed::ImpliedDo>(inner)) {
    typed::forEachChild(inner, [&](const Expr& item) { checkParts(checker, entity, item); });
  } else {
    checker.unitOf(value);
  }
}

} // namespace

void checkInitialValue(UnitChecker& checker, const Symbol& entity, const Expr& value) {
  if (!entity.type.isNumeric()) return checkParts(checker, entity, value);
  if (!isLiteralValue(value))
    checker.require({Reason::Initialization, checker.operand(entity), checker.operand(value)});
  else if (entity.unit && !entity.unit->isUnitless())
    checker.extension(value.range, "a literal as the initial value of something with a unit");
}

const Expr* convertInitialValue(Context& context, const Symbol& entity, const Expr* value) {
  UnitState& state = *context.units;
  if (value->isError()) return value;
  // A named constant does not count as one until it has its value.
  if (!entity.has(typed::Attribute::Save) && entity.type.isReal() && value->isScalar())
    state.constantDefinitions[&entity] = value;
  if (!state.usesUnits && !context.options.inferUnits) return convert(context, value, entity.type);

  UnitChecker& checker = declaredChecker(context);
  if (entity.type.isNumeric() && !isLiteralValue(*value) && !dependsOnComment(state, entity, *value)) {
    const Measure* from = checker.unitOf(*value);
    const Measure* to = checker.unitOf(entity);
    const bool differ = from->isUnit() && to->isUnit() && from->unit != to->unit;
    if (const std::optional<Route> route = differ ? state.families.route(from, to) : std::nullopt) {
      relyOnUnit(context, *value, "an initial value that is converted");
      state.constantDefinitions.erase(&entity);
      value = convertValue(context, entity, value, to, *route);
    }
  }
  // A module file may hold what only inference accepts.
  if (context.scope->isImported) return convert(context, value, entity.type);
  if (!context.options.inferUnits)
    checkInitialValue(checker, entity, *value);
  else if (entity.unit || !isLiteralValue(*value))
    currentFacts(context).initialValues.push_back({&entity, value});
  return convert(context, value, entity.type);
}

} // namespace ufort::sema
