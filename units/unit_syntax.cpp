#include "units/unit_syntax.h"

#include "units/catalogue.h"
#include "units/cf_text.h"
#include "units/decimal.h"
#include "units/scales.h"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <span>

namespace ufort::units {
namespace {

constexpr std::string_view superscriptDigits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

bool takeTimes(Cursor& cursor) { return cursor.takeAny({"*", ".", "·", "⋅", "×"}); }

std::optional<int> takeSuperscriptDigit(Cursor& cursor) {
  for (int digit = 0; digit < 10; ++digit)
    if (cursor.take(superscriptDigits[digit])) return digit;
  return std::nullopt;
}

// Any character beyond ASCII that is not punctuation here belongs to a name, known or not.
bool atNameCharacter(Cursor cursor) {
  const char c = cursor.peek();
  if (static_cast<unsigned char>(c) < 0x80) return isLetter(c) || c == '_' || c == '%';
  return !(cursor.skipBlanks() || takeTimes(cursor) || cursor.takeMinus() ||
           cursor.takeAny({"⁻", "⁺", "±"}) || takeSuperscriptDigit(cursor));
}

bool atNumber(const Cursor& cursor) {
  return isDigit(cursor.peek()) || (cursor.peek() == '.' && isDigit(cursor.peek(1)));
}

std::string_view takeName(Cursor& cursor, const SyntaxOptions& options) {
  const std::size_t begin = cursor.position;
  const std::string_view identifier =
      cursor.takeWhile([](char c) { return isLetter(c) || isDigit(c) || c == '_' || c == '$'; });
  if (options.isDeclared && !atNameCharacter(cursor) && options.isDeclared(identifier)) return identifier;
  // `cmH2O`, and the same with a power after it.
  for (const std::string_view name :
       {identifier, identifier.substr(0, identifier.find_last_not_of("0123456789") + 1)}) {
    cursor.position = begin + name.size();
    const bool isPlainPower = name.empty() || (isDigit(name.back()) && name.find('_') == name.npos);
    if (std::ranges::any_of(name, isDigit) && !isPlainPower && !atNameCharacter(cursor) && splitName(name))
      return name;
  }
  cursor.position = begin;
  while (atNameCharacter(cursor)) cursor.position += cursor.character().size();
  return cursor.since(begin);
}

class Parser {
public:
  Parser(Cursor& cursor, const SyntaxOptions& options, bool leadingOnly)
      : cursor(cursor), options(options), leadingOnly(leadingOnly), start(cursor.position) {}

  Result<WrittenUnit> run() {
    if (product(0) && !leadingOnly) {
      cursor.skipBlanks();
      if (!cursor.atEnd()) unexpected();
    }
    if (error) return *error;
    return terms;
  }

private:
  enum class Operator { None, Times, Divide };

  bool fail(std::string message, std::size_t begin, std::size_t end) {
    error = {std::move(message), begin, end};
    return false;
  }

  bool failHere(std::string message) {
    return fail(std::move(message), cursor.position, cursor.position + cursor.character().size());
  }

  bool unexpected() {
    const auto code = static_cast<unsigned char>(cursor.peek());
    const bool isControl = code < ' ' || code == 0x7f;
    return failHere("unexpected " + (isControl ? "control character" : quote(cursor.character())) +
                    " in a unit");
  }

  bool takePer(Cursor& next) const {
    Cursor after = next;
    const std::string_view word = after.takeWhile(isLetter);
    if (!equalInAnyCase(word, "per") || !Cursor(after).skipBlanks()) return false;
    if (options.isDeclared && options.isDeclared(word)) return false;
    next = after;
    return true;
  }

  // `N-m`. In an expression that would be a subtraction.
  bool takeHyphen(Cursor& next) const {
    return !leadingOnly && next.peek() == '-' && isLetter(next.peek(1)) && next.take("-");
  }

  Operator takeOperator(int depth) {
    Cursor next = cursor;
    const bool spaced = next.skipBlanks();
    Operator found = Operator::None;
    if (next.take("/") || (spaced && takePer(next)))
      found = Operator::Divide;
    else if (takeTimes(next) || (!spaced && takeHyphen(next)) || atNameCharacter(next) ||
             next.peek() == '(' || (spaced && atNumber(next)))
      found = Operator::Times;
    if (found == Operator::None || (leadingOnly && depth == 0 && !startsUnit(next, options)))
      return Operator::None;
    cursor = next;
    return found;
  }

