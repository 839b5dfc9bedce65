// Writes the types, constants and specification expressions of gfortran's module files as Fortran.
#pragma once

#include "sema/modules/gfortran/contents.h"

#include <functional>

namespace ufort::sema::gfortran {

class ExpressionWriter {
public:
  /// Gives the name by which the text can refer to an entity; or an empty one, if it cannot.
  using Namer = std::function<std::string(const Entity&)>;

  ExpressionWriter(const Contents& contents, Namer namer) : contents(contents), namer(std::move(namer)) {}

  std::string write(Node expr);
  /// `real(8)`, `type(t)`. `length` is for a character.
  std::string writeType(TypeSpec type, llvm::StringRef length);
  /// Whether something so far had no Fortran that ufort takes, which leaves the text of no use.
  bool hasFailed() const { return failed; }

private:
  std::string fail();
  std::string nameOf(uint32_t number);
  std::string writeConstant(TypeSpec type, Node expr);
  std::string writeReal(llvm::StringRef digits, uint32_t kind);
  std::string writeString(llvm::StringRef text, uint32_t kind);
  std::string writeArray(TypeSpec type, Node expr);
  void writeComponents(const Entity& type, Node structure, std::vector<std::string>& values);
  std::string writeOperation(Node expr);
  std::string writeCall(TypeSpec type, Node expr);
  std::string callIntrinsic(llvm::StringRef name, llvm::ArrayRef<std::string> arguments);
  std::string writeReference(Node reference);

  const Contents& contents;
  Namer namer;
  bool failed = false;
};

/// An absent expression counts as one.
inline bool isConstant(Node expr) { return expr.isEmpty() || expr[0].is("CONSTANT"); }
/// Whether ufort has the intrinsic type and its kind.
bool isKnownType(TypeSpec type);
/// Whether a component has a default beyond those that its own type gives.
bool hasOwnDefault(const Contents& contents, const Entity& component);
/// Whether the length or the bounds of a function's result are worked out at each call.
bool hasVaryingResult(const Contents& contents, const Entity& procedure);

} // namespace ufort::sema::gfortran
