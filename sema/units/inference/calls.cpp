// When each procedure is inferred, and what a call takes from that.
//
// A procedure is inferred at its first call, as generally as its body allows. But a long one is written for
// particular quantities, and a single slip in it would bend all its dummies out of shape. So in a whole
// program it starts from the units that its calls agree on, and the slip shows where it stands.
#include "sema/units/inference/inference.h"
#include "sema/units/rules/externals.h"
#include "sema/units/rules/rules.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using typed::Symbol;

/// In statements. Nobody writes a procedure of the second length for several kinds of quantity.
constexpr size_t longProcedure = 16;
constexpr size_t veryLongProcedure = 200;

const Symbol* variableAt(const typed::Call& call, size_t position) {
  const typed::Expr* argument = position < call.arguments.size() ? call.arguments[position] : nullptr;
  return argument ? typed::lastSymbol(throughAssociation(*argument)) : nullptr;
}

} // namespace

Callee Inference::findCallee(const Symbol& procedure) {
  Callee callee = UnitChecker::calleeOf(procedure);
  const typed::Procedure* definition = callee.isExternal() ? definitions.lookup(procedure.linkName) : nullptr;
  if (!definition) return callee;
  // An interface body that states units speaks for its procedure, and is compared with that once.
  const auto isDocumented = [&](const Symbol* entity) { return entity && documentationOf(*entity); };
  const typed::Procedure* interface = callee.interface;
  const bool statesUnits =
      interface && (declaresUnits(*interface) ||
                    (interface->isSeparate &&
                     (isDocumented(interface->result) || llvm::any_of(interface->dummies, isDocumented))));
  if (!statesUnits || sharesArguments(*definition)) callee.interface = definition;
  return callee;
}

Callee Inference::calleeOf(const Symbol& procedure) {
  const Callee callee = findCallee(procedure);
  if (!callee.isIndirect() && callee.interface && callee.interface->hasBody) infer(*callee.interface, {});
  return callee;
}

/// The procedures that set up a model's constants come first, since they say most plainly what those are.
void Inference::groupCalls() {
  for (const typed::Call* call : survey.allCalls()) {
    const Symbol* symbol = call->callee ? typed::lastSymbol(*call->callee) : nullptr;
    if (const Callee callee = symbol ? findCallee(*symbol) : Callee{};
        callee.interface && !callee.isIndirect())
      callsOf[callee.interface].push_back(call);
  }
  for (const typed::Procedure* procedure : llvm::make_first_range(callsOf))
    if (procedure->hasBody && keepsNames(*procedure)) keepingNames.insert(procedure);
  for (const typed::Scope* module : program.modules) {
    enter(*module);
    for (const typed::Procedure* procedure : module->contained)
      if (const Survey::Profile profile = survey.profileOf(*procedure);
          2 * profile.settings > profile.assignments)
        infer(*procedure, {});
  }
}

bool Inference::waitsForCall(const typed::Procedure& procedure) {
  return keepingNames.contains(&procedure) ||
         (callsOf.contains(&procedure) && survey.profileOf(procedure).size >= longProcedure);
}

/// Whether most of its REAL dummies are passed variables of their own names. Then it is not for general use.
bool Inference::keepsNames(const typed::Procedure& procedure) {
  constexpr size_t fewest = 3;
  const auto& calls = callsOf[&procedure];
  size_t kept = 0;
  size_t passed = 0;
  for (const typed::Call* call : calls)
    for (const auto [position, dummy] : llvm::enumerate(procedure.dummies))
      if (const Symbol* variable = dummy && dummy->type.isReal() ? variableAt(*call, position) : nullptr) {
        ++passed;
        kept += variable->name == dummy->name;
      }
  return kept >= fewest * calls.size() && 2 * kept >= passed;
}

/// A documented variable of the dummy's name that a call passes to it, or else that the caller has. None if
/// the calls show that the dummy serves for others too.
const Symbol* Inference::namesakeOf(const typed::Procedure& procedure, size_t position) {
  if (!keepingNames.contains(&procedure)) return nullptr;
  const Symbol& dummy = *procedure.dummies[position];
  const auto isNamesake = [&](const Symbol* variable) {
    return variable && variable->name == dummy.name && variable->type.isReal() &&
           documentationOf(*variable) && !survey.isMixed(*variable);
  };
  const auto& calls = callsOf[&procedure];
  const Symbol* namesake = scope ? scope->names.lookup(dummy.name) : nullptr;
  size_t others = 0;
  for (const typed::Call* call : calls) {
    const Symbol* variable = variableAt(*call, position);
    others += !variable || variable->name != dummy.name;
    if (!isNamesake(namesake) && isNamesake(variable)) namesake = variable;
  }
  return isNamesake(namesake) && others <= std::max<size_t>(1, calls.size() / 3) ? namesake : nullptr;
}

void Inference::visit(const typed::Procedure& procedure) {
  if (waitsForCall(procedure))
    waiting.push_back(&procedure);
  else
    infer(procedure, {});
}

