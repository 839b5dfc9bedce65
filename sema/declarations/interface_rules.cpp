#include "sema/declarations/interface_rules.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Intent;
using typed::Procedure;
using typed::Symbol;

constexpr Error<StringRef, StringRef, StringRef> breaksRule{"procedure-interface",
                                                            "'{0}' must be {1}, because {2}"};
constexpr Error<StringRef> sequenceOfStrings{
    "unsupported",
    "BIND(C) is not supported for '{0}', an array of assumed length that is not of assumed shape"};
constexpr Error<StringRef> impureInternal{"purity", "'{0}' must be PURE, because its host is"};

constexpr StringRef plainScalar = "a scalar that is no POINTER or ALLOCATABLE";

bool isPlainScalar(const Symbol& symbol) {
  return symbol.rank() == 0 && !symbol.isPointer() && !symbol.isAllocatable() && !symbol.isProcedure();
}

void checkPureDummy(Context& context, const Procedure& procedure, const Symbol& dummy) {
  if (dummy.isProcedure()) {
    if (!dummy.procedure() || !dummy.procedure()->isPure)
      context.report(dummy.range, breaksRule, dummy.spelling, "declared with a PURE interface",
                     "the procedure is pure");
  } else if (dummy.isPointer() || dummy.has(typed::Attribute::Value)) {
    return;
  } else if (procedure.result && dummy.intent != Intent::In) {
    context.report(dummy.range, breaksRule, dummy.spelling, "INTENT(IN) or VALUE", "the function is pure");
  } else if (dummy.intent == Intent::Out && dummy.type.isPolymorphic) {
    context.report(dummy.range, breaksRule, dummy.spelling, "INTENT(INOUT) or not polymorphic",
                   "the subroutine is pure, and INTENT(OUT) could call an impure final subroutine");
  } else if (dummy.intent == Intent::Unspecified) {
    context.report(dummy.range, breaksRule, dummy.spelling, "given an INTENT", "the subroutine is pure");
  }
}

void checkInteroperable(Context& context, const Symbol& symbol) {
  if (symbol.isProcedure()) return;
  const bool isSequence =
      symbol.shape == typed::ShapeKind::Explicit || symbol.shape == typed::ShapeKind::AssumedSize;
  const bool takesLength = symbol.isDummy() && symbol.lengthKind != typed::LengthKind::Explicit;
  if (!symbol.isDummy() && !isPlainScalar(symbol))
    context.report(symbol.range, breaksRule, symbol.spelling, plainScalar, "the function is BIND(C)");
  else if (symbol.type.isPolymorphic)
    context.report(symbol.range, breaksRule, symbol.spelling, "declared with TYPE",
                   "the procedure is BIND(C)");
  else if (symbol.type.isCharacter() && symbol.type.length != 1 && !takesLength)
    context.report(symbol.range, breaksRule, symbol.spelling, "of length 1", "the procedure is BIND(C)");
  else if (takesLength && isSequence)
    context.report(symbol.range, sequenceOfStrings, symbol.spelling);
}

void checkArgument(Context& context, const Procedure& procedure, const Symbol* symbol) {
  if (!symbol || symbol->kind == typed::SymbolKind::Error) return;
  if (procedure.isElemental && !isPlainScalar(*symbol))
    context.report(symbol->range, breaksRule, symbol->spelling, plainScalar, "the procedure is elemental");
  else if (procedure.isPure && symbol->isDummy())
    checkPureDummy(context, procedure, *symbol);
  if (procedure.isBindC) checkInteroperable(context, *symbol);
}

} // namespace

void checkInterfaceRules(Context& context, const Procedure& procedure) {
  for (const Symbol* dummy : procedure.dummies) checkArgument(context, procedure, dummy);
  checkArgument(context, procedure, procedure.result);
  if (procedure.origin == typed::ProcedureOrigin::Internal && !procedure.isPure &&
      procedure.scope->parent->procedure->isPure)
    context.report(procedure.symbol->range, impureInternal, procedure.symbol->spelling);
}

} // namespace ufort::sema
