#include "sema/declarations/submodules.h"

#include "sema/declarations/scopes.h"
#include "sema/declarations/specification.h"
#include "sema/modules/modules.h"

namespace ufort::sema {

typed::Scope& defineSubmodule(Context& context, const ast::ProgramUnit& unit) {
  auto& submodules = context.declarations->submodules;
  const llvm::StringRef ancestor = unit.ancestor ? unit.ancestor->module.text : "";
  typed::Scope* parent = submodules.lookup({ancestor, unit.parentSubmodule.text});
  const bool hasParent = parent || !unit.parentSubmodule;
  if (const Module* module = !parent && unit.ancestor ? findModule(context, *unit.ancestor) : nullptr)
    parent = module->scope;
  const ScopeVisit visit(context, parent ? *parent : *context.scope);
  typed::Scope& scope =
      makeScope(context, typed::ScopeKind::Module, unit.name().text, join(unit.header.range, unit.end.range));
  scope.isImported = false;
  scope.state->unit = &unit;
  // A module file leaves out what is private.
  scope.state->hasUnknownNames = !parent || !hasParent || parent->isImported;
  submodules[{ancestor, unit.name().text}] = &scope;
  specify(context, scope);
  return scope;
}

} // namespace ufort::sema
