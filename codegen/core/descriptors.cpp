#include "codegen/core/descriptors.h"

#include "codegen/core/aliasing.h"
#include "codegen/objects/dynamic_types.h"
#include "runtime/abi/descriptor.h"

namespace ufort::codegen {
namespace {

using runtime::dimensionOffset;
using typed::Attribute;

constexpr size_t elementSizeOffset = offsetof(runtime::Descriptor, elementSize);

llvm::Value* fieldAddress(Context& context, llvm::Value* descriptor, size_t offset) {
  return offsetBy(context, descriptor, context.index(static_cast<int64_t>(offset)));
}

llvm::Value* loadField(Context& context, llvm::Value* descriptor, size_t offset) {
  return loadFrom(context, context.builder.getInt64Ty(), fieldAddress(context, descriptor, offset),
                  descriptorAccess(context.file));
}

llvm::Value* loadCount(Context& context, llvm::Value* descriptor, size_t offset) {
  auto* count = llvm::cast<llvm::Instruction>(loadField(context, descriptor, offset));
  if (context.options().optimize) {
    llvm::Metadata* range[] = {llvm::ConstantAsMetadata::get(context.index(0)),
                               llvm::ConstantAsMetadata::get(context.index(INT64_MAX))};
    count->setMetadata(llvm::LLVMContext::MD_range, llvm::MDNode::get(context.llvm(), range));
  }
  return count;
}

void storeField(Context& context, llvm::Value* descriptor, size_t offset, llvm::Value* value) {
  storeTo(context, value, fieldAddress(context, descriptor, offset), descriptorAccess(context.file));
}

bool isAlwaysContiguous(const typed::Symbol& symbol) {
  return symbol.rank() == 0 || symbol.isAllocatable() || symbol.has(Attribute::Contiguous);
}

} // namespace

bool hasByteStrides(const typed::Symbol& symbol) {
  if (isAlwaysContiguous(symbol) || !(symbol.type.isComplex() || isInMemory(symbol.type))) return false;
  return symbol.isPointer() || symbol.has(Attribute::Target) || symbol.has(Attribute::Volatile) ||
         symbol.has(Attribute::Asynchronous);
}

Variable withByteStrides(Context& context, const Variable& variable) {
  if (variable.hasByteStrides) return variable;
  Variable result = variable;
  result.hasByteStrides = true;
  for (Dimension& dimension : result.dimensions)
    dimension.stride =
        multiply(context, dimension.stride, elementBytes(context, variable.type, variable.length));
  return result;
}

llvm::Type* descriptorType(llvm::LLVMContext& llvm, int rank) {
  return llvm::ArrayType::get(llvm::Type::getInt64Ty(llvm), dimensionOffset(rank) / sizeof(int64_t));
}

void storeDescriptor(Context& context, llvm::Value* descriptor, const Variable& variable) {
  storeField(context, descriptor, 0, variable.address);
  storeField(context, descriptor, elementSizeOffset,
             variable.type.isPolymorphic ? variable.length
                                         : elementBytes(context, variable.type, variable.length));
  for (auto [i, dimension] : llvm::enumerate(variable.dimensions)) {
    storeField(context, descriptor, dimensionOffset(i) + offsetof(runtime::Dimension, lower),
               dimension.lower);
    storeField(context, descriptor, dimensionOffset(i) + offsetof(runtime::Dimension, extent),
               dimension.extent);
    storeField(context, descriptor, dimensionOffset(i) + offsetof(runtime::Dimension, stride),
               dimension.stride);
  }
}

Variable loadDescriptor(Context& context, llvm::Value* descriptor, const typed::Symbol& symbol) {
  Variable variable{symbol.type, heldAddress(context, {&symbol, descriptor})};
  if (symbol.type.isCharacter())
    variable.length = symbol.type.length == typed::unknown
                          ? lengthIn(context, symbol.type, loadCount(context, descriptor, elementSizeOffset))
                          : context.index(symbol.type.length);
  if (symbol.type.isPolymorphic) variable.length = loadField(context, descriptor, elementSizeOffset);
  variable.isContiguous = isAlwaysContiguous(symbol);
  variable.hasByteStrides = hasByteStrides(symbol);
  for (int i = 0; i < symbol.rank(); ++i) {
    const size_t offset = dimensionOffset(i);
    Dimension& dimension = variable.dimensions.emplace_back();
    dimension.lower = loadField(context, descriptor, offset + offsetof(runtime::Dimension, lower));
    dimension.extent = loadCount(context, descriptor, offset + offsetof(runtime::Dimension, extent));
    if (!variable.isContiguous || i > 1)
      dimension.stride = loadField(context, descriptor, offset + offsetof(runtime::Dimension, stride));
    else
      dimension.stride = i == 0 ? context.index(1) : variable.dimensions[0].extent;
  }
  return variable;
}

llvm::Type* holderType(llvm::LLVMContext& llvm, const typed::Symbol& symbol) {
  return needsDescriptor(symbol) ? descriptorType(llvm, symbol.rank()) : llvm::PointerType::getUnqual(llvm);
}

llvm::Value* heldAddress(Context& context, const Holder& holder) {
  return loadFrom(context, context.builder.getPtrTy(), holder.address, descriptorAccess(context.file));
}

Variable heldData(Context& context, const Holder& holder) {
  const typed::Symbol& symbol = *holder.symbol;
  Variable data = needsDescriptor(symbol)
                      ? loadDescriptor(context, holder.address, symbol)
                      : contiguousVariable(context, symbol.type, heldAddress(context, holder), holder.length);
  if (holder.length) data.length = holder.length;
  data.access = holder.access;
  return data;
}

void hold(Context& context, const Holder& holder, const Variable& data) {
  const typed::Symbol& symbol = *holder.symbol;
  if (!needsDescriptor(symbol)) return holdAddress(context, holder, data.address);
  Variable seen =
      viewAs(context, hasByteStrides(symbol) ? withByteStrides(context, data) : data, symbol.type);
  // Only a CONTIGUOUS pointer can be given strides in bytes that it does not keep.
  if (seen.hasByteStrides && !hasByteStrides(symbol)) seen = asContiguous(context, seen);
  storeDescriptor(context, holder.address, seen);
}

void holdAddress(Context& context, const Holder& holder, llvm::Value* address) {
  storeField(context, holder.address, 0, address);
}

// The extents and the length become zero too, so that what is not there has no elements to copy or free.
void nullify(Context& context, const Holder& holder) {
  holdAddress(context, holder, llvm::ConstantPointerNull::get(context.builder.getPtrTy()));
  if (!needsDescriptor(*holder.symbol)) return;
  context.builder.CreateMemSet(fieldAddress(context, holder.address, elementSizeOffset),
                               context.builder.getInt8(0),
                               dimensionOffset(holder.symbol->rank()) - elementSizeOffset, llvm::Align(8));
}

} // namespace ufort::codegen
