// Units as JSON, for module files and object files. A declared unit or an unknown goes by its key, so that
// every compilation that reads it arrives at the same one.
#pragma once

#include "sema/units/link/findings.h"

#include <llvm/Support/JSON.h>

namespace ufort::sema {

/// Objects whose records have another version are not checked.
constexpr int64_t recordVersion = 1;

/// Writes an attribute, which is null for a measure that fits any unit.
void writeMeasure(llvm::json::OStream& out, Measures& measures, llvm::StringRef attribute,
                  const Measure* measure);
/// Writes the attributes "of", "is" and "at".
void writeFinding(llvm::json::OStream& out, Measures& measures, const Finding& finding);

/// Reads the measures of one compilation.
class MeasureReader {
public:
  explicit MeasureReader(Measures& measures) : measures(measures) {}

  /// What is null, missing or malformed fits any unit.
  const Measure* read(const llvm::json::Value* value);
  std::optional<Finding> readFinding(const llvm::json::Object& object);
  /// From here on, the general unknowns that have no key are new ones: another call begins.
  void forgetGeneral() { general.clear(); }
  /// The same for all that have no key: another compilation's measures begin.
  void forgetAll() {
    general.clear();
    lasting.clear();
  }

private:
  const Word* readWord(const llvm::json::Object& object);
  const Word* readUnknown(const llvm::json::Object& object);
  std::optional<units::Factor> readFactor(const llvm::json::Object& object);

  Measures& measures;
  /// The unknowns that have no key, by their serial numbers.
  std::map<int64_t, const Word*> general;
  std::map<int64_t, const Word*> lasting;
};

/// `file:line`
std::string placeOf(const SourceManager& sources, Range range);

} // namespace ufort::sema
