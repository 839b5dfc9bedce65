#include "frontend/limits.h"
#include "frontend/syntax/builder.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringSwitch.h>
#include <llvm/Support/SaveAndRestore.h>

namespace ufort::syntax {
namespace {

using ast::Operator;

constexpr Error<unsigned> expressionTooLong{"limit", "this expression chains more than {0} operations"};
constexpr Error<> chainedComparison{"syntax", "comparisons cannot be chained; write 'a < b .and. b < c'"};
constexpr Error<> listInParentheses{"syntax",
                                    "a list in parentheses is not a value; an array is written [a, b, c]"};
constexpr Error<> misplacedImpliedDo{
    "syntax", "an implied DO belongs in an array constructor, an input or output list, or a DATA statement"};
constexpr Error<> malformedImpliedDo{
    "syntax", "an implied DO is written (items, i = first, last), with an optional step"};
constexpr Error<> equalsInExpression{"syntax", "'=' assigns; to compare, write '=='"};
constexpr Error<llvm::StringRef> argumentNotAllowed{"syntax", "{0} is not allowed here"};

struct OperatorRow {
  llvm::StringLiteral genericName;
  int precedence;
};

/// In the order of ast::Operator. A defined operator binds weakest if binary, and tightest if unary.
constexpr OperatorRow operatorRows[] = {
    {"operator(**)", 9},    {"operator(*)", 8},      {"operator(/)", 8},
    {"operator(+)", 7},     {"operator(-)", 7},      {"operator(//)", 6},
    {"operator(==)", 5},    {"operator(/=)", 5},     {"operator(<)", 5},
    {"operator(<=)", 5},    {"operator(>)", 5},      {"operator(>=)", 5},
    {"operator(.not.)", 4}, {"operator(.and.)", 3},  {"operator(.or.)", 2},
    {"operator(.eqv.)", 1}, {"operator(.neqv.)", 1}, {"", 0}};
static_assert(std::size(operatorRows) == static_cast<size_t>(Operator::Defined) + 1);
constexpr int definedUnaryPrecedence = 10;

int precedence(Operator op) { return operatorRows[static_cast<size_t>(op)].precedence; }

Operator operatorOf(const Token& token) {
  switch (token.type) {
  case P::Power: return Operator::Power;
  case P::Star: return Operator::Multiply;
  case P::Slash: return Operator::Divide;
  case P::Plus: return Operator::Add;
  case P::Minus: return Operator::Subtract;
  case P::DoubleSlash: return Operator::Concatenate;
  case P::Not: return Operator::Not;
  case P::And: return Operator::And;
  case P::Or: return Operator::Or;
  case P::Equivalent: return token.text == ".eqv." ? Operator::Eqv : Operator::Neqv;
  case P::Relation:
    return llvm::StringSwitch<Operator>(token.text)
        .Cases({"==", ".eq."}, Operator::Equal)
        .Cases({"/=", ".ne."}, Operator::NotEqual)
        .Cases({"<", ".lt."}, Operator::Less)
        .Cases({"<=", ".le."}, Operator::LessEqual)
        .Cases({">", ".gt."}, Operator::Greater)
        .Default(Operator::GreaterEqual);
  default: return Operator::Defined;
  }
}

/// Whether the depth is within the limit; reports it if not.
bool checkDepth(Builder& builder, Range range) {
  if (builder.depth <= limits::expressionDepth) return true;
  builder.reporter.error(range, expressionTooLong, limits::expressionDepth);
  return false;
}

bool isImpliedDo(const P::GroupContext& group) {
  return llvm::any_of(group.items, [](const P::GroupItemContext* item) { return item->variable != nullptr; });
}

const ast::Expr* buildImpliedDo(Builder& builder, const P::GroupContext& group) {
  llvm::ArrayRef<P::GroupItemContext*> all = group.items;
  auto hasVariable = [](const P::GroupItemContext* item) { return item->variable != nullptr; };
  llvm::ArrayRef<P::GroupItemContext*> items = all.take_until(hasVariable);
  llvm::ArrayRef<P::GroupItemContext*> control = all.drop_front(items.size());
  auto* loop = builder.make<ast::ImpliedDo>(group.range());
  if (items.empty() || control.size() < 2 || control.size() > 3 ||
      llvm::any_of(control.drop_front(), hasVariable)) {
    builder.reporter.error(group.range(), malformedImpliedDo);
    return loop;
  }
  loop->items =
      builder.map(items, [&](const P::GroupItemContext* item) { return buildItem(builder, item->value); });
  loop->type = buildType(builder, control[0]->type);
  loop->control = {nameOf(control[0]->variable), buildExpression(builder, control[0]->value),
                   buildExpression(builder, control[1]->value),
                   buildExpression(builder, control.size() == 3 ? control[2]->value : nullptr)};
  return loop;
}

const ast::Expr* buildGroup(Builder& builder, const P::GroupContext& group) {
  if (group.items.size() == 1 && group.items[0]->variable) {
    Range equals = (&tokenOf(group.items[0]->variable))[1].range;
    builder.reporter.error(equals, equalsInExpression).fixIt(equals, "==");
  } else if (isImpliedDo(group)) {
    builder.reporter.error(group.range(), misplacedImpliedDo);
  } else if (group.items.size() > 2) {
    builder.reporter.error(group.range(), listInParentheses);
  }
  if (group.items.size() == 1) {
    auto* paren = builder.make<ast::Paren>(group.range());
    paren->inner = buildExpression(builder, group.items[0]->value);
    return paren;
  }
  auto* complex = builder.make<ast::ComplexLiteral>(group.range());
  complex->real = buildExpression(builder, group.items[0]->value);
  complex->imaginary = buildExpression(builder, group.items[1]->value);
  return complex;
}

/// An operand without its signs.
const ast::Expr* buildUnsigned(Builder& builder, const P::OperandContext& operand) {
  if (operand.base) return buildDesignator(builder, operand.base, operand.selectors);
  if (operand.parenthesized) return buildGroup(builder, *operand.parenthesized);
  auto* constructor = builder.make<ast::ArrayConstructor>(operand.constructor->range());
  constructor->type = buildType(builder, operand.constructor->type);
  constructor->items = builder.map(
      operand.constructor->items, [&](const P::ExpressionContext* item) { return buildItem(builder, item); });
  return constructor;
}

/// Precedence climbing over `operand (operator operand)*`, where each operand may have signs.
class Chain {
public:
  Chain(Builder& builder, const P::OperandContext* first, llvm::ArrayRef<antlr4::Token*> operators,
        llvm::ArrayRef<P::OperandContext*> rest)
      : builder(builder), operand(first), operators(operators), rest(rest) {}

