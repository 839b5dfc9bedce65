#include "sema/calls/bindings.h"

#include "sema/calls/generics.h"
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Binding;
using typed::DerivedType;
using typed::Symbol;

const Binding* findBinding(const DerivedType* type, StringRef name) {
  for (; type; type = type->parent)
    for (const Binding& binding : type->bindings)
      if (binding.name == name) return &binding;
  return nullptr;
}

/// The specific bindings of a generic one, with those that it inherits.
llvm::SmallVector<const Binding*, 4> specificsOf(const DerivedType* declared, StringRef generic) {
  llvm::SmallVector<const Binding*, 4> specifics;
  for (const DerivedType* type = declared; type; type = type->parent)
    for (const Binding& binding : type->bindings)
      for (const StringRef name : binding.name == generic ? binding.specifics : llvm::ArrayRef<StringRef>())
        if (const Binding* specific = findBinding(declared, name)) specifics.push_back(specific);
  return specifics;
}

/// Null if it is unknown.
Symbol* procedureOf(Context& context, const Binding& binding) {
  Symbol* symbol = binding.procedure ? resolveSpecific(context, *binding.procedure) : nullptr;
  if (!symbol || !symbol->procedure()->isAbstract) return symbol;
  // A deferred binding is some procedure with that interface.
  auto* deferred = context.arena.make<Symbol>(*symbol);
  deferred->name = deferred->spelling = binding.name;
  return deferred;
}

llvm::SmallVector<Actual, 8> withObject(const Binding& binding, const Symbol& procedure,
                                        const typed::Expr* object, Actuals given) {
  llvm::SmallVector<Actual, 8> actuals(given);
  if (!binding.passesObject) return actuals;
  const auto dummies = dummyNames(*procedure.procedure());
  const size_t position =
      binding.passedDummy.empty() ? 0 : llvm::find(dummies, binding.passedDummy) - dummies.begin();
  if (position <= given.take_until([](const Actual& actual) { return bool(actual.keyword); }).size())
    actuals.insert(actuals.begin() + position, {{}, object, object->range});
  else
    actuals.push_back({{binding.passedDummy, binding.passedDummy, object->range}, object, object->range});
  return actuals;
}

/// The call of one specific of a generic binding. Null if it does not fit.
const typed::Expr* tryCall(Context& context, StringRef name, Symbol* specific, GenericReference reference) {
  reference.generic = context.arena.make<Symbol>();
  reference.generic->kind = typed::SymbolKind::Generic;
  reference.generic->name = reference.generic->spelling = name;
  reference.generic->range = specific->range;
  reference.generic->owner = specific->owner;
  reference.generic->details = typed::GenericDetails{context.arena.copy({specific})};
  return resolveGeneric(context, reference);
}

} // namespace

bool hasBinding(const typed::Expr& object, const ast::Name& name) {
  return findBinding(object.type.derived, name.text) != nullptr;
}

const typed::Expr* checkBoundCall(Context& context, const typed::Expr* object, const ast::Name& name,
                                  Range range, llvm::ArrayRef<ast::Argument> arguments, Usage usage) {
  auto actuals = checkActuals(context, arguments);
  const Binding& binding = *findBinding(object->type.derived, name.text);
  if (Symbol* procedure = procedureOf(context, binding)) {
    noteMention(context, name, *procedure);
    return makeCall(context, makeName(context, name.range, *procedure), range,
                    withObject(binding, *procedure, object, actuals), usage);
  }
  llvm::SmallVector<const typed::Expr*, 1> calls;
  for (const Binding* specific : specificsOf(object->type.derived, name.text)) {
    Symbol* procedure = procedureOf(context, *specific);
    if (!procedure) continue;
    const auto all = withObject(*specific, *procedure, object, actuals);
    if (const typed::Expr* call =
            tryCall(context, name.text, procedure, {nullptr, range, all, usage, name.range}))
      calls.push_back(call);
  }
  // An argument that is in error fits any specific.
  if (calls.size() == 1 || (!calls.empty() && !hasError(actuals))) return calls.front();
  actuals.insert(actuals.begin(), {{}, object, object->range});
  return invalidCall(context, range, actuals);
}

const typed::Expr* resolveBoundOperation(Context& context, StringRef generic, Range range, Actuals operands,
                                         Usage usage) {
  bool mayBeBound = false;
  for (const Actual& operand : operands) {
    const DerivedType* type = operand.value->type.derived;
    mayBeBound |= type && type->hasUnknownMembers;
    for (const Binding* specific : specificsOf(type, generic))
      if (Symbol* procedure = procedureOf(context, *specific))
        if (const typed::Expr* call = tryCall(context, generic, procedure, {nullptr, range, operands, usage}))
          return call;
  }
  return mayBeBound ? invalidCall(context, range, operands) : nullptr;
}

} // namespace ufort::sema
