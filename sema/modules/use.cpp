#include "sema/modules/use.h"

#include "sema/declarations/scopes.h"
#include "sema/modules/modules.h"
#include "sema/spelling.h"

#include <llvm/ADT/SetVector.h>

namespace ufort::sema {
namespace {

using llvm::StringRef;
using typed::Symbol;
using typed::SymbolKind;

constexpr Error<StringRef, ast::Name> notInModule{"undeclared", "module '{0}' has nothing named '{1}'"};
constexpr Error<ast::Name, StringRef> privateName{"private", "'{0}' is private to module '{1}'"};

bool mergesAsGeneric(const Symbol& a, const Symbol& b) {
  if (a.derived() && b.derived() && a.derived() != b.derived()) return false;
  const auto fits = [](const Symbol& symbol) {
    return symbol.kind == SymbolKind::Generic || symbol.kind == SymbolKind::Intrinsic || symbol.derived();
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
    if (generic->kind == SymbolKind::Generic && llvm::is_contained(generic->specifics(), specific))
      return generic;
  if (mergesAsGeneric(first, second)) {
    Symbol& merged = makePendingSymbol(context, {name, name, {}}, SymbolKind::Generic);
    merged.details = typed::GenericDetails{context.arena.copy({&first, &second}),
                                           first.derived() ? first.derived() : second.derived()};
    return &merged;
  }
  llvm::SmallVector<Symbol*, 4> meanings;
  for (Symbol* symbol : {&first, &second})
    for (Symbol* meaning :
         symbol->kind == SymbolKind::Ambiguous ? symbol->meanings() : llvm::ArrayRef(symbol))
      if (!llvm::is_contained(meanings, meaning)) meanings.push_back(meaning);
  Symbol& ambiguous = makeSymbol(context, context.scope, {name, name, {}}, SymbolKind::Ambiguous);
  ambiguous.details = typed::AmbiguityDetails{context.arena.copy(meanings)};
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

/// The names of a smaller module are copied, which keeps a lookup quick however many are used.
bool isShared(const Module& module) { return module.exports.sizeBound() > 64; }

/// F2018 14.2.2: a name that any USE of the module renames does not also come under its own.
llvm::SmallDenseSet<StringRef, 8> renamedIn(const Module& module, Uses uses) {
  llvm::SmallDenseSet<StringRef, 8> renamed;
  for (const auto& [use, used] : uses)
    for (const ast::Use::Item& item : used == &module ? use->items : llvm::ArrayRef<ast::Use::Item>())
      if (item.isRename) renamed.insert(item.remote.name.text);
  return renamed;
}

/// The names to which two modules give different meanings.
llvm::ArrayRef<StringRef> clashes(Context& context, const Module* first, const Module* second) {
  if (first->exports.sizeBound() > second->exports.sizeBound()) std::swap(first, second);
  const auto [entry, isNew] = context.declarations->clashes.try_emplace({first, second});
  if (isNew)
    for (const auto& [name, symbol] : first->exports)
      if (const Symbol* other = second->exports.lookup(name); other && other != symbol)
        entry->second.push_back(name);
  return entry->second;
}

/// Shares the large modules that are used whole. Returns, and hides, the names that need a closer look.
llvm::SetVector<StringRef> shareModules(Context& context, Uses uses) {
  llvm::SmallVector<const Module*, 4> shared;
  llvm::SetVector<StringRef> contested;
  for (const auto& [use, module] : uses) {
    if (!module || use->hasOnly || !isShared(*module) || llvm::is_contained(shared, module)) continue;
    for (const Module* earlier : shared) contested.insert_range(clashes(context, earlier, module));
    contested.insert_range(renamedIn(*module, uses));
    shared.push_back(module);
    context.scope->names.share(module->exports);
  }
  for (const StringRef name : contested) context.scope->names[name] = nullptr;
  return contested;
}

void useAll(Context& context, const Module& module, Uses uses, llvm::ArrayRef<StringRef> contested) {
  const auto renamed = renamedIn(module, uses);
  const auto use = [&](StringRef name, Symbol* symbol) {
    if (symbol && !renamed.contains(name)) associate(context, name, *symbol);
  };
  if (isShared(module))
    for (const StringRef name : contested) use(name, module.exports.lookup(name));
  else
    for (const auto& [name, symbol] : module.exports) use(name, symbol);
}

/// The names that may be generic in a table.
llvm::SmallVector<StringRef> genericNames(Context& context, const typed::NameTable& table) {
  const auto collect = [](const typed::NameTable::Layer& layer, auto& names) {
    for (const auto& [name, symbol] : layer)
      if (symbol && symbol->kind == SymbolKind::Generic) names.push_back(name);
  };
  llvm::SmallVector<StringRef> names;
  collect(table.own(), names);
  const auto layers = table.layers();
  for (const typed::NameTable::Layer* layer : llvm::drop_begin(layers)) {
    const auto [entry, isNew] = context.declarations->genericNames.try_emplace(layer);
    if (isNew) collect(*layer, entry->second);
    llvm::append_range(names, entry->second);
  }
  return names;
}

/// F2018 15.5.5.2: a generic that comes by USE does not hide the host's of that name. One that belongs to
/// this scope takes in the host's specifics when it is resolved.
void extendHostGenerics(Context& context) {
  typed::Scope& scope = *context.scope;
  if (scope.parent->kind == typed::ScopeKind::Global) return;
  for (const StringRef name : genericNames(context, scope.names)) {
    Symbol* symbol = scope.names.lookup(name);
    if (!symbol || symbol->kind != SymbolKind::Generic || symbol->owner == &scope) continue;
    const Symbol* outer = findName(scope.parent, name);
    if (!outer || outer == symbol || outer->kind != SymbolKind::Generic) continue;
    Symbol& extended = makePendingSymbol(context, {name, symbol->spelling, {}}, SymbolKind::Generic);
    extended.details = typed::GenericDetails{context.arena.copy({symbol}), symbol->derived()};
    scope.names[name] = &extended;
  }
}

} // namespace

void collectUses(Context& context, ast::Block statements) {
  llvm::SmallVector<std::pair<const ast::Use*, const Module*>, 8> uses;
  for (const ast::Stmt* statement : statements)
    if (const auto* use = llvm::dyn_cast<ast::Use>(statement))
      uses.emplace_back(use, findModule(context, *use));
  const llvm::SetVector<StringRef> contested = shareModules(context, uses);
  for (const auto& [use, module] : uses) {
    if (!use->hasOnly) {
      context.scope->state->hasUnknownNames |= !module || module->scope->state->exportsUnknownNames();
      if (module) useAll(context, *module, uses, contested.getArrayRef());
    }
    for (const ast::Use::Item& item : use->items) useItem(context, module, item);
  }
  if (!uses.empty()) extendHostGenerics(context);
}

} // namespace ufort::sema
