// What of the trees lies around a place.
#pragma once

#include "lsp/features/snapshot.h"
#include "sema/typed/expr.h"

namespace ufort::lsp {

/// The innermost one. Null between program units.
const typed::Scope* scopeAt(Snapshot& snapshot, const Source& source, Location location);

/// The expressions of an executable statement that hold a place, from the outside in.
llvm::SmallVector<const typed::Expr*, 8> expressionsAt(Snapshot& snapshot, const Source& source,
                                                       Location location);

/// The definition of a derived type of the scope that holds a place, if one does.
const ast::DerivedType* typeDefinitionAt(const typed::Scope& scope, Location location);

/// What a name means in a scope or its hosts, or null. The scope may be null too.
const typed::Symbol* lookup(const typed::Scope* scope, llvm::StringRef name);

} // namespace ufort::lsp