bool Inference::callsAgree(const typed::Procedure& procedure, size_t position) {
  const auto& calls = callsOf[&procedure];
  const Symbol* first = variableAt(*calls[0], position);
  return llvm::all_of(llvm::drop_begin(calls), [&](const typed::Call* call) {
    const Symbol* other = variableAt(*call, position);
    const Documented* a = first ? documentationOf(*first) : nullptr;
    const Documented* b = other ? documentationOf(*other) : nullptr;
    if (a && b) return a->readings[0]->unit == b->readings[0]->unit;
    return (first && other && first->name == other->name && first->rank() == 0) ||
           survey.profileOf(procedure).size >= veryLongProcedure;
  });
}

void Inference::inferAtCall(const typed::Call& call) {
  const Callee callee = findCallee(*typed::lastSymbol(*call.callee));
  if (!callee.interface || !waitsForCall(*callee.interface) || visited.contains(callee.interface->scope))
    return;
  // Where a factor may be left out, the arguments need not be in the units that the procedure is meant for.
  if (!leeways.ratiosInBranch.empty()) return infer(*callee.interface, {});
  llvm::SmallVector<std::pair<const Symbol*, Operand>, 16> arguments;
  for (const auto [position, argument] : llvm::enumerate(call.arguments)) {
    const Symbol* dummy = callee.entity(static_cast<int>(position));
    if (!argument || !dummy || !dummy->type.isReal() || dummy->isProcedure() || !argument->type.isReal() ||
        typed::isProcedure(*argument) || hasGivenUnit(*dummy) || containers.contains(dummy) ||
        documentation.find(*dummy))
      continue;
    const Symbol* namesake = namesakeOf(*callee.interface, position);
    if (!namesake && !callsAgree(*callee.interface, position)) continue;
    const Operand given = namesake && namesake != variableAt(call, position)
                              ? operand(*namesake)
                              : actual(callee, static_cast<int>(position), *argument);
    if (given.unit->isUnit() && (documentationOf(given.unit->word()) || leeways.isDecided(given.unit)))
      arguments.emplace_back(dummy, given);
  }
  infer(*callee.interface, arguments);
}

void Inference::infer(const typed::Procedure& procedure,
                      llvm::ArrayRef<std::pair<const Symbol*, Operand>> arguments) {
  if (procedure.container) return infer(*procedure.container, {});
  if (!procedure.scope || !visited.insert(procedure.scope).second) return;
  unknowns.open(procedure);
  for (const auto& [dummy, given] : arguments) {
    const Measure* own = unitOf(*dummy);
    if (solver.equate(own, given.unit) != UnitSolver::Outcome::Decides) continue;
    const Range range = given.expr ? given.expr->range : given.symbol->range;
    equations.add({Reason::Place, {own, nullptr, dummy}, given, range, solver.decided().back()});
    if (const Level level = temperatures.levelOf(given); level.isKnown())
      temperatures.set(own->word(), level);
  }

  const llvm::SaveAndRestore outsideStatement(statement, Range{});
  const llvm::SaveAndRestore outsideMask(isMasked, false);
  const llvm::SaveAndRestore ownPowers(openPowers, {});
  const llvm::SaveAndRestore outsideBranch(leeways.ratiosInBranch, {});
  // An optional factor between a model's own units and SI is 1 where it is absent.
  for (const Symbol* dummy : procedure.dummies) {
    const Documented* documented =
        dummy && dummy->has(typed::Attribute::Optional) ? documentationOf(*dummy) : nullptr;
    if (documented && leeways.isScaling(documented->readings[0]))
      leeways.ratiosInBranch.push_back(documented->readings[0]);
  }
  variables.open(procedure);
  checkDefinitionUnits(*this, procedure);
  const auto scaled = variables.close();
  for (const auto& [base, power] : openPowers)
    if (solver.resolve(base)->isUnitless()) suggest(power, measures.unitless());
  unknowns.close(procedure);

  // Whatever of the procedure's own is still free there may be anything, at each call.
  for (const auto& [dummy, unit] : scaled)
    exits[dummy] = measures.substitute(solver.resolve(unit), [&](const Word& word) -> const Measure* {
      const auto* unknown = llvm::dyn_cast<Unknown>(&word);
      if (!unknown || unknown->role < UnknownRole::Local) return nullptr;
      Unknown& general = measures.newUnknown(UnknownRole::Dummy);
      general.isGeneral = true;
      return general.alone;
    });
}

const Measure* Inference::finishCall(const typed::Call& call, Instance& instance) {
  const Measure* result = instance.unitAt(Callee::result);
  temperatures.finishCall(instance);
  for (const auto [position, given] : llvm::enumerate(instance.actuals)) {
    const Measure* exit = exits.lookup(instance.callee.entity(static_cast<int>(position)));
    if (exit && given.expr && isFollowed(*given.expr)) variables.rescale(*given.expr, instance.apply(exit));
  }
  for (const auto& [general, copy] : instance.replacements()) instances[general].push_back(copy);
  if (instance.callee.isExternal()) callsOut.push_back(signatureOfCall(call, instance.actuals, result));
  return result ? result : call.type.isNumeric() || call.isError() ? measures.error() : measures.unitless();
}

} // namespace ufort::sema
