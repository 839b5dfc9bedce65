#include "driver/calculator/infix.h"

#include "driver/calculator/functions.h"
#include "driver/calculator/uncertainty.h"
#include "units/decimal.h"
#include "units/latex.h"
#include "units/pitfalls.h"

namespace ufort::calculator {
namespace {

using units::Cursor;
using units::isDigit;
using units::Number;

bool isLatex(std::string_view text) { return text.find('\\') != text.npos; }
bool isPi(std::string_view name) { return name == "pi" || name == "π"; }

std::string_view takeWord(Cursor& cursor) {
  if (cursor.take("π")) return "π";
  return cursor.takeWhile([](char c) { return units::isLetter(c) || isDigit(c); });
}

// The `(5)` of `1.234(5)`. Is empty, and takes nothing, unless the parentheses hold just a number.
std::string_view takeBracketedNumber(Cursor& cursor) {
  Cursor next = cursor;
  if (!next.takeAny({"(", "\\left("})) return {};
  next.skipBlanks();
  const std::size_t begin = next.position;
  if (isDigit(next.peek()) || next.peek() == '.')
    next.position += scanDecimal(next.rest(), units::ExponentStyle::Plain).length;
  const std::string_view number = next.since(begin);
  next.skipBlanks();
  if (number.empty() || !next.takeAny({")", "\\right)"})) return {};
  cursor = next;
  return number;
}

// Digits alone count in the number's last place. With a point, as in `12.3(1.2)`, they are what they say.
Number conciseMargin(std::string_view number, std::string_view digits) {
  const units::Decimal decimal = scanDecimal(number, units::ExponentStyle::Plain);
  const std::size_t point = std::min(decimal.mantissa.find('.'), decimal.mantissa.size() - 1);
  const auto places =
      std::ranges::all_of(digits, isDigit) ? std::ssize(decimal.mantissa.substr(point + 1)) : 0;
  return Number::parse(digits) * pow(Number(10), units::Rational(decimal.writtenExponent - places));
}

Quantity latexUnit(std::string_view latex) {
  try {
    const std::string plain = valueOrThrow(units::unitFromLatex(latex));
    return bareUnit(valueOrThrow(units::readUnitSyntax(plain, {.slashTakesRest = true})));
  } catch (const Mistake& mistake) {
    throw Mistake{mistake.message}; // its place is in the translation
  }
}

class Parser {
public:
  Parser(std::string_view text, Warnings& warnings)
      : cursor{text}, inLatex(isLatex(text)), warnings(warnings) {}

  Value run() {
    const Value value = sum();
    if (cursor.peek() == ',' && isDigit(cursor.peek(1)))
      fail("unexpected ','; write a decimal point for a decimal comma, and do not group digits");
    if (!cursor.atEnd()) fail("unexpected " + units::quote(cursor.character()));
    return value;
  }

private:
  [[noreturn]] void fail(std::string message) const {
    throw Mistake{std::move(message), cursor.position, cursor.position + cursor.character().size()};
  }

  // Computes something, and blames the text since `begin` for a mistake that has no place yet.
  template <class Compute> auto since(std::size_t begin, Compute compute) const {
    try {
      return compute();
    } catch (Mistake& mistake) {
      if (mistake.end == 0) mistake = {mistake.message, begin, cursor.position};
      throw;
    }
  }

  template <class Binary> Value combine(std::size_t begin, const Value& a, const Value& b, Binary operation) {
    return since(begin, [&] {
      return propagate(std::array{asQuantity(a), asQuantity(b)},
                       [&](auto exact) { return operation(exact[0], exact[1]); });
    });
  }

  Value addOrSubtract(std::size_t begin, const Value& a, const Value& b, bool isMinus) {
    return combine(begin, a, b, [&](const Quantity& left, const Quantity& right) {
      return isMinus ? subtract(left, right, warnings) : add(left, right, warnings);
    });
  }

  bool take(std::initializer_list<std::string_view> choices) {
    skipLatexSpace(cursor);
    return cursor.takeAny(choices);
  }

  void expect(std::string_view closer) {
    take({"\\right"});
    if (!take({closer})) fail("expected " + units::quote(closer));
  }

  bool takeOpener() { return take({"(", "\\left("}); }

  bool atNumber() {
    skipLatexSpace(cursor);
    return isDigit(cursor.peek()) || (cursor.peek() == '.' && isDigit(cursor.peek(1)));
  }

  bool atLatexUnit() const {
    Cursor next = cursor;
    return inLatex && !takeLatexUnit(next).empty();
  }

  bool atOperator() const {
    Cursor next = cursor;
    return next.atEnd() || next.takeMinus() ||
           next.takeAny({"+", "*", "/", "·", "⋅", "×", "÷", ")", "}", "]", ",", "\\cdot", "\\times", "\\div",
                         "\\right", "±", "\\pm"});
  }

