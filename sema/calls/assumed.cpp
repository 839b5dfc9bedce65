#include "sema/calls/assumed.h"

#include "sema/expressions/expressions.h"
#include "sema/intrinsics/reference.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Intrinsic;
using typed::ShapeKind;

constexpr Error<std::string> unknownRank{
    "assumed-rank", "'{0}' has assumed rank, so it can only be asked about, passed to an argument of assumed "
                    "rank, or given a rank by SELECT RANK"};
constexpr Error<std::string> unknownType{
    "assumed-type", "'{0}' is TYPE(*), so it can only be passed to a TYPE(*) argument, to C_LOC or PRESENT, "
                    "or asked about its shape"};

/// Whether a TYPE(*) dummy comes with the size of its elements.
bool isDescribed(const typed::Expr& assumed) {
  const typed::Symbol& symbol = *typed::wholeSymbol(assumed);
  return symbol.isAssumedRank() || symbol.shape == ShapeKind::AssumedShape;
}

bool needsNoType(Intrinsic intrinsic, const typed::Expr& argument) {
  using enum Intrinsic;
  return llvm::is_contained({CLoc, IsContiguous, Lbound, Loc, Present, Rank, Shape, Size, Ubound},
                            intrinsic) ||
         (intrinsic == Sizeof && isDescribed(argument));
}

} // namespace

const typed::Expr* rejectAssumed(Context& context, const typed::Expr& expr) {
  return context.reject(expr.range, expr.type.isAssumed() ? unknownType : unknownRank,
                        quote(context, expr.range));
}

bool checkAssumedArgument(const IntrinsicReference& call, size_t index) {
  const typed::Expr& argument = *call[index];
  const Intrinsic intrinsic = call.row.intrinsic;
  const bool isAsked = index == 0 && call.row.dummy(0).use == Use::Inquired && intrinsic != Intrinsic::Null;
  if (isAsked && (!argument.type.isAssumed() || needsNoType(intrinsic, argument))) return true;
  rejectAssumed(call.context, argument);
  return false;
}

StringRef assumedProblem(const typed::Symbol& symbol) {
  if (symbol.isAssumedRank() && symbol.has(Attribute::Value)) return "both VALUE and of assumed rank";
  if (!symbol.type.isAssumed()) return "";
  if (!symbol.isDummy()) return "TYPE(*), which is for dummy arguments";
  if (isIndirect(symbol) || symbol.has(Attribute::Value) || symbol.intent == typed::Intent::Out)
    return "TYPE(*) and also ALLOCATABLE, a POINTER, VALUE or INTENT(OUT)";
  return symbol.shape == ShapeKind::Explicit ? "TYPE(*) and of explicit shape; make its last bound '*'" : "";
}

StringRef unfitForAnyRank(const typed::Symbol& dummy, const typed::Expr& actual) {
  if (actual.type.isAssumed() && !isDescribed(actual)) return "TYPE(*) without an assumed shape or rank";
  const typed::DerivedType* type = dummy.type.derived;
  const bool isReset =
      dummy.intent == typed::Intent::Out && type && (type->hasDefaults || type->hasAllocatables);
  return isReset && isWholeAssumedSize(actual)
             ? "an array of assumed size, which INTENT(OUT) cannot initialize"
             : "";
}

} // namespace ufort::sema
