// What the passes of erasure share: the text being edited, and the names that edits bring into scopes.
#pragma once

#include "editing/edited_file.h"
#include "erasure/literals.h"
#include "sema/context.h"
#include "sema/trail.h"
#include "sema/typed/stmt.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/SmallVectorExtras.h>
#include <llvm/ADT/StringSet.h>

namespace ufort::erasure {

using editing::EditedFile;
using editing::Layout;

class Eraser {
public:
  Eraser(sema::Context& context, const ast::File& file, Layout layout);

  sema::Context& context;
  const sema::Trail& trail;
  const Literals literals;

  /// Of the source file, or of the file that it includes there.
  EditedFile& textAt(Range range);
  void replace(Range range, std::string text) { textAt(range).replace(range, std::move(text)); }
  void removeStatement(const ast::Line& statement) { textAt(statement.range).removeStatement(statement); }
  /// Removes from a statement's list the items for which `goes` holds, or the statement if none stays.
  template <typename Item, typename RangeOf, typename Goes>
  void removeNames(const ast::Line& statement, llvm::ArrayRef<Item> items, RangeOf rangeOf, Goes goes) {
    if (llvm::none_of(items, goes)) return;
    if (llvm::all_of(items, goes)) return removeStatement(statement);
    removeItems(llvm::map_to_vector(items, rangeOf), [&](size_t index) { return goes(items[index]); });
  }

  /// Those of the file itself, with their statements.
  const llvm::MapVector<const typed::Scope*, ast::Block>& ownScopes() const { return statementsOfScope; }
  /// Visits the file's executable statements, nested ones too.
  void forEachStatement(llvm::function_ref<void(const typed::Stmt&)> visit) const;
  /// Adds statements to the end of a module's specification part.
  void addToModule(const typed::Scope& module, llvm::StringRef statements);

  /// Whether the file's statements may hold the name. It errs on the side of yes.
  bool mentions(llvm::StringRef name) const;
  /// Takes a name, unless it has another meaning than that given in some scope of the file.
  bool reserveName(llvm::StringRef name, const typed::Symbol* meaning);
  /// `wanted`, or that with a number after it: a name that means nothing in any scope of the file.
  std::string freshName(llvm::StringRef wanted);
  /// Has the scoping unit around a scope USE `item`, a name or a renaming.
  void import(const typed::Scope& scope, llvm::StringRef module, const std::string& item);

  /// A module that is written before the file's own text, if anything is added to it.
  struct SupportModule {
    std::string name;
    std::string declarations;
    std::string procedures;
  };
  SupportModule support;

  std::string finish();

private:
  void removeItems(llvm::ArrayRef<Range> items, llvm::function_ref<bool(size_t)> goes);
  void writeImports();
  std::string expand(const SourceFile& source);

  const ast::File& file;
  Layout layout;
  llvm::MapVector<const typed::Scope*, ast::Block> statementsOfScope;
  llvm::MapVector<const SourceFile*, std::unique_ptr<EditedFile>> texts;
  /// All of the file's code, in lower case and without blanks.
  std::string code;
  llvm::StringSet<> reservedNames;
  llvm::MapVector<const typed::Scope*, std::map<std::string, std::vector<std::string>>> imports;
};

/// Whether the scope is in the file, and not in a module that it uses.
bool isOwn(const typed::Scope& scope);
/// What a name means in a scope, if anything declares it.
const typed::Symbol* meaningOf(const typed::Scope& scope, llvm::StringRef name);
/// A name of at most the standard's 63 characters that is as distinct as the one given.
std::string withinNameLimit(llvm::StringRef name);

} // namespace ufort::erasure
