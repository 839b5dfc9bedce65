// What --units-index prints: the units of a checked file, their conversions, and their products.
#pragma once

#include "sema/context.h"
#include "units/conversion.h"
#include "units/spelling.h"

#include <string>
#include <vector>

namespace llvm {
class raw_ostream;
} // namespace llvm

namespace ufort::sema {

struct UnitIndex {
  struct Unit {
    std::string name;
    /// In base units.
    units::Spelling dimension;
    /// Empty for a unit of the catalogue.
    std::string file;
    int64_t line = 0;
  };
  /// A value in `from`, times the scale, plus the offset, is the value in `to`.
  struct Conversion {
    std::string from;
    std::string to;
    units::Conversion formula;

    /// "1 km is 1000 m"
    std::string text() const;
  };
  struct Product {
    std::string left;
    std::string right;
    std::string result;
  };

  std::string file;
  std::vector<Unit> base;
  std::vector<Unit> dimensionless;
  std::vector<Unit> derived;
  std::vector<Conversion> conversions;
  std::vector<Product> products;
};

/// Of the units that the file and its modules declare, and those of the catalogue that its declarations use.
UnitIndex indexUnits(Context& context, const SourceFile& source, const typed::Program& program);

void printText(const UnitIndex& index, llvm::raw_ostream& out);
void printJson(const UnitIndex& index, llvm::raw_ostream& out);
/// One page, which refers to nothing else.
void printHtml(const UnitIndex& index, llvm::raw_ostream& out);

} // namespace ufort::sema
