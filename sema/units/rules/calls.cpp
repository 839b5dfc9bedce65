#include "sema/intrinsics/table.h"
#include "sema/units/clock.h"
#include "sema/units/rules/components.h"
#include "sema/units/rules/externals.h"
#include "sema/units/rules/rules.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using typed::Expr;
using typed::Intrinsic;
using typed::Symbol;

constexpr Warning<Measure, Symbol> readingToAbstract{
    "temperature",
    "a reading in {0} is passed to '{1}', which takes any unit and cannot allow for the offset"};
constexpr Note<> passAbsolute{"pass a difference, or convert the reading to \"K\" first"};

/// HUGE(0.0) is not a zero.
bool givesOtherNumber(Intrinsic intrinsic) {
  return llvm::is_contained(
      {Intrinsic::Huge, Intrinsic::Tiny, Intrinsic::Nearest, Intrinsic::Spacing, Intrinsic::Transfer},
      intrinsic);
}

const Measure* squareRoot(UnitChecker& checker, const Measure* square, Range range) {
  if (!square->isUnit()) return square;
  const Measure* root = requireInRange(checker, checker.measures.power(square, {1, 2}), range);
  if (llvm::any_of(root->unit->powers(), [](const units::Power& power) { return !power.exponent.isWhole(); }))
    checker.extension(range, "the square root of a unit with an odd exponent");
  return root;
}

std::string partName(const Callee& callee, int position) {
  if (position == Callee::result) return "the result";
  const Symbol* dummy = callee.entity(position);
  return "argument " + (dummy ? "'" + dummy->spelling.str() + "'" : std::to_string(position + 1));
}

bool matchArgument(Instance& instance, int position, const Operand& actual) {
  UnitChecker& checker = instance.checker;
  const Callee& callee = instance.callee;
  const Symbol* dummy = callee.entity(position);
  if (typed::isProcedure(*actual.expr))
    return !dummy || !dummy->isProcedure() || checkProcedureUnits(checker, *dummy, *actual.expr, &instance);
  if (dummy && losesUnit(checker, dummy->type, *actual.expr)) return true;
  if (dummy && dummy->type.isDerived())
    return requireSameComponents(checker, dummy->type, actual.expr->type, actual.expr->range);
  const Measure* wanted = actual.expr->type.isNumeric() ? instance.unitAt(position) : nullptr;
  if (!wanted) return true;

  const auto subject = [&] {
    return partName(callee, position) + " of '" + callee.symbol->spelling.str() + "'";
  };
  return checker.require({Reason::Place, {wanted, nullptr, dummy}, actual, subject});
}

void warnOfReading(const Instance& instance) {
  UnitChecker& checker = instance.checker;
  for (const auto [position, actual] : llvm::enumerate(instance.actuals)) {
    const Symbol* dummy = instance.callee.entity(static_cast<int>(position));
    if (!actual.expr || !dummy || !dummy->unit || !checker.measures.isAbstract(dummy->unit)) continue;
    const Measure* unit = checker.solver.resolve(actual.unit);
    if (!unit->isReading()) continue;
    checker.report(actual.expr->range, readingToAbstract, *unit, *dummy)
        .note(dummy->range, declaredHere, dummy->spelling)
        .note(passAbsolute);
    return;
  }
}

/// Only the first argument that differs is reported: two in the wrong order are one mistake.
bool matchArguments(Instance& instance, const typed::Call& call) {
  for (const auto [position, argument] : llvm::enumerate(call.arguments))
    instance.actuals.push_back(
        argument ? instance.checker.actual(instance.callee, static_cast<int>(position), *argument)
                 : Operand{});
  for (const auto [position, actual] : llvm::enumerate(instance.actuals))
    if (actual.expr && !matchArgument(instance, static_cast<int>(position), actual)) return false;
  warnOfReading(instance);
  return true;
}

/// What is asked even of a call whose numbers go unchecked.
bool matchRedeclaredTypes(UnitChecker& checker, const typed::Call& call, const typed::Procedure& definition) {
  const auto matches = [&](const Symbol* entity, const Expr* given) {
    return !entity || !given || !hasRedeclarableUnits(entity->type) ||
           requireSameComponents(checker, entity->type, given->type, given->range);
  };
  for (const auto [dummy, argument] : llvm::zip(definition.dummies, call.arguments))
    if (!matches(dummy, argument)) return false;
  return matches(definition.result, &call);
}

/// A caller declares an external function's result for itself, and the definition has to bear that out.
bool matchDeclaredResult(Instance& instance, const typed::Call& call, const Measure* unit) {
  const Symbol& declared = *typed::lastSymbol(*call.callee);
  const Measure* result = instance.unitAt(Callee::result);
  if (!result || !call.type.isNumeric()) return true;
  return instance.checker.require({Reason::ExternalResult,
                                   {result, nullptr, instance.callee.entity(Callee::result)},
                                   {unit, nullptr, &declared},
                                   [&] { return declared.spelling.str(); },
                                   call.range});
}

} // namespace

