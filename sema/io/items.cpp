// Checks input and output lists, and the objects of a namelist group.
#include "sema/declarations/scopes.h"
#include "sema/expressions/expressions.h"
#include "sema/io/defined.h"
#include "sema/io/parts.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;

constexpr Error<std::string, Symbol, StringRef> indirectComponent{
    "io-item", "cannot transfer '{0}' whole, because its component '{1}' is {2}; list the components"};
constexpr Error<std::string, Symbol> privateComponent{
    "io-item", "cannot transfer '{0}' whole, because its component '{1}' is private"};
constexpr Error<std::string> polymorphicItem{
    "io-item", "cannot transfer '{0}', which is polymorphic, without defined I/O; use SELECT TYPE"};
constexpr Error<Symbol> loopVariableChanged{"io-item", "'{0}' is the variable of an enclosing implied DO"};

/// The first component, at any depth, that keeps a type from being transferred whole, if one does. It notes
/// the procedures that transfer any part.
const Symbol* findObstacle(Context& context, typed::Io& io, const typed::Type& type, Range use) {
  if (!type.isDerived() || io.definedTransfers.contains(type.derived)) return nullptr;
  const Symbol* obstacle = nullptr;
  typed::DefinedTransfer defined = findDefinedTransfer(context, io, type, use);
  for (const Symbol* component : type.derived->components) {
    // Like other compilers, let the addresses of iso_c_binding be printed.
    const bool isHidden = !isAccessible(context, *type.derived, *component) &&
                          type.derived->symbol->owner->name != "iso_c_binding";
    if (!obstacle)
      obstacle =
          isIndirect(*component) || isHidden ? component : findObstacle(context, io, component->type, use);
  }
  if (!defined.procedure) return obstacle;
  defined.mayExpand = !obstacle && io.style == runtime::IoStyle::Formatted;
  io.definedTransfers[type.derived] = context.arena.make<typed::DefinedTransfer>(defined);
  return nullptr;
}

const typed::Expr* requireTransferable(Context& context, typed::Io& io, const typed::Expr* item) {
  const typed::DerivedType* type = item->type.derived;
  if (!type) return item;
  const Symbol* obstacle = findObstacle(context, io, item->type, item->range);
  const bool lacksProcedure = item->type.isPolymorphic && !io.definedTransfers.contains(type);
  if (!obstacle && !lacksProcedure && !type->hasUnknownMembers) return item;
  const std::string text = quote(context, item->range);
  if (type->hasUnknownMembers || hasUnknownNames(context.scope)) {
    // What is unknown may define its I/O.
  } else if (lacksProcedure) {
    context.report(item->range, polymorphicItem, text);
  } else if (isIndirect(*obstacle)) {
    context
        .report(item->range, indirectComponent, text, *obstacle,
                obstacle->isPointer() ? "a pointer" : "allocatable")
        .note(obstacle->range, declaredHere, obstacle->spelling);
  } else {
    context.report(item->range, privateComponent, text, *obstacle);
  }
  return invalidate(context, item);
}

class ListChecker {
public:
  ListChecker(Context& context, typed::Io& io)
      : context(context), io(io), isInput(io.verb == runtime::IoVerb::Read) {}

  llvm::ArrayRef<const typed::Expr*> check(ast::ExprList items) {
    llvm::SmallVector<const typed::Expr*> checked;
    for (const ast::Expr* item : items) {
      if (const auto* loop = llvm::dyn_cast<ast::ImpliedDo>(item))
        checked.push_back(checkLoop(*loop));
      else
        checked.push_back(requireTransferable(
            context, io, isInput ? checkChanged(*item, "read into") : checkExpr(context, *item)));
    }
    return context.arena.copy(checked);
  }

private:
  const typed::Expr* checkChanged(const ast::Expr& expr, StringRef action) {
    const typed::Expr* variable = checkVariable(context, expr, action);
    const auto* name = llvm::dyn_cast<typed::Name>(variable);
    if (name && llvm::is_contained(loopVariables, name->symbol))
      return context.reject(expr.range, loopVariableChanged, *name->symbol);
    return variable;
  }

  /// Unlike an array constructor's, its variable is an ordinary one.
  const typed::Expr* checkLoop(const ast::ImpliedDo& loop) {
    ast::NameRef variable;
    variable.name = loop.control.variable;
    variable.range = variable.name.range;
    auto* checked = context.make<typed::ImpliedDo>(loop.range, {});
    checked->control = checkLoopControl(context, loop.control, checkChanged(variable, "loop over"));
    if (!checked->control.variable) return context.errorExpr(loop.range, check(loop.items));
    loopVariables.push_back(checked->control.variable->symbol);
    checked->items = check(loop.items);
    loopVariables.pop_back();
    return checked;
  }

  Context& context;
  typed::Io& io;
  bool isInput;
  llvm::SmallVector<const Symbol*> loopVariables;
};

} // namespace

void checkItems(Context& context, ast::ExprList items, typed::Io& io) {
  io.items = ListChecker(context, io).check(items);
}

void checkNamelist(Context& context, const Symbol& group, Range use, typed::Io& io) {
  llvm::SmallVector<const typed::Expr*> objects;
  for (Symbol* member : group.variables()) {
    const typed::Expr* object = requireTransferable(context, io, makeName(context, use, *member));
    objects.push_back(object);
    if (object->isError()) break;
    const std::string action = "read '" + member->spelling.str() + "' of the group";
    if (io.verb == runtime::IoVerb::Read && !requireDefinable(context, *object, action)) break;
  }
  io.namelist = &group;
  io.items = context.arena.copy(objects);
}

} // namespace ufort::sema
