// The rows of the catalogue, for looking units up and for listing them.
#pragma once

#include "units/unit.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace ufort::units {

enum class Family : std::uint8_t {
  Si,       // takes prefixes, and UNIT_SIMPLIFY may choose it
  Prefixed, // takes prefixes
  Unprefixed,
};

struct CatalogueRow {
  /// Separated by blanks. The first is the usual one.
  std::string_view symbols;
  /// Separated by blanks. A plural is regular, unless it is given: `foot/feet`, `hertz/hertz`.
  std::string_view names;
  /// A base, or a product of numbers, `pi` and other rows' units, each with an optional whole
  /// power, or a level. A lone `/` divides by all that follows it.
  std::variant<std::string_view, Base, Factor> definition;
  Family family = Family::Unprefixed;
  std::string_view remark;

  /// The singulars and the plurals.
  std::vector<std::string> longNames() const;
  /// The first symbol, or failing that the first long name.
  std::string_view firstName() const;
};

struct PrefixRow {
  std::string_view symbols;
  std::string_view names;
  int powerOfTen;
};

/// The SI and the units in wide use. A name is looked for in these three in turn, with and without a prefix.
std::span<const CatalogueRow> catalogueRows();
/// The other spellings that are common in data, and that nobody would give to a unit of their own.
std::span<const CatalogueRow> everydayRows();
/// The rest of UDUNITS' names. Many are ordinary words: `count`, `force`, `water`, `a`.
std::span<const CatalogueRow> specialistRows();
Unit unitOf(const CatalogueRow& row);

std::span<const PrefixRow> prefixRows();

} // namespace ufort::units
