#include "units/catalogue.h"

#include "units/catalogue_table.h"
#include "units/decimal.h"
#include "units/scales.h"
#include "units/text.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <tuple>
#include <utility>

namespace ufort::units {
namespace {

// One way to write a row of the units or of the prefixes.
template <class Row> struct Name {
  std::string text;
  std::string lower;
  const Row* row;
  bool isSymbol;
};

template <class Row>
void addName(std::vector<Name<Row>>& list, std::string_view text, const Row& row, bool isSymbol) {
  list.push_back({std::string(text), lowerCase(text), &row, isSymbol});
}

const std::vector<Name<PrefixRow>>& prefixNames() {
  static const auto names = [] {
    std::vector<Name<PrefixRow>> list;
    for (const PrefixRow& row : prefixRows()) {
      for (const auto text : words(row.symbols)) addName(list, text, row, true);
      for (const auto text : words(row.names)) addName(list, text, row, false);
    }
    return list;
  }();
  return names;
}

struct Match {
  const Name<PrefixRow>* prefix; // or null
  const Name<CatalogueRow>* unit;

  std::string text() const { return prefix ? prefix->text + unit->text : unit->text; }
  // A symbol takes a prefix's symbol, and a long name its name. UDUNITS also takes `kmole` and `micromol`.
  bool isRegular() const { return !prefix || prefix->isSymbol == unit->isSymbol; }
};

class Index {
public:
  explicit Index(std::span<const CatalogueRow> rows) {
    for (const CatalogueRow& row : rows) {
      for (const auto text : words(row.symbols)) addName(names, text, row, true);
      for (const auto& text : row.longNames()) addName(names, text, row, false);
    }
    std::ranges::sort(names, {}, [](const auto& name) { return std::tie(name.lower, name.row); });
  }

  // Whole symbols come before prefixed ones.
  std::vector<Match> matchesInAnyCase(std::string_view text) const {
    const std::string lower = lowerCase(text);
    std::vector<Match> matches;
    for (const auto& name : named(lower)) matches.push_back({nullptr, &name});
    for (const auto& prefix : prefixNames()) {
      if (!lower.starts_with(prefix.lower)) continue;
      for (const auto& name : named(lower.substr(prefix.lower.size())))
        if (name.row->family != Family::Unprefixed) matches.push_back({&prefix, &name});
    }
    return matches;
  }

  std::optional<Match> find(std::string_view text) const {
    for (const auto& name : named(lowerCase(text)))
      if (name.text == text) return Match{nullptr, &name};
    for (const Match& match : matchesInAnyCase(text))
      if (match.isRegular() && match.text() == text) return match;
    return std::nullopt;
  }

private:
  std::span<const Name<CatalogueRow>> named(const std::string& lower) const {
    const auto range = std::ranges::equal_range(names, lower, {}, &Name<CatalogueRow>::lower);
    return {range.begin(), range.end()};
  }

