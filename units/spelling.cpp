#include "units/spelling.h"

#include "units/latex.h"
#include "units/text.h"

#include <algorithm>

namespace ufort::units {
namespace {

struct Notation {
  std::string_view times;
  std::string (*power)(std::string_view name, Rational exponent);
};

std::string plainPower(std::string_view name, Rational exponent) {
  if (exponent == 1) return std::string(name);
  return std::string(name) + (exponent.isWhole() ? '^' + exponent.text() : "^(" + exponent.text() + ')');
}

std::string latexPower(std::string_view name, Rational exponent) {
  return nameToLatex(name) + (exponent == 1 ? "" : "^{" + exponent.text() + '}');
}

// Numbers come first, where a unit string has them. Negative powers go under a slash if any name is above it.
std::string write(const Spelling& spelling, Notation notation) {
  const auto terms = spelling.terms();
  const bool hasSlash = std::ranges::any_of(
      terms, [](const auto& term) { return !term.isNumber() && !term.exponent.isNegative(); });
  std::string above;
  std::string below;
  int countBelow = 0;
  for (const bool numbers : {true, false}) {
    for (const Spelling::Term& term : terms) {
      if (term.isNumber() != numbers) continue;
      const bool isBelow = hasSlash && !numbers && term.exponent.isNegative();
      std::string& side = isBelow ? below : above;
      if (!side.empty()) side += notation.times;
      side += notation.power(spelling.nameOf(term), isBelow ? -term.exponent : term.exponent);
      countBelow += isBelow;
    }
  }
  if (countBelow == 0) return above;
  return above + (countBelow == 1 ? '/' + below : "/(" + below + ')');
}

} // namespace

bool Spelling::Term::isNumber() const { return !name.empty() && isDigit(name.front()); }

Spelling::Spelling(Term term) {
  if (!term.exponent.isZero()) list.push_back(std::move(term));
}

const std::string& Spelling::nameOf(const Term& term) const {
  return term.nameInCompound.empty() || isSingleName() ? term.name : term.nameInCompound;
}

std::string Spelling::text() const {
  const std::string result = write(*this, {"*", plainPower});
  return !result.empty() && isDigit(result.front()) ? '[' + result + ']' : result;
}

std::string Spelling::latex() const {
  return empty() ? "" : "\\mathrm{" + write(*this, {"\\cdot ", latexPower}) + '}';
}

Spelling Spelling::pow(Rational exponent) const {
  if (exponent.isZero()) return {};
  Spelling result = *this;
  for (Term& term : result.list) term.exponent = term.exponent * exponent;
  return result;
}

Spelling operator*(Spelling a, const Spelling& b) {
  for (const Spelling::Term& term : b.list) {
    const auto same = std::ranges::find(a.list, term.name, &Spelling::Term::name);
    if (same == a.list.end())
      a.list.push_back(term);
    else if (same->exponent = same->exponent + term.exponent; same->exponent.isZero())
      a.list.erase(same);
  }
  return a;
}

} // namespace ufort::units
