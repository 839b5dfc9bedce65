// The expressions that inference treats in its own way: variables, numbers, sums, powers and logarithms.
#include "sema/intrinsics/table.h"
#include "sema/units/inference/inference.h"
#include "sema/units/inference/products.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/rules.h"
#include "sema/units/rules/weights.h"
#include "sema/units/state.h"

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::BinaryOp;
using typed::Expr;
using typed::Intrinsic;

/// A power such as 1/2, 1.5 or 0.333 comes from physics, and one such as 0.1364 from a fit.
std::optional<units::Rational> simpleExponent(const Expr& exponent, std::optional<double> value) {
  const std::optional<units::Rational> exact = constantExponent(exponent);
  if (exact && exact->isWhole()) return exact;
  constexpr double largest = 1000;
  if (!value || std::abs(*value) > largest) return std::nullopt;
  for (const int denominator : {1, 2, 3, 4}) {
    const double numerator = std::round(*value * denominator);
    if (std::abs(*value - numerator / denominator) <= (denominator == 3 ? 4e-3 : 1e-6))
      return units::Rational(static_cast<int64_t>(numerator), denominator);
  }
  return std::nullopt;
}

bool isLogarithm(const Expr& expr) {
  const auto* call = dyn_cast<typed::IntrinsicCall>(&expr);
  return call && (call->intrinsic == Intrinsic::Log || call->intrinsic == Intrinsic::Log10) &&
         !call->arguments.empty() && call->arguments[0];
}

bool isNamedAsLogarithm(const typed::Symbol& symbol) {
  return symbol.name.contains("log") || symbol.name.contains("ln");
}

/// `t - int(t)` or `t - real(k)`: how far a value lies from the entry of a table.
bool isFractionalPart(const typed::Binary& sum, const Survey& survey) {
  const Expr* whole = &unwrapped(*sum.right);
  const auto* call = dyn_cast<typed::IntrinsicCall>(whole);
  if (call && call->intrinsic == Intrinsic::Real && call->arguments[0])
    whole = &unwrapped(*call->arguments[0]);
  if (sum.op != BinaryOp::Subtract || !sum.type.isReal() || whole->value) return false;
  if ((call = dyn_cast<typed::IntrinsicCall>(whole)))
    return llvm::is_contained({Intrinsic::Int, Intrinsic::Aint, Intrinsic::Floor}, call->intrinsic);
  const typed::Symbol* index = typed::lastSymbol(*whole);
  return index && survey.isCount(*index);
}

bool mentionsLogarithm(const Expr& expr) {
  return typed::anyPart(expr, [](const Expr& part) {
    const typed::Symbol* symbol = typed::lastSymbol(part);
    return isLogarithm(part) || (symbol && isNamedAsLogarithm(*symbol));
  });
}

} // namespace

const Measure* Inference::unitOf(const Expr& expr) {
  if (const Measure* known = knownUnitOf(expr)) return known;
  const Measure* unit = compute(expr);
  if (unit->isUnit() && !unit->terms.empty()) {
    if (const Measure* resolved = solver.resolve(unit); resolved->isReading()) {
      temperatures.set(expr, temperatures.levelOfUnit(resolved, true));
      unit = measures.differenceOf(resolved);
    }
  }
  // Most expressions are subscripts, which are quicker to work out again than to keep.
  const bool isTrivial =
      expr.kind == typed::ExprKind::Literal || (expr.kind == typed::ExprKind::Name && unit->terms.empty());
  if (!isTrivial) remember(expr, unit);
  return unit;
}

const Measure* Inference::compute(const Expr& expr) {
  if (numbers.isNumber(expr)) {
    if (llvm::isa<typed::ArrayRef>(expr)) checkSubscripts(expr);
    return unitOfLiteral(constantNumber(expr) == 0.0);
  }
  if (const Measure* declared = declaredSlot(expr)) return checkSubscripts(expr), declared;
  if (isFollowed(expr)) return checkSubscripts(expr), read(expr);
  if (const auto* binary = dyn_cast<typed::Binary>(&expr)) {
    if (isSum(binary)) return unitOfSum(*binary);
    if (isProduct(binary)) return unitOfProduct(*this, *binary);
    if (binary->op == BinaryOp::Power) return unitOfPower(*binary);
  }
  if (const auto* call = dyn_cast<typed::IntrinsicCall>(&expr))
    if (const Measure* unit = unitOfMathematical(*call)) return unit;
  if (const auto* call = dyn_cast<typed::Call>(&expr)) {
    const typed::Symbol* procedure = call->callee ? typed::lastSymbol(*call->callee) : nullptr;
    if (procedure) inferAtCall(*call);
    if (!procedure || !calleeOf(*procedure).interface)
      return checkUnknownCall(expr, call->arguments), knownUnitOf(expr);
  }
  if (const auto* error = dyn_cast<typed::ErrorExpr>(&expr))
    return checkUnknownCall(expr, error->operands), measures.error();
  if (const auto* array = dyn_cast<typed::ArrayConstructor>(&expr); array && isStateVector(*array))
    return measures.error();
  const Measure* unit = applyRules(*this, expr);
  return expr.isError() ? measures.error() : unit;
}

