// The clauses that list variables.
#include "sema/declarations/state.h"
#include "sema/expressions/designators.h"
#include "sema/openmp/parts.h"

namespace ufort::sema {
namespace {

using ast::Clause;
using ast::ClauseKind;
using llvm::dyn_cast;
using llvm::StringRef;
using typed::Attribute;
using typed::Directive;
using typed::PrivateCopy;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef> notAVariable{"openmp-clause", "{0} takes the names of whole variables"};
constexpr Error<ast::Name> noSuchCommon{"openmp-clause", "there is no COMMON block /{0}/ here"};
constexpr Error<Symbol, Clause, StringRef> cannotList{"openmp-clause", "'{0}' cannot be in {1}: it is {2}"};
constexpr Error<Clause> operatorMissing{"openmp-clause",
                                        "{0} takes an operator, a colon and variables, as in (+: total)"};

bool isData(const Symbol& symbol) {
  return llvm::is_contained({SymbolKind::Variable, SymbolKind::Association, SymbolKind::NamedConstant},
                            symbol.kind) ||
         (symbol.isProcedure() && (symbol.isPointer() || symbol.isDummy()));
}

llvm::ArrayRef<Symbol*> membersOf(Context& context, const ast::Name& block) {
  const std::string linkName = block.text.str() + "_";
  for (const typed::Scope* scope = context.scope; scope; scope = scope->parent) {
    if (!scope->state) continue;
    if (const auto* own = scope->state->commonBlocks.find(block.text);
        own != scope->state->commonBlocks.end())
      return own->second.members;
    for (const auto& [name, used] : scope->names)
      if (used->shared && used->shared->linkName == linkName) return used->shared->members;
  }
  context.report(block.range, noSuchCommon, block);
  return {};
}

typed::Twins twinsOf(Context& context, const typed::Name& name) {
  auto* other = context.arena.make<typed::Name>(name);
  other->symbol = context.arena.make<Symbol>(*name.symbol);
  return {&name, other};
}

/// What keeps a variable out of a clause that gives it a private copy.
StringRef obstacleIn(const Directive& directive, ClauseKind kind, const Symbol& variable) {
  if (const StringRef obstacle = privacyObstacle(variable); !obstacle.empty()) return obstacle;
  const PrivateCopy* earlier = directive.copyOf(variable);
  const bool isFirstAndLast =
      earlier && !earlier->step &&
      (kind == ClauseKind::FirstPrivate
           ? !earlier->copiesIn && earlier->copiesOut != typed::CopyOut::Never
           : kind == ClauseKind::LastPrivate && earlier->copiesIn && !earlier->changesOriginal());
  if ((earlier && !isFirstAndLast) || llvm::is_contained(directive.shared, &variable))
    return "in another clause already";
  if (kind != ClauseKind::FirstPrivate && variable.intent == typed::Intent::In &&
      (variable.isPointer() ? kind != ClauseKind::Reduction : kind != ClauseKind::Private))
    return "INTENT(IN)";
  if (kind == ClauseKind::Linear && !variable.type.isInteger()) return "not an integer";
  if (kind == ClauseKind::Linear && (variable.isPointer() || variable.has(Attribute::Optional)))
    return "a pointer or OPTIONAL";
  return "";
}

void privatize(Context& context, Directive& directive, const Clause& clause, const typed::Name& name,
               const typed::Expr* step) {
  const ClauseKind kind = clause.kind();
  if (const StringRef obstacle = obstacleIn(directive, kind, *name.symbol); !obstacle.empty()) {
    context.report(name.range, cannotList, *name.symbol, clause, obstacle);
    return;
  }
  PrivateCopy& copy = addCopy(context, directive, name);
  copy.copiesIn |= kind == ClauseKind::FirstPrivate || kind == ClauseKind::Linear;
  if (kind == ClauseKind::LastPrivate || kind == ClauseKind::Linear)
    copy.copiesOut = typed::CopyOut::AfterLastIteration;
  copy.step = step;
  if (kind == ClauseKind::Reduction) checkReduction(context, copy, clause.modifiers.back());
}

/// A task adds its part to the variable as it finds that. Only a TASKGROUP's is left alone meanwhile, and
/// outlives the task. Any other may be a copy that its owner is working on, so the owner has to wait.
bool mayReduceLater(const Directive& task, const Symbol& variable) {
  const Directive* outer = task.enclosing;
  for (; outer && !outer->copyOf(variable); outer = outer->enclosing)
    if (outer->what == typed::DirectiveKind::TaskGroup && llvm::is_contained(outer->shared, &variable))
      return true;
  return false;
}

void checkTaskReduction(Context& context, Directive& group, const Clause& clause) {
  if (clause.modifiers.size() != 1) {
    context.report(clause.range, operatorMissing, clause);
    return;
  }
  for (const typed::Name* name : checkVariables(context, clause, toText(clause))) {
    PrivateCopy ofEachTask{twinsOf(context, *name)};
    checkReduction(context, ofEachTask, clause.modifiers[0]);
    group.shared.push_back(name->symbol);
  }
}

void checkPrivates(Context& context, Parts parts, const Clause& clause) {
  const bool isReduction = clause.kind() == ClauseKind::Reduction;
  if (isReduction && clause.modifiers.empty()) {
    context.report(clause.range, operatorMissing, clause);
    return;
  }
  requireModifiers(context, clause,
                   {"default", isReduction ? "task" : "", isReduction ? clause.modifiers.back().text : ""});
  const typed::Expr* step = nullptr;
  if (clause.kind() == ClauseKind::Linear)
    step = clause.tail ? checkInteger(context, clause.tail, "a step")
                       : makeLiteral(context, clause.range, typed::Type::integer(), int64_t{1});
  Directive& directive = innermostTaking(parts, clause);
  for (const typed::Name* name : checkVariables(context, clause, toText(clause))) {
    if (clause.kind() == ClauseKind::FirstPrivate && name->symbol->kind == SymbolKind::NamedConstant)
      continue;
    privatize(context, directive, clause, *name, step);
    if (clause.rule->name == "in_reduction" && !mayReduceLater(directive, *name->symbol))
      directive.isUndeferred = true;
    for (const Part& outer : parts.take_while([&](const Part& part) { return part.node != &directive; }))
      outer.node->shared.push_back(name->symbol);
  }
}

void checkShared(Context& context, Parts parts, const Clause& clause) {
  for (const typed::Name* name : checkVariables(context, clause, toText(clause))) {
    const Symbol& variable = *name->symbol;
    if (variable.has(Attribute::ThreadPrivate))
      context.report(name->range, cannotList, variable, clause, "THREADPRIVATE");
    else if (llvm::any_of(parts, [&](const Part& part) { return part.node->copyOf(variable); }))
      context.report(name->range, cannotList, variable, clause, "in another clause already");
    for (const Part& part : parts) part.node->shared.push_back(&variable);
  }
}

void checkBroadcast(Context& context, Directive& directive, const Clause& clause) {
  for (const typed::Name* name : checkVariables(context, clause, toText(clause))) {
    const bool isThreadPrivate = name->symbol->has(Attribute::ThreadPrivate);
    const StringRef obstacle = isThreadPrivate                       ? ""
                               : clause.kind() == ClauseKind::CopyIn ? "not THREADPRIVATE"
                                                                     : privacyObstacle(*name->symbol);
    if (obstacle.empty())
      directive.broadcasts.push_back(twinsOf(context, *name));
    else
      context.report(name->range, cannotList, *name->symbol, clause, obstacle);
  }
}

/// The host's storage is the device's, so all that mapping does is to keep a scalar from being copied.
void checkMapped(Context& context, Directive& directive, const Clause& clause) {
  requireModifiers(context, clause,
                   {"to", "from", "tofrom", "alloc", "release", "delete", "always", "close"});
  checkInteger(context, clause.tail, "an alignment");
  llvm::SmallVector<const typed::Expr*, 8> items;
  llvm::append_range(items, checkVariables(context, {.commonBlocks = clause.commonBlocks}, toText(clause)));
  for (const ast::Expr* item : clause.items) items.push_back(checkOperand(context, *item));
  for (const typed::Expr* item : items) {
    const Symbol* base = typed::baseSymbol(*item);
    if (!base && !item->isError()) context.report(item->range, notAVariable, toText(clause));
    if (base && clause.kind() == ClauseKind::Map) directive.shared.push_back(base);
  }
}

} // namespace

llvm::SmallVector<const typed::Name*, 8> checkVariables(Context& context, const ast::ClauseList& list,
                                                        StringRef owner) {
  llvm::SmallVector<const typed::Name*, 8> names;
  for (const ast::Expr* item : list.items) {
    const auto* written = dyn_cast<ast::NameRef>(item);
    const typed::Expr* checked =
        written ? checkName(context, written->name) : context.reject(item->range, notAVariable, owner);
    if (checked->isError()) continue;
    if (const auto* name = dyn_cast<typed::Name>(checked); name && isData(*name->symbol))
      names.push_back(name);
    else
      context.report(item->range, notAVariable, owner);
  }
  for (const ast::Name& block : list.commonBlocks)
    for (Symbol* member : membersOf(context, block))
      if (member->kind != SymbolKind::Error) names.push_back(makeName(context, block.range, *member));
  return names;
}

StringRef privacyObstacle(const Symbol& variable) {
  if (variable.kind == SymbolKind::NamedConstant) return "a named constant";
  if (variable.kind == SymbolKind::Association) return "an ASSOCIATE name";
  if (variable.isProcedure() && !variable.isPointer()) return "a procedure";
  if (variable.crayPointer()) return "a Cray pointee; list its pointer";
  if (variable.has(Attribute::ThreadPrivate)) return "THREADPRIVATE";
  if (variable.shape == typed::ShapeKind::AssumedRank) return "of assumed rank";
  return variable.shape == typed::ShapeKind::AssumedSize ? "an assumed-size array" : "";
}

PrivateCopy& addCopy(Context& context, Directive& directive, const typed::Name& name) {
  for (PrivateCopy& copy : directive.privates)
    if (copy.name->symbol == name.symbol) return copy;
  return directive.privates.emplace_back(PrivateCopy{twinsOf(context, name)});
}

void checkDataClause(Context& context, Parts parts, const Clause& clause) {
  switch (clause.kind()) {
  case ClauseKind::Shared: return checkShared(context, parts, clause);
  case ClauseKind::TaskReduction: return checkTaskReduction(context, innermostTaking(parts, clause), clause);
  case ClauseKind::CopyIn:
  case ClauseKind::CopyPrivate: return checkBroadcast(context, innermostTaking(parts, clause), clause);
  case ClauseKind::Map:
  case ClauseKind::Mention: return checkMapped(context, innermostTaking(parts, clause), clause);
  default: return checkPrivates(context, parts, clause);
  }
}

} // namespace ufort::sema
