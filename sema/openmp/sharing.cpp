// Which of the variables that no clause names are private (OpenMP 4.5, 2.15.1.1).
#include "sema/openmp/parts.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/MapVector.h>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Attribute;
using typed::DefaultSharing;
using typed::Directive;
using typed::Expr;
using typed::PrivateCopy;
using typed::Symbol;
using Kind = typed::DirectiveKind;

constexpr Error<Symbol> notListed{"openmp-sharing",
                                  "under DEFAULT(NONE), '{0}' must be in a clause such as SHARED or PRIVATE"};
constexpr Error<Symbol> notMapped{"openmp-sharing",
                                  "under DEFAULTMAP(NONE), '{0}' must be in a clause such as MAP"};
constexpr Error<Symbol> privateAlready{
    "openmp-sharing",
    "'{0}' is private to each thread already, so there is no one original to copy or to reduce into"};
constexpr Error<Symbol> notPrivate{"openmp-sharing", "'{0}' is shared, so it cannot be in COPYPRIVATE"};
constexpr Note<> regionHere{"the region starts here"};

/// What a directive's body uses of the variables that are declared outside it.
class Uses {
public:
  explicit Uses(const Directive& directive) : directive(directive) { visit(directive.body); }

  llvm::MapVector<const Symbol*, const typed::Name*> references;
  /// Those that count a loop for which no construct within has a copy.
  llvm::DenseSet<const Symbol*> indices;
  /// Those that count a SIMD loop, which need no clause.
  llvm::DenseSet<const Symbol*> simdIndices;

private:
  void note(const typed::Name& name) {
    const Symbol& symbol = *name.symbol;
    const bool isData = symbol.kind == typed::SymbolKind::Variable || symbol.selector() ||
                        (symbol.isProcedure() && symbol.isPointer());
    if (isData && symbol.owner && !isDeclaredWithin(symbol, *directive.scope))
      references.try_emplace(&symbol, &name);
  }

  void visit(const Expr& expr) {
    if (expr.value) return;
    if (const auto* loop = dyn_cast<typed::ImpliedDo>(&expr); loop && loop->control.variable)
      indices.insert(loop->control.variable->symbol);
    if (const auto* name = dyn_cast<typed::Name>(&expr)) {
      note(*name);
      const typed::Procedure* function = name->symbol->procedure();
      if (function && function->expression && statementFunctions.insert(function).second) {
        visit(*function->expression);
        for (const Symbol* dummy : function->dummies) references.erase(dummy);
      }
    }
    forEachChild(expr, [&](const Expr& child) { visit(child); });
  }

  void visit(const typed::Scope& block) {
    for (const Symbol* symbol : block.symbols) {
      if (symbol->length) visit(*symbol->length);
      for (const typed::Bounds& bounds : symbol->bounds)
        for (const Expr* bound : {bounds.lower, bounds.upper})
          if (bound) visit(*bound);
    }
  }

  void visit(const Directive& nested) {
    forEachClauseExpr(nested, [&](const Expr& expr) { visit(expr); });
    for (const typed::Twins& broadcast : nested.broadcasts) note(*broadcast.name);
    for (const PrivateCopy& copy : nested.privates) {
      if (copy.usesOriginal()) note(*copy.name);
      if (copy.isImplicit && copy.changesOriginal()) simdIndices.insert(copy.name->symbol);
    }
    for (const typed::Name* name : nested.references)
      if (!nested.copyOf(*name->symbol)) note(*name);
    // The bounds are evaluated before the copies are made.
    for (const typed::Do* loop : nested.nest.loops)
      for (const Expr* bound : {loop->control.start, loop->control.end, loop->control.step})
        if (bound) visit(*bound);
    const Uses inner(nested);
    simdIndices.insert_range(inner.simdIndices);
    for (const Symbol* index : inner.indices)
      if (!nested.ownsVariables() && !nested.copyOf(*index)) indices.insert(index);
  }

  void visit(typed::Block block) {
    for (const typed::Stmt* statement : block) {
      if (const auto* nested = dyn_cast<Directive>(statement)) {
        visit(*nested);
        continue;
      }
      if (const auto* loop = dyn_cast<typed::Do>(statement)) indices.insert(loop->control.variable->symbol);
      if (const auto* construct = dyn_cast<typed::BlockConstruct>(statement)) visit(*construct->scope);
      forEachChild(
          *statement, [&](const Expr& expr) { visit(expr); }, [&](typed::Block inner) { visit(inner); });
    }
  }

  const Directive& directive;
  llvm::DenseSet<const typed::Procedure*> statementFunctions;
};

bool isOpen(const Directive& directive, const Symbol& variable) {
  return !directive.copyOf(variable) && !llvm::is_contained(directive.shared, &variable) &&
         privacyObstacle(variable).empty();
}

void addImplicitCopy(Context& context, Directive& directive, const typed::Name& name, bool copiesIn) {
  PrivateCopy& copy = addCopy(context, directive, name);
  copy.isImplicit = true;
  copy.copiesIn = copiesIn;
}

DefaultSharing mappingOf(const Directive& target, const Symbol& variable) {
  using enum typed::MapCategory;
  const typed::MapCategory category =
      variable.isPointer()                                                               ? Pointer
      : variable.isAllocatable()                                                         ? Allocatable
      : variable.rank() == 0 && (variable.type.isNumeric() || variable.type.isLogical()) ? Scalar
                                                                                         : Aggregate;
  const DefaultSharing given = target.mapping[static_cast<size_t>(category)];
  if (variable.has(Attribute::DeclareTarget)) return DefaultSharing::Shared;
  if (given != DefaultSharing::Unspecified) return given;
  return category == Scalar && !variable.has(Attribute::Target) ? DefaultSharing::FirstPrivate
                                                                : DefaultSharing::Shared;
}

