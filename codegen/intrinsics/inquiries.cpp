// The inquiries whose answers are known only at run time, and pointers to and from C.
#include "codegen/intrinsics/support.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/procedures/any_rank.h"
#include "codegen/statements/assignment.h"
#include "sema/typed/numeric_model.h"

namespace ufort::codegen {
namespace {

using typed::Expr;
using typed::InquiryIntrinsic;
using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::Type;

/// A dimension without elements has the bounds 1:0, whatever was declared.
Extents boundsOf(Context& context, Intrinsic intrinsic, const Expr& array) {
  const bool wantsExtents = intrinsic == Intrinsic::Shape || intrinsic == Intrinsic::Size;
  if (wantsExtents || !(wholeSymbol(array) || isPointer(array))) {
    if (intrinsic == Intrinsic::Lbound) return Extents(array.rank(), context.index(1));
    return lowerArray(context, array).extents;
  }
  Extents bounds;
  for (Dimension dimension : lowerVariable(context, array).dimensions) {
    dimension.lower =
        pick(context, context.builder.CreateIsNull(dimension.extent), context.index(1), dimension.lower);
    bounds.push_back(intrinsic == Intrinsic::Lbound ? dimension.lower : upperBound(context, dimension));
  }
  return bounds;
}

llvm::Value* oneBound(Context& context, const IntrinsicCall& call) {
  const Extents bounds = boundsOf(context, call.intrinsic, *call.arguments[0]);
  const Expr* dimension = call.arguments[1];
  const auto along = [&] { return Axis(context, call, dimension, call.arguments[0]->rank()).of(bounds); };
  if (call.intrinsic != Intrinsic::Size || (dimension && dimension->value)) return along();
  return ifPresent(context, dimension, elementCount(context, bounds), along);
}

llvm::Value* bytesOf(Context& context, Intrinsic intrinsic, const Expr& expr) {
  if (intrinsic == Intrinsic::StorageSize && expr.type.isPolymorphic)
    return multiply(context, dynamicSize(context, expr.type, lowerTypeWord(context, expr)), context.index(8));
  const ArrayValue array = lowerArray(context, expr);
  llvm::Value* each = elementBytes(context, array.type, array.length);
  if (intrinsic == Intrinsic::Len) return array.length ? array.length : lengthIn(context, array.type, each);
  return multiply(context, each,
                  intrinsic == Intrinsic::Sizeof ? elementCount(context, array.extents) : context.index(8));
}

llvm::Value* addressOf(Context& context, const Expr& expr) {
  if (llvm::isa<typed::Null>(expr)) return llvm::ConstantPointerNull::get(context.builder.getPtrTy());
  return lowerTarget(context, expr).address;
}

/// Whether both have elements, and the same ones in the same order.
llvm::Value* areSameElements(Context& context, const Variable& a, const Variable& b) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::SmallVector<llvm::Value*, 8> tests = {builder.CreateICmpEQ(a.address, b.address)};
  if (a.type.isCharacter())
    tests.append({builder.CreateICmpEQ(a.length, b.length), builder.CreateIsNotNull(a.length)});
  const auto byteStride = [&](const Variable& array, int axis) {
    llvm::Value* stride = array.dimensions[axis].stride;
    return array.hasByteStrides ? stride
                                : builder.CreateMul(stride, elementBytes(context, array.type, array.length));
  };
  for (int axis = 0; axis < a.rank(); ++axis) {
    llvm::Value* extent = a.dimensions[axis].extent;
    llvm::Value* stride = byteStride(a, axis);
    llvm::Value* stridesAgree = builder.CreateICmpEQ(stride, byteStride(b, axis));
    tests.append({builder.CreateICmpEQ(extent, b.dimensions[axis].extent), builder.CreateIsNotNull(extent),
                  builder.CreateLogicalOr(builder.CreateICmpEQ(extent, context.index(1)), stridesAgree)});
  }
  // The bounds of a disassociated pointer are undefined, so later tests must not count once one fails.
  llvm::Value* result = builder.CreateIsNotNull(a.address);
  for (llvm::Value* test : tests) result = builder.CreateLogicalAnd(result, test);
  return result;
}

llvm::Value* pointsAt(Context& context, llvm::Value* address, const Expr* target,
                      llvm::function_ref<llvm::Value*()> targetAddress) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* isSet = builder.CreateIsNotNull(address);
  return target ? builder.CreateAnd(isSet, builder.CreateICmpEQ(address, targetAddress())) : isSet;
}

