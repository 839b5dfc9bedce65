#include "sema/declarations/binding_rules.h"

#include "sema/calls/characteristics.h"
#include "sema/declarations/bindings.h"
#include "sema/declarations/generics.h"
#include "sema/declarations/scopes.h"
#include "sema/typed/bindings.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Binding;
using typed::DerivedType;
using typed::Procedure;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef, Symbol> notBindable{
    "binding",
    "'{0}' cannot be bound to '{1}', which is not a module procedure or an external one with an interface"};
constexpr Error<StringRef, std::string> badPassedObject{"passed-object",
                                                        "'{0}' is passed its object, so {1}"};
constexpr Note<> orNoPass{"if it does not take the object, give it NOPASS"};
constexpr Error<StringRef, Symbol, std::string> badOverride{
    "override", "'{0}' cannot override the binding of type '{1}': {2}"};
constexpr Note<> overriddenHere{"this is the binding that it overrides"};
constexpr Error<Symbol, StringRef> stillDeferred{
    "override", "type '{0}' must override the DEFERRED binding '{1}', or be ABSTRACT"};
constexpr Error<Symbol, std::string> badFinal{"final", "the final subroutine '{0}' must {1}"};
constexpr Error<StringRef, StringRef> operatorWithoutObject{
    "binding", "'{0}' implements {1}, so it must be passed its object, and cannot be NOPASS"};

bool isInError(const Symbol* symbol) {
  return symbol && (symbol->kind == SymbolKind::Error || symbol->type.isError());
}

/// What the passed-object dummy must be, if it is not.
std::string passedObjectProblem(const DerivedType& type, const typed::PassedObject& object,
                                const Procedure* interface) {
  if (!interface) return "it needs an explicit interface";
  const auto position = passedPosition(object, *interface);
  const Symbol* dummy = position ? interface->dummies[*position] : nullptr;
  if (!dummy)
    return object.dummy.empty() ? "it needs an argument"
                                : "it needs an argument named '" + object.dummy.str() + "'";
  if (isInError(dummy)) return "";
  typed::Type wanted = typed::Type::of(type);
  wanted.isPolymorphic = type.isExtensible();
  const std::string subject = "its argument '" + toText(*dummy) + "' must be ";
  if (dummy->isProcedure() || !sameType(dummy->type, wanted) ||
      dummy->type.isPolymorphic != wanted.isPolymorphic)
    return subject + toText(wanted);
  const bool isPlain = dummy->rank() == 0 && !isIndirect(*dummy);
  return isPlain ? "" : subject + "a scalar that is no POINTER or ALLOCATABLE";
}

bool checkPassedObject(Context& context, const DerivedType& type, const typed::PassedObject& object,
                       const Procedure* interface, StringRef name, Range range) {
  const std::string problem = object.isPassed ? passedObjectProblem(type, object, interface) : "";
  if (problem.empty()) return true;
  const DiagnosticBuilder report = context.report(range, badPassedObject, name, problem);
  const auto position = interface ? passedPosition(object, *interface) : std::nullopt;
  const Symbol* dummy = position ? interface->dummies[*position] : nullptr;
  if (dummy) report.note(dummy->range, declaredHere, dummy->spelling);
  if (!dummy || !dummy->type.isDerived()) report.note(orNoPass);
  return false;
}

/// What overriding asks of a dummy, beyond what any procedure with the same interface has.
std::string unmetDemand(const Symbol& wanted, const Symbol& given) {
  if (wanted.name != given.name) return "be named '" + toText(wanted) + "'";
  if (wanted.isProcedure() && given.isProcedure() && !wanted.procedure() != !given.procedure())
    return wanted.procedure() ? "have an explicit interface" : "have an implicit interface";
  constexpr std::pair<Attribute, const char*> attributes[] = {{Attribute::Target, "a TARGET"},
                                                              {Attribute::Volatile, "VOLATILE"},
                                                              {Attribute::Asynchronous, "ASYNCHRONOUS"}};
  for (const auto [attribute, text] : attributes)
    if (wanted.has(attribute) != given.has(attribute))
      return (wanted.has(attribute) ? "be " : "not be ") + std::string(text);
  return "";
}

// F2018 7.5.7.3.
std::string overrideProblem(const Binding& binding, const Procedure& given, const Procedure& wanted) {
  const Binding& old = *binding.overridden;
  if (old.isNonOverridable) return "that is NON_OVERRIDABLE";
  if (binding.isDeferred && !old.isDeferred) return "that is not DEFERRED, so this cannot be";
  if (binding.isPrivate && !old.isPrivate) return "that is PUBLIC, so this must be";
  if (old.object.isPassed != binding.object.isPassed) return "both must have NOPASS, or neither";
  if (wanted.isElemental != given.isElemental) return "both must be ELEMENTAL, or neither";
  if (wanted.isBindC != given.isBindC) return "both must be BIND(C), or neither";
  if (wanted.result && given.result &&
      (wanted.result->lengthKind == typed::LengthKind::Assumed) !=
          (given.result->lengthKind == typed::LengthKind::Assumed))
    return "the results of both must have length '*', or of neither";
  const auto position = passedPosition(old.object, wanted);
  if (position != passedPosition(binding.object, given)) return "it takes the object as another argument";
  if (wanted.dummies.size() == given.dummies.size())
    for (const auto [a, b] : llvm::zip(wanted.dummies, given.dummies))
      if (const std::string demand = a && b ? unmetDemand(*a, *b) : ""; !demand.empty())
        return "its argument '" + toText(*b) + "' must " + demand;
  if (!position) return interfaceDifference(wanted, given);

  // Only the type of the passed object differs.
  Symbol object = *wanted.dummies[*position];
  object.type = given.dummies[*position]->type;
  llvm::SmallVector<Symbol*, 8> dummies(wanted.dummies);
  dummies[*position] = &object;
  Procedure adapted = wanted;
  adapted.dummies = dummies;
  return interfaceDifference(adapted, given);
}

