// The inquiries about a dummy that stays in its descriptor, as procedures/any_rank.h describes.
#include "codegen/procedures/any_rank.h"

#include "codegen/core/runtime_calls.h"
#include "codegen/intrinsics/support.h"
#include "codegen/objects/dynamic_types.h"
#include "codegen/statements/assignment.h"
#include "codegen/storage/variables.h"
#include "runtime/abi/any_rank.h"

namespace ufort::codegen {
namespace {

using typed::InquiryIntrinsic;
using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::Symbol;

/// A dimension without elements has the bounds 1:0, and the last of an assumed-size array has 1:-1.
llvm::Value* boundOf(Context& context, Intrinsic intrinsic, const Symbol& array, CDescriptor descriptor,
                     llvm::Value* axis) {
  auto& builder = context.builder;
  Dimension dimension = descriptor.dimension(context, axis);
  if (intrinsic == Intrinsic::Shape || intrinsic == Intrinsic::Size) return dimension.extent;
  if (!isIndirect(array)) dimension.lower = context.index(1);
  for (const auto [i, declared] : llvm::enumerate(storageOf(context, array).dimensions))
    dimension.lower = pick(context, builder.CreateICmpEQ(axis, context.index(static_cast<int64_t>(i))),
                           declared.lower, dimension.lower);
  dimension.lower = pick(context, builder.CreateIsNull(dimension.extent), context.index(1), dimension.lower);
  return intrinsic == Intrinsic::Lbound ? dimension.lower : upperBound(context, dimension);
}

llvm::Value* oneBound(Context& context, const IntrinsicCall& call, const Symbol& array,
                      CDescriptor descriptor) {
  const auto along = [&] {
    llvm::Value* given = lowerIndex(context, *call.arguments[1]);
    llvm::Value* axis = subtract(context, given, context.index(1));
    llvm::Value* rank = descriptor.rank(context);
    failIf(context, context.builder.CreateICmpUGE(axis, rank),
           "argument 'dim' of '" + call.name + "' is %ld, but the rank of '" + array.spelling + "' is %ld",
           {given, rank});
    return boundOf(context, call.intrinsic, array, descriptor, axis);
  };
  if (call.intrinsic != Intrinsic::Size) return along();
  return ifPresent(context, call.arguments[1], CALL_RUNTIME(context, ufort_element_count, descriptor.address),
                   along);
}

llvm::Value* isAssociated(Context& context, const Symbol& pointer, CDescriptor descriptor,
                          const typed::Expr* target) {
  auto& builder = context.builder;
  const auto isSet = [&] { return builder.CreateIsNotNull(descriptor.dataAddress(context)); };
  if (!target) return isSet();
  if (llvm::isa<typed::Null>(target)) return builder.getFalse();
  const auto compare = [&] {
    llvm::Value* other = describeForC(context, pointer, lowerTarget(context, *target));
    return builder.CreateIsNotNull(CALL_RUNTIME(context, ufort_are_same_elements, descriptor.address, other));
  };
  const Symbol* name = wholeSymbol(*target);
  return name && name->has(typed::Attribute::Optional)
             ? choose(context, isPresent(context, *name), compare, isSet)
             : compare();
}

} // namespace

llvm::Value* inquireOfDescribed(Context& context, const IntrinsicCall& call, const Symbol& subject) {
  auto& builder = context.builder;
  if (call.intrinsic == Intrinsic::Present) return isPresent(context, subject);
  const CDescriptor descriptor = descriptorOf(context, subject);
  switch (asInquiry(call.intrinsic)) {
  case InquiryIntrinsic::Allocated: return builder.CreateIsNotNull(descriptor.dataAddress(context));
  case InquiryIntrinsic::Associated: return isAssociated(context, subject, descriptor, call.arguments[1]);
  case InquiryIntrinsic::CLoc: return wrapInStructure(context, descriptor.dataAddress(context));
  case InquiryIntrinsic::Loc:
    return builder.CreatePtrToInt(descriptor.dataAddress(context), builder.getInt64Ty());
  case InquiryIntrinsic::IsContiguous:
    return builder.CreateIsNotNull(CALL_RUNTIME(context, ufort_is_contiguous, descriptor.address));
  case InquiryIntrinsic::Lbound:
  case InquiryIntrinsic::Size:
  case InquiryIntrinsic::Ubound: return oneBound(context, call, subject, descriptor);
  case InquiryIntrinsic::Len:
    if (llvm::Value* declared = storageOf(context, subject).length) return declared;
    return builder.CreateExactSDiv(descriptor.elementSize(context), context.index(subject.type.kind));
  case InquiryIntrinsic::ExtendsTypeOf:
    return lowerExtendsType(context, *call.arguments[0], *call.arguments[1]);
  case InquiryIntrinsic::SameTypeAs: return lowerSameType(context, *call.arguments[0], *call.arguments[1]);
  case InquiryIntrinsic::Rank: return descriptor.rank(context);
  case InquiryIntrinsic::Sizeof:
    return multiply(context, descriptor.elementSize(context),
                    CALL_RUNTIME(context, ufort_element_count, descriptor.address));
  case InquiryIntrinsic::StorageSize:
    return multiply(context, descriptor.elementSize(context), context.index(8));
  default: llvm_unreachable("not a scalar inquiry that takes any rank");
  }
}

ArrayValue boundsOfDescribed(Context& context, const IntrinsicCall& call, const Symbol& array) {
  const CDescriptor descriptor = descriptorOf(context, array);
  Variable bounds = temporary(context, call.type, nullptr, context.index(runtime::maximumRank));
  llvm::Value* rank = bounds.dimensions[0].extent = descriptor.rank(context);
  forEachBelow(context, rank, [&](llvm::Value* axis) {
    store(context, elementAt(context, bounds, axis),
          resized(context, boundOf(context, call.intrinsic, array, descriptor, axis), call.type));
  });
  return arrayOf(context, bounds);
}

} // namespace ufort::codegen
