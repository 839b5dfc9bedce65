#include "sema/units/inference/inference.h"

#include "sema/calls/external_calls.h"
#include "sema/units/inference/blame.h"
#include "sema/units/rules/externals.h"
#include "sema/units/rules/forms.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using typed::Symbol;
using typed::SymbolKind;
using Outcome = UnitSolver::Outcome;
using Fit = Leeways::Fit;

constexpr Error<> notAPair{"settings", "expected two units with '=' between them, as in \"kg m-2 = mm\""};
constexpr Warning<> tooManyUnknowns{
    "limit", "too many unknown units meet here, so this statement and others like it are not checked"};
constexpr Note<> annotateSome{"give some of the variables units"};

bool hasRadians(const Measure& unit) {
  return !unit.unit->exponentOf(units::Unit::base(units::Base::Radian).powers()[0].factor).isZero();
}

} // namespace

std::vector<const Symbol*> numericEntitiesOf(const Context& context) {
  std::vector<const Symbol*> entities;
  llvm::DenseSet<const Symbol*> components;
  const auto add = [&](const Symbol* symbol) {
    constexpr std::array kinds{SymbolKind::Variable, SymbolKind::NamedConstant, SymbolKind::Component};
    if (llvm::is_contained(kinds, symbol->kind) && symbol->type.isNumeric() && symbol->range.isValid())
      entities.push_back(symbol);
  };
  for (const typed::Scope* scope : context.units->scopes) {
    if (scope->isImported) continue;
    for (const Symbol* symbol : scope->symbols) {
      if (symbol->owner == scope) add(symbol);
      if (symbol->kind != SymbolKind::DerivedType || !symbol->derived()) continue;
      for (const Symbol* component : symbol->derived()->components)
        if (components.insert(component).second) add(component);
    }
  }
  llvm::sort(entities, [](const Symbol* a, const Symbol* b) {
    return std::pair(a->range, a->name) < std::pair(b->range, b->name);
  });
  return entities;
}

Inference::Inference(Context& context, const typed::Program& program, const Conventions& conventions,
                     Documentation& documentation, Survey& survey, Symbols containers)
    : UnitChecker(context, context.units->measures, context.units->families), program(program),
      documentation(documentation), survey(survey), containers(std::move(containers)),
      isWholeProgram(conventions.readsDocumentation), unknowns(measures, !conventions.readsDocumentation),
      equations(measures), leeways(measures, families, solver), numbers(*this, conventions.numbers),
      temperatures(*this), variables(*this), definitions(externalDefinitions(program)) {
  for (const Conventions::Text& pair : conventions.same) allowSameUnits(pair);
  for (const Range line : context.units->ignoredLines) ignored[line.begin] = line.end;
}

void Inference::allowSameUnits(const Conventions::Text& pair) {
  const auto [left, right] = llvm::StringRef(pair.text).split('=');
  if (left.trim().empty() || right.trim().empty()) {
    context.report(pair.range, notAPair);
    return;
  }
  const Measure* ratio =
      measures.quotient(readSetting(context, left, pair.range), readSetting(context, right, pair.range));
  if (ratio->isUnit() && !ratio->isUnitless()) leeways.allowRatio(ratio);
}

void Inference::run() {
  const std::vector<const typed::Scope*>& scopes = context.units->scopes;
  for (const typed::Scope* each : scopes)
    if (each->kind == typed::ScopeKind::Module) unknowns.nameComponents(*each);
  adoptModuleLines();
  if (isWholeProgram) groupCalls();
  for (const typed::Scope* module : program.modules) {
    const size_t first = equations.list().size();
    checkScopeUnits(*this, *module, {});
    moduleEquations[module] = {first, equations.list().size()};
  }
  for (const typed::Procedure* procedure : program.procedures) visit(*procedure);
  while (!waiting.empty()) {
    const typed::Procedure* uncalled = waiting.back();
    waiting.pop_back();
    infer(*uncalled, {});
  }
  checkSeparateUnits(*this, program);
  // What is left are interface bodies, and the scopes of statements that had errors.
  for (const typed::Scope* each : scopes)
    if (!each->isImported && !visited.contains(each)) checkScopeUnits(*this, *each, {});
}

