// What a name in the text stands for. Sema's own record of it decides. Where there is none, as in a
// half-typed statement, the name is looked up by its neighbours among the tokens.
#pragma once

#include "lsp/features/snapshot.h"
#include "sema/intrinsics/table.h"
#include "sema/modules/modules.h"

namespace ufort::lsp {

/// At most one of these is set.
struct Meaning {
  const typed::Symbol* symbol = nullptr;
  const typed::Scope* module = nullptr;
  const sema::IntrinsicRow* intrinsic = nullptr;

  explicit operator bool() const { return symbol || module || intrinsic; }
};

/// One way to call a name.
struct Callable {
  llvm::StringRef name;
  const typed::Symbol* procedure = nullptr;
  /// Its dummies, less a passed object; or the components of a type. Null is an alternate return.
  std::vector<const typed::Symbol*> arguments = {};
};

/// A component, or a binding with its procedure, which for a generic one is its first.
struct Member {
  llvm::StringRef name;
  const typed::Symbol* symbol;
  /// If it is private, the type that declares it.
  const typed::DerivedType* privateTo;
};

std::vector<Member> membersOf(const typed::DerivedType& type);

/// A place in a file, with its statement.
class Cursor {
public:
  Cursor(Snapshot& snapshot, const Source& source, const char* place);

  Snapshot& snapshot;
  const Source& source;
  const char* const place;
  const Statement statement;

  /// The token of the name that the place is in or just after; -1 if there is none.
  int nameIndex() const;
  Meaning meaningOf(int index) const;
  const typed::Scope* scope() const;

  /// The type of the designator that ends with a token, if it is derived.
  const typed::DerivedType* typeEndingAt(int index) const;
  /// Whatever the name before a parenthesis may call, but for intrinsic procedures.
  std::vector<Callable> callablesAt(int index) const;
  /// The token that names the module, or would, if this is a USE statement; else -1.
  int usedModuleIndex() const;
  const sema::Module* moduleNamed(llvm::StringRef name) const;

private:
  const typed::Symbol* mentionedAt(const Token& token) const;
  Meaning lookUp(int index) const;
  std::optional<Meaning> lookUpUnitName(int index) const;
  bool mayBeName(int index) const;

  mutable std::optional<const typed::Scope*> foundScope;
};

/// The rows of an intrinsic procedure; none if there is no such one.
llvm::ArrayRef<sema::IntrinsicRow> intrinsicNamed(llvm::StringRef name);

/// The symbol that stands for all of one name: a function for its result, and an external procedure's
/// definition for what declares it elsewhere.
const typed::Symbol& principal(Snapshot& snapshot, const typed::Symbol& symbol);

/// The name where it is declared; invalid for an intrinsic procedure.
Range declarationOf(Snapshot& snapshot, const Meaning& meaning);

} // namespace ufort::lsp
