#include "sema/units/documentation/informal_units.h"

#include "sema/units/documentation/vocabulary.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using units::Rational;

constexpr size_t longestText = 80;
constexpr size_t mostReadings = 6;

bool isLetter(char c) { return llvm::isAlpha(c) || c == '_' || c == '%' || c == '#' || !llvm::isASCII(c); }

/// Without LaTeX's markup, and with one spelling for each operator and for degrees.
std::string normalized(StringRef text) {
  constexpr std::pair<StringRef, StringRef> replacements[] = {
      {"\\f$", ""},         {"$", ""},       {"\\,", " "},    {"\\mu ", "u"},
      {"\\mu", "u"},        {"{", "("},      {"}", ")"},      {"**", "^"},
      {"\t", " "},          {"\u00b7", " "}, {"\u207b", "-"}, {"\u00b9", "1"},
      {"\u00b2", "2"},      {"\u00b3", "3"}, {"\u2212", "-"}, {"micro-", "micro"},
      {"time step", "step"}};
  std::string result;
  while (!text.empty()) {
    const auto* found =
        llvm::find_if(replacements, [&](const auto& one) { return text.starts_with(one.first); });
    const bool isReplaced = found != std::end(replacements);
    result += isReplaced ? found->second : text.take_front();
    text = text.drop_front(isReplaced ? found->first.size() : 1);
  }
  return result;
}

void addReading(Readings& readings, const Measure* unit) {
  const auto isSame = [&](const Measure* other) { return other->unit == unit->unit; };
  if (unit->isUnit() && readings.size() < mostReadings && llvm::none_of(readings, isSame))
    readings.push_back(unit);
}

class Parser {
public:
  Parser(Measures& measures, StringRef text, OwnWords ownWords)
      : measures(measures), rest(text), ownWords(ownWords),
        mentionsRadians(text.contains_insensitive("rad")) {}

  Readings read() {
    const Readings readings = quotient();
    return rest.trim().empty() && hasWord ? readings : Readings();
  }

private:
  Readings known(StringRef unitString) {
    const units::Result<const Measure*> unit = measures.parse(unitString);
    return unit ? Readings{*unit} : Readings();
  }

  /// Inside a compound, degrees are a difference of temperatures before they are an angle.
  Readings asFactor(const Readings& readings) {
    Readings factors;
    for (const Measure* unit : readings)
      if (unit->isReading()) llvm::append_range(factors, known(toText(*unit) == "degC" ? "K" : "degR"));
    for (const Measure* unit : readings)
      if (!unit->isReading()) addReading(factors, unit);
    return factors;
  }

  Readings times(const Readings& left, const Readings& right, Rational exponent) {
    Readings products;
    for (const Measure* a : asFactor(left))
      for (const Measure* b : asFactor(right)) addReading(products, measures.product(a, b, exponent));
    return products;
  }

  Readings plain() const { return {measures.unitless()}; }

  bool takeSlash() {
    rest = rest.ltrim();
    return rest.consume_front("/") || rest.consume_front_insensitive("per ");
  }

  /// What follows a slash without one of its own may divide, as in `J/kg K`, or multiply.
  Readings quotient() {
    Readings result = plain();
    if (!takeSlash()) {
      result = product(factor());
      if (!takeSlash()) return result;
    }
    do {
      const Readings first = factor();
      const bool isStarred = rest.ltrim().starts_with("*");
      const Readings others = product(plain());
      const Readings divided = times(result, first, -1);
      result = times(divided, others, isStarred ? 1 : -1);
      for (const Measure* other : times(divided, others, isStarred ? -1 : 1)) addReading(result, other);
    } while (!result.empty() && takeSlash());
    return result;
  }

  Readings product(Readings result) {
    while (!result.empty()) {
      rest = rest.ltrim();
      if (rest.empty() || rest[0] == '/' || rest[0] == ')' || rest.starts_with_insensitive("per ")) break;
      if (rest.size() > 1 && StringRef("*.-").contains(rest[0]) && !llvm::isDigit(rest[1]))
        rest = rest.drop_front();
      if (!skipSubstance()) result = times(result, factor(), 1);
    }
    return result;
  }

