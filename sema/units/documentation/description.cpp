#include "sema/units/documentation/description.h"

#include "sema/units/documentation/vocabulary.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;

constexpr StringRef arrow = "~>";

struct Bracket {
  StringRef before;
  StringRef inside;
  bool isSquare;
};

llvm::SmallVector<Bracket, 4> bracketsIn(StringRef sentence) {
  llvm::SmallVector<Bracket, 4> brackets;
  llvm::SmallVector<size_t, 4> open;
  for (const auto [index, c] : llvm::enumerate(sentence)) {
    if (c == '(' || c == '[') open.push_back(index);
    if ((c != ')' && c != ']') || open.empty()) continue;
    const size_t start = open.pop_back_val();
    const bool isSquare = sentence[start] == '[';
    const StringRef before = sentence.take_front(start);
    // O(h^2) is an order of accuracy.
    if (!isSquare && (before == "O" || before.ends_with(" O"))) continue;
    // Inside an aside there may be a unit, but inside a unit there is only grouping.
    if (open.empty() || isSquare)
      brackets.push_back({before, sentence.slice(start + 1, index).trim(), isSquare});
  }
  return brackets;
}

/// Whether a word of the sentence starts with one of the stems.
bool mentions(StringRef sentence, std::initializer_list<StringRef> stems) {
  return llvm::any_of(wordsIn(sentence), [&](StringRef word) {
    return llvm::any_of(stems, [&](StringRef stem) { return word.starts_with_insensitive(stem); });
  });
}

bool isOneOf(StringRef word, std::initializer_list<StringRef> words) {
  return llvm::any_of(words, [&](StringRef one) { return word.equals_insensitive(one); });
}

/// `often [m]` says that there are others.
bool isHedged(StringRef before) {
  const auto words = wordsIn(before);
  return llvm::any_of(llvm::ArrayRef(words).take_back(3), [](StringRef word) {
    return isOneOf(word, {"often", "usually", "typically", "perhaps", "sometimes", "maybe", "like", "such"});
  });
}

bool looksLikeUnit(const Bracket& bracket) {
  const auto words = wordsIn(bracket.inside);
  constexpr size_t mostWords = 8;
  if (words.empty() || words.size() > mostWords) return false;
  if (bracket.isSquare && words.size() == 1 && !bracket.inside.contains(',')) return true;
  const bool hasOperator =
      bracket.inside.find_first_of("/^") != StringRef::npos || bracket.inside.contains("-1");
  return (hasOperator || bracket.inside.contains(arrow)) &&
         llvm::any_of(words, [](StringRef word) { return !meaningsOf(word).empty(); });
}

class SentenceReader {
public:
  SentenceReader(Measures& measures, StringRef sentence, OwnWords spellings, OwnWords scaled)
      : measures(measures), sentence(sentence), spellings(spellings), scaled(scaled) {}

  Description read() {
    if (const std::optional<Description> column = readColumn()) return *column;
    // The unit that goes with a logarithm is that of its argument.
    const auto words = wordsIn(sentence);
    const bool isLogarithm = llvm::any_of(llvm::ArrayRef(words).take_front(3), [](StringRef word) {
      return isOneOf(word, {"log", "ln", "logarithm"});
    });
    if (isLogarithm && !sentence.contains(arrow)) return {};
    // `1: temperature (C) 2: age (s)` lists the elements.
    if (sentence.contains(" 1: ") || sentence.contains(" 2: ")) return {};
    const auto brackets = bracketsIn(sentence);
    for (const bool isSquare : {true, false})
      if (const std::optional<Description> found = readBrackets(brackets, isSquare)) return orInverse(*found);
    if (Description bare = readBare(); !bare.readings.empty()) return bare;
    const bool isFraction = !words.empty() && (isOneOf(words[0], {"fraction", "fractional"}) ||
                                               isOneOf(words.back(), {"fraction"}));
    if (isFraction && brackets.empty() &&
        !mentions(sentence, {"per", "rate", "chang", "tendenc", "time", "day", "deriv", "flux"}) &&
        !sentence.contains('/'))
      return {
          {measures.unitless()}, isOneOf(words.back(), {"fraction"}) ? words.back() : words[0], false, true};
    const auto* unread = llvm::find_if(brackets, looksLikeUnit);
    return {{}, unread == brackets.end() ? StringRef() : unread->inside};
  }

private:
  /// `mm H2O   |depth of runoff`. Such a table has `none` for whatever its author did not know too.
  std::optional<Description> readColumn() {
    constexpr size_t widest = 20;
    const auto [field, rest] = sentence.ltrim("| ").split('|');
    const StringRef text = field.trim();
    const bool isMagnitude = sentence.starts_with("|") && !field.ends_with(" ");
    if (rest.empty() || text.size() > widest || isMagnitude) return std::nullopt;
    if (text.equals_insensitive("none")) return Description{};
    const Description found = readText(text, spellings, true);
    return found.readings.empty() ? std::nullopt : std::optional(found);
  }

