#include "sema/typed/directive.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::typed {

const PrivateCopy* Directive::copyOf(const Symbol& variable) const {
  const auto found =
      llvm::find_if(privates, [&](const PrivateCopy& copy) { return copy.name->symbol == &variable; });
  return found == privates.end() ? nullptr : &*found;
}

void forEachClauseExpr(const Directive& directive, llvm::function_ref<void(const Expr&)> visit) {
  for (const Expr* expr : {directive.condition, directive.isFinal, directive.number, directive.priority,
                           directive.object, directive.nest.chunk})
    if (expr) visit(*expr);
  for (const PrivateCopy& copy : directive.privates)
    if (copy.step) visit(*copy.step);
  for (const Dependence& dependence : directive.dependences) visit(*dependence.variable);
  for (const llvm::ArrayRef<const Expr*> sink : directive.sinks)
    for (const Expr* position : sink) visit(*position);
}

} // namespace ufort::typed
