#include "sema/expressions/expressions.h"

#include "sema/calls/assumed.h"
#include "sema/coarrays/coarrays.h"
#include "sema/constants/fold.h"
#include "sema/expressions/constructors.h"
#include "sema/expressions/designators.h"
#include "sema/expressions/literals.h"
#include "sema/expressions/operators.h"
#include "sema/units/units.h"

namespace ufort::sema {
namespace {

using llvm::cast;
using llvm::StringRef;
using typed::Category;

constexpr Error<StringRef> notAValue{"invalid-expression", "{0} cannot stand here"};
constexpr Error<std::string> procedureAsValue{"invalid-expression", "'{0}' is a procedure, not a value"};
constexpr Note<std::string> callIt{"to call it, write {0}(...)"};
constexpr Error<std::string> wholeAssumedSize{
    "assumed-size", "the size of '{0}' is not known, so it cannot be used whole; give the last upper bound"};
constexpr Error<StringRef, StringRef, std::string> wrongScalar{"type-mismatch",
                                                               "{0} must be {1} scalar, not {2}"};
constexpr Error<std::string> badLoopVariable{"type-mismatch",
                                             "a loop variable must be an integer scalar, not {0}"};
constexpr Error<std::string> badLoopBound{"type-mismatch", "a loop bound must be an integer scalar, not {0}"};
constexpr Error<> zeroStep{"zero-step", "a loop's step cannot be zero"};

StringRef withArticle(Category category) {
  switch (category) {
  case Category::Integer: return "an integer";
  case Category::Real: return "a real";
  case Category::Complex: return "a complex";
  case Category::Logical: return "a logical";
  case Category::Character: return "a character";
  case Category::Derived:
  case Category::Error:
  case Category::None:
  case Category::Assumed:
  case Category::Boz: break;
  }
  llvm_unreachable("not an intrinsic type");
}

/// Fortran 77 let reals control a loop.
bool canCount(const typed::Expr& expr) {
  return expr.isScalar() && (expr.type.isInteger() || expr.type.isReal());
}

bool isZero(const typed::Expr& expr) { return expr.value && expr.value->isZero(); }

} // namespace

const typed::Expr* checkOperand(Context& context, const ast::Expr& expr) {
  using Kind = ast::ExprKind;
  switch (expr.kind) {
  case Kind::IntegerLiteral: return checkIntegerLiteral(context, cast<ast::IntegerLiteral>(expr));
  case Kind::RealLiteral: return checkRealLiteral(context, cast<ast::RealLiteral>(expr));
  case Kind::ComplexLiteral: return checkComplexLiteral(context, cast<ast::ComplexLiteral>(expr));
  case Kind::LogicalLiteral: return checkLogicalLiteral(context, cast<ast::LogicalLiteral>(expr));
  case Kind::StringLiteral: return checkStringLiteral(context, cast<ast::StringLiteral>(expr));
  case Kind::BozLiteral: return checkBozLiteral(context, cast<ast::BozLiteral>(expr));
  case Kind::NameRef: return checkName(context, cast<ast::NameRef>(expr).name);
  case Kind::Apply: return checkApply(context, cast<ast::Apply>(expr));
  case Kind::Component: return checkComponent(context, cast<ast::Component>(expr));
  case Kind::Coindexed: return checkCoindexed(context, cast<ast::Coindexed>(expr));
  case Kind::Unary: return checkUnary(context, cast<ast::Unary>(expr));
  case Kind::Binary: return checkBinary(context, cast<ast::Binary>(expr));
  case Kind::Paren:
    return parenthesize(context, expr.range, checkExpr(context, *cast<ast::Paren>(expr).inner));
  case Kind::ArrayConstructor: return checkArrayConstructor(context, cast<ast::ArrayConstructor>(expr));
  case Kind::ImpliedDo: return context.reject(expr.range, notAValue, "an implied DO");
  case Kind::Triplet: return context.reject(expr.range, notAValue, "a range with ':'");
  case Kind::Star: return context.reject(expr.range, notAValue, "'*'");
  case Kind::LabelRef: return context.reject(expr.range, notAValue, "a label");
  case Kind::InvalidExpr: return context.errorExpr(expr.range);
  }
  llvm_unreachable("unknown expression");
}

const typed::Expr* checkUnknownReference(Context& context, Range range, const typed::Expr* base,
                                         llvm::ArrayRef<ast::Argument> arguments) {
  llvm::SmallVector<const typed::Expr*, 8> operands{base};
  for (const ast::Argument& argument : arguments) {
    if (const auto* triplet = llvm::dyn_cast<ast::Triplet>(argument.value)) {
      for (const ast::Expr* part : {triplet->lower, triplet->upper, triplet->stride})
        if (part) operands.push_back(checkExpr(context, *part));
    } else if (!llvm::isa<ast::LabelRef>(argument.value)) {
      operands.push_back(checkOperand(context, *argument.value));
    }
  }
  return context.errorExpr(range, operands);
}

bool hasUnknownSize(const typed::Symbol& symbol) {
  const auto isError = [](const typed::Expr* expr) { return expr && expr->isError(); };
  return isError(symbol.length) || llvm::any_of(symbol.bounds, [&](const typed::Bounds& bounds) {
           return isError(bounds.lower) || isError(bounds.upper);
         });
}

bool dependsOnError(const typed::Expr& expr) {
  return anyPart(expr, [](const typed::Expr& part) {
    const typed::Symbol* symbol = typed::wholeSymbol(part);
    if (part.isError() || !symbol) return part.isError();
    if (symbol->selector()) return dependsOnError(*symbol->selector());
    return symbol->kind == typed::SymbolKind::NamedConstant ? !symbol->value : hasUnknownSize(*symbol);
  });
}

const typed::Expr* requireValue(Context& context, const typed::Expr* expr) {
  if (expr->isError()) return expr;
  if (llvm::isa<typed::Null>(expr)) return context.reject(expr->range, notAValue, "NULL()");
  if (typed::isProcedure(*expr)) {
    std::string text = quote(context, expr->range);
    auto report = context.report(expr->range, procedureAsValue, text);
    if (!expr->type.isNone()) report.note(callIt, text);
    return context.errorExpr(expr->range);
  }
  if (isAssumed(*expr)) return rejectAssumed(context, *expr);
  if (isWholeAssumedSize(*expr))
    return context.reject(expr->range, wholeAssumedSize, quote(context, expr->range));
  return expr;
}

const typed::Expr* checkExpr(Context& context, const ast::Expr& expr) {
  return requireValue(context, checkOperand(context, expr));
}

const typed::Expr* requireScalar(Context& context, const typed::Expr* expr, Category category,
                                 StringRef what) {
  if (!expr || expr->isError()) return expr;
  const bool isWide = category == Category::Character && expr->type.isWideCharacter();
  if (expr->type.category == category && expr->isScalar() && !isWide) return expr;
  context.report(expr->range, wrongScalar, what, isWide ? "a default character" : withArticle(category),
                 describe(*expr));
  return invalidate(context, expr);
}

const typed::Expr* checkScalar(Context& context, const ast::Expr* expr, Category category, StringRef what) {
  return expr ? requireScalar(context, checkExpr(context, *expr), category, what) : nullptr;
}

std::optional<int64_t> checkConstantInteger(Context& context, const ast::Expr& expr, StringRef what) {
  const typed::Expr* checked = checkInteger(context, &expr, what);
  if (checked->isError()) return std::nullopt;
  requireUnitlessConstant(context, *checked, what);
  const typed::Constant* value = requireConstant(context, *checked, what);
  return value ? std::optional(value->integer()) : std::nullopt;
}

typed::LoopControl checkLoopBounds(Context& context, const ast::LoopControl& control) {
  auto check = [&](const ast::Expr* bound) -> const typed::Expr* {
    if (!bound) return nullptr;
    const typed::Expr* checked = checkExpr(context, *bound);
    if (checked->isError() || canCount(*checked)) return checked;
    context.report(bound->range, badLoopBound, describe(*checked));
    return invalidate(context, checked);
  };
  return {nullptr, check(control.first), check(control.last), check(control.step)};
}

typed::LoopControl bindLoopVariable(Context& context, typed::LoopControl bounds,
                                    const typed::Expr* variable) {
  if (variable->isError()) return bounds;
  if (!canCount(*variable) || !llvm::isa<typed::Name>(variable)) {
    context.report(variable->range, badLoopVariable, describe(*variable));
    return bounds;
  }
  bounds.variable = cast<typed::Name>(variable);
  for (const typed::Expr** part : {&bounds.start, &bounds.end, &bounds.step})
    if (*part) *part = convert(context, *part, variable->type);
  if (bounds.step && !bounds.step->isError() && isZero(*bounds.step))
    bounds.step = context.reject(bounds.step->range, zeroStep);
  return bounds;
}

bool isValid(const typed::LoopControl& control) {
  return control.variable && !control.start->isError() && !control.end->isError() &&
         !(control.step && control.step->isError());
}

} // namespace ufort::sema
