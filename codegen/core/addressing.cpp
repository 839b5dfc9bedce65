// The part of memory.h that works out sizes and addresses.
#include "codegen/core/memory.h"
#include "codegen/objects/dynamic_types.h"

namespace ufort::codegen {
namespace {

llvm::Value* extreme(Context& context, llvm::Intrinsic::ID which, llvm::Value* left, llvm::Value* right) {
  if (left == right) return left;
  const auto a = knownInteger(left);
  const auto b = knownInteger(right);
  if (a && b) return (*a < *b) == (which == llvm::Intrinsic::smin) ? left : right;
  auto& builder = context.builder;
  if (context.options().optimize) return builder.CreateBinaryIntrinsic(which, left, right);
  // The fast instruction selector does not know the intrinsics.
  return builder.CreateSelect(which == llvm::Intrinsic::smin ? builder.CreateICmpSLT(left, right)
                                                             : builder.CreateICmpSGT(left, right),
                              left, right);
}

} // namespace

std::optional<int64_t> knownInteger(llvm::Value* value) {
  if (const auto* constant = llvm::dyn_cast_or_null<llvm::ConstantInt>(value))
    return constant->getValue().trySExtValue();
  return std::nullopt;
}

llvm::Value* add(Context& context, llvm::Value* left, llvm::Value* right) {
  if (knownInteger(left) == 0) return right;
  return knownInteger(right) == 0 ? left : context.builder.CreateNSWAdd(left, right);
}

llvm::Value* subtract(Context& context, llvm::Value* left, llvm::Value* right) {
  if (left == right) return context.index(0);
  return knownInteger(right) == 0 ? left : context.builder.CreateNSWSub(left, right);
}

llvm::Value* multiply(Context& context, llvm::Value* left, llvm::Value* right) {
  if (knownInteger(left) == 1 || knownInteger(right) == 0) return right;
  if (knownInteger(right) == 1 || knownInteger(left) == 0) return left;
  return context.builder.CreateNSWMul(left, right);
}

llvm::Value* minimum(Context& context, llvm::Value* left, llvm::Value* right) {
  return extreme(context, llvm::Intrinsic::smin, left, right);
}

llvm::Value* maximum(Context& context, llvm::Value* left, llvm::Value* right) {
  return extreme(context, llvm::Intrinsic::smax, left, right);
}

llvm::Value* extentBetween(Context& context, llvm::Value* lower, llvm::Value* upper) {
  if (lower == upper) return context.index(1);
  return maximum(context, subtract(context, upper, subtract(context, lower, context.index(1))),
                 context.index(0));
}

llvm::Value* upperBound(Context& context, const Dimension& dimension) {
  return add(context, dimension.extent, subtract(context, dimension.lower, context.index(1)));
}

llvm::Value* elementCount(Context& context, llvm::ArrayRef<llvm::Value*> extents) {
  llvm::Value* count = context.index(1);
  for (llvm::Value* extent : extents) count = multiply(context, count, extent);
  return count;
}

llvm::Value* elementBytes(Context& context, const typed::Type& type, llvm::Value* length) {
  if (type.isPolymorphic) return dynamicSize(context, type, length);
  return type.isCharacter() && length ? multiply(context, length, context.index(type.kind))
                                      : context.index(sizeOf(type));
}

llvm::Value* lengthIn(Context& context, const typed::Type& type, llvm::Value* bytes) {
  return type.kind == 1 ? bytes : context.builder.CreateUDiv(bytes, context.index(type.kind));
}

llvm::Value* sizeInBytes(Context& context, const Variable& variable) {
  return multiply(context, elementCount(context, variable.extents()),
                  elementBytes(context, variable.type, variable.length));
}

llvm::Value* strideInBytes(Context& context, const Variable& array, int dimension) {
  llvm::Value* element = elementBytes(context, array.type, array.length);
  if (array.isContiguous && dimension == 0) return element;
  llvm::Value* stride = array.dimensions[dimension].stride;
  return array.hasByteStrides ? stride : multiply(context, stride, element);
}

llvm::Value* offsetBy(Context& context, llvm::Value* address, llvm::Value* bytes) {
  return knownInteger(bytes) == 0 ? address : context.builder.CreateInBoundsPtrAdd(address, bytes);
}

Variable contiguousVariable(Context& context, const typed::Type& type, llvm::Value* address,
                            llvm::Value* length, llvm::ArrayRef<llvm::Value*> extents) {
  if (type.isCharacter() && !length) length = context.index(type.length);
  Variable variable{type, address, length};
  for (llvm::Value* extent : extents) {
    llvm::Value* stride = context.index(1);
    if (variable.rank() > 0)
      stride = multiply(context, variable.dimensions.back().stride, variable.dimensions.back().extent);
    variable.dimensions.push_back({context.index(1), extent, stride});
  }
  return variable;
}

Variable elementAt(Context& context, const Variable& array, Index index) {
  Variable element{array.type, array.address, array.length, {}, array.access};
  element.isTemporary = array.isTemporary;
  // The outermost dimension comes first, so that what an inner loop leaves alone can be hoisted as it is.
  llvm::Value* offset = context.index(0);
  for (int i = array.rank() - 1; i >= 0; --i)
    offset = add(context, offset, multiply(context, index[i], array.dimensions[i].stride));
  if (knownInteger(offset) == 0) return element;
  if (array.hasByteStrides)
    element.address = offsetBy(context, array.address, offset);
  else if (hasLengthWord(array.type))
    element.address = offsetBy(context, array.address,
                               multiply(context, offset, elementBytes(context, array.type, array.length)));
  else
    element.address =
        context.builder.CreateInBoundsGEP(memoryType(context.llvm(), array.type), array.address, offset);
  return element;
}

Variable asContiguous(Context& context, const Variable& variable) {
  Variable result =
      contiguousVariable(context, variable.type, variable.address, variable.length, variable.extents());
  for (auto [packed, original] : llvm::zip(result.dimensions, variable.dimensions))
    packed.lower = original.lower;
  result.access = variable.access;
  result.isTemporary = variable.isTemporary;
  return result;
}

Variable flatten(Context& context, const Variable& variable) {
  Variable flat = variable;
  flat.dimensions = {{context.index(1), elementCount(context, variable.extents()), context.index(1)}};
  flat.hasByteStrides = false;
  flat.isContiguous = true;
  return flat;
}

llvm::Value* isContiguous(Context& context, const Variable& variable) {
  auto& builder = context.builder;
  if (variable.isContiguous || variable.rank() == 0) return builder.getTrue();
  llvm::Value* expected =
      variable.hasByteStrides ? elementBytes(context, variable.type, variable.length) : context.index(1);
  llvm::Value* fits = builder.getTrue();
  for (const Dimension& dimension : variable.dimensions) {
    fits =
        builder.CreateAnd(fits, builder.CreateOr(builder.CreateICmpEQ(dimension.stride, expected),
                                                 builder.CreateICmpEQ(dimension.extent, context.index(1))));
    expected = multiply(context, expected, dimension.extent);
  }
  return builder.CreateOr(fits, builder.CreateICmpEQ(expected, context.index(0)));
}

ArrayValue arrayOf(Context& context, const Variable& variable) {
  return {variable.type, variable.extents(), variable.length,
          [&context, variable](Index index) { return load(context, elementAt(context, variable, index)); },
          variable};
}

} // namespace ufort::codegen
