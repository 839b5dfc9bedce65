// What all syntax nodes share. Nodes are plain structs in an arena, told apart with llvm::isa, cast and
// dyn_cast or by a switch on `kind`. A part that is absent is a null pointer, an empty list or name, or an
// invalid range. Every range is exact, in the original file.
#pragma once

#include "frontend/source.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Casting.h>

namespace ufort::ast {

/// Derives the node of one kind from `Base`.
template <typename Base, auto nodeKind> struct Node : Base {
  Node() : Base{} { this->kind = nodeKind; }
  template <typename Any> static bool classof(const Any* node) { return node->kind == nodeKind; }
};

struct Name {
  llvm::StringRef text;     ///< In lower case.
  llvm::StringRef spelling; ///< As written.
  Range range;

  explicit operator bool() const { return !text.empty(); }
};

inline std::string toText(const Name& name) { return name.spelling.str(); }

/// A statement label, from 1 to 99999, where it is defined or used.
struct Label {
  uint32_t value = 0;
  Range range;

  explicit operator bool() const { return value != 0; }
};

/// Text that may be scattered over the source by continuation lines and doubled quotes.
struct LocatedText {
  /// The bytes from `index` up to the next piece are consecutive in the source.
  struct Piece {
    uint32_t index;
    Location location;
  };

  llvm::StringRef text;
  llvm::ArrayRef<Piece> pieces;

  /// Where the byte at `index` was written. The index may be `text.size()`.
  Location locate(size_t index) const;
  /// Where the bytes from `begin` up to `end` were written.
  Range locate(size_t begin, size_t end) const;
};

/// One statement of the source, in the sense of the standard: `else if (x) then` is one.
struct Line {
  Range range; ///< Without the label.
  Label label;
  llvm::StringRef text; ///< As one line of free form, without label, comments or continuation.
};

} // namespace ufort::ast
