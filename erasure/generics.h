// Without units, specifics that differ only by them cannot share a generic. Each such specific leaves its
// interface block, and calls name it. Files are erased one at a time, so what happens to a specific depends
// only on the scope whose interface block lists it.
#pragma once

#include "erasure/eraser.h"

#include <set>

namespace ufort::erasure {

/// Whether calls of the generic would go wrong if it kept the specific once units are gone.
bool needsUnitsToBeChosen(const typed::Symbol& generic, const typed::Symbol* specific);

class Generics {
public:
  explicit Generics(Eraser& eraser);

  /// Edits the file's interface blocks and calls.
  void resolve();
  /// Whether the name of a generic means nothing once its specifics have left.
  bool vanishes(const typed::Symbol& generic) const;

private:
  /// Where an interface block lists a specific.
  struct Listing {
    const typed::Scope* scope = nullptr;
    llvm::StringRef generic;
    llvm::StringRef name;
    bool leaves = false;
  };

  void addListings(const typed::Scope& scope, const ast::Stmt& statement);
  bool leaves(const typed::Symbol* specific) const { return listings.lookup(specific).leaves; }
  bool staysAmbiguous(const typed::Symbol& generic) const;
  void rewriteGeneric(const typed::Scope& scope, const ast::Stmt& statement);
  void exportUnderAlias(const Listing& listing);
  void rewriteCall(const typed::Scope& scope, const typed::Call& call);
  void refuseIfMasked(const typed::Call& call);
  void resolveBindings();
  void rewriteBoundCall(const typed::Call& call);
  /// Empty if there is no way to name it there.
  std::string reach(const typed::Scope& scope, const typed::Symbol& specific);
  std::string importAs(const typed::Scope& scope, const typed::Scope& module, const std::string& remote,
                       const typed::Symbol* meaning);
  bool isExported(const typed::Scope& module, llvm::StringRef name) const;

  Eraser& eraser;
  llvm::DenseMap<const typed::Symbol*, Listing> listings;
  llvm::DenseSet<const typed::Expr*> maskedAssignments;
  std::map<std::pair<const typed::Scope*, std::string>, std::string> localNames;
  std::set<Range> rewritten;
};

} // namespace ufort::erasure
