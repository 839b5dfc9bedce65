#include "driver/calculator/mixed_units.h"

#include "driver/calculator/uncertainty.h"

namespace ufort::calculator {
namespace {

using units::Number;

std::optional<Quantity> asUnit(std::string_view text) {
  const units::Result<units::WrittenUnit> terms = units::readUnitSyntax(text);
  return terms && resolveUnit(*terms) ? std::optional(bareUnit(*terms)) : std::nullopt;
}

Number floorOf(const Number& x) { return x < x.rounded() ? x.rounded() - 1 : x.rounded(); }

} // namespace

std::vector<Quantity> readUnitList(std::string_view text, const Quantity& x) {
  const std::optional<Quantity> whole = asUnit(text);
  if (whole && areCompatible(x, *whole)) return {};
  const char* const separators = whole ? " " : "+,;";
  std::vector<Quantity> list;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = std::min(text.find_first_of(separators, begin), text.size());
    if (end == begin) continue;
    const std::optional<Quantity> unit = asUnit(text.substr(begin, end - begin));
    if (!unit || (whole && !areCompatible(x, *unit))) return {};
    list.push_back(*unit);
  }
  return list.size() > 1 ? list : std::vector<Quantity>{};
}

MixedQuantity splitAmong(const Quantity& x, const std::vector<Quantity>& units) {
  std::vector<Number> sizes; // in the last unit
  for (const Quantity& unit : units) convert(x, unit);
  for (const Quantity& unit : units) {
    if (unit.unit.unit.isPoint() || x.unit.unit.isPoint() || unit.unit.hasNumber() ||
        unit.unit.spelling.empty())
      throw Mistake{"mixed units must be named, and for amounts: no temperature reading, level or date"};
    sizes.push_back(convert(unit, units.back()).value);
    if (sizes.back().isNegative() || (sizes.size() > 1 && !(sizes.back() < sizes[sizes.size() - 2])))
      throw Mistake{"give mixed units from the largest to the smallest, as in 'ft + in'"};
  }
  Quantity last =
      std::get<Quantity>(propagate({&x, 1}, [&](auto all) { return convert(all[0], units.back()); }));
  const bool isNegative = last.value.isNegative();
  // Round first, so that nothing prints as 5 ft 12 in.
  last.value = abs(Number::parse(last.uncertainty.isZero() ? last.value.text() : roundTogether(last).value));

  MixedQuantity mixed{.isNegative = isNegative};
  for (std::size_t index = 0; index + 1 < units.size(); ++index) {
    const Number count = floorOf(last.value / sizes[index]);
    last.value = last.value - count * sizes[index];
    if (!count.isZero()) mixed.parts.push_back(multiply({count}, units[index]));
  }
  if (mixed.parts.empty() || !last.value.isZero() || !last.uncertainty.isZero()) mixed.parts.push_back(last);
  return mixed;
}

} // namespace ufort::calculator
