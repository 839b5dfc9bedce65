// Without units, specific bindings that differ only by them cannot share a generic binding. Each such
// specific moves to a generic binding of its own, which is as accessible as the one that it left.
#include "erasure/generics.h"
#include "sema/declarations/bindings.h"

namespace ufort::erasure {
namespace {

using typed::Binding;

constexpr Error<llvm::StringRef> operationWithoutObject{
    "emit-fortran",
    "without units this must call the binding '{0}' of its first operand, so that must be the "
    "passed object and a variable; write it as such a call"};

std::string aliasOf(const Binding& generic, const Binding& specific) {
  const llvm::StringRef prefix = generic.name.contains('(') ? generic.name.split('(').first : generic.name;
  return withinNameLimit((prefix + "_by_unit_" + specific.name).str());
}

/// It depends only on the type whose GENERIC statement lists the specific, so that all files agree.
bool leaves(sema::Context& context, const Binding& generic, const Binding& specific) {
  const sema::BoundGeneric& whole = sema::boundGeneric(context, *generic.owner, generic);
  for (const auto [binding, symbol] : llvm::zip(whole.bindings, whole.symbol.specifics()))
    if (binding->slot == specific.slot) return needsUnitsToBeChosen(whole.symbol, symbol);
  return false;
}

void rewriteStatement(Eraser& eraser, const Binding& generic, const ast::Generic& statement) {
  const auto specificOf = [&](const ast::Name& name) {
    return *llvm::find_if(generic.specifics, [&](const Binding* b) { return b->name == name.text; });
  };
  const auto goes = [&](const ast::Name& name) { return leaves(eraser.context, generic, *specificOf(name)); };
  llvm::SmallVector<std::string> aliases;
  for (const ast::Name& name : llvm::make_filter_range(statement.specifics, goes))
    aliases.push_back((generic.isPrivate ? "generic, private :: " : "generic, public :: ") +
                      aliasOf(generic, *specificOf(name)) + " => " + name.spelling.str());
  if (aliases.empty()) return;
  eraser.textAt(statement.range).addAfter(statement, llvm::join(aliases, "\n"));
  eraser.removeNames(statement, statement.specifics, [](const ast::Name& name) { return name.range; }, goes);
}

void rewriteDefinition(Eraser& eraser, const typed::Scope& scope, const ast::DerivedType& definition) {
  const typed::DerivedType& type = *scope.names.lookup(definition.name.text)->derived();
  for (const ast::Stmt* line : definition.bindings)
    if (const auto* statement = llvm::dyn_cast<ast::Generic>(line))
      for (const Binding* binding : type.bindings)
        if (binding->range == statement->generic.name.range) rewriteStatement(eraser, *binding, *statement);
}

/// The name of the generic binding that the call's specific has moved to. Empty if it stays.
std::string aliasFor(sema::Context& context, const typed::Call& call) {
  for (const typed::DerivedType* type = call.bound.object->type.derived; type; type = type->parent)
    for (const Binding* generic : type->bindings)
      for (const Binding* specific : generic->specifics)
        if (generic->name == call.generic->name && specific->slot == call.bound.binding->slot)
          return leaves(context, *generic, *specific) ? aliasOf(*generic, *specific) : "";
  return "";
}

} // namespace

void Generics::resolveBindings() {
  for (const auto& [scope, statements] : eraser.ownScopes())
    for (const ast::Stmt* statement : statements)
      if (const auto* definition = llvm::dyn_cast<ast::DerivedType>(statement))
        rewriteDefinition(eraser, *scope, *definition);
}

void Generics::rewriteBoundCall(const typed::Call& call) {
  const std::string alias = aliasFor(eraser.context, call);
  if (alias.empty()) return;
  if (!call.generic->name.contains('(')) return eraser.replace(call.callee->range, alias);

  const typed::Expr& first = *call.arguments.front();
  const typed::Expr& last = *call.arguments.back();
  if (first.range != call.bound.object->range || !typed::baseSymbol(*call.bound.object)) {
    eraser.context.report(call.range, operationWithoutObject, call.bound.binding->spelling);
    return;
  }
  const bool isAssignment = call.generic->name == ast::assignmentGenericName;
  if (isAssignment) refuseIfMasked(call);
  eraser.replace({call.range.begin, first.range.begin}, isAssignment ? "call " : "");
  if (&first == &last) return eraser.replace({first.range.end, first.range.end}, "%" + alias + "()");
  // The right side of an assignment is passed as a value, since it may overlap the left.
  eraser.replace({first.range.end, last.range.begin}, "%" + alias + (isAssignment ? "((" : "("));
  eraser.replace({last.range.end, last.range.end}, isAssignment ? "))" : ")");
}

} // namespace ufort::erasure
