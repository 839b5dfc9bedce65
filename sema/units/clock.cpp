#include "sema/units/clock.h"

#include "sema/intrinsics/table.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/state.h"
#include "units/catalogue.h"

namespace ufort::sema {
namespace {

using typed::Intrinsic;
using units::Unit;

/// A program's own `second` is not "s", but is meant to be. Nothing if a name does not tell what is meant.
std::optional<Unit> inCatalogue(const Measures& measures, const Unit& unit) {
  Unit result;
  for (const auto& [factor, exponent] : unit.powers()) {
    Unit meaning(factor);
    if (factor.kind == units::Factor::Kind::Declared && measures.wordOf(factor).kind != WordKind::Abstract) {
      // In lower case, so that S and MS are not siemens; and T is a time sooner than a tonne.
      const std::string name = measures.wordOf(factor).name.lower();
      const std::optional<Unit> known =
          name == "t" ? std::nullopt : units::findUnit(name, units::Vocabulary::Everyday);
      if (!known) return std::nullopt;
      meaning = *known;
    }
    result = result * meaning.pow(exponent);
  }
  return result;
}

/// Requires a plain number or one of the catalogue's units, of which the first is the one to suggest.
bool requireTime(UnitChecker& checker, const typed::Expr& argument, llvm::ArrayRef<std::string> strings,
                 llvm::function_ref<std::string()> subject) {
  Measures& measures = checker.measures;
  const Operand given = checker.operand(argument);
  const Measure* resolved = checker.solver.resolve(given.unit);
  const auto isMeant = [&](const Unit& unit) {
    return llvm::any_of(strings,
                        [&](const std::string& string) { return *(*measures.parse(string))->unit == unit; });
  };
  const std::optional<Unit> meaning = inCatalogue(measures, *resolved->unit);
  if (!resolved->isOpen && (!meaning || isMeant(*meaning))) return true;
  const Measure* wanted = *measures.parse(strings.front());
  for (const UnitName& own : accessibleUnits(checker.scope))
    if (inCatalogue(measures, *own.symbol->unit->unit) == *wanted->unit) {
      wanted = own.symbol->unit;
      break;
    }
  return checker.requireEither({Reason::Place, {wanted}, given, subject}, measures.unitless());
}

void checkSystemClock(UnitChecker& checker, const typed::IntrinsicCall& call) {
  const typed::Scope* module = checker.context.units->clockCalls.lookup(&call);
  const Measure* tick = module ? module->names.lookup("tick")->unit : nullptr;
  const Measure* second = module ? module->names.lookup("second")->unit : nullptr;
  const bool isFine =
      llvm::all_of(call.arguments, [](const typed::Expr* one) { return !one || one->type.kind == 8; });
  const std::string period = isFine ? "ns" : "ms";
  for (const auto [index, argument] : llvm::enumerate(call.arguments)) {
    if (!argument) continue;
    const llvm::StringRef dummy = rowOf(call.intrinsic).dummy(index).name;
    const bool isRate = dummy == "count_rate";
    const auto subject = [&] { return "argument '" + dummy.str() + "' of SYSTEM_CLOCK"; };
    bool fits = true;
    if (tick && second)
      fits = checker.require({Reason::Place,
                              {isRate ? checker.measures.quotient(tick, second) : tick},
                              checker.operand(*argument),
                              subject});
    else if (const Measure* unit = checker.solver.resolve(checker.unitOf(*argument)); !unit->isOpen)
      fits = isRate ? requireTime(checker, *argument, {"s-1", period + "/s"}, subject)
                    : requireTime(checker, *argument, {period}, subject);
    if (!fits) return;
  }
}

} // namespace

const typed::Expr* noteIntrinsicName(Context& context, const typed::Symbol& name, const typed::Expr* call) {
  const typed::Scope& module = *name.owner;
  if (module.isImported && module.name == "clock_units" && module.names.contains("tick") &&
      module.names.contains("second"))
    context.units->clockCalls[call] = &module;
  return call;
}

void checkClockUnits(UnitChecker& checker, const typed::IntrinsicCall& call) {
  if (call.intrinsic == Intrinsic::SystemClock) checkSystemClock(checker, call);
  if (call.intrinsic == Intrinsic::CpuTime || call.intrinsic == Intrinsic::Secnds)
    requireTime(checker, *call.arguments[0], {"s"}, [&] { return "the argument of " + call.name.upper(); });
}

} // namespace ufort::sema
