// Intrinsic and defined assignment.
#include "sema/calls/bindings.h"
#include "sema/calls/generics.h"
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/statements/body.h"
#include "sema/typed/intrinsic.h"
#include "sema/warnings/values.h"

namespace ufort::sema {
namespace {

constexpr Error<std::string, std::string> arrayToScalar{"rank-mismatch",
                                                        "cannot assign {0} to '{1}', a scalar"};
constexpr Error<std::string, std::string, std::string> differentShapes{
    "shape-mismatch", "cannot assign an array of shape {0} to '{1}', whose shape is {2}"};
constexpr Error<int, std::string, int> differentRanks{
    "rank-mismatch", "cannot assign an array of rank {0} to '{1}', whose rank is {2}"};
constexpr Warning<int64_t, std::string, int64_t> transferResized{
    "array-bounds", "TRANSFER gives {0} elements, but '{1}' has {2}; it is taken as if SIZE={2} were given"};
constexpr Error<std::string> polymorphicTarget{
    "class", "cannot assign to '{0}': it is polymorphic, and only an ALLOCATABLE can take its value's type"};
constexpr Note<> selectTypeToAssign{"assign inside SELECT TYPE, or define an assignment for the type"};
constexpr Error<> nullAssigned{"invalid-expression",
                               "NULL() is not a value; to disassociate a pointer, write =>"};

/// Null if no interface defines this assignment. One cannot redefine it between conforming intrinsic types.
const typed::Expr* resolveDefined(Context& context, const ast::Assignment& assignment,
                                  const typed::Expr* target, const typed::Expr* value) {
  if (isIntrinsicAssignment(target->type, target->rank(), value->type, value->rank())) return nullptr;
  typed::Symbol* generic = lookup(context, {ast::assignmentGenericName, "=", assignment.equals});
  if (!generic && !target->type.isDerived() && !value->type.isDerived()) return nullptr;
  // F2018 15.4.3.4.3: the right side is passed as if in parentheses, so that it cannot alias the left.
  if (typed::isVariable(*value)) value = parenthesize(context, value->range, value);
  const Actual actuals[] = {{{}, target, target->range}, {{}, value, value->range}};
  const typed::Expr* call = resolveBoundOperation(context, ast::assignmentGenericName, assignment.range,
                                                  actuals, Usage::Subroutine);
  if (call || !generic) return call;
  if (generic->kind == typed::SymbolKind::Error) return invalidCall(context, assignment.range, actuals);
  return resolveGeneric(context, {generic, assignment.range, actuals, Usage::Subroutine});
}

/// Programs fill C strings by `buffer = transfer(text, buffer)`. Other compilers do not work out the size of
/// that, and take as many elements as the target has.
const typed::Expr* fitTransfer(Context& context, const typed::Expr& target, const typed::Expr* value) {
  const auto* call = llvm::dyn_cast<typed::IntrinsicCall>(value);
  if (!call || call->intrinsic != typed::Intrinsic::Transfer || call->arguments[2] || value->value ||
      target.rank() != 1 || value->rank() != 1 || mayHaveSameShape(target.extents, value->extents))
    return value;
  const Range range = value->range;
  context.report(range, transferResized, value->extents[0], quote(context, target.range), target.extents[0]);
  const Actual actuals[] = {
      {{}, call->arguments[0], call->arguments[0]->range},
      {{}, call->arguments[1], call->arguments[1]->range},
      {{}, makeLiteral(context, range, typed::Type::integer(8), target.extents[0]), range}};
  return checkIntrinsicFunction(context, range, call->name, actuals);
}

void checkShape(Context& context, const typed::Expr& target, const typed::Expr& value) {
  if (value.isScalar() || mayHaveSameShape(target.extents, value.extents) || dependsOnError(target) ||
      dependsOnError(value))
    return;
  std::string name = quote(context, target.range);
  auto report = target.isScalar() ? context.report(value.range, arrayToScalar, describe(value), name)
                : target.rank() != value.rank()
                    ? context.report(value.range, differentRanks, value.rank(), name, target.rank())
                    : context.report(value.range, differentShapes, shapeText(value.extents), name,
                                     shapeText(target.extents));
  report.label(target.range);
}

} // namespace

const typed::Stmt* makeAssignment(Context& context, Range range, const typed::Expr* target,
                                  const typed::Expr* value) {
  value = fitTransfer(context, *target, value);
  if (anyError({target, value})) {
    // There is nothing to convert to, or from.
  } else if (target->type.isPolymorphic && !typed::isAllocatable(*target)) {
    context.report(target->range, polymorphicTarget, quote(context, target->range)).note(selectTypeToAssign);
  } else if (!sameType(value->type, target->type)) {
    // The target's text is for the message alone, so it is not made unless there is one.
    std::string name = isAssignable(*value, target->type) ? "" : "'" + quote(context, target->range) + "'";
    value = convertForAssignment(context, value, target->type, name);
  } else if (target->type.isCharacter()) {
    warnOfNarrowing(context, *value, target->type);
  }
  checkShape(context, *target, *value);
  auto* node = context.make<typed::Assign>(range);
  node->target = target;
  node->value = value;
  return node;
}

const typed::Stmt* checkAssignment(Context& context, const ast::Assignment& assignment) {
  const typed::Expr* target = checkVariable(context, *assignment.target, "assign to");
  const typed::Expr* value = checkOperand(context, *assignment.value);
  if (llvm::isa<typed::Null>(value) && !value->isError()) {
    context.report(value->range, nullAssigned).fixIt(assignment.equals, "=>");
    return makeInvalid(context, assignment.range, {target});
  }
  value = requireValue(context, value);
  const typed::Expr* call =
      anyError({target, value}) ? nullptr : resolveDefined(context, assignment, target, value);
  if (!call) return makeAssignment(context, assignment.range, target, value);
  if (call->isError()) return makeInvalid(context, assignment.range, {target, value});
  auto* node = context.make<typed::CallStmt>(assignment.range);
  node->call = call;
  return node;
}

} // namespace ufort::sema
