#include "units/suggestion.h"

#include "units/catalogue.h"
#include "units/catalogue_table.h"
#include "units/edit_distance.h"
#include "units/text.h"

#include <algorithm>
#include <utility>

namespace ufort::units {
namespace {

using Candidates = std::vector<std::string>;

// Among so many rare names, something would be near to any mistake.
bool isEveryday(std::string_view name) { return findUnit(name, Vocabulary::Everyday).has_value(); }

// Abbreviations that people use, and that no rule would find.
constexpr std::pair<std::string_view, std::string_view> habits[] = {
    {"hrs", "h"},   {"mins", "min"}, {"yrs", "year"}, {"kph", "km/h"}, {"kmh", "km/h"}, {"kmph", "km/h"},
    {"mps", "m/s"}, {"fps", "ft/s"}, {"kn", "knot"},  {"lbs", "lb"},   {"lbm", "lb"},   {"kgs", "kg"},
    {"mb", "mbar"}, {"ºC", "°C"},    {"ºF", "°F"},    {"º", "°"},      {"rev", "turn"}, {"gm", "g"},
};

// The prefixes that the name starts with, and the empty one.
std::vector<std::string_view> prefixesOf(std::string_view name) {
  std::vector<std::string_view> result{""};
  for (const PrefixRow& row : prefixRows())
    for (const std::string_view list : {row.symbols, row.names})
      for (const std::string_view prefix : words(list))
        if (name.starts_with(prefix)) result.push_back(prefix);
  return result;
}

// `Nm` for `N m`.
Candidates runTogether(std::string_view name) {
  for (std::size_t split = name.size() - 1; split > 0; --split)
    if (isEveryday(name.substr(0, split)) && isEveryday(name.substr(split)))
      return {std::string(name).insert(split, 1, ' ')};
  return {};
}

// One slip in a long name, if it leads to only one unit. A letter more or less in a symbol makes another
// unit.
Candidates misspelled(std::string_view name) {
  constexpr std::size_t shortest = 5;
  Candidates found;
  for (const std::string_view prefix : prefixesOf(name)) {
    for (const CatalogueRow& row : catalogueRows()) {
      for (const std::string& other : row.longNames()) {
        const std::string candidate = std::string(prefix) + other;
        if (candidate.size() < shortest || editDistance(name, candidate, 1) > 1 || !isEveryday(candidate))
          continue;
        // The letter of `degree_C` is all that tells it from other units.
        if (other[other.size() - 2] == '_' && name.back() != other.back()) continue;
        if (found.empty()) found.push_back(candidate);
        if (findUnit(candidate) != findUnit(found.front())) return {};
      }
    }
  }
  return found;
}

// The unit in `kdegC`, if it is one that takes no prefix.
std::string_view wronglyPrefixed(std::string_view name) {
  for (const std::string_view prefix : prefixesOf(name))
    if (const std::string_view rest = name.substr(prefix.size()); rest.size() > 1 && isEveryday(rest))
      return rest;
  return {};
}

} // namespace

TextError unknownUnit(std::string_view name, std::size_t begin) {
  TextError error{"unknown unit " + quote(name), begin, begin + name.size()};
  constexpr std::size_t longerThanAnyName = 40;
  if (name.empty() || name.size() > longerThanAnyName) return error;

  Candidates candidates;
  for (const auto& [habit, meant] : habits)
    if (name == habit) candidates.emplace_back(meant);
  if (candidates.empty()) candidates = namesInAnyCase(name, Vocabulary::Everyday);
  if (candidates.empty() && name.size() > 2) candidates = namesInAnyCase(name, Vocabulary::Whole);
  if (const std::string_view unit = wronglyPrefixed(name); candidates.empty() && !unit.empty()) {
    error.message += "; " + quote(unit) + " takes no prefix";
    return error;
  }
  if (candidates.empty()) candidates = misspelled(name);
  if (candidates.empty() || name.size() == 2)
    for (const std::string& product : runTogether(name)) candidates.insert(candidates.begin(), product);
  if (candidates.empty()) return error;

  error.message += "; did you mean " + quote(candidates[0]);
  if (candidates.size() > 1) error.message += " or " + quote(candidates[1]);
  error.message += '?';
  // An automatic fix must not choose between millihertz and megahertz, or change what a power applies to.
  if (candidates.size() == 1 && findUnit(candidates[0])) error.replacement = candidates[0];
  return error;
}

} // namespace ufort::units
