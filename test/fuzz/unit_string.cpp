// An input is unit text, plain or in LaTeX. A unit that parses must print as text that means the same.
#include "runtime/units/interpret.h"
#include "test/fuzz/io_statement.h"
#include "units/latex.h"
#include "units/text.h"

using namespace ufort;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view bytes = fuzz::Input(data, size).text;
  static const std::string speed = fuzz::unitTable("m/s");
  (void)runtime::interpretUnit(speed.data(), bytes);
  units::Cursor cursor{bytes};
  units::takeLatexQuantity(cursor);

  const units::Result<units::CatalogueUnit> unit = units::parseUnit(units::toUtf8(bytes));
  if (!unit || unit->spelling.empty()) return 0;
  units::buildInputTable(unit->spelling, reduce(unit->unit), {});
  const units::Result<units::CatalogueUnit> again = units::parseUnit(unit->spelling.text());
  if (again && again->unit != unit->unit) std::abort();
  return 0;
}
