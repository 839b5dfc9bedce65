// Where a directive may stand (OpenMP 4.5, 2.17). Most of what these rules forbid would deadlock.
#include "sema/openmp/parts.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Directive;
using Kind = typed::DirectiveKind;

constexpr Error<std::string, std::string> badNesting{"openmp-nesting",
                                                     "!$OMP {0} cannot be inside !$OMP {1}"};
constexpr Error<std::string, StringRef> needsConstruct{"openmp-nesting",
                                                       "this !$OMP {0} must stand directly in {1}"};
constexpr Error<std::string> impureDirective{"impure",
                                             "!$OMP {0} cannot be in a pure procedure or DO CONCURRENT"};
constexpr Error<> cancelsWhat{"openmp-clause", "this needs one of PARALLEL, DO, SECTIONS and TASKGROUP"};
constexpr Error<> notWorkshared{
    "openmp-nesting", "WORKSHARE can hold only assignments, WHERE, FORALL, ATOMIC, CRITICAL and PARALLEL"};
constexpr Note<> enclosingHere{"that is here"};

bool forbids(const Directive& outer, const Directive& inner) {
  const bool isExclusive = llvm::is_contained({Kind::Critical, Kind::Ordered}, outer.what);
  const bool isDivided = (outer.isWorksharing() && outer.what != Kind::Scope) || outer.isTask();
  if (inner.isWorksharing() || inner.what == Kind::Barrier)
    return isDivided || isExclusive || outer.what == Kind::Masked;
  if (inner.what == Kind::Masked) return isDivided;
  return (inner.what == Kind::Ordered || inner.what == Kind::Doacross) && (isExclusive || outer.isTask());
}

const Directive* findObstacle(const Directive& directive) {
  bool isSameTeam = true;
  for (const Directive* outer = directive.enclosing; outer; outer = outer->enclosing) {
    isSameTeam &= !outer->ownsVariables() || outer->isTask();
    const bool isSameLock =
        directive.what == Kind::Critical && outer->what == Kind::Critical && outer->name == directive.name;
    if (isSameLock || (isSameTeam && forbids(*outer, directive))) return outer;
  }
  return nullptr;
}

/// What an ORDERED needs around it, if that is not there. One in a procedure of its own may be called from a
/// loop.
StringRef missingLoop(const Directive& directive) {
  const Directive* outer = directive.enclosing;
  if (directive.what == Kind::Doacross)
    return outer && outer->nest.isDoacross ? "" : "a loop with ORDERED(n)";
  while (outer && !outer->ownsVariables() && !outer->isWorksharing()) outer = outer->enclosing;
  return !outer || outer->nest.isOrdered ? "" : "a loop with the ORDERED clause";
}

void findCancelled(Context& context, Directive& directive, const ast::Directive& source) {
  const auto namesConstruct = [](const ast::Clause& clause) {
    return clause.kind() == ast::ClauseKind::Cancelled;
  };
  if (llvm::count_if(source.clauses, namesConstruct) != 1) {
    context.report(source.range, cancelsWhat);
    return;
  }
  const StringRef name = source.find(ast::ClauseKind::Cancelled)->rule->name;
  Directive* outer = directive.enclosing;
  if (outer && outer->title == "section") outer = outer->enclosing;
  const Kind wanted = name == "parallel"   ? Kind::Parallel
                      : name == "do"       ? Kind::Loop
                      : name == "sections" ? Kind::Sections
                                           : Kind::Task;
  if (!outer || (outer->isTask() ? Kind::Task : outer->what) != wanted) {
    context.report(source.range, needsConstruct, source.title.upper(),
                   "!$OMP " + (wanted == Kind::Task ? "TASK" : name.upper()));
    return;
  }
  directive.cancelled = outer;
  outer->isCancellable = true;
}

} // namespace

void checkNesting(Context& context, Directive& directive, const ast::Directive& source) {
  const bool needsNoThreads = directive.what == Kind::SerialLoop || directive.what == Kind::Plain;
  if (requiresPurity(context) && !needsNoThreads)
    context.report(source.range, impureDirective, source.title.upper());
  if (context.body->isBroken) return;
  if (const Directive* outer = findObstacle(directive)) {
    context.report(source.range, badNesting, source.title.upper(), outer->title.upper())
        .note(outer->range, enclosingHere);
  } else if (directive.what == Kind::Ordered || directive.what == Kind::Doacross) {
    if (const StringRef missing = missingLoop(directive); !missing.empty())
      context.report(source.range, needsConstruct, "ORDERED", missing);
  } else if (directive.what == Kind::Cancel || directive.what == Kind::CancellationPoint) {
    findCancelled(context, directive, source);
  }
}

void checkWorkshareBody(Context& context, ast::Block body) {
  using ast::Leaf;
  for (const ast::Stmt* statement : body) {
    const auto* directive = dyn_cast<ast::Directive>(statement);
    if (directive
            ? !llvm::is_contained({Leaf::Atomic, Leaf::Critical, Leaf::Parallel}, directive->leaves[0])
            : !llvm::isa<ast::Assignment, ast::Where, ast::Forall, ast::Invalid, ast::UnitComment>(statement))
      context.report(statement->range, notWorkshared);
  }
}

} // namespace ufort::sema
