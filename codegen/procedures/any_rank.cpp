#include "codegen/procedures/any_rank.h"

#include "codegen/core/aliasing.h"
#include "codegen/core/control.h"
#include "codegen/core/runtime_calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/objects/finalization.h"
#include "codegen/storage/derived.h"
#include "codegen/storage/variables.h"
#include "runtime/abi/any_rank.h"

namespace ufort::codegen {
namespace {

using typed::Attribute;
using typed::Intent;
using typed::Symbol;

constexpr auto mostCBytes = static_cast<int64_t>(runtime::cDimensionOffset(runtime::maximumRank));

Transfer transferOf(const Symbol& dummy) {
  return dummy.intent == Intent::In ? Transfer::In : Transfer::InAndChanges;
}

CDescriptor pack(Context& context, CDescriptor array, Transfer transfer) {
  const CDescriptor packed = CDescriptor::make(context);
  CALL_RUNTIME(context, ufort_pack, packed.address, array.address, sourcePosition(context));
  addCleanup(context, [&context, packed, array, transfer] {
    CALL_RUNTIME(context, ufort_unpack, packed.address, array.address,
                 context.builder.getInt1(transfer != Transfer::In));
  });
  return packed;
}

CDescriptor packIf(Context& context, llvm::Value* condition, CDescriptor array, Transfer transfer) {
  return {choose(
      context, condition, [&] { return pack(context, array, transfer).address; },
      [&] { return array.address; })};
}

llvm::Value* lengthIn(Context& context, const Symbol& symbol, CDescriptor descriptor) {
  if (symbol.type.isPolymorphic) return descriptor.typeWord(context);
  if (!symbol.type.isCharacter()) return nullptr;
  return context.builder.CreateExactSDiv(descriptor.elementSize(context), context.index(symbol.type.kind));
}

/// The dummy that a name stands for, by way of any RANK DEFAULT.
const Symbol& dummyOf(const Symbol& name) {
  return name.selector() ? dummyOf(*wholeSymbol(*name.selector())) : name;
}

/// The names of the open blocks of SELECT RANK that hold a pointer or an allocatable for now.
llvm::SmallVector<const Symbol*, 2> openHolders(const Context& context) {
  llvm::SmallVector<const Symbol*, 2> names;
  for (const auto& [scope, depth] : context.scopeDepths)
    if (scope->kind == typed::ScopeKind::Construct)
      llvm::copy_if(scope->symbols, std::back_inserter(names), [](const Symbol* name) {
        return name->selector() && isIndirect(*name) && !name->isAssumedRank();
      });
  llvm::sort(names, [](const Symbol* a, const Symbol* b) { return a->range.begin < b->range.begin; });
  return names;
}

/// The innermost of those for this dummy; else null.
const Symbol* holderFor(const Context& context, const Symbol& dummy) {
  const Symbol* innermost = nullptr;
  for (const Symbol* name : openHolders(context))
    if (&dummyOf(*name) == &dummy) innermost = name;
  return innermost;
}

llvm::Value* elementSizeAddress(Context& context, llvm::Value* gfortran) {
  return offsetBy(context, gfortran, context.index(offsetof(runtime::GfortranDescriptor, elementSize)));
}

void describeFromGfortran(Context& context, const Symbol& dummy, CDescriptor to, GfortranArgument from) {
  auto& builder = context.builder;
  // It is the hidden argument that gfortran keeps up to date.
  if (dummy.lengthKind == typed::LengthKind::Deferred)
    builder.CreateStore(
        elementBytes(context, dummy.type, builder.CreateLoad(builder.getInt64Ty(), from.length)),
        elementSizeAddress(context, from.descriptor));
  CALL_RUNTIME(context, ufort_describe_from_gfortran, to.address, from.descriptor,
               builder.getInt32(cAttribute(dummy)), builder.getInt32(cTypeCode(dummy.type)));
}

void describeForGfortran(Context& context, const Symbol& dummy, GfortranArgument to, CDescriptor from) {
  CALL_RUNTIME(context, ufort_describe_for_gfortran, to.descriptor, from.address);
  if (dummy.lengthKind == typed::LengthKind::Deferred)
    context.builder.CreateStore(lengthIn(context, dummy, from), to.length);
}

} // namespace

bool staysDescribed(const Symbol& symbol) {
  return symbol.isAssumedRank() ||
         (symbol.type.isAssumed() && symbol.shape == typed::ShapeKind::AssumedShape);
}

const Symbol* describedSymbol(const typed::Expr& expr) {
  const Symbol* symbol = wholeSymbol(expr);
  return symbol && staysDescribed(*symbol) ? symbol : nullptr;
}

CDescriptor descriptorOf(Context& context, const Symbol& symbol) {
  const CDescriptor descriptor{storageOf(context, symbol).address};
  // In `select rank (y => x)`, what is done under either name shows under the other.
  if (const Symbol* name = holderFor(context, dummyOf(symbol)); name && name->intent != Intent::In) {
    const Holder holder = holderOf(context, *name);
    descriptor.write(context, *name, heldData(context, holder));
    descriptor.returnChanges(context, *name, holder);
  }
  return descriptor;
}

void shareSelectedRanks(Context& context) {
  for (const Symbol* name : openHolders(context))
    if (const Symbol& dummy = dummyOf(*name);
        dummy.has(Attribute::Captured) && holderFor(context, dummy) == name)
      descriptorOf(context, dummy);
}

Variable receiveDescribed(Context& context, const Symbol& dummy, llvm::Value* descriptor) {
  Variable storage{dummy.type, descriptor, declaredLength(context, dummy)};
  storage.access = accessOf(context.file, dummy);
  if (!storage.length && dummy.type.isCharacter() && dummy.lengthKind != typed::LengthKind::Deferred)
    storage.length = choose(
        context, context.builder.CreateIsNotNull(descriptor),
        [&] { return lengthIn(context, dummy, {descriptor}); }, [&] { return context.index(0); });
  if (isIndirect(dummy)) return storage;
  for (const typed::Bounds& bounds : dummy.bounds)
    storage.dimensions.push_back({bounds.lower ? lowerIndex(context, *bounds.lower) : context.index(1),
                                  context.index(0), context.index(0)});
  // A caller in C need not have packed it.
  if (dummy.has(Attribute::Contiguous) && dummy.owner->procedure->isBindC)
    storage.address =
        packIf(context, context.builder.CreateIsNotNull(descriptor), {descriptor}, transferOf(dummy)).address;
  return storage;
}

Variable selectRank(Context& context, const Symbol& name) {
  const Symbol& selector = *wholeSymbol(*name.selector());
  const Variable whole = storageOf(context, selector);
  if (name.isAssumedRank()) return whole;
  const CDescriptor descriptor = descriptorOf(context, selector);
  llvm::Value* length = name.type.isPolymorphic ? descriptor.typeWord(context) : whole.length;
  Variable selected;
  if (isIndirect(name)) {
    selected = receiveFromC(context, name, descriptor.address, whole.length);
  } else if (name.shape == typed::ShapeKind::AssumedSize) {
    selected =
        contiguousVariable(context, name.type, descriptor.dataAddress(context), length, context.index(-1));
  } else {
    selected = descriptor.read(context, name);
    selected.length = length;
    for (Dimension& dimension : selected.dimensions) dimension.lower = context.index(1);
    if (name.has(Attribute::Contiguous)) selected = asContiguous(context, selected);
  }
  selected.access = whole.access;
  return selected;
}

CDescriptor passOn(Context& context, const Symbol& dummy, const Symbol& actual, Transfer transfer) {
  if (dummy.isAllocatable() && dummy.intent == Intent::Out) deallocateDescribed(context, actual);
  const CDescriptor given = descriptorOf(context, actual);
  if (isIndirect(dummy) && cAttribute(dummy) == cAttribute(actual)) return given;
  CDescriptor passed = CDescriptor::make(context);
  CALL_RUNTIME(context, ufort_describe_again, passed.address, given.address,
               context.builder.getInt32(cAttribute(dummy)));
  // Only the declared part of each element is the dummy's.
  if (dummy.type.isDerived() && !dummy.type.isPolymorphic)
    context.builder.CreateStore(
        context.index(sizeOf(dummy.type)),
        offsetBy(context, passed.address, context.index(offsetof(CFI_cdesc_t, elem_len))));
  if (dummy.has(Attribute::Contiguous) && !dummy.isPointer()) passed = pack(context, passed, transfer);
  if (dummy.type.isPolymorphic)
    context.builder.CreateStore(typeWordOf(context, actual.type, lengthIn(context, actual, given)),
                                passed.typeWordAddress(context));
  return passed;
}

Variable flattenDescribed(Context& context, const Symbol& symbol, Transfer transfer) {
  CDescriptor array = descriptorOf(context, symbol);
  llvm::Value* length = lengthIn(context, symbol, array);
  if (!symbol.isAllocatable()) array = pack(context, array, transfer);
  llvm::Value* count = CALL_RUNTIME(context, ufort_element_count, array.address);
  Variable flat = contiguousVariable(context, symbol.type, array.dataAddress(context), length,
                                     maximum(context, count, context.index(0)));
  flat.access = storageOf(context, symbol).access;
  return flat;
}

Variable destroyDescribed(Context& context, const Symbol& symbol) {
  auto& builder = context.builder;
  Variable data = flattenDescribed(context, symbol, Transfer::InOut);
  if (needsFinalization(symbol.type)) {
    const CDescriptor descriptor = descriptorOf(context, symbol);
    llvm::Value* rank = descriptor.rank(context);
    llvm::Value* extents =
        stackSlot(context, llvm::ArrayType::get(builder.getInt64Ty(), runtime::maximumRank));
    forEachBelow(context, rank, [&](llvm::Value* axis) {
      builder.CreateStore(descriptor.dimension(context, axis).extent,
                          builder.CreateGEP(builder.getInt64Ty(), extents, axis));
    });
    ifThen(context, builder.CreateIsNotNull(data.address), [&] { finalize(context, data, rank, extents); });
  }
  freeAllocations(context, data);
  return data;
}

void deallocateDescribed(Context& context, const Symbol& symbol) {
  const CleanupScope scope(context);
  destroyDescribed(context, symbol);
  CALL_RUNTIME(context, CFI_deallocate, storageOf(context, symbol).address);
}

GfortranArgument lendToGfortran(Context& context, const Symbol& dummy, CDescriptor given) {
  auto& builder = context.builder;
  // Only for a pointer does gfortran allow for strides that are not whole elements.
  if (!isIndirect(dummy))
    given =
        packIf(context, builder.CreateIsNull(CALL_RUNTIME(context, ufort_has_whole_strides, given.address)),
               given, transferOf(dummy));
  constexpr int64_t lengthOffset = sizeof(runtime::GfortranDescriptor);
  constexpr int64_t bytes = lengthOffset + sizeof(int64_t);
  llvm::Value* slot = stackSlot(context, llvm::ArrayType::get(builder.getInt8Ty(), bytes), "described");
  builder.CreateMemSet(slot, builder.getInt8(0), bytes, {});
  const GfortranArgument lent{slot, dummy.lengthKind == typed::LengthKind::Deferred
                                        ? offsetBy(context, slot, context.index(lengthOffset))
                                        : lengthIn(context, dummy, given)};
  describeForGfortran(context, dummy, lent, given);
  if (isIndirect(dummy))
    whenChanged(context, dummy, slot, bytes,
                [&context, &dummy, given, lent] { describeFromGfortran(context, dummy, given, lent); });
  return lent;
}

CDescriptor borrowFromGfortran(Context& context, const Symbol& dummy, GfortranArgument given) {
  const CDescriptor borrowed = CDescriptor::make(context);
  describeFromGfortran(context, dummy, borrowed, given);
  if (isIndirect(dummy))
    whenChanged(context, dummy, borrowed.address, mostCBytes, [&context, &dummy, given, borrowed] {
      describeForGfortran(context, dummy, given, borrowed);
    });
  return borrowed;
}

} // namespace ufort::codegen
