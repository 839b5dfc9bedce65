// The constraints on arguments that a row cannot state: values, attributes, and shapes that must agree.
#include "runtime/abi/descriptor.h"
#include "runtime/abi/intrinsics.h"
#include "runtime/abi/posix.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/reference.h"
#include "sema/units/io_tables.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Expr;
using typed::Intrinsic;
using typed::Type;
using typed::unknown;
using Call = IntrinsicReference;

constexpr Error<StringRef, int64_t, int64_t> innerExtentsDiffer{
    "shape-mismatch", "'{0}' cannot multiply rows of {1} elements by columns of {2}"};
constexpr Error<int64_t, int64_t> reshapeTooSmall{
    "shape-mismatch",
    "'reshape' needs {0} elements for this shape, but the source has {1} and there is no 'pad'"};
constexpr Error<> seedArguments{"intrinsic-argument", "'random_seed' takes at most one argument"};

constexpr int64_t noLimit = std::numeric_limits<int64_t>::max();

bool differ(int64_t a, int64_t b) { return a != unknown && b != unknown && a != b; }

/// Checks each element of an integer argument, if it is constant.
bool checkRange(const Call& call, size_t index, int64_t lowest, int64_t highest = noLimit) {
  if (!call[index] || !call[index]->value) return true;
  for (const typed::Scalar& element : call[index]->value->elements) {
    const auto value = std::get<typed::WideInteger>(element);
    if (value >= lowest && value <= highest) continue;
    const std::string from = std::to_string(lowest);
    return call.demand(
        index, highest == noLimit ? "at least " + from : "from " + from + " to " + std::to_string(highest),
        typed::decimalText(value));
  }
  return true;
}

bool checkNotZero(const Call& call, size_t index) {
  const typed::Constant* value = call[index]->value;
  for (int64_t at = 0; value && at < std::ssize(value->elements); ++at)
    if (value->isZero(at)) return call.demand(index, "other than zero");
  return true;
}

bool checkLeastSize(const Call& call, size_t index, int64_t least) {
  if (!call[index]) return true;
  const int64_t size = call[index]->extents[0];
  return size == unknown || size >= least ||
         call.demand(index, "an array of at least " + std::to_string(least) + " elements",
                     std::to_string(size));
}

/// A field of `length` bits from `position` must lie within the integer.
bool checkField(const Call& call, size_t position, size_t length, int64_t bits) {
  return checkRange(call, position, 0, bits) &&
         checkRange(call, length, 0, bits - constantInteger(call[position]).value_or(0));
}

bool checkBitRules(Call& call) {
  const int64_t bits = 8 * int64_t{call[0]->type.kind};
  switch (call.row.intrinsic) {
  case Intrinsic::Bge:
  case Intrinsic::Bgt:
  case Intrinsic::Ble:
  case Intrinsic::Blt:
    for (const Expr*& argument : call.arguments)
      if (argument->type.isBoz())
        argument = convert(call.context, argument, Type::integer(argument->type.kind));
    return true;
  case Intrinsic::Btest:
  case Intrinsic::Ibclr:
  case Intrinsic::Ibset: return checkRange(call, 1, 0, bits - 1);
  case Intrinsic::Dshiftl:
  case Intrinsic::Dshiftr: return checkRange(call, 2, 0, bits);
  case Intrinsic::Ibits: return checkField(call, 1, 2, bits);
  case Intrinsic::Ishft: return checkRange(call, 1, -bits, bits);
  case Intrinsic::Ishftc: {
    const int64_t size = constantInteger(call[2]).value_or(bits);
    return checkRange(call, 2, 1, bits) && checkRange(call, 1, -size, size);
  }
  case Intrinsic::Maskl:
  case Intrinsic::Maskr:
    return checkRange(call, 0, 0, 8 * std::clamp<int64_t>(constantInteger(call[1]).value_or(4), 1, 16));
  case Intrinsic::Shifta:
  case Intrinsic::Shiftl:
  case Intrinsic::Shiftr: return checkRange(call, 1, 0, bits);
  default: return true;
  }
}

/// Casts the first two arguments to the type in which an operator would combine them.
bool unify(Call& call) {
  const Type a = call[0]->type;
  const Type b = call[1]->type;
  if (sameType(a, b)) return true;
  if (a.category != b.category && !(a.isNumeric() && b.isNumeric()))
    return call.demand(1,
                       std::string(a.isNumeric()   ? "numeric"
                                   : a.isLogical() ? "logical"
                                                   : "character") +
                           ", like '" + call.row.slots[0].name + "'",
                       toText(b));
  Type common = a.category > b.category ? a : b;
  if (a.isInteger() == b.isInteger()) common.kind = std::max(a.kind, b.kind);
  for (size_t index : {0, 1}) call.arguments[index] = convert(call.context, call[index], common);
  return !call[0]->isError() && !call[1]->isError();
}