/// Whether its elements are of different kinds, though none has a declared unit.
bool Inference::isStateVector(const typed::ArrayConstructor& array) {
  const Measure* first = nullptr;
  for (const Expr* item : array.items) {
    const Measure* unit = llvm::isa<typed::ImpliedDo>(item) ? measures.any() : unitOf(*item);
    if (!unit->isOpen) continue;
    if (first && !isCertain({Reason::Sum, {first}, {unit}})) return true;
    first = unit;
  }
  return false;
}

/// The seconds in a day also serve as the length of a day, or as a plain count.
const Measure* Inference::read(const Expr& variable) {
  const Measure* unit = variables.read(variable);
  const Documented* documented = documentationOf(unit->word());
  const Measure* given = documented ? documented->readings[0] : nullptr;
  if (!given || !numbers.isRatioOfTimes(given)) return unit;
  const Term& divisor = given->terms[given->terms[0].exponent.isNegative() ? 0 : 1];
  return measures.product(
      unit, leeways.add({.options = {*measures.parse(divisor.word->name), measures.power(given, -1)}}));
}

/// Whether it is a variable whose unit may depend on the place.
bool Inference::isFollowed(const Expr& expr) {
  if (!expr.type.isNumeric() || !llvm::isa<typed::Name, typed::Component, typed::ArrayRef>(expr))
    return false;
  const typed::Symbol* symbol = typed::lastSymbol(throughAssociation(expr));
  return symbol &&
         (symbol->kind == typed::SymbolKind::Variable || symbol->kind == typed::SymbolKind::Component) &&
         !symbol->unit && symbol->type.isNumeric() && !survey.isCount(*symbol) &&
         !numbers.isNumber(*symbol) && !declaredSlot(expr);
}

/// The unit that a comment such as `!= unit(K) :: tracer(i_temp, :)` gives these elements.
const Measure* Inference::declaredSlot(const Expr& variable) {
  const auto& declared = context.units->declaredSlots;
  const auto* element = declared.empty() ? nullptr : dyn_cast<typed::ArrayRef>(&throughAssociation(variable));
  const auto found = element ? declared.find(typed::lastSymbol(*element)) : declared.end();
  if (found == declared.end()) return nullptr;
  for (const DeclaredSlot& slot : found->second) {
    if (slot.indices.size() != element->subscripts.size()) continue;
    const bool matches = llvm::all_of(llvm::zip(slot.indices, element->subscripts), [&](const auto& pair) {
      return std::get<0>(pair).empty() || std::get<0>(pair) == survey.indexOf(std::get<1>(pair)).first;
    });
    if (!matches) continue;
    temperatures.set(variable, temperatures.levelOfUnit(slot.unit, true));
    return slot.unit->isReading() ? measures.differenceOf(slot.unit) : slot.unit;
  }
  return nullptr;
}

void Inference::checkSubscripts(const Expr& variable) {
  for (const Expr* part = &variable; part; part = typed::parentOf(*part)) {
    if (llvm::isa<typed::Call, typed::ErrorExpr>(part)) unitOf(*part);
    if (const auto* element = dyn_cast<typed::ArrayRef>(part))
      for (const typed::Subscript& subscript : element->subscripts)
        for (const Expr* index : {subscript.index, subscript.lower, subscript.upper, subscript.stride})
          requireUnitless(*this, index, "a subscript");
  }
}