  /// In `1 / time scale (s)` the unit may be that of the time scale.
  Description orInverse(Description found) {
    if (sentence.starts_with("1") && sentence.ltrim("1. ").starts_with("/") && found.readings.size() == 1 &&
        !found.readings[0]->isUnitless() && !found.readings[0]->isReading() && !sentence.contains(arrow))
      found.readings.push_back(measures.power(found.readings[0], -1));
    return found;
  }

  /// Nothing if none of them holds a unit.
  std::optional<Description> readBrackets(llvm::ArrayRef<Bracket> brackets, bool isSquare) {
    const bool hasScaling = isSquare && sentence.contains(arrow);
    std::optional<Description> found;
    for (const Bracket& bracket : brackets) {
      if (bracket.isSquare != isSquare) continue;
      const Description one = readBracket(bracket);
      const StringRef after = sentence.drop_front(bracket.inside.end() - sentence.begin()).ltrim(" ]),");
      const bool isAlternative =
          after.starts_with("or ") || isOneOf(bracket.before.rtrim().take_back(3), {" or", "]or"});
      if (one.readings.empty()) {
        if (bracket.inside.contains(arrow) || (isSquare && isAlternative))
          return Description{{}, bracket.inside, isAlternative};
        continue;
      }
      if (isHedged(bracket.before) || after.starts_with("or other") || after.starts_with("or in ") ||
          after.starts_with("or arb"))
        return Description{{}, bracket.inside, true};
      if (hasScaling && !bracket.inside.contains(arrow) && !isAlternative && !isLast(bracket)) continue;
      if (found && found->readings[0]->unit != one.readings[0]->unit)
        return Description{{}, isSquare ? bracket.inside : "", true};
      if (!found) found = one;
    }
    return found;
  }

  bool isLast(const Bracket& bracket) const {
    return sentence.drop_front(bracket.inside.end() - sentence.begin()).trim(" ].").empty();
  }

  Description readBracket(const Bracket& bracket) {
    // `1/(m/s)` is more than its brackets.
    const StringRef after = sentence.drop_front(bracket.inside.end() - sentence.begin()).ltrim().drop_front();
    if (!bracket.isSquare && (bracket.before.ends_with("/") || bracket.before.ends_with("*") ||
                              after.starts_with("/") || after.starts_with("-1") || after.starts_with("^") ||
                              bracket.before.rtrim().ends_with_insensitive("dimensioned")))
      return {};
    if (bracket.inside.equals_insensitive("n/a") || (bracket.isSquare && after.starts_with("/"))) return {};
    if (bracket.isSquare) {
      const StringRef text = bracket.inside.split(arrow).first.rtrim();
      return text.size() < bracket.inside.size() ? Description{readInformalUnit(measures, text, scaled), text}
                                                 : readPart(text, scaled, true);
    }
    const bool isAttached = !bracket.before.empty() && llvm::isAlnum(bracket.before.back());
    // `level(s)`, `f(k)`, `a(1)`, `eq. (1)`
    if (bracket.inside == "1" && (isAttached || !isLast(bracket) || mentions(bracket.before, {"eq", "fig"})))
      return {};
    if (isAttached && bracket.inside == "s" && !mentions(sentence, {"time", "step", "period"})) return {};
    if (isAttached && bracket.inside.size() == 1 && wordsIn(bracket.before).size() <= 1 &&
        bracket.before.size() <= 3)
      return {};
    // `t(:, km)`
    if (bracket.inside.contains(',') &&
        (isAttached ||
         (llvm::all_of(wordsIn(bracket.inside), [](StringRef word) { return word.size() <= 4; }) &&
          !bracket.inside.contains('/'))))
      return {};
    return readPart(bracket.inside, spellings, false);
  }

