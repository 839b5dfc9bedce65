// The directives that stand among declarations.
#include "sema/declarations/scopes.h"
#include "sema/openmp/parts.h"

namespace ufort::sema {
namespace {

using ast::DeclarativeDirective;
using llvm::StringRef;
using typed::Attribute;
using typed::Symbol;

constexpr Error<Symbol, StringRef> cannotBeThreadPrivate{"openmp-threadprivate",
                                                         "'{0}' cannot be THREADPRIVATE: {1}"};
constexpr Error<ast::Name> notThisProcedure{"openmp-clause",
                                            "DECLARE SIMD must stand in the procedure that it names, '{0}'"};

Symbol& ownSymbol(const typed::Name& name) {
  // The tree is read-only to later phases, but sema still owns the symbols.
  return const_cast<Symbol&>(*name.symbol);
}

StringRef threadPrivateObstacle(const Context& context, const Symbol& variable, bool isNamedAlone) {
  if (variable.owner != context.scope) return "it is declared elsewhere, and so must the directive be";
  if (variable.kind == typed::SymbolKind::NamedConstant) return "it is a named constant";
  if (variable.shared && isNamedAlone)
    return variable.shared->isCommon ? "it is in COMMON; name its block, as /name/"
                                     : "it is in an EQUIVALENCE";
  const bool isOfProgram = context.scope->kind == typed::ScopeKind::Procedure &&
                           context.procedure()->kind == typed::ProcedureKind::Program;
  return isStaticVariable(variable) || isOfProgram ? "" : "it needs the SAVE attribute";
}

void checkThreadPrivate(Context& context, const ast::ClauseList& list) {
  for (const bool isNamedAlone : {true, false}) {
    const ast::ClauseList part = isNamedAlone ? ast::ClauseList{.items = list.items}
                                              : ast::ClauseList{.commonBlocks = list.commonBlocks};
    for (const typed::Name* name : checkVariables(context, part, "THREADPRIVATE")) {
      Symbol& variable = ownSymbol(*name);
      if (const StringRef obstacle = threadPrivateObstacle(context, variable, isNamedAlone);
          !obstacle.empty()) {
        context.report(name->range, cannotBeThreadPrivate, variable, obstacle);
        continue;
      }
      variable.attributes.add(Attribute::ThreadPrivate);
      variable.attributes.add(Attribute::Save);
      if (variable.shared)
        for (Symbol* member : variable.shared->members) member->attributes.add(Attribute::ThreadPrivate);
    }
  }
}

/// Every procedure is on the host already. A name that nothing declares is an external one.
void checkDeclareTarget(Context& context, const ast::ClauseList& list) {
  const auto isVariable = [&](const ast::Expr* item) {
    const auto* name = llvm::dyn_cast<ast::NameRef>(item);
    const Symbol* symbol = name ? findName(context.scope, name->name.text) : nullptr;
    return !name || (symbol && symbol->kind == typed::SymbolKind::Variable && isStaticVariable(*symbol));
  };
  const auto items = llvm::to_vector(llvm::make_filter_range(list.items, isVariable));
  for (const typed::Name* name :
       checkVariables(context, {.items = items, .commonBlocks = list.commonBlocks}, "DECLARE TARGET"))
    ownSymbol(*name).attributes.add(Attribute::DeclareTarget);
}

/// It allows vector versions of the procedure. None is made: a call in a loop is vectorized by inlining it.
void checkDeclareSimd(Context& context, const ast::ClauseList& list) {
  const auto* name = list.items.empty() ? nullptr : llvm::dyn_cast<ast::NameRef>(list.items[0]);
  if (name && name->name.text != context.scope->name)
    context.report(name->range, notThisProcedure, name->name);
}

void check(Context& context, const DeclarativeDirective& directive) {
  switch (directive.leaves[0]) {
  case ast::Leaf::ThreadPrivate: return checkThreadPrivate(context, directive.list);
  case ast::Leaf::DeclareSimd: return checkDeclareSimd(context, directive.list);
  case ast::Leaf::DeclareReduction:
    if (!context.scope->isImported) checkReductionDeclaration(context, directive);
    return;
  default:
    checkDeclareTarget(context, directive.list);
    for (const ast::Clause& clause : directive.clauses) checkDeclareTarget(context, clause);
  }
}

} // namespace

void checkDeclarativeDirectives(Context& context, ast::Block specification) {
  for (const ast::Stmt* statement : specification)
    if (const auto* directive = llvm::dyn_cast<DeclarativeDirective>(statement)) check(context, *directive);
}

} // namespace ufort::sema
