// Checks input and output lists, and the objects of a namelist group.
#include "sema/expressions/expressions.h"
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

/// Reports the first component, at any depth, that keeps an item from being transferred whole.
bool requireTransferable(Context& context, const typed::Expr& item, const typed::DerivedType& type) {
  return llvm::all_of(type.components, [&](const Symbol* component) {
    if (component->isPointer() || component->isAllocatable()) {
      context
          .report(item.range, indirectComponent, quote(context, item.range), *component,
                  component->isPointer() ? "a pointer" : "allocatable")
          .note(component->range, declaredHere, component->spelling);
      return false;
    }
    // Like other compilers, let the addresses of iso_c_binding be printed.
    const bool isHidden = component->has(typed::Attribute::Private) &&
                          !isWithin(context.scope, type.symbol->owner) &&
                          type.symbol->owner->name != "iso_c_binding";
    if (isHidden) context.report(item.range, privateComponent, quote(context, item.range), *component);
    return !isHidden &&
           (!component->type.isDerived() || requireTransferable(context, item, *component->type.derived));
  });
}

const typed::Expr* requireTransferable(Context& context, const typed::Expr* item) {
  const typed::DerivedType* type = item->type.derived;
  if (item->type.isPolymorphic)
    return context.reject(item->range, polymorphicItem, quote(context, item->range));
  const bool isUnknown = type && type->hasUnknownMembers;
  return !type || (!isUnknown && requireTransferable(context, *item, *type)) ? item
                                                                             : invalidate(context, item);
}

class ListChecker {
public:
  ListChecker(Context& context, bool isInput) : context(context), isInput(isInput) {}

  llvm::ArrayRef<const typed::Expr*> check(ast::ExprList items) {
    llvm::SmallVector<const typed::Expr*> checked;
    for (const ast::Expr* item : items) {
      if (const auto* loop = llvm::dyn_cast<ast::ImpliedDo>(item))
        checked.push_back(checkLoop(*loop));
      else
        checked.push_back(requireTransferable(context, isInput ? checkChanged(*item, "read into")
                                                               : checkExpr(context, *item)));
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
  bool isInput;
  llvm::SmallVector<const Symbol*> loopVariables;
};

} // namespace

void checkItems(Context& context, ast::ExprList items, typed::Io& io) {
  io.items = ListChecker(context, io.verb == runtime::IoVerb::Read).check(items);
}

void checkNamelist(Context& context, const Symbol& group, Range use, typed::Io& io) {
  llvm::SmallVector<const typed::Expr*> objects;
  for (Symbol* member : group.variables()) {
    const typed::Expr* object = requireTransferable(context, makeName(context, use, *member));
    objects.push_back(object);
    if (object->isError()) break;
    const std::string action = "read '" + member->spelling.str() + "' of the group";
    if (io.verb == runtime::IoVerb::Read && !requireDefinable(context, *object, action)) break;
  }
  io.namelist = &group;
  io.items = context.arena.copy(objects);
}

} // namespace ufort::sema
