#include "codegen/procedures/c_descriptors.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/objects/finalization.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"

#include <cstring>

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Intent;
using typed::Symbol;

enum Field : uint8_t {
  Address = offsetof(CFI_cdesc_t, base_addr),
  ElementBytes = offsetof(CFI_cdesc_t, elem_len),
  Version = offsetof(CFI_cdesc_t, version),
  Rank = offsetof(CFI_cdesc_t, rank),
  AttributeCode = offsetof(CFI_cdesc_t, attribute),
  TypeCode = offsetof(CFI_cdesc_t, type),
  Lower = offsetof(CFI_cdesc_t, dim[0].lower_bound),
  Extent = offsetof(CFI_cdesc_t, dim[0].extent),
  Stride = offsetof(CFI_cdesc_t, dim[0].sm),
};

constexpr int64_t typeWordBytes = 8;

int64_t sizeForRank(int rank) { return static_cast<int64_t>(runtime::cDimensionOffset(rank)); }

llvm::Value* fieldAddress(Context& context, llvm::Value* descriptor, Field field,
                          llvm::Value* axis = nullptr) {
  llvm::Value* skipped = axis ? multiply(context, axis, context.index(sizeof(CFI_dim_t))) : context.index(0);
  return offsetBy(context, descriptor, add(context, skipped, context.index(field)));
}

llvm::Value* loadWord(Context& context, llvm::Value* descriptor, Field field, llvm::Value* axis = nullptr) {
  return context.builder.CreateLoad(context.builder.getInt64Ty(),
                                    fieldAddress(context, descriptor, field, axis));
}

Variable receiveHeld(Context& context, const Symbol& dummy, CDescriptor descriptor, llvm::Value* length) {
  const Variable data = descriptor.read(context, dummy);
  if (!length && dummy.type.isCharacter() && dummy.lengthKind != typed::LengthKind::Deferred)
    length = data.length;
  const Holder holder{&dummy, stackSlot(context, holderType(context.llvm(), dummy), dummy.name), length};
  hold(context, holder, data);
  whenChanged(context, dummy, holder.address, *storageSize(dummy), [&context, descriptor, holder] {
    descriptor.write(context, *holder.symbol, heldData(context, holder));
  });
  return declaredAt(context, dummy, holder.address, length);
}

Variable receiveData(Context& context, const Symbol& dummy, CDescriptor descriptor, llvm::Value* length) {
  Variable data = descriptor.read(context, dummy);
  if (length) data.length = length;
  data.access = accessOf(context.file, dummy);
  if (dummy.has(Attribute::Contiguous) || (data.hasByteStrides && !hasByteStrides(dummy))) {
    data = makeContiguous(context, data, dummy.intent == Intent::In ? Transfer::In : Transfer::InAndChanges);
    data.isContiguous = dummy.has(Attribute::Contiguous);
  }
  for (int i = 0; i < dummy.rank(); ++i) {
    const typed::Expr* lower = dummy.bounds[i].lower;
    data.dimensions[i].lower = lower ? lowerIndex(context, *lower) : context.index(1);
  }
  return data;
}

} // namespace

CDescriptor CDescriptor::make(Context& context, int rank) {
  auto& builder = context.builder;
  const int64_t bytes = typeWordBytes + sizeForRank(rank);
  llvm::Value* slot = stackSlot(context, llvm::ArrayType::get(builder.getInt8Ty(), bytes), "cfi");
  builder.CreateMemSet(slot, builder.getInt8(0), bytes, llvm::Align(alignof(CFI_cdesc_t)));
  return {offsetBy(context, slot, context.index(typeWordBytes))};
}

llvm::Value* CDescriptor::typeWordAddress(Context& context) const {
  return offsetBy(context, address, context.index(-typeWordBytes));
}

llvm::Value* CDescriptor::typeWord(Context& context) const {
  return context.builder.CreateLoad(context.builder.getInt64Ty(), typeWordAddress(context));
}

void CDescriptor::returnChanges(Context& context, const Symbol& dummy, const Holder& holder) const {
  const bool isPolymorphic = dummy.type.isPolymorphic;
  whenChanged(context, dummy, isPolymorphic ? typeWordAddress(context) : address,
              (isPolymorphic ? typeWordBytes : 0) + sizeForRank(holder.symbol->rank()),
              [&context, *this, holder] { hold(context, holder, read(context, *holder.symbol)); });
}

llvm::Value* CDescriptor::dataAddress(Context& context) const {
  return context.builder.CreateLoad(context.builder.getPtrTy(), fieldAddress(context, address, Address));
}

llvm::Value* CDescriptor::elementSize(Context& context) const {
  return loadWord(context, address, ElementBytes);
}

llvm::Value* CDescriptor::rank(Context& context) const {
  auto& builder = context.builder;
  return builder.CreateZExt(builder.CreateLoad(builder.getInt8Ty(), fieldAddress(context, address, Rank)),
                            builder.getInt64Ty());
}

Dimension CDescriptor::dimension(Context& context, llvm::Value* axis) const {
  return {loadWord(context, address, Lower, axis), loadWord(context, address, Extent, axis),
          loadWord(context, address, Stride, axis)};
}

