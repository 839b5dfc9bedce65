#include "sema/expressions/subscripts.h"

#include "sema/constants/fold.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::constantInteger;
using typed::Type;
using typed::unknown;

constexpr Error<StringRef, int, size_t> wrongSubscriptCount{
    "rank-mismatch", "'{0}' has rank {1}, but the number of subscripts here is {2}"};
constexpr Error<> keywordSubscript{"invalid-subscript", "a subscript cannot have a keyword"};
constexpr Error<std::string> badSubscript{"invalid-subscript",
                                          "a subscript must be an integer scalar or vector, not {0}"};
constexpr Warning<> realSubscript{"real-subscript", "a real subscript is an extension; it is truncated"};
constexpr Error<> zeroStride{"zero-step", "a section's stride cannot be zero"};
constexpr Error<StringRef> openAssumedSize{
    "assumed-size", "the size of '{0}' is not known, so this range needs an upper bound"};
constexpr Warning<int64_t, int, StringRef, int64_t, int64_t> outOfBounds{
    "array-bounds", "subscript {0} is outside dimension {1} of '{2}', which runs from {3} to {4}"};
constexpr Error<std::string, std::string> notAString{"not-an-array", "'{0}' is {1}, so it has no substrings"};
constexpr Error<std::string> badSubstring{"invalid-subscript",
                                          "'{0}' is a string, so it takes one range (first:last)"};
constexpr Warning<int64_t, int64_t, std::string, int64_t> substringOutOfBounds{
    "array-bounds", "characters {0} to {1} are not all within '{2}', whose length is {3}"};

const typed::Expr* checkIndex(Context& context, const ast::Expr& expr) {
  const typed::Expr* index = checkExpr(context, expr);
  if (index->isError() || (index->type.isInteger() && index->rank() <= 1)) return index;
  if (!index->type.isReal() || !index->isScalar()) {
    context.report(expr.range, badSubscript, describe(*index));
    return invalidate(context, index);
  }
  context.report(expr.range, realSubscript);
  return convert(context, index, Type::integer());
}

const typed::Expr* checkSectionPart(Context& context, const ast::Expr* expr, StringRef what) {
  if (!expr) return nullptr;
  const typed::Expr* part = checkExpr(context, *expr);
  if (!part->type.isReal() || !part->isScalar())
    return requireScalar(context, part, typed::Category::Integer, what);
  context.report(expr->range, realSubscript);
  return convert(context, part, Type::integer());
}

typed::Subscript checkSubscript(Context& context, const ast::Argument& argument) {
  typed::Subscript subscript;
  if (argument.keyword) {
    subscript.index = context.reject(argument.keyword.range, keywordSubscript);
  } else if (const auto* triplet = llvm::dyn_cast<ast::Triplet>(argument.value)) {
    subscript.lower = checkSectionPart(context, triplet->lower, "a section's bound");
    subscript.upper = checkSectionPart(context, triplet->upper, "a section's bound");
    subscript.stride = checkSectionPart(context, triplet->stride, "a stride");
    if (constantInteger(subscript.stride) == 0)
      subscript.stride = context.reject(triplet->stride->range, zeroStride);
  } else {
    subscript.index = checkIndex(context, *argument.value);
  }
  return subscript;
}

const typed::Expr* integerLiteral(Context& context, int64_t value) {
  return makeLiteral(context, {}, Type::integer(8), value);
}

/// A dimension's declared bounds, if both are constants.
std::optional<std::pair<int64_t, int64_t>> constantBounds(const typed::Symbol& array, int dimension) {
  auto extent = typed::constantExtent(array, dimension);
  if (!extent) return std::nullopt;
  int64_t lower = *typed::constantLowerBound(array, dimension);
  return std::pair(lower, lower + (*extent - 1));
}

int64_t sectionExtent(Context& context, const typed::Expr& base, int dimension,
                      const typed::Subscript& range) {
  const typed::Symbol& array = *typed::wholeSymbol(base);
  if (!range.lower && !range.upper && !range.stride && base.rank() == array.rank())
    return base.extents[dimension];
  const typed::Expr* lower = range.lower;
  const typed::Expr* upper = range.upper;
  // A bound that is not constant was evaluated on entry, and its variables may have changed since.
  if (auto declared = typed::constantLowerBound(array, dimension); declared && !lower)
    lower = integerLiteral(context, *declared);
  if (!upper && constantInteger(array.bounds[dimension].upper)) upper = array.bounds[dimension].upper;
  return tripCount(lower, upper, range.stride);
}

