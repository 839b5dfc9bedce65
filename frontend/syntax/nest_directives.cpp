#include "frontend/syntax/nest_directives.h"

#include "frontend/ast/directive.h"
#include "frontend/limits.h"

namespace ufort::syntax {
namespace {

using ast::Directive;
using ast::Leaf;
using llvm::dyn_cast;

constexpr Error<std::string> endMissing{"nesting",
                                        "there is no !$OMP END {0} for this directive in its block"};
constexpr Error<std::string> nothingToEnd{"nesting", "there is no !$OMP {0} for this directive to end"};
constexpr Error<std::string> loopMissing{"nesting", "!$OMP {0} must be followed by a DO loop with a counter"};
constexpr Error<llvm::StringRef> assignmentMissing{"nesting", "this !$OMP ATOMIC must be followed by {0}"};
constexpr Error<> straySection{"nesting", "!$OMP SECTION must stand directly in !$OMP SECTIONS"};
constexpr Error<> namesDiffer{"nesting", "!$OMP END CRITICAL must have the same name as its !$OMP CRITICAL"};
constexpr Error<unsigned> nestedTooDeep{"limit", "directives are nested more than {0} deep"};

llvm::StringRef criticalName(const Directive& directive) {
  const auto* name = directive.list.items.empty() ? nullptr : dyn_cast<ast::NameRef>(directive.list.items[0]);
  return name ? name->name.text : "";
}

bool isSection(const ast::Stmt* statement) {
  const auto* directive = dyn_cast<Directive>(statement);
  return directive && directive->leaves[0] == Leaf::Section && !directive->isEnd;
}

class DirectiveNester {
public:
  DirectiveNester(Arena& arena, Reporter& reporter, ast::Block statements)
      : arena(arena), reporter(reporter), rest(statements) {}

  /// Up to the END of a directive that is open, or to the next section.
  ast::Block block() {
    llvm::SmallVector<const ast::Stmt*, 8> statements;
    while (!rest.empty() && !closesBlock(rest.front())) {
      const ast::Stmt* statement = rest.consume_front();
      const auto* directive = dyn_cast<Directive>(statement);
      if (!directive)
        statements.push_back(statement);
      else if (directive->isEnd)
        report(directive->range, nothingToEnd, directive->title.upper());
      else if (isSection(directive))
        report(directive->range, straySection);
      else
        statements.push_back(complete(*arena.make<Directive>(*directive)));
    }
    return arena.copy(statements);
  }

private:
  /// One mistake in the nesting makes more, so only a block's first is reported.
  template <typename Kind, typename... Arguments>
  void report(Range range, const Kind& kind, const Arguments&... arguments) {
    if (!std::exchange(hasFailed, true) && !reporter.isFileInDoubt())
      reporter.diagnostics.report(range, kind, arguments...);
  }

  static const Directive* endOf(const Directive& opening, const ast::Stmt* statement) {
    const auto* end = dyn_cast<Directive>(statement);
    return end && end->isEnd && end->title == opening.title ? end : nullptr;
  }

  bool closesBlock(const ast::Stmt* statement) const {
    return llvm::any_of(open, [&](const Directive* opening) {
      return endOf(*opening, statement) || (opening->leaves.back() == Leaf::Sections && isSection(statement));
    });
  }

  bool takeEnd(Directive& directive) {
    const Directive* end = rest.empty() ? nullptr : endOf(directive, rest.front());
    if (!end) return false;
    rest.consume_front();
    directive.end = *end;
    directive.hasError |= end->hasError;
    directive.clauses =
        arena.copy(llvm::to_vector(llvm::concat<const ast::Clause>(directive.clauses, end->clauses)));
    if (directive.leaves[0] == Leaf::Critical && !directive.hasError &&
        criticalName(directive) != criticalName(*end))
      report(end->range, namesDiffer);
    return true;
  }

  template <typename Kind, typename... Arguments>
  void fail(Directive& directive, const Kind& kind, const Arguments&... arguments) {
    const bool followsError = !rest.empty() && llvm::isa<ast::Invalid>(rest.front());
    hasFailed |= directive.hasError || followsError;
    directive.hasError = true;
    report(directive.range, kind, arguments...);
  }

  void takeLoop(Directive& directive) {
    const auto* loop = rest.empty() ? nullptr : dyn_cast<ast::Do>(rest.front());
    directive.hasError |= loop && llvm::isa_and_present<ast::InvalidExpr>(loop->condition);
    if (!loop || !loop->control) return fail(directive, loopMissing, directive.title.upper());
    directive.body = arena.copy({rest.consume_front()});
    takeEnd(directive);
  }

  void takeAssignments(Directive& directive) {
    const size_t count = directive.find(ast::ClauseKind::Capture) ? 2 : 1;
    if (rest.size() < count || !llvm::all_of(rest.take_front(count), llvm::IsaPred<ast::Assignment>))
      return fail(directive, assignmentMissing, count == 1 ? "an assignment" : "two assignments");
    directive.body = arena.copy(rest.take_front(count));
    rest = rest.drop_front(count);
    // A lost clause may have been CAPTURE.
    hasFailed |= !takeEnd(directive) && directive.hasError;
  }

  ast::Block sections(const Directive& parent) {
    static constexpr Leaf leaf = Leaf::Section;
    llvm::SmallVector<const ast::Stmt*, 4> all;
    do {
      auto* section = arena.make<Directive>();
      section->leaves = leaf;
      section->title = "section";
      section->text = "!$omp section";
      section->range = !rest.empty() && isSection(rest.front()) ? rest.consume_front()->range : parent.range;
      section->body = block();
      all.push_back(section);
    } while (!rest.empty() && isSection(rest.front()));
    return arena.copy(all);
  }

  void takeBlock(Directive& directive) {
    if (open.size() >= limits::constructNesting)
      return fail(directive, nestedTooDeep, limits::constructNesting);
    open.push_back(&directive);
    directive.body = directive.leaves.back() == Leaf::Sections ? sections(directive) : block();
    open.pop_back();
    if (!takeEnd(directive)) fail(directive, endMissing, directive.title.upper());
  }

  const Directive* complete(Directive& directive) {
    const Leaf innermost = directive.leaves.back();
    if (ast::takesLoop(innermost))
      takeLoop(directive);
    else if (innermost == Leaf::Atomic)
      takeAssignments(directive);
    else if (innermost < Leaf::Atomic &&
             !(innermost == Leaf::Ordered && directive.find(ast::ClauseKind::Depend)))
      takeBlock(directive);
    return &directive;
  }

  Arena& arena;
  Reporter& reporter;
  ast::Block rest;
  llvm::SmallVector<const Directive*, 4> open;
  bool hasFailed = false;
};

} // namespace

ast::Block nestDirectives(Arena& arena, Reporter& reporter, ast::Block statements) {
  if (llvm::none_of(statements, llvm::IsaPred<Directive>)) return statements;
  return DirectiveNester(arena, reporter, statements).block();
}

} // namespace ufort::syntax
