#include "sema/calls/characteristics.h"

#include "sema/calls/association.h"
#include "sema/expressions/expressions.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Procedure;
using typed::Symbol;

constexpr Error<std::string, StringRef, std::string> incompatible{
    "interface-mismatch", "'{0}' does not have the interface of '{1}': {2}"};

/// Interfaces may name each other in a circle.
constexpr int deepestComparison = 8;

std::string differs(const std::string& wanted, const std::string& given) {
  return "is " + given + " and should be " + wanted;
}

std::string intentText(typed::Intent intent) {
  switch (intent) {
  case typed::Intent::Unspecified: return "without INTENT";
  case typed::Intent::In: return "INTENT(IN)";
  case typed::Intent::Out: return "INTENT(OUT)";
  case typed::Intent::InOut: return "INTENT(INOUT)";
  }
  llvm_unreachable("unknown intent");
}

std::string compare(const Procedure& wanted, const Procedure& given, int depth);

/// How a dummy or result differs, as a predicate: "is real and should be integer".
std::string entityDifference(const Symbol& wanted, const Symbol& given, int depth) {
  if (wanted.type.isError() || given.type.isError()) return {};
  // A dummy that has no type yet gets one when its procedure's body is checked.
  bool areTyped = !wanted.type.isNone() && !given.type.isNone();
  if (wanted.isProcedure() != given.isProcedure())
    return areTyped || !wanted.type.isNone() ? differs(describe(wanted), describe(given)) : "";
  if (wanted.procedure() && given.procedure() &&
      !compare(*wanted.procedure(), *given.procedure(), depth + 1).empty())
    return "is a procedure with another interface";
  if ((areTyped && !sameType(wanted.type, given.type)) ||
      wanted.type.isPolymorphic != given.type.isPolymorphic || lengthsDiffer(wanted.type, given.type) ||
      wanted.rank() != given.rank() || wanted.isAssumedRank() != given.isAssumedRank())
    return differs(describe(wanted), describe(given));
  if (wanted.intent != given.intent) return differs(intentText(wanted.intent), intentText(given.intent));

  constexpr std::pair<Attribute, const char*> attributes[] = {{Attribute::Optional, "OPTIONAL"},
                                                              {Attribute::Pointer, "a POINTER"},
                                                              {Attribute::Allocatable, "ALLOCATABLE"},
                                                              {Attribute::Value, "VALUE"},
                                                              {Attribute::Contiguous, "CONTIGUOUS"}};
  for (auto [attribute, text] : attributes)
    if (wanted.has(attribute) != given.has(attribute))
      return (wanted.has(attribute) ? "should be " : "should not be ") + std::string(text);
  bool assumesShape = wanted.shape == typed::ShapeKind::AssumedShape;
  if (assumesShape != (given.shape == typed::ShapeKind::AssumedShape))
    return assumesShape ? "should be of assumed shape" : "should not be of assumed shape";
  bool isDeferred = wanted.lengthKind == typed::LengthKind::Deferred;
  if (isDeferred != (given.lengthKind == typed::LengthKind::Deferred))
    return isDeferred ? "should be of deferred length" : "should not be of deferred length";
  return {};
}

std::string compare(const Procedure& wanted, const Procedure& given, int depth) {
  if (&wanted == &given || depth > deepestComparison) return {};
  if (wanted.kind != given.kind) return given.result ? "it is a function" : "it is a subroutine";
  if (wanted.isPure && !given.isPure && !given.expression) return "it is not PURE";
  if (wanted.dummies.size() != given.dummies.size())
    return "the number of its arguments " +
           differs(std::to_string(wanted.dummies.size()), std::to_string(given.dummies.size()));
  if (wanted.result)
    if (std::string difference = entityDifference(*wanted.result, *given.result, depth); !difference.empty())
      return "its result " + difference;
  for (auto [a, b] : llvm::zip(wanted.dummies, given.dummies)) {
    if (!a != !b) return "their alternate returns differ";
    if (!a) continue;
    if (std::string difference = entityDifference(*a, *b, depth); !difference.empty())
      return "its argument '" + b->spelling.str() + "' " + difference;
  }
  return {};
}

/// The procedure that an expression names, or the procedure pointer that a call returns.
const Symbol& procedureOf(const typed::Expr& target) {
  const auto* call = llvm::dyn_cast<typed::Call>(&target);
  return call ? *call->interface->result : *typed::wholeSymbol(target);
}

bool isSubroutine(const Symbol& symbol) { return symbol.procedure() && !symbol.procedure()->result; }

std::string procedureDifference(const Symbol& wanted, const Symbol& given) {
  // An intrinsic's arguments are INTENT(IN), and matter only by their types.
  if (wanted.procedure() && given.procedure() && !given.procedure()->expression)
    return interfaceDifference(*wanted.procedure(), *given.procedure());
  if (wanted.type.isError() || given.type.isError()) return {};
  const auto isPolymorphic = [](const Symbol* dummy) { return dummy && dummy->type.isPolymorphic; };
  if (wanted.isPointer() && !wanted.procedure() && given.procedure() &&
      llvm::any_of(given.procedure()->dummies, isPolymorphic))
    return "it has a polymorphic argument, so the pointer needs an explicit interface";
  if (isSubroutine(wanted) && !given.type.isNone()) return "it is a function";
  if (isSubroutine(given) && !wanted.type.isNone()) return "it is a subroutine";
  if (!wanted.type.isNone() && !given.type.isNone() && !sameType(wanted.type, given.type))
    return "its result " + differs(toText(wanted.type), toText(given.type));
  if (wanted.procedure() && given.procedure() &&
      !llvm::equal(wanted.procedure()->dummies, given.procedure()->dummies,
                   [](const Symbol* a, const Symbol* b) {
                     return a && (a->type.isNone() || sameType(a->type, b->type)) && a->rank() == 0 &&
                            !a->has(Attribute::Value);
                   }))
    return "it takes other arguments";
  return {};
}

} // namespace

std::string interfaceDifference(const Procedure& wanted, const Procedure& given) {
  return compare(wanted, given, 0);
}

bool requireCompatibleProcedure(Context& context, const Symbol& wanted, const typed::Expr& target) {
  std::string difference = procedureDifference(wanted, procedureOf(target));
  if (difference.empty()) return true;
  context.report(target.range, incompatible, quote(context, target.range), wanted.spelling, difference)
      .note(wanted.range, declaredHere, wanted.spelling);
  return false;
}

} // namespace ufort::sema