  /// `m`, or `m, positive down`, or `in m`.
  Description readPart(StringRef text, OwnWords words, bool isCertain) {
    const size_t comma = text.find_first_of(",;");
    for (StringRef part :
         {text, text.take_front(comma).rtrim(), text.substr(text.find_last_of(",;") + 1).trim()}) {
      // `(1, 2)` and `(m, n)` are lists.
      if (part != text && part.size() == 1 && (!llvm::isAlpha(part[0]) || text.size() < 8)) continue;
      for (const StringRef prefix : {"in ", "units:", "unit:", "units of "})
        if (part.consume_front_insensitive(prefix)) part = part.ltrim();
      if (Description found = readText(part, words, isCertain); !found.readings.empty()) return found;
    }
    return {};
  }

  /// Most letters that stand alone are subscripts or symbols.
  bool isPlausible(StringRef text) const {
    if (text == "sr") return mentions(sentence, {"solid", "angle"});
    if (text.size() != 1)
      return !isOneOf(text, {"no", "number", "count", "step", "timestep", "min", "second", "k-1", "j-1",
                             "n-1", "k1", "k2", "j1", "j2", "n1", "n2", "c1", "c2"});
    if (isOneOf(text, {"c", "f"}) || text == "k")
      return text == "C" || mentions(sentence, {"temp", "freez", "melt"});
    if (text == "h" || text == "d") return mentions(sentence, {"time", "period", "hour", "day"});
    if (text == "g") return mentions(sentence, {"mass", "weight"});
    if (text == "N") return mentions(sentence, {"force", "thrust", "weight", "drag"});
    return StringRef("msKWJ%1-").contains(text[0]);
  }

  Description readText(StringRef text, OwnWords words, bool isCertain) {
    const bool isNever = (text.size() > 1 || llvm::isLower(text.empty() ? ' ' : text[0])) &&
                         isOneOf(text, {"n", "j", "l", "y", "no", "number", "count", "step"});
    // `year/month/day` is the form of a date.
    if (mentions(text, {"month"}) && mentions(text, {"year"}) && mentions(text, {"day"})) return {};
    if (!words(text) && (isCertain ? isNever : !isPlausible(text))) return {};
    Readings readings = readInformalUnit(measures, text, words);
    // The sentence may say which degrees are meant.
    if (readings.size() > 1 &&
        llvm::any_of(readings, [](const Measure* unit) { return unit->isReading(); })) {
      if (mentions(sentence, {"temp", "freez", "melt"}))
        llvm::erase_if(readings, [](const Measure* unit) { return !unit->isReading(); });
      else if (mentions(sentence, {"lat", "lon", "angle", "direction", "zenith", "azimuth"}))
        readings.truncate(1);
    }
    return {readings, text};
  }