bool checkProduct(Call& call) {
  if (call.row.intrinsic == Intrinsic::Matmul && call[0]->rank() == 1 && call[1]->rank() == 1)
    return call.demand(1,
                       "an array of rank 2 if 'matrix_a' has rank 1; 'dot_product' multiplies two vectors");
  const int64_t row = call[0]->extents.back();
  const int64_t column = call[1]->extents.front();
  return differ(row, column) ? call.reject(call.range, innerExtentsDiffer, call.name, row, column)
                             : unify(call);
}

/// SHIFT and BOUNDARY are scalars, or have a value for each vector that is shifted.
bool checkPerVector(const Call& call, size_t index) {
  if (!call[index] || call[index]->isScalar()) return true;
  const Expr* dimension = call.find(Match::Dimension);
  const std::optional<int64_t> along = dimension ? constantInteger(dimension) : 1;
  bool fits = call[index]->rank() == call[0]->rank() - 1;
  for (int axis = 0; fits && along && axis < call[index]->rank(); ++axis)
    fits = !differ(call[index]->extents[axis], call[0]->extents[axis + (axis + 1 >= *along ? 1 : 0)]);
  return fits || call.demand(index, "a scalar, or have the shape of 'array' without the shifted dimension");
}

bool checkEoshift(const Call& call) {
  if (!call[2] && call[0]->type.isDerived()) return call.demand(2, "given for an array of a derived type");
  return checkPerVector(call, 1) && checkPerVector(call, 2);
}

bool checkOrder(const Call& call, int64_t rank) {
  if (!call[3]) return true;
  bool isPermutation = !differ(call[3]->extents[0], rank);
  if (const typed::Constant* order = call[3]->value; order && isPermutation) {
    uint32_t seen = 0;
    for (int64_t index = 0; index < rank; ++index)
      if (const int64_t axis = order->integer(index); axis >= 1 && axis <= rank) seen |= 1U << (axis - 1);
    isPermutation = seen == (1U << rank) - 1;
  }
  return isPermutation || call.demand(3, "the numbers from 1 to " + std::to_string(rank) + " in some order");
}

bool checkReshape(const Call& call) {
  const int64_t rank = call[1]->extents[0];
  if (rank < 1 || rank > runtime::maximumRank)
    return call.demand(1, "an array of constant size, from 1 to " + std::to_string(runtime::maximumRank));
  if (!checkRange(call, 1, 0) || !checkOrder(call, rank)) return false;
  const auto available = constantSize(*call[0]);
  if (!call[1]->value || call[2] || !available) return true;
  int64_t needed = 1;
  for (int64_t axis = 0; axis < rank; ++axis)
    if (llvm::MulOverflow(needed, call[1]->value->integer(axis), needed)) needed = noLimit;
  return needed <= *available || call.reject(call.range, reshapeTooSmall, needed, *available);
}

bool checkSpread(const Call& call) {
  if (call[0]->rank() == runtime::maximumRank)
    return call.demand(0, "of rank below " + std::to_string(runtime::maximumRank));
  return checkRange(call, 1, 1, call[0]->rank() + 1);
}

/// The vector of PACK or UNPACK has an element for each true one of the mask.
bool checkPackedSize(const Call& call, size_t vector) {
  const typed::Constant* mask = call[1]->value;
  if (!mask || mask->extents.empty()) return true;
  const int64_t selected =
      llvm::count_if(mask->elements, [](const typed::Scalar& e) { return std::get<bool>(e); });
  return checkLeastSize(call, vector, mask->elements.size() == 1 ? selected * mask->size() : selected);
}

/// An assumed-size array has no extent in its last dimension.
bool checkSizeIsKnown(const Call& call) {
  if (!isAssumedSize(*call[0])) return true;
  const Expr* dimension = call.find(Match::Dimension);
  return (dimension && constantInteger(dimension) != call[0]->rank()) ||
         call.demand(0, "an array whose last extent is known", "an assumed-size array");
}

bool isTarget(const Expr& expr) {
  if (isPointer(expr)) return true;
  if (const auto* name = llvm::dyn_cast<typed::Name>(&expr))
    return name->symbol->selector() ? isTarget(*name->symbol->selector())
                                    : name->symbol->has(typed::Attribute::Target);
  const Expr* parent = nullptr;
  forEachChild(expr, [&](const Expr& child) { parent = parent ? parent : &child; });
  return parent && isVariable(expr) && isTarget(*parent);
}

