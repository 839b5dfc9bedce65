// Makes scopes, and finds and declares names in them, without resolving any.
#pragma once

#include "sema/declarations/state.h"

namespace ufort::sema {

/// A scope inside the current one, with its host's implicit rules.
typed::Scope& makeScope(Context& context, typed::ScopeKind kind, llvm::StringRef name, Range range);

/// Goes to the specification part of another scope, for as long as it lives.
class ScopeVisit {
public:
  ScopeVisit(Context& context, typed::Scope& scope);
  ScopeVisit(const ScopeVisit&) = delete;
  ScopeVisit& operator=(const ScopeVisit&) = delete;
  ~ScopeVisit();

private:
  Context& context;
  typed::Scope* scope;
  BodyState* body;
  int defaultRealKind;
  int defaultIntegerKind;
};

/// The module, program unit or interface body that a scope is, or lies in.
typed::Scope& programUnitOf(typed::Scope& scope);

/// The symbol that a name has in a scope or in its hosts, or null.
typed::Symbol* findName(const typed::Scope* scope, llvm::StringRef name);

/// Whether a missing module or file may declare any name in a scope or its hosts.
bool hasUnknownNames(const typed::Scope* scope);

/// A symbol that no name leads to yet.
typed::Symbol& makeSymbol(Context& context, typed::Scope* owner, const ast::Name& name,
                          typed::SymbolKind kind);
/// The same, to be resolved with the current scope.
typed::Symbol& makePendingSymbol(Context& context, const ast::Name& name, typed::SymbolKind kind);

/// The variable, constant or procedure that a statement of the current scope says something about, which is
/// new if none did before. Null, reported, if the name is already something else.
typed::Symbol* declareEntity(Context& context, const ast::Name& name);
/// Declares a name that no other statement may declare. Null, reported, if one has.
typed::Symbol* declareNew(Context& context, const ast::Name& name, typed::SymbolKind kind);
void reportRedeclaration(Context& context, const ast::Name& name, const typed::Symbol& earlier);

/// Makes later uses of a name in a scope pass in silence.
typed::Symbol& poison(Context& context, typed::Scope& scope, const ast::Name& name);
void poison(typed::Symbol& symbol);

/// Reports a name that nothing declares, with the most similar one that is visible, and poisons it.
typed::Symbol& rejectUndeclared(Context& context, const ast::Name& name, llvm::StringRef what);

inline ast::Name nameOf(const typed::Symbol& symbol) { return {symbol.name, symbol.spelling, symbol.range}; }
/// "a variable", "a derived type".
llvm::StringRef describe(typed::SymbolKind kind);

} // namespace ufort::sema