void Inference::report() {
  overlays.finish(*this);

  reportConflicts(*this);
  numbers.reportRoles();
  for (const Symbol* entity : numericEntitiesOf(context)) {
    const Documented* documented = documentationOf(*entity);
    if (entity->unit || documented)
      numbers.checkRatioOfTimes(*entity, documented ? documented->readings[0] : entity->unit);
  }
}

const Measure* Inference::familiar(const Measure* unit) {
  if (!unit->isUnit() || unit->isOpen || unit->word()) return measures.simplest(unit);
  const Measure* documented = documentation.spellingOf(*unit);
  const Measure* simplest = measures.simplest(unit);
  // J/m^3 is not better said as N/m^2.
  if (simplest == unit &&
      (!documented || documented->terms.size() >= unit->terms.size() || unit->terms.size() <= 2))
    return unit;
  return documented && documented->terms.size() <= simplest->terms.size() + 1 ? documented : simplest;
}

bool Inference::isIgnored(Range range) const {
  if (ignored.empty() || !range.isValid()) return false;
  const auto after = ignored.lower_bound(range.end);
  return after != ignored.begin() && std::prev(after)->second >= range.begin;
}

const Documented* Inference::documentationOf(const Symbol& entity) const {
  const Documented* documented = documentation.find(entity);
  if (!documented || documented->readings.empty()) return nullptr;
  return survey.isCount(entity) || survey.isIndex(entity) ? nullptr : documented;
}

bool Inference::isArbitrary(const Symbol& entity) const {
  const Documented* documented = documentation.find(entity);
  return documented && documented->isArbitrary;
}

bool Inference::hasGivenUnit(const Symbol& entity) const {
  const bool isCount = entity.kind != SymbolKind::NamedConstant && survey.isCount(entity);
  return entity.unit || isCount || documentationOf(entity);
}

bool Inference::definesDummy(const Symbol& dummy) const {
  return dummy.intent == typed::Intent::Out ||
         (dummy.intent == typed::Intent::Unspecified && survey.isDefinedFirst(dummy));
}

const Measure* Inference::unitOf(const Symbol& entity) {
  if (entity.unit) return entity.unit->isReading() ? measures.differenceOf(entity.unit) : entity.unit;
  if (entity.kind == SymbolKind::Error || entity.type.isError()) return measures.error();
  if (!entity.type.isNumeric() || survey.isCount(entity)) return measures.unitless();
  const Documented* documented = documentationOf(entity);
  return documented ? document(entity, *documented) : unknowns.of(entity);
}

/// A documented entity has an unknown too, which is solved at once, so that a conflict can be traced to it.
const Measure* Inference::document(const Symbol& entity, const Documented& documented) {
  const Measure* own = unknowns.of(entity);
  const auto* unknown = llvm::cast<Unknown>(own->word());
  if (solver.isSolved(*unknown)) return own;
  const auto asAmount = [&](const Measure* unit) {
    return unit->isReading() && measures.differenceOf(unit)->unit == temperatures.kelvin()->unit
               ? temperatures.kelvin()
           : unit->isReading() ? measures.differenceOf(unit)
                               : unit;
  };
  const Measure* usual = asAmount(documented.readings[0]);
  Leeway others;
  for (const Measure* reading : llvm::drop_begin(documented.readings))
    others.options.push_back(measures.quotient(asAmount(reading), usual));
  solver.assign(*unknown, others.options.empty() ? usual : measures.product(usual, leeways.add(others)));
  documentedWords[unknown] = &documented;
  const auto* reading =
      llvm::find_if(documented.readings, [](const Measure* unit) { return unit->isReading(); });
  const Measure* scale = reading == documented.readings.end() ? usual : *reading;
  temperatures.set(unknown,
                   documented.isDifference ? Level{.isLost = true} : temperatures.levelOfUnit(scale, false));
  return own;
}

const Measure* Inference::unitOf(const Callee& callee, int position) {
  const Symbol* entity = callee.entity(position);
  const bool isOpen = entity ? entity->type.isNumeric() && !hasGivenUnit(*entity) : !callee.interface;
  if (callee.isIndirect() && isOpen) return unknowns.of(*callee.symbol, position);
  if (entity && entity->type.isNumeric() && (numbers.isNumber(*entity) || containers.contains(entity)))
    return nullptr;
  const Measure* unit = UnitChecker::unitOf(callee, position);
  // Whatever the body seems to make of it, it is said to take any unit.
  return unit && isArbitrary(*entity) && !leeways.isFree(solver.resolve(unit)) ? nullptr : unit;
}

