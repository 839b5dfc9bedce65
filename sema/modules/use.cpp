#include "sema/modules/use.h"

#include "sema/declarations/scopes.h"
#include "sema/modules/modules.h"
#include "sema/spelling.h"

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef, ast::Name> notInModule{"undeclared", "module '{0}' has nothing named '{1}'"};
constexpr Error<ast::Name, StringRef> privateName{"private", "'{0}' is private to module '{1}'"};

bool mergesAsGeneric(const Symbol& a, const Symbol& b) {
  if (a.derived && b.derived && a.derived != b.derived) return false;
  const auto fits = [](const Symbol& symbol) {
    return symbol.kind == SymbolKind::Generic || symbol.kind == SymbolKind::Intrinsic || symbol.derived;
  };
  return fits(a) && fits(b) && (a.kind == SymbolKind::Generic || b.kind == SymbolKind::Generic);
}

/// What a name stands for when USE gives it two meanings.
Symbol* combine(Context& context, StringRef name, Symbol& first, Symbol& second) {
  if (&first == &second) return &first;
  // What is unknown can only be the same thing again, or more of a generic.
  for (const auto& [unknown, other] : {std::pair(&first, &second), std::pair(&second, &first)})
    if (unknown->kind == SymbolKind::Error) return other->kind == SymbolKind::Generic ? unknown : other;
  if (first.kind == SymbolKind::Intrinsic && second.kind == first.kind && first.linkName == second.linkName)
    return &first;
  // A generic may have the name of one of its specifics.
  for (const auto& [generic, specific] : {std::pair(&first, &second), std::pair(&second, &first)})
    if (generic->kind == SymbolKind::Generic && llvm::is_contained(generic->members, specific))
      return generic;
  if (mergesAsGeneric(first, second)) {
    Symbol& merged = makePendingSymbol(context, {name, name, {}}, SymbolKind::Generic);
    merged.derived = first.derived ? first.derived : second.derived;
    merged.members = context.arena.copy({&first, &second});
    return &merged;
  }
  llvm::SmallVector<Symbol*, 4> meanings;
  for (Symbol* symbol : {&first, &second})
    for (Symbol* meaning : symbol->kind == SymbolKind::Ambiguous ? symbol->members : llvm::ArrayRef(symbol))
      if (!llvm::is_contained(meanings, meaning)) meanings.push_back(meaning);
  Symbol& ambiguous = makeSymbol(context, context.scope, {name, name, {}}, SymbolKind::Ambiguous);
  ambiguous.members = context.arena.copy(meanings);
  return &ambiguous;
}

void associate(Context& context, StringRef name, Symbol& symbol) {
  Symbol*& slot = context.scope->names[name];
  slot = slot ? combine(context, name, *slot, symbol) : &symbol;
}

void reportMissing(Context& context, const Module& module, const ast::Name& name) {
  if (module.scope->state->exportsUnknownNames()) return;
  if (module.scope->names.contains(name.text)) {
    context.report(name.range, privateName, name, module.name);
    return;
  }
  const DiagnosticBuilder report = context.report(name.range, notInModule, module.name, name);
  Speller speller(name.text);
  for (const auto& entry : module.exports) speller.consider(entry.first);
  speller.suggest(report, name.range);
}

void useItem(Context& context, const Module* module, const ast::Use::Item& item) {
  if (Symbol* symbol = module ? module->exports.lookup(item.remote.name.text) : nullptr) {
    noteMention(context, item.remote.name, *symbol);
    if (item.isRename) noteMention(context, item.local.name, *symbol);
    return associate(context, item.local.name.text, *symbol);
  }
  if (module) reportMissing(context, *module, item.remote.name);
  associate(context, item.local.name.text,
            makeSymbol(context, context.scope, item.local.name, SymbolKind::Error));
}

using Uses = llvm::ArrayRef<std::pair<const ast::Use*, const Module*>>;

/// F2018 14.2.2: a name that any USE of the module renames does not also come under its own.
void useAll(Context& context, const Module& module, Uses uses) {
  llvm::SmallDenseSet<StringRef, 8> renamed;
  for (const auto& [use, used] : uses)
    for (const ast::Use::Item& item : use->items)
      if (used == &module && item.isRename) renamed.insert(item.remote.name.text);
  auto& names = context.scope->names;
  if (names.empty() && renamed.empty()) {
    names = module.exports;
    return;
  }
  names.reserve(names.size() + module.exports.size());
  for (const auto& [name, symbol] : module.exports)
    if (!renamed.contains(name)) associate(context, name, *symbol);
}

/// F2018 15.5.5.2: a generic that comes by USE does not hide the host's of that name. One that belongs to
/// this scope takes in the host's specifics when it is resolved.
void extendHostGenerics(Context& context) {
  typed::Scope& scope = *context.scope;
  if (scope.parent->kind == typed::ScopeKind::Global) return;
  for (auto& [name, symbol] : scope.names) {
    if (symbol->kind != SymbolKind::Generic || symbol->owner == &scope) continue;
    const Symbol* outer = findName(scope.parent, name);
    if (!outer || outer == symbol || outer->kind != SymbolKind::Generic) continue;
    Symbol& extended = makePendingSymbol(context, {name, symbol->spelling, {}}, SymbolKind::Generic);
    extended.derived = symbol->derived;
    extended.members = context.arena.copy({symbol});
    symbol = &extended;
  }
}

} // namespace

void collectUses(Context& context, ast::Block statements) {
  llvm::SmallVector<std::pair<const ast::Use*, const Module*>, 8> uses;
  for (const ast::Stmt* statement : statements)
    if (const auto* use = llvm::dyn_cast<ast::Use>(statement))
      uses.emplace_back(use, findModule(context, *use));
  for (const auto& [use, module] : uses) {
    if (!use->hasOnly) {
      context.scope->state->hasUnknownNames |= !module || module->scope->state->exportsUnknownNames();
      if (module) useAll(context, *module, uses);
    }
    for (const ast::Use::Item& item : use->items) useItem(context, module, item);
  }
  if (!uses.empty()) extendHostGenerics(context);
}

} // namespace ufort::sema