const Measure* Inference::unitOfSum(const typed::Binary& sum) {
  const Reason reason = sum.op == BinaryOp::Add ? Reason::Sum : Reason::Difference;
  Operand left = operand(*sum.left);
  Operand right = operand(*sum.right);
  // Times since an epoch and levels are always declared, and follow the ordinary rules.
  const auto isOtherPoint = [&](const Measure* unit) { return unit->isPoint() && !unit->isReading(); };
  if (isOtherPoint(solver.resolve(left.unit)) || isOtherPoint(solver.resolve(right.unit)))
    return weighReadings(*this, sum, sema::unitOfSum(*this, sum));
  if (left.unit->isError() || right.unit->isError())
    return left.unit->isError() && right.unit->isUnit()   ? right.unit
           : right.unit->isError() && left.unit->isUnit() ? left.unit
                                                          : measures.error();
  if (sum.type.isInteger() && left.unit->terms.empty() && right.unit->terms.empty())
    return left.unit->isFlexible() ? right.unit : left.unit;
  if (left.unit->isOpen && !leeways.isDimensionless(solver.resolve(left.unit)) &&
      isFractionalPart(sum, survey))
    return measures.any();
  for (const auto& [number, other] : {std::pair(&left, &right), std::pair(&right, &left)}) {
    const std::optional<double> value =
        number->unit->isFlexible() ? numbers.valueOf(*number->expr) : std::nullopt;
    if (value && std::abs(*value) == 1 && !sum.type.isInteger() &&
        !requirePlainBesideOne(sum, *number, *other))
      return measures.error();
    // 273.15 marks a temperature, whereas 273 may be any number.
    if (value && isFreezingPoint(std::abs(*value)) && std::abs(*value) != 273 &&
        (isWholeProgram || !context.units->usesUnits) && leeways.isFree(solver.resolve(other->unit)))
      suggest(temperatures.kelvin(), other->unit);
  }
  if (!require({reason, left, right})) return measures.error();
  const Measure* unit = left.unit->isFlexible() || variables.holdsNumber(left.unit) ? right.unit : left.unit;
  if (unit->isFlexible() && left.unit->isUnit()) unit = left.unit;
  if (temperatures.mayBeTemperature(unit) && !temperatures.addSum(sum) && !isIgnored(statement))
    addConflict(Conflict::Kind::ShiftedTwice, {reason, left, right});
  return unit;
}

/// One metre may be added to a length. But beside a ratio, 1 is the whole, and not 1 g/kg.
bool Inference::requirePlainBesideOne(const typed::Binary& sum, const Operand& one, const Operand& other) {
  if (!other.unit->isUnit()) return true;
  if (const Measure* usual = leeways.usual(other.unit);
      one.expr == sum.left && (usual->isOpen || !leeways.isDimensionless(usual)))
    leeways.takeAsScales(other.unit);
  const Measure* unit = leeways.usual(other.unit);
  if (unit->isOpen) {
    // Nearly always so in `1 - f`. But a compiler may not refuse `1 + x` for a length.
    if (isWholeProgram && one.expr == sum.left && other.unit->isOpen)
      suggest(measures.unitless(), other.unit);
    likelyPlain.push_back(other.unit);
    return true;
  }
  const bool isAngle = unit->unit->dimension() != units::Unit();
  // `humidity + 1` may well be one more per cent.
  if (!unit->isUnit() || isAngle || (one.expr == sum.right && unit->word())) return true;
  const Reason reason = sum.op == BinaryOp::Add ? Reason::Sum : Reason::Difference;
  const Operand plain{measures.unitless(), one.expr};
  return require(one.expr == sum.left ? Requirement{reason, plain, other}
                                      : Requirement{reason, other, plain});
}

const Measure* Inference::unitOfPower(const typed::Binary& power) {
  const auto subject = [] { return "an exponent"; };
  const Measure* base = unitOf(*power.left);
  if (base->isFlexible()) {
    const Measure* unit = unitOfExponential(*power.right, subject);
    // `2.**n` is as much a number as `8.` is.
    return power.right->type.isInteger() && unit->isUnitless() ? base : unit;
  }
  if (!require({Reason::Place, {measures.unitless()}, operand(*power.right), subject}))
    return measures.error();
  if (base->isError()) return base;
  const std::optional<units::Rational> exponent =
      simpleExponent(*power.right, numbers.fixedValueOf(*power.right));
  if (exponent) return requireInRange(*this, measures.power(base, *exponent), power.range);
  if (leeways.usual(base)->isUnitless()) return measures.unitless();
  // A unit cannot change with the weather, as that of `q10**((t - 298)/10)` would.
  const auto hasDimension = [&](const Expr& part) {
    const Measure* unit = knownUnitOf(part);
    return unit && unit->isUnit() && !leeways.isDimensionless(solver.resolve(unit));
  };
  if (leeways.isFree(solver.resolve(base)) && typed::anyPart(*power.right, hasDimension))
    return measures.unitless();
  return openPowers.emplace_back(base, fresh()).second;
}