bool checkAssociated(const Call& call) {
  const Expr& pointer = *call[0];
  if (!isPointer(pointer)) return call.demand(0, "a pointer");
  const Expr* target = call[1];
  if (!target || llvm::isa<typed::Null>(target) || llvm::isa<typed::Null>(pointer)) return true;
  if (isProcedure(pointer) || isProcedure(*target))
    return isProcedure(pointer) == isProcedure(*target) ||
           call.demand(1, describe(pointer), describe(*target));
  if (!isTarget(*target) || hasVectorSubscript(*target)) return call.demand(1, "a pointer or a target");
  return ((isCompatible(pointer.type, target->type) || target->type.isUnlimited()) &&
          (isAssumedRank(pointer) || pointer.rank() == target->rank())) ||
         call.demand(1, describe(pointer), describe(*target));
}

bool checkPresent(const Call& call) {
  const auto* name = llvm::dyn_cast<typed::Name>(call[0]);
  return (name && name->symbol->has(typed::Attribute::Optional)) ||
         call.demand(0, "an optional dummy argument");
}

bool checkMoveAlloc(const Call& call) {
  for (size_t index : {0, 1})
    if (!isAllocatable(*call[index])) return call.demand(index, "allocatable");
  if (call[0]->type.isPolymorphic && !call[1]->type.isPolymorphic)
    return call.demand(1, "polymorphic, like 'from'", toText(call[1]->type));
  return call[0]->rank() == call[1]->rank() || call.demand(1, describe(*call[0]), describe(*call[1]));
}

bool checkExtensible(const Call& call, size_t index) {
  return call[index]->type.derived->isExtensible() ||
         call.demand(index, "of a type that can be extended", "a SEQUENCE or BIND(C) type");
}

bool checkModuleType(const Call& call, size_t index, llvm::ArrayRef<StringRef> names) {
  const Type& type = call[index]->type;
  return llvm::is_contained(names, type.derived->symbol->name) ||
         call.demand(index, "type(" + llvm::join(names, ") or type(") + ")", toText(type));
}

bool checkFromC(const Call& call) {
  const bool wantsProcedure = call.row.intrinsic == Intrinsic::CFProcpointer;
  if (!checkModuleType(call, 0, {wantsProcedure ? "c_funptr" : "c_ptr"})) return false;
  const Expr& pointer = *call[1];
  if (!wholeSymbol(pointer) || !isPointer(pointer) || isProcedure(pointer) != wantsProcedure)
    return call.demand(1, wantsProcedure ? "a procedure pointer" : "a data pointer");
  if (!requireAssociable(call.context, pointer, "let an intrinsic change")) return false;
  if (wantsProcedure) return true;
  if (pointer.type.isPolymorphic) return call.demand(1, "declared with TYPE", toText(pointer.type));
  if (pointer.isScalar()) return !call[2] || call.demand(2, "left out for a scalar pointer");
  return (call[2] && !differ(call[2]->extents[0], pointer.rank())) ||
         call.demand(2, "an array with an element for each dimension of 'fptr'");
}

bool checkRandomSeed(const Call& call) {
  const auto isSurelyPresent = [](const Expr* argument) {
    const typed::Symbol* symbol = argument ? wholeSymbol(*argument) : nullptr;
    return argument && !(symbol && symbol->has(typed::Attribute::Optional));
  };
  if (llvm::count_if(call.arguments, isSurelyPresent) > 1) return call.reject(call.range, seedArguments);
  return checkLeastSize(call, 1, runtime::randomSeedSize) && checkLeastSize(call, 2, runtime::randomSeedSize);
}

/// Adds a last argument, which is the runtime's table for the variable's unit.
bool checkConvertFrom(IntrinsicReference& call) {
  const Expr& x = *call[0];
  if (isAssumedSize(x) || hasVectorSubscript(x))
    return call.demand(0, "a variable of known size, with no vector subscript");
  if (call[2] && !call[2]->isScalar() && !mayHaveSameShape(x.extents, call[2]->extents))
    return call.demand(2, "a scalar, or of the shape of 'x'");
  const StringRef table = conversionTable(call.context, x);
  call.arguments.resize(call.row.dummies().size());
  call.arguments.push_back(makeLiteral(call.context, x.range, Type::character(std::ssize(table)), table));
  return true;
}

} // namespace

