#include "units/catalogue.h"

#include "units/catalogue_table.h"
#include "units/decimal.h"
#include "units/text.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <tuple>
#include <utility>

namespace ufort::units {
namespace {

// One way to write a row of the units or of the prefixes. A symbol takes a prefix's symbol, and a long name
// its name.
struct Name {
  std::string text;
  std::string lower;
  std::size_t row;
  bool isSymbol;
};

struct Match {
  const Name* prefix; // or null
  const Name* unit;

  std::string text() const { return prefix ? prefix->text + unit->text : unit->text; }
};

class Index {
public:
  Index() {
    for (std::size_t row = 0; row < prefixRows().size(); ++row) {
      for (const auto text : words(prefixRows()[row].symbols)) add(prefixes, text, row, true);
      for (const auto text : words(prefixRows()[row].names)) add(prefixes, text, row, false);
    }
    for (std::size_t row = 0; row < catalogueRows().size(); ++row) {
      for (const auto text : words(catalogueRows()[row].symbols)) add(names, text, row, true);
      for (const auto& text : catalogueRows()[row].longNames()) add(names, text, row, false);
    }
    std::ranges::sort(names, {}, [](const Name& name) { return std::tie(name.lower, name.row); });
    for (const CatalogueRow& row : catalogueRows()) {
      const Base* base = std::get_if<Base>(&row.definition);
      units.push_back(base ? Unit::base(*base) : evaluate(*std::get_if<std::string_view>(&row.definition)));
    }
  }

  // Whole symbols come before prefixed ones.
  std::vector<Match> matchesInAnyCase(std::string_view text) const {
    const std::string lower = lowerCase(text);
    std::vector<Match> matches;
    for (const Name& name : named(lower)) matches.push_back({nullptr, &name});
    for (const Name& prefix : prefixes) {
      if (!lower.starts_with(prefix.lower)) continue;
      for (const Name& name : named(lower.substr(prefix.lower.size())))
        if (name.isSymbol == prefix.isSymbol && catalogueRows()[name.row].family != Family::Unprefixed)
          matches.push_back({&prefix, &name});
    }
    return matches;
  }

  std::optional<Match> find(std::string_view text) const {
    for (const Name& name : named(lowerCase(text)))
      if (name.text == text) return Match{nullptr, &name};
    for (const Match& match : matchesInAnyCase(text))
      if (match.text() == text) return match;
    return std::nullopt;
  }

  const Unit& unitOf(std::size_t row) const { return units[row]; }

  Unit unitOf(const Match& match) const {
    const Unit& unit = units[match.unit->row];
    return match.prefix ? unit * Unit::decimal(1, prefixRows()[match.prefix->row].powerOfTen) : unit;
  }

private:
  static void add(std::vector<Name>& list, std::string_view text, std::size_t row, bool isSymbol) {
    list.push_back({std::string(text), lowerCase(text), row, isSymbol});
  }

  std::span<const Name> named(const std::string& lower) const {
    const auto range = std::ranges::equal_range(names, lower, {}, &Name::lower);
    return {range.begin(), range.end()};
  }

  Unit evaluateWord(std::string_view word) const {
    if (word == "pi") return Unit::pi();
    if (const Decimal number = scanDecimal(word, ExponentStyle::Plain); number.length != 0)
      return Unit::decimal(number.digits, number.exponent);
    const std::optional<Match> match = find(word);
    if (!match || match->unit->row >= units.size()) std::abort(); // a mistake in the table
    return unitOf(*match);
  }

  Unit evaluate(std::string_view definition) const {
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

  std::vector<Name> prefixes;
  std::vector<Name> names; // sorted by their lower case
  std::vector<Unit> units; // by row
};

// Built at first use, so that start-up costs nothing.
const Index& index() {
  static const Index instance;
  return instance;
}

std::string_view firstWord(std::string_view text) { return text.substr(0, text.find(' ')); }

} // namespace

std::optional<Unit> findUnit(std::string_view name) {
  const std::optional<Match> match = index().find(name);
  return match ? std::optional(index().unitOf(*match)) : std::nullopt;
}

std::vector<Unit> findUnitsLoosely(std::string_view name) {
  if (const std::optional<Unit> unit = findUnit(name)) return {*unit};
  if (const std::optional<Unit> unit = findUnit(lowerCase(name))) return {*unit};
  std::vector<Unit> units;
  for (const std::string& other : namesInAnyCase(name))
    if (const std::optional<Unit> unit = findUnit(other)) units.push_back(*unit);
  return units;
}

std::vector<std::string> namesInAnyCase(std::string_view name) {
  // An everyday prefix is likelier than a rare one, and after that a name with fewer letters changed.
  std::vector<std::pair<int, std::string>> ranked;
  for (const Match& match : index().matchesInAnyCase(name)) {
    const std::string text = match.text();
    const bool isRare = match.prefix && std::abs(prefixRows()[match.prefix->row].powerOfTen) > 12;
    const int changes =
        std::inner_product(text.begin(), text.end(), name.begin(), 0, std::plus(), std::not_equal_to());
    ranked.emplace_back(isRare * 100 + changes * 2 + (match.prefix != nullptr), text);
  }
  std::ranges::sort(ranked);
  std::vector<std::string> names;
  for (const auto& [rank, text] : ranked)
    if (std::ranges::find(names, text) == names.end()) names.push_back(text);
  return names;
}

std::optional<std::string_view> siSymbol(const Unit& unit) {
  for (std::size_t row = 0; row < catalogueRows().size(); ++row) {
    const CatalogueRow& entry = catalogueRows()[row];
    const bool isSi = entry.family == Family::Si || index().unitOf(row) == Unit::base(Base::Kilogram);
    if (isSi && index().unitOf(row) == unit) return firstWord(entry.symbols);
  }
  return std::nullopt;
}

Spelling baseSpelling(const Unit& unit) {
  Spelling spelling;
  for (const CatalogueRow& row : catalogueRows())
    if (const Base* base = std::get_if<Base>(&row.definition)) {
      const Rational exponent = unit.exponentOf(Unit::base(*base).powers().front().factor);
      spelling = spelling * Spelling(std::string(firstWord(row.symbols)), exponent);
    }
  return spelling;
}

std::string symbolFor(std::string_view name) {
  const std::optional<Match> match = index().find(name);
  if (!match || match->unit->isSymbol) return std::string(name);
  std::string symbol(match->prefix ? firstWord(prefixRows()[match->prefix->row].symbols) : "");
  symbol += firstWord(catalogueRows()[match->unit->row].symbols);
  // A femtotonne is not a foot.
  return findUnit(symbol) == index().unitOf(*match) ? symbol : std::string(name);
}

} // namespace ufort::units
