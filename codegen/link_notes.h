// What an object tells the link step about how it calls and is called, so that an object which would
// disagree is named, and not linked in silence. The section has a line for each note: its letter, and a
// symbol.
#pragma once

#include <llvm/ADT/StringRef.h>

namespace ufort::codegen {

constexpr llvm::StringLiteral linkNoteSection = ".ufort.calls";
/// What the `.comment` section of every object starts with. Those of ufort 0.1.0 have none.
constexpr llvm::StringLiteral objectMark = "ufort";

enum class LinkNote : char {
  /// ufort 0.1.0 passed the procedure's arguments in another way.
  Changed = 'C',
  /// Likewise for one that is called through an address, which any object may have a hand in.
  ChangedIndirect = 'I',
  /// The procedure has an argument or result that gfortran lays out or passes in another way.
  UnlikeGfortran = 'G',
  /// For a module procedure on which the conventions differ, the one that this object takes it to have.
  OwnConvention = 'O',
  GfortranConvention = 'F',
};

} // namespace ufort::codegen
