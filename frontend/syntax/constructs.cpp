// Statements that open or continue an executable construct.
#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace ufort::syntax {
namespace {

constexpr Error<> badConcurrentHeader{"syntax",
                                      "expected indices such as 'i = 1:n', and after them at most one mask"};
constexpr Error<> badLocality{"syntax",
                              "expected LOCAL, LOCAL_INIT, SHARED, REDUCE(operation: ...) or DEFAULT(NONE)"};
constexpr Error<> badAssociateName{"syntax", "this selector needs a name, as in (name => selector)"};
constexpr Error<> badCaseValues{"syntax", "CASE takes values, and ranges such as 1:9, :0 and 10:"};

ast::DoConcurrent::Locality buildLocality(Builder& builder, const P::LocalityContext& context) {
  using Kind = ast::DoConcurrent::Locality::Kind;
  auto kind = llvm::StringSwitch<std::optional<Kind>>(tokenOf(context.kind).text)
                  .Case("local", Kind::Local)
                  .Case("local_init", Kind::LocalInit)
                  .Case("shared", Kind::Shared)
                  .Case("reduce", Kind::Reduce)
                  .Case("default", Kind::DefaultNone)
                  .Default(std::nullopt);
  llvm::ArrayRef<ast::Name> names = builder.names(context.names);
  bool isDefault = kind == Kind::DefaultNone;
  if (!kind || (kind == Kind::Reduce && !context.operation) ||
      (isDefault && (names.size() != 1 || names[0].text != "none")))
    builder.reporter.error(context.range(), badLocality);
  return {kind.value_or(Kind::Local), isDefault ? llvm::ArrayRef<ast::Name>() : names, context.range(),
          nameOf(context.operation)};
}

ast::Construct* buildLoop(Builder& builder, const P::LoopHeaderContext& header) {
  if (header.header) {
    auto* loop = builder.make<ast::DoConcurrent>();
    loop->terminal = builder.label(header.terminal);
    loop->header = buildConcurrentHeader(builder, *header.header);
    loop->localities = builder.map(
        header.localities, [&](const P::LocalityContext* each) { return buildLocality(builder, *each); });
    return loop;
  }
  auto* loop = builder.make<ast::Do>();
  loop->terminal = builder.label(header.terminal);
  loop->condition = buildExpression(builder, header.condition);
  if (header.variable)
    loop->control = builder.arena.make<ast::LoopControl>(
        ast::LoopControl{nameOf(header.variable), buildExpression(builder, header.first),
                         buildExpression(builder, header.last), buildExpression(builder, header.step)});
  return loop;
}

/// `first` is the selector, or the name before `=>`.
ast::Construct* buildSelectType(Builder& builder, const P::ConstructContext& construct,
                                const ast::Expr* first) {
  auto* select = builder.make<ast::SelectType>();
  select->selectsRank = typeOf(construct.keyword) == P::SelectRank;
  select->selector = construct.selected ? buildExpression(builder, construct.selected) : first;
  if (const auto* name = llvm::dyn_cast<ast::NameRef>(first))
    select->associateName = name->name;
  else
    builder.reporter.error(first->range, badAssociateName);
  return select;
}

ast::SelectType::Guard buildGuard(Builder& builder, const P::BranchContext& branch) {
  ast::SelectType::Guard guard;
  if (branch.rank) guard.rank = buildArgument(builder, branch.rank, {.star = true}).value;
  guard.type = buildType(builder, branch.type);
  if (!branch.typeName) return guard;
  auto* type = builder.make<ast::TypeSpec>(rangeOf(branch.typeName));
  type->keyword = ast::TypeKeyword::Derived;
  type->derived = nameOf(branch.typeName);
  type->isPolymorphic = typeOf(branch.start) == P::ClassIs;
  guard.type = type;
  return guard;
}

bool isGuard(size_t tokenType) {
  return llvm::is_contained<size_t>({P::TypeIs, P::ClassIs, P::Rank, P::GuardDefault}, tokenType);
}

Opening buildUnnamed(Builder& builder, const P::ConstructContext& construct) {
  const ast::Expr* value = buildExpression(builder, construct.value);
  switch (typeOf(construct.keyword)) {
  case P::BlockIf: return {Scope::If, builder.make<ast::If>(), value};
  case P::BlockWhere: return {Scope::Where, builder.make<ast::Where>(), value};
  case P::Do: return {Scope::Do, buildLoop(builder, *construct.loop)};
  case P::SelectCase: {
    auto* select = builder.make<ast::SelectCase>();
    select->selector = value;
    return {Scope::Select, select};
  }
  case P::SelectType:
  case P::SelectRank: return {Scope::Select, buildSelectType(builder, construct, value)};
  case P::BlockForall: {
    auto* forall = builder.make<ast::Forall>();
    forall->header = buildConcurrentHeader(builder, *construct.header);
    return {Scope::Forall, forall};
  }
  case P::Associate: {
    auto* associate = builder.make<ast::Associate>();
    associate->associations =
        builder.map(llvm::zip(construct.names, construct.selectors), [&](const auto& pair) {
          const auto& [name, selector] = pair;
          return ast::Associate::Association{nameOf(name), buildExpression(builder, selector)};
        });
    return {Scope::Associate, associate};
  }
  case P::Critical: {
    ast::ImageControl* opening = buildImageControl(builder, ast::ImageVerb::Critical, construct.specifiers);
    opening->range = construct.range();
    auto* block = builder.make<ast::BlockConstruct>();
    block->critical = opening;
    return {Scope::Critical, block};
  }
  default: return {Scope::Block, builder.make<ast::BlockConstruct>()};
  }
}

ast::ExprList buildCaseValues(Builder& builder, const P::ArgumentsContext& values) {
  if (values.items.empty()) builder.reporter.error(values.range(), badCaseValues);
  return builder.map(values.items, [&](const P::ArgumentContext* item) {
    if (item->section && (item->section->stride || (!item->value && !item->section->upper)))
      builder.reporter.error(item->range(), badCaseValues);
    return buildArgument(builder, item, {.triplet = true}).value;
  });
}

} // namespace

