#include "sema/units/inference/temperatures.h"

#include "sema/typed/intrinsic.h"
#include "sema/units/inference/inference.h"
#include "sema/units/rules/forms.h"

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::BinaryOp;
using typed::Expr;
using typed::Intrinsic;

const Level lost{.isLost = true};

bool weighs(double weight, double wanted) { return std::abs(weight - wanted) < 1e-4; }

Level combined(Level sum, const Level& more, double weight) {
  constexpr size_t mostOpen = 4;
  if (sum.isLost || more.isLost || (sum.scale && more.scale && sum.scale->unit != more.scale->unit))
    return lost;
  sum.readings += weight * more.readings;
  sum.absolutes += weight * more.absolutes;
  sum.shifts += weight * more.shifts;
  sum.scale = sum.scale ? sum.scale : more.scale;
  sum.isDeclared |= more.isDeclared;
  for (const auto& [word, share] : more.open) {
    auto* same = std::ranges::find(sum.open, word, &std::pair<const Word*, double>::first);
    if (same == sum.open.end())
      sum.open.emplace_back(word, weight * share);
    else
      same->second += weight * share;
  }
  llvm::erase_if(sum.open, [](const auto& term) { return weighs(term.second, 0); });
  return sum.open.size() > mostOpen ? lost : sum;
}

/// The variable, if the level is nothing but one that is still open.
const Word* soleVariable(const Level& level, double shifts = 0) {
  const bool isAlone = !level.isLost && level.open.size() == 1 && weighs(level.open[0].second, 1) &&
                       weighs(level.readings, 0) && weighs(level.absolutes, 0) &&
                       weighs(level.shifts, shifts);
  return isAlone ? level.open[0].first : nullptr;
}

} // namespace

// A declared K beside a reading is a difference. Documentation is too loose to say which of the two is.
bool Level::isReading() const {
  if (!isKnown() || !weighs(shifts, 0)) return false;
  return isDeclared ? !weighs(readings, 0) : weighs(readings, 1) && weighs(absolutes, 0);
}

bool Level::isAbsolute() const { return isKnown() && weighs(readings, 0) && absolutes + shifts > 0.999; }

Temperatures::Temperatures(Inference& inference)
    : inference(inference), kelvinUnit(*inference.measures.parse("K")),
      celsius(*inference.measures.parse("degC")), rankine(*inference.measures.parse("degR")) {}

bool Temperatures::mayBeTemperature(const Measure* unit) {
  unit = inference.solver.resolve(unit);
  return unit->isUnit() && (unit->isOpen || unit->unit == kelvinUnit->unit || unit->unit == rankine->unit);
}

Level Temperatures::levelOfUnit(const Measure* unit, bool isDeclared) const {
  if (unit->isReading()) return {.readings = 1, .scale = unit, .isDeclared = isDeclared};
  const bool isAbsolute = (unit->unit == kelvinUnit->unit || unit->unit == rankine->unit) &&
                          !unit->isDifference() && !unit->holdsDifference;
  return {.absolutes = isAbsolute ? 1.0 : 0.0};
}

Level Temperatures::resolved(const Level& level, unsigned depth) {
  constexpr unsigned deepest = 6;
  if (level.open.empty()) return level;
  Level sum = level;
  sum.open.clear();
  for (const auto& [word, weight] : level.open) {
    const auto found = variables.find(word);
    if (found == variables.end())
      sum = combined(sum, {.open = {{word, 1}}}, weight);
    else
      sum = combined(sum, depth == deepest ? lost : resolved(found->second, depth + 1), weight);
  }
  return sum;
}

Level Temperatures::levelOfEntity(const typed::Symbol* entity, const Measure* unit) {
  if (entity && entity->unit) return levelOfUnit(entity->unit, true);
  if (entity && inference.survey.isTestedForScale(*entity) && !inference.documentationOf(*entity))
    return lost;
  const Word* word = unit && unit->isOpen ? unit->word() : nullptr;
  return word ? resolved({.open = {{word, 1}}}) : lost;
}

Level Temperatures::levelOf(const Operand& operand) {
  if (operand.expr && inference.knownUnitOf(*operand.expr) == operand.unit) return levelOf(*operand.expr);
  const typed::Symbol* entity = operand.expr ? typed::lastSymbol(*operand.expr) : operand.symbol;
  if (operand.expr || !entity || !entity->isDummy()) return levelOfEntity(entity, operand.unit);
  // A call decides nothing of its callee.
  const Level level = levelOfEntity(entity, inference.unitOf(*entity));
  return level.isKnown() ? level : lost;
}

