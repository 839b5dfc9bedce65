#include "sema/units/rules/components.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/rules.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using llvm::cast;
using typed::BinaryOp;
using typed::Expr;
using typed::ExprKind;

constexpr Error<int64_t> exponentOverflow{"limit", "an exponent of this unit is beyond the limit of {0}"};

bool isZero(const typed::Constant& value) { return value.extents.empty() && value.isZero(); }

const Measure* unitOfEntity(UnitChecker& checker, const typed::Symbol& symbol) {
  // What SELECT TYPE finds in CLASS(*) has nothing to do with the selector.
  if (symbol.kind == typed::SymbolKind::Association && !symbol.selector()->type.isUnlimited()) {
    const Measure* unit = checker.unitOf(*symbol.selector());
    return unit->kind == MeasureKind::Zero ? checker.measures.unitless() : unit;
  }
  return symbol.type.isNumeric() && !symbol.isProcedure() ? checker.unitOf(symbol)
                                                          : checker.measures.unitless();
}

const Measure* unitOfPower(UnitChecker& checker, const typed::Binary& power) {
  Measures& measures = checker.measures;
  const Operand base = checker.operand(*power.left);
  if (!checker.require({Reason::Place, {measures.unitless()}, checker.operand(*power.right), [] {
                          return "an exponent";
                        }}))
    return measures.error();
  if (base.unit->isError()) return base.unit;
  if (base.unit->terms.empty()) return measures.unitless();

  const std::optional<units::Rational> exponent = constantExponent(*power.right);
  if (!exponent)
    return checker.require({Reason::VariablePower, {measures.unitless(), power.right}, base})
               ? measures.unitless()
               : measures.error();
  if (!unwrapped(*power.right).type.isInteger() && !base.unit->isUnitless())
    checker.extension(power.right->range, "a real exponent of a value with a unit");
  return measures.power(base.unit, *exponent);
}

const Measure* unitOfBinary(UnitChecker& checker, const typed::Binary& binary) {
  Measures& measures = checker.measures;
  switch (binary.op) {
  case BinaryOp::Add:
  case BinaryOp::Subtract: return unitOfSum(checker, binary);
  case BinaryOp::Multiply:
  case BinaryOp::Divide: {
    const Measure* left = checker.unitOf(*binary.left);
    const int exponent = binary.op == BinaryOp::Multiply ? 1 : -1;
    return requireInRange(checker, measures.product(left, checker.unitOf(*binary.right), exponent),
                          binary.range);
  }
  case BinaryOp::Power: return requireInRange(checker, unitOfPower(checker, binary), binary.range);
  case BinaryOp::Equal:
  case BinaryOp::NotEqual:
  case BinaryOp::Less:
  case BinaryOp::LessEqual:
  case BinaryOp::Greater:
  case BinaryOp::GreaterEqual:
    checker.require({Reason::Comparison, checker.operand(*binary.left), checker.operand(*binary.right)});
    break;
  case BinaryOp::Concatenate:
  case BinaryOp::And:
  case BinaryOp::Or:
  case BinaryOp::Eqv:
  case BinaryOp::Neqv:
    checker.unitOf(*binary.left);
    checker.unitOf(*binary.right);
    break;
  }
  return measures.unitless();
}

void addElements(UnitChecker& checker, AlikeOperands& elements, llvm::ArrayRef<const Expr*> items) {
  for (const Expr* item : items) {
    if (const auto* loop = llvm::dyn_cast<typed::ImpliedDo>(item)) {
      checkLoopUnits(checker, loop->control);
      addElements(checker, elements, loop->items);
    } else {
      elements.add(*item, [] { return "this element"; });
    }
  }
}

const Measure* unitOfArray(UnitChecker& checker, const typed::ArrayConstructor& array) {
  requireUnitless(checker, array.length, "a length");
  if (array.items.empty()) return checker.measures.any();
  AlikeOperands elements(checker);
  addElements(checker, elements, array.items);
  return elements.unit();
}

void checkStructure(UnitChecker& checker, const typed::StructureConstructor& structure) {
  if (structure.parent) checker.unitOf(*structure.parent);
  bool fits = true;
  for (const auto [component, value] : llvm::zip(structure.type.derived->components, structure.components)) {
    if (!value || losesUnit(checker, component->type, *value)) continue;
    if (component->isProcedure()) {
      checkProcedureUnits(checker, *component, *value, nullptr);
      continue;
    }
    const Operand given = checker.operand(*value);
    const llvm::StringRef name = component->spelling;
    const auto subject = [name] { return "component '" + name.str() + "'"; };
    // Two values in the wrong order are one mistake.
    if (fits && component->type.isNumeric())
      fits = checker.require({Reason::Place, checker.operand(*component), given, subject});
    fits = fits && requireSameComponents(checker, component->type, value->type, value->range);
  }
}

} // namespace

