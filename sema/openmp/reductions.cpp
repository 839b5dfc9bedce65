// The operation that a REDUCTION clause names: one of OpenMP's own, or one from DECLARE REDUCTION.
#include "sema/declarations/scopes.h"
#include "sema/modules/modules.h"
#include "sema/openmp/parts.h"
#include "sema/statements/body.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/StringSwitch.h>
#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using ast::DeclarativeDirective;
using llvm::dyn_cast;
using llvm::StringRef;
using typed::ReductionOp;
using typed::Symbol;

constexpr Error<ast::Name, Symbol, typed::Type> noReduction{
    "openmp-reduction", "there is no reduction '{0}' for '{1}', which is {2}"};
constexpr Error<ast::Name, typed::Type> predefined{"openmp-reduction",
                                                   "OpenMP already defines the reduction '{0}' for {1}"};
constexpr Error<StringRef, StringRef> otherVariable{"openmp-reduction",
                                                    "the only variables that this can use are {0} and {1}"};

ReductionOp predefinedReduction(Context& context, const ast::Name& identifier, const typed::Type& type) {
  // USE may have renamed an intrinsic.
  const Symbol* symbol = findName(context.scope, identifier.text);
  const StringRef name =
      symbol && symbol->kind == typed::SymbolKind::Intrinsic ? symbol->name : identifier.text;
  const auto onlyIf = [](bool suits, ReductionOp op) { return suits ? op : ReductionOp::None; };
  const bool isOrdered = type.isInteger() || type.isReal();
  return llvm::StringSwitch<ReductionOp>(name)
      .Cases({"+", "-"}, onlyIf(type.isNumeric(), ReductionOp::Add))
      .Case("*", onlyIf(type.isNumeric(), ReductionOp::Multiply))
      .Case(".and.", onlyIf(type.isLogical(), ReductionOp::And))
      .Case(".or.", onlyIf(type.isLogical(), ReductionOp::Or))
      .Case(".eqv.", onlyIf(type.isLogical(), ReductionOp::Eqv))
      .Case(".neqv.", onlyIf(type.isLogical(), ReductionOp::Neqv))
      .Case("max", onlyIf(isOrdered, ReductionOp::Max))
      .Case("min", onlyIf(isOrdered, ReductionOp::Min))
      .Case("iand", onlyIf(type.isInteger(), ReductionOp::Iand))
      .Case("ior", onlyIf(type.isInteger(), ReductionOp::Ior))
      .Case("ieor", onlyIf(type.isInteger(), ReductionOp::Ieor))
      .Default(ReductionOp::None);
}

/// `.add.` for `operator(.add.)`.
StringRef identifierOf(const ast::GenericSpec& generic) {
  StringRef text = generic.name.text;
  return text.consume_front("operator(") ? text.drop_back() : text;
}

/// Finds a declaration in a scope, or in the modules that it uses. One for an operator or a procedure goes
/// with that name, under which USE may rename it.
class Search {
public:
  Search(Context& context, const typed::Type& type) : context(context), type(type) {}

  const DeclarativeDirective* found = nullptr;
  typed::Scope* place = nullptr;

  bool in(typed::Scope& scope, StringRef identifier) {
    if (!scope.state || !seen.insert({&scope, identifier}).second) return false;
    const ast::Block statements = scope.state->statements.take_front(scope.state->specificationCount);
    for (const ast::Stmt* statement : statements) {
      const auto* declaration = dyn_cast<DeclarativeDirective>(statement);
      if (!declaration || !declaration->combiner || declaration->list.modifiers[0].text != identifier ||
          !covers(scope, *declaration))
        continue;
      found = declaration;
      place = &scope;
      return true;
    }
    return llvm::any_of(statements, [&](const ast::Stmt* statement) {
      const auto* use = dyn_cast<ast::Use>(statement);
      return use && through(*use, identifier);
    });
  }

private:
  bool covers(typed::Scope& scope, const DeclarativeDirective& declaration) {
    const ScopeVisit visit(context, scope);
    return llvm::any_of(declaration.types, [&](const ast::TypeSpec* spec) {
      const typed::Type declared = checkTypeSpec(context, *spec).type;
      return declared.isError() || (sameType(declared, type) && !lengthsDiffer(declared, type));
    });
  }

  bool through(const ast::Use& use, StringRef identifier) {
    const Module* module = context.declarations->usedBy.lookup(&use);
    if (!module || !module->scope) return false;
    bool isRenamed = false;
    for (const ast::Use::Item& item : use.items) {
      const StringRef remote = identifierOf(item.isRename ? item.remote : item.local);
      if (identifierOf(item.local) == identifier) return in(*module->scope, remote);
      isRenamed |= remote == identifier;
    }
    return !isRenamed && in(*module->scope, identifier);
  }

  Context& context;
  const typed::Type& type;
  llvm::DenseSet<std::pair<const typed::Scope*, StringRef>> seen;
};