  std::vector<Name<CatalogueRow>> names; // sorted by their lower case
};

// Each is built at its first use, so that start-up costs nothing.
template <std::span<const CatalogueRow> (*rows)()> const Index& indexOf() {
  static const Index instance(rows());
  return instance;
}

// In the order of search, so that no new name takes the place of an older one with a prefix.
constexpr const Index& (*allIndices[])() = {indexOf<catalogueRows>, indexOf<everydayRows>,
                                            indexOf<specialistRows>};

auto indicesOf(Vocabulary vocabulary) {
  return std::span(allIndices).first(vocabulary == Vocabulary::Everyday ? 2 : 3);
}

// UDUNITS reads a long name in any case, and mixes names with symbols. The case of a symbol always matters.
bool isLenientMatch(const Match& match, std::string_view text) {
  // `Calorie` is a kilocalorie to many, and in `MBAR` the prefix is anyone's guess.
  const bool caseMatters =
      !match.isRegular() || match.unit->isSymbol || match.unit->lower.starts_with("calorie");
  if (caseMatters && match.text() != text) return false;
  // Two short parts make too many words by accident.
  return match.isRegular() || match.unit->text.size() >= 3;
}

std::optional<Match> findMatch(std::string_view text, Vocabulary vocabulary) {
  for (const auto index : indicesOf(vocabulary))
    if (const std::optional<Match> match = index().find(text)) return match;
  if (vocabulary == Vocabulary::Everyday) return std::nullopt;
  for (const auto index : allIndices)
    for (const Match& match : index().matchesInAnyCase(text))
      if (isLenientMatch(match, text)) return match;
  return std::nullopt;
}

Unit evaluateWord(std::string_view word) {
  if (word == "pi") return Unit::pi();
  if (word == "-1") return Unit::minusOne();
  if (const Decimal number = scanDecimal(word, ExponentStyle::Plain); number.length != 0)
    return Unit::decimal(number.digits, number.exponent);
  const std::optional<Unit> unit = findUnit(word);
  if (!unit) std::abort(); // a mistake in the table
  return *unit;
}

Unit evaluate(std::string_view definition) {
  Unit result;
  int side = 1;
  for (const std::string_view word : words(definition)) {
    if (word == "/") {
      side = -1;
      continue;
    }
    const std::size_t caret = word.find('^');
    const int exponent = caret == word.npos ? 1 : std::atoi(std::string(word.substr(caret + 1)).c_str());
    result = result * evaluateWord(word.substr(0, caret)).pow(side * exponent);
  }
  return result;
}

Unit unitOf(const Match& match) {
  const Unit unit = unitOf(*match.unit->row);
  return match.prefix ? unit * Unit::decimal(1, match.prefix->row->powerOfTen) : unit;
}

std::string_view firstWord(std::string_view text) { return text.substr(0, text.find(' ')); }

} // namespace

Unit unitOf(const CatalogueRow& row) {
  if (const Base* base = std::get_if<Base>(&row.definition)) return Unit::base(*base);
  const Factor* factor = std::get_if<Factor>(&row.definition);
  return factor ? Unit(*factor) : evaluate(*std::get_if<std::string_view>(&row.definition));
}

std::optional<Unit> findUnit(std::string_view name, Vocabulary vocabulary) {
  const std::optional<Match> match = findMatch(name, vocabulary);
  return match ? std::optional(unitOf(*match)) : std::nullopt;
}

std::optional<NameParts> splitName(std::string_view name) {
  const std::optional<Match> match = findMatch(name, Vocabulary::Whole);
  if (!match) return std::nullopt;
  return NameParts{match->prefix ? match->prefix->row : nullptr, match->unit->row, match->unit->text};
}

std::vector<Unit> findUnitsLoosely(std::string_view name) {
  constexpr Vocabulary vocabulary = Vocabulary::Everyday;
  if (const std::optional<Unit> unit = findUnit(name, vocabulary)) return {*unit};
  if (const std::optional<Unit> unit = findUnit(lowerCase(name), vocabulary)) return {*unit};
  std::vector<Unit> units;
  for (const std::string& other : namesInAnyCase(name, vocabulary))
    if (const std::optional<Unit> unit = findUnit(other)) units.push_back(*unit);
  return units;
}

std::vector<std::string> namesInAnyCase(std::string_view name, Vocabulary vocabulary) {
  // An everyday prefix is likelier than a rare one, and after that a name with fewer letters changed.
  std::vector<std::pair<int, std::string>> ranked;
  for (const auto index : indicesOf(vocabulary)) {
    for (const Match& match : index().matchesInAnyCase(name)) {
      const std::string text = match.text();
      const bool isRare = match.prefix && std::abs(match.prefix->row->powerOfTen) > 12;
      const int changes =
          std::inner_product(text.begin(), text.end(), name.begin(), 0, std::plus(), std::not_equal_to());
      if (match.isRegular())
        ranked.emplace_back(isRare * 100 + changes * 2 + (match.prefix != nullptr), text);
    }
  }
  std::ranges::sort(ranked);
  std::vector<std::string> names;
  for (const auto& [rank, text] : ranked)
    if (std::ranges::find(names, text) == names.end()) names.push_back(text);
  return names;
}

std::optional<std::string_view> siSymbol(const Unit& unit) {
  static const auto symbols = [] {
    std::vector<std::pair<Unit, std::string_view>> list;
    for (const CatalogueRow& row : catalogueRows())
      if (row.family == Family::Si || row.symbols == "kg") list.emplace_back(unitOf(row), row.firstName());
    return list;
  }();
  for (const auto& [named, symbol] : symbols)
    if (named == unit) return symbol;
  return std::nullopt;
}

Spelling baseSpelling(const Unit& unit) {
  Spelling spelling;
  for (const CatalogueRow& row : catalogueRows())
    if (const Base* base = std::get_if<Base>(&row.definition)) {
      const Rational exponent = unit.exponentOf(Unit::base(*base).powers().front().factor);
      spelling = spelling * Spelling(std::string(row.firstName()), exponent);
    }
  for (const auto& [factor, exponent] : unit.powers())
    if (factor.isScale()) spelling = spelling * Spelling(scaleName(factor), exponent);
  return spelling;
}

std::string scaleName(Factor scale) {
  for (const auto rows : {everydayRows(), specialistRows()})
    for (const CatalogueRow& row : rows)
      if (const Factor* own = std::get_if<Factor>(&row.definition); own && *own == scale)
        return std::string(row.firstName());
  return std::string(stepName(scale)) + '@' + instantText(epochOf(Unit(scale)).value_or(0));
}

std::string symbolFor(std::string_view name) {
  const std::optional<Match> match = findMatch(name, Vocabulary::Everyday);
  if (!match || match->unit->isSymbol) return std::string(name);
  std::string symbol(match->prefix ? firstWord(match->prefix->row->symbols) : "");
  symbol += firstWord(match->unit->row->symbols);
  // A femtotonne is not a foot.
  return findUnit(symbol) == unitOf(*match) ? symbol : std::string(name);
}

} // namespace ufort::units
