// DO CONCURRENT on threads. The standard lets its iterations run in any order, but not at once: each may use
// a variable as scratch space. So a loop is divided only if every variable that it changes is seen to be
// safe.
#include "sema/expressions/designators.h"
#include "sema/openmp/parts.h"
#include "sema/statements/body.h"

#include <llvm/ADT/MapVector.h>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Expr;
using typed::Symbol;
using Locality = ast::DoConcurrent::Locality;

constexpr Warning<Symbol> sharedScratch{"serial-concurrent",
                                        "this loop runs on one thread, since its iterations may share '{0}'; "
                                        "declare that LOCAL, SHARED or REDUCE"};
constexpr Warning<Symbol> changesBounds{
    "serial-concurrent", "this loop runs on one thread, since it changes '{0}', which is in its bounds"};
constexpr Warning<> serialStatement{"serial-concurrent",
                                    "this statement keeps its DO CONCURRENT loop on one thread"};

/// Which subscript of a designator each index is: the array, and the dimension.
using Places = llvm::SmallVector<std::pair<const Symbol*, size_t>, 4>;

/// What an iteration does with a variable from outside the loop.
struct Usage {
  const typed::Name* name = nullptr;
  bool isRead = false;
  bool isWritten = false;
  bool isReadFirst = false;
  /// Each thread evaluates those for itself.
  bool isInBounds = false;
  /// Whether each iteration writes to elements of its own, which `places` then tells apart.
  bool writesApart = true;
  Places places = {};
};

class Survey {
public:
  explicit Survey(const typed::DoConcurrent& loop) : space(loop.space) {
    for (const typed::LoopControl& index : space.indices)
      for (const Expr* bound : {index.start, index.end, index.step})
        if (bound) read(*bound);
    for (Usage& usage : llvm::make_second_range(usages)) usage.isInBounds = true;
    if (space.mask) read(*space.mask);
    visit(loop.body);
  }

  llvm::MapVector<const Symbol*, Usage> usages;
  /// The first whose effects are not followed.
  const typed::Stmt* obstacle = nullptr;
  bool calls = false;
  /// Whether it refers to a procedure that can see the variables of this one.
  bool callsWithinHost = false;

private:
  Usage* usageOf(const Expr& designator) {
    const Expr* base = &designator;
    while (const Expr* parent = parentOf(*base)) base = parent;
    const auto* name = dyn_cast<typed::Name>(base);
    if (!name || name->symbol->isProcedure() || !name->symbol->owner ||
        isDeclaredWithin(*name->symbol, *space.scope))
      return nullptr;
    return &usages.try_emplace(name->symbol, Usage{name}).first->second;
  }

  void read(const Expr& expr) {
    anyPart(expr, [&](const Expr& part) {
      if (Usage* usage = llvm::isa<typed::Name>(part) ? usageOf(part) : nullptr) {
        usage->isRead = true;
        usage->isReadFirst |= !usage->isWritten;
      }
      if (const auto* call = dyn_cast<typed::Call>(&part)) noteCall(*call);
      return false;
    });
  }

  void noteCall(const typed::Call& call) {
    calls = true;
    callsWithinHost |= call.interface && (call.interface->expression ||
                                          call.interface->origin == typed::ProcedureOrigin::Internal);
  }

  void write(const Expr& designator) {
    Places places(space.indices.size());
    for (const Expr* part = &designator; part; part = parentOf(*part)) {
      forEachChild(*part, [&](const Expr& child) {
        if (&child != parentOf(*part)) read(child);
      });
      const auto* reference = dyn_cast<typed::ArrayRef>(part);
      for (size_t dimension = 0; reference && dimension < reference->subscripts.size(); ++dimension)
        for (auto [index, place] : llvm::zip(space.indices, places))
          if (const Expr* subscript = reference->subscripts[dimension].index;
              subscript && wholeSymbol(*subscript) == index.variable->symbol)
            place = {lastSymbol(*reference), dimension};
    }
    Usage* usage = usageOf(designator);
    if (!usage) return;
    usage->writesApart &= !llvm::is_contained(llvm::make_first_range(places), nullptr) &&
                          (!usage->isWritten || usage->places == places);
    usage->isWritten = true;
    usage->places = places;
    // What is there already has to be freed.
    usage->isRead |= isAllocatable(designator) || designator.type.isDerived();
  }

  void visitCall(const typed::Call& call) {
    noteCall(call);
    for (const bool isWriting : {false, true})
      for (const auto [dummy, argument] : llvm::zip(call.interface->dummies, call.arguments)) {
        if (!dummy || !argument) continue;
        if (!isWriting && dummy->intent != typed::Intent::Out) read(*argument);
        if (!isWriting || dummy->intent == typed::Intent::In || dummy->has(typed::Attribute::Value)) continue;
        write(*argument);
        // The callee may read back what it writes, and may reach the elements that follow the one that it is
        // given.
        if (Usage* usage = usageOf(*argument)) {
          usage->isRead = true;
          usage->writesApart &= dummy->rank() == 0 || !argument->isScalar();
        }
      }
  }