  /// `C` and `N` are carbon and nitrogen where there is an amount of them.
  bool skipSubstance() {
    const StringRef word = rest.ltrim().take_while(llvm::isAlnum);
    const StringRef after = rest.ltrim().drop_front(word.size());
    if (!isSubstance(word) || word == "s" || ownWords(word) || after.starts_with("-") ||
        after.starts_with("^"))
      return false;
    if (word.size() == 1 ? !isAmount : !hasWord) return false;
    if (word == "of" && !isSubstance(after.ltrim().take_while(llvm::isAlnum))) return false;
    rest = after;
    return true;
  }

  Readings factor() {
    rest = rest.ltrim();
    Readings base;
    if (rest.consume_front("(")) {
      base = quotient();
      if (!rest.consume_front(")")) return {};
    } else if (!rest.empty() && llvm::isDigit(rest[0])) {
      return number();
    } else {
      return word();
    }
    return raised(base, exponent());
  }

  Readings raised(const Readings& base, Rational power) {
    return power == 1 ? base : power.isValid() ? times(plain(), base, power) : Readings();
  }

  /// 1, or a power of ten.
  Readings number() {
    const StringRef digits = rest.take_while(llvm::isDigit);
    rest = rest.drop_front(digits.size());
    if (!digits.starts_with("1") || digits.drop_front().find_first_not_of('0') != StringRef::npos) return {};
    if (rest.starts_with(".e") || rest.starts_with("./")) rest = rest.drop_front();
    Rational power = std::ssize(digits) - 1;
    if (digits == "1" && rest.size() > 1 && llvm::toLower(rest[0]) == 'e' && !llvm::isAlpha(rest[1])) {
      rest = rest.drop_front();
      power = decimal();
    } else if (rest.starts_with("^")) {
      power = power * exponent();
    }
    if (rest.starts_with("-")) return {};
    if (power.isZero()) return plain();
    return power.isWhole() ? known("1e" + power.text()) : Readings();
  }

  Rational decimal() {
    const bool isNegative = rest.consume_front("-");
    rest.consume_front("+");
    int64_t numerator = 0;
    int64_t denominator = 1;
    int digits = 0;
    for (bool isFraction = false; !rest.empty() && digits < 4; rest = rest.drop_front()) {
      if (rest[0] == '.' && !isFraction && rest.size() > 1 && llvm::isDigit(rest[1])) {
        isFraction = true;
        continue;
      }
      if (!llvm::isDigit(rest[0])) break;
      numerator = 10 * numerator + (rest[0] - '0');
      denominator *= isFraction ? 10 : 1;
      ++digits;
    }
    return {isNegative ? -numerator : numerator, digits ? denominator : 0};
  }

  /// Invalid if it is malformed.
  Rational exponent() {
    const bool isMarked = rest.consume_front("^");
    const bool isEnclosed = isMarked && rest.consume_front("(");
    const StringRef digits = rest.drop_front(rest.starts_with("-"));
    if (!isMarked && (digits.empty() || !llvm::isDigit(digits[0]))) return 1;
    Rational power = decimal();
    if (rest.size() > 1 && rest[0] == '/' && llvm::isDigit(rest[1])) {
      rest = rest.drop_front();
      power = power / decimal();
    }
    constexpr int largest = 30;
    const bool isSound = (!isEnclosed || rest.consume_front(")")) && power < largest && -largest < power;
    return isSound && !power.isZero() ? power : Rational(0, 0);
  }

  Readings lookUp(StringRef name) {
    if (const Measure* own = ownWords(name)) return {own};
    Readings readings;
    for (const std::string& meaning : meaningsOf(name)) llvm::append_range(readings, known(meaning));
    return readings;
  }

  void noteWord(StringRef name) {
    if (!hasWord) isAmount = name.ends_with_insensitive("g") || name.contains_insensitive("mol");
    hasWord = true;
  }

  /// `deg C`, `degrees north`.
  Readings degrees() {
    const StringRef after = rest.ltrim(". -");
    const StringRef next = after.take_while(llvm::isAlpha);
    const std::string name = next.lower();
    const auto isOneOf = [&](std::initializer_list<StringRef> names) {
      return llvm::is_contained(names, name);
    };
    const StringRef meaning = isOneOf({"c", "celsius", "celcius", "centigrade"})              ? "degC"
                              : isOneOf({"k", "kelvin"})                                      ? "K"
                              : isOneOf({"f", "fahrenheit"})                                  ? "degF"
                              : isOneOf({"n", "e", "north", "east", "latitude", "longitude"}) ? "deg"
                                                                                              : "";
    if (meaning.empty()) return {};
    rest = after.drop_front(next.size());
    return known(meaning);
  }