bool Inference::isCertain(const Requirement& requirement) {
  const Measure* wanted = solver.resolve(requirement.wanted.unit);
  const Measure* given = solver.resolve(requirement.given.unit);
  const bool isSame = wanted->isOpen || given->isOpen ? measures.quotient(given, wanted)->isUnitless()
                                                      : wanted->unit == given->unit;
  return isSame && temperatures.agree(requirement);
}

bool Inference::isPossible(const Requirement& requirement) {
  if (!requirement.wanted.unit->isUnit() || !requirement.given.unit->isUnit()) return true;
  const Measure* ratio = solver.resolve(measures.quotient(requirement.given.unit, requirement.wanted.unit));
  return leeways.test(ratio) != Fit::None && temperatures.agree(requirement);
}

bool Inference::suggest(const Measure* wanted, const Measure* given) {
  const Outcome outcome = solver.equate(wanted, given);
  if (outcome == Outcome::Decides)
    equations.add({Reason::Alike, {wanted}, {given}, statement, solver.decided().back()});
  return outcome != Outcome::Fails ||
         leeways.test(solver.resolve(measures.quotient(given, wanted))) != Fit::None;
}

void Inference::addConflict(Conflict::Kind kind, const Requirement& requirement) {
  conflicts.push_back({kind,
                       {requirement.reason, requirement.wanted, requirement.given, requirement.place()},
                       requirement.subject ? requirement.subject() : "",
                       statement.isValid() ? statement : requirement.place(),
                       scope,
                       variables.beingScaled()});
}

/// No number is in a model's own base units. A zero, a mark or a first guess may stand in for a value, but
/// the only value that a variable ever has needs its factor.
bool Inference::lacksScaling(const Requirement& requirement) {
  const Symbol* variable = requirement.wanted.expr ? typed::wholeSymbol(*requirement.wanted.expr) : nullptr;
  if (requirement.given.unit != measures.any() || requirement.reason != Reason::Assignment || !variable ||
      !variable->owner || !variable->owner->procedure || variable->isDummy() ||
      variable->has(typed::Attribute::Result))
    return false;
  const Documented* documented = documentationOf(*variable);
  const double value = survey.onlyValueOf(*variable).value_or(0);
  return documented && leeways.isRescaled(documented->readings[0]) && value > 1e-15 && value < 1e9;
}

bool Inference::require(const Requirement& requirement) {
  const Measure* wanted = requirement.wanted.unit;
  const Measure* given = requirement.given.unit;
  if (lacksScaling(requirement))
    return require({requirement.reason, requirement.wanted, {measures.unitless(), requirement.given.expr}});
  if (wanted->isFlexible()) numbers.adopt(requirement.wanted, given);
  if (given->isFlexible()) numbers.adopt(requirement.given, wanted);
  if (!wanted->isUnit() || !given->isUnit() || wanted == given) return solve(requirement);
  if (isIgnored(statement.isValid() ? statement : requirement.place())) return false;
  // One wrong argument is no reason to leave the others unchecked.
  return solve(requirement) || (requirement.wanted.symbol && requirement.wanted.symbol->isDummy() &&
                                requirement.reason == Reason::Place);
}

