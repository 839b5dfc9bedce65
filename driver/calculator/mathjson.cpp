#include "driver/calculator/mathjson.h"

#include "driver/calculator/functions.h"
#include "driver/calculator/infix.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/JSON.h>

#include <array>
#include <charconv>

namespace ufort::calculator {
namespace {

namespace json = llvm::json;
using units::Number;
using units::Rational;

// LLVM's parser recurses without a limit.
void checkNesting(std::string_view text) {
  int depth = 0;
  bool inString = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"')
      inString = !inString;
    else if (inString)
      i += c == '\\';
    else
      depth += (c == '[' || c == '{') - (c == ']' || c == '}');
    if (depth > maxNesting)
      throw Mistake{"an expression may nest at most " + std::to_string(maxNesting) + " deep", i, i + 1};
  }
}

// The shortest decimal that gives the double is the one that was written: 0.1, not its binary neighbour.
Quantity fromNumber(const json::Value& value, double real) {
  if (const std::optional<std::int64_t> whole = value.getAsInteger(); whole && std::abs(real) < 0x1p53)
    return {*whole};
  std::array<char, 32> digits{};
  const char* const end =
      std::to_chars(digits.begin(), digits.end(), real, std::chars_format::scientific).ptr;
  const Number number = Number::parse({digits.data(), end});
  if (!number.isValid()) throw Mistake{"a JSON number is out of range; write it as a string"};
  return {number};
}

Quantity fromString(llvm::StringRef text) {
  if (text.size() >= 2 && text.front() == '\'' && text.back() == '\'') text = text.drop_front().drop_back();
  if (text == "Pi") return {Number::pi()};
  if (text == "ExponentialE") return {exp(Number(1))};
  if (const Number number = Number::parse(text); number.isValid()) return {number};
  try {
    return readUnit(text);
  } catch (const Mistake& mistake) {
    throw Mistake{mistake.message}; // its place is in the string, not in the JSON
  }
}

Value evaluate(const json::Value& value, Warnings& warnings) {
  if (const std::optional<double> real = value.getAsNumber()) return fromNumber(value, *real);
  if (const std::optional<llvm::StringRef> text = value.getAsString()) return fromString(*text);
  if (const json::Object* object = value.getAsObject())
    for (const char* key : {"num", "sym", "str", "fn"})
      if (const json::Value* inner = object->get(key)) return evaluate(*inner, warnings);

  const json::Array* array = value.getAsArray();
  const std::optional<llvm::StringRef> name =
      array && !array->empty() ? array->front().getAsString() : std::nullopt;
  if (!name) throw Mistake{"expected a number, a string, or an array that starts with a function's name"};
  const Function* function = findFunction(*name);
  if (!function) throw Mistake{"unknown function " + units::quote(*name)};
  std::vector<Quantity> arguments;
  for (const json::Value& argument : llvm::drop_begin(*array))
    arguments.push_back(asQuantity(evaluate(argument, warnings)));
  return apply(*function, {*name, arguments, warnings});
}

// No name of a unit or of a function needs escaping.
std::string symbol(const std::string& name) { return '"' + name + '"'; }

std::string function(const std::string& name, const std::vector<std::string>& arguments) {
  return '[' + symbol(name) + ", " + llvm::join(arguments, ", ") + ']';
}

std::string power(const std::string& name, Rational exponent) {
  if (exponent == 1) return symbol(name);
  const std::string numerator = std::to_string(exponent.numerator());
  const std::string fraction = function("Rational", {numerator, std::to_string(exponent.denominator())});
  return function("Power", {symbol(name), exponent.isWhole() ? numerator : fraction});
}

std::string product(const std::vector<std::string>& factors) {
  return factors.size() == 1 ? factors.front() : function("Multiply", factors);
}

std::string unitExpression(const Quantity& quantity) {
  const units::Spelling& spelling = quantity.unit.spelling;
  // As a factor, the number of "1e-3 kg" would be taken for part of the value.
  if (quantity.unit.hasNumber()) return symbol(spelling.text());
  const bool divides = !quantity.hasNegativePowers && !llvm::all_of(spelling.terms(), [](const auto& term) {
    return term.exponent.isNegative();
  });
  std::vector<std::string> above;
  std::vector<std::string> below;
  for (const units::Spelling::Term& term : spelling.terms()) {
    if (divides && term.exponent.isNegative())
      below.push_back(power(spelling.nameOf(term), -term.exponent));
    else
      above.push_back(power(spelling.nameOf(term), term.exponent));
  }
  return below.empty() ? product(above) : function("Divide", {product(above), product(below)});
}

} // namespace

bool isMathJson(std::string_view text) {
  units::Cursor cursor{text};
  cursor.skipBlanks();
  while (cursor.takeAny({"[", "{"})) cursor.skipBlanks();
  return cursor.peek() == '"';
}

Value evaluateMathJson(std::string_view text, Warnings& warnings) {
  checkNesting(text);
  llvm::Expected<json::Value> value = json::parse(text);
  if (!value) throw Mistake{"invalid JSON: " + toString(value.takeError())};
  return evaluate(*value, warnings);
}

std::string toMathJson(const Quantity& quantity) {
  std::string value = quantity.value.text();
  if (!quantity.uncertainty.isZero()) value = function("Around", {value, quantity.uncertainty.text(12)});
  if (quantity.unit.spelling.empty()) return value;
  if (quantity.isBareUnit()) return unitExpression(quantity);
  return function("Quantity", {value, unitExpression(quantity)});
}

std::string toMathJson(const MixedQuantity& mixed) {
  std::vector<std::string> parts;
  for (const Quantity& part : mixed.parts) parts.push_back(toMathJson(part));
  const std::string sum = parts.size() == 1 ? parts.front() : function("Add", parts);
  return mixed.isNegative ? function("Negate", {sum}) : sum;
}

} // namespace ufort::calculator
