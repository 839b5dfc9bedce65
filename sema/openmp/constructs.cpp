// Makes a directive into a nest of simple ones, and checks its parts in order.
#include "sema/declarations/names.h"
#include "sema/openmp/parts.h"
#include "sema/statements/body.h"

#include <llvm/Support/SaveAndRestore.h>

namespace ufort::sema {
namespace {

using ast::ClauseKind;
using ast::Leaf;
using Kind = typed::DirectiveKind;

constexpr Error<> badCriticalName{"openmp-clause", "CRITICAL takes a name"};
constexpr Error<> unboundLoop{"openmp-clause",
                              "LOOP needs a BIND clause, unless it stands in another OpenMP construct"};
constexpr Error<> badDependObjectClauses{
    "openmp-clause", "DEPOBJ takes just one of UPDATE, DESTROY and a DEPEND with one variable"};

Kind kindOf(Leaf leaf, const ast::Directive& source) {
  switch (leaf) {
  case Leaf::Distribute:
  case Leaf::Loop:
  case Leaf::Simd: return Kind::SerialLoop;
  case Leaf::Do: return Kind::Loop;
  case Leaf::TaskLoop: return Kind::TaskLoop;
  case Leaf::Target:
  case Leaf::TargetEnterData:
  case Leaf::TargetExitData:
  case Leaf::TargetUpdate: return Kind::Target;
  case Leaf::TargetData:
  case Leaf::Section: return Kind::Plain;
  case Leaf::Teams: return Kind::Teams;
  case Leaf::Parallel: return Kind::Parallel;
  case Leaf::Master:
  case Leaf::Masked: return Kind::Masked;
  case Leaf::Sections: return Kind::Sections;
  case Leaf::Single:
  case Leaf::Workshare: return Kind::Single;
  case Leaf::Scope: return Kind::Scope;
  case Leaf::Task: return Kind::Task;
  case Leaf::TaskGroup: return Kind::TaskGroup;
  case Leaf::Critical: return Kind::Critical;
  case Leaf::Ordered:
    if (source.find(ClauseKind::Depend)) return Kind::Doacross;
    return source.find(ClauseKind::Simd) && !source.find(ClauseKind::Threads) ? Kind::Plain : Kind::Ordered;
  case Leaf::Atomic: return Kind::Atomic;
  case Leaf::Barrier: return Kind::Barrier;
  case Leaf::TaskWait: return Kind::TaskWait;
  case Leaf::TaskYield: return Kind::TaskYield;
  case Leaf::Flush: return Kind::Flush;
  case Leaf::Cancel: return Kind::Cancel;
  case Leaf::CancellationPoint: return Kind::CancellationPoint;
  case Leaf::DependObject: return Kind::DependObject;
  case Leaf::ThreadPrivate:
  case Leaf::DeclareReduction:
  case Leaf::DeclareSimd:
  case Leaf::DeclareTarget: break;
  }
  llvm_unreachable("a declarative directive among executable ones");
}

typed::Directive* enclosingDirective(const Context& context) {
  // The tree is read-only to later phases, but sema still owns the nodes.
  for (const OpenConstruct& open : llvm::reverse(context.body->constructs))
    if (const auto* directive = llvm::dyn_cast<typed::Directive>(open.checked))
      return const_cast<typed::Directive*>(directive);
  return nullptr;
}

/// Whether the threads of a team divide a LOOP among them. Otherwise whoever reaches it runs it all, as the
/// host has only one team.
bool isBoundToThreads(Context& context, const ast::Directive& source, const typed::Directive* enclosing) {
  if (const ast::Clause* clause = source.find(ClauseKind::Bind)) {
    const auto* word = llvm::dyn_cast<ast::NameRef>(clause->items[0]);
    return word && word->name.text != "thread" && (word->name.text == "parallel" || source.leaves.size() > 1);
  }
  if (!enclosing && !context.body->isBroken) context.report(source.range, unboundLoop);
  return enclosing && enclosing->what == Kind::Parallel;
}

/// The leaves that take the loop are all one node, the innermost.
llvm::SmallVector<Part, 4> split(Context& context, const ast::Directive& source) {
  llvm::SmallVector<Part, 4> parts;
  const auto add = [&](Kind kind, llvm::ArrayRef<Leaf> leaves) {
    auto* node = context.make<typed::Directive>(source.range);
    node->what = kind;
    node->title = source.title;
    node->scope = context.scope;
    node->enclosing = parts.empty() ? enclosingDirective(context) : parts.back().node;
    if (!parts.empty()) parts.back().node->body = context.arena.copy<const typed::Stmt*>({node});
    parts.push_back({node, llvm::to_vector<2>(leaves)});
  };
  llvm::SmallVector<Leaf, 3> looping;
  Kind loop = Kind::SerialLoop;
  for (const Leaf leaf : source.leaves) {
    ast::takesLoop(leaf) ? looping.push_back(leaf) : add(kindOf(leaf, source), leaf);
    if (leaf == Leaf::Do || leaf == Leaf::TaskLoop) loop = kindOf(leaf, source);
    if (leaf == Leaf::Loop &&
        isBoundToThreads(context, source, parts.empty() ? enclosingDirective(context) : parts.back().node))
      loop = Kind::Loop;
  }
  if (!looping.empty()) add(loop, looping);
  return parts;
}

void checkOwnList(Context& context, typed::Directive& directive, const ast::Directive& source) {
  if (directive.what == Kind::Flush) checkVariables(context, source.list, "FLUSH");
  if (directive.what == Kind::DependObject) {
    directive.object = checkDependObject(context, *source.list.items[0]);
    if (source.clauses.size() != 1 || source.clauses[0].items.size() > 1)
      context.report(source.range, badDependObjectClauses);
  }
  if (directive.what != Kind::Critical || source.list.items.empty()) return;
  if (const auto* name = llvm::dyn_cast<ast::NameRef>(source.list.items[0]))
    directive.name = name->name.text;
  else
    context.report(source.list.items[0]->range, badCriticalName);
}

} // namespace

void forEachStatement(typed::Block block, llvm::function_ref<void(const typed::Stmt&)> visit) {
  for (const typed::Stmt* statement : block) {
    visit(*statement);
    forEachChild(
        *statement, [](const typed::Expr&) {}, [&](typed::Block inner) { forEachStatement(inner, visit); });
  }
}

const typed::Stmt* checkDirective(Context& context, const ast::Directive& source) {
  const NestedScope scope(context, typed::ScopeKind::Construct, source.range);
  if (source.hasError) {
    // Without its clauses, the constructs within it cannot be judged.
    const llvm::SaveAndRestore isBroken(context.body->isBroken, true);
    typed::InvalidStmt* standIn = makeInvalid(context, source.range);
    standIn->blocks = context.arena.copy({checkBlock(context, {&source, standIn}, source.body)});
    return standIn;
  }
  const llvm::SmallVector<Part, 4> parts = split(context, source);
  typed::Directive& outermost = *parts.front().node;
  typed::Directive& innermost = *parts.back().node;
  checkOwnList(context, innermost, source);
  for (const ast::Clause& clause : source.clauses) checkClause(context, parts, clause);
  innermost.nest.isSimd = source.leaves.back() == Leaf::Simd;
  // Two such loops must give each thread the same iterations.
  if (const ast::Clause* order = source.find(ClauseKind::Order);
      order && (order->modifiers.empty() || order->modifiers[0].text == "reproducible"))
    innermost.nest.schedule = typed::Schedule::Static;
  // The end of the parallel region is a barrier already.
  if (innermost.isWorksharing() && parts.size() > 1) innermost.waits = false;
  checkNesting(context, outermost, source);
  if (source.leaves.back() == Leaf::Workshare) checkWorkshareBody(context, source.body);

  innermost.body = checkBlock(context, {&source, &innermost}, source.body);
  if (ast::takesLoop(source.leaves.back())) checkLoopNest(context, parts, source);
  if (innermost.what == Kind::Atomic) checkAtomic(context, innermost, source);
  for (const Part& part : llvm::reverse(parts)) settleSharing(context, *part.node);
  if (!outermost.enclosing) settleNestedSharing(context, outermost);
  return &outermost;
}

} // namespace ufort::sema