bool isBindable(const Symbol& symbol, const Binding& binding) {
  const Procedure& interface = *symbol.procedure();
  if (interface.origin == typed::ProcedureOrigin::StatementFunction) return false;
  return binding.isDeferred ||
         (interface.origin != typed::ProcedureOrigin::Internal && !symbol.isDummy() && !symbol.isPointer() &&
          !(interface.isAbstract && interface.symbol == &symbol));
}

void checkSpecific(Context& context, const DerivedType& type, const Binding& binding) {
  const Symbol* symbol = resolveBinding(context, binding);
  if (!symbol || !isBindable(*symbol, binding)) {
    if (binding.procedure->kind != SymbolKind::Error)
      context.report(binding.range, notBindable, binding.spelling, *binding.procedure);
    return;
  }
  if (!checkPassedObject(context, type, binding.object, symbol->procedure(), binding.spelling, binding.range))
    return;
  const Symbol* old = binding.overridden ? resolveBinding(context, *binding.overridden) : nullptr;
  const std::string problem = old ? overrideProblem(binding, *symbol->procedure(), *old->procedure()) : "";
  if (!problem.empty())
    context.report(binding.range, badOverride, binding.spelling, *binding.overridden->owner->symbol, problem)
        .note(binding.overridden->range, overriddenHere);
}

void checkGeneric(Context& context, const DerivedType& type, const Binding& generic) {
  for (const Binding* specific : generic.specifics)
    if (generic.name.contains('(') && !specific->object.isPassed)
      context.report(generic.range, operatorWithoutObject, specific->spelling, generic.spelling);
  const auto isNamesake = [&](const Binding* other) { return other->name == generic.name; };
  // Several statements may add to one generic.
  if (*llvm::find_if(type.bindings, isNamesake) == &generic)
    checkSpecifics(context, boundGeneric(context, type, generic).symbol);
}

// F2018 C786 to C789.
std::string finalProblem(const DerivedType& type, const Symbol& final, llvm::ArrayRef<Symbol*> earlier) {
  const Procedure* interface = final.procedure();
  if (!interface || interface->result || interface->isAbstract || final.isPointer() ||
      interface->origin == typed::ProcedureOrigin::Internal ||
      interface->origin == typed::ProcedureOrigin::External)
    return "be a subroutine of a module";
  if (interface->dummies.size() != 1 || !interface->dummies[0]) return "have exactly one argument";
  const Symbol& dummy = *interface->dummies[0];
  if (isInError(&dummy)) return "";
  if (dummy.isProcedure() || dummy.type.isPolymorphic || !sameType(dummy.type, typed::Type::of(type)))
    return "have an argument of " + toText(typed::Type::of(type));
  if (isIndirect(dummy) || dummy.has(Attribute::Optional) || dummy.has(Attribute::Value) ||
      dummy.intent == typed::Intent::Out)
    return "have an argument that is not a POINTER, ALLOCATABLE, OPTIONAL, VALUE or INTENT(OUT)";
  for (const Symbol* other : earlier) {
    const Symbol* rival = other->procedure() && other->procedure()->dummies.size() == 1
                              ? other->procedure()->dummies[0]
                              : nullptr;
    if (rival && (rival->rank() == dummy.rank() || rival->isAssumedRank() || dummy.isAssumedRank()))
      return "take another rank than '" + toText(*other) + "'";
  }
  return "";
}

void checkType(Context& context, const DerivedType& type) {
  for (const Symbol* component : type.ownComponents())
    if (component->isProcedure())
      checkPassedObject(context, type, component->passedObject(), component->procedure(), component->spelling,
                        component->range);
  for (const Binding* binding : type.bindings)
    (binding->isGeneric ? checkGeneric : checkSpecific)(context, type, *binding);
  for (const auto [index, final] : llvm::enumerate(type.finals)) {
    if (final->kind == SymbolKind::Error) continue;
    const std::string problem = finalProblem(type, *final, llvm::ArrayRef(type.finals).take_front(index));
    if (!problem.empty()) context.report(final->range, badFinal, *final, problem);
  }
  for (const Binding* binding : type.slots) {
    // The type's table names the procedures that it inherits.
    resolveBinding(context, *binding);
    if (binding->isDeferred && binding->owner != &type && !type.isAbstract && !type.hasUnknownMembers)
      context.report(type.symbol->range, stillDeferred, *type.symbol, binding->spelling)
          .note(binding->range, declaredHere, binding->spelling);
  }
}

} // namespace

void checkBindings(Context& context, typed::Scope& scope) {
  const ScopeVisit visit(context, scope);
  for (const Symbol* symbol : scope.state->declared)
    if (symbol->kind == SymbolKind::DerivedType) checkType(context, *symbol->derived());
}

} // namespace ufort::sema