  Value sum() {
    skipLatexSpace(cursor);
    const std::size_t begin = cursor.position;
    for (Value total = product();;) {
      const bool isMinus = take({"-", "\u2212"});
      if (!isMinus && !take({"+"})) return total;
      total = addOrSubtract(begin, total, product(), isMinus);
    }
  }

  Value product() {
    const std::size_t begin = cursor.position;
    for (Value total = signedOperand(&Parser::mixed);;) {
      const bool isDivision = take({"/", "÷", "\\div"});
      if (!isDivision && !take({"*", "·", "⋅", "×", "\\cdot", "\\times"})) return total;
      total = combine(begin, total, signedOperand(&Parser::mixed), isDivision ? divide : multiply);
    }
  }

  // Every recursion passes through here.
  Value signedOperand(Value (Parser::*operand)()) {
    if (++depth > maxNesting) fail("an expression may nest at most " + std::to_string(maxNesting) + " deep");
    const bool isMinus = take({"-", "\u2212"});
    const std::size_t begin = cursor.position;
    const Value value = isMinus || take({"+"}) ? signedOperand(operand) : (this->*operand)();
    --depth;
    if (!isMinus) return value;
    return combine(begin, value, Quantity{}, [](const Quantity& x, const Quantity&) { return negate(x); });
  }

  Value mixed() {
    const std::size_t begin = cursor.position;
    Value total = withMargin(begin, adjacent());
    while (atNumber()) {
      const Cursor start = cursor;
      Value part = adjacent();
      // In `5 ft 11 ± 1 in` the margin has the part's unit. In `5 ft 11 in ± 1 %` it is of the whole.
      if (asQuantity(part).unit.spelling.empty()) part = withMargin(start.position, part);
      if (asQuantity(total).isBareUnit() || asQuantity(total).unit.spelling.empty() ||
          asQuantity(part).unit.spelling.empty()) {
        cursor = start;
        fail("expected an operator before this number");
      }
      total = withMargin(begin, addOrSubtract(begin, total, part, false));
    }
    return total;
  }

  Value withMargin(std::size_t begin, const Value& value) {
    if (!take({"±", "+/-", "\\pm"})) return value;
    skipLatexSpace(cursor);
    const Value margin = adjacent();
    return since(begin, [&] { return plusOrMinus(asQuantity(value), asQuantity(margin)); });
  }

  Value adjacent() {
    const std::size_t begin = cursor.position;
    Value total = raised();
    while (!atNumber() && !atOperator()) {
      if (Cursor next = cursor; !cursor.since(0).ends_with(')') && !takeBracketedNumber(next).empty())
        fail("an uncertainty in parentheses follows its number's last digit; to multiply, write '*'");
      total = combine(begin, total, raised(), multiply);
    }
    return total;
  }

  Value raised() {
    skipLatexSpace(cursor);
    const std::size_t begin = cursor.position;
    const Value base = primary();
    skipLatexSpace(cursor);
    if (atLatexUnit() || !take({"^", "**"})) return base;
    return combine(begin, base, signedOperand(&Parser::raised), power);
  }

  Value enclosed(std::string_view closer) {
    const Value value = sum();
    expect(closer);
    return value;
  }

  Value primary() {
    const std::size_t begin = cursor.position;
    if (atNumber()) return number();
    if (const std::optional<Value> quantity = uncertainLatexQuantity()) return *quantity;
    if (const std::optional<Quantity> quantity = latexQuantity()) return *quantity;
    if (const std::optional<Quantity> unit = plainUnit()) return *unit;
    if (takeOpener()) return enclosed(")");
    if (take({"{"})) return enclosed("}");
    if (take({"\\frac{", "\\dfrac{", "\\tfrac{"})) {
      const Value above = enclosed("}");
      expect("{");
      return combine(begin, above, enclosed("}"), divide);
    }
    cursor.take("\\");
    const std::string_view name =
        cursor.position == begin ? takeWord(cursor) : cursor.takeWhile(units::isLetter);
    if (isPi(name)) return Quantity{Number::pi()};
    if (const Function* function = name.empty() ? nullptr : findFunction(name))
      return call(*function, name, begin);
    if (!name.empty())
      throw Mistake{"unknown command " + units::quote(cursor.since(begin)), begin, cursor.position};
    cursor.position = begin;
    fail(cursor.atEnd() ? "expected a number or a unit" : "unexpected " + units::quote(cursor.character()));
  }

  Quantity parsedNumber(std::string_view text, std::size_t begin) const {
    const Number value = Number::parse(text);
    if (!value.isValid()) throw Mistake{"this number is out of range", begin, cursor.position};
    return {value};
  }

