// Folds the inquiry intrinsics, whose arguments need not be constant.
#include "runtime/abi/ieee.h"
#include "runtime/abi/io.h"
#include "sema/constants/intrinsics/families.h"
#include "sema/declarations/names.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using typed::Constant;
using typed::Expr;
using typed::InquiryIntrinsic;
using typed::Intrinsic;
using typed::IntrinsicCall;
using typed::Scalar;
using typed::Type;
using typed::TypeInquiryIntrinsic;
using typed::unknown;
using Known = std::optional<int64_t>;

Scalar typeProperty(Folder& folder, const IntrinsicCall& call) {
  if (call.intrinsic == Intrinsic::CompilerOptions)
    return folder.arena->save(folder.context.options.commandLine);
  if (call.intrinsic == Intrinsic::CompilerVersion) return folder.arena->save(folder.context.options.version);
  if (call.intrinsic == Intrinsic::IeeeSupported || call.intrinsic == Intrinsic::IeeeSupportFlag) return true;
  // Only the processor's vector unit can flush to zero.
  if (call.intrinsic == Intrinsic::IeeeSupportUnderflow)
    return call.arguments[0] && call.arguments[0]->type.kind <= 8;
  const Type& type = call.arguments[0]->type;
  const auto model = [&] { return realModel(type); };
  switch (asTypeInquiry(call.intrinsic)) {
  case TypeInquiryIntrinsic::BitSize: return int64_t{bitSize(type)};
  case TypeInquiryIntrinsic::Digits: return int64_t{type.isInteger() ? bitSize(type) - 1 : model().digits};
  case TypeInquiryIntrinsic::Epsilon: return model().epsilon();
  case TypeInquiryIntrinsic::Huge:
    return type.isInteger() ? Scalar(hugeInteger(type)) : Scalar(model().huge());
  case TypeInquiryIntrinsic::Kind: return int64_t{type.kind};
  case TypeInquiryIntrinsic::Maxexponent: return int64_t{model().maxExponent};
  case TypeInquiryIntrinsic::Minexponent: return int64_t{model().minExponent};
  case TypeInquiryIntrinsic::NewLine: return folder.arena->save(encodeText(U"\n", type.kind));
  case TypeInquiryIntrinsic::Precision: return int64_t{model().precision};
  case TypeInquiryIntrinsic::Radix: return int64_t{2};
  case TypeInquiryIntrinsic::Range: return int64_t{type.isInteger() ? integerRange(type) : model().range};
  case TypeInquiryIntrinsic::Tiny: return model().tiny();
  case TypeInquiryIntrinsic::CompilerOptions:
  case TypeInquiryIntrinsic::CompilerVersion:
  case TypeInquiryIntrinsic::IeeeSupported:
  case TypeInquiryIntrinsic::IeeeSupportFlag:
  case TypeInquiryIntrinsic::IeeeSupportUnderflow: break;
  }
  llvm_unreachable("not a type inquiry");
}

int64_t selectedIntegerKind(int64_t range, int widest) {
  for (const int kind : typed::integerKinds)
    if (kind <= widest && range <= integerRange(Type::integer(kind))) return kind;
  return -1;
}

/// The negative results say what is lacking: the precision, the range, both, or the radix.
int64_t selectedRealKind(const Elements& at, int widest) {
  if (at.has(2) && at.integer(2) != 2) return -5;
  int64_t lacking = 0;
  for (const typed::RealModel& model : typed::realModels) {
    if (model.kind > widest) break;
    lacking = (at.has(0) && at.integer(0) > model.precision ? 1 : 0) +
              (at.has(1) && at.integer(1) > model.range ? 2 : 0);
    if (lacking == 0) return model.kind;
  }
  return -lacking;
}

