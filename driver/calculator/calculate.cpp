#include "driver/calculator/calculate.h"

#include "driver/calculator/functions.h"
#include "driver/calculator/infix.h"
#include "driver/calculator/mathjson.h"
#include "units/latex.h"

namespace ufort::calculator {
namespace {

std::string numberAndUnit(const Quantity& quantity, const std::string& number, const char* space,
                          const std::string& unit) {
  if (unit.empty()) return number;
  return quantity.isBareUnit() ? unit : number + space + unit;
}

std::string written(const Quantity& quantity, Notation notation) {
  const units::Spelling& spelling = quantity.unit.spelling;
  switch (notation) {
  case Notation::Plain: return numberAndUnit(quantity, quantity.value.text(), " ", spelling.text());
  case Notation::Latex:
    return numberAndUnit(quantity, units::numberToLatex(quantity.value.text()), "\\,", spelling.latex());
  case Notation::MathJson: break;
  }
  return toMathJson(quantity);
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

std::string write(const Value& value, Notation notation) {
  return std::visit([&](const auto& alternative) { return written(alternative, notation); }, value);
}

} // namespace ufort::calculator