  void visit(const typed::Stmt& statement) {
    const auto* call = llvm::isa<typed::CallStmt>(statement)
                           ? dyn_cast<typed::Call>(llvm::cast<typed::CallStmt>(statement).call)
                           : nullptr;
    if (call && call->interface) return visitCall(*call);
    if (const auto* assignment = dyn_cast<typed::Assign>(&statement)) {
      read(*assignment->value);
      return write(*assignment->target);
    }
    const auto* loop = dyn_cast<typed::Do>(&statement);
    const auto visitExpr = [&](const Expr& expr) {
      loop && &expr == loop->control.variable ? write(expr) : read(expr);
    };
    const bool isFollowed = llvm::isa<typed::If, typed::Select, typed::Do, typed::DoWhile,
                                      typed::DoConcurrent, typed::Forall, typed::Where, typed::BlockConstruct,
                                      typed::Exit, typed::Cycle, typed::LabelStmt, typed::Stop>(statement);
    if (!isFollowed && !obstacle) obstacle = &statement;
    forEachChild(statement, visitExpr, [&](typed::Block block) { visit(block); });
  }

  void visit(typed::Block block) {
    for (const typed::Stmt* statement : block) visit(*statement);
  }

  const typed::IndexSpace& space;
};

/// A number that each iteration defines before it uses it, and that no procedure can reach.
bool isScratch(const Usage& usage, const Survey& survey) {
  const Symbol& variable = *usage.name->symbol;
  // Its bytes tell whether it has been set, so it must have no padding.
  return variable.type.kind != 10 && !usage.isReadFirst && !survey.callsWithinHost && variable.rank() == 0 &&
         (variable.type.isNumeric() || variable.type.isLogical()) && privacyObstacle(variable).empty() &&
         !isIndirect(variable) && !variable.has(typed::Attribute::Target) && !variable.shared &&
         variable.owner->kind != typed::ScopeKind::Module;
}

void applyLocalities(Context& context, const ast::DoConcurrent& source, const Survey& survey,
                     typed::Directive& directive) {
  for (const Locality& locality : source.localities)
    for (const ast::Name& name : locality.names) {
      const Symbol* variable = wholeSymbol(*checkName(context, name));
      const auto* used = survey.usages.find(variable);
      if (used == survey.usages.end()) continue;
      if (locality.kind == Locality::Kind::Shared) directive.shared.push_back(variable);
      if (locality.kind != Locality::Kind::Reduce || !privacyObstacle(*variable).empty()) continue;
      ast::Name operation = locality.operation;
      operation.text = operation.text.trim();
      checkReduction(context, addCopy(context, directive, *used->second.name), operation);
    }
}

typed::Directive* enclose(Context& context, typed::DirectiveKind kind, const typed::Stmt& body,
                          const Survey& survey) {
  auto* directive = context.make<typed::Directive>(body.range);
  directive->what = kind;
  directive->body = context.arena.copy({&body});
  for (const Usage& usage : llvm::make_second_range(survey.usages))
    directive->references.push_back(usage.name);
  return directive;
}

} // namespace

const typed::Stmt* divideAmongThreads(Context& context, const ast::DoConcurrent& source,
                                      const typed::DoConcurrent& loop) {
  const auto isDivided = [](const OpenConstruct& open) {
    return llvm::isa<ast::DoConcurrent, ast::Directive>(open.source);
  };
  if (context.diagnostics.hasErrors() || llvm::any_of(context.body->constructs, isDivided)) return &loop;
  const Survey survey(loop);
  if (survey.obstacle) {
    context.report(survey.obstacle->range, serialStatement);
    return &loop;
  }
  typed::Directive* work = enclose(context, typed::DirectiveKind::Loop, loop, survey);
  work->nest.concurrent = &loop;
  work->waits = false;
  applyLocalities(context, source, survey, *work);
  for (const auto& [variable, usage] : survey.usages) {
    if (usage.isWritten && usage.isInBounds) {
      context.report(source.range, changesBounds, *variable);
      return &loop;
    }
    const bool isOwn = variable->has(typed::Attribute::ThreadPrivate);
    const bool isInReach = survey.callsWithinHost || (survey.calls && isStaticVariable(*variable));
    const bool isWriteOnly = !usage.isRead && !isInReach;
    if (!isOwn && (!usage.isWritten || usage.writesApart || isWriteOnly || work->copyOf(*variable) ||
                   llvm::is_contained(work->shared, variable)))
      continue;
    if (!isScratch(usage, survey)) {
      context.report(source.range, sharedScratch, *variable);
      return &loop;
    }
    typed::PrivateCopy& copy = addCopy(context, *work, *usage.name);
    copy.copiesIn = true;
    copy.copiesOut = typed::CopyOut::IfChanged;
  }
  return work->enclosing = enclose(context, typed::DirectiveKind::Parallel, *work, survey);
}

} // namespace ufort::sema