const Measure* applyRules(UnitChecker& checker, const Expr& expr) {
  Measures& measures = checker.measures;
  if (expr.isError()) {
    typed::forEachChild(expr, [&](const Expr& operand) { checker.unitOf(operand); });
    return measures.error();
  }
  switch (expr.kind) {
  case ExprKind::Error:
    for (const Expr* operand : cast<typed::ErrorExpr>(expr).operands) checker.unitOf(*operand);
    return measures.error();
  case ExprKind::Null: return measures.any();
  case ExprKind::Literal:
    return expr.type.isNumeric() ? checker.unitOfLiteral(isZero(*expr.value)) : measures.unitless();
  case ExprKind::Name: return unitOfEntity(checker, *cast<typed::Name>(expr).symbol);
  case ExprKind::Component:
    checker.unitOf(*cast<typed::Component>(expr).base);
    return unitOfEntity(checker, *cast<typed::Component>(expr).component);
  case ExprKind::ArrayRef:
    for (const typed::Subscript& subscript : cast<typed::ArrayRef>(expr).subscripts)
      for (const Expr* part : {subscript.index, subscript.lower, subscript.upper, subscript.stride})
        requireUnitless(checker, part, "a subscript");
    return checker.unitOf(*cast<typed::ArrayRef>(expr).base);
  case ExprKind::Substring:
    for (const Expr* bound : {cast<typed::Substring>(expr).first, cast<typed::Substring>(expr).last})
      requireUnitless(checker, bound, "a bound of a substring");
    return checker.unitOf(*cast<typed::Substring>(expr).base);
  case ExprKind::ComplexPart: return checker.unitOf(*cast<typed::ComplexPart>(expr).base);
  case ExprKind::Unary: return checker.unitOf(*cast<typed::Unary>(expr).operand);
  case ExprKind::Cast: return checker.unitOf(*cast<typed::Cast>(expr).operand);
  case ExprKind::Binary: return unitOfBinary(checker, cast<typed::Binary>(expr));
  case ExprKind::ImpliedDo:
    checkLoopUnits(checker, cast<typed::ImpliedDo>(expr).control);
    for (const Expr* item : cast<typed::ImpliedDo>(expr).items) checker.unitOf(*item);
    return measures.unitless();
  case ExprKind::ArrayConstructor: return unitOfArray(checker, cast<typed::ArrayConstructor>(expr));
  case ExprKind::StructureConstructor:
    checkStructure(checker, cast<typed::StructureConstructor>(expr));
    return measures.unitless();
  case ExprKind::Call: return unitOfCall(checker, cast<typed::Call>(expr));
  case ExprKind::IntrinsicCall: return unitOfIntrinsic(checker, cast<typed::IntrinsicCall>(expr));
  case ExprKind::UnitFunction:
    // It was given its unit when it was made.
    checker.unitOf(*cast<typed::UnitFunction>(expr).operand);
    return expr.unit;
  }
  llvm_unreachable("unknown expression");
}

void requireUnitless(UnitChecker& checker, const Expr* expr, llvm::StringRef what) {
  if (!expr) return;
  const Operand given = checker.operand(*expr);
  if (!given.unit->terms.empty())
    checker.require({Reason::Place, {checker.measures.unitless()}, given, [&] { return what.str(); }});
}

void checkBounds(UnitChecker& checker, llvm::ArrayRef<typed::Bounds> bounds) {
  for (const typed::Bounds& dimension : bounds)
    for (const Expr* bound : {dimension.lower, dimension.upper})
      requireUnitless(checker, bound, "an array bound");
}

void checkLoopUnits(UnitChecker& checker, const typed::LoopControl& control) {
  const Operand variable = checker.operand(*control.variable);
  bool fits = true;
  for (const Expr* part : {control.start, control.end, control.step}) {
    if (!part) continue;
    const auto subject = [&] {
      return part == control.step ? "the step of the loop" : "a limit of the loop";
    };
    const Requirement requirement{Reason::Alike, variable, checker.operand(*part), subject};
    if (part == control.step && variable.unit->isPoint())
      fits = fits && checker.requireEither(requirement, checker.measures.differenceOf(variable.unit));
    else
      fits = fits && checker.require(requirement);
  }
}

bool requireSameComponents(UnitChecker& checker, const typed::Type& wanted, const typed::Type& given,
                           Range range) {
  if (wanted.derived == given.derived || !wanted.derived || !given.derived || !typed::sameType(wanted, given))
    return true;
  return llvm::all_of(llvm::zip(numericComponents(wanted), numericComponents(given)), [&](const auto& pair) {
    const typed::Symbol& first = *std::get<0>(pair);
    const auto subject = [&] { return "component '" + toText(first) + "'"; };
    return checker.require(
        {Reason::Place, checker.operand(first), checker.operand(*std::get<1>(pair)), subject, range});
  });
}

const Measure* requireInRange(UnitChecker& checker, const Measure* unit, Range range) {
  if (unit->kind != MeasureKind::TooLarge) return unit;
  checker.report(range, exponentOverflow, units::Rational::limit);
  return checker.measures.error();
}

void AlikeOperands::add(const Expr& expr, llvm::function_ref<std::string()> subject) {
  const Operand next = checker.operand(expr);
  if (first.expr) requireSameComponents(checker, first.expr->type, expr.type, expr.range);
  if (first.unit && !checker.require({Reason::Alike, first, next, subject}))
    first.unit = checker.measures.error();
  else if (!first.unit || first.unit->isFlexible())
    first = next;
}

} // namespace ufort::sema
