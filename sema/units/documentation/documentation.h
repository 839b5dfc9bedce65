// The units that a program gives in its ordinary comments and its `.meta` files.
#pragma once

#include "sema/units/documentation/informal_units.h"
#include "sema/units/inference/solution.h"

#include <llvm/ADT/DenseSet.h>

#include <unordered_map>

namespace ufort::sema {

struct Documented {
  /// Empty if the text could not be read.
  Readings readings;
  /// The unit's text.
  Range range;
  bool isMetadata = false;
  /// Whether, if it is a temperature, it is a difference.
  bool isDifference = false;
  /// Whether, with no readings, it stands for whatever unit a caller has: `[arbitrary]`, `[A ~> a]`.
  bool isArbitrary = false;
  /// Whether it is only said to have no unit, as a mark for missing values is too.
  bool isNone = false;
  /// Whether the text is a word of a sentence, which no other unit can replace.
  bool isProse = false;
  /// Whether it is arbitrary in that it lists units, of which the code chooses one: `[Z ~> m] or [H ~> m]`.
  bool isOneOfSeveral = false;
};

class Documentation {
public:
  /// Reads the comments of the entities, and reports a spelling that is no unit.
  Documentation(Context& context, const Conventions& conventions,
                llvm::ArrayRef<const typed::Symbol*> entities);
  /// Reads those of further entities.
  void add(Context& context, const Conventions& conventions, llvm::ArrayRef<const typed::Symbol*> entities);

  /// Null if nothing like a unit is given.
  const Documented* find(const typed::Symbol& entity) const;
  /// The unit in the fewest words that any comment has for it. Null if none gives it.
  const Measure* spellingOf(const Measure& unit) const { return given.lookup(unit.unit); }
  /// Whether its comment is another entity's too.
  bool isShared(const typed::Symbol& entity) const;

private:
  bool standsForAny(llvm::StringRef word) const;
  void findBaseUnits(llvm::StringRef sentence, const SourceFile& file);

  Measures& measures;
  llvm::StringMap<const Measure*> spellings;
  /// The model's own base units, and the files that are written in them.
  llvm::StringMap<const Measure*> baseUnits;
  llvm::DenseSet<const SourceFile*> scaledFiles;
  llvm::DenseMap<const units::Unit*, const Measure*> given;
  /// Inference points at the entries, so they must not move.
  std::unordered_map<const typed::Symbol*, Documented> documented;
};

/// A unit string of the project's settings. An error measure, reported, if it is not one.
const Measure* readSetting(Context& context, llvm::StringRef text, Range range);

} // namespace ufort::sema