bool checkRules(IntrinsicReference& call) {
  if (familyOf(call.row.intrinsic) == typed::IntrinsicFamily::Bit) return checkBitRules(call);
  if (familyOf(call.row.intrinsic) == typed::IntrinsicFamily::Image) return checkImageRules(call);
  switch (call.row.intrinsic) {
  case Intrinsic::Cmplx:
    return !call[1] || !call[0]->type.isComplex() || call.demand(1, "left out if 'x' is complex");
  case Intrinsic::Mod:
  case Intrinsic::Modulo:
  case Intrinsic::Nearest: return checkNotZero(call, 1);
  case Intrinsic::BesselJn:
  case Intrinsic::BesselYn: return checkRange(call, 0, 0);
  case Intrinsic::BesselJnRange:
  case Intrinsic::BesselYnRange: return checkRange(call, 0, 0) && checkRange(call, 1, 0);
  case Intrinsic::IeeeGetFlag:
  case Intrinsic::IeeeGetHaltingMode:
    return call[0]->isScalar() || !call[1]->isScalar() || call.demand(1, "an array, like 'flag'");
  case Intrinsic::IeeeSetFlag:
  case Intrinsic::IeeeSetHaltingMode:
    return !call[0]->isScalar() || call[1]->isScalar() || call.demand(1, "a scalar, like 'flag'");
  case Intrinsic::IeeeGetRoundingMode:
  case Intrinsic::IeeeSetRoundingMode:
    return constantInteger(call[1]).value_or(2) == 2 || call.demand(1, "2");
  case Intrinsic::Char: return checkRange(call, 0, 0, constantInteger(call[1]) == 4 ? UINT32_MAX : UINT8_MAX);
  case Intrinsic::Ichar:
    return !differ(call[0]->type.length, 1) || call.demand(0, "one character", toText(call[0]->type));
  case Intrinsic::Repeat: return checkRange(call, 1, 0);
  case Intrinsic::Allocated: return isAllocatable(*call[0]) || call.demand(0, "allocatable");
  case Intrinsic::Associated: return checkAssociated(call);
  case Intrinsic::CAssociated: return checkModuleType(call, 0, {"c_ptr", "c_funptr"});
  case Intrinsic::CLoc:
    return isProcedure(*call[0]) || isTarget(*call[0]) || call.demand(0, "a pointer or a target");
  case Intrinsic::Loc: return isProcedure(*call[0]) || isVariable(*call[0]) || call.demand(0, "a variable");
  case Intrinsic::Null:
    return !call[0] || isPointer(*call[0]) || isAllocatable(*call[0]) ||
           call.demand(0, "a pointer or allocatable");
  case Intrinsic::Present: return checkPresent(call);
  case Intrinsic::ExtendsTypeOf:
  case Intrinsic::SameTypeAs: return checkExtensible(call, 0) && checkExtensible(call, 1);
  case Intrinsic::Shape:
  case Intrinsic::Size:
  case Intrinsic::Sizeof:
  case Intrinsic::Ubound: return checkSizeIsKnown(call);
  case Intrinsic::DotProduct:
  case Intrinsic::Matmul: return checkProduct(call);
  case Intrinsic::Findloc: return unify(call);
  case Intrinsic::Cshift: return checkPerVector(call, 1);
  case Intrinsic::Eoshift: return checkEoshift(call);
  case Intrinsic::Pack: return checkPackedSize(call, 2);
  case Intrinsic::Reshape: return checkReshape(call);
  case Intrinsic::Spread: return checkSpread(call);
  case Intrinsic::Transfer: return checkRange(call, 2, 0);
  case Intrinsic::Unpack: return checkPackedSize(call, 0);
  case Intrinsic::CFPointer:
  case Intrinsic::CFProcpointer: return checkFromC(call);
  case Intrinsic::DateAndTime: return checkLeastSize(call, 3, 8);
  case Intrinsic::Fstat:
  case Intrinsic::Lstat:
  case Intrinsic::Stat: return checkLeastSize(call, 1, runtime::fileStatusSize);
  case Intrinsic::Gmtime:
  case Intrinsic::Ltime: return checkLeastSize(call, 1, runtime::calendarSize);
  case Intrinsic::Idate:
  case Intrinsic::Itime: return checkLeastSize(call, 0, 3);
  case Intrinsic::Dtime:
  case Intrinsic::Etime: return checkLeastSize(call, 0, 2);
  case Intrinsic::MoveAlloc: return checkMoveAlloc(call);
  case Intrinsic::Mvbits:
    return checkField(call, 1, 2, 8 * int64_t{call[0]->type.kind}) &&
           checkField(call, 4, 2, 8 * int64_t{call[0]->type.kind});
  case Intrinsic::RandomSeed: return checkRandomSeed(call);
  case Intrinsic::UnitConvertFrom: return checkConvertFrom(call);
  default: return true;
  }
}

} // namespace ufort::sema
