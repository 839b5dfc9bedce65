#include "codegen/procedures/gfortran_descriptors.h"

#include "codegen/core/descriptors.h"
#include "codegen/core/memory.h"
#include "codegen/procedures/c_descriptors.h"

namespace ufort::codegen {
namespace {

using typed::Symbol;

using Layout = runtime::GfortranDescriptor;

enum Field : uint8_t {
  Address = offsetof(Layout, base),
  Offset = offsetof(Layout, offset),
  ElementBytes = offsetof(Layout, elementSize),
  Rank = offsetof(Layout, rank),
  TypeCode = offsetof(Layout, type),
  Span = offsetof(Layout, span),
  Stride = offsetof(Layout, dims[0].stride),
  Lower = offsetof(Layout, dims[0].lower),
  Upper = offsetof(Layout, dims[0].upper),
};
constexpr int64_t wordSize = 8;

llvm::Value* fieldAddress(Context& context, llvm::Value* descriptor, Field field, int dimension = 0) {
  return offsetBy(context, descriptor,
                  context.index(field + dimension * int64_t{sizeof(runtime::GfortranDimension)}));
}

bool isDeferred(const Symbol& symbol) { return symbol.lengthKind == typed::LengthKind::Deferred; }

/// The size of an element if each stride in bytes is a multiple of that, and otherwise 1.
llvm::Value* spanOf(Context& context, const Variable& data, llvm::Value* elementSize) {
  auto& builder = context.builder;
  llvm::Value* size = maximum(context, elementSize, context.index(1));
  llvm::Value* rest = context.index(0);
  for (const Dimension& dimension : data.dimensions)
    rest = builder.CreateOr(builder.CreateSRem(dimension.stride, size), rest);
  return builder.CreateSelect(builder.CreateIsNull(rest), size, context.index(1));
}

} // namespace

int64_t GfortranDescriptor::size(const Symbol& symbol) {
  return static_cast<int64_t>(runtime::gfortranDimensionOffset(symbol.rank())) + wordSize;
}

GfortranDescriptor GfortranDescriptor::make(Context& context, const Symbol& symbol, llvm::Value* length) {
  auto& builder = context.builder;
  llvm::Value* slot =
      stackSlot(context, llvm::ArrayType::get(builder.getInt8Ty(), size(symbol)), "described");
  builder.CreateMemSet(slot, builder.getInt8(0), size(symbol), llvm::Align(wordSize));
  return {symbol, slot, isDeferred(symbol) ? fieldAddress(context, slot, Stride, symbol.rank()) : length};
}

Variable GfortranDescriptor::read(Context& context) const {
  auto& builder = context.builder;
  Variable data{symbol.type, builder.CreateLoad(builder.getPtrTy(), address), length};
  llvm::Value* exists = builder.CreateIsNotNull(data.address);
  const auto orZero = [&](llvm::Value* word) { return builder.CreateSelect(exists, word, context.index(0)); };
  const auto get = [&](Field field, int dimension = 0) {
    return orZero(builder.CreateLoad(builder.getInt64Ty(), fieldAddress(context, address, field, dimension)));
  };
  if (isDeferred(symbol)) data.length = orZero(builder.CreateLoad(builder.getInt64Ty(), length));
  data.isContiguous = symbol.rank() == 0;
  data.hasByteStrides = hasByteStrides(symbol);

  for (int i = 0; i < symbol.rank(); ++i) {
    llvm::Value* stride = get(Stride, i);
    // A first stride of zero stands for one.
    if (i == 0) stride = builder.CreateSelect(builder.CreateIsNull(stride), context.index(1), stride);
    // Only what may be a target can lie within the elements of another array.
    if (data.hasByteStrides)
      stride = builder.CreateMul(stride, get(Span));
    else if (symbol.isPointer() && !symbol.has(typed::Attribute::Contiguous))
      stride = builder.CreateSDiv(builder.CreateMul(stride, get(Span)), context.index(sizeOf(symbol.type)));
    llvm::Value* lower = get(Lower, i);
    llvm::Value* extent = builder.CreateAdd(builder.CreateSub(get(Upper, i), lower), context.index(1));
    data.dimensions.push_back({lower, orZero(maximum(context, extent, context.index(0))), stride});
  }
  return data;
}

void GfortranDescriptor::write(Context& context, const Variable& data) const {
  auto& builder = context.builder;
  const auto set = [&](Field field, llvm::Value* value, int dimension = 0) {
    builder.CreateStore(value, fieldAddress(context, address, field, dimension));
  };
  set(Address, data.address);
  if (isDeferred(symbol)) builder.CreateStore(data.length, length);
  if (symbol.rank() == 0) return;

  llvm::Value* elementSize = elementBytes(context, data.type, data.length);
  llvm::Value* span = data.hasByteStrides ? spanOf(context, data, elementSize) : elementSize;
  set(ElementBytes, elementSize);
  set(Rank, builder.getInt8(symbol.rank()));
  set(TypeCode, builder.getInt8(static_cast<uint8_t>(runtime::gfortranTypeOf(cTypeCode(symbol.type)))));
  set(Span, span);
  llvm::Value* offset = context.index(0);
  for (int i = 0; i < data.rank(); ++i) {
    const Dimension& dimension = data.dimensions[i];
    llvm::Value* stride = data.hasByteStrides ? builder.CreateSDiv(dimension.stride, span) : dimension.stride;
    set(Stride, stride, i);
    set(Lower, dimension.lower, i);
    set(Upper, builder.CreateAdd(dimension.lower, builder.CreateSub(dimension.extent, context.index(1))), i);
    offset = builder.CreateSub(offset, builder.CreateMul(dimension.lower, stride));
  }
  set(Offset, offset);
}

} // namespace ufort::codegen