  const ast::Expr* build(Range range) {
    size_t length = operators.size() + operand->signs.size();
    for (const P::OperandContext* each : rest) length += each->signs.size();
    llvm::SaveAndRestore depth(builder.depth, builder.depth + length);
    return checkDepth(builder, range) ? climb(0) : builder.make<ast::InvalidExpr>(range);
  }

private:
  /// Takes in the operators that bind at least as tightly as `minimum`.
  const ast::Expr* climb(int minimum) {
    const ast::Expr* left =
        signsTaken < operand->signs.size() ? unary(minimum) : buildUnsigned(builder, *operand);
    for (bool isComparison = false; !operators.empty();) {
      const Token& token = tokenOf(operators.front());
      Operator op = operatorOf(token);
      if (precedence(op) < minimum) break;
      if (isComparison && token.type == P::Relation) builder.reporter.error(token.range, chainedComparison);
      isComparison = token.type == P::Relation;
      operators = operators.drop_front();
      operand = rest.consume_front();
      signsTaken = 0;

      auto* binary = builder.make<ast::Binary>();
      binary->op = buildOperator(builder, token);
      binary->left = left;
      binary->right = climb(precedence(op) + (op == Operator::Power ? 0 : 1));
      binary->range = join(left->range, binary->right->range);
      left = binary;
    }
    return left;
  }

  /// A sign after another operator is an extension, and reaches no further than that operator would:
  /// `a ** -b * c` is `(a ** (-b)) * c`.
  const ast::Expr* unary(int minimum) {
    auto* node = builder.make<ast::Unary>();
    node->op = buildOperator(builder, tokenOf(operand->signs[signsTaken++]));
    int own = node->op.op == Operator::Defined ? definedUnaryPrecedence : precedence(node->op.op);
    node->operand = climb(std::max(minimum, own + 1));
    node->range = join(node->op.range, node->operand->range);
    return node;
  }

