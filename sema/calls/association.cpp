#include "sema/calls/association.h"

#include "sema/calls/assumed.h"
#include "sema/calls/characteristics.h"
#include "sema/calls/references.h"
#include "sema/coarrays/coarrays.h"
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/statements/statements.h"

#include <llvm/Support/MathExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::ShapeKind;

constexpr Error<StringRef, StringRef, std::string, std::string> mismatch{
    "argument-mismatch", "argument '{0}' of '{1}' is {2}, but this is {3}"};
constexpr Note<std::string> convertIt{"arguments are not converted; write {0}"};
constexpr Warning<StringRef, int64_t, int64_t> shortString{
    "argument-length", "argument '{0}' has length {1}, but this has only {2}"};
constexpr Error<StringRef, StringRef> notPassable{"not-passable",
                                                  "'{0}' is {1}, so it cannot be passed or pointed at"};

/// One pairing of a dummy with an actual, for reporting on it.
struct Pairing {
  Context& context;
  const typed::Procedure& callee;
  const typed::Symbol& dummy;
  const typed::Expr& actual;

  DiagnosticBuilder report(const std::string& wanted, const std::string& given) const {
    return context.report(actual.range, mismatch, dummy.spelling, callee.symbol->spelling, wanted, given)
        .note(dummy.range, declaredHere, dummy.spelling);
  }
  bool refuse(const std::string& wanted, const std::string& given) const {
    report(wanted, given);
    return false;
  }
};

std::string rankPhrase(int rank) {
  return rank == 0 ? "a scalar" : "an array of rank " + std::to_string(rank);
}

bool checkType(const Pairing& pair) {
  typed::Type wanted = pair.dummy.type;
  if (isCompatible(wanted, pair.actual.type)) return true;
  auto report = pair.report(toText(wanted), toText(pair.actual.type));
  if (wanted.isNumeric() && pair.actual.type.isNumeric() && !isChangedBy(pair.dummy)) {
    std::string function = wanted.isInteger() ? "int(" : wanted.isReal() ? "real(" : "cmplx(";
    std::string text = quote(pair.context, pair.actual.range);
    report.note(convertIt, function + text + ", kind=" + std::to_string(wanted.kind) + ")");
  }
  return false;
}

bool takesSequence(const typed::Symbol& dummy) {
  return dummy.shape == ShapeKind::Explicit || dummy.shape == ShapeKind::AssumedSize;
}

bool checkRank(const Pairing& pair) {
  const auto& [context, callee, dummy, actual] = pair;
  if (dummy.isAssumedRank()) {
    const StringRef unfit = unfitForAnyRank(dummy, actual);
    return unfit.empty() || pair.refuse("of assumed rank", unfit.str());
  }
  if (dummy.has(Attribute::Unchecked)) return true;
  if (isAssumedRank(actual)) return pair.refuse(rankPhrase(dummy.rank()), "of assumed rank");
  if (dummy.rank() != actual.rank() && dependsOnError(actual)) return true;
  if (isWholeAssumedSize(actual) && actual.type.isPolymorphic && !dummy.type.isPolymorphic)
    return pair.refuse(toText(dummy.type), "a polymorphic array of unknown size");
  if (takesSequence(dummy)) {
    if (startsSequence(dummy, actual)) return true;
    return pair.refuse("an array", llvm::isa<typed::ArrayRef>(actual)
                                       ? "one element of an array that need not be contiguous"
                                       : "a scalar");
  }
  if (dummy.rank() != actual.rank() && !callee.isElemental)
    return pair.refuse(rankPhrase(dummy.rank()), rankPhrase(actual.rank()));
  const bool isPassedOn =
      actual.type.isAssumed() && dummy.rank() == actual.rank() && !isWholeAssumedSize(actual);
  return isPassedOn || !requireValue(context, &actual)->isError();
}

bool checkSize(const Pairing& pair) {
  const auto& [context, callee, dummy, actual] = pair;
  int64_t wanted = dummy.type.length;
  int64_t given = actual.type.length;
  bool lengthsAreKnown = wanted != typed::unknown && given != typed::unknown;
  if (!takesSequence(dummy) && lengthsAreKnown && wanted != given) {
    if (dummy.rank() > 0 || dummy.isPointer() || dummy.isAllocatable())
      return pair.refuse(toText(dummy.type), toText(actual.type));
    if (given < wanted) context.report(actual.range, shortString, dummy.spelling, wanted, given);
  }
  if (dummy.shape != ShapeKind::Explicit || actual.isScalar() || dummy.type.isCharacter()) return true;
  auto bytes = typed::storageSize(dummy);
  auto size = typed::constantSize(actual);
  int64_t elementBytes = sizeOf(dummy.type);
  if (!bytes || !size || elementBytes <= 0 || *size >= *bytes / elementBytes) return true;
  return pair.refuse("an array of " + std::to_string(*bytes / elementBytes) + " elements",
                     "an array of only " + std::to_string(*size));
}