Scalar inquireOfValue(const Context& context, Intrinsic intrinsic, const Elements& at) {
  const int widest = hasWideKinds(context) ? 16 : 8;
  if (intrinsic == Intrinsic::IsIostatEnd) return at.integer(0) == runtime::iostatEnd;
  if (intrinsic == Intrinsic::IsIostatEor) return at.integer(0) == runtime::iostatEndOfRecord;
  if (intrinsic == Intrinsic::SelectedIntKind) return selectedIntegerKind(at.integer(0), widest);
  if (intrinsic == Intrinsic::SelectedRealKind) return selectedRealKind(at, widest);
  const std::string name = at.text(0).rtrim(' ').lower();
  return int64_t{name == "default" || name == "ascii"           ? 1
                 : name == "iso_10646" && hasWideKinds(context) ? 4
                                                                : -1};
}

/// Inside an implied DO, a shape or a length may be known only once the argument is evaluated.
Known extentOf(Folder& folder, const Expr& array, int axis) {
  if (array.extents[axis] != unknown) return array.extents[axis];
  const Constant* value = folder.evaluate(array);
  return value ? Known(value->extents[axis]) : std::nullopt;
}

Known elementBytesOf(Folder& folder, const Expr& expr) {
  if (sizeOf(expr.type) != unknown) return sizeOf(expr.type);
  const Constant* value = folder.evaluate(expr);
  return value ? Known(sizeOf(value->type)) : std::nullopt;
}

Known lengthOf(Folder& folder, const Expr& text) {
  const Known bytes = elementBytesOf(folder, text);
  return bytes ? Known(*bytes / text.type.kind) : std::nullopt;
}

Known elementCountOf(Folder& folder, const Expr& array) {
  llvm::SmallVector<int64_t, 4> extents;
  for (int axis = 0; axis < array.rank(); ++axis) {
    const Known extent = extentOf(folder, array, axis);
    if (!extent) return std::nullopt;
    extents.push_back(*extent);
  }
  return sizeOfShape(extents);
}

/// Only a whole array has bounds of its own, and a dimension without elements always starts at 1.
Known lowerBoundOf(const Expr& array, int axis) {
  const typed::Symbol* symbol = wholeSymbol(array);
  if (!symbol || symbol->rank() == 0) return isPointer(array) ? std::nullopt : Known(1);
  if (symbol->isAssumedRank()) return isIndirect(*symbol) ? std::nullopt : Known(1);
  if (symbol->selector()) return lowerBoundOf(*symbol->selector(), axis);
  const Known lower = constantLowerBound(*symbol, axis);
  if (array.extents[axis] == 0) return 1;
  const bool isOpenEnded = symbol->shape == typed::ShapeKind::AssumedSize && axis == array.rank() - 1;
  return lower == 1 || isOpenEnded || array.extents[axis] != unknown ? lower : std::nullopt;
}

Known boundOf(Folder& folder, Intrinsic intrinsic, const Expr& array, int axis) {
  if (intrinsic == Intrinsic::Lbound) return lowerBoundOf(array, axis);
  const Known extent = extentOf(folder, array, axis);
  if (intrinsic != Intrinsic::Ubound || !extent) return extent;
  const Known lower = lowerBoundOf(array, axis);
  return lower ? Known(*lower + *extent - 1) : std::nullopt;
}

/// Like gfortran, we take a stride, or a part of each element, for a gap even where it leaves none.
bool hasGaps(const Expr& array) {
  if (const auto* component = llvm::dyn_cast<typed::Component>(&array)) return !component->base->isScalar();
  const auto* section = llvm::dyn_cast<typed::ArrayRef>(&array);
  return section && llvm::any_of(section->subscripts, [](const typed::Subscript& subscript) {
           return subscript.isVector() || constantInteger(subscript.stride).value_or(1) != 1;
         });
}

const Constant* makeInteger(Folder& folder, const Type& type, Known value, Known factor = 1) {
  return value && factor ? folder.makeScalar(type, fitInteger(folder, type, __int128{*value} * *factor))
                         : nullptr;
}

const Constant* foldTypeRelation(Folder& folder, const IntrinsicCall& call) {
  const Type& a = call.arguments[0]->type;
  Type b = call.arguments[1]->type;
  if (a.isPolymorphic || b.isPolymorphic) return nullptr;
  b.isPolymorphic = call.intrinsic == Intrinsic::ExtendsTypeOf;
  return folder.makeScalar(call.type, isCompatible(b, a));
}

