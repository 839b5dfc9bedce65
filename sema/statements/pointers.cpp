// Pointer assignment and NULLIFY.
#include "sema/calls/association.h"
#include "sema/calls/assumed.h"
#include "sema/calls/characteristics.h"
#include "sema/declarations/names.h"
#include "sema/expressions/expressions.h"
#include "sema/intrinsics/intrinsics.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Attribute;

constexpr Error<std::string> notAPointer{"not-a-pointer", "'{0}' is not a POINTER"};
constexpr Error<StringRef, std::string, std::string> badTarget{"pointer-target",
                                                               "'{0}' cannot point at '{1}': {2}"};
constexpr Error<StringRef> badBounds{
    "pointer-bounds", "the bounds of '{0}' must be 'lower:' for each dimension, or 'lower:upper' for each"};

bool isTarget(const typed::Expr& expr) {
  if (llvm::isa<typed::Call>(expr)) return typed::isPointer(expr);
  for (const typed::Expr* part = &expr; part; part = typed::parentOf(*part)) {
    const typed::Symbol* symbol = typed::wholeSymbol(*part);
    if (!symbol) continue;
    if (symbol->isPointer() || symbol->has(Attribute::Target)) return true;
    if (symbol->kind == typed::SymbolKind::Association) return isTarget(*symbol->selector());
  }
  return false;
}

/// Whether it is a section whose constant stride skips elements.
bool hasGaps(const typed::Expr& target) {
  const auto* section = dyn_cast<typed::ArrayRef>(&target);
  if (!section) return false;
  size_t dimension = 0;
  for (const typed::Subscript& subscript : section->subscripts) {
    if (!subscript.isTriplet()) continue;
    const int64_t extent = target.extents[dimension++];
    if (typed::constantInteger(subscript.stride).value_or(1) != 1 && extent != 0 && extent != 1) return true;
  }
  return false;
}

/// Why the target's type or attributes do not suit the pointer, whatever their ranks; empty if they do.
std::string dataObstacle(const typed::Symbol& pointer, const typed::Expr& target) {
  if (typed::isProcedure(target)) return "it is a procedure";
  // F2018 C1016: a SEQUENCE or BIND(C) type cannot be selected, so this is the way back from CLASS(*).
  const bool isUnchecked =
      target.type.isUnlimited() && pointer.type.isDerived() && !pointer.type.derived->isExtensible();
  if ((!isCompatible(pointer.type, target.type) && !isUnchecked) || lengthsDiffer(pointer.type, target.type))
    return "the pointer is " + toText(pointer.type) + " and the target is " + toText(target.type);
  if (llvm::isa<typed::Null>(target)) return {};
  if (!typed::isVariable(target)) return "it is not a variable";
  if (!isTarget(target)) return "it is neither a TARGET nor a POINTER";
  if (typed::hasVectorSubscript(target)) return "it has a vector subscript";
  if (pointer.has(Attribute::Contiguous) && hasGaps(target)) return "it is not contiguous";
  if (isWholeAssumedSize(target)) return "its size is not known";
  return {};
}

bool refuse(Context& context, const typed::Symbol& pointer, const typed::Expr& target,
            const std::string& reason) {
  if (reason.empty()) return true;
  auto report =
      context.report(target.range, badTarget, pointer.spelling, quote(context, target.range), reason);
  if (const typed::Symbol* base = typed::baseSymbol(target))
    report.note(base->range, declaredHere, base->spelling);
  return false;
}

bool checkTarget(Context& context, const typed::Symbol& pointer, const typed::Expr& target, bool remapsRank) {
  if (target.isError() || pointer.type.isError()) return false;
  if (llvm::isa<typed::Null>(target) && (target.type.isNone() || pointer.isProcedure())) return true;
  if (pointer.isProcedure()) {
    if (!typed::isProcedure(target)) return refuse(context, pointer, target, "it is not a procedure");
    return requirePassable(context, target) && requireCompatibleProcedure(context, pointer, target);
  }
  if (isAssumed(target) && !pointer.isAssumedRank()) return !rejectAssumed(context, target)->isError();
  std::string reason = dataObstacle(pointer, target);
  if (reason.empty() && dependsOnError(target)) return true;
  if (reason.empty() && remapsRank && target.rank() != 1 &&
      (target.isScalar() || !typed::isSimplyContiguous(target)))
    reason = "to be given new bounds it must be of rank 1, or a contiguous array";
  if (reason.empty() && !remapsRank && !pointer.isAssumedRank() && pointer.rank() != target.rank())
    reason = "the pointer has rank " + std::to_string(pointer.rank()) + " and the target rank " +
             std::to_string(target.rank());
  return refuse(context, pointer, target, reason);
}