  Readings word() {
    const StringRef whole = rest.take_while([](char c) { return isLetter(c) || llvm::isDigit(c); });
    const StringRef name = rest.take_while(isLetter);
    if (name.empty()) return {};
    // `gC`, `umolCO2`
    for (size_t length = name.size(); length > 0 && lookUp(name).empty(); --length) {
      const StringRef amount = name.take_front(length);
      const StringRef substance = whole.drop_front(length);
      if ((amount.ends_with("g") || amount.ends_with("mol") || amount == "mm") && substance != "s" &&
          isSubstance(substance) && !lookUp(amount).empty()) {
        rest = rest.drop_front(whole.size());
        noteWord(amount);
        return raised(lookUp(amount), exponent());
      }
    }
    rest = rest.drop_front(name.size());
    Readings base = llvm::is_contained({"deg", "degree", "degrees"}, name.lower()) ? degrees() : Readings();
    if (base.empty()) base = lookUp(name);
    // Beside radians, degrees are an angle.
    if (base.size() > 1 && mentionsRadians)
      llvm::erase_if(base, [](const Measure* unit) { return unit->isReading(); });
    const Rational power = exponent();
    // C14 and N15 are isotopes, and C3 is a kind of plant.
    if ((name == "C" || name == "N") && Rational(2) < power && !hasWord && rest.trim().empty()) return {};
    const bool isCompound = hasWord || power != 1 || !rest.trim().empty();
    noteWord(name);
    if (!base.empty()) return raised(base, power);
    return isCompound ? runTogether(name, power) : name == "ms" || name == "mK" ? known(name) : Readings();
  }

  /// `Wm-2`, `ms-1`, `J/kgK`: the exponent is the second's.
  Readings runTogether(StringRef name, Rational power) {
    for (const StringRef first : {"kg", "Pa", "W", "w", "J", "N", "K", "mm", "cm", "m", "g"})
      for (const StringRef second : {"kg", "m", "s", "K", "k"})
        if (name.size() == first.size() + second.size() && name.starts_with(first) &&
            name.ends_with(second)) {
          Readings readings = times(lookUp(first), raised(lookUp(second), power), 1);
          if (name == "ms") llvm::append_range(readings, raised(known("ms"), power));
          return readings;
        }
    return {};
  }

  Measures& measures;
  StringRef rest;
  OwnWords ownWords;
  const bool mentionsRadians;
  bool hasWord = false;
  /// Whether the first word is a mass or a number of moles.
  bool isAmount = false;
};

/// `10^-6 m` is um.
const Measure* withPrefix(Measures& measures, const Measure* unit) {
  if (unit->terms.size() < 2 || !llvm::isDigit(unit->terms[0].word->name[0]) ||
      unit->terms[0].exponent != 1 || unit->terms[1].exponent != 1 ||
      unit->terms[1].word->kind != WordKind::Catalogue)
    return unit;
  const Measure* written = measures.product(*measures.parse(unit->terms[0].word->name),
                                            *measures.parse(unit->terms[1].word->name));
  for (const StringRef prefix : {"n", "u", "m", "c", "k"})
    if (const auto prefixed = measures.parse((prefix + unit->terms[1].word->name).str());
        prefixed && (*prefixed)->unit == written->unit)
      return measures.product(*prefixed, measures.quotient(unit, written));
  return unit;
}

} // namespace

Readings readInformalUnit(Measures& measures, StringRef text, OwnWords ownWords) {
  if (text.size() > longestText) return {};
  const std::string clean = normalized(text.trim());
  if (meansPlainNumber(clean)) return {measures.unitless()};
  Readings readings;
  for (const StringRef either : llvm::split(clean, " or "))
    for (const StringRef one : llvm::split(either, " = ")) {
      const Readings more = Parser(measures, one, ownWords).read();
      if (more.empty()) return {};
      for (const Measure* unit : more) addReading(readings, measures.declared(withPrefix(measures, unit)));
    }
  return readings;
}

llvm::SmallVector<StringRef, 4> wordsIn(StringRef text) {
  llvm::SmallVector<StringRef, 4> words;
  while (!(text = text.drop_until(isLetter)).empty()) {
    words.push_back(text.take_while(isLetter));
    text = text.drop_front(words.back().size());
  }
  return words;
}

} // namespace ufort::sema
