#include "sema/units/rules/checker.h"

#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/rules.h"
#include "sema/units/rules/weights.h"
#include "sema/units/state.h"
#include "sema/units/units.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
using Outcome = UnitSolver::Outcome;

const typed::Symbol* Callee::entity(int position) const {
  if (position == result) return interface ? interface->result : symbol;
  return interface && position < std::ssize(interface->dummies) ? interface->dummies[position] : nullptr;
}

const Measure* UnitChecker::unitOf(const typed::Expr& expr) {
  if (!expr.unit) expr.unit = weighReadings(*this, expr, applyRules(*this, expr));
  return expr.unit;
}

const Measure* UnitChecker::unitOf(const typed::Symbol& entity) {
  if (entity.unit) return entity.unit;
  return entity.kind == typed::SymbolKind::Error ? measures.error() : measures.unitless();
}

const Measure* UnitChecker::unitOf(const Callee& callee, int position) {
  const typed::Symbol* entity = callee.entity(position);
  if (!entity || !entity->type.isNumeric()) return nullptr;
  // Another compiler's procedure takes any unit.
  if (callee.interface && isForeign(*callee.interface))
    return position == Callee::result ? measures.unitless() : nullptr;
  return unitOf(*entity);
}

const Measure* UnitChecker::unitOfLiteral(bool isZero) {
  return isZero ? measures.zero() : measures.unitless();
}

Outcome UnitChecker::equate(const Requirement& requirement) {
  for (const auto& [one, other] : {std::pair(&requirement.wanted, &requirement.given),
                                   std::pair(&requirement.given, &requirement.wanted)})
    if (one->unit == measures.zero() && one->expr && other->unit->isUnit() && !other->unit->isUnitless())
      extension(one->expr->range, "a literal zero in place of a value with a unit");
  return solver.equate(requirement.wanted.unit, requirement.given.unit);
}

bool UnitChecker::require(const Requirement& requirement) {
  const Outcome outcome = equate(requirement);
  if (outcome == Outcome::TooLarge) requireInRange(*this, measures.tooLarge(), requirement.place());
  if (outcome != Outcome::Fails) return outcome != Outcome::TooLarge;
  if (!isQuiet)
    reportMismatch(*this, requirement, [&](DiagnosticBuilder d) { noteDeclarations(d, requirement); });
  return false;
}

bool UnitChecker::requireEither(const Requirement& requirement, const Measure* alternative) {
  const Measure* given = solver.resolve(requirement.given.unit);
  return (!given->isOpen && given->unit == alternative->unit) || require(requirement);
}

Callee UnitChecker::calleeOf(const typed::Symbol& procedure) { return {&procedure, procedure.procedure()}; }

const Measure* UnitChecker::finishCall(const typed::Call& call, Instance& instance) {
  if (call.interface && instance.callee.isExternal()) interfaceCalls.push_back(&call);
  const Measure* result = instance.unitAt(Callee::result);
  if (!result) return measures.unitless();
  if (!result->isOpen) return result;
  // Literal zeros and absent arguments decide nothing.
  result = solver.resolve(result);
  return result->isOpen ? measures.any() : measures.power(result, 1);
}

void UnitChecker::check(const typed::Stmt& statement) { applyRules(*this, statement); }

void UnitChecker::visit(const typed::Procedure& procedure) { checkDefinitionUnits(*this, procedure); }

void UnitChecker::enter(const typed::Scope& entered) { overlays.add(*this, entered); }

void UnitChecker::extension(Range range, llvm::StringRef what) const {
  if (!isQuiet) reportUnitExtension(context, range, what);
}

bool Instance::chooses(const Word& abstract) const {
  const typed::Procedure* interface = callee.interface;
  if (!interface || !abstract.symbol) return false;
  for (const typed::Procedure* each : {interface, interface->declaration})
    if (each && abstract.symbol->owner == each->scope) return true;

  // No variable of a module or a main program has an abstract unit, so there is nothing for one of theirs
  // to be fixed to until a procedure's dummy takes it.
  if (callee.isIndirect() || subprogramDepth(abstract.symbol->owner) > 0 ||
      subprogramDepth(interface->scope->parent) > 0)
    return false;
  const units::Factor factor = abstract.alone->unit->powers()[0].factor;
  return llvm::any_of(interface->dummies, [&](const typed::Symbol* dummy) {
    return dummy && dummy->unit && !dummy->unit->unit->exponentOf(factor).isZero();
  });
}

const Measure* Instance::replacementOf(const Word& word) {
  Measures& measures = checker.measures;
  if (word.kind == WordKind::Composite) {
    if (!measures.isAbstract(word.alone)) return nullptr;
    const Measure* definition = apply(word.definition);
    return definition == word.definition ? nullptr : definition;
  }
  const auto* unknown = llvm::dyn_cast<Unknown>(&word);
  if (!(unknown ? unknown->isGeneral : word.kind == WordKind::Abstract && chooses(word))) return nullptr;
  const Measure*& copy = copies[&word];
  if (!copy) copy = measures.newUnknown(UnknownRole::Temporary).alone;
  return copy;
}

const Measure* Instance::apply(const Measure* measure) {
  Measures& measures = checker.measures;
  const Measure* resolved = checker.solver.resolve(measure);
  if (!resolved->isOpen && !measures.isAbstract(resolved)) return measure;
  const Measure* copy = measures.substitute(resolved, [&](const Word& word) { return replacementOf(word); });
  // What is left as it was written lets the explanation of a conflict follow it into the procedure.
  return copy == resolved ? measure : copy;
}

const Measure* Instance::unitAt(int position) {
  const Measure* unit = checker.unitOf(callee, position);
  return unit ? apply(unit) : nullptr;
}

} // namespace ufort::sema
