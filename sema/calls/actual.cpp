#include "sema/calls/actual.h"

#include "sema/expressions/expressions.h"
#include "sema/spelling.h"

namespace ufort::sema {
namespace {

using llvm::ArrayRef;
using llvm::StringRef;
using Problem = Arrangement::Problem;

constexpr Error<StringRef, size_t> tooMany{"too-many-arguments",
                                           "too many arguments for '{0}', which takes {1}"};
constexpr Error<StringRef, ast::Name> unknownKeyword{"argument-keyword", "'{0}' has no argument named '{1}'"};
constexpr Error<ast::Name> repeated{"argument-keyword", "argument '{0}' is given twice"};
constexpr Error<> positionalAfterKeyword{"argument-keyword",
                                         "this argument needs a keyword, because an earlier one has one"};

} // namespace

llvm::SmallVector<Actual, 8> checkActuals(Context& context, ArrayRef<ast::Argument> arguments) {
  llvm::SmallVector<Actual, 8> actuals;
  for (const ast::Argument& argument : arguments) {
    const typed::Expr* value =
        llvm::isa<ast::LabelRef>(argument.value) ? nullptr : checkOperand(context, *argument.value);
    actuals.push_back({argument.keyword, value, argument.range});
  }
  return actuals;
}

bool hasError(Actuals actuals) {
  return llvm::any_of(actuals, [](const Actual& actual) { return actual.value && actual.value->isError(); });
}

const typed::Expr* invalidCall(Context& context, Range range, Actuals actuals) {
  llvm::SmallVector<const typed::Expr*, 8> operands;
  for (const Actual& actual : actuals) operands.push_back(actual.value);
  return context.errorExpr(range, operands);
}

Arrangement arrange(ArrayRef<StringRef> dummies, Actuals actuals) {
  Arrangement result;
  result.actuals.resize(dummies.size());
  bool sawKeyword = false;
  for (const auto& [position, actual] : llvm::enumerate(actuals)) {
    size_t index = actual.keyword ? llvm::find(dummies, actual.keyword.text) - dummies.begin() : position;
    if (!actual.keyword && sawKeyword)
      result.problem = Problem::PositionalAfterKeyword;
    else if (index >= dummies.size())
      result.problem = actual.keyword ? Problem::UnknownKeyword : Problem::TooMany;
    else if (result.actuals[index])
      result.problem = Problem::Repeated;
    if (result.problem != Problem::None) {
      result.culprit = &actual;
      break;
    }
    sawKeyword |= static_cast<bool>(actual.keyword);
    result.actuals[index] = &actual;
  }
  return result;
}

bool requireArranged(Context& context, StringRef callee, ArrayRef<StringRef> dummies,
                     const Arrangement& arrangement) {
  const Actual* culprit = arrangement.culprit;
  switch (arrangement.problem) {
  case Problem::None: return true;
  case Problem::TooMany: context.report(culprit->range, tooMany, callee, dummies.size()); break;
  case Problem::Repeated: context.report(culprit->keyword.range, repeated, culprit->keyword); break;
  case Problem::PositionalAfterKeyword: context.report(culprit->range, positionalAfterKeyword); break;
  case Problem::UnknownKeyword: {
    Speller speller(culprit->keyword.text);
    for (StringRef dummy : dummies) speller.consider(dummy);
    speller.suggest(context.report(culprit->keyword.range, unknownKeyword, callee, culprit->keyword),
                    culprit->keyword.range);
    break;
  }
  }
  return false;
}

std::optional<llvm::SmallVector<const typed::Expr*, 8>>
arrangeArguments(Context& context, StringRef callee, ArrayRef<StringRef> dummies, Actuals actuals) {
  Arrangement arrangement = arrange(dummies, actuals);
  if (!requireArranged(context, callee, dummies, arrangement)) return std::nullopt;
  llvm::SmallVector<const typed::Expr*, 8> values;
  for (const Actual* actual : arrangement.actuals) values.push_back(actual ? actual->value : nullptr);
  return values;
}

} // namespace ufort::sema
