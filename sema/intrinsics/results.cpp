// The type and shape of an intrinsic's result, with constant lengths and extents wherever they are known.
#include "runtime/abi/intrinsics.h"
#include "sema/coarrays/coarrays.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/reference.h"
#include "sema/modules/modules.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/MathExtras.h>

namespace ufort::sema {
namespace {

using typed::Expr;
using typed::Type;
using typed::unknown;
using Call = IntrinsicReference;
using Extents = llvm::SmallVector<int64_t, 4>;

Type moduleType(const Call& call, llvm::StringRef module, llvm::StringRef name) {
  return Type::of(*intrinsicModuleType(call.context, module, name));
}

Type extremumType(const Call& call) {
  Type type = call[0]->type;
  if (!type.isCharacter()) return type;
  for (const Expr* argument : call.arguments) {
    if (argument && argument->type.length == unknown) return Type::character(unknown, type.kind);
    if (argument) type.length = std::max(type.length, argument->type.length);
  }
  return type;
}

/// COMPLEX(x, y) has the kind of its widest real part.
Type complexOfParts(const Call& call) {
  int kind = 0;
  for (const Expr* part : call.arguments)
    if (part->type.isReal()) kind = std::max<int>(kind, part->type.kind);
  return Type::complex(kind != 0 ? kind : call.context.options.defaultRealKind);
}

int characterKind(const Call& call) {
  return call[0] && call[0]->type.isCharacter() ? call[0]->type.kind : 1;
}

Type repeatType(const Call& call) {
  const auto copies = constantInteger(call[1]);
  int64_t length = call[0]->type.length;
  return Type::character(!copies || length == unknown || llvm::MulOverflow(length, *copies, length) ? unknown
                                                                                                    : length,
                         call[0]->type.kind);
}

Type typeWithoutKindArgument(const Call& call) {
  switch (call.row.type) {
  case ResultType::None: return {};
  case ResultType::Same:
    // Values that must have one dynamic type have the declared one, if any of them is not polymorphic.
    for (const auto [index, argument] : llvm::enumerate(call.arguments))
      if (argument && call.row.dummy(index).match == Match::Same && !argument->type.isPolymorphic &&
          call.row.shape == ResultShape::Elemental)
        return call[0]->type.declared();
    return call[0]->type;
  case ResultType::SamePart:
    return call[0]->type.isComplex() ? Type::real(call[0]->type.kind) : call[0]->type;
  case ResultType::Integer: return call.context.defaultInteger();
  case ResultType::Real:
    return call[0]->type.isComplex() ? Type::real(call[0]->type.kind) : call.context.defaultReal();
  case ResultType::Complex: return Type::complex(call.context.options.defaultRealKind);
  case ResultType::Logical: return call.context.defaultLogical();
  case ResultType::Character: return Type::character(1, characterKind(call));
  case ResultType::Integer2: return Type::integer(2);
  case ResultType::Integer8: return Type::integer(8);
  case ResultType::Real4: return Type::real(4);
  case ResultType::Real8: return Type::real(8);
  case ResultType::Complex8: return Type::complex(8);
  case ResultType::Second: return call[1]->type;
  case ResultType::Third: return call[2]->type;
  case ResultType::Longest: return extremumType(call);
  case ResultType::OfParts: return complexOfParts(call);
  case ResultType::Text: return Type::character(unknown, characterKind(call));
  case ResultType::Repeated: return repeatType(call);
  case ResultType::Date: return Type::character(runtime::dateTextLength);
  case ResultType::CAddress:
    return moduleType(call, "iso_c_binding", isProcedure(*call[0]) ? "c_funptr" : "c_ptr");
  case ResultType::IeeeClass: return moduleType(call, "ieee_arithmetic", "ieee_class_type");
  }
  llvm_unreachable("unknown result type");
}

Extents reducedExtents(const Expr& array, const Expr* dimension) {
  const auto along = constantInteger(dimension);
  if (!along) return Extents(array.rank() - 1, unknown);
  Extents extents(array.extents);
  extents.erase(extents.begin() + *along - 1);
  return extents;
}

Extents reshapeExtents(const Expr& shape) {
  Extents extents(shape.extents[0], unknown);
  // In `[3, n]` the first extent is known although the shape is no constant.
  const auto* constructor = llvm::dyn_cast<typed::ArrayConstructor>(&shape);
  const bool isList = constructor && llvm::all_of(constructor->items, [](const Expr* item) {
                        return item->isScalar() && !llvm::isa<typed::ImpliedDo>(item);
                      });
  for (auto [axis, extent] : llvm::enumerate(extents)) {
    if (shape.value)
      extent = shape.value->integer(static_cast<int64_t>(axis));
    else if (isList)
      extent = std::max(constantInteger(constructor->items[axis]).value_or(unknown), unknown);
  }
  return extents;
}

Extents spreadExtents(const Call& call) {
  const auto along = call[0]->isScalar() ? 1 : constantInteger(call[1]);
  if (!along) return Extents(call[0]->rank() + 1, unknown);
  const auto copies = constantInteger(call[2]);
  Extents extents(call[0]->extents);
  extents.insert(extents.begin() + *along - 1, copies ? std::max<int64_t>(*copies, 0) : unknown);
  return extents;
}

Extents transferExtents(const Call& call, const Type& type) {
  if (call[2]) return {constantInteger(call[2]).value_or(unknown)};
  if (call[1]->isScalar()) return {};
  const auto count = constantSize(*call[0]);
  int64_t bytes = sizeOf(call[0]->type);
  const int64_t each = sizeOf(type);
  if (!count || bytes == unknown || each == unknown || llvm::MulOverflow(bytes, *count, bytes))
    return {unknown};
  return {each == 0 ? 0 : llvm::divideCeilSigned(bytes, each)};
}

Extents orderExtents(const Call& call) {
  const auto first = constantInteger(call[0]);
  const auto last = constantInteger(call[1]);
  return {first && last ? std::max<int64_t>(*last - *first + 1, 0) : unknown};
}

Extents productExtents(const Call& call) {
  Extents extents(call[0]->extents.drop_back());
  llvm::append_range(extents, call[1]->extents.drop_front());
  return extents;
}

/// The shape that the conformable arguments share, with the first argument too if that is not elemental.
std::optional<llvm::ArrayRef<int64_t>> commonShape(const Call& call) {
  llvm::SmallVector<const Expr*, 4> arrays;
  for (auto [index, argument] : llvm::enumerate(call.arguments))
    if (argument && !argument->isScalar() && call.row.dummy(index).ranks == Ranks::Conformable)
      arrays.push_back(argument);
  if (arrays.empty()) return llvm::ArrayRef<int64_t>();
  if (call.row.shape != ResultShape::Elemental) arrays.insert(arrays.begin(), call[0]);
  return arrays.size() == 1 ? arrays[0]->extents : conform(call.context, arrays);
}

} // namespace

Type resultType(IntrinsicReference& call) {
  Type type = typeWithoutKindArgument(call);
  if (const Expr* kind = call.find(Match::Kind)) {
    const Type kinded = typeOfKind(call.context, kind->range, type.category, constantInteger(kind));
    type.kind = kinded.kind;
    type.hasUnknownKind = kinded.hasUnknownKind;
  } else if (llvm::is_contained({ResultType::Same, ResultType::SamePart, ResultType::Second,
                                 ResultType::Third, ResultType::Longest, ResultType::OfParts,
                                 ResultType::Text, ResultType::Repeated},
                                call.row.type) ||
             (call.row.type == ResultType::Real && call[0]->type.isComplex())) {
    type.hasUnknownKind = !type.isDerived() && llvm::any_of(call.arguments, [](const Expr* argument) {
      return argument && argument->type.hasUnknownKind;
    });
  }
  // INT, REAL and CMPLX take a BOZ literal's bits as those of the result, or of a part of it.
  for (const Expr*& argument : call.arguments)
    if (argument && argument->type.isBoz())
      argument = convert(call.context, argument, type.isComplex() ? Type::real(type.kind) : type);
  return type;
}

std::optional<llvm::ArrayRef<int64_t>> resultExtents(const IntrinsicReference& call, const Type& type) {
  if (call.row.shape == ResultShape::Unpacked) return conform(call.context, {call[1], call[2]});
  const auto common = commonShape(call);
  if (!common) return std::nullopt;
  const Expr* dimension = call.find(Match::Dimension);
  Arena& arena = call.context.arena;
  switch (call.row.shape) {
  case ResultShape::Elemental: return common;
  case ResultShape::Scalar: return llvm::ArrayRef<int64_t>();
  case ResultShape::Same: return call[0]->extents;
  case ResultShape::Reduced: return arena.copy(dimension ? reducedExtents(*call[0], dimension) : Extents{});
  case ResultShape::Located:
    return arena.copy(dimension ? reducedExtents(*call[0], dimension) : Extents{call[0]->rank()});
  case ResultShape::Bounds:
    return arena.copy(dimension ? Extents{} : Extents{isAssumedRank(*call[0]) ? unknown : call[0]->rank()});
  case ResultShape::Cobounds:
    return arena.copy(call[1] && call[1] != call.find(Match::Kind) ? Extents{} : Extents{corankOf(*call[0])});
  case ResultShape::Empty: return arena.copy(Extents{0});
  case ResultShape::Orders: return arena.copy(orderExtents(call));
  case ResultShape::Multiplied: return arena.copy(productExtents(call));
  case ResultShape::Packed: return arena.copy(Extents{call[2] ? call[2]->extents[0] : unknown});
  case ResultShape::Reshaped: return arena.copy(reshapeExtents(*call[1]));
  case ResultShape::Spread: return arena.copy(spreadExtents(call));
  case ResultShape::Transferred: return arena.copy(transferExtents(call, type));
  case ResultShape::Transposed: return arena.copy(Extents{call[0]->extents[1], call[0]->extents[0]});
  case ResultShape::Unpacked: break;
  }
  llvm_unreachable("unknown result shape");
}

} // namespace ufort::sema
