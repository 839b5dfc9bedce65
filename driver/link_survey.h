// A look at the objects that a link will take in, before the linker runs.
#pragma once

#include "codegen/backend/kept_ir.h"
#include "driver/link_files.h"

#include <llvm/ADT/StringSet.h>

namespace ufort::driver {

/// The section in which an object describes its units, for the check at link time.
constexpr llvm::StringLiteral unitSection = ".ufort.units";

/// Fortran code from a compiler that does not pass every argument as this one does.
struct ForeignObject {
  enum class Maker : uint8_t { FirstRelease, Gfortran };

  Maker maker;
  /// A path, with an archive's member in parentheses.
  std::string name;
  /// Those that it defines or uses.
  llvm::StringSet<> symbols = {};
};

struct ObjectWithIr {
  std::string name;
  bool isMember;
  codegen::KeptIr ir;
  /// Those that it defines or uses.
  llvm::StringSet<> symbols = {};
};

struct LinkSurvey {
  /// The contents of each object's unit section, and of each shared library's.
  std::vector<std::string> unitRecords;
  std::vector<std::string> sharedUnitRecords;
  /// The lines that codegen/link_notes.h describes.
  std::string notes;
  std::vector<ForeignObject> foreignObjects;
  std::vector<ObjectWithIr> objectsWithIr;
  /// The symbols that the other objects define or use.
  llvm::StringSet<> namedByPlainObjects;
  /// The names of all the objects that come from archives.
  llvm::StringSet<> members;
  bool needsGfortranRuntime = false;
  /// The symbols that are used and that none of these objects defines.
  std::vector<std::string> undefined;
};

/// Covers object files, shared libraries, and the members that they need of archives. Whatever cannot be read
/// is left for the linker to report.
LinkSurvey surveyLink(llvm::ArrayRef<LinkedFile> files);

} // namespace ufort::driver