  bool product(int depth) {
    cursor.skipBlanks();
    const std::size_t begin = cursor.position;
    if (!power(depth, true)) return false;
    std::optional<std::size_t> slash;
    for (;;) {
      const std::size_t end = cursor.position;
      const Operator operation = takeOperator(depth);
      if (operation == Operator::None) return true;
      if (operation == Operator::Divide) slash = cursor.position - (cursor.since(0).ends_with('/') ? 1 : 3);
      cursor.skipBlanks();
      const std::size_t firstTerm = terms.size();
      const std::size_t operand = cursor.position;
      if (!power(depth, !slash && terms.back().isNumber())) return false;
      if (!slash) continue;
      if (operation == Operator::Times && !options.slashTakesRest)
        return ambiguous(begin, *slash, end, operand);
      for (WrittenTerm& term : std::span(terms).subspan(firstTerm)) {
        term.exponent = -term.exponent;
        term.isDivisor = true;
      }
    }
  }

  // The text is `above/below extra`, and the cursor is after `extra`.
  bool ambiguous(std::size_t begin, std::size_t slash, std::size_t belowEnd, std::size_t extraBegin) {
    const auto part = [&](std::size_t from, std::size_t to) {
      const std::string_view text = cursor.text.substr(from, to - from);
      const std::size_t first = text.find_first_not_of(' ');
      return std::string(text.substr(first, text.find_last_not_of(' ') + 1 - first));
    };
    const std::string above = part(begin, slash);
    const std::string below = part(slash + (cursor.text[slash] == '/' ? 1 : 3), belowEnd);
    const std::string extra = part(extraBegin, cursor.position);
    const std::string dividing = above + "/(" + below + ' ' + extra + ')';
    const bool hasSlash = above.find('/') != above.npos;
    const std::string multiplying =
        hasSlash ? '(' + above + '/' + below + ") " + extra : above + ' ' + extra + '/' + below;
    return fail(quote(cursor.since(begin)) + " is ambiguous; write " + quote(dividing) + " or " +
                    quote(multiplying),
                slash, cursor.position);
  }

  bool power(int depth, bool numberAllowed) {
    const std::size_t begin = cursor.position;
    const std::size_t firstTerm = terms.size();
    if (begin - start > maxUnitLength)
      return failHere("a unit may be at most " + std::to_string(maxUnitLength) + " bytes long");
    const bool isNumber = atNumber(cursor);
    if (!(isNumber ? number(numberAllowed) : atNameCharacter(cursor) ? name() : group(depth))) return false;

    Rational value = 1;
    if (!exponent(value, !isNumber)) return false;
    for (WrittenTerm& term : std::span(terms).subspan(firstTerm)) {
      term.exponent = term.exponent * value;
      if (!term.exponent.isValid() ||
          std::max(std::abs(term.exponent.numerator()), term.exponent.denominator()) > maxWrittenExponent)
        return fail("an exponent in a unit may be at most " + std::to_string(maxWrittenExponent), begin,
                    cursor.position);
    }
    return true;
  }

  bool name() {
    const std::size_t begin = cursor.position;
    terms.push_back({takeName(cursor, options), 1, begin});
    if (!takeSince(cursor)) return true;
    const Result<Instant> epoch = takeInstant(cursor);
    if (!epoch) return fail(epoch.error().message, epoch.error().begin, epoch.error().end);
    terms.back() = {cursor.since(begin), 1, begin, false, *epoch, terms.back().name.size()};
    return true;
  }

  bool number(bool allowed) {
    const std::size_t begin = cursor.position;
    const Decimal value = scanDecimal(cursor.rest(), ExponentStyle::Plain);
    cursor.position += value.length;
    const auto refuse = [&](const char* rule) {
      return fail(std::string("a number in a unit must ") + rule, begin, cursor.position);
    };
    if (!allowed) return refuse("come first, as in '1e-3 kg'");
    if (value.digits == 0) return refuse("not be zero");
    if (value.truncated) return refuse("have at most 19 significant digits");
    if (std::abs(value.exponent) > maxWrittenExponent) return refuse("have a smaller exponent");
    terms.push_back({cursor.since(begin), 1, begin});
    return true;
  }