const Measure* unitOfIntrinsic(UnitChecker& checker, const typed::IntrinsicCall& call) {
  Measures& measures = checker.measures;
  const IntrinsicRow& row = rowOf(call.intrinsic);
  const auto subject = [&] {
    return (call.arguments.size() == 1 ? "the argument of " : "this argument of ") + call.name.upper();
  };
  checkClockUnits(checker, call);
  AlikeOperands alike(checker);
  const Measure* product = measures.unitless();
  bool fits = true;
  for (const auto [index, argument] : llvm::enumerate(call.arguments)) {
    if (!argument) continue;
    // A pointer cannot be associated with a target in another unit.
    const bool isTarget = call.intrinsic == Intrinsic::Associated && !typed::isProcedure(*argument);
    const bool isForClass = call.intrinsic == Intrinsic::MoveAlloc
                                ? index == 0 && losesUnit(checker, call.arguments[1]->type, *argument)
                                : argument->type.isUnlimited();
    const ArgumentUnit rule = isForClass ? ArgumentUnit::Any
                              : isTarget ? ArgumentUnit::Alike
                                         : row.dummy(index).unit;
    if (rule == ArgumentUnit::Alike) {
      alike.add(*argument, subject);
      continue;
    }
    const Operand given = checker.operand(*argument);
    if (rule == ArgumentUnit::Factor) product = measures.product(product, given.unit);
    if (rule == ArgumentUnit::Unitless)
      fits = fits && checker.require({Reason::Place, {measures.unitless()}, given, subject});
    if (rule == ArgumentUnit::Angle)
      fits = fits &&
             checker.requireEither({Reason::Angle, {measures.unitless()}, given, subject}, measures.radian());
  }
  if (!call.type.isNumeric()) return measures.unitless();
  if (!fits) return measures.error();

  switch (row.unit) {
  case ResultUnit::Unitless: return measures.unitless();
  case ResultUnit::Alike:
    return alike.unit() == measures.zero() && givesOtherNumber(call.intrinsic) ? measures.unitless()
                                                                               : alike.unit();
  case ResultUnit::SquareRoot: return squareRoot(checker, alike.unit(), call.range);
  case ResultUnit::Product: return requireInRange(checker, product, call.range);
  }
  llvm_unreachable("unknown rule");
}

const Measure* unitOfCall(UnitChecker& checker, const typed::Call& call) {
  checker.unitOf(*call.callee);
  const Symbol& symbol = *typed::lastSymbol(*call.callee);
  Instance instance(checker, checker.calleeOf(symbol));
  if (!matchArguments(instance, call)) return checker.measures.error();
  // A wrong argument decides none of the abstract units that the result may have.
  if (llvm::any_of(instance.actuals,
                   [](const Operand& actual) { return actual.expr && actual.unit->isError(); }))
    return checker.measures.error();
  // Inference goes straight to an external's definition.
  if (!call.interface && instance.callee.interface && symbol.unit &&
      !matchDeclaredResult(instance, call, symbol.unit))
    return checker.measures.error();
  return requireInRange(checker, checker.finishCall(call, instance), call.range);
}

void checkAgainstDefinition(UnitChecker& checker, const typed::Call& call,
                            const typed::Procedure& definition) {
  if (!matchRedeclaredTypes(checker, call, definition) || !declaresUnits(definition)) return;
  Instance instance(checker, {typed::lastSymbol(*call.callee), &definition});
  if (matchArguments(instance, call)) matchDeclaredResult(instance, call, checker.unitOf(call));
}

bool checkAgainstTarget(UnitChecker& checker, const typed::Call& call, Callee target) {
  if (!matchRedeclaredTypes(checker, call, *target.interface)) return false;
  if (!declaresUnits(*target.interface)) return true;
  Instance instance(checker, target);
  for (const auto [position, argument] : llvm::enumerate(call.arguments))
    if (argument && !matchArgument(instance, static_cast<int>(position),
                                   {unitAtIndirectCall(checker, *argument), argument}))
      return false;
  return matchDeclaredResult(instance, call, unitAtIndirectCall(checker, call));
}

const Measure* unitAtIndirectCall(UnitChecker& checker, const Expr& part) {
  const Measure* unit = checker.published(checker.operand(part));
  return !unit || checker.measures.isAbstract(unit) ? checker.measures.any() : unit;
}

// The given procedure may be more general than the wanted one, but not less: the abstract units of the
// wanted interface stay as they are, distinct from every other unit.
bool checkProcedureUnits(UnitChecker& checker, Callee wanted, Callee given, Range range, Instance* host) {
  Instance instance(checker, given);
  const typed::Procedure* interface = given.interface ? given.interface : wanted.interface;
  const int count = interface ? static_cast<int>(interface->dummies.size()) : 0;
  for (int index = 0; index <= count; ++index) {
    const int position = index == count ? Callee::result : index;
    const Symbol* expected = wanted.entity(position);
    const Symbol* actual = given.entity(position);
    if (position != Callee::result && expected && actual && expected->isProcedure() &&
        actual->isProcedure()) {
      if (!checkProcedureUnits(checker, checker.calleeOf(*actual), checker.calleeOf(*expected), range,
                               &instance))
        return false;
      continue;
    }
    if (expected && actual && !requireSameComponents(checker, expected->type, actual->type, range))
      return false;
    const Measure* needed = checker.unitOf(wanted, position);
    const Measure* offered = instance.unitAt(position);
    if (!needed || !offered) continue;
    const auto subject = [&] {
      return partName(given, position) + " of '" + given.symbol->spelling.str() + "'";
    };
    if (!checker.require({Reason::Procedure,
                          {host ? host->apply(needed) : needed, nullptr, expected},
                          {offered, nullptr, actual},
                          subject,
                          range}))
      return false;
  }
  return true;
}

bool checkProcedureUnits(UnitChecker& checker, const Symbol& wanted, const Expr& given, Instance* host) {
  const auto* call = llvm::dyn_cast<typed::Call>(&given);
  const Symbol* symbol = call && call->interface ? call->interface->result : typed::lastSymbol(given);
  if (!symbol || !symbol->isProcedure()) return true;
  return checkProcedureUnits(checker, checker.calleeOf(wanted), checker.calleeOf(*symbol), given.range, host);
}

} // namespace ufort::sema
