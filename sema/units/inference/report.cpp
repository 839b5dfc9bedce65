#include "sema/units/inference/report.h"

#include <llvm/Support/raw_ostream.h>

namespace ufort::sema {
namespace {

using typed::Symbol;

void printLine(const SourceManager& sources, const Symbol& entity, llvm::StringRef unit,
               llvm::raw_ostream& out) {
  const Position position = sources.position(entity.range.begin);
  out << position.path << ':' << position.line << ": " << entity.spelling << ": " << unit << '\n';
}

const char* originText(UnitOrigin origin) {
  switch (origin) {
  case UnitOrigin::Unknown: return "";
  case UnitOrigin::Declared: return " (declared)";
  case UnitOrigin::Metadata:
  case UnitOrigin::Documented: return " (documented)";
  case UnitOrigin::Inferred:
  case UnitOrigin::Called:
  case UnitOrigin::General: return " (inferred)";
  }
  llvm_unreachable("unknown origin");
}

} // namespace

void printUnits(const SourceManager& sources, Solution& solution, llvm::raw_ostream& out, bool withOrigins) {
  for (const EntityUnit& unit : solution.entities())
    printLine(sources, *unit.entity, withOrigins ? unit.text + originText(unit.origin) : unit.text, out);
}

void suggestUnits(const SourceManager& sources, Solution& solution, llvm::raw_ostream& out) {
  for (const Symbol* entity : solution.suggestions()) printLine(sources, *entity, "?", out);
}

} // namespace ufort::sema