bool Inference::solve(const Requirement& requirement) {
  Equation equation{requirement.reason, requirement.wanted, requirement.given, requirement.place()};
  if (!equation.wanted.unit->isUnit() || !equation.given.unit->isUnit()) return true;
  if (equation.wanted.unit->isUnitless() && !equation.wanted.expr && !equation.wanted.symbol &&
      equation.reason == Reason::Place)
    leeways.takeAsScales(equation.given.unit);
  const size_t decidedBefore = solver.decided().size();
  const Outcome outcome = solver.equate(equation.wanted.unit, equation.given.unit);
  if (outcome == Outcome::TooLarge) {
    if (!std::exchange(hasReportedLimit, true))
      context.report(equation.range, tooManyUnknowns).note(annotateSome);
    return true;
  }
  Fit fit = outcome == Outcome::Holds ? Fit::Exact : Fit::Supplied;
  if (outcome == Outcome::Fails) {
    const Measure* written = equations.ratioOf(equation);
    const Measure* ratio = solver.resolve(written);
    // Two declared units are the same or they are not, but radians drop out of a product.
    const bool isProduct = equation.wanted.unit->isComputed || equation.given.unit->isComputed;
    const bool isRigid = !written->isOpen &&
                         !(hasRadians(*ratio) && (isProduct || equation.reason == Reason::Angle)) &&
                         !context.units->annotated.contains(equation.wanted.symbol);
    const Measure* angle =
        equation.reason == Reason::Place && equation.wanted.symbol && leeways.isAngle(equation.wanted.unit)
            ? solver.resolve(equation.wanted.unit)
            : nullptr;
    if (equation.reason == Reason::Comparison || equation.reason == Reason::Alike)
      leeways.takeAsShares(ratio);
    if (equation.reason == Reason::Comparison && isWholeProgram) leeways.takeAsCoefficients(ratio);
    // What one call passes to SIN decides nothing of the next.
    if (angle && angle->isOpen && ratio->isUnit()) ratio = measures.product(ratio, angle);
    fit = !ratio->isUnit() ? Fit::Supplied
          : leeways.isFree(ratio) || (isWholeProgram && hasFactorUpsideDown(written, ratio))
              ? Fit::None
              : leeways.settle(ratio);
    if (isRigid && fit != Fit::None && leeways.isDimensionless(ratio)) fit = Fit::None;
    if (fit == Fit::None) {
      if (isExcused(requirement, written)) return true;
      if (!variables.blameAssignment(written)) addConflict(Conflict::Kind::Units, requirement);
      return false;
    }
  }
  for (const Unknown* unknown : solver.decided().drop_front(decidedBefore)) {
    equation.decided = unknown;
    if (!leeways.find(unknown) || unknown->symbol) equations.add(equation);
  }
  if (!temperatures.require(requirement)) {
    if (!isIgnored(statement)) addConflict(Conflict::Kind::Zeros, requirement);
    return false;
  }
  if (fit == Fit::Exact && (equation.wanted.unit->isOpen || equation.given.unit->isOpen))
    equations.confirm(equations.ratioOf(equation));
  return true;
}

/// A coefficient could make up any dimension. But one that is just the square of a factor is a `/` for a `*`.
bool Inference::hasFactorUpsideDown(const Measure* written, const Measure* ratio) {
  // With two coefficients it is a series, such as `a*t + b/t`.
  const auto isCoefficient = [&](const Term& term) {
    const Leeway* leeway = leeways.find(term.word);
    return leeway && leeway->supplies == Leeway::Supplies::Anything;
  };
  if (llvm::count_if(ratio->terms, isCoefficient) > 1 || leeways.balances(ratio)) return false;
  return llvm::any_of(written->terms, [&](const Term& term) {
    return term.exponent.isNegative() && balancesIfInverted(ratio, term);
  });
}

bool Inference::balancesIfInverted(const Measure* ratio, const Term& written) {
  if (!written.word->symbol || leeways.find(written.word)) return false;
  const Measure* unit = solver.resolve(written.word->alone);
  return unit->isUnit() && !leeways.isDimensionless(unit) &&
         leeways.balances(measures.product(ratio, unit, written.exponent.isNegative() ? 2 : -2));
}

/// In `exp(2*t)` or `atan(4*h)` even a simple number is the scale of a fit.
bool Inference::isScaleOfFunction(const Requirement& requirement, const Measure* written) {
  const Operand& wanted = requirement.wanted;
  const typed::Expr* argument = requirement.given.expr;
  if (requirement.reason != Reason::Place || wanted.expr || wanted.symbol || !wanted.unit->isUnitless() ||
      !argument || !argument->type.isReal() || !written->isOpen)
    return false;
  size_t scales = 0;
  size_t quantities = 0;
  forEachFactor(*argument, [&](const typed::Expr& factor, int) {
    if (numbers.isNumber(factor))
      scales += numbers.valueOf(factor) != 1.0;
    else
      quantities += !leeways.isDimensionless(leeways.usual(unitOf(factor)));
  });
  return scales > 0 && quantities == 1 && !leeways.isRescaled(solver.resolve(written));
}