const typed::Expr* checkPointer(Context& context, const ast::Expr& expr) {
  const typed::Expr* pointer = checkOperand(context, expr);
  if (pointer->isError() || isAssumed(*pointer)) return requireValue(context, pointer);
  const typed::Symbol* symbol = typed::wholeSymbol(*pointer);
  if (!symbol || !symbol->isPointer()) {
    auto report = context.report(expr.range, notAPointer, quote(context, expr.range));
    if (symbol) report.note(symbol->range, declaredHere, symbol->spelling);
    return context.errorExpr(expr.range);
  }
  return requireAssociable(context, *pointer, "change the association of") ? pointer
                                                                           : context.errorExpr(expr.range);
}

/// A procedure pointer shows that an undeclared name such as COS is the intrinsic.
const typed::Expr* checkTargetOf(Context& context, const typed::Expr& pointer, const ast::Expr& target) {
  const auto* name = dyn_cast<ast::NameRef>(&target);
  if (name && typed::isProcedure(pointer) && !lookup(context, name->name) &&
      isIntrinsicFunction(name->name.text))
    return checkIntrinsicAsProcedure(context, target.range, name->name.text);
  return checkOperand(context, target);
}

std::optional<llvm::ArrayRef<typed::Bounds>> checkBounds(Context& context, const typed::Symbol& pointer,
                                                         const ast::Apply& apply) {
  llvm::SmallVector<typed::Bounds, 4> bounds;
  for (const ast::Argument& argument : apply.arguments) {
    const auto* range = dyn_cast<ast::Triplet>(argument.value);
    if (!range || !range->lower || range->stride || (!bounds.empty() && !bounds[0].upper != !range->upper))
      break;
    bounds.push_back(
        {checkInteger(context, range->lower, "a bound"), checkInteger(context, range->upper, "a bound")});
  }
  if (bounds.size() == apply.arguments.size() && bounds.size() == pointer.bounds.size() && !bounds.empty())
    return context.arena.copy(bounds);
  context.report(apply.range, badBounds, pointer.spelling);
  return std::nullopt;
}

} // namespace

bool requirePointerTarget(Context& context, const typed::Symbol& pointer, const typed::Expr& target) {
  return checkTarget(context, pointer, target, false);
}

const typed::Stmt* checkPointerAssignment(Context& context, const ast::PointerAssignment& assignment) {
  const auto* apply = dyn_cast<ast::Apply>(assignment.pointer);
  auto* node = context.make<typed::PointerAssign>(assignment.range);
  node->pointer = checkPointer(context, apply ? *apply->base : *assignment.pointer);
  node->target = checkTargetOf(context, *node->pointer, *assignment.target);
  if (anyError({node->pointer, node->target})) return node;
  const typed::Symbol& pointer = *typed::wholeSymbol(*node->pointer);
  if (apply) {
    auto bounds = checkBounds(context, pointer, *apply);
    if (!bounds) return invalidate(context, *node);
    node->bounds = *bounds;
  }
  return checkTarget(context, pointer, *node->target, apply && node->bounds[0].upper)
             ? node
             : invalidate(context, *node);
}

void checkNullify(Context& context, const ast::Nullify& nullify, Statements& out) {
  for (const ast::Expr* item : nullify.pointers) {
    auto* node = context.make<typed::PointerAssign>(nullify.range);
    node->pointer = checkPointer(context, *item);
    node->target = context.make<typed::Null>(item->range, typed::Type{});
    if (!node->pointer->isError()) out.push_back(node);
  }
}

} // namespace ufort::sema