/// The variables in the clauses and loop bounds of the inner parts of a combined directive. Their values are
/// those from before it, whatever its DEFAULT.
llvm::DenseSet<const Symbol*> usedInHeading(const Directive& directive) {
  llvm::DenseSet<const Symbol*> used;
  const auto note = [&](const Expr& expr) {
    anyPart(expr, [&](const Expr& part) {
      if (const auto* name = dyn_cast<typed::Name>(&part)) used.insert(name->symbol);
      return false;
    });
  };
  for (const Directive* part = &directive; part && part->scope == directive.scope;
       part = part->body.size() == 1 ? dyn_cast<Directive>(part->body[0]) : nullptr) {
    if (part != &directive) forEachClauseExpr(*part, note);
    for (const typed::Do* loop : part->nest.loops) forEachChild(*loop, note, [](typed::Block) {});
  }
  return used;
}

/// Whether all the threads of the team that reaches a construct have the one variable.
bool isSharedAround(const Context& context, const Directive& directive, const Symbol& variable) {
  for (const Directive* outer = directive.enclosing; outer; outer = outer->enclosing) {
    if (isDeclaredWithin(variable, *outer->scope)) return isStaticVariable(variable);
    if (outer->copyOf(variable)) return false;
    if (outer->ownsVariables() && !outer->isTask()) return true;
  }
  return isStaticVariable(variable) || variable.owner->procedure != context.procedure();
}

const Directive* enclosingTeam(const Directive& directive) {
  const Directive* outer = directive.enclosing;
  while (outer && !outer->ownsVariables()) outer = outer->enclosing;
  return outer && outer->what == Kind::Parallel ? outer : nullptr;
}

void checkAgainstTeam(Context& context, const Directive& directive, const Directive& team) {
  for (const PrivateCopy& copy : directive.privates)
    if (copy.usesOriginal() && !copy.isImplicit && !isSharedAround(context, directive, *copy.name->symbol))
      context.report(copy.name->range, privateAlready, *copy.name->symbol).note(team.range, regionHere);
  for (const typed::Twins& broadcast : directive.broadcasts) {
    const Symbol& variable = *broadcast.name->symbol;
    if (!variable.has(Attribute::ThreadPrivate) && isSharedAround(context, directive, variable))
      context.report(broadcast.name->range, notPrivate, variable).note(team.range, regionHere);
  }
}

} // namespace

bool isDeclaredWithin(const Symbol& symbol, const typed::Scope& scope) {
  const typed::Scope* owner = symbol.owner;
  while (owner && owner != &scope) owner = owner->parent;
  return owner != nullptr;
}

bool isStaticVariable(const Symbol& variable) {
  return variable.has(Attribute::Save) || !variable.initializers.empty() ||
         variable.owner->kind == typed::ScopeKind::Module || (variable.shared && variable.shared->isCommon);
}

void settleSharing(Context& context, Directive& directive) {
  const Uses uses(directive);
  llvm::append_range(directive.references, llvm::make_second_range(uses.references));
  if (!directive.ownsVariables()) return;
  const llvm::DenseSet<const Symbol*> heading = usedInHeading(directive);
  for (const auto& [variable, name] : uses.references) {
    if (!isOpen(directive, *variable)) continue;
    const bool isInHeading = heading.contains(variable);
    if (directive.what == Kind::Target) {
      const DefaultSharing mapping = mappingOf(directive, *variable);
      if (mapping == DefaultSharing::FirstPrivate) addImplicitCopy(context, directive, *name, true);
      if (mapping == DefaultSharing::None && !uses.indices.contains(variable))
        context.report(name->range, notMapped, *variable).note(directive.range, regionHere);
    } else if (uses.indices.contains(variable) || directive.sharing == DefaultSharing::Private) {
      addImplicitCopy(context, directive, *name, isInHeading);
    } else if (directive.sharing == DefaultSharing::FirstPrivate) {
      addImplicitCopy(context, directive, *name, true);
    } else if (directive.sharing == DefaultSharing::None && !isInHeading &&
               !uses.simdIndices.contains(variable)) {
      context.report(name->range, notListed, *variable).note(directive.range, regionHere);
      for (Directive* outer = directive.enclosing; outer; outer = outer->enclosing)
        outer->shared.push_back(variable);
    }
  }
}

void settleNestedSharing(Context& context, const Directive& outermost) {
  forEachStatement(&outermost, [&](const typed::Stmt& statement) {
    // The tree is read-only to later phases, but sema still owns the nodes.
    auto* directive = const_cast<Directive*>(dyn_cast<Directive>(&statement));
    if (!directive) return;
    if (const Directive* team = enclosingTeam(*directive); team && directive->isWorksharing())
      checkAgainstTeam(context, *directive, *team);
    if (!directive->isTask() || directive->sharing != DefaultSharing::Unspecified) return;
    for (const typed::Name* name : directive->references)
      if (isOpen(*directive, *name->symbol) && !isSharedAround(context, *directive, *name->symbol))
        addImplicitCopy(context, *directive, *name, true);
  });
}

} // namespace ufort::sema
