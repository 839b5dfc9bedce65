#include "sema/units/clock.h"

#include "sema/intrinsics/table.h"
#include "sema/units/state.h"

namespace ufort::sema {

const typed::Expr* noteIntrinsicName(Context& context, const typed::Symbol& name, const typed::Expr* call) {
  const typed::Scope& module = *name.owner;
  if (module.isImported && module.name == "clock_units" && module.names.count("tick") &&
      module.names.count("second"))
    context.units->clockCalls[call] = &module;
  return call;
}

void checkClockUnits(UnitChecker& checker, const typed::IntrinsicCall& call) {
  const typed::Scope* module = checker.context.units->clockCalls.lookup(&call);
  if (!module) return;
  const Measure* tick = module->names.lookup("tick")->unit;
  const Measure* second = module->names.lookup("second")->unit;
  if (!tick || !second) return;
  for (const auto [index, argument] : llvm::enumerate(call.arguments)) {
    const llvm::StringRef dummy = rowOf(call.intrinsic).dummy(index).name;
    const Measure* wanted = dummy == "count_rate" ? checker.measures.quotient(tick, second) : tick;
    const auto subject = [&] { return "argument '" + dummy.str() + "' of SYSTEM_CLOCK"; };
    if (argument && !checker.require({Reason::Place, {wanted}, checker.operand(*argument), subject})) return;
  }
}

} // namespace ufort::sema
