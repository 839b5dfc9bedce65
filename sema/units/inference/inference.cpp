#include "sema/units/inference/inference.h"

#include "sema/calls/external_calls.h"
#include "sema/units/rules/externals.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/rules/rules.h"
#include "sema/units/state.h"

namespace ufort::sema {
namespace {

using typed::Symbol;
using Outcome = UnitSolver::Outcome;

bool isInferred(const typed::Type& type) { return type.isReal() || type.isComplex(); }

bool isGeneral(const Measure& unit) {
  return llvm::any_of(unit.terms, [](const Term& term) {
    const auto* unknown = llvm::dyn_cast<Unknown>(term.word);
    return unknown && unknown->isGeneral;
  });
}

bool sameTerms(const Measure& a, const Measure& b) {
  return a.unit == b.unit && std::ranges::equal(a.terms, b.terms, [](const Term& x, const Term& y) {
           return x.word == y.word && x.exponent == y.exponent;
         });
}

} // namespace

Inference::Inference(Context& context, const typed::Program& program)
    : UnitChecker(context, context.units->measures, context.units->families), program(program),
      definitions(externalDefinitions(program)), unknowns(measures) {}

void Inference::run() {
  const std::vector<const typed::Scope*>& scopes = context.units->scopes;
  for (const typed::Scope* each : scopes)
    if (each->kind == typed::ScopeKind::Module) unknowns.nameComponents(*each);
  adoptModuleLines();
  for (const typed::Scope* module : program.modules) {
    const size_t first = equations.list().size();
    checkScopeUnits(*this, *module, {});
    moduleLines[module] = writeModuleLines(*module, first);
  }
  for (const typed::Procedure* procedure : program.procedures) visit(*procedure);
  // What is left are interface bodies, and the scopes of statements that had errors.
  for (const typed::Scope* each : scopes)
    if (!each->isImported && !visited.contains(each)) checkScopeUnits(*this, *each, {});
  settleChoices();
  overlays.finish(*this);
}

const Measure* Inference::unitOf(const typed::Expr& expr) {
  const auto found = remembered.find(&expr);
  if (found == remembered.end()) return applyRules(*this, expr);
  if (found->second) return found->second;
  const Measure* unit = applyRules(*this, expr);
  return remembered[&expr] = unit;
}

const Measure* Inference::unitOf(const Symbol& entity) {
  if (entity.unit || !isInferred(entity.type) || entity.kind == typed::SymbolKind::Error)
    return UnitChecker::unitOf(entity);
  return unknowns.of(entity);
}

const Measure* Inference::unitOf(const Callee& callee, int position) {
  const Symbol* entity = callee.entity(position);
  const bool isOpen = entity ? !entity->unit && isInferred(entity->type) : !callee.interface;
  if (callee.isIndirect() && isOpen) return unknowns.of(*callee.symbol, position);
  return UnitChecker::unitOf(callee, position);
}

bool Inference::require(const Requirement& requirement) {
  const Measure* wanted = requirement.wanted.unit;
  const Measure* given = requirement.given.unit;
  const Outcome outcome = equate(requirement);
  if (outcome == Outcome::Fails) {
    if (!context.diagnostics.limitReached())
      reportMismatch(*this, requirement,
                     [&](DiagnosticBuilder diagnostic) { explain(diagnostic, requirement); });
    return false;
  }
  // One that says nothing new may still be the short way to a later conflict.
  if (wanted != given && wanted->isUnit() && given->isUnit() && (wanted->isOpen || given->isOpen))
    equations.add({requirement.wanted, requirement.given, requirement.place(),
                   outcome == Outcome::Decides ? solver.decided().back() : nullptr});
  return true;
}

bool Inference::requireEither(const Requirement& requirement, const Measure* alternative) {
  if (!solver.resolve(requirement.given.unit)->isOpen)
    return UnitChecker::requireEither(requirement, alternative);
  choices.push_back({requirement.reason, requirement.wanted, requirement.given, alternative,
                     requirement.subject ? requirement.subject() : "", requirement.place()});
  return true;
}

std::string Inference::choiceKey(const typed::Procedure& procedure) {
  const typed::Procedure& whole = procedure.container ? *procedure.container : procedure;
  return qualifiedName(whole.scope->parent, whole.symbol->name);
}

/// A unit that is still open becomes the wanted one.
bool Inference::decide(const Choice& choice) {
  return UnitChecker::requireEither(
      {choice.reason, choice.wanted, choice.given, [&] { return choice.subject; }, choice.range},
      choice.alternative);
}

void Inference::settleChoices() {
  std::vector<const Choice*> open;
  for (const Choice& choice : choices) {
    if (solver.resolve(choice.given.unit)->isOpen)
      open.push_back(&choice);
    else
      decide(choice);
  }
  if (!open.empty()) solverBeforeDefaults.emplace(solver);
  for (const Choice* choice : open) decide(*choice);
}

void Inference::generalizeChoices(const typed::Procedure& procedure, size_t first) {
  std::vector<Choice> general;
  const auto moveToGeneral = [&](Choice& choice) {
    const Measure* unit = solver.resolve(choice.given.unit);
    if (!unit->isOpen) decide(choice);
    if (!isGeneral(*unit)) return !unit->isOpen;
    const auto isRepeated = [&](const Choice& other) {
      return other.reason == choice.reason && sameTerms(*other.given.unit, *unit);
    };
    // Only the outermost call is named.
    const std::string subject = llvm::StringRef(choice.subject).starts_with("in this call")
                                    ? choice.subject.substr(choice.subject.find(", ") + 2)
                                    : choice.subject;
    if (llvm::none_of(general, isRepeated))
      general.push_back(
          {choice.reason, {choice.wanted.unit}, {unit}, choice.alternative, subject, choice.range});
    return true;
  };
  choices.erase(std::remove_if(choices.begin() + static_cast<ptrdiff_t>(first), choices.end(), moveToGeneral),
                choices.end());
  if (!general.empty()) generalChoices[choiceKey(procedure)] = std::move(general);
}

Callee Inference::calleeOf(const Symbol& procedure) {
  Callee callee = UnitChecker::calleeOf(procedure);
  if (callee.isIndirect()) return callee;
  if (callee.isExternal() && !(callee.interface && declaresUnits(*callee.interface)))
    if (const typed::Procedure* definition = definitions.lookup(procedure.linkName))
      callee.interface = definition;
  if (callee.interface && callee.interface->hasBody) visit(*callee.interface);
  return callee;
}

const Measure* Inference::finishCall(const typed::Call& call, Instance& instance) {
  const Callee& callee = instance.callee;
  const auto left = callee.interface && !generalChoices.empty()
                        ? generalChoices.find(choiceKey(*callee.interface))
                        : generalChoices.end();
  if (left != generalChoices.end())
    for (const Choice& choice : left->second) {
      const auto subject = [&] {
        return "in this call of '" + toText(*callee.symbol) + "', " + choice.subject;
      };
      const Requirement requirement{choice.reason,
                                    {instance.apply(choice.wanted.unit)},
                                    {instance.apply(choice.given.unit)},
                                    subject,
                                    call.range};
      if (!requireEither(requirement, choice.alternative)) return measures.error();
    }
  const Measure* result = instance.unitAt(Callee::result);
  if (callee.isExternal()) callsOut.push_back(signatureOfCall(call, instance.actuals, result));
  return result ? result : measures.unitless();
}

void Inference::visit(const typed::Procedure& procedure) {
  if (procedure.container) return visit(*procedure.container);
  if (!visited.insert(procedure.scope).second) return;
  const size_t firstChoice = choices.size();
  unknowns.open(procedure);
  checkDefinitionUnits(*this, procedure);
  unknowns.close(procedure);
  generalizeChoices(procedure, firstChoice);
}

void Inference::enter(const typed::Scope& entered) {
  visited.insert(&entered);
  UnitChecker::enter(entered);
  for (const Symbol* symbol : entered.symbols)
    if (symbol->selector) remembered.try_emplace(symbol->selector);
  const auto facts = context.units->facts.find(&entered);
  if (facts == context.units->facts.end()) return;
  for (const Reliance& reliance : facts->second.reliances) remembered.try_emplace(reliance.expr);
  for (const InitialValue& initial : facts->second.initialValues)
    checkInitialValue(*this, *initial.entity, *initial.value);
}

void Inference::leave(const typed::Scope& left) {
  const auto facts = context.units->facts.find(&left);
  if (facts == context.units->facts.end()) return;
  for (const Reliance& reliance : facts->second.reliances) {
    const Measure* declared = reliance.expr->unit;
    const Operand inferred = operand(*reliance.expr);
    const auto subject = [&] { return reliance.what.str(); };
    const Requirement requirement{Reason::Undeclared, {declared}, inferred, subject};
    if (declared->isError() && !inferred.unit->isError())
      reportMismatch(*this, requirement, [](DiagnosticBuilder) {});
    else
      requireEither(requirement, reliance.alternative ? reliance.alternative : declared);
  }
}

} // namespace ufort::sema
