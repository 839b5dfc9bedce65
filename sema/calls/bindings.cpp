#include "sema/calls/bindings.h"

#include "sema/calls/generics.h"
#include "sema/declarations/bindings.h"
#include "sema/expressions/expressions.h"
#include "sema/trail.h"
#include "sema/typed/bindings.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Binding;
using typed::Expr;
using typed::Symbol;

constexpr Error<ast::Name, StringRef> privateBinding{"private", "binding '{0}' is private to module '{1}'"};
constexpr Error<std::string, typed::Type> abstractObject{
    "abstract-type", "'{0}' is of the abstract {1} and not polymorphic, so its bindings cannot be called"};
constexpr Error<StringRef> arrayWithoutPass{"rank-mismatch",
                                            "'{0}' has NOPASS, so it cannot be called through an array"};

struct BoundReference {
  const Expr* object;
  Range nameRange;
  Range range;
  Usage usage;
  const Symbol* generic = nullptr;
};

/// `actuals` include the object, if that is passed.
const Expr* callBinding(Context& context, const BoundReference& reference, const Binding& binding,
                        Actuals actuals) {
  const Expr& object = *reference.object;
  Symbol* procedure = resolveBinding(context, binding);
  if (!object.type.isPolymorphic && object.type.derived->isAbstract)
    context.report(object.range, abstractObject, quote(context, object.range), object.type);
  else if (!binding.object.isPassed && !object.isScalar())
    context.report(reference.nameRange, arrayWithoutPass, binding.spelling);
  else if (procedure && (!binding.isDeferred || object.type.isPolymorphic)) {
    if (binding.isDeferred) {
      // It is some procedure with that interface.
      procedure = context.arena.make<Symbol>(*procedure);
      procedure->name = binding.name;
      procedure->spelling = binding.spelling;
      procedure->linkName = {};
    }
    const Expr* call = makeCall(context, makeName(context, reference.nameRange, *procedure), reference.range,
                                actuals, reference.usage, reference.generic, {&binding, &object});
    if (reference.generic) trailOf(context).genericCalls.push_back({context.scope, call});
    return call;
  }
  return invalidCall(context, reference.range, actuals);
}

const Binding& bindingOf(const BoundGeneric& generic, const Symbol* specific) {
  const auto specifics = generic.symbol.specifics();
  return *generic.bindings[llvm::find(specifics, specific) - specifics.begin()];
}

BoundGeneric* findOperation(Context& context, const Actual& operand, StringRef name) {
  const typed::DerivedType* type = operand.value->type.derived;
  const Binding* generic = type ? findBinding(context, *type, name) : nullptr;
  return generic && isAccessible(context, *generic) ? &boundGeneric(context, *type, *generic) : nullptr;
}

} // namespace

llvm::SmallVector<Actual, 8> withObject(const typed::PassedObject& passing, const typed::Procedure* interface,
                                        const Expr* object, Actuals given) {
  llvm::SmallVector<Actual, 8> actuals(given);
  if (!passing.isPassed) return actuals;
  const size_t position = interface ? passedPosition(passing, *interface).value_or(0) : 0;
  if (position <= given.take_until([](const Actual& actual) { return bool(actual.keyword); }).size())
    actuals.insert(actuals.begin() + position, {{}, object, object->range});
  else
    actuals.push_back({{passing.dummy, passing.dummy, object->range}, object, object->range});
  return actuals;
}

bool hasBinding(const Context& context, const Expr& object, const ast::Name& name) {
  const typed::DerivedType* type = object.type.derived;
  const Binding* binding =
      type && typed::baseSymbol(object) ? findBinding(context, *type, name.text) : nullptr;
  return binding && (isAccessible(context, *binding) ||
                     llvm::none_of(type->components, [&](const Symbol* c) { return c->name == name.text; }));
}

const Expr* checkBoundCall(Context& context, const Expr* object, const ast::Name& name, Range range,
                           llvm::ArrayRef<ast::Argument> arguments, Usage usage) {
  const auto actuals = checkActuals(context, arguments);
  const auto invalid = [&] {
    return invalidCall(context, range, withObject({true}, nullptr, object, actuals));
  };
  const typed::DerivedType& type = *object->type.derived;
  const Binding* binding = findBinding(context, type, name.text);
  if (!isAccessible(context, *binding)) {
    context.report(name.range, privateBinding, name, binding->owner->symbol->owner->name);
    return invalid();
  }
  BoundReference reference{object, name.range, range, usage};
  if (binding->isGeneric) {
    BoundGeneric& generic = boundGeneric(context, type, *binding);
    const GenericReference call{&generic.symbol, range, actuals, usage, name.range};
    const std::optional<Symbol*> specific = chooseSpecific(context, call);
    if (!specific && !type.hasUnknownMembers) rejectGeneric(context, call);
    if (!specific || !*specific) return invalid();
    binding = &bindingOf(generic, *specific);
    reference.generic = &generic.symbol;
  }
  const Symbol* procedure = resolveBinding(context, *binding);
  if (!procedure) return invalid();
  noteMention(context, name, *procedure);
  return callBinding(context, reference, *binding,
                     withObject(binding->object, procedure->procedure(), object, actuals));
}

const Expr* resolveBoundOperation(Context& context, StringRef name, Range range, Actuals operands,
                                  Usage usage) {
  for (const auto [position, operand] : llvm::enumerate(operands)) {
    BoundGeneric* generic = findOperation(context, operand, name);
    if (!generic) continue;
    const std::optional<Symbol*> specific =
        chooseSpecific(context, {&generic->symbol, range, operands, usage});
    if (!specific) continue;
    if (!*specific) return invalidCall(context, range, operands);
    // The other operand may be the passed object, and its type then decides.
    const Binding& binding = bindingOf(*generic, *specific);
    if (passedPosition(binding.object, *(*specific)->procedure()).value_or(position) == position)
      return callBinding(context, {operand.value, range, range, usage, &generic->symbol}, binding, operands);
  }
  const bool mayBeBound = llvm::any_of(operands, [](const Actual& operand) {
    return operand.value->type.derived && operand.value->type.derived->hasUnknownMembers;
  });
  return mayBeBound ? invalidCall(context, range, operands) : nullptr;
}

const Expr* rejectBoundOperation(Context& context, StringRef name, Range range, Actuals operands) {
  for (const Actual& operand : operands)
    if (BoundGeneric* generic = findOperation(context, operand, name))
      return rejectGeneric(context, {&generic->symbol, range, operands, Usage::Function});
  return nullptr;
}

} // namespace ufort::sema
