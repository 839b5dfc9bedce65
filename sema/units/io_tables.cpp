// The tables through which the runtime writes and reads an item's unit.
#include "sema/units/io_tables.h"

#include "sema/typed/io.h"
#include "sema/units/rules/mismatch.h"
#include "sema/units/state.h"
#include "sema/units/units.h"
#include "units/io_table.h"

namespace ufort::sema {
namespace {

constexpr Error<Measure> abstractTransfer{
    "abstract-unit", "cannot read or write the abstract unit {0}: it is not known when the program runs"};
constexpr Error<Measure> abstractConversion{
    "abstract-unit", "cannot convert to the abstract unit {0}: it is not known when the program runs"};
constexpr Note<> transferNumber{"transfer the number alone, without U or UNITS="};

std::string buildInputTable(Context& context, const Measure& item) {
  UnitState& state = *context.units;
  std::vector<units::AccessibleUnit> accessible;
  const auto add = [&](llvm::StringRef name, const Measure* unit) {
    accessible.push_back({name.str(), state.families.reduce(*unit->unit),
                          state.measures.isCatalogue(unit) ? spellingOf(*unit).text() : ""});
  };
  // Of two that share a name, the first counts.
  for (const auto& [name, symbol] : accessibleUnits(context.scope))
    if (!state.measures.isAbstract(symbol->unit)) add(name, symbol->unit);
  for (const Term& term : item.terms)
    if (term.word->symbol) add(term.word->name, term.word->alone);
  add("RADIAN", state.measures.radian());
  return units::buildInputTable(spellingOf(item), state.families.reduce(*item.unit), accessible);
}

llvm::StringRef tableFor(Context& context, const Measure* unit, Range use, bool isInput, bool certain) {
  UnitState& state = *context.units;
  if (unit->terms.empty()) return {};
  if (state.measures.isAbstract(unit)) {
    if (certain) context.report(use, abstractTransfer, *unit).note(transferNumber);
    return typed::abstractUnitTable;
  }
  llvm::StringRef& table = state.tables[{unit, isInput ? context.scope : nullptr}];
  if (table.empty())
    table = context.arena.save(isInput ? buildInputTable(context, *unit)
                                       : units::buildOutputTable(spellingOf(*unit)));
  return table;
}

} // namespace

llvm::StringRef conversionTable(Context& context, const typed::Expr& variable) {
  reportUnitExtension(context, variable.range, "UNIT_CONVERT_FROM");
  const Measure* unit = relyOnUnit(context, variable, "UNIT_CONVERT_FROM");
  if (context.units->measures.isAbstract(unit)) context.report(variable.range, abstractConversion, *unit);
  return context.arena.save(buildInputTable(context, *unit));
}

llvm::StringRef unitTable(Context& context, const typed::Expr& item, bool isInput, bool certain) {
  if (!context.units->usesUnits && !context.options.inferUnits) return {};
  const Measure* unit = certain ? relyOnUnit(context, item, "unit I/O") : declaredUnit(context, item);
  return tableFor(context, unit, item.range, isInput, certain);
}

llvm::StringRef unitTable(Context& context, const typed::Symbol& item, Range use, bool isInput,
                          bool certain) {
  if (context.options.inferUnits && certain) {
    auto* name = context.make<typed::Name>(use, item.type);
    name->symbol = &item;
    relyOnUnit(context, *name, "unit I/O");
  }
  return item.unit ? tableFor(context, item.unit, use, isInput, certain) : "";
}

} // namespace ufort::sema