const Constant* foldBounds(Folder& folder, const IntrinsicCall& call) {
  const Expr& array = *call.arguments[0];
  if (isAssumedRank(array)) return nullptr;
  if (call.isScalar()) {
    const Known dimension = folder.evaluateInteger(call.arguments[1]);
    if (!dimension || *dimension < 1 || *dimension > array.rank()) return nullptr;
    return makeInteger(folder, call.type,
                       boundOf(folder, call.intrinsic, array, static_cast<int>(*dimension) - 1));
  }
  Scalars bounds;
  for (int axis = 0; axis < array.rank(); ++axis) {
    const Known bound = boundOf(folder, call.intrinsic, array, axis);
    if (!bound) return nullptr;
    bounds.emplace_back(fitInteger(folder, call.type, *bound));
  }
  return folder.make(call.type, call.extents, bounds);
}

} // namespace

const Constant* foldTypeInquiry(Folder& folder, const IntrinsicCall& call) {
  return folder.makeScalar(call.type, typeProperty(folder, call));
}

const Constant* foldInquiry(Folder& folder, const IntrinsicCall& call) {
  const Expr* subject = call.arguments[0];
  switch (asInquiry(call.intrinsic)) {
  case InquiryIntrinsic::IsIostatEnd:
  case InquiryIntrinsic::IsIostatEor:
  case InquiryIntrinsic::SelectedCharKind:
  case InquiryIntrinsic::SelectedIntKind:
  case InquiryIntrinsic::SelectedRealKind: {
    const auto arguments = folder.evaluate(call.arguments);
    if (!arguments) return nullptr;
    return folder.map(call.type, *arguments,
                      [&](const Elements& at) { return inquireOfValue(folder.context, call.intrinsic, at); });
  }
  case InquiryIntrinsic::IeeeSupportRounding: {
    const Constant* mode = folder.evaluate(*subject);
    if (!mode) return nullptr;
    const auto rounding = static_cast<runtime::IeeeRounding>(mode->structure()[0]->integer());
    return folder.makeScalar(call.type, rounding != runtime::IeeeRounding::Other &&
                                            rounding != runtime::IeeeRounding::Away);
  }
  case InquiryIntrinsic::Size:
    if (!call.arguments[1]) return makeInteger(folder, call.type, elementCountOf(folder, *subject));
    [[fallthrough]];
  case InquiryIntrinsic::Lbound:
  case InquiryIntrinsic::Shape:
  case InquiryIntrinsic::Ubound: return foldBounds(folder, call);
  case InquiryIntrinsic::IsContiguous:
    return isSimplyContiguous(*subject) || hasGaps(*subject)
               ? folder.makeScalar(call.type, !hasGaps(*subject))
               : nullptr;
  case InquiryIntrinsic::Rank:
    return isAssumedRank(*subject) ? nullptr : makeInteger(folder, call.type, subject->rank());
  case InquiryIntrinsic::Len: return makeInteger(folder, call.type, lengthOf(folder, *subject));
  case InquiryIntrinsic::Sizeof:
    return makeInteger(folder, call.type, elementBytesOf(folder, *subject), elementCountOf(folder, *subject));
  case InquiryIntrinsic::StorageSize:
    return makeInteger(folder, call.type, elementBytesOf(folder, *subject), 8);
  case InquiryIntrinsic::ExtendsTypeOf:
  case InquiryIntrinsic::SameTypeAs: return foldTypeRelation(folder, call);
  case InquiryIntrinsic::Allocated:
  case InquiryIntrinsic::Associated:
  case InquiryIntrinsic::CAssociated:
  case InquiryIntrinsic::CLoc:
  case InquiryIntrinsic::Loc:
  case InquiryIntrinsic::Null:
  case InquiryIntrinsic::Present: return nullptr;
  }
  llvm_unreachable("an intrinsic of another family");
}

} // namespace ufort::sema
