#include "erasure/formulas.h"

#include <llvm/Support/FormatVariadic.h>

namespace ufort::erasure {
namespace {

using units::RealStep;
using Scaling = RealStep::Scaling;

/// ` + 32.0`, ` - 32.0`, or nothing.
std::string addition(units::Quad term, int kind, const Literals& literals) {
  if (term == 0) return "";
  return (term < 0 ? " - " : " + ") + literals.real(term < 0 ? -term : term, kind);
}

std::string factorText(units::Quad factor, int kind, const Literals& literals) {
  return factor < 0 ? "(" + literals.real(factor, kind) + ")" : literals.real(factor, kind);
}

/// Statements that set `result` to the converted `operand`. A split step uses the variables `t` and `h`.
std::string convertReal(const RealStep& step, int kind, const std::string& operand, const std::string& result,
                        const Literals& literals) {
  if (const std::optional<Formula> formula = formulaFor(step, kind, literals))
    return result + " = " + formula->before + operand + formula->after + "\n";
  const std::string after = addition(step.after, kind, literals);
  const std::string head = factorText(step.head, kind, literals);
  std::string small = "(t - h)*" + head + " + t*" + factorText(step.tail, kind, literals);
  if (!after.empty()) small = "(" + small + ")" + after;
  return llvm::formatv(R"(t = {0}{1}
{2} = t*{3}
if (abs({2}) >= tiny(t) .and. abs({2}) <= huge(t)) then
  ! Multiply by halves, so that the result is rounded only once.
  h = transfer(iand(transfer(t, 1_{8}), {4}), t)
  {2} = h*{5} + ({6})
{7}end if
)",
                       operand, addition(step.before, kind, literals), result,
                       factorText(step.factor, kind, literals),
                       Literals::integer(-(typed::WideInteger{1} << RealStep::splitBits(kind)), kind), head,
                       small, after.empty() ? "" : "else\n  " + result + " = " + result + after + "\n", kind);
}

std::string wideLiteral(__int128 value) {
  const std::string text = typed::decimalText(value) + "_wide";
  return value < 0 ? "(" + text + ")" : text;
}

std::string integerBody(const units::IntegerStep& step, int kind) {
  std::string body = llvm::formatv("integer, parameter :: wide = selected_int_kind({0})\n"
                                   "integer(wide) :: n\ncharacter(41) :: digits\n",
                                   step.intermediateBits(8 * kind) == 64 ? 18 : 38);
  if (kind > 8) {
    const auto size = [](__int128 n) { return n < 0 ? -n : n; };
    const __int128 room = hugeInteger(typed::Type::integer(kind)) - size(step.addend) - step.denominator / 2;
    body += llvm::formatv("if (x > {0} .or. x < -{0}) error stop 'integer overflow in a unit conversion'\n",
                          wideLiteral(room / size(step.numerator)));
  }
  body += "n = x*" + wideLiteral(step.numerator) +
          (step.addend == 0 ? "" : " + " + wideLiteral(step.addend)) + "\n";
  if (step.isLossy())
    body += llvm::formatv("n = (n + sign({0}, n))/{1}\n", wideLiteral(step.denominator / 2),
                          wideLiteral(step.denominator));
  return body + R"(y = int(n, kind(y))
if (y /= n) then
  ! Stop with an overflow error, which is how a pure function can stop.
  write (digits, *) n
  read (digits, *) y
end if
)";
}

} // namespace

std::optional<Formula> formulaFor(const RealStep& step, int kind, const Literals& literals) {
  if (step.scaling == Scaling::Split) return std::nullopt;
  const int working = step.widen ? RealStep::widerKind(kind) : kind;
  // The operand stands where this character does.
  std::string text = step.widen ? literals.toReal("@", working) : "@";
  if (step.before != 0) text = "(" + text + addition(step.before, working, literals) + ")";
  if (step.scaling != Scaling::None)
    text += (step.scaling == Scaling::Multiply ? "*" : "/") + factorText(step.factor, working, literals);
  text += addition(step.after, working, literals);
  if (step.widen) text = literals.toReal(text, kind);
  const auto [before, after] = llvm::StringRef(text).split('@');
  return Formula{before.str(), after.str(), step.widen};
}

std::string functionBody(const units::ConversionStep& step, const typed::Type& type,
                         const Literals& literals) {
  const std::string declarations = llvm::formatv("{0}, intent(in) :: x\n{0} :: y\n", literals.typeName(type));
  if (type.isInteger()) return declarations + integerBody(step.integer, type.kind);

  const RealStep& real = step.real(type.kind);
  const RealStep& imaginary = step.imaginary(type.kind);
  const std::string part = literals.typeName(typed::Type::real(type.kind)) + " :: ";
  const std::string halves = real.scaling == Scaling::Split ? part + "t, h\n" : "";
  if (type.isReal()) return declarations + halves + convertReal(real, type.kind, "x", "y", literals);
  return declarations + halves + part + "re, im\n" + convertReal(real, type.kind, "real(x)", "re", literals) +
         convertReal(imaginary, type.kind, "aimag(x)", "im", literals) + "y = cmplx(re, im, kind(y))\n";
}

} // namespace ufort::erasure
