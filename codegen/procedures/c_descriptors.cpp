#include "codegen/procedures/c_descriptors.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/expressions/expressions.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Intent;
using typed::Symbol;

// In words. The tag holds the version, the rank, the attribute and the type.
enum Field : uint8_t { Address, ElementBytes, Tag, Lower, Extent, Stride };
constexpr int wordsPerDimension = 3;

uint64_t typeCode(const typed::Type& type) {
  const uint64_t kind = uint64_t{type.kind} << 8;
  if (type.isInteger()) return 1 | kind;
  if (type.isLogical()) return 2 | kind;
  if (type.isReal()) return 3 | kind;
  if (type.isComplex()) return 4 | kind;
  if (type.isCharacter()) return 5 | kind;
  const Symbol& name = *type.derived->symbol;
  if (name.owner->name != "iso_c_binding") return 6;
  return name.name == "c_ptr" ? 7 : 8;
}

int64_t tagOf(const Symbol& dummy) {
  constexpr uint64_t version = 1;
  const uint64_t attribute = dummy.isPointer() ? 0 : dummy.isAllocatable() ? 1 : 2;
  return static_cast<int64_t>(version | static_cast<uint64_t>(dummy.rank()) << 32 | attribute << 40 |
                              typeCode(dummy.type) << 48);
}

llvm::Value* fieldAddress(Context& context, llvm::Value* descriptor, Field field, int dimension = 0) {
  return offsetBy(context, descriptor, context.index(int64_t{8} * (field + wordsPerDimension * dimension)));
}

llvm::Value* newDescriptor(Context& context, int rank) {
  const int words = Lower + wordsPerDimension * rank;
  llvm::Value* slot = stackSlot(context, llvm::ArrayType::get(context.builder.getInt64Ty(), words), "cfi");
  context.builder.CreateMemSet(slot, context.builder.getInt8(0), int64_t{8} * words, llvm::Align(8));
  return slot;
}

void write(Context& context, llvm::Value* descriptor, const Symbol& dummy, const Variable& data) {
  const auto set = [&](Field field, llvm::Value* value, int dimension = 0) {
    context.builder.CreateStore(value, fieldAddress(context, descriptor, field, dimension));
  };
  set(Address, data.address);
  set(ElementBytes, elementBytes(context, data.type, data.length));
  set(Tag, context.index(tagOf(dummy)));
  const Variable array = withByteStrides(context, data);
  for (int i = 0; i < array.rank(); ++i) {
    set(Lower, isIndirect(dummy) ? array.dimensions[i].lower : context.index(0), i);
    set(Extent, array.dimensions[i].extent, i);
    set(Stride, array.dimensions[i].stride, i);
  }
}

/// C leaves the bounds of what is not there undefined; here they are zero.
Variable read(Context& context, llvm::Value* descriptor, const Symbol& dummy) {
  auto& builder = context.builder;
  Variable data{dummy.type, builder.CreateLoad(builder.getPtrTy(), descriptor)};
  llvm::Value* exists = builder.CreateIsNotNull(data.address);
  const auto get = [&](Field field, int dimension = 0) {
    llvm::Value* word =
        builder.CreateLoad(builder.getInt64Ty(), fieldAddress(context, descriptor, field, dimension));
    return builder.CreateSelect(exists, word, context.index(0));
  };
  if (dummy.type.isCharacter())
    data.length = dummy.type.length == typed::unknown ? get(ElementBytes) : context.index(dummy.type.length);
  data.isContiguous = dummy.rank() == 0;
  // The strides of integers, logicals and reals are always whole elements.
  data.hasByteStrides = dummy.rank() > 0 && (dummy.type.isComplex() || isInMemory(dummy.type));
  for (int i = 0; i < dummy.rank(); ++i) {
    llvm::Value* stride = get(Stride, i);
    if (!data.hasByteStrides) stride = builder.CreateSDiv(stride, context.index(sizeOf(dummy.type)));
    data.dimensions.push_back({get(Lower, i), maximum(context, get(Extent, i), context.index(0)), stride});
  }
  return data;
}

Variable receiveHeld(Context& context, const Symbol& dummy, llvm::Value* descriptor, llvm::Value* length) {
  const Variable data = read(context, descriptor, dummy);
  if (!length && dummy.lengthKind == typed::LengthKind::Assumed) length = data.length;
  const Holder holder{&dummy, stackSlot(context, holderType(context.llvm(), dummy), dummy.name), length};
  hold(context, holder, data);
  if (dummy.intent != Intent::In)
    addCleanup(context, [&context, descriptor, holder] {
      write(context, descriptor, *holder.symbol, heldData(context, holder));
    });
  return declaredAt(context, dummy, holder.address, length);
}

Variable receiveData(Context& context, const Symbol& dummy, llvm::Value* descriptor, llvm::Value* length) {
  Variable data = read(context, descriptor, dummy);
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

bool takesCDescriptor(const typed::Procedure& interface, const Symbol& dummy) {
  return interface.isBindC && !dummy.isProcedure() &&
         (isIndirect(dummy) || dummy.shape == typed::ShapeKind::AssumedShape ||
          dummy.lengthKind == typed::LengthKind::Assumed);
}

llvm::Value* describeForC(Context& context, const Symbol& dummy, const Variable& data) {
  llvm::Value* descriptor = newDescriptor(context, dummy.rank());
  write(context, descriptor, dummy, data);
  return descriptor;
}

llvm::Value* lendToC(Context& context, const Holder& holder) {
  const Symbol& dummy = *holder.symbol;
  // F2018 18.3.6: it is the caller that deallocates for INTENT(OUT), since the callee may be in C.
  if (dummy.isAllocatable() && dummy.intent == Intent::Out) {
    freeHeld(context, holder);
    nullify(context, holder);
  }
  llvm::Value* descriptor = describeForC(context, dummy, heldData(context, holder));
  if (dummy.intent != Intent::In)
    addCleanup(context, [&context, descriptor, holder] {
      hold(context, holder, read(context, descriptor, *holder.symbol));
    });
  return descriptor;
}

Variable receiveFromC(Context& context, const Symbol& dummy, llvm::Value* descriptor, llvm::Value* length) {
  auto& builder = context.builder;
  llvm::Value* isPresent = dummy.has(Attribute::Optional) ? builder.CreateIsNotNull(descriptor) : nullptr;
  if (isPresent)
    descriptor = builder.CreateSelect(isPresent, descriptor, newDescriptor(context, dummy.rank()));
  Variable storage = isIndirect(dummy) ? receiveHeld(context, dummy, descriptor, length)
                                       : receiveData(context, dummy, descriptor, length);
  if (isPresent)
    storage.address =
        builder.CreateSelect(isPresent, storage.address, llvm::Constant::getNullValue(builder.getPtrTy()));
  return storage;
}

} // namespace ufort::codegen
