#include "driver/calculator/listing.h"

#include "units/catalogue.h"
#include "units/catalogue_table.h"
#include "units/text.h"

namespace ufort::calculator {
namespace {

template <class Names> std::string inBackquotes(const Names& names) {
  std::string text;
  for (const auto& name : names) text += (text.empty() ? "`" : " `") + std::string(name) + '`';
  return text;
}

std::string tableRow(std::initializer_list<std::string_view> cells) {
  std::string row = "|";
  for (const std::string_view cell : cells) row.append(" ").append(cell).append(cell.empty() ? "|" : " |");
  return row + '\n';
}

// `1609.344 m`.
std::string inBaseUnits(const units::Unit& unit) {
  const std::string dimension = units::baseSpelling(unit).text();
  if (unit.size() == 1) return dimension;
  return unit.size().text() + (dimension.empty() ? "" : " ") + dimension;
}

std::string section(std::string_view title, std::span<const units::CatalogueRow> rows) {
  std::string text = "## " + std::string(title) + "\n\n";
  text += tableRow({"Symbols", "Long names", "Definition", "In base units", "Prefixes", "Remark"});
  text += "|---|---|---|---|---|---|\n";
  for (const units::CatalogueRow& row : rows) {
    const auto* definition = std::get_if<std::string_view>(&row.definition);
    text += tableRow({inBackquotes(units::words(row.symbols)), inBackquotes(row.longNames()),
                      definition ? *definition : "", inBaseUnits(unitOf(row)),
                      row.family == units::Family::Unprefixed ? "" : "yes", row.remark});
  }
  return text + '\n';
}

} // namespace

std::string catalogueListing() {
  std::string text = section("Units", units::catalogueRows()) +
                     section("Other everyday names", units::everydayRows()) +
                     section("Specialists' names", units::specialistRows());
  text += "## Prefixes\n\n" + tableRow({"Symbols", "Long names", "Factor"}) + "|---|---|---|\n";
  for (const units::PrefixRow& row : units::prefixRows())
    text += tableRow({inBackquotes(units::words(row.symbols)), inBackquotes(units::words(row.names)),
                      "1e" + std::to_string(row.powerOfTen)});
  return text;
}

} // namespace ufort::calculator
