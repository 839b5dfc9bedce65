#include "driver/calculator/infix.h"

#include "driver/calculator/functions.h"
#include "units/decimal.h"
#include "units/latex.h"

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

  template <class Operation>
  Value combine(std::size_t begin, const Value& a, const Value& b, Operation operation) {
    return since(begin, [&] { return operation(asQuantity(a), asQuantity(b)); });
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
                         "\\right"});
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
    return isMinus ? since(begin, [&] { return negate(asQuantity(value)); }) : value;
  }

  Value mixed() {
    const std::size_t begin = cursor.position;
    Value total = adjacent();
    while (atNumber()) {
      const Cursor start = cursor;
      const Value part = adjacent();
      if (asQuantity(total).isBareUnit() || asQuantity(total).unit.spelling.empty() ||
          asQuantity(part).unit.spelling.empty()) {
        cursor = start;
        fail("expected an operator before this number");
      }
      total = addOrSubtract(begin, total, part, false);
    }
    return total;
  }

  Value adjacent() {
    const std::size_t begin = cursor.position;
    Value total = raised();
    while (!atNumber() && !atOperator()) {
      if (atUncertainty()) fail("an uncertainty in parentheses is not supported; to multiply, write '*'");
      total = combine(begin, total, raised(), multiply);
    }
    return total;
  }

  // The `(5)` of `1.234(5)`, but not the `(3)` of `(2)(3)`.
  bool atUncertainty() const {
    Cursor next = cursor;
    if (cursor.since(0).ends_with(')') || !next.takeAny({"(", "\\left("})) return false;
    next.skipBlanks();
    const std::size_t length = isDigit(next.peek()) || next.peek() == '.'
                                   ? scanDecimal(next.rest(), units::ExponentStyle::Plain).length
                                   : 0;
    next.position += length;
    next.skipBlanks();
    return length != 0 && next.takeAny({")", "\\right)"});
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
    if (inLatex) return parsedNumber(takeLatexNumber(cursor), begin);
    cursor.position += scanDecimal(cursor.rest(), units::ExponentStyle::Plain).length;
    return parsedNumber(cursor.since(begin), begin);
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