// C leaves the bounds of what is not there undefined.
Variable CDescriptor::read(Context& context, const Symbol& symbol) const {
  auto& builder = context.builder;
  Variable data{symbol.type, dataAddress(context)};
  llvm::Value* exists = builder.CreateIsNotNull(data.address);
  const auto orZero = [&](llvm::Value* word) { return builder.CreateSelect(exists, word, context.index(0)); };
  if (symbol.type.isCharacter()) {
    data.length = symbol.type.length == typed::unknown ? lengthIn(context, symbol.type, elementSize(context))
                                                       : context.index(symbol.type.length);
    if (symbol.lengthKind == typed::LengthKind::Deferred) data.length = orZero(data.length);
  }
  if (symbol.type.isPolymorphic) data.length = typeWord(context);
  data.isContiguous = symbol.rank() == 0;
  // The strides of integers, logicals and reals are always whole elements.
  data.hasByteStrides = symbol.rank() > 0 && (symbol.type.isComplex() || isInMemory(symbol.type));
  for (int i = 0; i < symbol.rank(); ++i) {
    const Dimension given = dimension(context, context.index(i));
    llvm::Value* stride = orZero(given.stride);
    if (!data.hasByteStrides) stride = builder.CreateSDiv(stride, context.index(sizeOf(symbol.type)));
    data.dimensions.push_back(
        {orZero(given.lower), maximum(context, orZero(given.extent), context.index(0)), stride});
  }
  return data;
}

void CDescriptor::write(Context& context, const Symbol& dummy, const Variable& data) const {
  auto& builder = context.builder;
  const auto set = [&](Field field, llvm::Value* value, int axis = 0) {
    builder.CreateStore(value, fieldAddress(context, address, field, context.index(axis)));
  };
  set(Address, data.address);
  if (dummy.type.isPolymorphic)
    builder.CreateStore(typeWordOf(context, data.type, data.length), typeWordAddress(context));
  set(ElementBytes, elementBytes(context, data.type, data.length));
  set(Version, builder.getInt32(CFI_VERSION));
  set(Rank, builder.getInt8(data.rank()));
  set(AttributeCode, builder.getInt8(cAttribute(dummy)));
  set(TypeCode, builder.getInt16(cTypeCode(data.type)));
  const Variable array = withByteStrides(context, data);
  for (int i = 0; i < array.rank(); ++i) {
    set(Lower, isIndirect(dummy) ? array.dimensions[i].lower : context.index(0), i);
    set(Extent, array.dimensions[i].extent, i);
    set(Stride, array.dimensions[i].stride, i);
  }
}

CFI_type_t cTypeCode(const typed::Type& type) {
  if (type.isInteger()) return CFI_TYPE_OF_KIND(Integer, type.kind);
  if (type.isLogical()) return CFI_TYPE_OF_KIND(Logical, type.kind);
  if (type.isReal()) return CFI_TYPE_OF_KIND(Real, type.kind);
  if (type.isComplex()) return CFI_TYPE_OF_KIND(Complex, type.kind);
  if (type.isCharacter()) return CFI_TYPE_OF_KIND(Character, type.kind);
  if (!type.isDerived() || type.isPolymorphic) return CFI_type_other;
  const Symbol& name = *type.derived->symbol;
  if (name.owner->name != "iso_c_binding") return CFI_type_struct;
  return name.name == "c_ptr" ? CFI_type_cptr : CFI_type_cfunptr;
}

CFI_attribute_t cAttribute(const Symbol& dummy) {
  if (dummy.isPointer()) return CFI_attribute_pointer;
  return dummy.isAllocatable() ? CFI_attribute_allocatable : CFI_attribute_other;
}

bool takesCDescriptor(const typed::Procedure& interface, const Symbol& dummy) {
  return interface.isBindC && !dummy.isProcedure() &&
         (isIndirect(dummy) || dummy.isAssumedRank() || dummy.shape == typed::ShapeKind::AssumedShape ||
          dummy.lengthKind == typed::LengthKind::Assumed);
}

llvm::Value* describeForC(Context& context, const Symbol& dummy, const Variable& data) {
  const CDescriptor descriptor = CDescriptor::make(context, data.rank());
  descriptor.write(context, dummy, data);
  return descriptor.address;
}

llvm::Value* lendToC(Context& context, const Symbol& dummy, const Holder& holder) {
  // F2018 18.3.6: it is the caller that deallocates for INTENT(OUT), since the callee may be in C.
  if (dummy.isAllocatable() && dummy.intent == Intent::Out) {
    destroyHeld(context, holder);
    nullify(context, holder);
  }
  const CDescriptor descriptor{describeForC(context, dummy, heldData(context, holder))};
  descriptor.returnChanges(context, dummy, holder);
  return descriptor.address;
}

Variable receiveFromC(Context& context, const Symbol& dummy, llvm::Value* descriptor, llvm::Value* length) {
  auto& builder = context.builder;
  llvm::Value* isPresent = dummy.has(Attribute::Optional) ? builder.CreateIsNotNull(descriptor) : nullptr;
  if (isPresent)
    descriptor =
        builder.CreateSelect(isPresent, descriptor, CDescriptor::make(context, dummy.rank()).address);
  Variable storage = isIndirect(dummy) ? receiveHeld(context, dummy, {descriptor}, length)
                                       : receiveData(context, dummy, {descriptor}, length);
  if (isPresent)
    storage.address =
        builder.CreateSelect(isPresent, storage.address, llvm::Constant::getNullValue(builder.getPtrTy()));
  return storage;
}

void whenChanged(Context& context, const Symbol& dummy, llvm::Value* address, int64_t bytes,
                 std::function<void()> copyBack) {
  if (dummy.intent == Intent::In) return;
  llvm::Value* before = stackSlot(context, llvm::ArrayType::get(context.builder.getInt8Ty(), bytes));
  context.builder.CreateMemCpy(before, {}, address, {}, bytes);
  addCleanup(context, [&context, before, address, bytes, copyBack = std::move(copyBack)] {
    llvm::Value* order = CALL_RUNTIME(context, memcmp, before, address, context.index(bytes));
    ifThen(context, context.builder.CreateIsNotNull(order), copyBack);
  });
}

} // namespace ufort::codegen
