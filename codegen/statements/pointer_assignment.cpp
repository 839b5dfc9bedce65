#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/statements/assignment.h"

namespace ufort::codegen {
namespace {

/// `p(1:m, 1:n) => t`, where the target has rank 1 or is contiguous.
Variable remap(Context& context, const Variable& target, llvm::ArrayRef<typed::Bounds> allBounds) {
  Variable result = target;
  result.dimensions.clear();
  llvm::Value* stride = target.dimensions[0].stride;
  for (const typed::Bounds& bounds : allBounds) {
    llvm::Value* lower = lowerIndex(context, *bounds.lower);
    llvm::Value* extent = extentBetween(context, lower, lowerIndex(context, *bounds.upper));
    result.dimensions.push_back({lower, extent, stride});
    stride = multiply(context, stride, extent);
  }
  if (context.options().checkBounds) {
    llvm::Value* wanted = elementCount(context, result.extents());
    llvm::Value* available = elementCount(context, target.extents());
    failIf(context, context.builder.CreateICmpUGT(wanted, available),
           "the pointer's bounds cover %ld elements, but its target has %ld", {wanted, available});
  }
  return result;
}

} // namespace

void pointAt(Context& context, const Holder& pointer, const typed::Expr& target,
             llvm::ArrayRef<typed::Bounds> bounds) {
  if (llvm::isa<typed::Null>(target)) return nullify(context, pointer);
  Variable data = lowerTarget(context, target);
  if (!bounds.empty() && bounds.front().upper) {
    data = remap(context, data, bounds);
  } else {
    for (auto [dimension, given] : llvm::zip(data.dimensions, bounds))
      dimension.lower = lowerIndex(context, *given.lower);
  }
  hold(context, pointer, data);
}

Variable lowerTarget(Context& context, const typed::Expr& target) {
  if (context.evaluated.contains(&target)) return lowerVariable(context, target);
  if (isProcedure(target)) return {target.type, lowerProcedureAddress(context, target)};
  if (isPointer(target) || isAllocatable(target)) return heldData(context, lowerHolder(context, target));
  return lowerVariable(context, target);
}

} // namespace ufort::codegen
