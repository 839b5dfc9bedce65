#include "sema/constants/intrinsics/families.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using typed::Constant;
using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::IntrinsicFamily;
using ElementFunction = typed::Scalar(Folder&, const IntrinsicCall&, const Elements&);

const Constant* foldElemental(Folder& folder, const IntrinsicCall& call, ElementFunction* function) {
  llvm::SmallVector<const typed::Expr*, 4> needed(call.arguments);
  if (call.intrinsic == Intrinsic::OutOfRange) needed[1] = nullptr; // of the mold, only the type matters
  const auto arguments = folder.evaluate(needed);
  if (!arguments) return nullptr;
  if (call.intrinsic == Intrinsic::Repeat) {
    const int64_t copies = (*arguments)[1]->integer();
    if (copies < 0 || !folder.mayGrowTo(sizeOfShape({(*arguments)[0]->type.length, copies}))) return nullptr;
  }
  return folder.map(call.type, *arguments, [&](const Elements& at) { return function(folder, call, at); });
}

const Constant* foldTransformational(Folder& folder, const IntrinsicCall& call,
                                     decltype(foldReduction)* function) {
  llvm::SmallVector<const typed::Expr*, 6> needed(call.arguments);
  if (call.intrinsic == Intrinsic::Transfer && sizeOf(call.type) != typed::unknown) needed[1] = nullptr;
  const auto arguments = folder.evaluate(needed);
  const auto isSmall = [&](const Constant* argument) {
    return !argument || argument->size() == std::ssize(argument->elements) ||
           folder.mayGrowTo(argument->size());
  };
  return arguments && llvm::all_of(*arguments, isSmall) ? function(folder, call, *arguments) : nullptr;
}

} // namespace

const Constant* foldIntrinsic(Folder& folder, const IntrinsicCall& call) {
  switch (familyOf(call.intrinsic)) {
  case IntrinsicFamily::Numeric: return foldElemental(folder, call, foldNumeric);
  case IntrinsicFamily::Mathematical: return foldElemental(folder, call, foldMathematical);
  case IntrinsicFamily::FloatingPoint: return foldElemental(folder, call, foldFloatingPoint);
  case IntrinsicFamily::Bit: return foldElemental(folder, call, foldBit);
  case IntrinsicFamily::Character: return foldElemental(folder, call, foldCharacter);
  case IntrinsicFamily::TypeInquiry: return foldTypeInquiry(folder, call);
  case IntrinsicFamily::Inquiry: return foldInquiry(folder, call);
  case IntrinsicFamily::Reduction: return foldTransformational(folder, call, foldReduction);
  case IntrinsicFamily::Array: return foldTransformational(folder, call, foldArrayIntrinsic);
  case IntrinsicFamily::Ieee:
  case IntrinsicFamily::IeeeStatus:
  case IntrinsicFamily::Image:
  case IntrinsicFamily::Posix:
  case IntrinsicFamily::System: return nullptr;
  }
  llvm_unreachable("unknown family");
}

} // namespace ufort::sema