/// Whether a step passes one of its variables to a dummy that an element cannot stand for.
bool takesWholeVariables(Context& context, const ast::Stmt* step) {
  if (!step) return false;
  const auto* call = dyn_cast<ast::Call>(step);
  const auto* function = call ? nullptr : dyn_cast<ast::Apply>(llvm::cast<ast::Assignment>(step)->value);
  const auto* callee = llvm::dyn_cast_if_present<ast::NameRef>(call       ? call->callee
                                                               : function ? function->base
                                                                          : nullptr);
  const Symbol* symbol = callee ? lookupDeclared(context, callee->name) : nullptr;
  if (!symbol || !symbol->procedure()) return false;
  for (const auto [dummy, argument] :
       llvm::zip(symbol->procedure()->dummies, call ? call->arguments : function->arguments)) {
    const auto* name = dyn_cast<ast::NameRef>(argument.value);
    if (dummy && name && name->name.text.starts_with("omp_") && (dummy->rank() > 0 || isIndirect(*dummy)))
      return true;
  }
  return false;
}

/// Checks a combiner or an initializer, in the current scope, with two variables like `model` or its
/// elements.
typed::ReductionStep checkStep(Context& context, const ast::Stmt* statement, const Symbol& model,
                               StringRef defined, StringRef given) {
  if (!statement) return {};
  const NestedScope scope(context, typed::ScopeKind::Construct, statement->range);
  BodyState body;
  const llvm::SaveAndRestore inBody(context.body, &body);
  const bool isWhole = takesWholeVariables(context, statement);
  const auto declare = [&](StringRef name) {
    Symbol& variable = declareConstructName(context, {name, name, statement->range}, model.type);
    variable.unit = model.unit;
    if (model.type.isCharacter() && model.type.length == typed::unknown)
      variable.lengthKind = typed::LengthKind::Assumed;
    if (!isWhole) return &variable;
    variable.lengthKind = model.lengthKind;
    variable.shape = model.shape;
    variable.bounds = model.bounds;
    for (const typed::Attribute attribute :
         {typed::Attribute::Allocatable, typed::Attribute::Pointer, typed::Attribute::Contiguous})
      if (model.has(attribute)) variable.attributes.add(attribute);
    return &variable;
  };
  typed::ReductionStep step{nullptr, declare(defined), declare(given), isWhole};
  const auto* call = dyn_cast<ast::Call>(statement);
  step.statement =
      call ? checkCall(context, *call) : checkAssignment(context, llvm::cast<ast::Assignment>(*statement));
  const auto isOther = [&](const typed::Expr& part) {
    const auto* name = dyn_cast<typed::Name>(&part);
    if (!name || name->symbol->kind != typed::SymbolKind::Variable ||
        isDeclaredWithin(*name->symbol, *scope.get()))
      return false;
    context.report(part.range, otherVariable, defined.upper(), given.upper());
    return true;
  };
  forEachChild(
      *step.statement, [&](const typed::Expr& expr) { anyPart(expr, isOther); }, [](typed::Block) {});
  return step;
}

void instantiate(Context& context, const DeclarativeDirective& declaration, const Symbol& model,
                 typed::PrivateCopy& copy) {
  copy.combiner = checkStep(context, declaration.combiner, model, "omp_out", "omp_in");
  copy.initializer = checkStep(context, declaration.initializer, model, "omp_priv", "omp_orig");
}

} // namespace

void checkReduction(Context& context, typed::PrivateCopy& copy, const ast::Name& identifier) {
  const Symbol& variable = *copy.name->symbol;
  copy.reduction = predefinedReduction(context, identifier, variable.type);
  if (copy.reduction != ReductionOp::None) return;
  Search search(context, variable.type);
  for (typed::Scope* scope = context.scope; scope && !search.in(*scope, identifier.text);)
    scope = scope->parent;
  if (!search.found && !hasUnknownNames(context.scope))
    context.report(copy.name->range, noReduction, identifier, variable, variable.type);
  // What is wrong with the declaration has been said there.
  if (!search.found || context.diagnostics.hasErrors()) return;
  const ScopeVisit visit(context, *search.place);
  copy.reduction = ReductionOp::Declared;
  instantiate(context, *search.found, variable, copy);
}

void checkReductionDeclaration(Context& context, const DeclarativeDirective& declaration) {
  const ast::Name& identifier = declaration.list.modifiers[0];
  for (const ast::TypeSpec* spec : declaration.types) {
    Symbol model;
    model.type = checkTypeSpec(context, *spec).type;
    if (predefinedReduction(context, identifier, model.type) != ReductionOp::None)
      context.report(spec->range, predefined, identifier, model.type);
    // Such steps make sense only for a variable of the right rank.
    if (takesWholeVariables(context, declaration.combiner) ||
        takesWholeVariables(context, declaration.initializer))
      continue;
    typed::PrivateCopy unused;
    instantiate(context, declaration, model, unused);
  }
}

} // namespace ufort::sema
