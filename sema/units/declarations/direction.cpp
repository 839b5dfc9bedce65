// Which way a conversion reads. `km = m/1000` is a formula on values, but people also write `km = 1000*m`
// and mean a size. Where the catalogue knows both names, it tells which was meant.
#include "sema/units/declarations/formula.h"
#include "sema/units/units.h"
#include "units/catalogue.h"

#include <llvm/ADT/STLExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using units::Number;

constexpr Warning<StringRef, StringRef, StringRef> reversed{
    "reversed-conversion",
    "this is read as a size, 1 {0} is {1} {2}; as a formula on values it would be the reverse"};
constexpr Warning<StringRef, StringRef, StringRef, StringRef> wrongFactor{
    "conversion-factor", "this says that 1 {0} is {1} {2}, but the catalogue says {3} {2}"};
constexpr Warning<StringRef, StringRef, StringRef> ambiguous{
    "ambiguous-conversion", "this is read as a formula on values, so 1 {0} is {1} {2}"};
constexpr Note<StringRef, StringRef> writeFormula{"the formula on values is: {0} = {1}"};
constexpr Note<StringRef, StringRef, StringRef, StringRef, StringRef> writeEither{
    "if so, write {0}; if 1 {1} is {2} {3}, write {4}"};

bool agrees(const Number& a, const Number& b) {
  return abs(a - b) * 1000 < abs(b) || abs(a - b) * 1000 == abs(b);
}

/// For each pair of catalogue units that the names may stand for, the factor from values in one to the other.
llvm::SmallVector<Number, 2> knownFactors(StringRef from, StringRef to) {
  llvm::SmallVector<Number, 2> factors;
  for (const units::Unit& target : units::findUnitsLoosely(to))
    for (const units::Unit& source : units::findUnitsLoosely(from))
      if (const auto conversion = units::conversionBetween(source, target))
        factors.push_back(conversion->scale);
  return factors;
}

/// The definition with its constant after the unit, as a factor and as a divisor.
struct Rewritten {
  std::string times;
  std::string over;
};

Rewritten constantLast(const Context& context, const ast::Expr& definition, const Formula& formula) {
  std::string unit = toText(*formula.unit);
  for (size_t at = 0; (at = unit.find('^', at)) != std::string::npos;) unit.replace(at, 1, "**");
  std::string constant = formula.conversion.scale.text();
  const auto* product = llvm::dyn_cast<ast::Binary>(&definition);
  if (product && formula.isSingle && llvm::isa<ast::NameRef, ast::StringLiteral>(product->right)) {
    unit = context.sources.text(product->right->range);
    constant = context.sources.text(product->left->range);
    if (llvm::isa<ast::Binary, ast::Unary>(product->left)) constant = "(" + constant + ")";
  }
  return {unit + "*" + constant, unit + "/" + constant};
}

} // namespace

units::Conversion settleDirection(Context& context, const typed::Symbol& unit, const ast::Expr& definition,
                                  const Formula& formula) {
  const units::Conversion& written = formula.conversion;
  if (written.hasOffset()) return written;
  const Number size = 1 / written.scale;
  const bool isConstantFirst = formula.phrasing == Phrasing::ConstantFirst && size != written.scale;
  const bool hasName = formula.isSingle && !formula.name.empty();
  const std::string base = hasName ? formula.name.str() : toText(*formula.unit);
  const auto known = hasName ? knownFactors(base, unit.spelling) : llvm::SmallVector<Number, 2>();
  const auto knows = [&](const Number& factor) {
    return llvm::any_of(known, [&](const Number& one) { return agrees(factor, one); });
  };
  if (knows(written.scale) || (known.empty() && !isConstantFirst)) return written;

  const Rewritten rewritten = constantLast(context, definition, formula);
  if (known.empty()) {
    context.report(definition.range, ambiguous, unit.spelling, size.text(6), base)
        .note(writeEither, rewritten.times, unit.spelling, written.scale.text(6), base, rewritten.over);
    return written;
  }
  if (isConstantFirst && knows(size)) {
    context.report(definition.range, reversed, unit.spelling, written.scale.text(6), base)
        .note(writeFormula, unit.spelling, rewritten.over)
        .fixIt(definition.range, rewritten.over);
    reportUnitExtension(context, definition.range, "reading a conversion as a size");
    return written.inverse();
  }
  const Number* mirrored = llvm::find_if(known, [&](const Number& one) { return agrees(size, one); });
  const Number factor = mirrored != known.end() ? *mirrored : known.front();
  const Number trueSize = 1 / factor;
  const bool divides =
      trueSize.isWhole() || (!factor.isWhole() && trueSize.text().size() < factor.text().size());
  context.report(definition.range, wrongFactor, unit.spelling, size.text(6), base, trueSize.text(6))
      .note(writeFormula, unit.spelling, divides ? base + "/" + trueSize.text() : base + "*" + factor.text());
  return written;
}

} // namespace ufort::sema