llvm::Value* isAssociated(Context& context, const Expr& pointer, const Expr* target) {
  if (!target || isProcedure(pointer) || llvm::isa<typed::Null>(pointer) || llvm::isa<typed::Null>(target))
    return pointsAt(context, addressOf(context, pointer), target,
                    [&] { return addressOf(context, *target); });
  const Variable data = lowerTarget(context, pointer);
  const auto compare = [&] { return areSameElements(context, data, lowerTarget(context, *target)); };
  // A disassociated target is present, and is not associated with anything.
  const auto* name = llvm::dyn_cast<typed::Name>(target);
  if (!name || !name->symbol->has(typed::Attribute::Optional)) return compare();
  return choose(context, isPresent(context, *name->symbol), compare,
                [&] { return context.builder.CreateIsNotNull(data.address); });
}

llvm::Value* addressInCPointer(Context& context, const Expr& pointer) {
  return context.builder.CreateLoad(context.builder.getPtrTy(), lowerScalar(context, pointer).ir);
}

llvm::Value* isCAssociated(Context& context, const Expr& first, const Expr* second) {
  llvm::Value* address = addressInCPointer(context, first);
  return pointsAt(context, address, second, [&] {
    return ifPresent(context, second, address, [&] { return addressInCPointer(context, *second); });
  });
}

llvm::Value* selectedIntegerKind(Context& context, llvm::Value* range) {
  llvm::Value* result = context.index(-1);
  for (const int kind : llvm::reverse(typed::integerKinds))
    result =
        pick(context, context.builder.CreateICmpSLE(range, context.index(integerRange(Type::integer(kind)))),
             context.index(kind), result);
  return result;
}

/// The negative results say what is lacking: the precision, the range, both, or the radix.
llvm::Value* selectedRealKind(Context& context, const IntrinsicCall& call) {
  llvm::IRBuilder<>& builder = context.builder;
  llvm::Value* precision = optionalIndex(context, call.arguments[0], 0);
  llvm::Value* range = optionalIndex(context, call.arguments[1], 0);
  llvm::Value* radix = optionalIndex(context, call.arguments[2], 2);
  llvm::Value* result = nullptr;
  for (const typed::RealModel& model : llvm::reverse(typed::realModels)) {
    const auto lacks = [&](llvm::Value* wanted, int available, int code) {
      return pick(context, builder.CreateICmpSGT(wanted, context.index(available)), context.index(code),
                  context.index(0));
    };
    llvm::Value* lacking = lacks(precision, model.precision, -1);
    lacking = add(context, lacking, lacks(range, model.range, -2));
    result =
        pick(context, builder.CreateIsNull(lacking), context.index(model.kind), result ? result : lacking);
  }
  return pick(context, builder.CreateICmpEQ(radix, context.index(2)), result, context.index(-5));
}

llvm::Value* selectedCharacterKind(Context& context, const Value& name) {
  llvm::IRBuilder<>& builder = context.builder;
  const Variable folded = temporary(context, name.type, name.length);
  forEachBelow(context, name.length, [&](llvm::Value* at) {
    llvm::Value* letter = builder.CreateLoad(builder.getInt8Ty(), offsetBy(context, name.ir, at));
    llvm::Value* isUpper =
        builder.CreateICmpULT(builder.CreateSub(letter, builder.getInt8('A')), builder.getInt8(26));
    builder.CreateStore(pick(context, isUpper, builder.CreateOr(letter, 'a' - 'A'), letter),
                        offsetBy(context, folded.address, at));
  });
  llvm::Value* result = context.index(-1);
  for (const auto& [known, kind] :
       {std::pair<llvm::StringRef, int>{"ascii", 1}, {"default", 1}, {"iso_10646", 4}}) {
    const Value text{Type::character(), constantText(context, known), context.index(std::ssize(known))};
    result = pick(context, applyBinary(context, typed::BinaryOp::Equal, load(context, folded), text).ir,
                  context.index(kind), result);
  }
  return result;
}

