// The outer layers of a module file of gfortran's: gzip around a version line and nested lists of atoms.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Allocator.h>
#include <llvm/Support/Error.h>

namespace ufort::sema::gfortran {

/// A list or an atom. Asking for a part that it lacks gives an empty list, an empty text or zero, so that a
/// damaged file can only be misread, which the checks of contents.h and of sema then report.
class Node {
public:
  enum class Kind : uint8_t { List, Word, String };

  Node() = default;
  Node(Kind kind, llvm::StringRef text) : data(text.data()), count(text.size()), kind(kind) {}
  explicit Node(llvm::ArrayRef<Node> items) : data(items.data()), count(items.size()) {}

  bool isList() const { return kind == Kind::List; }
  bool isString() const { return kind == Kind::String; }
  bool isEmpty() const { return isList() && count == 0; }
  llvm::ArrayRef<Node> items() const { return {static_cast<const Node*>(data), isList() ? count : 0}; }
  Node operator[](size_t index) const { return index < items().size() ? items()[index] : Node(); }

  /// A word, or a string without its outer quotes.
  llvm::StringRef text() const { return {static_cast<const char*>(data), isList() ? 0 : count}; }
  bool is(llvm::StringRef word) const { return kind == Kind::Word && text() == word; }
  /// Whether the word is among its items.
  bool has(llvm::StringRef word) const;
  /// Of a word that is a natural number.
  uint32_t number() const;

private:
  const void* data = nullptr;
  uint32_t count = 0;
  Kind kind = Kind::List;
};

/// Whether the bytes start as a module file of gfortran's does, of any version.
bool isModuleFile(llvm::StringRef bytes);

/// What follows the version line. An error, here and below, completes "cannot use 'm.mod': ".
llvm::Expected<std::string> unpack(llvm::StringRef bytes);

/// A list of all that the text holds. It refers to the text.
llvm::Expected<Node> parseLists(llvm::StringRef text, llvm::BumpPtrAllocator& allocator);

} // namespace ufort::sema::gfortran