  Quantity number() {
    const std::size_t begin = cursor.position;
    if (!inLatex) cursor.position += scanDecimal(cursor.rest(), units::ExponentStyle::Plain).length;
    std::string text(inLatex ? takeLatexNumber(cursor) : cursor.since(begin));
    const std::string_view digits = takeBracketedNumber(cursor);
    if (digits.empty()) return parsedNumber(text, begin);
    // The exponent of `1.234(5)e-3` is of both.
    const std::size_t length =
        scanDecimal('1' + std::string(cursor.rest()), units::ExponentStyle::Plain).length;
    if (units::toLower(cursor.peek()) == 'e') {
      text += cursor.rest().substr(0, length - 1);
      cursor.position += length - 1;
    }
    Quantity value = parsedNumber(text, begin);
    value.uncertainty = conciseMargin(text, digits);
    if (!value.uncertainty.isValid())
      throw Mistake{"this uncertainty is out of range", begin, cursor.position};
    return value;
  }

  // `\qty{1.234(5)}{\metre}` and `\num{9.8 \pm 0.1}`, whose number is more than digits.
  std::optional<Value> uncertainLatexQuantity() {
    const std::size_t begin = cursor.position;
    Cursor next = cursor;
    const bool hasUnit = next.takeAny({"\\qty", "\\SI"});
    if (!hasUnit && !next.take("\\num")) return std::nullopt;
    const std::string_view group = next.peek() == '{' ? next.rest().substr(0, next.rest().find('}')) : "";
    if (group.find('(') == group.npos && group.find("\\pm") == group.npos) return std::nullopt;
    cursor = next;
    expect("{");
    const Value value = enclosed("}");
    const std::optional<std::string_view> unit = hasUnit ? takeLatexGroup(cursor) : std::nullopt;
    if (hasUnit && !unit) fail("expected a unit in braces");
    return unit ? combine(begin, value, since(begin, [&] { return latexUnit(*unit); }), multiply) : value;
  }

  // `\qty{3}{\metre}`, `\num{3}`, or a bare unit.
  std::optional<Quantity> latexQuantity() {
    if (!atLatexUnit() && cursor.peek() != '\\') return std::nullopt;
    const std::size_t begin = cursor.position;
    const units::LatexParts parts = takeLatexQuantity(cursor);
    if (cursor.position == begin) return std::nullopt;
    if (parts.unit.empty()) return parsedNumber(parts.number, begin);
    const Quantity unit = since(begin, [&] { return latexUnit(parts.unit); });
    return parts.number.empty() ? unit : multiply(parsedNumber(parts.number, begin), unit);
  }

  std::optional<Quantity> plainUnit() {
    const units::SyntaxOptions options{
        .isReserved = [](std::string_view name) { return isPi(name) || findFunction(name) != nullptr; }};
    if (cursor.peek() != '[' && !startsUnit(cursor, options)) return std::nullopt;
    Cursor next = cursor;
    const units::Result<units::WrittenUnit> terms = readLeadingUnit(next, options);
    // `(km + 3 m)` starts like a unit and is not one.
    if (!terms && cursor.peek() == '(') return std::nullopt;
    if (const auto pitfall = units::findPitfall(next.since(cursor.position)))
      warnings.push_back(pitfall->message);
    cursor = next;
    return bareUnit(valueOrThrow(terms));
  }

  Value call(const Function& function, std::string_view name, std::size_t begin) {
    std::vector<Quantity> arguments;
    if (takeOpener()) {
      do arguments.push_back(asQuantity(sum()));
      while (take({","}));
      expect(")");
    } else if (take({"{"})) {
      arguments.push_back(asQuantity(enclosed("}")));
    } else {
      if (!inLatex || cursor.peek() == '[') fail("expected '(' after " + std::string(name));
      arguments.push_back(asQuantity(signedOperand(&Parser::adjacent)));
    }
    return since(begin, [&] { return apply(function, {name, arguments, warnings}); });
  }

  Cursor cursor;
  const bool inLatex;
  Warnings& warnings;
  int depth = 0;
};

} // namespace

Value evaluateInfix(std::string_view text, Warnings& warnings) { return Parser(text, warnings).run(); }

Quantity readUnit(std::string_view text) {
  if (isLatex(text)) return latexUnit(text);
  const units::WrittenUnit terms = valueOrThrow(units::readUnitSyntax(text));
  // A unit string would make a product of `1.234(5)`, `1.2.5` or `2 500`.
  for (std::size_t index = 1; index < terms.size(); ++index) {
    const units::WrittenTerm& term = terms[index];
    const std::size_t gap = terms[index - 1].begin + terms[index - 1].name.size();
    Cursor between{text.substr(gap, term.begin - gap)};
    between.skipBlanks();
    between.takeAny({".", "("});
    if (terms[index - 1].isNumber() && term.isNumber() && between.atEnd())
      throw Mistake{"expected an operator before this number", term.begin, term.begin + term.name.size()};
  }
  return bareUnit(terms);
}

} // namespace ufort::calculator