bool checkIndirection(const Pairing& pair) {
  const auto& [context, callee, dummy, actual] = pair;
  if (dummy.coshape() && !typed::coarrayOf(actual)) return pair.refuse("a coarray", "not");
  if (dummy.coshape() && dummy.isAllocatable() && corankOf(actual) != dummy.coshape()->rank())
    return pair.refuse("of corank " + std::to_string(dummy.coshape()->rank()),
                       "of corank " + std::to_string(corankOf(actual)));
  if (dummy.isAllocatable() && !typed::isAllocatable(actual)) return pair.refuse("ALLOCATABLE", "not");
  if (dummy.isPointer() && !typed::isPointer(actual)) {
    if (dummy.intent != typed::Intent::In) return pair.refuse("a POINTER", "not");
    return requirePointerTarget(context, dummy, actual);
  }
  // F2018 15.5.2.5: the callee may give it any type that the dummy can have.
  const bool mayRetype = dummy.isAllocatable() || (dummy.isPointer() && dummy.intent != typed::Intent::In);
  if (mayRetype &&
      (dummy.type.isPolymorphic != actual.type.isPolymorphic || !sameType(dummy.type, actual.type)))
    return pair.refuse(toText(dummy.type) + (dummy.isPointer() ? " and a POINTER" : " and ALLOCATABLE"),
                       toText(actual.type));
  const typed::Symbol* whole = typed::wholeSymbol(actual);
  if (dummy.type.isPolymorphic) return true;
  if (!whole || (!dummy.isPointer() && !dummy.isAllocatable())) return true;
  bool isDeferred = dummy.lengthKind == typed::LengthKind::Deferred;
  if (isDeferred == (whole->lengthKind == typed::LengthKind::Deferred)) return true;
  return pair.refuse(isDeferred ? "of deferred length" : "not of deferred length",
                     isDeferred ? "not" : "deferred");
}

bool checkIntent(const Pairing& pair) {
  const auto& [context, callee, dummy, actual] = pair;
  if (!isChangedBy(dummy)) return true;
  std::string intent = dummy.intent == typed::Intent::Out ? "INTENT(OUT)" : "INTENT(INOUT)";
  if (typed::hasVectorSubscript(actual) && !callee.isElemental)
    return pair.refuse(intent, "a section with a vector subscript");
  std::string action = "let " + intent + " argument '" + dummy.spelling.str() + "' change";
  return dummy.isPointer() ? requireAssociable(context, actual, action)
                           : requireDefinable(context, actual, action);
}

bool checkNull(const Pairing& pair) {
  const auto& [context, callee, dummy, actual] = pair;
  bool accepts = dummy.isPointer() || dummy.isAllocatable() || dummy.has(Attribute::Optional);
  if (!accepts) return pair.refuse("not a POINTER or OPTIONAL", "NULL()");
  if (dummy.isAssumedRank() && isIndirect(dummy) && actual.type.isNone())
    return pair.refuse("of assumed rank", "NULL() without a mold to give the rank");
  if (actual.type.isNone() || dummy.isProcedure()) return true;
  return checkType(pair) && (takesSequence(dummy) || dummy.isAssumedRank() || dummy.rank() == actual.rank() ||
                             pair.refuse(rankPhrase(dummy.rank()), rankPhrase(actual.rank())));
}

bool checkProcedure(const Pairing& pair) {
  const auto& [context, callee, dummy, actual] = pair;
  if (!typed::isProcedure(actual)) return pair.refuse("a procedure", describe(actual));
  if (dummy.isPointer() && dummy.intent != typed::Intent::In && !typed::isPointer(actual))
    return pair.refuse("a procedure POINTER", "not");
  return requirePassable(context, actual) && requireCompatibleProcedure(context, dummy, actual);
}

} // namespace

bool isChangedBy(const typed::Symbol& dummy) {
  return dummy.intent == typed::Intent::Out || dummy.intent == typed::Intent::InOut;
}

std::string describe(const typed::Symbol& dummy) {
  if (dummy.isProcedure()) return "a procedure";
  if (dummy.isAssumedRank()) return toText(dummy.type) + " of assumed rank";
  return toText(dummy.type) + (dummy.rank() == 0 ? "" : " array of rank " + std::to_string(dummy.rank()));
}

bool startsSequence(const typed::Symbol& dummy, const typed::Expr& actual) {
  if (!actual.isScalar() || (dummy.type.isCharacter() && actual.type.isCharacter())) return true;
  if (dummy.type.isAssumed()) return true;
  const auto* element = llvm::dyn_cast<typed::ArrayRef>(&actual);
  const bool keepsSpacing = dummy.type.isPolymorphic || !actual.type.isPolymorphic;
  return element && typed::isSimplyContiguous(*element->base) && keepsSpacing;
}

bool requirePassable(Context& context, const typed::Expr& procedure) {
  const typed::Symbol* symbol = typed::wholeSymbol(procedure);
  const typed::Procedure* interface = symbol ? symbol->procedure() : nullptr;
  if (!interface || interface->symbol != symbol) return true;
  // An intrinsic stands here as a statement function that no scope names.
  bool isUsers =
      interface->expression && symbol->owner && symbol->owner->names.lookup(symbol->name) == symbol;
  StringRef what = isUsers                                            ? "a statement function"
                   : interface->isAbstract                            ? "an abstract interface"
                   : interface->isElemental && !interface->expression ? "ELEMENTAL"
                                                                      : "";
  if (!what.empty()) context.report(procedure.range, notPassable, symbol->spelling, what);
  return what.empty();
}

bool checkAssociation(Context& context, const typed::Procedure& callee, typed::Symbol& dummy,
                      const typed::Expr& actual) {
  if (dummy.kind == typed::SymbolKind::Error || dummy.type.isError() || actual.isError()) return true;
  const Pairing pair{context, callee, dummy, actual};
  if (llvm::isa<typed::Null>(actual)) return checkNull(pair);
  if (dummy.isProcedure()) return checkProcedure(pair);
  if (typed::isProcedure(actual)) {
    // Only the callee's body, which may come later, shows that a dummy without EXTERNAL is a procedure.
    if (callee.hasBody && mayBeProcedure(dummy)) return requirePassable(context, actual);
    return pair.refuse(describe(dummy), "a procedure");
  }
  requireType(context, dummy, dummy.range);
  return !dummy.type.isError() && checkType(pair) && checkRank(pair) && checkIndirection(pair) &&
         checkSize(pair) && checkIntent(pair);
}

} // namespace ufort::sema