const Measure* Inference::unitOfExponential(const Expr& exponent, llvm::function_ref<std::string()> subject) {
  if (!require({Reason::Place, {measures.unitless()}, operand(exponent), subject})) return measures.error();
  const Measure* unit = underLogarithm(exponent);
  return unit->isUnit() ? unit : fresh();
}

/// The unit of EXP of a plain expression whose own unit has been worked out. An error measure if that cannot
/// be told.
const Measure* Inference::underLogarithm(const Expr& written) {
  const Expr* expr = &unwrapped(written);
  if (isLogarithm(*expr)) {
    const Measure* unit = unitOf(*llvm::cast<typed::IntrinsicCall>(expr)->arguments[0]);
    return unit->isUnit() ? unit : measures.error();
  }
  if (const auto* unary = dyn_cast<typed::Unary>(expr))
    return measures.power(underLogarithm(*unary->operand), unary->op == typed::UnaryOp::Negate ? -1 : 1);
  if (const typed::Symbol* symbol = typed::lastSymbol(throughAssociation(*expr))) {
    const Measure* unit = knownUnitOf(*expr);
    if (const Measure* recorded = unit ? logarithms.lookup(unit->word()) : nullptr) return recorded;
    return isNamedAsLogarithm(*symbol) ? measures.error() : measures.unitless();
  }
  const auto* binary = dyn_cast<typed::Binary>(expr);
  if (!binary) return expr->isError() ? measures.error() : measures.unitless();
  if (isSum(binary)) {
    // A constant term is the logarithm of a coefficient.
    const auto term = [&](const Expr& one) {
      const std::optional<double> value = numbers.valueOf(one);
      return value && kindOfNumber(*value) == NumberKind::Odd && *value != 0 ? measures.error()
                                                                             : underLogarithm(one);
    };
    const Measure* left = term(*binary->left);
    return measures.product(left, term(*binary->right), binary->op == BinaryOp::Add ? 1 : -1);
  }
  if (binary->op == BinaryOp::Power) return measures.unitless();
  // In `(t - 283.16)/10` there is no logarithm for a constant to belong to.
  const auto factor = [&](const Expr& one) {
    const Measure* unit = underLogarithm(one);
    return unit->isError() && !mentionsLogarithm(one) ? measures.unitless() : unit;
  };
  const Measure* left = factor(*binary->left);
  const Measure* right = binary->op == BinaryOp::Multiply ? factor(*binary->right) : measures.unitless();
  if (left->isError() || right->isError()) return measures.error();
  if (solver.resolve(left)->isUnitless() && solver.resolve(right)->isUnitless()) return measures.unitless();
  for (const auto& [number, other] : {std::pair(binary->right, left), std::pair(binary->left, right)})
    if (const auto weight = simpleExponent(*number, numbers.valueOf(*number)); weight && !weight->isZero())
      return measures.power(other, binary->op == BinaryOp::Divide ? 1 / *weight : *weight);
  return measures.error();
}

/// Null for an intrinsic that follows the rules for declared units.
const Measure* Inference::unitOfMathematical(const typed::IntrinsicCall& call) {
  if (call.arguments.empty() || !call.arguments[0]) return nullptr;
  const Expr& argument = *call.arguments[0];
  const auto subject = [&] { return "the argument of " + call.name.upper(); };
  const auto isOneOf = [&](std::initializer_list<Intrinsic> some) {
    return llvm::is_contained(some, call.intrinsic);
  };
  const auto degrees = [&] { return *measures.parse("deg"); };
  if (isLogarithm(call)) return unitOf(argument), measures.unitless();
  if (call.intrinsic == Intrinsic::Exp) return unitOfExponential(argument, subject);
  if (isOneOf({Intrinsic::Sind, Intrinsic::Cosd, Intrinsic::Tand}))
    return requireEither({Reason::Place, {degrees()}, operand(argument), subject}, measures.unitless())
               ? measures.unitless()
               : measures.error();
  if (isOneOf({Intrinsic::Asind, Intrinsic::Acosd, Intrinsic::Atand, Intrinsic::Atan2d}))
    return measures.product(applyRules(*this, call),
                            leeways.add({.options = {degrees()}, .usual = degrees()}));
  return nullptr;
}

} // namespace ufort::sema
