// The DO loops that a directive divides.
#include "sema/expressions/expressions.h"
#include "sema/openmp/parts.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Directive;
using typed::Symbol;

constexpr Error<size_t> tooFewLoops{
    "openmp-loop", "this directive needs {0} DO loops with counters, nested with no statement between them"};
constexpr Error<> orderedBelowCollapse{"openmp-loop",
                                       "ORDERED must count at least as many loops as COLLAPSE"};
constexpr Error<Symbol, StringRef> badIndex{"openmp-loop",
                                            "'{0}' cannot count a loop of this directive: it is {1}"};
constexpr Error<Symbol> notRectangular{
    "unsupported",
    "ufort does not support collapsing a loop whose bounds depend on '{0}', the counter of another"};
constexpr Error<> leavesLoop{
    "invalid-branch",
    "a jump cannot leave a loop that a directive divides, though it can cycle the innermost"};
constexpr Error<size_t> wrongSinkCount{"openmp-loop",
                                       "SINK needs a value for each of the {0} loops that ORDERED counts"};

/// The loop that is all that a block does; else null.
const typed::Do* onlyLoop(typed::Block block) {
  const auto acts = [](const typed::Stmt* statement) { return !llvm::isa<typed::LabelStmt>(statement); };
  return llvm::count_if(block, acts) == 1 ? dyn_cast<typed::Do>(*llvm::find_if(block, acts)) : nullptr;
}

void checkBounds(Context& context, llvm::ArrayRef<const typed::Do*> loops) {
  const auto isCounter = [&](const typed::Expr& part) {
    const auto* name = dyn_cast<typed::Name>(&part);
    if (!name || llvm::none_of(loops.drop_back(), [&](const typed::Do* loop) {
          return loop->control.variable->symbol == name->symbol;
        }))
      return false;
    context.report(part.range, notRectangular, *name->symbol);
    return true;
  };
  const typed::LoopControl& control = loops.back()->control;
  for (const typed::Expr* bound : {control.start, control.end, control.step})
    if (bound && anyPart(*bound, isCounter)) return;
}

void checkJumps(Context& context, const Directive& directive) {
  const llvm::ArrayRef<const typed::Do*> loops = directive.nest.loops;
  const auto isBetweenLoops = [&](const typed::Label* label) {
    const auto marks = [&](const typed::Stmt* statement) {
      return llvm::isa<typed::LabelStmt>(statement) &&
             llvm::cast<typed::LabelStmt>(statement)->label == label;
    };
    return llvm::any_of(directive.body, marks) || llvm::any_of(loops.drop_back(), [&](const typed::Do* loop) {
             return llvm::any_of(loop->body, marks);
           });
  };
  forEachStatement(loops.back()->body, [&](const typed::Stmt& statement) {
    const auto* exit = dyn_cast<typed::Exit>(&statement);
    const auto* cycle = dyn_cast<typed::Cycle>(&statement);
    const auto* jump = dyn_cast<typed::Goto>(&statement);
    if ((exit && llvm::is_contained(loops, exit->construct)) ||
        (cycle && llvm::is_contained(loops.drop_back(), cycle->loop)) ||
        (jump && isBetweenLoops(jump->label)))
      context.report(statement.range, leavesLoop);
  });
}

void privatizeIndex(Context& context, Parts parts, const typed::Name& index) {
  Directive& directive = *parts.back().node;
  const Symbol& variable = *index.symbol;
  const typed::PrivateCopy* listed = directive.copyOf(variable);
  StringRef obstacle = privacyObstacle(variable);
  if (!variable.type.isInteger()) obstacle = "not an integer";
  if (isIndirect(variable)) obstacle = "a pointer or allocatable";
  if (llvm::is_contained(directive.shared, &variable)) obstacle = "SHARED";
  if (listed && listed->reduction != typed::ReductionOp::None) obstacle = "in a REDUCTION";
  if (!obstacle.empty()) {
    context.report(index.range, badIndex, variable, obstacle);
    return;
  }
  typed::PrivateCopy& copy = addCopy(context, directive, index);
  // Counting makes it linear.
  copy.step = nullptr;
  copy.copiesIn = false;
  if (listed) return;
  copy.isImplicit = true;
  if (directive.nest.isSimd) copy.copiesOut = typed::CopyOut::AfterLastIteration;
  for (const Part& outer : parts.drop_back()) outer.node->shared.push_back(&variable);
}

/// Finds the directives within the loop that put its iterations in order.
bool checkOrdering(Context& context, const Directive& directive) {
  bool isFound = false;
  forEachStatement(directive.body, [&](const typed::Stmt& statement) {
    const auto* nested = dyn_cast<Directive>(&statement);
    if (!nested) return;
    isFound = true;
    const size_t count = directive.nest.loops.size();
    const auto differs = [&](llvm::ArrayRef<const typed::Expr*> sink) { return sink.size() != count; };
    if (nested->enclosing == &directive && directive.nest.isDoacross && llvm::any_of(nested->sinks, differs))
      context.report(nested->range, wrongSinkCount, count);
  });
  return isFound;
}

} // namespace

void checkLoopNest(Context& context, Parts parts, const ast::Directive& source) {
  Directive& directive = *parts.back().node;
  typed::LoopNest& nest = directive.nest;
  size_t count = nest.collapsed;
  if (nest.isDoacross) {
    const ast::Expr& ordered = *source.find(ast::ClauseKind::Ordered)->items[0];
    const auto least = static_cast<int64_t>(count);
    const int64_t given = checkConstantInteger(context, ordered, "the value of ORDERED").value_or(least);
    if (given < least) context.report(ordered.range, orderedBelowCollapse);
    count = std::max(given, least);
  }
  llvm::SmallVector<const typed::Do*, 4> loops;
  for (typed::Block block = directive.body; loops.size() < count; block = loops.back()->body) {
    const typed::Do* loop = onlyLoop(block);
    if (!loop && llvm::none_of(block, llvm::IsaPred<typed::InvalidStmt>))
      context.report(source.range, tooFewLoops, count);
    if (!loop) return;
    loops.push_back(loop);
    checkBounds(context, loops);
    privatizeIndex(context, parts, *loop->control.variable);
  }
  nest.loops = context.arena.copy(loops);
  checkJumps(context, directive);
  const bool hasDirectives = checkOrdering(context, directive);
  nest.hasIndependentLanes = nest.isSimd && !hasDirectives && !source.find(ast::ClauseKind::SafeLength) &&
                             !source.find(ast::ClauseKind::If);
}

} // namespace ufort::sema
