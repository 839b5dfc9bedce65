// OpenMP's directives, each as a statement by itself.
#include "frontend/prescan/directives.h"
#include "frontend/syntax/builder.h"

namespace ufort::syntax {
namespace {

using ast::ClauseKind;
using ast::Leaf;
using llvm::StringRef;

constexpr Error<std::string, std::string> unsuitableClause{"openmp-clause", "!$OMP {0} has no {1} clause"};
constexpr Error<ast::Clause> repeatedClause{"openmp-clause", "{0} can be given only once"};
constexpr Error<std::string, StringRef> badList{"syntax", "{0} takes {1} in parentheses"};

/// What may stand in the parentheses after a clause or a directive.
struct ListForm {
  /// For the message.
  StringRef description;
  size_t fewest = 0;
  size_t most = 0;
  bool takesCommonBlocks = false;
  bool takesTail = false;
};

constexpr ListForm nothing{"nothing"};
constexpr ListForm variables{"a list of variables", 1, SIZE_MAX, true};

ListForm formOf(ClauseKind kind, Leaf leaf) {
  if (kind == ClauseKind::Update && leaf == Leaf::DependObject) return {"one word", 1, 1};
  if (kind == ClauseKind::Linear || kind == ClauseKind::Mention)
    return {variables.description, 1, SIZE_MAX, true, true};
  if (kind <= ClauseKind::Map) return variables;
  if (kind == ClauseKind::Depend) return {"a kind and a list of variables", 1, SIZE_MAX};
  if (kind == ClauseKind::Detach) return {"one variable", 1, 1};
  if (kind == ClauseKind::Schedule || kind == ClauseKind::DistSchedule)
    return {"a kind and at most a chunk size", 1, 2};
  if (kind <= ClauseKind::Order) return {"one word", 1, 1};
  if (kind <= ClauseKind::Ordered) return {"one expression", kind == ClauseKind::Ordered ? 0U : 1U, 1};
  return nothing;
}

ListForm formOf(Leaf leaf) {
  if (leaf == Leaf::ThreadPrivate) return variables;
  if (leaf == Leaf::DependObject) return {"one variable", 1, 1};
  if (leaf == Leaf::Flush || leaf == Leaf::DeclareTarget) return {variables.description, 0, SIZE_MAX, true};
  return leaf == Leaf::Critical || leaf == Leaf::DeclareSimd ? ListForm{"at most a name", 0, 1} : nothing;
}

ast::Name buildModifier(Builder& builder, const antlr4::Token* token) {
  ast::Name name = nameOf(token);
  std::string text = name.text.str();
  std::erase(text, ' ');
  name.text = builder.arena.save(text);
  return name;
}

ast::ClauseList buildList(Builder& builder, const P::ClauseListContext* context, const antlr4::Token* owner,
                          const ListForm& form) {
  ast::ClauseList list;
  if (context) {
    llvm::SmallVector<const ast::Expr*, 8> items;
    llvm::SmallVector<ast::Name, 2> blocks;
    for (const P::ClauseItemContext* item : context->items)
      item->block ? blocks.push_back(nameOf(item->block))
                  : items.push_back(buildExpression(builder, item->value));
    list = {builder.map(context->modifiers,
                        [&](const antlr4::Token* each) { return buildModifier(builder, each); }),
            builder.arena.copy(items), builder.arena.copy(blocks), buildExpression(builder, context->tail)};
  }
  const size_t count = list.items.size() + list.commonBlocks.size();
  if (count < form.fewest || count > form.most || (list.tail && !form.takesTail) ||
      (!list.commonBlocks.empty() && !form.takesCommonBlocks))
    builder.reporter.error(context ? context->range() : rangeOf(owner), badList, tokenOf(owner).text.upper(),
                           form.description);
  return list;
}

bool mayRepeat(ClauseKind kind) {
  return kind <= ClauseKind::Depend || llvm::is_contained({ClauseKind::If, ClauseKind::DefaultMap}, kind);
}

llvm::ArrayRef<ast::Clause> buildClauses(Builder& builder, const P::DirectiveContext& context,
                                         const ast::DirectiveParts& parts) {
  llvm::SmallVector<ast::Clause, 4> clauses;
  for (const P::ClauseContext* each : context.clauses) {
    const ast::ClauseRule& rule = *findClause(tokenOf(each->name).text, false).rule;
    const ast::Clause clause{buildList(builder, each->list, each->name, formOf(rule.kind, parts.leaves[0])),
                             &rule, each->range()};
    const bool suitsEnd = rule.kind == ClauseKind::NoWait || rule.kind == ClauseKind::CopyPrivate;
    if (llvm::none_of(parts.leaves, [&](Leaf leaf) { return rule.suits(leaf); }) ||
        (context.isEnd && !suitsEnd))
      builder.reporter.error(clause.range, unsuitableClause,
                             (context.isEnd ? "END " : "") + parts.title.upper(), toText(clause));
    if (!mayRepeat(rule.kind) &&
        llvm::any_of(clauses, [&](const ast::Clause& other) { return other.rule == &rule; }))
      builder.reporter.error(clause.range, repeatedClause, clause);
    clauses.push_back(clause);
  }
  return builder.arena.copy(clauses);
}

const ast::Stmt* buildStep(Builder& builder, const P::ReductionStepContext* step) {
  if (!step) return nullptr;
  ast::Stmt* statement = nullptr;
  if (step->value) {
    auto* assignment = builder.make<ast::Assignment>();
    assignment->target = buildDesignator(builder, step->target->base, step->target->selectors);
    assignment->value = buildExpression(builder, step->value);
    assignment->equals = rangeOf(step->equals);
    statement = assignment;
  } else {
    statement = buildCall(builder, *step->target);
  }
  static_cast<ast::Line&>(*statement) = buildLine(builder, tokenOf(step->start), tokenOf(step->stop));
  return statement;
}

ast::DirectiveParts partsNamed(const Token& name) {
  const ast::DirectiveRule& rule = *findDirective(name.text, false).rule;
  return {.leaves = llvm::ArrayRef(rule.leaves.begin(), rule.leaves.size()), .title = rule.name};
}

/// Under -fopenmp-simd, nothing may call on the library. Returns whether anything is left.
bool keepOnlySimd(Builder& builder, ast::DirectiveParts& parts) {
  const bool isOrdered = parts.leaves[0] == Leaf::Ordered;
  if (isOrdered && parts.find(ClauseKind::Depend)) return false;
  parts.leaves = parts.leaves.take_back();
  auto clauses = llvm::to_vector(llvm::make_filter_range(parts.clauses, [&](const ast::Clause& clause) {
    return !isOrdered && clause.rule->suits(parts.leaves[0]) && clause.kind() != ClauseKind::If;
  }));
  if (isOrdered) clauses.push_back({{}, findClause("simd", false).rule});
  parts.clauses = builder.arena.copy(clauses);
  return true;
}

ast::Stmt* makeExecutable(Builder& builder, ast::DirectiveParts parts, bool isEnd) {
  if (!builder.options.openMp && !keepOnlySimd(builder, parts)) return nullptr;
  auto* directive = builder.make<ast::Directive>();
  static_cast<ast::DirectiveParts&>(*directive) = parts;
  directive->isEnd = isEnd;
  directive->hasError = builder.reporter.statementFailed();
  return directive;
}

} // namespace

ast::Stmt* buildDirective(Builder& builder, const P::DirectiveContext& context) {
  ast::DirectiveParts parts = partsNamed(tokenOf(context.name));
  if (context.operation) {
    parts.list.modifiers = builder.arena.copy({buildModifier(builder, context.operation)});
  } else {
    parts.list = buildList(builder, context.list, context.name, formOf(parts.leaves[0]));
    parts.clauses = buildClauses(builder, context, parts);
  }
  if (parts.leaves[0] < Leaf::ThreadPrivate || context.isEnd)
    return makeExecutable(builder, parts, context.isEnd);

  auto* directive = builder.make<ast::DeclarativeDirective>();
  static_cast<ast::DirectiveParts&>(*directive) = parts;
  directive->types =
      builder.map(context.types, [&](const P::TypeSpecContext* type) { return buildType(builder, type); });
  directive->combiner = buildStep(builder, context.combiner);
  directive->initializer = buildStep(builder, context.initializer);
  return directive;
}

ast::Stmt* recoverDirective(Builder& builder, std::span<const Token> tokens) {
  const bool isEnd = tokens[0].type == P::DirectiveEnd;
  const ast::DirectiveParts parts = partsNamed(tokens[isEnd ? 1 : 0]);
  // ORDERED with DEPEND opens no block.
  const bool standsAlone = parts.leaves[0] == Leaf::Ordered &&
                           llvm::any_of(tokens, [](const Token& token) { return token.text == "depend"; });
  return parts.leaves[0] < Leaf::ThreadPrivate && !standsAlone ? makeExecutable(builder, parts, isEnd)
                                                               : nullptr;
}

} // namespace ufort::syntax