  /// With no brackets: all of the sentence, its last or first clause, what follows `in`, or its last words.
  Description readBare() {
    const StringRef text = sentence.take_until([](char c) { return c == '!'; }).rtrim(" .");
    // `m/s -> km/h`, or `T in C, P in Pa`
    if (text.contains("->")) return {};
    // `year, month, day, sec`
    if (text.contains(',') && mentions(text, {"month", "year"}) && mentions(text, {"day"})) return {};
    if (text.contains(',') && text.split(',').first.contains(" in ") &&
        text.rsplit(',').second.contains(" in "))
      return {};
    llvm::SmallVector<StringRef, 8> parts{text, text.substr(text.find_last_of(",;:") + 1),
                                          text.take_front(text.find_first_of(",;"))};
    for (const StringRef lead : {" in ", " units of ", " units "})
      if (const size_t at = text.rfind_insensitive(lead); at != StringRef::npos)
        parts.push_back(
            text.substr(at + lead.size()).take_until([](char c) { return c == ',' || c == ';'; }));
    if (text.starts_with_insensitive("in ")) parts.push_back(text.drop_front(3));
    const size_t certain = parts.size();
    for (size_t at = text.find(' '); at != StringRef::npos; at = text.find(' ', at + 1))
      // After a number, it is that number's unit, which need not be the variable's: `4.6e-3 ! 400 m/s/day`.
      if (const StringRef tail = text.substr(at + 1); tail.find_first_of("/-^") != StringRef::npos) {
        if (const StringRef before = text.take_front(at).rtrim(" .");
            !before.empty() && llvm::isDigit(before.back()) && !before.contains('/'))
          break;
        parts.push_back(tail);
      }

    for (const auto [index, untrimmed] : llvm::enumerate(parts)) {
      const StringRef part = untrimmed.trim();
      // A formula such as `1/g`, `g/k` or `fraction of snow` is not a unit.
      if (part.empty() || part.starts_with("/") ||
          (index > 0 && part.size() == 2 && llvm::isLower(part[0]) && llvm::isUpper(part[1])) ||
          part.starts_with("per ") || part.starts_with("MW ") || part.starts_with("1 ") ||
          (part.contains('(') && !part.contains('/') && !part.contains(")-1")) ||
          part.contains('*') != part.contains("**") ||
          isOneOf(part, {"1", "-", "--", "C", "1/g", "1./g", "1/k", "1/l", "1/c", "1/h", "1/d", "1/n", "day",
                         "week", "month", "year", "hour", "minute"}) ||
          (index >= certain && (part.starts_with("1") || wordsIn(part).size() < 2)) ||
          (wordsIn(part).size() > 1 &&
           llvm::all_of(part, [](char c) { return llvm::isAlpha(c) || c == ' '; }) &&
           !part.contains(" per ") && !part.starts_with_insensitive("deg")))
        continue;
      if (Description found = readText(part, spellings, false); !found.readings.empty()) return found;
    }
    return {};
  }

  Measures& measures;
  StringRef sentence;
  OwnWords spellings;
  OwnWords scaled;
};

} // namespace

Description readDescription(Measures& measures, StringRef sentence, OwnWords spellings, OwnWords scaled) {
  return SentenceReader(measures, sentence, spellings, scaled).read();
}

StringRef partAbout(StringRef name, StringRef sentence) {
  if (!sentence.contains("] and ")) return sentence;
  for (const Bracket& bracket : bracketsIn(sentence)) {
    StringRef before = bracket.before.rtrim();
    if (bracket.isSquare && before.consume_back_insensitive(name) &&
        (before.empty() || before.ends_with(" ")))
      return sentence.slice(bracket.before.size(), sentence.find(']', bracket.before.size()) + 1);
  }
  return sentence;
}

void forEachScaling(StringRef sentence, llvm::function_ref<void(StringRef, StringRef)> visit) {
  if (!sentence.contains(arrow)) return;
  for (const Bracket& bracket : bracketsIn(sentence))
    if (const auto [own, meaning] = bracket.inside.split(arrow); bracket.isSquare && !meaning.empty())
      visit(own.trim(), meaning.trim());
}

bool describesDifference(StringRef sentence) {
  return mentions(sentence,
                  {"diff",       "chang",      "increment", "increas",   "decreas", "anomal", "delta",
                   "offset",     "range",      "width",     "deviation", "perturb", "error",  "toleran",
                   "excess",     "depression", "gradient",  "scale",     "jump",    "rise",   "interval",
                   "correction", "bias",       "amplitude", "fluctuat",  "tendenc", "adjust", "deficit",
                   "warming",    "cooling",    "drop"});
}

} // namespace ufort::sema
