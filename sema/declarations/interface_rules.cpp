#include "sema/declarations/interface_rules.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Intent;
using typed::Procedure;
using typed::Symbol;

constexpr Error<StringRef, StringRef, StringRef> breaksRule{"procedure-interface",
                                                            "'{0}' must be {1}, because {2}"};
constexpr Error<StringRef> needsCDescriptor{
    "unsupported",
    "BIND(C) would pass '{0}' by a C descriptor, which is not supported; give it an explicit or "
    "assumed size, or pass a type(c_ptr)"};
constexpr Error<StringRef> impureInternal{"purity", "'{0}' must be PURE, because its host is"};

bool isPlainScalar(const Symbol& symbol) {
  return symbol.rank() == 0 && !symbol.isPointer() && !symbol.isAllocatable() && !symbol.isProcedure();
}

void checkPureDummy(Context& context, const Procedure& procedure, const Symbol& dummy) {
  if (dummy.isProcedure()) {
    if (!dummy.procedure || !dummy.procedure->isPure)
      context.report(dummy.range, breaksRule, dummy.spelling, "declared with a PURE interface",
                     "the procedure is pure");
  } else if (dummy.isPointer() || dummy.has(typed::Attribute::Value)) {
    return;
  } else if (procedure.result && dummy.intent != Intent::In) {
    context.report(dummy.range, breaksRule, dummy.spelling, "INTENT(IN) or VALUE", "the function is pure");
  } else if (dummy.intent == Intent::Unspecified) {
    context.report(dummy.range, breaksRule, dummy.spelling, "given an INTENT", "the subroutine is pure");
  }
}

void checkInteroperable(Context& context, const Symbol& symbol) {
  if (symbol.isProcedure()) return;
  if (symbol.isPointer() || symbol.isAllocatable() || symbol.shape == typed::ShapeKind::AssumedShape ||
      symbol.lengthKind != typed::LengthKind::Explicit)
    context.report(symbol.range, needsCDescriptor, symbol.spelling);
  else if (symbol.type.isCharacter() && symbol.type.length != 1)
    context.report(symbol.range, breaksRule, symbol.spelling, "of length 1", "the procedure is BIND(C)");
  else if (symbol.has(typed::Attribute::Result) && symbol.rank() > 0)
    context.report(symbol.range, breaksRule, symbol.spelling, "a scalar", "the function is BIND(C)");
}

void checkArgument(Context& context, const Procedure& procedure, const Symbol* symbol) {
  if (!symbol || symbol->kind == typed::SymbolKind::Error) return;
  if (procedure.isElemental && !isPlainScalar(*symbol))
    context.report(symbol->range, breaksRule, symbol->spelling, "a scalar that is no POINTER or ALLOCATABLE",
                   "the procedure is elemental");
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
