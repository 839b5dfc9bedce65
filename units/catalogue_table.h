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
  /// Separated by blanks. A plural adds an s, unless it is given: `foot/feet`, `hertz/hertz`.
  std::string_view names;
  /// A base, or a product of numbers, `pi` and the symbols of earlier rows, each with an optional whole
  /// power. A lone `/` divides by all that follows it.
  std::variant<std::string_view, Base> definition;
  Family family = Family::Unprefixed;
  std::string_view remark;

  /// The singulars and the plurals.
  std::vector<std::string> longNames() const;
};

struct PrefixRow {
  std::string_view symbols;
  std::string_view names;
  int powerOfTen;
};

std::span<const CatalogueRow> catalogueRows();
std::span<const PrefixRow> prefixRows();

} // namespace ufort::units
