// SELECT CASE.
#include "sema/constants/fold.h"
#include "sema/constants/text.h"
#include "sema/expressions/expressions.h"
#include "sema/statements/body.h"

namespace ufort::sema {
namespace {

constexpr Error<std::string> badSelector{
    "type-mismatch", "SELECT CASE needs an integer, character or logical scalar, not {0}"};
constexpr Error<> badRange{"invalid-case", "this is not a value or a range that a case can have"};
constexpr Error<> secondDefault{"invalid-case", "there is already a CASE DEFAULT"};
constexpr Error<> overlap{"invalid-case", "this case overlaps another"};
constexpr Note<> otherCase{"the other case is here"};
constexpr Error<std::string> notWideCase{
    "type-mismatch", "a case's value must be a character of kind 4, like the selector, not {0}"};

struct Span {
  typed::CaseRange values;
  Range range;
};

/// Negative, zero or positive. Strings compare as if padded with blanks.
int compare(const typed::Expr& first, const typed::Expr& second) {
  const typed::Constant& a = *first.value;
  const typed::Constant& b = *second.value;
  if (a.type.isLogical()) return int{a.logical()} - int{b.logical()};
  if (a.type.isCharacter()) return compareText(a.text(), b.text(), a.type.kind);
  return int{a.wideInteger() > b.wideInteger()} - int{a.wideInteger() < b.wideInteger()};
}

const typed::Expr* checkValue(Context& context, const ast::Expr* expr, typed::Type type) {
  if (!expr) return nullptr;
  const typed::Expr* value = checkExpr(context, *expr);
  if (!type.isWideCharacter())
    value = requireScalar(context, value, type.category, "a case's value");
  else if (!value->isError() && (!sameType(value->type, type) || !value->isScalar()))
    value = context.reject(value->range, notWideCase, describe(*value));
  if (value->isError()) return value;
  const typed::Constant* constant = requireConstant(context, *value, "a case's value");
  if (!constant) return context.errorExpr(expr->range);
  if (!value->value) value = makeLiteral(context, expr->range, constant);
  return type.isCharacter() ? value : convert(context, value, type);
}

std::optional<typed::CaseRange> checkRange(Context& context, const ast::Expr& expr, typed::Type type) {
  typed::CaseRange range;
  if (const auto* triplet = llvm::dyn_cast<ast::Triplet>(&expr)) {
    if (type.isLogical() || triplet->stride || (!triplet->lower && !triplet->upper)) {
      context.report(expr.range, badRange);
      return std::nullopt;
    }
    range = {checkValue(context, triplet->lower, type), checkValue(context, triplet->upper, type)};
  } else {
    range.low = range.high = checkValue(context, &expr, type);
  }
  return anyError({range.low, range.high}) ? std::nullopt : std::optional(range);
}

void checkOverlaps(Context& context, std::vector<Span> spans) {
  std::erase_if(spans, [](const Span& s) {
    return s.values.low && s.values.high && compare(*s.values.low, *s.values.high) > 0;
  });
  llvm::sort(spans, [](const Span& a, const Span& b) {
    return b.values.low && (!a.values.low || compare(*a.values.low, *b.values.low) < 0);
  });
  for (size_t i = 1; i < spans.size(); ++i) {
    const Span& a = spans[i - 1];
    const Span& b = spans[i];
    if (!a.values.high || !b.values.low || compare(*a.values.high, *b.values.low) >= 0)
      context.report(std::max(a.range, b.range), overlap).note(std::min(a.range, b.range), otherCase);
  }
}

} // namespace

const typed::Stmt* checkSelect(Context& context, const ast::SelectCase& construct) {
  const typed::Expr* selector = checkExpr(context, *construct.selector);
  typed::Type type = selector->type;
  if (!type.isError() &&
      (!selector->isScalar() || !(type.isInteger() || type.isCharacter() || type.isLogical())))
    selector = context.reject(selector->range, badSelector, describe(*selector));
  // A case may lie outside the range of the selector's kind, and then it is never taken.
  if (type.isInteger() && type.kind < 4) type = typed::Type::integer();
  selector = convert(context, selector, type);

  auto* node = context.make<typed::Select>(construct.range);
  node->selector = selector;
  llvm::SmallVector<typed::Case, 8> cases;
  std::vector<Span> spans;
  Range firstDefault;
  for (const auto& option : construct.cases) {
    if (option.values.empty() && firstDefault.isValid())
      context.report(option.range, secondDefault).note(firstDefault, otherCase);
    else if (option.values.empty())
      firstDefault = option.range;
    llvm::SmallVector<typed::CaseRange, 4> ranges;
    for (const ast::Expr* value : option.values) {
      if (auto range = selector->isError() ? std::nullopt : checkRange(context, *value, type)) {
        ranges.push_back(*range);
        spans.push_back({*range, value->range});
      } else {
        const typed::Expr* error = context.errorExpr(value->range);
        ranges.push_back({error, error});
      }
    }
    cases.push_back({context.arena.copy(ranges), checkBlock(context, {&construct, node}, option.body)});
  }
  checkOverlaps(context, std::move(spans));
  node->cases = context.arena.copy(cases);
  return node;
}

} // namespace ufort::sema