void warnIfOutside(Context& context, const typed::Symbol& array, int dimension,
                   const typed::Expr* subscript) {
  auto value = constantInteger(subscript);
  // Folding reports these for a named constant, as errors.
  auto bounds = value && array.kind != typed::SymbolKind::NamedConstant ? constantBounds(array, dimension)
                                                                        : std::nullopt;
  if (!bounds || (*value >= bounds->first && *value <= bounds->second)) return;
  // Before Fortran 77, a last upper bound of 1 stood for `*`.
  if (array.isDummy() && dimension == array.rank() - 1 && bounds->second == 1 && *value > 1) return;
  context.report(subscript->range, outOfBounds, *value, dimension + 1, array.spelling, bounds->first,
                 bounds->second);
}

} // namespace

bool selectsSection(llvm::ArrayRef<typed::Subscript> subscripts) {
  return llvm::any_of(subscripts, [](const typed::Subscript& s) { return s.isTriplet() || s.isVector(); });
}

const typed::Expr* checkSubscripts(Context& context, const typed::Expr* base, const ast::Apply& apply) {
  const typed::Symbol& array = *typed::wholeSymbol(*base);
  if (apply.arguments.size() != array.bounds.size()) {
    context.report(apply.range, wrongSubscriptCount, array.spelling, array.rank(), apply.arguments.size())
        .note(array.range, declaredHere, array.spelling);
    return checkUnknownReference(context, apply.range, base, apply.arguments);
  }
  llvm::SmallVector<typed::Subscript, 4> subscripts;
  for (const ast::Argument& argument : apply.arguments)
    subscripts.push_back(checkSubscript(context, argument));
  if (isWholeAssumedSize(*base) && subscripts.back().isTriplet() && !subscripts.back().upper)
    return context.reject(apply.arguments.back().range, openAssumedSize, array.spelling);

  llvm::SmallVector<int64_t, 4> extents;
  for (int dimension = 0; dimension < array.rank(); ++dimension) {
    const typed::Subscript& subscript = subscripts[dimension];
    if (subscript.isVector()) {
      extents.push_back(subscript.index->extents[0]);
    } else if (!subscript.isTriplet()) {
      warnIfOutside(context, array, dimension, subscript.index);
    } else {
      extents.push_back(sectionExtent(context, *base, dimension, subscript));
      if (extents.back() > 0) warnIfOutside(context, array, dimension, subscript.lower);
      if (extents.back() > 0 && !subscript.stride) warnIfOutside(context, array, dimension, subscript.upper);
    }
  }
  const auto* component = llvm::dyn_cast<typed::Component>(base);
  bool isOfEachElement = component && !component->base->isScalar();
  auto* node = context.make<typed::ArrayRef>(apply.range, base->type,
                                             isOfEachElement ? base->extents : context.arena.copy(extents));
  node->base = base;
  node->subscripts = context.arena.copy(subscripts);
  return isOfEachElement && !extents.empty() ? node : folded(context, node);
}

const typed::Expr* checkSubstring(Context& context, const typed::Expr* base, const ast::Apply& apply) {
  if (!base->type.isCharacter())
    return context.reject(apply.range, notAString, quote(context, base->range), describe(*base));
  bool isOneItem = apply.arguments.size() == 1 && !apply.arguments[0].keyword;
  const auto* range = isOneItem ? llvm::dyn_cast<ast::Triplet>(apply.arguments[0].value) : nullptr;
  if (!range || range->stride || llvm::isa<typed::Substring>(base)) {
    auto report = context.report(apply.range, badSubstring, quote(context, base->range));
    if (isOneItem && !range) {
      std::string index = quote(context, apply.arguments[0].range);
      report.fixIt(apply.arguments[0].range, index + ":" + index);
    }
    return context.errorExpr(apply.range);
  }
  const typed::Expr* first = checkInteger(context, range->lower, "a substring's bound");
  const typed::Expr* last = checkInteger(context, range->upper, "a substring's bound");

  int64_t whole = base->type.length;
  const typed::Expr* from = first ? first : integerLiteral(context, 1);
  const typed::Expr* to = last || whole == unknown ? last : integerLiteral(context, whole);
  int64_t length = tripCount(from, to, nullptr);
  if (auto start = constantInteger(from);
      start && length > 0 && whole != unknown && !base->value && (*start < 1 || *constantInteger(to) > whole))
    context.report(range->range, substringOutOfBounds, *start, *constantInteger(to),
                   quote(context, base->range), whole);

  auto* node =
      context.make<typed::Substring>(apply.range, Type::character(length, base->type.kind), base->extents);
  node->base = base;
  node->first = first;
  node->last = last;
  return folded(context, node);
}

} // namespace ufort::sema