Level Temperatures::levelOf(const Expr& expr) {
  if (const auto found = expressions.find(&expr); found != expressions.end()) return resolved(found->second);
  if (const std::optional<double> value = inference.numbers.fixedValueOf(expr)) {
    if (isFreezingPoint(std::abs(*value))) return {.shifts = *value > 0 ? 1.0 : -1.0};
  }
  if (inference.numbers.isNumber(expr)) return {};
  if (const auto* cast = dyn_cast<typed::Cast>(&expr)) return levelOf(*cast->operand);
  if (const auto* unary = dyn_cast<typed::Unary>(&expr))
    return combined({}, levelOf(*unary->operand), unary->op == typed::UnaryOp::Negate ? -1 : 1);
  if (const typed::Symbol* entity = typed::lastSymbol(throughAssociation(expr)))
    return entity->selector() ? levelOf(*entity->selector())
                              : levelOfEntity(entity, inference.knownUnitOf(expr));
  if (asOperation(expr, BinaryOp::Multiply) || asOperation(expr, BinaryOp::Divide))
    return levelOfProduct(expr);
  if (const auto* call = dyn_cast<typed::IntrinsicCall>(&expr)) return levelOfIntrinsic(*call);
  if (llvm::isa<typed::UnitFunction>(expr)) return levelOfUnit(expr.unit, true);
  if (const auto* call = dyn_cast<typed::Call>(&expr)) {
    const typed::Procedure* callee = inference.calleeOf(*typed::lastSymbol(*call->callee)).interface;
    if (callee && callee->result) return atCall(*callee->result, *callee, call->arguments);
  }
  return lost;
}

/// A constant weight keeps the level, so that averages work. A product with no temperature in it is an
/// amount.
Level Temperatures::levelOfProduct(const Expr& product) {
  const auto& binary = llvm::cast<typed::Binary>(product);
  const bool divides = binary.op == BinaryOp::Divide;
  for (const auto [number, other] :
       {std::pair(binary.right, binary.left), std::pair(binary.left, binary.right)}) {
    const std::optional<double> value = inference.numbers.valueOf(*number);
    if (!value || *value == 0 || (divides && number == binary.left)) continue;
    return combined({}, levelOf(*other), divides ? 1 / *value : *value);
  }
  bool isAmount = true;
  forEachFactor(product, [&](const Expr& factor, int exponent) {
    const Measure* unit = inference.knownUnitOf(factor);
    if (!isAmount || !unit || exponent < 0 || !mayBeTemperature(unit)) return;
    const Level level = levelOf(factor);
    isAmount = level.isKnown() && weighs(level.readings, 0) && weighs(level.absolutes, 0);
  });
  return isAmount ? Level{} : lost;
}

Level Temperatures::levelOfIntrinsic(const typed::IntrinsicCall& call) {
  constexpr Intrinsic keeping[] = {Intrinsic::Max,    Intrinsic::Min,  Intrinsic::Merge, Intrinsic::Maxval,
                                   Intrinsic::Minval, Intrinsic::Real, Intrinsic::Anint, Intrinsic::Reshape};
  if (call.intrinsic == Intrinsic::Dim && call.arguments.size() == 2 && call.arguments[0] &&
      call.arguments[1])
    return combined(levelOf(*call.arguments[0]), levelOf(*call.arguments[1]), -1);
  if (call.intrinsic == Intrinsic::Abs && call.arguments[0]) {
    const Level level = levelOf(*call.arguments[0]);
    // The size of a difference is a difference, whatever its operands turn out to be.
    double sum = level.readings + level.absolutes;
    for (const auto& term : level.open) sum += term.second;
    return !level.isLost && weighs(sum, 0) ? level : lost;
  }
  if (llvm::is_contained(keeping, call.intrinsic))
    for (const Expr* argument : call.arguments)
      if (argument && !inference.numbers.isNumber(*argument)) return levelOf(*argument);
  return lost;
}