  Builder& builder;
  const P::OperandContext* operand;
  llvm::ArrayRef<antlr4::Token*> operators;
  llvm::ArrayRef<P::OperandContext*> rest;
  size_t signsTaken = 0;
};

/// Null unless the operand is an implied DO, perhaps in spare parentheses.
const P::GroupContext* impliedDoOf(const P::OperandContext& operand) {
  const P::GroupContext* group = operand.signs.empty() ? operand.parenthesized : nullptr;
  if (!group) return nullptr;
  if (group->items.size() > 1) return isImpliedDo(*group) ? group : nullptr;
  const P::GroupItemContext& only = *group->items[0];
  return !only.variable && only.value->operators.empty() ? impliedDoOf(*only.value->first) : nullptr;
}

} // namespace

ast::OperatorUse buildOperator(Builder& builder, const Token& token) {
  Operator op = operatorOf(token);
  llvm::StringRef genericName = operatorRows[static_cast<size_t>(op)].genericName;
  if (op == Operator::Defined) genericName = builder.arena.save("operator(" + token.text.str() + ")");
  return {op, token.range, token.text, genericName};
}

const ast::Expr* buildExpression(Builder& builder, const P::ExpressionContext* expression) {
  if (!expression) return nullptr;
  if (expression->operators.empty()) return buildOperand(builder, expression->first);
  return Chain(builder, expression->first, expression->operators, expression->rest)
      .build(expression->range());
}

const ast::Expr* buildOperand(Builder& builder, const P::OperandContext* operand) {
  if (!operand) return nullptr;
  if (operand->signs.empty()) return buildUnsigned(builder, *operand);
  return Chain(builder, operand, {}, {}).build(operand->range());
}

const ast::Expr* buildItem(Builder& builder, const P::ExpressionContext* expression) {
  return expression->operators.empty() ? buildDataObject(builder, expression->first)
                                       : buildExpression(builder, expression);
}

const ast::Expr* buildDataObject(Builder& builder, const P::OperandContext* operand) {
  const P::GroupContext* loop = impliedDoOf(*operand);
  return loop ? buildImpliedDo(builder, *loop) : buildOperand(builder, operand);
}

const ast::Expr* buildDesignator(Builder& builder, const antlr4::Token* base,
                                 llvm::ArrayRef<P::SelectorContext*> selectors) {
  const ast::Expr* result = buildPrimary(builder, tokenOf(base));
  llvm::SaveAndRestore depth(builder.depth, builder.depth + selectors.size());
  if (!checkDepth(builder, result->range)) return result;
  for (const P::SelectorContext* selector : selectors) {
    Range range = join(result->range, selector->range());
    if (selector->image) {
      auto* coindexed = builder.make<ast::Coindexed>(range);
      coindexed->base = result;
      coindexed->cosubscripts = buildCoshape(builder, selector->image);
      result = coindexed;
    } else if (selector->component) {
      auto* component = builder.make<ast::Component>(range);
      component->base = result;
      component->name = nameOf(selector->component);
      result = component;
    } else {
      auto* apply = builder.make<ast::Apply>(range);
      apply->base = result;
      apply->arguments = builder.map(selector->items, [&](const P::ArgumentContext* argument) {
        return buildArgument(builder, argument, {.keyword = true, .triplet = true});
      });
      result = apply;
    }
  }
  return result;
}

ast::Argument buildArgument(Builder& builder, const P::ArgumentContext* argument, ArgumentForms allowed) {
  ast::Argument result{nameOf(argument->key), buildExpression(builder, argument->value), argument->range()};
  auto refuse = [&](llvm::StringRef what) { builder.reporter.error(result.range, argumentNotAllowed, what); };
  if (argument->key && !allowed.keyword) refuse("a keyword with '='");
  if (const P::SectionTailContext* section = argument->section) {
    if (!allowed.triplet) refuse("a range with ':'");
    if (section->star) refuse("'*'");
    auto* triplet =
        builder.make<ast::Triplet>(join(result.value ? result.value->range : Range{}, section->range()));
    triplet->lower = result.value;
    triplet->upper = buildExpression(builder, section->upper);
    triplet->stride = buildExpression(builder, section->stride);
    result.value = triplet;
  } else if (argument->label) {
    if (!allowed.label) refuse("an alternate return");
    auto* reference = builder.make<ast::LabelRef>(join(rangeOf(argument->star), rangeOf(argument->label)));
    reference->label = builder.label(argument->label);
    result.value = reference;
  } else if (argument->star) {
    if (!allowed.star) refuse("'*'");
    result.value = builder.make<ast::Star>(rangeOf(argument->star));
  } else if (argument->assumedRank) {
    refuse("'..'");
    result.value = builder.make<ast::InvalidExpr>(result.range);
  } else if (argument->passing) {
    if (!llvm::is_contained({"val", "ref", "loc"}, tokenOf(argument->passing).text)) refuse("'%'");
    builder.reporter.unsupported(join(result.range, rangeOf(argument->passing)), Feature::DecArgumentPassing);
  }
  return result;
}

} // namespace ufort::syntax
