#include "sema/warnings/values.h"

#include "sema/expressions/expressions.h"

#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::Expr;
using typed::Type;

constexpr Warning<StringRef> lostDigits{
    "literal-precision", "{0} is single precision, so it keeps about 7 digits before it is widened",
    Enabled::WithAll};
constexpr Warning<StringRef> inexactLiteral{
    "conversion-extra", "{0} is rounded to single precision before it is widened", Enabled::OnRequest};
constexpr Warning<std::string, int64_t> truncatedDivision{
    "integer-division", "{0} divides integers, so it is {1}", Enabled::WithAll};
constexpr Warning<std::string, Type> truncatedQuotient{
    "integer-division", "{0} divides integers, so its fraction is lost before it becomes {1}",
    Enabled::WithAll};
constexpr Note<> convertOperand{
    "convert an operand with REAL to keep the fraction, or the quotient to drop it"};
constexpr Warning<Type, Type, StringRef> narrowed{"conversion", "converting {0} to {1} {2}",
                                                  Enabled::WithAll};
constexpr Note<StringRef> convertExplicitly{"if that is meant, say so with {0}"};
constexpr Warning<int64_t, StringRef> stringCut{
    "character-truncation", "this string is cut to {0} characters, which loses '{1}'", Enabled::WithAll};
constexpr Warning<> emptyLoop{"zerotrip", "this loop never runs: to count down, it needs a negative step",
                              Enabled::WithAll};

const Expr& withoutParentheses(const Expr& expr) {
  const auto* unary = dyn_cast<typed::Unary>(&expr);
  return unary ? withoutParentheses(*unary->operand) : expr;
}

/// `real(8) :: pi = 3.14159265358979` is not what its author meant.
void warnOfSingleLiteral(Context& context, const typed::Literal& literal, int kind) {
  double exact = 0;
  if (literal.digits.getAsDouble(exact) || exact == literal.value->approximate()) return;
  const StringRef digits = literal.digits.split('e').first.trim("0.");
  const DiagnosticBuilder report = llvm::count_if(digits, llvm::isDigit) > 7
                                       ? context.report(literal.range, lostDigits, literal.digits)
                                       : context.report(literal.range, inexactLiteral, literal.digits);
  report.fixIt(literal.range, literal.digits.str() + "_" + std::to_string(kind));
}

/// Halving is left alone: `n/2` and `n*(n + 1)/2` are nearly always counts.
void warnOfQuotient(Context& context, const typed::Binary& division, Type type) {
  const auto divisor = typed::constantInteger(division.right);
  if (divisor == 2) return;
  if (const auto dividend = typed::constantInteger(division.left); dividend && divisor > 0) {
    const bool isReported =
        llvm::isa<typed::Literal>(division.left) && llvm::isa<typed::Literal>(division.right);
    if (isReported || *dividend % *divisor == 0) return;
  }
  context.report(division.range, truncatedQuotient, quote(context, division.range), type)
      .note(convertOperand);
}

/// Whether every element of a constant comes through the conversion unchanged.
bool survives(const typed::Constant& value, Type type) {
  return llvm::all_of(value.elements, [&](const typed::Scalar& element) {
    const auto* complex = std::get_if<typed::ComplexValue>(&element);
    const auto* real = complex ? &complex->real : std::get_if<typed::RealValue>(&element);
    if (complex && !type.isComplex() && !complex->imaginary.value().isZero()) return false;
    // A constant that is only rounded is as exact as the variable can be.
    return !type.isInteger() || !real || real->value().isInteger();
  });
}

void warnOfCutString(Context& context, const Expr& value, int64_t length) {
  if (!value.value || value.type.isWideCharacter() || length == typed::unknown || value.type.length <= length)
    return;
  for (const typed::Scalar& element : value.value->elements) {
    const StringRef lost = std::get<StringRef>(element).substr(length).rtrim(' ');
    if (lost.empty() || !llvm::all_of(lost, llvm::isPrint)) continue;
    context.report(value.range, stringCut, length, lost);
    return;
  }
}

} // namespace

void warnOfWidening(Context& context, const Expr& value, Type type) {
  if (!type.isReal() && !type.isComplex()) return;
  const Expr& inner = withoutParentheses(value);
  if (const auto* literal = dyn_cast<typed::Literal>(&inner)) {
    if (value.type.isReal() && value.type.kind == 4 && type.kind > 4 &&
        (context.diagnostics.isEnabled(lostDigits) || context.diagnostics.isEnabled(inexactLiteral)))
      warnOfSingleLiteral(context, *literal, type.kind);
  } else if (const auto* binary = dyn_cast<typed::Binary>(&inner)) {
    if (value.type.isInteger() && binary->op == typed::BinaryOp::Divide &&
        context.diagnostics.isEnabled(truncatedQuotient))
      warnOfQuotient(context, *binary, type);
  }
}

void warnOfNarrowing(Context& context, const Expr& value, Type type) {
  const Type given = value.type;
  if (given.isCharacter() && type.isCharacter()) return warnOfCutString(context, value, type.length);
  if (!given.isNumeric() || !type.isNumeric()) return;
  const StringRef loss = given.isComplex() && !type.isComplex()  ? "drops the imaginary part"
                         : given.isReal() && type.isInteger()    ? "drops the fraction"
                         : given.kind <= type.kind               ? ""
                         : given.isInteger() && type.isInteger() ? "may overflow"
                         : given.isInteger()                     ? ""
                                                                 : "loses precision";
  if (loss.empty() || !context.diagnostics.isEnabled(narrowed) ||
      (value.value && survives(*value.value, type)))
    return;
  // In `k = k + 1` the default kind comes from the literal, and not from the author.
  if (given.isInteger() && given.kind <= 4) return;
  context.report(value.range, narrowed, given, type, loss)
      .note(convertExplicitly, type.isInteger() ? "INT"
                               : type.isReal()  ? "REAL"
                                                : "CMPLX");
}

void warnOfTruncation(Context& context, const typed::Binary& division) {
  if (!llvm::isa<typed::Literal>(division.left) || !llvm::isa<typed::Literal>(division.right)) return;
  auto dividend = typed::constantInteger(division.left);
  auto divisor = typed::constantInteger(division.right);
  if (dividend && divisor && *divisor > 0 && *dividend % *divisor != 0)
    context.report(division.range, truncatedDivision, quote(context, division.range), *dividend / *divisor);
}

void warnOfEmptyLoop(Context& context, const typed::LoopControl& control) {
  // `do i = 1, n` may well be empty for one value of the constant n.
  if (control.step || !llvm::isa<typed::Literal>(control.end)) return;
  const auto first = typed::constantInteger(control.start);
  const auto last = typed::constantInteger(control.end);
  if (!first || !last || *first <= *last) return;
  const Location end = control.end->range.end;
  context.report(join(control.start->range, control.end->range), emptyLoop).fixIt({end, end}, ", -1");
}

} // namespace ufort::sema