Level Temperatures::atCall(const typed::Symbol& entity, const typed::Procedure& callee,
                           llvm::ArrayRef<const Expr*> actuals) {
  const Level inside = levelOfEntity(&entity, inference.unitOf(entity));
  Level sum = inside;
  sum.open.clear();
  for (const auto& [word, weight] : inside.open) {
    const auto position =
        static_cast<size_t>(llvm::find(callee.dummies, word->symbol) - callee.dummies.begin());
    const bool isGiven = word->symbol && word->symbol != &entity && position < callee.dummies.size() &&
                         position < actuals.size() && actuals[position];
    sum = combined(sum, isGiven ? levelOf(*actuals[position]) : lost, weight);
  }
  return sum;
}

void Temperatures::finishCall(const Instance& instance) {
  const typed::Procedure* callee = instance.callee.interface;
  if (!callee || !callee->hasBody) return;
  llvm::SmallVector<const Expr*, 8> actuals;
  for (const Operand& actual : instance.actuals) actuals.push_back(actual.expr);
  for (const auto [dummy, actual] : llvm::zip(callee->dummies, instance.actuals)) {
    if (!dummy || !actual.expr || !dummy->type.isReal() || !inference.definesDummy(*dummy) ||
        !mayBeTemperature(actual.unit))
      continue;
    if (const Word* variable = soleVariable(levelOf(actual))) {
      const Level level = atCall(*dummy, *callee, actuals);
      if (level.isKnown()) set(variable, level);
    }
  }
}

bool Temperatures::addSum(const typed::Binary& sum) {
  const Level left = levelOf(*sum.left);
  const Level right = levelOf(*sum.right);
  Level level = combined(left, right, sum.op == BinaryOp::Add ? 1 : -1);
  const double shift = std::round(level.shifts);
  if (const Word* variable = shift == 0 ? nullptr : soleVariable(level, shift)) {
    set(variable, levelOfUnit(shift < 0 ? kelvinUnit : celsius, false));
    level = resolved(level);
  }
  const bool isTwice =
      shift == -1 && level.isKnown() && weighs(level.readings, 1) && weighs(level.absolutes, 0);
  if (isTwice) {
    level = lost;
  } else if (shift != 0 && level.isKnown()) {
    // A reading plus 273.15 is absolute, and so is a difference. Less 273.15, anything is a reading.
    const bool isMatched = weighs(level.readings, shift) || level.absolutes * shift < 0 || shift < 0;
    level.absolutes = std::max(level.absolutes + shift, weighs(level.readings, 0) && shift < 0 ? 0.0 : -1.0);
    if (isMatched) level.readings -= shift;
    level.shifts = 0;
    level.scale = level.scale ? level.scale : celsius;
  }
  set(sum, level);
  return !isTwice;
}

bool Temperatures::agree(const Requirement& requirement) { return relate(requirement, false); }

bool Temperatures::require(const Requirement& requirement) { return relate(requirement, true); }

bool Temperatures::relate(const Requirement& requirement, bool decides) {
  const Reason reason = requirement.reason;
  if (reason == Reason::Sum || reason == Reason::Difference || !requirement.given.unit->isUnit() ||
      !mayBeTemperature(requirement.wanted.unit))
    return true;
  const Level wanted = levelOf(requirement.wanted);
  const Level given = levelOf(requirement.given);
  const auto isFixed = [](const Level& level) { return level.isReading() || level.isAbsolute(); };
  if (const Word* variable = soleVariable(wanted)) {
    const bool isAssigned = reason == Reason::Assignment || reason == Reason::Initialization;
    const bool isCircular = llvm::is_contained(llvm::make_first_range(given.open), variable);
    if (decides && !isCircular && (isAssigned || isFixed(given))) set(variable, given);
    return true;
  }
  if (const Word* variable = soleVariable(given)) {
    if (decides && isFixed(wanted)) set(variable, wanted);
    return true;
  }
  if (!wanted.isKnown() || !given.isKnown() || wanted.isReading() == given.isReading()) return true;
  const Level& reading = wanted.isReading() ? wanted : given;
  const Level& other = wanted.isReading() ? given : wanted;
  return !other.isAbsolute() && !(reading.isDeclared && weighs(other.readings, 0));
}

const Measure* Temperatures::spoken(const Operand& operand, const Measure* resolved) {
  if (!resolved->isUnit() || resolved->isOpen || !mayBeTemperature(resolved)) return resolved;
  const Level level = levelOf(operand);
  if (level.isReading()) return level.scale;
  return level.isAbsolute() && resolved->unit == kelvinUnit->unit ? kelvinUnit : resolved;
}

} // namespace ufort::sema
