#include "sema/calls/call.h"

#include "sema/calls/association.h"
#include "sema/calls/assumed.h"
#include "sema/expressions/designators.h"
#include "sema/statements/statements.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Attribute;

constexpr Error<StringRef> functionCalled{"wrong-usage",
                                          "'{0}' is a function, so it cannot be CALLed; assign its result"};
constexpr Error<StringRef> subroutineInExpression{"wrong-usage",
                                                  "'{0}' is a subroutine, so it has no value; use CALL"};
constexpr Error<StringRef> abstractCalled{"wrong-usage", "'{0}' is an abstract interface, not a procedure"};
constexpr Error<StringRef> impureCall{"impure",
                                      "only pure procedures can be called here, and '{0}' is not PURE"};
constexpr Error<StringRef, StringRef> needsInterface{"needs-interface",
                                                     "{0} needs an explicit interface for '{1}'"};
constexpr Error<StringRef, StringRef> missingArgument{"missing-argument",
                                                      "this call of '{0}' gives nothing for {1}"};
constexpr Error<> misplacedLabel{"argument-mismatch", "this procedure has no alternate return in this place"};
constexpr Error<> labelWanted{"argument-mismatch", "this argument is an alternate return; write *label"};
constexpr Error<StringRef> scalarOutput{
    "rank-mismatch", "other arguments of this elemental call are arrays, so the one for '{0}' must be too"};

bool checkUsage(Context& context, const typed::Symbol& symbol, Range range, Usage usage) {
  const typed::Procedure* interface = symbol.procedure();
  bool isFunction = interface ? interface->kind == typed::ProcedureKind::Function : !symbol.type.isNone();
  DiagnosticBuilder report;
  if (isFunction && usage == Usage::Subroutine)
    report = context.report(range, functionCalled, symbol.spelling);
  else if (!isFunction && usage == Usage::Function)
    report = context.report(range, subroutineInExpression, symbol.spelling);
  else if (interface && interface->isAbstract && interface->symbol == &symbol)
    report = context.report(range, abstractCalled, symbol.spelling);
  else if (requiresPurity(context) && !(interface && (interface->isPure || interface->expression)))
    report = context.report(range, impureCall, symbol.spelling);
  else
    return true;
  if (symbol.range != range) report.note(symbol.range, declaredHere, symbol.spelling);
  return false;
}

bool bindImplicit(Context& context, typed::Call& call, const typed::Symbol& symbol, Actuals actuals) {
  llvm::SmallVector<const typed::Expr*, 16> arguments;
  for (const Actual& actual : actuals) {
    const typed::Expr* value = actual.value;
    StringRef feature = actual.keyword                           ? "a keyword argument"
                        : value && llvm::isa<typed::Null>(value) ? "passing NULL()"
                        : value && value->type.isBoz()           ? "passing a BOZ literal"
                        : value && isAssumed(*value)         ? "passing an argument of assumed rank or type"
                        : value && value->type.isUnlimited() ? "passing CLASS(*)"
                        : !value && !call.type.isNone()      ? "an alternate return"
                                                             : "";
    if (!feature.empty()) {
      context.report(actual.range, needsInterface, feature, symbol.spelling);
      return false;
    }
    if (value && typed::isProcedure(*value) && !requirePassable(context, *value)) return false;
    arguments.push_back(value);
  }
  call.arguments = context.arena.copy(arguments);
  if (!symbol.isDummy() && !symbol.isPointer()) context.externalCalls.push_back(&call);
  return true;
}

bool bindArgument(Context& context, const typed::Call& call, const typed::Symbol& symbol,
                  typed::Symbol* dummy, const Actual* actual) {
  if (!actual) {
    if (dummy && (dummy->has(Attribute::Optional) || dummy->kind == typed::SymbolKind::Error)) return true;
    std::string what = dummy ? "'" + dummy->spelling.str() + "'" : "an alternate return";
    auto report = context.report(call.range, missingArgument, symbol.spelling, what);
    if (dummy) report.note(dummy->range, declaredHere, dummy->spelling);
    return false;
  }
  if (dummy && actual->value) return checkAssociation(context, *call.interface, *dummy, *actual->value);
  if (!dummy && !actual->value) return true;
  context.report(actual->range, dummy ? misplacedLabel : labelWanted);
  return false;
}

/// What stands in the call for an argument that is, or follows, a wrong one.
const typed::Expr* salvage(Context& context, const typed::Symbol* dummy, const typed::Expr* value) {
  if (!dummy || !value) return nullptr;
  const bool isAlike =
      dummy->type.category == value->type.category && !dummy->isProcedure() && !typed::isProcedure(*value);
  return isAlike ? value : invalidate(context, value);
}

bool shapeElementalCall(Context& context, typed::Call& call) {
  auto extents = conform(context, call.arguments);
  if (!extents) return false;
  call.extents = *extents;
  if (call.isScalar()) return true;
  for (auto [dummy, argument] : llvm::zip(call.interface->dummies, call.arguments))
    if (argument && argument->isScalar() && isChangedBy(*dummy) && !dependsOnError(*argument)) {
      context.report(argument->range, scalarOutput, dummy->spelling);
      return false;
    }
  return true;
}

bool bindExplicit(Context& context, typed::Call& call, const typed::Symbol& symbol, Actuals actuals) {
  const typed::Procedure& interface = *call.interface;
  auto names = dummyNames(interface);
  Arrangement arrangement = arrange(names, actuals);
  if (!requireArranged(context, symbol.spelling, names, arrangement)) return false;
  llvm::SmallVector<const typed::Expr*, 16> arguments;
  // Only the first that is wrong is reported: two in the wrong order are one mistake.
  bool fits = true;
  for (auto [dummy, actual] : llvm::zip(interface.dummies, arrangement.actuals)) {
    fits = fits && bindArgument(context, call, symbol, dummy, actual);
    const typed::Expr* value = actual ? actual->value : nullptr;
    arguments.push_back(fits ? value : salvage(context, dummy, value));
  }
  call.arguments = context.arena.copy(arguments);
  if (const typed::Symbol* result = interface.result) {
    call.type = result->type;
    if (!result->isProcedure()) call.extents = declaredExtents(context, *result);
  }
  return !interface.isElemental || shapeElementalCall(context, call);
}

} // namespace

llvm::SmallVector<StringRef, 8> dummyNames(const typed::Procedure& procedure) {
  llvm::SmallVector<StringRef, 8> names;
  for (const typed::Symbol* dummy : procedure.dummies) names.push_back(dummy ? dummy->name : "");
  return names;
}

const typed::Expr* makeCall(Context& context, const typed::Expr* callee, Range range, Actuals actuals,
                            Usage usage, const typed::Symbol* generic, typed::BoundTo bound) {
  const typed::Symbol& symbol = *typed::wholeSymbol(*callee);
  if ((symbol.type.isError() && !symbol.procedure()) || !checkUsage(context, symbol, callee->range, usage))
    return invalidCall(context, range, actuals);
  auto* call = context.make<typed::Call>(range, symbol.type);
  call->callee = callee;
  call->interface = symbol.procedure();
  call->generic = generic;
  call->bound = bound;
  bool isBound = call->interface ? bindExplicit(context, *call, symbol, actuals)
                                 : bindImplicit(context, *call, symbol, actuals);
  return isBound ? call : invalidCall(context, range, actuals);
}

} // namespace ufort::sema
