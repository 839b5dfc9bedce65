// Expressions as scalar values, and as variables.
#include "codegen/analysis/values.h"
#include "codegen/core/control.h"
#include "codegen/expressions/constants.h"
#include "codegen/expressions/constructors.h"
#include "codegen/expressions/designators.h"
#include "codegen/expressions/elemental.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/operators.h"
#include "codegen/intrinsics/intrinsics.h"
#include "codegen/procedures/calls.h"
#include "codegen/storage/derived.h"

namespace ufort::codegen {
namespace {

using llvm::cast;
using llvm::dyn_cast;
using typed::BinaryOp;
using typed::ExprKind;

void collectParts(Context& context, const typed::Expr& expr, llvm::SmallVectorImpl<Value>& parts) {
  const auto* binary = dyn_cast<typed::Binary>(&expr);
  if (!binary || expr.value || context.evaluated.contains(&expr))
    return parts.push_back(lowerScalar(context, expr));
  collectParts(context, *binary->left, parts);
  collectParts(context, *binary->right, parts);
}

/// Whether it can be evaluated whatever guards it: it has no call, subscript, division or missing variable.
bool isHarmless(const typed::Expr& expr) {
  if (expr.value) return true;
  if (const auto* name = dyn_cast<typed::Name>(&expr))
    return !isPointer(expr) && !isAllocatable(expr) && !name->symbol->has(typed::Attribute::Optional);
  const auto* binary = dyn_cast<typed::Binary>(&expr);
  if (binary && (binary->op == BinaryOp::Divide || binary->left->type.isCharacter())) return false;
  bool harmless = binary || llvm::isa<typed::Unary, typed::Cast>(expr);
  forEachChild(expr, [&](const typed::Expr& child) { harmless = harmless && isHarmless(child); });
  return harmless;
}

Value lowerBinary(Context& context, const typed::Binary& binary) {
  if (binary.op == BinaryOp::Concatenate) {
    llvm::SmallVector<Value, 4> parts;
    collectParts(context, binary, parts);
    return concatenate(context, parts);
  }
  const Value left = lowerScalar(context, *binary.left);
  // The standard leaves it open whether both operands are evaluated. Programs lean on it both ways: that
  // `i <= n .and. a(i) > 0` stops early, and that a function with side effects is called.
  const bool isAnd = binary.op == BinaryOp::And;
  if ((isAnd || binary.op == BinaryOp::Or) && !isHarmless(*binary.right) && !hasSideEffects(*binary.right)) {
    const auto evaluate = [&] { return lowerCondition(context, *binary.right); };
    const auto decided = [&] { return context.builder.getInt1(!isAnd); };
    return {binary.type, isAnd ? choose(context, left.ir, evaluate, decided)
                               : choose(context, left.ir, decided, evaluate)};
  }
  const Value result = applyBinary(context, binary.op, left, lowerScalar(context, *binary.right));
  return {binary.type, result.ir};
}

Value lowerUnary(Context& context, const typed::Unary& unary) {
  // `(s)` is a value, which a later change to `s` must not reach.
  if (isInMemory(unary.type))
    return load(context, cloneToTemporary(context, lowerArray(context, *unary.operand)));
  return applyUnary(context, unary.op, lowerScalar(context, *unary.operand));
}

Value lowerIntrinsic(Context& context, const typed::IntrinsicCall& call) {
  return isElemental(call) ? lowerElementalCall(context, call).element({})
                           : lowerScalarIntrinsic(context, call);
}

} // namespace

Value lowerScalar(Context& context, const typed::Expr& expr) {
  if (const auto found = context.evaluated.find(&expr); found != context.evaluated.end())
    return load(context, found->second);
  if (expr.value) return lowerConstant(context, *expr.value);
  switch (expr.kind) {
  case ExprKind::Name: return load(context, lowerPresentVariable(context, expr));
  case ExprKind::Component:
  case ExprKind::ArrayRef:
  case ExprKind::Substring:
  case ExprKind::ComplexPart: return load(context, lowerDesignator(context, expr));
  case ExprKind::Unary: return lowerUnary(context, cast<typed::Unary>(expr));
  case ExprKind::Binary: return lowerBinary(context, cast<typed::Binary>(expr));
  case ExprKind::Cast:
    return applyCast(context, lowerScalar(context, *cast<typed::Cast>(expr).operand), expr.type);
  case ExprKind::StructureConstructor:
    return load(context, lowerStructureConstructor(context, cast<typed::StructureConstructor>(expr)));
  case ExprKind::Call: return lowerScalarCall(context, cast<typed::Call>(expr));
  case ExprKind::IntrinsicCall: return lowerIntrinsic(context, cast<typed::IntrinsicCall>(expr));
  case ExprKind::UnitFunction: {
    const auto& function = cast<typed::UnitFunction>(expr);
    const Value operand = lowerScalar(context, *function.operand);
    return function.step ? applyConversion(context, *function.step, operand) : operand;
  }
  case ExprKind::Error:
  case ExprKind::Literal:
  case ExprKind::Null:
  case ExprKind::ImpliedDo:
  case ExprKind::ArrayConstructor: break;
  }
  llvm::reportFatalInternalError("an expression with no scalar value reached code generation");
}

llvm::Value* lowerIndex(Context& context, const typed::Expr& expr) {
  return context.builder.CreateSExtOrTrunc(lowerScalar(context, expr).ir, context.builder.getInt64Ty());
}

llvm::Value* lowerCondition(Context& context, const typed::Expr& expr) {
  const CleanupScope scope(context);
  return lowerScalar(context, expr).ir;
}

Variable lowerVariable(Context& context, const typed::Expr& expr) {
  if (const auto found = context.evaluated.find(&expr); found != context.evaluated.end())
    return found->second;
  // A whole constant array has bounds, which its value lacks.
  if (expr.value && (expr.isScalar() || !wholeSymbol(expr))) return constantInMemory(context, *expr.value);
  if (isDesignator(expr) && !hasVectorSubscript(expr)) return lowerDesignator(context, expr);
  if (llvm::isa<typed::Call>(expr) && isPointer(expr))
    return lowerCallInMemory(context, cast<typed::Call>(expr));
  Variable result = expr.isScalar() ? inMemory(context, lowerScalar(context, expr))
                                    : inMemory(context, lowerArray(context, expr));
  for (Dimension& dimension : result.dimensions) dimension.lower = context.index(1);
  return result;
}

Variable lowerContiguous(Context& context, const typed::Expr& expr, Transfer transfer) {
  return makeContiguous(context, lowerVariable(context, expr), transfer);
}

Variable lowerArgument(Context& context, const typed::Expr& expr) {
  if (expr.value || context.evaluated.contains(&expr) || (isDesignator(expr) && !hasVectorSubscript(expr)) ||
      isPointer(expr) || makesNewValue(expr) || (expr.isScalar() && !isInMemory(expr.type)))
    return lowerVariable(context, expr);
  const ArrayValue array = lowerArray(context, expr);
  if (array.storage && array.storage->isTemporary && !ownsAllocations(expr.type)) return *array.storage;
  return cloneToTemporary(context, array);
}

} // namespace ufort::codegen
