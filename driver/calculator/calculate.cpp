#include "driver/calculator/calculate.h"

#include "driver/calculator/functions.h"
#include "driver/calculator/infix.h"
#include "driver/calculator/mathjson.h"
#include "driver/calculator/mixed_units.h"
#include "driver/calculator/uncertainty.h"
#include "units/latex.h"
#include "units/pitfalls.h"
#include "units/scales.h"

namespace ufort::calculator {
namespace {

std::string numberAndUnit(const Quantity& quantity, const std::string& number, const char* space,
                          const std::string& unit) {
  if (unit.empty()) return number;
  return quantity.isBareUnit() ? unit : number + space + unit;
}

std::string plainNumber(const Quantity& quantity) {
  if (quantity.uncertainty.isZero()) return quantity.value.text();
  const auto [value, uncertainty] = roundTogether(quantity);
  return value + " ± " + uncertainty;
}

std::string latexNumber(const Quantity& quantity) {
  if (quantity.uncertainty.isZero()) return units::numberToLatex(quantity.value.text());
  const auto [value, uncertainty] = roundTogether(quantity);
  const std::string both = units::numberToLatex(value) + "\\pm" + units::numberToLatex(uncertainty);
  return quantity.unit.spelling.empty() ? both : '(' + both + ')';
}

std::string written(const Quantity& quantity, Notation notation) {
  const units::Spelling& spelling = quantity.unit.spelling;
  switch (notation) {
  case Notation::Plain:
    return numberAndUnit(quantity, plainNumber(quantity), " ", units::withSince(spelling.text()));
  case Notation::Latex: return numberAndUnit(quantity, latexNumber(quantity), "\\,", spelling.latex());
  case Notation::MathJson: break;
  }
  return toMathJson(quantity);
}

std::string written(const MixedQuantity& mixed, Notation notation) {
  if (notation == Notation::MathJson) return toMathJson(mixed);
  std::string text;
  for (const Quantity& part : mixed.parts) {
    // Parentheses after a unit would multiply it.
    const bool isBracketed = notation == Notation::Latex && !part.uncertainty.isZero();
    if (!text.empty()) text += notation == Notation::Plain ? " " : isBracketed ? "+" : "\\;";
    text += written(part, notation);
  }
  if (!mixed.isNegative) return text;
  return text.find("+(") == text.npos ? '-' + text : "-(" + text + ')';
}

std::string written(bool truth, Notation notation) {
  switch (notation) {
  case Notation::Plain: return truth ? "true" : "false";
  case Notation::Latex: return truth ? "\\mathrm{True}" : "\\mathrm{False}";
  case Notation::MathJson: break;
  }
  return truth ? "\"True\"" : "\"False\"";
}

std::string written(const Dimension& dimension, Notation notation) {
  std::string text;
  for (const units::Rational exponent : dimension) {
    if (!text.empty()) text += notation == Notation::Plain ? " " : ", ";
    text += notation == Notation::MathJson ? units::Number(exponent).text() : exponent.text();
  }
  return notation == Notation::Plain ? text : '[' + text + ']';
}

} // namespace

Value evaluate(std::string_view text, Warnings& warnings) {
  return isMathJson(text) ? evaluateMathJson(text, warnings) : evaluateInfix(text, warnings);
}

Quantity evaluateUnit(std::string_view text) {
  Warnings ignored;
  return isMathJson(text) ? asQuantity(evaluateMathJson(text, ignored)) : readUnit(text);
}

Value convertTo(const Quantity& x, std::string_view target, Warnings& warnings) {
  if (const auto pitfall = units::findPitfall(target)) warnings.push_back(pitfall->message);
  if (const std::vector<Quantity> list = readUnitList(target, x); !list.empty()) return splitAmong(x, list);
  return apply(*findFunction("UnitConvert"), {"UnitConvert", std::array{x, evaluateUnit(target)}, warnings});
}

std::string write(const Value& value, Notation notation) {
  return std::visit([&](const auto& alternative) { return written(alternative, notation); }, value);
}

} // namespace ufort::calculator