ast::ConcurrentHeader buildConcurrentHeader(Builder& builder, const P::TypedArgumentsContext& header) {
  ast::ConcurrentHeader result{.type = buildType(builder, header.type)};
  llvm::ArrayRef<P::ArgumentContext*> items = header.items;
  if (items.size() > 1 && !items.back()->key)
    result.mask = buildArgument(builder, items.consume_back(), {}).value;
  result.controls = builder.map(items, [&](const P::ArgumentContext* item) {
    ast::Argument index = buildArgument(builder, item, {.keyword = true, .triplet = true});
    const auto* bounds = llvm::dyn_cast<ast::Triplet>(index.value);
    if (index.keyword && bounds && bounds->lower && bounds->upper)
      return ast::LoopControl{index.keyword, bounds->lower, bounds->upper, bounds->stride};
    builder.reporter.error(index.range, badConcurrentHeader);
    return ast::LoopControl{};
  });
  return result;
}

Opening buildConstruct(Builder& builder, const P::ConstructContext& construct) {
  Opening opening = buildUnnamed(builder, construct);
  static_cast<ast::Construct*>(opening.statement)->name = nameOf(construct.name);
  return opening;
}

Arm buildArm(Builder& builder, const P::BranchContext& branch) {
  if (isGuard(typeOf(branch.start)))
    return {.scope = Scope::Select, .name = nameOf(branch.name), .guard = buildGuard(builder, branch)};
  return {armScope(typeOf(branch.start)).value_or(Scope::If), buildExpression(builder, branch.condition),
          branch.values ? buildCaseValues(builder, *branch.values) : ast::ExprList(), nameOf(branch.name)};
}

std::optional<Scope> armScope(size_t tokenType) {
  switch (tokenType) {
  case P::ElseIf:
  case P::Else: return Scope::If;
  case P::ElseWhere: return Scope::Where;
  case P::Case:
  case P::CaseDefault: return Scope::Select;
  default: return isGuard(tokenType) ? std::optional(Scope::Select) : std::nullopt;
  }
}

} // namespace ufort::syntax
