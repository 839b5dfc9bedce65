#include "sema/expressions/operators.h"

#include "sema/calls/bindings.h"
#include "sema/calls/generics.h"
#include "sema/constants/fold.h"
#include "sema/declarations/names.h"
#include "sema/expressions/literals.h"
#include "sema/warnings/values.h"

#include <llvm/Support/MathExtras.h>

namespace ufort::sema {
namespace {

using ast::Operator;
using llvm::StringRef;
using typed::BinaryOp;
using typed::Type;

constexpr Error<std::string, std::string> badOperand{"operand-types", "cannot apply '{0}' to {1}"};
constexpr Error<std::string, Type, Type> badOperands{"operand-types", "cannot apply '{0}' to {1} and {2}"};
constexpr Error<StringRef> undefinedOperator{"undeclared", "no interface defines the operator '{0}'"};
constexpr Note<StringRef> compareLogicals{"logical values are compared with {0}"};
constexpr Note<> joinStrings{"strings are joined with //"};
constexpr Note<StringRef> useBitFunction{"the bits of integers are combined by {0}"};
constexpr Note<> chainedComparison{"comparisons do not chain; write a < b .and. b < c"};
constexpr Note<> unorderedComplex{"complex numbers have no order; compare their ABS or REAL"};

std::optional<BinaryOp> intrinsicOperation(Operator op) {
  switch (op) {
  case Operator::Power: return BinaryOp::Power;
  case Operator::Multiply: return BinaryOp::Multiply;
  case Operator::Divide: return BinaryOp::Divide;
  case Operator::Add: return BinaryOp::Add;
  case Operator::Subtract: return BinaryOp::Subtract;
  case Operator::Concatenate: return BinaryOp::Concatenate;
  case Operator::Equal: return BinaryOp::Equal;
  case Operator::NotEqual: return BinaryOp::NotEqual;
  case Operator::Less: return BinaryOp::Less;
  case Operator::LessEqual: return BinaryOp::LessEqual;
  case Operator::Greater: return BinaryOp::Greater;
  case Operator::GreaterEqual: return BinaryOp::GreaterEqual;
  case Operator::And: return BinaryOp::And;
  case Operator::Or: return BinaryOp::Or;
  case Operator::Eqv: return BinaryOp::Eqv;
  case Operator::Neqv: return BinaryOp::Neqv;
  case Operator::Not:
  case Operator::Defined: return std::nullopt;
  }
  llvm_unreachable("unknown operator");
}

bool isEquality(BinaryOp op) { return op == BinaryOp::Equal || op == BinaryOp::NotEqual; }
bool isComparison(BinaryOp op) { return op >= BinaryOp::Equal && op <= BinaryOp::GreaterEqual; }
bool isLogicalOperation(BinaryOp op) { return op >= BinaryOp::And; }

// F2018 10.1.9.3: the more general type, with the greater precision. An integer's kind does not count
// against a real's.
Type commonNumericType(Type a, Type b) {
  if (a.isInteger() != b.isInteger()) return a.isInteger() ? b : a;
  return {std::max(a.category, b.category), std::max(a.kind, b.kind), a.hasUnknownKind || b.hasUnknownKind};
}

/// The type that both operands are converted to; nothing if the operation is not an intrinsic one.
std::optional<Type> operandType(BinaryOp op, Type left, Type right) {
  if (isLogicalOperation(op)) {
    if (left.isLogical() && right.isLogical()) return Type::logical(std::max(left.kind, right.kind));
  } else if (left.isCharacter() && right.isCharacter()) {
    if ((op == BinaryOp::Concatenate || isComparison(op)) && sameType(left, right))
      return Type::character(typed::unknown, left.kind);
  } else if (left.isNumeric() && right.isNumeric() && op != BinaryOp::Concatenate) {
    Type type = commonNumericType(left, right);
    if (!type.isComplex() || !isComparison(op) || isEquality(op)) return type;
  }
  return std::nullopt;
}

Type resultType(const Context& context, BinaryOp op, Type operands, Type left, Type right) {
  if (isComparison(op)) return context.defaultLogical();
  int64_t length = 0;
  if (op == BinaryOp::Concatenate && left.length != typed::unknown && right.length != typed::unknown &&
      !llvm::AddOverflow(left.length, right.length, length))
    return Type::character(length, operands.kind);
  return operands;
}

bool isComparison(const typed::Expr& expr) {
  const auto* binary = llvm::dyn_cast<typed::Binary>(&expr);
  return binary && isComparison(binary->op);
}

void reportOperands(Context& context, BinaryOp op, Range range, const typed::Expr& left,
                    const typed::Expr& right) {
  auto report = context.report(range, badOperands, quote(context, range), left.type, right.type)
                    .label(left.range, toText(left.type))
                    .label(right.range, toText(right.type));
  if (isEquality(op) && left.type.isLogical() && right.type.isLogical()) {
    StringRef wanted = op == BinaryOp::Equal ? ".eqv." : ".neqv.";
    report.note(compareLogicals, wanted).fixIt(range, wanted.str());
  } else if (op == BinaryOp::Add && left.type.isCharacter() && right.type.isCharacter()) {
    report.note(joinStrings).fixIt(range, "//");
  } else if (isLogicalOperation(op) && left.type.isInteger() && right.type.isInteger()) {
    report.note(useBitFunction, op == BinaryOp::And ? "IAND" : op == BinaryOp::Or ? "IOR" : "IEOR");
  } else if (isComparison(op) && (isComparison(left) || isComparison(right))) {
    report.note(chainedComparison);
  } else if (isComparison(op) && left.type.isNumeric() && right.type.isNumeric()) {
    report.note(unorderedComplex);
  }
}

/// The operation as an interface defines it; null if it is an intrinsic operator that none extends.
const typed::Expr* checkDefined(Context& context, const ast::OperatorUse& op, Range range,
                                llvm::ArrayRef<const typed::Expr*> operands) {
  llvm::SmallVector<Actual, 2> actuals;
  for (const typed::Expr* operand : operands) actuals.push_back({{}, operand, operand->range});
  if (const typed::Expr* call =
          resolveBoundOperation(context, op.genericName, range, actuals, Usage::Function))
    return call;
  typed::Symbol* generic = lookup(context, {op.genericName, op.spelling, op.range});
  if (const typed::Expr* wrong =
          generic ? nullptr : rejectBoundOperation(context, op.genericName, range, actuals))
    return wrong;
  if (!generic && op.op != Operator::Defined) return nullptr;
  if (!generic) context.report(op.range, undefinedOperator, op.spelling);
  if (!generic || generic->kind == typed::SymbolKind::Error) return context.errorExpr(range, operands);
  const GenericReference reference{generic, range, actuals, Usage::Function};
  if (const typed::Expr* call = resolveGeneric(context, reference)) return call;
  // An operator that is extended to some type says nothing about a mistake with intrinsic types.
  if (op.op != Operator::Defined && llvm::none_of(operands, [](auto* e) { return e->type.isDerived(); }))
    return nullptr;
  return rejectGeneric(context, reference);
}

/// Old code compares a numeric variable with the text that it holds.
const typed::Expr* adaptHollerith(Context& context, const typed::Expr* operand, const typed::Expr& other) {
  bool adapts = operand->type.isCharacter() && other.type.isNumeric() && isAssignable(*operand, other.type);
  return adapts ? convert(context, operand, other.type) : operand;
}

const typed::Expr* makeUnary(Context& context, typed::UnaryOp op, Range range, const typed::Expr* operand) {
  auto* node = context.make<typed::Unary>(range, operand->type, operand->extents);
  node->op = op;
  node->operand = operand;
  return operand->isError() ? node : folded(context, node);
}

/// An operation whose type is not known, because an operand is in error.
const typed::Expr* makeErroneous(Context& context, BinaryOp op, Range operatorRange, const typed::Expr* left,
                                 const typed::Expr* right) {
  auto* node = context.make<typed::Binary>(join(left->range, right->range), Type::error());
  node->op = op;
  node->operatorRange = operatorRange;
  node->left = left;
  node->right = right;
  return node;
}

} // namespace

const typed::Expr* parenthesize(Context& context, Range range, const typed::Expr* operand) {
  return makeUnary(context, typed::UnaryOp::Parentheses, range, operand);
}

const typed::Expr* checkUnary(Context& context, const ast::Unary& unary) {
  Operator op = unary.op.op;
  if (op == Operator::Subtract)
    if (const typed::Expr* literal = checkMostNegativeInteger(context, unary)) return literal;
  const typed::Expr* operand = checkExpr(context, *unary.operand);
  if (operand->isError() && op == Operator::Defined) return context.errorExpr(unary.range, {operand});
  if (op == Operator::Not && (operand->type.isLogical() || operand->isError()))
    return makeUnary(context, typed::UnaryOp::Not, unary.range, operand);
  if ((op == Operator::Add || op == Operator::Subtract) && (operand->type.isNumeric() || operand->isError()))
    return makeUnary(context, op == Operator::Add ? typed::UnaryOp::Plus : typed::UnaryOp::Negate,
                     unary.range, operand);
  if (const typed::Expr* call = checkDefined(context, unary.op, unary.range, {operand})) return call;
  context.report(unary.op.range, badOperand, unary.op.spelling.str(), toText(operand->type))
      .label(operand->range);
  return context.errorExpr(unary.range, {operand});
}

const typed::Expr* checkBinary(Context& context, const ast::Binary& binary) {
  const typed::Expr* left = checkExpr(context, *binary.left);
  const typed::Expr* right = checkExpr(context, *binary.right);
  auto op = intrinsicOperation(binary.op.op);
  if (left->isError() || right->isError())
    return op ? makeErroneous(context, *op, binary.op.range, left, right)
              : context.errorExpr(binary.range, {left, right});
  bool ranksAgree = left->isScalar() || right->isScalar() || left->rank() == right->rank();
  if (!op || !ranksAgree || !operandType(*op, left->type, right->type))
    if (const typed::Expr* call = checkDefined(context, binary.op, binary.range, {left, right})) return call;
  return makeBinary(context, *op, binary.op.range, left, right);
}

const typed::Expr* makeBinary(Context& context, BinaryOp op, Range operatorRange, const typed::Expr* left,
                              const typed::Expr* right) {
  Range range = join(left->range, right->range);
  if (isEquality(op)) {
    left = adaptHollerith(context, left, *right);
    right = adaptHollerith(context, right, *left);
  }
  if (left->isError() || right->isError()) return makeErroneous(context, op, operatorRange, left, right);
  auto type = operandType(op, left->type, right->type);
  if (!type) {
    reportOperands(context, op, operatorRange, *left, *right);
    return context.errorExpr(range, {left, right});
  }
  auto extents = conform(context, {left, right});
  if (!extents) return context.errorExpr(range, {left, right});

  auto* node =
      context.make<typed::Binary>(range, resultType(context, op, *type, left->type, right->type), *extents);
  node->op = op;
  node->operatorRange = operatorRange;
  node->left = convert(context, left, *type);
  node->right = op == BinaryOp::Power && right->type.isInteger() ? right : convert(context, right, *type);
  if (node->left->isError() || node->right->isError()) return context.errorExpr(range, {left, right});
  if (op == BinaryOp::Divide) warnOfTruncation(context, *node);
  return folded(context, node);
}

} // namespace ufort::sema
