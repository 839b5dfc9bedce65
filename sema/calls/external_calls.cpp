#include "sema/calls/external_calls.h"

#include "sema/calls/association.h"
#include "sema/expressions/expressions.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;
using typed::Procedure;
using typed::Symbol;

constexpr Error<StringRef, std::string> mismatch{"argument-mismatch",
                                                 "this call disagrees with the definition of '{0}': {1}"};
constexpr Warning<StringRef, std::string> toleratedMismatch{
    "argument-mismatch", "this call disagrees with the definition of '{0}': {1}"};
constexpr Note<> allowMismatch{"for old code that means it, compile with -fallow-argument-mismatch"};
constexpr Error<StringRef, std::string> needsInterface{
    "needs-interface", "calling '{0}' needs an explicit interface, because {1}"};
constexpr Note<> giveInterface{"put it in a module, or describe it in an INTERFACE block"};

struct Disagreement {
  Range range;
  std::string reason;
  const Symbol* declaration;
};

/// What a caller must know to pass this dummy or receive this result; empty if its address is enough.
std::string hiddenProperty(const Symbol& entity) {
  if (entity.isPointer()) return "is a POINTER";
  if (entity.isAllocatable()) return "is ALLOCATABLE";
  if (entity.type.isPolymorphic) return "is polymorphic";
  if (entity.shape == typed::ShapeKind::AssumedShape) return "has assumed shape";
  if (entity.isAssumedRank()) return "has assumed rank";
  if (entity.has(Attribute::Value)) return "is passed by VALUE";
  if (entity.has(Attribute::Result) && entity.rank() > 0) return "is an array";
  return {};
}

std::string whyInterfaceIsNeeded(const Procedure& definition, const typed::Call& call) {
  if (definition.result)
    if (std::string property = hiddenProperty(*definition.result); !property.empty())
      return "its result " + property;
  for (const auto& [index, dummy] : llvm::enumerate(definition.dummies)) {
    if (!dummy) continue;
    std::string property = hiddenProperty(*dummy);
    if (property.empty() && dummy->has(Attribute::Optional) && index >= call.arguments.size())
      property = "is OPTIONAL";
    if (!property.empty()) return "its argument '" + dummy->spelling.str() + "' " + property;
  }
  if (definition.isElemental && llvm::any_of(call.arguments, [](auto* a) { return a && !a->isScalar(); }))
    return "it is ELEMENTAL";
  return {};
}

bool agrees(const Symbol& dummy, const typed::Expr& actual) {
  if (dummy.type.isError() || dummy.kind == typed::SymbolKind::Error || dependsOnError(actual)) return true;
  // A dummy that the body never mentions could be anything.
  if (typed::isProcedure(actual)) return dummy.isProcedure() || !dummy.has(Attribute::UsedAsVariable);
  if (dummy.isProcedure()) return false;
  const auto* literal = llvm::dyn_cast<typed::Literal>(&actual);
  if (dummy.type.isNone() || (literal && literal->isHollerith)) return true;
  if (!isCompatible(dummy.type, actual.type)) return false;
  return dummy.rank() == 0 ? actual.isScalar() : startsSequence(dummy, actual);
}

std::optional<Disagreement> findDisagreement(const Procedure& definition, const typed::Call& call) {
  auto whole = [&](std::string reason) {
    return Disagreement{call.callee->range, std::move(reason), definition.symbol};
  };
  const Symbol* result = definition.result;
  if (!result != call.type.isNone()) return whole(result ? "it is a function" : "it is a subroutine");
  if (result && !result->type.isError() && !sameType(result->type, call.type))
    return whole("it returns " + toText(result->type) + ", but here it is " + toText(call.type));
  if (definition.dummies.size() != call.arguments.size())
    return whole("the number of arguments is " + std::to_string(definition.dummies.size()) + ", not " +
                 std::to_string(call.arguments.size()));
  for (auto [dummy, actual] : llvm::zip(definition.dummies, call.arguments)) {
    if (!dummy != !actual) return whole("the alternate returns are in other places");
    if (!dummy) continue;
    std::string argument = "argument '" + dummy->spelling.str() + "' is ";
    if (!agrees(*dummy, *actual))
      return Disagreement{actual->range, argument + describe(*dummy) + ", but this is " + describe(*actual),
                          dummy};
    if (isChangedBy(*dummy) && !dummy->isProcedure() && !typed::isVariable(*actual) && !actual->isError())
      return Disagreement{actual->range, argument + "changed, but this is not a variable", dummy};
  }
  return std::nullopt;
}

void checkCall(Context& context, const Procedure& definition, const typed::Call& call) {
  const Symbol& symbol = *definition.symbol;
  if (symbol.kind == typed::SymbolKind::Error) return;
  if (std::string reason = whyInterfaceIsNeeded(definition, call); !reason.empty()) {
    context.report(call.callee->range, needsInterface, symbol.spelling, reason)
        .note(symbol.range, declaredHere, symbol.spelling)
        .note(giveInterface);
    return;
  }
  auto found = findDisagreement(definition, call);
  if (!found) return;
  bool isTolerated = context.options.allowArgumentMismatch;
  auto report = isTolerated ? context.report(found->range, toleratedMismatch, symbol.spelling, found->reason)
                            : context.report(found->range, mismatch, symbol.spelling, found->reason);
  report.note(found->declaration->range, declaredHere, found->declaration->spelling);
  if (!isTolerated) report.note(allowMismatch);
}

} // namespace

llvm::StringMap<const Procedure*> externalDefinitions(const typed::Program& program) {
  llvm::StringMap<const Procedure*> definitions;
  for (const Procedure* procedure : program.procedures) {
    if (procedure->kind != typed::ProcedureKind::Subroutine &&
        procedure->kind != typed::ProcedureKind::Function)
      continue;
    definitions[procedure->symbol->linkName] = procedure;
    for (const Procedure* entry : procedure->entries) definitions[entry->symbol->linkName] = entry;
  }
  for (const typed::Scope* module : program.modules)
    for (const Procedure* procedure : module->contained)
      if (procedure->declaration) definitions[procedure->symbol->linkName] = procedure;
  return definitions;
}

void checkExternalCalls(Context& context, const typed::Program& program) {
  const auto definitions = externalDefinitions(program);
  for (const typed::Call* call : context.externalCalls)
    if (const Procedure* definition = definitions.lookup(typed::wholeSymbol(*call->callee)->linkName))
      checkCall(context, *definition, *call);
}

} // namespace ufort::sema
