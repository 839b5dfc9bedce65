// The `.meta` files of the Common Community Physics Package, which give the units of a scheme's arguments, a
// module's variables and a type's components.
#pragma once

#include "frontend/ast/program.h"
#include "sema/context.h"

namespace ufort::checking {

/// A `[ccpp-arg-table]`.
struct MetadataTable {
  enum class Kind : uint8_t { Scheme, Module, Type, Host };

  struct Entry {
    /// In lower case.
    std::string name;
    Range units;
    /// It is for some elements of an array only, as in `q(:,:,index_of_water_vapor)`.
    bool isPart = false;
  };

  Kind kind = Kind::Scheme;
  /// In lower case.
  std::string name;
  std::vector<Entry> entries;
};

/// Reports the first error, and returns the tables before it.
std::vector<MetadataTable> parseMetadata(const SourceFile& file, Diagnostics& diagnostics);

/// Reads NAME.meta beside each file, and returns the text of the unit that it gives to each entity of that
/// file.
llvm::DenseMap<const typed::Symbol*, Range>
metadataUnits(sema::Context& context, const typed::Program& program, llvm::ArrayRef<const ast::File*> files);

} // namespace ufort::checking