  bool group(int depth) {
    const std::size_t begin = cursor.position;
    const std::string_view closer = cursor.peek() == '[' ? "]" : ")";
    if (cursor.atEnd())
      return failHere(terms.empty() ? "expected a unit; a plain number has the unit '1'"
                                    : "expected a unit after " + quote(cursor.since(start)));
    if (!cursor.takeAny({"(", "["})) return unexpected();
    if (depth == maxUnitNesting)
      return fail("a unit may nest parentheses at most " + std::to_string(maxUnitNesting) + " deep", begin,
                  begin + 1);
    if (!product(depth + 1)) return false;
    cursor.skipBlanks();
    if (cursor.take(closer)) return true;
    return cursor.atEnd() ? fail("missing " + quote(closer) + " in a unit", begin, begin + 1) : unexpected();
  }

  // Leaves `value` alone if there is no exponent.
  bool exponent(Rational& value, bool bareDigitsAllowed) {
    Cursor next = cursor;
    next.skipBlanks();
    if (next.takeAny({"^", "**"})) {
      cursor = next;
      return markedExponent(value);
    }
    next = cursor;
    next.takeMinus();
    if (bareDigitsAllowed && isDigit(next.peek())) return signedDecimal(value);
    return superscript(value);
  }

  bool markedExponent(Rational& value) {
    cursor.skipBlanks();
    const std::size_t begin = cursor.position;
    const std::string_view closer = cursor.peek() == '{' ? "}" : ")";
    if (!cursor.takeAny({"(", "{"})) return signedDecimal(value);
    if (!signedDecimal(value)) return false;
    cursor.skipBlanks();
    if (Rational divisor; cursor.take("/")) {
      if (!signedDecimal(divisor)) return false;
      if (divisor.isZero()) return fail("an exponent divides by zero", begin, cursor.position);
      value = value / divisor;
      cursor.skipBlanks();
    }
    return cursor.take(closer) || failHere("expected " + quote(closer) + " to end the exponent");
  }

  bool signedDecimal(Rational& value) {
    cursor.skipBlanks();
    const bool negative = !cursor.take("+") && cursor.takeMinus();
    if (!isDigit(cursor.peek())) return failHere("expected an exponent, such as 2, -1 or (1/2)");
    value = 0;
    for (const char digit : cursor.takeWhile(isDigit)) value = value * 10 + (digit - '0');
    if (atNumber(cursor) && cursor.take(".")) {
      Rational place = 1;
      for (const char digit : cursor.takeWhile(isDigit)) {
        place = place / 10;
        value = value + place * (digit - '0');
      }
    }
    if (negative) value = -value;
    return true;
  }

  bool superscript(Rational& value) {
    const bool negative = cursor.take("⁻");
    const bool isSigned = negative || cursor.take("⁺");
    std::optional<int> digit = takeSuperscriptDigit(cursor);
    if (!digit) return !isSigned || failHere("expected a superscript digit");
    for (value = 0; digit; digit = takeSuperscriptDigit(cursor)) value = value * 10 + *digit;
    if (negative) value = -value;
    return true;
  }

  Cursor& cursor;
  const SyntaxOptions& options;
  const bool leadingOnly;
  const std::size_t start;
  WrittenUnit terms;
  std::optional<TextError> error;
};

} // namespace

Result<WrittenUnit> readUnitSyntax(std::string_view text, const SyntaxOptions& options) {
  if (const std::string_view name = fromUdunitsIdiom(text); name != text) return WrittenUnit{{name}};
  Cursor cursor{text};
  return Parser(cursor, options, false).run();
}

Result<WrittenUnit> readLeadingUnit(Cursor& cursor, const SyntaxOptions& options) {
  return Parser(cursor, options, true).run();
}

bool startsUnit(Cursor cursor, const SyntaxOptions& options) {
  cursor.skipBlanks();
  for (int depth = 0; depth < maxUnitNesting && cursor.take("("); ++depth) cursor.skipBlanks();
  return atNameCharacter(cursor) && !(options.isReserved && options.isReserved(takeName(cursor, options)));
}

} // namespace ufort::units