llvm::Value* inquire(Context& context, const IntrinsicCall& call) {
  llvm::IRBuilder<>& builder = context.builder;
  const Expr* subject = call.arguments[0];
  if (const typed::Symbol* described = subject ? describedSymbol(*subject) : nullptr)
    return inquireOfDescribed(context, call, *described);
  switch (asInquiry(call.intrinsic)) {
  case InquiryIntrinsic::Allocated:
    return builder.CreateIsNotNull(heldAddress(context, lowerHolder(context, *subject)));
  case InquiryIntrinsic::Associated: return isAssociated(context, *subject, call.arguments[1]);
  case InquiryIntrinsic::CAssociated: return isCAssociated(context, *subject, call.arguments[1]);
  case InquiryIntrinsic::CLoc: return wrapInStructure(context, addressOf(context, *subject));
  case InquiryIntrinsic::ExtendsTypeOf: return lowerExtendsType(context, *subject, *call.arguments[1]);
  case InquiryIntrinsic::SameTypeAs: return lowerSameType(context, *subject, *call.arguments[1]);
  case InquiryIntrinsic::IeeeSupportRounding:
    return isSupportedRounding(context, numberIn(context, lowerScalar(context, *subject).ir));
  case InquiryIntrinsic::IsContiguous:
    return hasVectorSubscript(*subject) ? builder.getFalse()
                                        : isContiguous(context, lowerVariable(context, *subject));
  case InquiryIntrinsic::Lbound:
  case InquiryIntrinsic::Size:
  case InquiryIntrinsic::Ubound: return oneBound(context, call);
  case InquiryIntrinsic::Len:
  case InquiryIntrinsic::Sizeof:
  case InquiryIntrinsic::StorageSize: return bytesOf(context, call.intrinsic, *subject);
  case InquiryIntrinsic::Loc:
    return builder.CreatePtrToInt(addressOf(context, *subject), builder.getInt64Ty());
  case InquiryIntrinsic::Present: return isPresent(context, *wholeSymbol(*subject));
  case InquiryIntrinsic::SelectedCharKind:
    return selectedCharacterKind(context, lowerScalar(context, *subject));
  case InquiryIntrinsic::SelectedIntKind: return selectedIntegerKind(context, lowerIndex(context, *subject));
  case InquiryIntrinsic::SelectedRealKind: return selectedRealKind(context, call);
  case InquiryIntrinsic::IsIostatEnd:
  case InquiryIntrinsic::IsIostatEor:
  case InquiryIntrinsic::Null:
  case InquiryIntrinsic::Rank:
  case InquiryIntrinsic::Shape: break;
  }
  llvm_unreachable("not a scalar inquiry");
}

} // namespace

Value lowerScalarInquiry(Context& context, const IntrinsicCall& call) {
  llvm::Value* answer = inquire(context, call);
  return call.type.isInteger() ? resized(context, answer, call.type) : Value{call.type, answer};
}

ArrayValue lowerBounds(Context& context, const IntrinsicCall& call) {
  if (const typed::Symbol* described = describedSymbol(*call.arguments[0]))
    return boundsOfDescribed(context, call, *described);
  return vectorOf(context, call.type, boundsOf(context, call.intrinsic, *call.arguments[0]));
}

void lowerPointerFromC(Context& context, const IntrinsicCall& call) {
  llvm::Value* address = addressInCPointer(context, *call.arguments[0]);
  const Expr& pointer = *call.arguments[1];
  const Holder holder = lowerHolder(context, pointer);
  if (pointer.isScalar()) return holdAddress(context, holder, address);
  Extents extents = leadingIntegers(context, *call.arguments[2], pointer.rank());
  for (llvm::Value*& extent : extents) extent = maximum(context, extent, context.index(0));
  hold(context, holder,
       contiguousVariable(context, pointer.type, address, heldData(context, holder).length, extents));
}

} // namespace ufort::codegen
