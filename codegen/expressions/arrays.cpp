// Expressions as a shape and a function from index to element.
#include "codegen/analysis/values.h"
#include "codegen/core/control.h"
#include "codegen/expressions/checks.h"
#include "codegen/expressions/constants.h"
#include "codegen/expressions/constructors.h"
#include "codegen/expressions/designators.h"
#include "codegen/expressions/elemental.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/operators.h"
#include "codegen/intrinsics/intrinsics.h"
#include "codegen/objects/finalization.h"
#include "codegen/procedures/calls.h"
#include "codegen/storage/derived.h"

namespace ufort::codegen {
namespace {

using llvm::cast;
using typed::ExprKind;

ArrayValue mapElements(ArrayValue operand, const typed::Type& type,
                       std::function<Value(const Value&)> apply) {
  return {type, operand.extents, operand.length,
          [element = std::move(operand.element), apply = std::move(apply)](Index index) {
            return apply(element(index));
          }};
}

ArrayValue lowerBinary(Context& context, const typed::Binary& binary) {
  ArrayValue left = lowerArray(context, *binary.left);
  ArrayValue right = lowerArray(context, *binary.right);
  return {binary.type, commonExtents(context, left.extents, right.extents),
          binary.type.isCharacter() ? add(context, left.length, right.length) : nullptr,
          [&context, &binary, left = std::move(left.element), right = std::move(right.element)](Index index) {
            const Value first = left(index);
            Value result = applyBinary(context, binary.op, first, right(index));
            result.type = binary.type;
            return result;
          }};
}

ArrayValue lowerCast(Context& context, const typed::Cast& cast) {
  ArrayValue result =
      mapElements(lowerArray(context, *cast.operand), cast.type,
                  [&context, &cast](const Value& value) { return applyCast(context, value, cast.type); });
  if (!cast.type.isCharacter())
    result.length = nullptr;
  else if (cast.type.length != typed::unknown)
    result.length = context.index(cast.type.length);
  return result;
}

ArrayValue lowerCall(Context& context, const typed::Call& call) {
  if (!call.interface->isElemental) return arrayOf(context, lowerCallInMemory(context, call));
  ArrayValue array = lowerElementalProcedure(context, call);
  if (!ownsAllocations(call.type) && !needsFinalization(call.type)) return array;
  // The results must outlast the look at each element.
  const Variable all = copyToTemporary(context, array);
  destroyLater(context, all);
  return arrayOf(context, all);
}

ArrayValue lowerSelection(Context& context, const typed::Expr& designator) {
  if (!hasVectorSubscript(designator)) return arrayOf(context, lowerDesignator(context, designator));
  Elements elements = lowerElements(context, designator);
  return {elements.type, elements.extents, elements.length,
          [&context, at = std::move(elements.at)](Index index) { return load(context, at(index)); }};
}

ArrayValue lowerByKind(Context& context, const typed::Expr& expr) {
  switch (expr.kind) {
  case ExprKind::Name:
  case ExprKind::Component:
  case ExprKind::ArrayRef:
  case ExprKind::Substring:
  case ExprKind::ComplexPart: return lowerSelection(context, expr);
  case ExprKind::Unary: {
    const auto& unary = cast<typed::Unary>(expr);
    return mapElements(
        lowerArray(context, *unary.operand), expr.type,
        [&context, op = unary.op](const Value& value) { return applyUnary(context, op, value); });
  }
  case ExprKind::Binary: return lowerBinary(context, cast<typed::Binary>(expr));
  case ExprKind::Cast: return lowerCast(context, cast<typed::Cast>(expr));
  case ExprKind::ArrayConstructor:
    return arrayOf(context, lowerArrayConstructor(context, cast<typed::ArrayConstructor>(expr)));
  case ExprKind::Call: return lowerCall(context, cast<typed::Call>(expr));
  case ExprKind::IntrinsicCall: {
    const auto& call = cast<typed::IntrinsicCall>(expr);
    return isElemental(call) ? lowerElementalCall(context, call) : lowerArrayIntrinsic(context, call);
  }
  case ExprKind::UnitFunction: {
    const auto& function = cast<typed::UnitFunction>(expr);
    ArrayValue operand = lowerArray(context, *function.operand);
    if (!function.step) return operand;
    return mapElements(std::move(operand), expr.type, [&context, step = function.step](const Value& value) {
      return applyConversion(context, *step, value);
    });
  }
  case ExprKind::Error:
  case ExprKind::Literal:
  case ExprKind::Null:
  case ExprKind::ImpliedDo:
  case ExprKind::StructureConstructor: break;
  }
  llvm::reportFatalInternalError("an expression with no elements reached code generation");
}

} // namespace

ArrayValue lowerArray(Context& context, const typed::Expr& expr) {
  const auto found = context.evaluated.find(&expr);
  const bool isEvaluated = found != context.evaluated.end();
  if (isEvaluated ? found->second.rank() == 0 : expr.isScalar()) {
    const Value value = lowerScalar(context, expr);
    return {value.type, {}, value.length, [value](Index) { return value; }};
  }
  if (expr.value && !isEvaluated) return lowerConstantArray(context, *expr.value);
  ArrayValue array = isEvaluated ? arrayOf(context, found->second) : lowerByKind(context, expr);
  // What PACK and its kin copy still shares its allocatable components with their argument.
  const bool isOwn = !ownsAllocations(expr.type) || isEvaluated || makesNewValue(expr);
  if (array.storage && array.storage->isTemporary && isOwn) context.materialized.insert(&expr);
  return array;
}

} // namespace ufort::codegen
