#include "sema/units/inference/bare_numbers.h"

#include "sema/expressions/expressions.h"
#include "sema/typed/intrinsic.h"
#include "sema/units/inference/inference.h"
#include "sema/units/rules/forms.h"
#include "sema/units/state.h"

#include <cmath>
#include <numbers>

namespace ufort::sema {
namespace {

using llvm::dyn_cast;
using llvm::StringRef;
using typed::BinaryOp;
using typed::Expr;
using typed::Symbol;
using Supplies = Leeway::Supplies;

constexpr Warning<StringRef, Measure> assumedUnit{
    "assumed-unit", "'{0}' has no unit, and is taken to be in {1}", Enabled::OnRequest};
constexpr Warning<StringRef> strayFactor{
    "stray-factor", "'{0}' looks like a conversion factor, but the units agree without it",
    Enabled::OnRequest};
constexpr Warning<Symbol, Measure, StringRef, StringRef> wrongRatio{
    "conversion-factor", "'{0}' is in {1}, so it should be {2}, but it is {3}"};

std::optional<double> firstValueOf(const Symbol& symbol) {
  const typed::Constant* value = symbol.value;
  if (!value && symbol.initializers.size() == 1) value = symbol.initializers[0].value;
  if (!value || symbol.rank() > 0 || value->elements.empty()) return std::nullopt;
  if (value->type.isInteger()) return value->approximate();
  return value->type.isReal() ? std::optional(value->approximate()) : std::nullopt;
}

} // namespace

Numbers::Numbers(Inference& inference, llvm::ArrayRef<std::string> names)
    : inference(inference), definitions(inference.context.units->constantDefinitions) {
  this->names.insert_range(names);
  for (const auto& [scope, facts] : inference.context.units->facts)
    for (const InitialValue& initial : facts.initialValues)
      definitions.try_emplace(initial.entity, initial.value);
}

/// Pi is a number whatever its comment says. So is a lasting variable that holds a conversion factor, and a
/// local that only ever holds a tolerance or 273.15.
std::optional<double> Numbers::valueByUse(const Symbol& symbol) const {
  if (symbol.unit || !symbol.type.isReal() || symbol.rank() > 0) return std::nullopt;
  const std::optional<double> assigned = inference.survey.onlyValueOf(symbol);
  const Documented* documented = inference.documentationOf(symbol);
  if (symbol.name.ends_with("pi")) {
    const std::optional<double> value = assigned ? assigned : firstValueOf(symbol);
    const bool isPlain = documented && documented->readings[0]->isUnitless() &&
                         (symbol.name.size() == 2 || symbol.name.ends_with("_pi"));
    if (value ? std::abs(*value - std::numbers::pi) < 0.01 : isPlain) return std::numbers::pi;
  }
  const std::optional<double> fixed = assigned ? assigned : firstValueOf(symbol);
  const bool isOfModule =
      symbol.kind == typed::SymbolKind::Variable && symbol.owner && !symbol.owner->procedure;
  if (fixed && !documented && (isOfModule || symbol.has(typed::Attribute::Save)) &&
      isConversionFactor(symbol.name, *fixed))
    return fixed;
  if (!assigned || *assigned == 0 || documented || symbol.isDummy() || symbol.has(typed::Attribute::Result) ||
      symbol.has(typed::Attribute::Save) || symbol.shared || !symbol.owner || !symbol.owner->procedure)
    return std::nullopt;
  const bool isExtreme = std::abs(*assigned) < 1.1e-6 || std::abs(*assigned) > 1e9;
  return (isExtreme && std::abs(std::remainder(std::log10(std::abs(*assigned)), 1)) < 1e-6) ||
                 isFreezingPoint(*assigned)
             ? assigned
             : std::nullopt;
}

/// A comment may call such a variable unitless, for want of anything better to say.
bool Numbers::servesEveryUnit(const Symbol& symbol) const {
  if (!inference.isWholeProgram || !symbol.type.isReal() || symbol.rank() > 0) return false;
  const std::optional<double> assigned = inference.survey.onlyValueOf(symbol);
  if (!isToleranceOrMark(symbol.name, assigned ? assigned : firstValueOf(symbol))) return false;
  const Documented* documented = inference.documentationOf(symbol);
  return !documented || documented->readings[0]->isUnitless();
}

bool Numbers::isNumber(const Symbol& symbol) {
  if (symbol.unit || !symbol.type.isNumeric()) return false;
  if (!names.empty() && names.contains(symbol.name)) return true;
  if (valueByUse(symbol) || servesEveryUnit(symbol)) return true;
  if (symbol.kind != typed::SymbolKind::NamedConstant) return false;
  if (const auto [entry, isNew] = verdicts.try_emplace(&symbol, false); !isNew) return entry->second;
  const Expr* definition = definitions.lookup(&symbol);
  const bool verdict = !inference.hasGivenUnit(symbol) && (!definition || isNumber(*definition));
  return verdicts[&symbol] = verdict;
}

bool Numbers::isNumber(const Expr& expr) {
  if (!expr.type.isNumeric()) return false;
  switch (expr.kind) {
  case typed::ExprKind::Literal: return true;
  case typed::ExprKind::Name:
  case typed::ExprKind::Component:
  case typed::ExprKind::ArrayRef: {
    const Symbol* symbol = typed::lastSymbol(throughAssociation(expr));
    return symbol && isNumber(*symbol);
  }
  case typed::ExprKind::Cast: return isNumber(*llvm::cast<typed::Cast>(expr).operand);
  case typed::ExprKind::Unary: return isNumber(*llvm::cast<typed::Unary>(expr).operand);
  case typed::ExprKind::Binary: {
    const auto& binary = llvm::cast<typed::Binary>(expr);
    return isNumber(*binary.right) && isNumber(*binary.left);
  }
  case typed::ExprKind::IntrinsicCall: {
    const auto& call = llvm::cast<typed::IntrinsicCall>(expr);
    if (typed::familyOf(call.intrinsic) == typed::IntrinsicFamily::TypeInquiry) return true;
    return expr.value &&
           llvm::all_of(call.arguments, [&](const Expr* one) { return !one || isNumber(*one); });
  }
  default: return isLiteralValue(expr);
  }
}

std::optional<double> Numbers::valueOf(const Expr& expr) {
  return isNumber(expr) ? fixedValueOf(expr) : std::nullopt;
}

std::optional<double> Numbers::fixedValueOf(const Expr& expr) {
  if (expr.value) return constantNumber(expr);
  if (const auto* binary = dyn_cast<typed::Binary>(&unwrapped(expr)); isProduct(binary)) {
    const std::optional<double> right = valueOf(*binary->right);
    const std::optional<double> left = right ? valueOf(*binary->left) : std::nullopt;
    return left ? std::optional(binary->op == BinaryOp::Multiply ? *left * *right : *left / *right)
                : std::nullopt;
  }
  const Symbol* symbol = typed::wholeSymbol(throughAssociation(unwrapped(expr)));
  if (const std::optional<double> value = symbol ? valueByUse(*symbol) : std::nullopt) return value;
  if (!symbol || (symbol->owner && symbol->owner->procedure && !names.contains(symbol->name)))
    return std::nullopt;
  return firstValueOf(*symbol);
}

const Measure* Numbers::coefficient(Range range) {
  return inference.leeways.add({.supplies = Supplies::Anything, .range = range});
}

const Measure* Numbers::factorOf(const Expr& number, Role role) {
  Measures& measures = inference.measures;
  const std::optional<double> value = fixedValueOf(number);
  if (!value) return coefficient(number.range);
  // What a share leaves of the whole is a share.
  if (const auto* rest = asOperation(number, BinaryOp::Subtract); rest && valueOf(*rest->left) == 1.0)
    return measures.unitless();
  const NumberKind kind = kindOfNumber(*value);
  const Symbol* name = typed::wholeSymbol(throughAssociation(number));
  // An integer constant is a count, such as the number of layers.
  const bool isCount = name && name->type.isInteger() && inference.survey.isCount(*name);
  if (name && (isCount || names.contains(name->name) || spellsNumber(name->name, *value))) name = nullptr;
  // A tenth or a fifth is often a slope for each degree.
  const bool isTenths =
      kind == NumberKind::Simple && std::abs(std::remainder(*value, 1. / 72)) > 1e-3 && std::abs(*value) < 2;
  if (!name && isTenths && role < Role::Quantity)
    return inference.leeways.add(
        {.value = *value,
         .options = {inference.temperatures.kelvin(), measures.power(inference.temperatures.kelvin(), -1)},
         .range = number.range});
  if (!name && (isCount || (kind == NumberKind::Simple && role < Role::Quantity &&
                            (role == Role::Factor || std::abs(*value) == 1))))
    return measures.unitless();

  Leeway leeway{.value = std::abs(*value) == 1 ? 0 : *value, .range = number.range};
  for (const StringRef unit : wellKnownUnits(*value)) leeway.options.push_back(*measures.parse(unit));
  for (const StringRef unit : wellKnownUnits(1 / *value))
    leeway.options.push_back(measures.power(*measures.parse(unit), -1));
  if (const std::string unit = kind == NumberKind::Odd ? molarMassUnit(*value) : ""; !unit.empty()) {
    leeway.options.push_back(*measures.parse(unit));
    leeway.isTelling = true;
  }
  if (kind == NumberKind::WellKnown) leeway.usual = leeway.options[0];
  if (kind == NumberKind::Odd || name)
    leeway.supplies = kind == NumberKind::WellKnown ? Supplies::OwnUnits : Supplies::Anything;
  if (role >= Role::Quantity && !name && kind != NumberKind::WellKnown) leeway.supplies = Supplies::Anything;
  leeway.isScale = role == Role::Period || (role == Role::Scale && kind != NumberKind::Conversion);
  // A conversion factor may serve in a different way at each use. Any other name has one unit.
  if (!name || kind == NumberKind::Conversion) {
    leeway.name = name;
    return inference.leeways.add(leeway);
  }
  const Measure* unit = inference.unitOf(*name);
  if (const auto* unknown = llvm::dyn_cast_or_null<Unknown>(unit->word());
      unknown && !inference.solver.isSolved(*unknown))
    inference.leeways.add(leeway, *unknown);
  return unit;
}

const Measure* Numbers::secondRoleOf(const Expr& factor, const Measure* unit) {
  Measures& measures = inference.measures;
  const Symbol* symbol = typed::wholeSymbol(throughAssociation(factor));
  if (!symbol || symbol->unit) return measures.unitless();
  const std::optional<double> value = fixedValueOf(factor);
  if (!value || kindOfNumber(*value) != NumberKind::Conversion) return measures.unitless();
  const Measure* known = inference.solver.resolve(unit);
  const units::Result<const Measure*> scale = measures.parse(numberText(std::abs(*value)));
  if (!known->isUnit() || known->isOpen || !scale) return measures.unitless();
  return inference.leeways.add({.options = {measures.power(measures.product(known, *scale), -1)}});
}

void Numbers::takeScaledCopyAsConverted(const Operand& value) {
  const auto* product = dyn_cast<typed::Binary>(&withoutSign(*value.expr));
  if (!isProduct(product) || !value.unit->isUnit()) return;
  const bool isNumberFirst = product->op == BinaryOp::Multiply && isNumber(*product->left);
  const Expr& quantity = isNumberFirst ? *product->right : *product->left;
  const double number = std::abs(valueOf(isNumberFirst ? *product->left : *product->right).value_or(1));
  if (kindOfNumber(number) != NumberKind::Conversion || std::abs(std::log10(number)) < 1.01 ||
      !typed::lastSymbol(throughAssociation(unwrapped(quantity))))
    return;
  const Measure* from = inference.solver.resolve(inference.unitOf(quantity));
  const units::Result<const Measure*> scale = inference.measures.parse(numberText(number));
  if (!from->isUnit() || from->isOpen || from->isUnitless() || !scale) return;
  const Measure* scaled = inference.measures.product(from, *scale, product->op == BinaryOp::Divide ? 1 : -1);
  if (const Measure* converted = inference.documentation.spellingOf(*scaled))
    inference.leeways.takeAsConversion(value.unit, converted);
}

void Numbers::adopt(const Operand& number, const Measure* unit) {
  const auto* name =
      number.expr && unit->isUnit() ? dyn_cast<typed::Name>(&withoutSign(*number.expr)) : nullptr;
  if (name && name->type.isReal()) adopted[name->symbol].push_back(unit);
}

llvm::ArrayRef<const Measure*> Numbers::adoptedBy(const Symbol& symbol) const {
  const auto found = adopted.find(&symbol);
  return found == adopted.end() ? llvm::ArrayRef<const Measure*>() : found->second;
}

void Numbers::reportRoles() {
  Context& context = inference.context;
  if (!context.diagnostics.isEnabled(assumedUnit) && !context.diagnostics.isEnabled(strayFactor)) return;
  for (const auto& [word, leeway] : inference.leeways.all()) {
    if (!leeway.range.isValid() || !inference.solver.isSolved(*word) || inference.isIgnored(leeway.range))
      continue;
    const Measure* unit = inference.leeways.usual(word->alone);
    if (!unit->isUnit() || unit->isOpen) continue;
    const double size = std::abs(std::log10(std::abs(leeway.value)));
    // A tenth, or pi, is seldom a conversion.
    const bool isConversion = kindOfNumber(leeway.value) == NumberKind::Conversion && size > 1.01;
    if (!inference.leeways.isDimensionless(unit))
      context.report(leeway.range, assumedUnit, quote(context, leeway.range),
                     *inference.measures.simplest(unit));
    else if (isConversion && inference.solver.resolve(word->alone)->isUnitless())
      context.report(leeway.range, strayFactor, quote(context, leeway.range));
  }
}

bool Numbers::isRatioOfTimes(const Measure* unit) {
  if (unit->terms.size() != 2 || unit->terms[0].exponent != -unit->terms[1].exponent ||
      !inference.leeways.isDimensionless(unit))
    return false;
  const units::Result<const Measure*> part = inference.measures.parse(unit->terms[0].word->name);
  return part && (*part)->unit->dimension() == units::Unit::base(units::Base::Second) &&
         inference.measures.parse(unit->terms[1].word->name);
}

void Numbers::checkRatioOfTimes(const Symbol& constant, const Measure* unit) {
  if (constant.kind != typed::SymbolKind::NamedConstant || !isRatioOfTimes(unit)) return;
  // Some models have years of 360 days.
  const bool hasYear =
      llvm::any_of(unit->terms, [](const Term& term) { return term.word->name.starts_with("y"); });
  const double tolerance = hasYear ? 0.015 : factorTolerance;
  const std::optional<double> value = firstValueOf(constant);
  const double ratio = 1 / inference.leeways.sizeOf(unit);
  if (value && std::abs(*value / ratio - 1) > tolerance && !inference.isIgnored(constant.range))
    inference.context.report(constant.range, wrongRatio, constant, *unit, numberText(ratio),
                             numberText(*value));
}

} // namespace ufort::sema
