#include "sema/units/rules/forms.h"

#include "sema/typed/intrinsic.h"

#include <llvm/ADT/STLExtras.h>

#include <cmath>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using typed::Expr;
using typed::Intrinsic;
using typed::UnaryOp;

std::optional<units::Rational> fractionEqualTo(const typed::Constant& constant) {
  const typed::RealModel& model = realModel(constant.type);
  constexpr int largestDenominator = 100;
  for (int q = 1; q <= largestDenominator; ++q) {
    const double p = std::round(constant.approximate() * q);
    if (!(std::abs(p) <= units::Rational::limit)) break;
    if (model.round(p) / model.round(q) == constant.real()) return {{static_cast<int64_t>(p), q}};
  }
  return std::nullopt;
}

/// Whether the intrinsic only rearranges its first argument, or changes its type.
bool keepsLiterals(const typed::IntrinsicCall& call) {
  switch (call.intrinsic) {
  case Intrinsic::Reshape:
    return call.arguments.size() < 3 || !call.arguments[2] || isLiteralValue(*call.arguments[2]);
  case Intrinsic::Cmplx:
    return call.arguments.size() < 2 || !call.arguments[1] || isLiteralValue(*call.arguments[1]);
  case Intrinsic::Real:
  case Intrinsic::Int:
  case Intrinsic::Spread:
  case Intrinsic::Transpose: return true;
  default: return false;
  }
}

} // namespace

const Expr& unwrapped(const Expr& expr) {
  if (const auto* cast = dyn_cast<typed::Cast>(&expr)) return unwrapped(*cast->operand);
  const auto* unary = dyn_cast<typed::Unary>(&expr);
  return unary && unary->op == UnaryOp::Parentheses ? unwrapped(*unary->operand) : expr;
}

const Expr& withoutSign(const Expr& expr) {
  const Expr& inner = unwrapped(expr);
  const auto* unary = dyn_cast<typed::Unary>(&inner);
  return unary && unary->op != UnaryOp::Not ? withoutSign(*unary->operand) : inner;
}

const typed::Binary* asOperation(const Expr& expr, typed::BinaryOp op) {
  const auto* binary = dyn_cast<typed::Binary>(&withoutSign(expr));
  return binary && binary->op == op ? binary : nullptr;
}

bool isSum(const typed::Binary* binary) {
  return binary && (binary->op == typed::BinaryOp::Add || binary->op == typed::BinaryOp::Subtract);
}

bool isProduct(const typed::Binary* binary) {
  return binary && (binary->op == typed::BinaryOp::Multiply || binary->op == typed::BinaryOp::Divide);
}

bool isLiteralValue(const Expr& expr) {
  const auto allLiteral = [](llvm::ArrayRef<const Expr*> items) {
    return llvm::all_of(items, [](const Expr* item) { return isLiteralValue(*item); });
  };
  const Expr& inner = withoutSign(expr);
  if (const auto* array = dyn_cast<typed::ArrayConstructor>(&inner)) return allLiteral(array->items);
  if (const auto* loop = dyn_cast<typed::ImpliedDo>(&inner)) return allLiteral(loop->items);
  if (const auto* call = dyn_cast<typed::IntrinsicCall>(&inner))
    return keepsLiterals(*call) && isLiteralValue(*call->arguments[0]);
  return llvm::isa<typed::Literal>(inner);
}

std::optional<units::Rational> constantExponent(const Expr& expr) {
  // `1.0/3.0` is a third in its own kind, though not once it is cast to that of a real(8) base.
  const Expr& written = unwrapped(expr);
  const typed::Constant* value = written.value;
  if (!value || value->elements.empty()) return std::nullopt;
  if (value->type.isInteger()) {
    const auto isFirst = [&](const typed::Scalar& one) { return one == value->at(0); };
    return llvm::all_of(value->elements, isFirst) ? std::optional<units::Rational>(value->integer())
                                                  : std::nullopt;
  }
  if (!value->type.isReal() || !written.isScalar()) return std::nullopt;
  return fractionEqualTo(*value);
}

} // namespace ufort::sema