/// The failures that are no mistake in code that was written without units.
bool Inference::isExcused(const Requirement& requirement, const Measure* ratio) {
  for (const auto& [one, other] : {std::pair(&requirement.wanted, &requirement.given),
                                   std::pair(&requirement.given, &requirement.wanted)}) {
    // A variable that holds a bare number is as good as the number.
    if (variables.holdsNumber(one->unit)) return doubted.insert(one->unit->word()), true;
    if (const Documented* documented = documentationOf(one->unit->word()); documented && documented->isNone)
      return true;
    // A value is rounded, or counted from the first entry, to look it up in a table.
    if (ratio->isOpen && one->expr && one->expr->type.isInteger() && other->unit->isUnitless() &&
        (typed::anyPart(*one->expr, [](const typed::Expr& part) { return part.type.isReal(); }) ||
         (requirement.reason == Reason::Assignment && isSum(llvm::dyn_cast<typed::Binary>(one->expr)))))
      return true;
    // The factors of a weighted mean of readings were found too late to tell that it is one.
    const Measure* unit = solver.resolve(one->unit);
    if (unit->isReading() && measures.differenceOf(unit)->unit == solver.resolve(other->unit)->unit)
      return true;
  }
  // An optional factor that multiplies a field of any unit in place may change that unit.
  const Symbol* dummy = requirement.wanted.symbol;
  if (dummy && dummy->has(typed::Attribute::Optional) && !hasGivenUnit(*dummy) &&
      solver.resolve(requirement.wanted.unit)->isUnitless() && leeways.isScaling(leeways.usual(ratio)))
    return true;
  return isScaleOfFunction(requirement, ratio);
}

bool Inference::requireEither(const Requirement& requirement, const Measure* alternative) {
  const Measure* given = solver.resolve(requirement.given.unit);
  if (!leeways.isFree(given)) return UnitChecker::requireEither(requirement, alternative);
  Requirement either = requirement;
  const Measure* other = measures.quotient(alternative, requirement.wanted.unit);
  if (other->isUnit() && !other->isOpen && !other->isUnitless())
    either.wanted.unit =
        measures.product(either.wanted.unit,
                         leeways.add({.options = {other}, .isAngle = requirement.reason == Reason::Angle}));
  return require(either);
}

void Inference::enter(const typed::Scope& entered) {
  if (!visited.insert(&entered).second && entered.kind == typed::ScopeKind::Module) return;
  UnitChecker::enter(entered);
  const auto facts = context.units->facts.find(&entered);
  if (facts == context.units->facts.end()) return;
  for (const InitialValue& initial : facts->second.initialValues)
    if (!numbers.isNumber(*initial.entity)) checkInitialValue(*this, *initial.entity, *initial.value);
}

void Inference::leave(const typed::Scope& left) {
  const auto facts = context.units->facts.find(&left);
  if (facts == context.units->facts.end()) return;
  for (const Reliance& reliance : facts->second.reliances) checkReliance(reliance);
}

/// Here no leniency applies, since the generated code depends on the very unit.
void Inference::checkReliance(const Reliance& reliance) {
  const auto asAmount = [&](const Measure* unit) {
    return unit->isReading() ? measures.differenceOf(unit) : unit;
  };
  const Measure* declared = reliance.expr->unit;
  const Measure* alternative = reliance.alternative ? reliance.alternative : declared;
  const Operand inferred = operand(*reliance.expr);
  if (!declared || !inferred.unit->isUnit() || declared->isFlexible()) return;
  const auto subject = [&] { return reliance.what.str(); };
  const Requirement requirement{Reason::Undeclared, {asAmount(declared)}, inferred, subject};
  const Measure* found = leeways.usual(inferred.unit);
  if (declared->isUnit() && found->isOpen) {
    requireEither(requirement, asAmount(alternative));
  } else if (declared->isError() ||
             (found->unit != asAmount(declared)->unit && found->unit != asAmount(alternative)->unit)) {
    addConflict(Conflict::Kind::Units, requirement);
  } else if (const Measure* open = solver.resolve(inferred.unit); open->isOpen) {
    leeways.settle(measures.quotient(open, found));
  }
}

} // namespace ufort::sema
